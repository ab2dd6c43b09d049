#!/usr/bin/env bash
# Rewrites docs/reference.md from a throwaway cluster.
set -euo pipefail
# shellcheck source=lib/reference.sh
source "$(dirname "$0")/lib/reference.sh"

start_with_extension reference
print_reference >"$PROJECT/docs/reference.md"

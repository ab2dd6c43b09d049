#!/usr/bin/env bash
# Rewrites docs/reference.md from a throwaway cluster.
set -euo pipefail
# shellcheck source=lib/reference.sh
source "$(dirname "$0")/lib/reference.sh"

need_build_packages
scratch_begin
stage_extension all
cluster_start reference
sql -c 'CREATE EXTENSION reliamaint'
print_reference >"$PROJECT/docs/reference.md"

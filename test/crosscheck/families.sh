#!/usr/bin/env bash
# Prints how far the bounds and statuses of the richer families hold, over TRIALS samples a row.
set -euo pipefail
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"

start_with_extension families "jit = off"
psql -X -q -v ON_ERROR_STOP=1 -v trials="${TRIALS:-400}" -f "$PROJECT/test/crosscheck/families.sql"

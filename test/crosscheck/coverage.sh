#!/usr/bin/env bash
# Prints how often each kind of 95% bounds holds the truth, over TRIALS simulated samples a row.
set -euo pipefail
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"

start_with_extension coverage "jit = off"
psql -X -q -v ON_ERROR_STOP=1 -v trials="${TRIALS:-10000}" -f "$PROJECT/test/crosscheck/coverage.sql"

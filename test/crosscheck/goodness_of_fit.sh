#!/usr/bin/env bash
# How often goodness_of_fit rejects a right model, and a wrong one, on simulated samples.
set -euo pipefail
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"

start_with_extension study
psql -X -q -v ON_ERROR_STOP=1 -v samples="${TRIALS:-1000}" -f "$PROJECT/test/crosscheck/goodness_of_fit.sql"

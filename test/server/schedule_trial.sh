#!/usr/bin/env bash
# A quick slice of `make schedule-trial`.
set -euo pipefail
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"

need_packages python3-scipy python3-psycopg2
OPENBLAS_NUM_THREADS=1 /usr/bin/python3 "$PROJECT/test/crosscheck/schedule/trial.py" quick

#!/usr/bin/env bash
# The studies of whole-life advice, on a throwaway cluster. An argument keeps those whose name matches it.
set -euo pipefail
# shellcheck source=../../lib/cluster.sh
source "$(dirname "$0")/../../lib/cluster.sh"

need_packages python3-scipy python3-psycopg2
start_with_extension trial "jit = off"
OPENBLAS_NUM_THREADS=1 /usr/bin/python3 "$PROJECT/test/crosscheck/schedule/trial.py" full "${1:-}"

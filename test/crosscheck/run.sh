#!/usr/bin/env bash
# Compares the fits of SAMPLES simulated samples with R's, on a throwaway cluster.
set -euo pipefail
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"

need_packages r-cran-survival
start_with_extension crosscheck
Rscript "$PROJECT/test/crosscheck/crosscheck.R" "$PROJECT/test/crosscheck" "${SAMPLES:-3000}" "${SEED:-1}"

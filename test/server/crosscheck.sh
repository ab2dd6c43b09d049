#!/usr/bin/env bash
# A quick slice of `make crosscheck`.
set -euo pipefail
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"

need_packages r-cran-survival
Rscript "$PROJECT/test/crosscheck/crosscheck.R" "$PROJECT/test/crosscheck" 32 1

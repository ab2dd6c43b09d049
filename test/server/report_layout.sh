#!/usr/bin/env bash
# The report in Chromium, on phones, a tablet, a desktop and paper.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
need_packages chromium fonts-dejavu-core python3
helpers=$PROJECT/test/server/report_layout
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

PGOPTIONS='-c client_min_messages=warning' sql -f "$helpers/pages.sql" >/dev/null

# A page with faults put in, to show that the checks can find them.
spoilers='@media print{td.bar{display:none}} table{min-width:600px} .more{display:none}'
spoilers+=' .tile{flex:0 0 4em;min-width:0;overflow-wrap:normal}'
sed "s|</style>|$spoilers&|" large_sums.html >spoilt.html

timeout 300 python3 "$helpers/inspect_pages.py" ./*.html >faults 2>log || { cat log && false; }

for page in plan schedule large_sums long_names; do
    for size in small-phone phone tablet desktop paper; do
        check_equal "$page, $size: nothing is clipped, off its heading or out of its tile" \
            "$(grep "^$page $size " faults)" ''
    done
done
check "headings one column off would be found" grep -q '^spoilt paper off its heading' faults
check "so would a clipped figure" grep -q '^spoilt phone clipped' faults
check "and a sum that overflows its tile" grep -q '^spoilt desktop overflows its tile' faults
check "and rows missing on paper" grep -q '^spoilt paper not printed' faults
finish

#!/usr/bin/env bash
# The manual as a whole: a current reference, links that lead somewhere, and the demo that it promises.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/reference.sh
source "$(dirname "$0")/../lib/reference.sh"
cd "$PROJECT"
shopt -s globstar

broken_links() {
    local page link target
    for page in README.md docs/**/*.md; do
        while read -r link; do
            target=$(dirname "$page")/${link%#*}
            [[ $link != '#'* ]] || target=$page
            if [[ ! -e $target ]] || { [[ $link == *'#'* ]] &&
                ! sed -n 's/^#* //p' "$target" | tr -d '?,:`' | tr 'A-Z ' 'a-z-' | grep -x -- "${link#*#}" >/dev/null; }; then
                echo "$page: $link"
            fi
        done < <(grep -oP '\]\(\K(?!https:)[^) ]+(?=\))' "$page")
    done
}

unlisted_pages() {
    local page
    for page in docs/**/*.md; do
        grep -qF "($page)" README.md || grep -qF "(${page#docs/})" docs/reference.md || echo "$page"
    done
}

check "docs/reference.md is what \"make reference\" writes" diff docs/reference.md <(print_reference)
check_equal "every link has a target" "$(broken_links)" ""
check_equal "the README or the reference lists every page" "$(unlisted_pages)" ""

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tour=$(cd "$work" && psql -Xq -v ON_ERROR_STOP=1 -f "$PROJECT/docs/demo/fleet.sql" -f "$PROJECT/docs/demo/tour.sql" 2>&1)
for part in 'five-year schedule' 'multiplies its rate' 'days_overdue' 'maintain_now' 'left out' 'fleet_report.html'; do
    check_contains "the demo shows: $part" "$tour" "$part"
done
check "in about two screens" test "$(wc -l <<<"$tour")" -le 80
check_equal "and writes the report" "$(sed -n '1p;$p' "$work/fleet_report.html")" $'<!DOCTYPE html>\n</html>'
finish

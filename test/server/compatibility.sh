#!/usr/bin/env bash
# Today's build against the record of each release: its scripts, its SQL, and what users stored.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/release.sh
source "$(dirname "$0")/../lib/release.sh"
export PGOPTIONS='-c client_min_messages=warning'

# missing_lines FILE COMMAND...: the lines of the file that the command does not print.
missing_lines() {
    grep -vxFf <("${@:2}") "$1" 2>&1 || true
}

table_rows() {
    sed -n '/^COPY /,/^\\\.$/p'
}

# Reads each recorded value back from each of its three forms.
decode_encodings() {
    local type text binary disk
    while IFS='|' read -r type text binary disk; do
        sql -v type="$type" -v text="$text" -v disk="$disk" -f - <<SQL
BEGIN;
CREATE FUNCTION from_disk(bytea) RETURNS :type LANGUAGE internal STRICT AS 'byteasend';
CREATE TABLE sent (value :type);
\\copy sent FROM PROGRAM 'echo $(binary_copy "${binary#\\x}") | basenc -d --base16' (FORMAT binary)
SELECT value = :'text' AND value = from_disk(:'disk') FROM sent;
ROLLBACK;
SQL
    done <"$1" | sort -u
}

# A binary COPY file of one value, in hexadecimal.
binary_copy() {
    printf '5047434F50590AFF0D0A00%016X0001%08X%sFFFF' 0 $((${#1} / 2)) "${1^^}"
}

shopt -s failglob
for record in "$PROJECT"/test/release/[0-9]*/; do
    release=$(basename "$record")
    check_equal "$release: its scripts are unchanged" "$(missing_lines "$record/scripts.sha256" list_script_checksums)" ""

    # One database is restored under today's version, and the other is updated in place.
    for way in restored updated; do
        sql -d postgres -c 'DROP DATABASE IF EXISTS released' -c 'CREATE DATABASE released'
        export PGDATABASE=released
        [[ $way == restored ]] || sql -c "CREATE EXTENSION reliamaint VERSION '$release'"
        check "$release, $way: its dump loads" sql -f "$record/dump.sql" -c 'ALTER EXTENSION reliamaint UPDATE'
        check_equal "$release, $way: its whole surface is there" "$(missing_lines "$record/surface.txt" list_surface)" ""
        check_equal "$release, $way: every stored row is whole" \
            "$(missing_lines <(table_rows <"$record/dump.sql") dump_database)" ""
        check_equal "$release, $way: text, binary and disk forms agree" "$(decode_encodings "$record/encodings.txt")" t
        check_equal "$release, $way: its views refresh, and keep their history" \
            "$(sql -c "CALL refresh_fleet_views('sample_views', '2021-01-01')" \
                -c 'SELECT count(DISTINCT as_of) FROM sample_views.ranking_history')" 3
    done
done
if [[ -d $PROJECT/test/release/$(current_version) ]]; then
    check "a released version has gained no SQL" \
        diff --ignore-matching-lines='^make ' "$PROJECT/test/release/$(current_version)/surface.txt" <(list_surface)
fi
finish

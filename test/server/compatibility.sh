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

new_database fresh
sql -c 'CREATE EXTENSION reliamaint'
fresh_catalog=$(list_catalog)
for part in ' COST ' 'COMMENT ON FUNCTION' 'ALTER OPERATOR FAMILY' MERGES 'CREATE AGGREGATE' 'CREATE CAST'; do
    check "the catalog's listing shows $part" grep -q "$part" <<<"$fresh_catalog"
done

for release in $(list_releases); do
    record=$PROJECT/test/release/$release
    check_equal "$release: its scripts are unchanged" "$(missing_lines "$record/scripts.sha256" list_script_checksums)" ""

    new_database updated
    sql -c "CREATE EXTENSION reliamaint VERSION '$release'" -c 'ALTER EXTENSION reliamaint UPDATE'
    check_equal "$release: its updated catalog equals a fresh one" "$(list_catalog)" "$fresh_catalog"
    check "$release: and can be dropped" sql -c 'DROP EXTENSION reliamaint'

    for state in kept updated restored; do
        load_release "$release" $state
        check_equal "$release, $state: its whole surface is there" "$(missing_lines "$record/surface.txt" list_surface)" ""
        check_equal "$release, $state: every stored row is whole" \
            "$(missing_lines <(table_rows <"$record/dump.sql") dump_database)" ""
        check_equal "$release, $state: text, binary and disk forms agree" "$(decode_encodings "$record/encodings.txt")" t
        check_equal "$release, $state: values hash as they did" "$(missing_lines "$record/hashes.txt" list_hashes)" ""
        check "$release, $state: a user's own views work" sql -c 'TABLE live' -c 'REFRESH MATERIALIZED VIEW fitted'
        check_equal "$release, $state: its views refresh, and keep their history" \
            "$(sql -c "CALL refresh_fleet_views('sample_views', '2021-01-01')" \
                -c 'SELECT count(DISTINCT as_of) FROM sample_views.ranking_history')" 3
    done
done

# Once a version is frozen, a change in sql/<topic> would reach nobody.
version=$(current_version)
if [[ $version == "$release" ]]; then
    previous=$(list_releases | tail -n 2 | head -n 1)
    check "sql/<topic> builds the frozen install script; to change it, raise default_version" \
        diff "$PROJECT/sql/released/reliamaint--$version.sql" <("$PROJECT/src/packaging/scripts.sh" install)
    check "and the frozen update script" \
        diff "$PROJECT/sql/released/reliamaint--$previous--$version.sql" <("$PROJECT/src/packaging/scripts.sh" update "$previous")
fi
finish

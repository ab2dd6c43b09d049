#!/usr/bin/env bash
# The generator of update scripts, on SQL that could mislead it.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

released=$(
    cat <<'SQL'
\echo Not this way. \quit
CREATE FUNCTION plain(a int, b int) RETURNS int RETURN a + b; -- it's a comment
COMMENT ON FUNCTION plain(int, int) IS E'One\'s sum; -- no comment';
CREATE FUNCTION atomic() RETURNS int
BEGIN ATOMIC
    SELECT 1;
END;
CREATE PROCEDURE body() LANGUAGE plpgsql AS $outer$
BEGIN
    PERFORM $$;$$;

-- a kept line
CREATE TABLE t ();
END
$outer$;
SQL
)

# update_after SED_SCRIPT: the update script after that edit.
update_after() {
    awk -f "$PROJECT/src/packaging/new_statements.awk" <(echo "$released") <(sed "$1" <<<"$released")
}

# replaced FIRST,LAST SED_SCRIPT: those lines after that edit, as a replacement.
replaced() {
    sed -n "$1p" <<<"$released" | sed -e "$2" -e '1s/^CREATE/CREATE OR REPLACE/'
}

check_equal "no change needs no statement" "$(update_after '')" ""
check_equal "nor do layout and comments" "$(update_after 's|(a int, b int)|(\n    a int, /* "\n */ b int -- one\x27s\n)|')" ""
for edit in '2,2 s/a + b/a - b/' '3,3 s/s sum/s  sum/' '3,3 s/no comment/none/' '4,7 s/SELECT 1/SELECT 2/' \
    '8,15 s/a kept/another/' '8,15 s/TABLE t/TABLE  t/'; do
    check_equal "${edit#* } repeats just that statement, whole" "$(update_after "${edit#* }")" "$(replaced "${edit%% *}" "${edit#* }")"
done
for added in 'CREATE FUNCTION plain(a int) RETURNS int RETURN a;' 'SELECT plain(1, 2);' 'alter function atomic() cost 5;'; do
    check_equal "it adds: $added" "$(update_after "3a $added")" "$added"
done
finish

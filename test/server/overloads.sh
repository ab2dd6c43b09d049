#!/usr/bin/env bash
# The extension installs and updates in a schema where a user has functions with its names.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/release.sh
source "$(dirname "$0")/../lib/release.sh"
export PGOPTIONS='-c client_min_messages=warning'

# Each routine with no arguments, with a text, and with one argument's type changed.
overloads=$(sql -f - <<'SQL'
WITH own AS (
    SELECT proname, ARRAY(SELECT unnest(proargtypes)::regtype) AS types FROM pg_proc
    JOIN pg_depend ON objid = oid AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'reliamaint'))
SELECT format('(%L, %L)', proname, array_to_string(types, ', '))
FROM (SELECT proname, types[:place - 1] || other || types[place + 1:]
      FROM own, generate_subscripts(types, 1) AS place, unnest('{numeric, integer, text}'::regtype[]) AS other
      UNION VALUES ('capital_recovery_factor'::name, '{numeric, integer}'::regtype[])
      UNION SELECT proname, other::regtype[] FROM own, unnest(ARRAY['{}', '{text}']) AS other
      EXCEPT TABLE own) AS theirs (proname, types)
WHERE NOT types && '{internal, cstring}';
SQL
)

# A type that this version lacks cannot be in a user's function.
create_overloads() {
    sql -f - <<SQL
BEGIN;
SELECT format('CREATE FUNCTION %I(%s) RETURNS float8 LANGUAGE sql AS %L', name, types, 'SELECT -7.0')
FROM (VALUES ${overloads//$'\n'/,}) AS theirs (name, types)
WHERE NOT EXISTS (SELECT FROM string_to_table(types, ', ') AS type WHERE to_regtype(type) IS NULL) \gexec
COMMIT;
SQL
}

check_untouched() {
    check_equal "$1, it calls and comments on none of them" "$(sql -c "
        SELECT oid::regprocedure FROM pg_proc WHERE prosrc = 'SELECT -7.0'
        AND (oid IN (SELECT refobjid FROM pg_depend) OR obj_description(oid, 'pg_proc') IS NOT NULL)")" ""
    check_equal "$1, both answer" \
        "$(sql -c "SELECT capital_recovery_factor(0.0, 4), eens('x'::text), capital_recovery_factor(0::float8, 4::float8)")" '-7|-7|0.25'
}

new_database overloaded
create_overloads
check "it installs" sql -c 'CREATE EXTENSION reliamaint'
check_untouched installed

for release in $(list_releases); do
    new_database overloaded
    sql -c "CREATE EXTENSION reliamaint VERSION '$release'"
    create_overloads
    check "it updates from $release" sql -c 'ALTER EXTENSION reliamaint UPDATE'
    check_untouched "updated from $release"
done
finish

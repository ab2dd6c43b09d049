#!/usr/bin/env bash
# A database that stores every type goes through pg_dump and binary COPY, with an odd schema name.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/release.sh
source "$(dirname "$0")/../lib/release.sh"

scratch_begin
cluster_start dump
cd "$SCRATCH"
schema='"Odd ""name'"'"'s"" $$;%s"'
sql -c 'CREATE ROLE owner LOGIN CREATEDB'
export PGUSER=owner PGDATABASE=original PGOPTIONS='-c client_min_messages=warning'
sql -d postgres -c 'CREATE DATABASE original' -c 'CREATE DATABASE from_text' -c 'CREATE DATABASE from_archive'
sql -c "CREATE SCHEMA $schema" -c "CREATE EXTENSION reliamaint SCHEMA $schema" \
    -c "SET search_path = public, $schema" -v calls=/dev/null -f "$PROJECT/test/release/stored_values.sql" >/dev/null

check_equal "every type of the extension is stored" "$(sql -c "
    SELECT typname FROM pg_type AS t JOIN pg_extension ON extnamespace = typnamespace AND extname = 'reliamaint'
    WHERE typelem = 0 AND NOT EXISTS (SELECT FROM pg_attribute JOIN pg_class AS c ON c.oid = attrelid
                                      WHERE atttypid = t.oid AND relkind = 'r')")" ""

dump_database >original.sql
pg_dump --format=custom >original.dump
check "a text dump restores with no error" sql -d from_text -f original.sql
check "so does an archive, in parallel" pg_restore --exit-on-error --jobs=2 -d from_archive original.dump
answers='SELECT * FROM fitted, live, sample_views.ranking ORDER BY 1, 3, 6'
for copy in from_text from_archive; do
    check "$copy dumps the same" diff original.sql <(dump_database -d "$copy")
    check_equal "$copy answers the same" "$(sql -d "$copy" -c "$answers")" "$(sql -c "$answers")"
    check_equal "$copy refreshes its views, and has their history" \
        "$(sql -d "$copy" -c "CALL $schema.refresh_fleet_views('sample_views', '2021-01-01')" \
            -c 'SELECT count(DISTINCT as_of) FROM sample_views.ranking_history')" 3
    check_contains "$copy uses its expression index" "$(sql -d "$copy" -c 'SET enable_seqscan = off' \
        -c "EXPLAIN SELECT id FROM models WHERE $schema.life_quantile(model, 0.1) = 1")" by_b10
done

for table in $(sql -c "SELECT tablename FROM pg_tables WHERE tablename ~ '^(one_|models|samples)'"); do
    check_equal "binary COPY round-trips $table" \
        "$(sql -c "\\copy $table TO 'rows.bin' (FORMAT binary)" -c "CREATE TEMP TABLE copied (LIKE $table)" \
            -c "\\copy copied FROM 'rows.bin' (FORMAT binary)" -c 'TABLE copied')" \
        "$(sql -c "TABLE $table" | grep . || echo 'no rows')"
done

revoke=(-c "REVOKE EXECUTE ON FUNCTION $schema.life_quantile FROM PUBLIC"
    -c "SELECT has_function_privilege('owner', oid, 'EXECUTE') FROM pg_proc WHERE proname = 'life_quantile'")
check_equal "as the manual says, only a superuser can revoke a function" \
    "$(sql -d from_text "${revoke[@]}" 2>/dev/null) $(sql -d from_text -U postgres "${revoke[@]}")" "t f"

check_equal "the extension moves to another schema, and the views follow" \
    "$(sql -U postgres -c 'CREATE SCHEMA moved' -c 'ALTER EXTENSION reliamaint SET SCHEMA moved' \
        -c "CALL moved.refresh_fleet_views('sample_views', '2022-01-01')" \
        -c 'SELECT max(as_of) FROM sample_views.ranking')" 2022-01-01
finish

# shellcheck shell=bash
# What a release promises, in forms that can be checked in and compared.

# shellcheck source=cluster.sh
source "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"

current_version() {
    sed -n "s/^default_version = '\(.*\)'/\1/p" "$PROJECT/reliamaint.control"
}

list_releases() {
    find "$PROJECT/test/release" -maxdepth 1 -name '[0-9]*' -printf '%f\n' | sort -V
}

list_surface() {
    sql -f "$PROJECT/test/release/surface.sql"
    sed -n 's/^.PHONY: //p' "$PROJECT/Makefile" | xargs -n 1 echo make | LC_ALL=C sort
}

list_script_checksums() {
    (cd "$STAGE$(postgres_config --sharedir)/extension" && sha256sum reliamaint--*.sql)
}

# Each stored model and sample as text, as binary COPY sends it, and as it lies on disk.
list_encodings() {
    sql -f - <<'SQL'
BEGIN;
CREATE FUNCTION on_disk(life_model) RETURNS bytea LANGUAGE internal STRICT AS 'byteasend';
CREATE FUNCTION on_disk(life_sample) RETURNS bytea LANGUAGE internal STRICT AS 'byteasend';
SELECT 'life_model', model, life_model_send(model), on_disk(model) FROM models ORDER BY id;
SELECT 'life_sample', sample, life_sample_send(sample), on_disk(sample) FROM samples ORDER BY id;
ROLLBACK;
SQL
}

# Users' hash indexes and partitions depend on these.
list_hashes() {
    sql -f - <<'SQL'
SELECT format('SELECT %L, %I, %1$s(%2$I%s) FROM %I ORDER BY %2$I::text COLLATE "C"',
              proname, "column", CASE pronargs WHEN 2 THEN ', 1' END, "table")
FROM (VALUES ('life_model', 'models', 'model'), ('life_sample', 'samples', 'sample'), ('life_fit', 'one_life_fit', 'r'))
     AS stored (type, "table", "column")
JOIN pg_proc ON proname IN (type || '_hash', type || '_hash_extended') ORDER BY proname \gexec
SQL
}

# The extension's own objects as pg_upgrade would carry them over, and what each depends on.
list_catalog() {
    dump_database --binary-upgrade --schema-only | grep -Ev 'binary_upgrade_(set_next|create_empty)|relfrozenxid'
    sql -c "SELECT pg_describe_object(classid, objid, objsubid), deptype, pg_describe_object(refclassid, refobjid, refobjsubid)
            FROM pg_depend WHERE objid >= 16384" | LC_ALL=C sort
}

# record_examples SOURCE FOLDER: the demo's files and each page's sql blocks, from a source tree.
record_examples() {
    local page
    mkdir -p "$2"
    cp -r "$1/docs/demo" "$2/demo"
    while read -r page; do
        # shellcheck disable=SC2016
        sed -n '/^```sql$/,/^```$/{/^```/!p}' "$1/$page" >"$2/$(tr / - <<<"${page%.md}").sql"
    done < <(cd "$1" && grep -rl --include='*.md' '^```sql$' README.md docs)
}

# load_release RELEASE STATE: points PGDATABASE at that release's recorded database, which is
# "kept" at the release's version, "updated" in place, or "restored" under today's version.
load_release() {
    new_database released
    [[ $2 == restored ]] || sql -c "CREATE EXTENSION reliamaint VERSION '$1'"
    sql -f "$PROJECT/test/release/$1/dump.sql" >/dev/null
    [[ $2 != updated ]] || sql -c 'ALTER EXTENSION reliamaint UPDATE'
}

# Without the lines that depend on the server's version or hold a random key.
dump_database() {
    pg_dump --no-owner "$@" | grep -Ev '^(--|$|\\(un)?restrict |SET transaction_timeout)'
}

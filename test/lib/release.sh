# shellcheck shell=bash
# What a release promises, in forms that can be checked in and compared.

# shellcheck source=cluster.sh
source "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"

current_version() {
    sed -n "s/^default_version = '\(.*\)'/\1/p" "$PROJECT/reliamaint.control"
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

# Without the lines that name the server's version or hold a random key.
dump_database() {
    pg_dump --no-owner "$@" | grep -Ev '^(--|$|\\(un)?restrict )'
}

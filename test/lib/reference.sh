# shellcheck shell=bash
# Writes docs/reference.md from the catalog's signatures and comments.

# shellcheck source=cluster.sh
source "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"

# A fragment that starts with "-- Topic (docs/page.md)" gets a section.
print_reference() {
    local fragment topic previous='' names
    cat <<'TEXT'
# Function reference

`make reference` writes this page from the comments that `\df+` and `\dT+` show. Numbers with no type
are `float8`, and `=>` marks a default.

- Times and rates share the model's unit, and costs one currency. The fleet functions work in years.
- A wrong argument, NaN included, raises SQLSTATE 22023. A size beyond a limit raises 54000.
- Data that cannot support an answer gives a `status` other than `ok`, and NULL estimates.
- NULL in a required argument gives NULL, and aggregates skip the row. NULL in an optional one means its default.
- Option words ignore case and outer spaces.
- Call a function with several result columns in `FROM` or `LATERAL`: `(f(x)).*` runs it once for each column.
TEXT
    for fragment in $("$PROJECT/src/packaging/scripts.sh" sources); do
        topic=$(sed -n '1s|^-- \(.*\) (docs/\(.*\))$|[\1](\2)|p' "$fragment")
        [[ -z $topic || $topic == "$previous" ]] || printf '\n## %s\n' "$topic"
        previous=${topic:-$previous}
        names=$(sed -nE 's/^CREATE (FUNCTION|AGGREGATE|PROCEDURE) (\w+).*/\2/p' "$fragment" | xargs)
        sql -v names="$names" -f "$PROJECT/test/lib/reference.sql"
    done
}

#!/usr/bin/env bash
# The manual's recipe gives one ranking however its two files are spelled, night after night.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
export LC_ALL=C.UTF-8 PGOPTIONS='-c client_min_messages=error'
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The page's first three examples: the two imports, the summary and the ranking.
awk '/^```sql$/ { inside = ++blocks <= 3; next } /^```/ { inside = 0 } inside' "$PROJECT/docs/guides/load-my-exports.md" >recipe.sql

# ranking_with FILTER: the filter gets each file in UTF-8 with Unix line ends.
ranking_with() {
    local name
    for name in register_export.csv faults_export.csv; do
        iconv -f CP1252 -t UTF-8 "$PROJECT/docs/demo/$name" | tr -d '\r' | bash -c "$1" >"$name"
    done
    sql -f recipe.sql 2>&1 || true
}

clean=$(ranking_with 'iconv -t CP1252')
check_contains "the recipe ranks" "$clean" '1|Süd-Q1|'
date='([0-9]{2})\.([0-9]{2})\.([0-9]{4})'
while IFS='|' read -r spelling filter; do
    check_equal "$spelling" "$(ranking_with "${filter//DATE/$date}")" "$clean"
done <<'SPELLINGS'
UTF-8|cat
a byte-order mark|printf '\xef\xbb\xbf'; cat
Excel's Unicode text|tr ';' '\t' | iconv -t UTF-16
GBK|iconv -t GBK
old Mac line ends|tr '\n' '\r'
mixed line ends, and none at the end|sed '1~2s/$/\r/' | head -c -1
blank rows|sed '2G; 4s/$/\n   /; $s/$/\n;;;\n\n/'
a code fence|echo '```csv'; cat; echo '```'
a title|printf 'Export, north;;\n;;\n'; cat
export details|printf '# Exported: 2026-01-13\n# By: night job\n'; cat
group names above the header|echo 'Asset;;Dates'; cat
a sep= line|echo 'sep=;'; cat
commas|tr ';' ','
bars|tr ';' '|'
quotes everywhere|sed 's/;/";"/g; s/.*/"&"/'
spaces around every cell|sed 's/;/ ; /g; s/$/ /'
a separator at the end|sed 's/$/;/'
padding with zeros|sed 's/;/\x00;/'
headers in capitals|sed '1s/.*/\U&/'
columns in reverse|awk -F';' '{ for (i = NF; i > 1; i--) printf "%s;", $i; print $1 }'
one more column|sed '1s/$/;Remarks/; 2,$s/$/;"seen,\nfine"/'
keywords in lower case, or with a period|sed '2s/Transformer\|Failure/\L&/; 3s/Transformer\|Failure/&./'
the year first|sed -E 's,DATE,\3/\2/\1,g'
the day first|sed -E 's,DATE,\1/\2/\3,g'
the month first, with a time|sed -E 's,DATE,\2/\1/\3 8:15 PM,g'
compact dates|sed -E 's,DATE,\3\2\1,g'
Chinese dates|sed -E 's,DATE,\3年\2月\1日,g' | iconv -t GB18030
SPELLINGS

check_contains "a lost column is refused" "$(ranking_with 'cut -d";" -f2-')" 'rename names the column tag'
check_contains "so is an empty file" "$(ranking_with 'head -c 0; cat >/dev/null')" 'content is empty'
check_equal "and the old rows stay" "$(sql -c 'SELECT count(*) FROM register')" 8

notice=$(PGOPTIONS='' sql -c "SELECT FROM fleet_ranking('register', 'faults', as_of => '2026-01-01')" 2>&1)
check_contains "a ranking's notice counts the kinds and names the worst" "$notice" '1 issue of 1 kind, namely "no installation date" (warning)'

# Names match alike in every locale and encoding. The Turkish capital I has no dot when it is made small.
for database in "ENCODING 'UTF8' LOCALE 'C'" "ENCODING 'WIN1252' LOCALE 'C'" "ENCODING 'SQL_ASCII' LOCALE 'C'" \
    "ENCODING 'UTF8' LOCALE 'C' LOCALE_PROVIDER icu ICU_LOCALE 'tr'"; do
    sql -d postgres -c "CREATE DATABASE folding TEMPLATE template0 $database"
    check_equal "$database" "$(sql -d folding -c 'CREATE EXTENSION reliamaint' \
        -c "CREATE VIEW a AS SELECT n AS \"ASSET_ID\", asset_class, '2000' AS installed_on
            FROM unnest(ARRAY['Öl', 'öl', 'ÖL$(printf '\xc2\xa0')']) WITH ORDINALITY AS v (asset_class, n)" \
        -c "CREATE VIEW e AS SELECT 1 AS asset_id, '1. MÄRZ 2010' AS occurred_on, 'FAILURE' AS kind" \
        -c "SELECT count(DISTINCT asset_class), sum(past_failures) FROM fleet_ranking('a', 'e')")" '1|1'
    sql -d postgres -c 'DROP DATABASE folding'
done

# The kinds are those that have a remedy in the code.
undocumented() {
    local name
    while read -r name; do
        grep -qF "\`$name\`" "$PROJECT/docs/register/issues.md" || echo "$name"
    done < <(grep -oP '^    \{"\K[^"]+(?=", SEVERITY)' "$PROJECT/src/pg/register/advice.c")
}
check_equal "the manual lists every kind of problem" "$(undocumented)" ""
finish

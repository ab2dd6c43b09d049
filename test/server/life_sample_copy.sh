#!/usr/bin/env bash
# life_sample and life_fit through binary COPY, whole and damaged.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

sql <<'SQL'
CREATE TABLE stored AS
SELECT sample, fit_life(sample) AS fit
FROM (SELECT life_sample_agg(sqrt(id), id % 3 = 0) FROM generate_series(1, 5000) AS id
      UNION ALL VALUES ('v1: 0, 3, 6+ * 100, (5, 7] from 2'::life_sample), ('v1: 1+')) AS samples (sample);
CREATE TABLE copied (LIKE stored);
CREATE TABLE received (sample life_sample, model life_model);
SQL
sql -c 'COPY stored TO STDOUT BINARY' | sql -c 'COPY copied FROM STDIN BINARY'
check_equal "binary COPY round-trips" "$(sql -c 'SELECT count(*) FROM stored JOIN copied USING (sample, fit)')" 3

# receive COLUMN HEX: reads the bytes as that column's type, and prints the value or the error.
receive() {
    sql -c "COPY (SELECT '\\x$2'::bytea) TO STDOUT BINARY" |
        sql -v VERBOSITY=sqlstate -c "COPY received ($1) FROM STDIN BINARY" \
            -c "DELETE FROM received RETURNING $1" 2>&1 || true
}

one=3ff0000000000000 two=4000000000000000 minus_one=bff0000000000000 nan=7ff8000000000000
check_equal "rows in any order become canonical" "$(receive sample "0101 00000003 $two $minus_one $two")" \
    "v1: 1, 2+ * 2"
while read -r column fault bytes; do
    check_equal "$column refuses $fault" "$(receive "$column" "$bytes")" "ERROR:  22P03"
done <<CASES
sample nothing
sample a-later-version 0201 00000001 $one
sample too-wide-a-row 0105 00000001 $one $one $one $one $one
sample no-rows 0101 00000000
sample a-huge-count 0104 ffffffff $one
sample a-NaN 0101 00000001 $nan
sample a-negative-weight 0102 00000001 $one $minus_one
sample entry-after-age 0103 00000001 $one $one $two
sample a-survivor-found-failed 0104 00000001 $one $one $one $two
model nothing
model a-missing-parameter 0102 $one
CASES
finish

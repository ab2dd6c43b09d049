#!/usr/bin/env bash
# import_csv against COPY of the same simulated register into text columns, from the server's disk.
# IMPORT_MEGABYTES sets the size of the largest file, up to 512.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"
export PGOPTIONS='-c client_min_messages=warning'
megabytes=${IMPORT_MEGABYTES:-200}
folder=$(sql -c 'SHOW data_directory')

# write_file NAME MEGABYTES ENCODING
write_file() {
    sql -c "COPY (SELECT 'SÜD-' || lpad(i::text, 8, '0') AS tag, 'Transformer ' || i % 10 AS type,
                         to_char(date '1970-01-01' + i % 20000, 'DD.MM.YYYY') AS commissioned,
                         100 + i % 900 || ',5' AS length, 'Oil; \"mineral\"' AS remark
                  FROM generate_series(1, $2 * 1048576 / 65) AS i)
            TO '$folder/$1.csv' (FORMAT csv, HEADER, DELIMITER ';', ENCODING '$3')"
}

# Each is one statement that makes the table, fills it and drops it.
by_import() {
    echo "DO \$\$ BEGIN CALL import_csv('filled', pg_read_binary_file('$folder/$1.csv')); DROP TABLE filled; END \$\$"
}

copy_into() {
    echo "COPY $1 FROM '$folder/$2.csv' (FORMAT csv, HEADER, DELIMITER ';', ENCODING '$3')"
}

by_copy() {
    echo "DO \$\$ BEGIN CREATE TABLE filled (LIKE reloaded); $(copy_into filled "$@"); DROP TABLE filled; END \$\$"
}

sql -c 'CREATE TABLE reloaded (tag text, type text, commissioned text, length text, remark text)'
for encoding in WIN1252 UTF8; do
    write_file small 20 $encoding
    read -r imported copied < <(median_times "$(by_import small)" "$(by_copy small $encoding)")
    report "import_csv, 20 MB of $encoding" "$imported / $copied" "x COPY" '<=' 3 "$imported ms; $copied ms"
done

read -r again _ copied < <(median_times "CALL import_csv('reloaded', pg_read_binary_file('$folder/small.csv'))" \
    'VACUUM reloaded' "$(by_copy small UTF8)")
report "import_csv, 20 MB over as many old rows" "$again / $copied" "x COPY" '<=' 3 "$again ms; $copied ms"

write_file large "$megabytes" UTF8
write_file small $((megabytes / 4)) UTF8
read -r large quarter copied < <(ROUNDS=1 median_times "$(by_import large)" "$(by_import small)" "$(by_copy large UTF8)")
report "import_csv, $megabytes MB" "$large / $copied" "x COPY" '<=' 3 "$large ms; $copied ms"
report "import_csv, $megabytes MB" "$large / $quarter" "x a quarter of it" '<=' 5 "$quarter ms"
sql -c 'DROP TABLE reloaded'
rm "$folder"/{small,large}.csv

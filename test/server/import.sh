#!/usr/bin/env bash
# What import_csv says, how it shares a table with other sessions, and databases that are not UTF-8.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

# import TABLE FILE: the file is written with backslash escapes. Prints the messages.
import() {
    sql -c "CALL import_csv('$1', decode('$(printf %b "$2" | base64)', 'base64'))" 2>&1
}

check_equal "the notice says what the file was taken to be" \
    "$(import log 'Faults\r\nTag;Day\r\nS\xdcD;1\r\nTag;Day\r\nT2\r\n')" \
    'NOTICE:  imported 2 rows into log: WIN1252, semicolons, header on line 2
DETAIL:  Columns: tag, day. The encoding was told from words such as "SÜD". The row on line 4 repeats the header and is left out. The row on line 5 ends early and is filled with NULL.'
check_contains "a long row is warned of" "$(import log 'tag,day\nT1,1\nT2,2,5\n')" \
    'WARNING:  the row on line 3 has more cells than the header'
check_contains "so are rows inside a quote" "$(import pipes 'a,b,c\n1,"x,2\n3,12",4\n')" \
    'WARNING:  the row on line 2 has a quoted cell that seems to hold other rows'
check_contains "a header that may be data" "$(import figures '1,2\n3,4\n')" 'WARNING:  line 1 has only numbers'
check_contains "a lost column" "$(import log 'tag\nT1\n')" 'WARNING:  the file has no column day'
check_contains "and a file with no rows" "$(import log 'tag,day\n')" 'WARNING:  content has a header but no rows'
check_equal "read_date speaks once of cells that are no dates" \
    "$(sql -c "SELECT count(read_date(cell)) FROM unnest('{soon, later, 2020}'::text[]) AS cell" 2>&1)" \
    $'NOTICE:  "soon" is not a date; such cells are read as NULL\n1'

import log 'tag,day\nold,1\n' >/dev/null
export PGOPTIONS='-c client_min_messages=warning'
coproc FIRST { sql -f -; }
in_first() {
    printf '%s\n' "$1" >&"${FIRST[1]}"
    read -r answer <&"${FIRST[0]}"
}
in_first "BEGIN; CALL import_csv('log', 'tag,day\\012first,1'); SELECT 'loaded';"
check_equal "readers see the old rows during a reload, without waiting" \
    "$(sql -c "SET lock_timeout = '5s'" -c 'SELECT tag FROM log')" old
import log 'tag,day\nsecond,1\n' &
second=$!
for _ in {1..200}; do
    [[ $(sql -c 'SELECT count(*) FROM pg_locks WHERE NOT granted') == 0 ]] || break
    sleep 0.05
done
in_first "COMMIT; SELECT 'committed';"
wait $second
check_equal "a second reload waits its turn, and doubles nothing" "$(sql -c 'SELECT tag FROM log')" second
in_first 'BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1;'
import log 'tag,day\nthird,1\n'
in_first 'SELECT max(tag) FROM log;'
check_equal "an older snapshot keeps its rows" "$answer" second
printf 'COMMIT;\n\\q\n' >&"${FIRST[1]}"

check_equal "the client's encoding plays no part" \
    "$(PGCLIENTENCODING=LATIN1 import words 'Öl\nSüd\n' && sql -c 'SELECT öl FROM words')" Süd
for encoding in WIN1252 SQL_ASCII; do
    sql -d postgres -c "CREATE DATABASE imported TEMPLATE template0 ENCODING '$encoding' LOCALE 'C'"
    export PGDATABASE=imported
    sql -c 'CREATE EXTENSION reliamaint'
    import words 'ÖL;Tag\n1\xc2\xa0200,5 €;3. März 2020\n'
    check_equal "$encoding takes names and cells" \
        "$(sql -c 'SELECT read_number(öl), read_date(tag) FROM words')" '1200.5|2020-03-03'
    [[ $encoding == SQL_ASCII ]] || check_contains "$encoding refuses what it cannot hold" \
        "$(import words 'Öl;Tag\n变;1\n' || true)" 'has no equivalent in encoding "WIN1252"'
    sql -d postgres -c 'DROP DATABASE imported'
done
finish

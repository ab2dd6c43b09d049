#!/usr/bin/env bash
# The extension installs in a database of any encoding, and knows the Chinese grades where they exist.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

grades="SELECT string_agg(defect_index(grade, 1, 2)::text, ' ')
        FROM unnest(ARRAY['正常', ' 注意 ', '异常　', '严重', 'Serious']) AS grade"
indexes='0.5 1.5 2.5 3.5 3.5'

install_in() {
    export PGDATABASE=encoded
    PGOPTIONS='-c client_min_messages=warning' sql -d postgres -c 'DROP DATABASE IF EXISTS encoded' \
        -c "CREATE DATABASE encoded TEMPLATE template0 ENCODING '$1' LOCALE 'C'"
    check "installs in $1" sql -c 'CREATE EXTENSION reliamaint'
}

# check_refused DESCRIPTION GRADE: the grade is an SQL literal.
check_refused() {
    check_contains "$1" "$(sql -v VERBOSITY=verbose -c "SELECT defect_index($2, 1, 2)" 2>&1 || true)" \
        "22023: grade must be 'normal'"
}

for encoding in UTF8 EUC_CN SQL_ASCII; do
    install_in $encoding
    check_equal "$encoding knows the grades" "$(sql -c "$grades")" "$indexes"
    check_refused "$encoding refuses another word" "'正常正常'"
done
check_equal "SQL_ASCII knows them in GBK too" \
    "$(iconv -f UTF-8 -t GBK <<<"$grades" | PGCLIENTENCODING=SQL_ASCII sql -f -)" "$indexes"
PGCLIENTENCODING=SQL_ASCII check_refused "SQL_ASCII refuses half a character" "E'\\xd5'"

install_in UTF8
PGCLIENTENCODING=LATIN1 check_refused "the refusal reaches a LATIN1 client" "'poor'"

install_in EUC_JP
check_equal "EUC_JP knows a grade that it can spell" "$(sql -c "SELECT defect_index('注意', 1, 2)")" 1.5

install_in LATIN1
check_equal "LATIN1 knows the English grades" "$(sql -c "SELECT defect_index('abnormal', 1, 2)")" 2.5
check_refused "LATIN1 does not take its own letters for Chinese" "E'\\xd5\\xfd\\xb3\\xa3'"

sql -d postgres -c 'DROP DATABASE encoded'
finish

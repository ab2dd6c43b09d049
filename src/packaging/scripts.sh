#!/bin/sh
# Makes the extension's scripts from today's definitions in sql/<topic>.
#   scripts.sh sources          lists the files, in the order that they run
#   scripts.sh install          prints the install script
#   scripts.sh update RELEASE   prints the script that updates that release
set -eu
export LC_ALL=C
here=$(dirname "$0")
sql=$here/../../sql
topics='numeric life economics protection import fleet report'

for file in "$sql"/*/*.sql; do
    folder=${file%/*}
    case " $topics released " in
    *" ${folder##*/} "*) ;;
    *)
        echo "$file is in none of the topics that $0 lists." >&2
        exit 1
        ;;
    esac
done

sources() {
    for topic in $topics; do
        for file in "$sql/$topic"/*.sql; do
            [ ! -e "$file" ] || printf '%s\n' "$file"
        done
    done
}

# awk ends a last line that lacks its newline, where cat would join it to the next file.
definitions() {
    sources | tr '\n' '\0' | xargs -0 awk 1
}

case $1 in
sources)
    sources
    ;;
install)
    printf '%s\n\n' '\echo Use "CREATE EXTENSION reliamaint" to load this file. \quit'
    definitions
    ;;
update)
    printf '%s\n\n' '\echo Use "ALTER EXTENSION reliamaint UPDATE" to load this file. \quit'
    definitions | awk -f "$here/new_statements.awk" "$sql/released/reliamaint--$2.sql" -
    ;;
*)
    exit 2
    ;;
esac

#!/usr/bin/env bash
# suite.sh SCRATCH NAME: runs one suite for test/run.sh, on the cluster of job number $JOB. Its TAP
# goes to a log, and then "STATUS SECONDS NAME" is printed.
set -uo pipefail
# shellcheck source=cluster.sh
source "$(dirname "$0")/cluster.sh"

name=$2
log=$1/logs/${name//\//-}
public_data=$PROJECT/../shared/data
export PGHOST=$1/job$JOB

fresh_database() {
    new_database suite prepared
    sql -c "ALTER DATABASE suite SET search_path = $SUITE_SEARCH_PATH"
}

# From PostgreSQL 16 on pg_regress prints TAP of its own, which must not be counted.
run_regress() {
    if quiet_make installcheck REGRESS="$(basename "$name" .sql)" EXTRA_REGRESS_OPTS="--outputdir=$log.out" >/dev/null; then
        echo "ok 1 - $name"
    else
        cat "$log.out"/regression.{out,diffs}
    fi
    echo 1..1
}

run_pgtap() {
    fresh_database
    sql -c 'SELECT no_plan()' -f "$PROJECT/$name" -c 'SELECT finish()'
}

run_on_public_data() {
    if [[ -d $public_data ]]; then
        cd "$public_data" || return
        run_pgtap
    else
        printf 'ok 1 # SKIP ../shared/data is absent\n1..1\n'
    fi
}

(
    set -e
    case $name in
    test/unit/*) "${BUILD:-.}/.build/unit" "$name" ;;
    test/tap/*) run_pgtap ;;
    test/public_data/*) run_on_public_data ;;
    sql/*) run_regress ;;
    *.md) test/doc_examples.sh "$name" ;;
    *)
        fresh_database
        "$name"
        ;;
    esac
) >"$log" 2>&1 </dev/null
echo "$? $SECONDS $name"

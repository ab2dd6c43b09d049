#!/usr/bin/env bash
# run.sh MODE [PATTERN]: runs on a throwaway cluster the mode's suites whose name matches.
#   plain      every suite
#   sanitized  the same, built with AddressSanitizer and UBSan
#   release    the packages, and pgTAP with the extension in an oddly named schema
set -euo pipefail
# shellcheck source=lib/cluster.sh
source "$(dirname "$0")/lib/cluster.sh"
cd "$PROJECT"
shopt -s nullglob globstar

mode=$1
only=${2:-.}
excluded=^$
public_data=$PROJECT/../shared/data
passed=0 failed=0 skipped=0

# suite NAME COMMAND...: runs a command that prints TAP, and adds up its results.
suite() {
    local name=$1 log=$SCRATCH/suite.log status=0 started=$SECONDS good bad skips
    shift
    [[ $name =~ $only && ! $name =~ $excluded ]] || return 0
    set +e
    (set -e && "$@") >"$log" 2>&1 </dev/null
    status=$?
    set -e
    good=$(grep -ac '^ok ' "$log" || true)
    bad=$(grep -ac '^not ok ' "$log" || true)
    skips=$(grep -ac '^ok .*# SKIP' "$log" || true)
    # A suite that stops early or checks nothing has failed.
    if ((bad == 0)) && { ((status != 0 || good == 0)) || ! grep -aqx "1\.\.$good" "$log"; }; then
        bad=1
    fi
    passed=$((passed + good - skips)) failed=$((failed + bad)) skipped=$((skipped + skips))
    if ((bad > 0)); then
        printf 'FAIL %s\n' "$name"
        grep -av '^ok ' "$log" | tail -n 100 | sed 's/^/     /' || true
    elif ((skips == good)); then
        printf 'SKIP %-44s %s\n' "$name" "$(sed -n '/# SKIP/{s/.*# SKIP //p;q}' "$log")"
    else
        printf 'ok   %-44s %5d checks %4d s\n' "$name" "$good" $((SECONDS - started))
    fi
}

fresh_database() {
    PGOPTIONS='-c client_min_messages=warning' \
        sql -d postgres -c 'DROP DATABASE IF EXISTS suite' -c 'CREATE DATABASE suite TEMPLATE prepared'
    sql -d postgres -c "ALTER DATABASE suite SET search_path = $search_path"
    export PGDATABASE=suite
}

run_regress() {
    if quiet_make installcheck REGRESS="$1"; then
        echo "ok 1 - $1"
    else
        cat regression.diffs
    fi
    echo 1..1
}

run_pgtap() {
    fresh_database
    sql -c 'SELECT no_plan()' -f "$PROJECT/$1" -c 'SELECT finish()'
}

run_on_public_data() {
    if [[ -d $public_data ]]; then
        cd "$public_data"
        run_pgtap "$1"
    else
        printf 'ok 1 # SKIP ../shared/data is absent\n1..1\n'
    fi
}

run_script() {
    fresh_database
    "$1"
}

use_sanitizers() {
    BUILD=$SCRATCH/build
    mkdir "$BUILD" "$SCRATCH/reports"
    chmod 777 "$SCRATCH/reports"
    tar -c --exclude='*.[od]' Makefile reliamaint.control src sql test/unit | tar -x -C "$BUILD"
    export COPT='-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -O1'
    # An empty library that starts the sanitizer before all others: started from inside another
    # library's setlocale, it deadlocks.
    gcc -x c /dev/null -shared -fsanitize=address -Wl,-z,initfirst -o "$SCRATCH/first.so"
    SERVER_PRELOAD="$(gcc -print-file-name=libasan.so) $SCRATCH/first.so"
    # The server itself is not instrumented, and by design frees nothing when it exits.
    export SERVER_PRELOAD ASAN_OPTIONS=detect_leaks=0:log_path=$SCRATCH/reports/asan
    export UBSAN_OPTIONS=print_stacktrace=1:log_path=$SCRATCH/reports/ubsan
    # These measure memory, which the sanitizer holds back, or build programs of their own.
    excluded='tap/support/memory|crosscheck'
}

sanitizer_reports() {
    local reports=("$SCRATCH"/reports/*)
    nm -D "$BUILD/reliamaint.so" | grep __asan_report_load8 >/dev/null
    ((${#reports[@]} == 0)) || { head -n 40 "${reports[@]}" && false; }
    printf 'ok 1\n1..1\n'
}

need_build_packages
need_packages "postgresql-$(postgres_major)-pgtap"
scratch_begin
[[ $mode != sanitized ]] || use_sanitizers
stage_extension all .build/unit
cluster_start main

search_path=public
sql -c 'CREATE DATABASE prepared'
if [[ $mode == release ]]; then
    search_path='tests, "Odd ""name"" $$"'
    excluded='^(test/unit|test/server|sql|docs|README)'
    sql -d prepared -c 'DROP SCHEMA public' -c 'CREATE SCHEMA tests' -c "CREATE SCHEMA ${search_path#*,}" \
        -c "GRANT USAGE ON SCHEMA $search_path TO PUBLIC"
    suite test/release/packages.sh test/release/packages.sh
fi
sql -d prepared -c "SET search_path = $search_path" -c 'CREATE EXTENSION pgtap' \
    -c "CREATE EXTENSION reliamaint SCHEMA ${search_path#*,}" -f test/lib/assertions.sql

for file in test/unit/**/test_*.c; do
    suite "$file" "${BUILD:-.}/.build/unit" "$file"
done
for file in expected/*.out; do
    name=$(basename "$file" .out)
    suite "sql/$name.sql" run_regress "$name"
done
for file in test/tap/**/*.sql; do
    suite "$file" run_pgtap "$file"
done
for file in test/public_data/**/*.sql; do
    suite "$file" run_on_public_data "$file"
done
for file in test/server/*.sh; do
    suite "$file" run_script "$file"
done
for file in README.md docs/**/*.md; do
    if grep -qs '^```sql' "$file"; then
        suite "$file" test/doc_examples.sh "$file"
    fi
done
[[ $mode != sanitized ]] || only=. suite "no sanitizer report" sanitizer_reports

((skipped == 0)) || echo "$skipped skipped"
echo "$passed passed, $failed failed"
((failed == 0 && passed > 0))

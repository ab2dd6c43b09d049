#!/usr/bin/env bash
# run.sh MODE [PATTERN]: runs the mode's suites whose name matches, JOBS at a time.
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
passed=0 failed=0 skipped=0

# The long suites come first, so that none is left running alone at the end.
list_suites() {
    local file
    [[ $mode != release ]] || printf '%s\n' test/release/{packages,next_release}.sh
    printf '%s\n' test/server/*.sh test/tap/**/*.sql test/public_data/**/*.sql test/unit/**/test_*.c
    for file in expected/*.out; do
        echo "sql/$(basename "$file" .out).sql"
    done
    grep -l '^```sql' README.md docs/**/*.md
}

# report NAME LOG STATUS SECONDS: prints a suite's line, and adds up the TAP in its log.
report() {
    local name=$1 log=$2 status=$3 good bad skips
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
        printf 'ok   %-44s %5d checks %4d s\n' "$name" "$good" "$4"
    fi
}

# Reports the suites in the order of the list, whichever ends first.
run_suites() {
    local name status seconds ended
    local -A statuses=() durations=()
    exec 8< <(printf '%s\n' "${suites[@]}" |
        xargs -d '\n' -n 1 -P "$jobs" --process-slot-var=JOB test/lib/suite.sh "$SCRATCH")
    for name in "${suites[@]}"; do
        while [[ -z ${statuses[$name]:-} ]] && read -r -u 8 status seconds ended; do
            statuses[$ended]=$status durations[$ended]=$seconds
        done
        report "$name" "$SCRATCH/logs/${name//\//-}" "${statuses[$name]:-1}" "${durations[$name]:-0}"
    done
}

# Each job has a cluster to itself, because roles and database names belong to a whole cluster.
prepare_cluster() {
    local path=public
    cluster_start "job$1"
    sql -c 'CREATE DATABASE prepared'
    if [[ $mode == release ]]; then
        path='tests, "Odd ""name"" $$"'
        sql -d prepared -c 'DROP SCHEMA public' -c 'CREATE SCHEMA tests' -c "CREATE SCHEMA ${path#*,}" \
            -c "GRANT USAGE ON SCHEMA $path TO PUBLIC"
    fi
    sql -d prepared -c "SET search_path = $path" -c 'CREATE EXTENSION pgtap' \
        -c "CREATE EXTENSION reliamaint SCHEMA ${path#*,}" -f test/lib/assertions.sql
    export SUITE_SEARCH_PATH=$path
}

use_sanitizers() {
    export BUILD=$SCRATCH/build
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
    # These measure memory, which the sanitizer holds back, mostly run other programs, or repeat the manual.
    excluded='tap/support/memory|crosscheck|report_layout|released_examples'
}

sanitizer_reports() {
    local reports=("$SCRATCH"/reports/*)
    nm -D "$BUILD/reliamaint.so" | grep __asan_report_load8 >/dev/null || return
    ((${#reports[@]} == 0)) || { head -n 40 "${reports[@]}" && return 1; }
    printf 'ok 1\n1..1\n'
}

need_build_packages
need_packages "postgresql-$(postgres_major)-pgtap"
scratch_begin
[[ $mode != sanitized ]] || use_sanitizers
[[ $mode != release ]] || excluded='^(test/unit|test/server|sql|docs|README)'
mapfile -t suites < <(list_suites | grep -E -- "$only" | grep -Ev "$excluded")
if ((${#suites[@]} == 0)); then
    echo "No suite matches $only." >&2
    exit 1
fi

stage_extension all .build/unit
mkdir "$SCRATCH/logs"
jobs=${JOBS:-$(nproc)}
((jobs <= ${#suites[@]})) || jobs=${#suites[@]}
for ((job = 0; job < jobs; job++)); do
    prepare_cluster $job
done
run_suites
if [[ $mode == sanitized ]]; then
    sanitizer_reports >"$SCRATCH/logs/sanitizer" || true
    report "no sanitizer report" "$SCRATCH/logs/sanitizer" 0 0
fi

((skipped == 0)) || echo "$skipped skipped"
echo "$passed passed, $failed failed"
((failed == 0 && passed > 0))

#!/usr/bin/env bash
# Runs the benchmarks on a throwaway cluster. An argument keeps those whose name matches it.
set -euo pipefail
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"
cd "$PROJECT"

need_packages python3-scipy python3-psycopg2 r-cran-survival
start_with_extension bench "shared_buffers = 2GB" "work_mem = 256MB" "max_wal_size = 8GB" \
    "autovacuum = off" "jit = off" "max_parallel_workers_per_gather = 0"

echo "$(sed -n '/^model name/{s/.*: //p;q}' /proc/cpuinfo), $(nproc) cores; $(postgres --version)"
for file in test/bench/bench_*.sh; do
    [[ $file =~ ${1:-.} ]] || continue
    sql -d postgres -c 'CREATE DATABASE bench'
    sql -d bench -c 'CREATE EXTENSION reliamaint'
    PGDATABASE=bench "$file"
    sql -d postgres -c 'DROP DATABASE bench'
done

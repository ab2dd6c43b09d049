#!/usr/bin/env bash
# hazard and failure_probability for each row, against the same formulas written in SQL.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

sql -c 'SELECT setseed(0.7)' \
    -c 'CREATE UNLOGGED TABLE units AS SELECT 40 * random() AS age FROM generate_series(1, 5000000)' \
    -c 'VACUUM ANALYZE units' >/dev/null

read -r hazard hazard_sql probability probability_sql < <(median_times \
    'SELECT sum(hazard(weibull_model(2.7, 30), age)) FROM units' \
    'SELECT sum(2.7::float8 / 30 * (age / 30) ^ 1.7) FROM units' \
    'SELECT sum(failure_probability(weibull_model(2.7, 30), age, 1)) FROM units' \
    'SELECT sum(1 - exp((age / 30) ^ 2.7 - ((age + 1) / 30) ^ 2.7)) FROM units')
report "hazard, 5M rows" "$hazard / $hazard_sql" "x the SQL formula" '<=' 1 "$hazard ms"
report "failure_probability, 5M rows" "$probability / $probability_sql" "x the SQL formula" '<=' 1 "$probability ms"

#!/usr/bin/env bash
# The curves and checks of a million simulated rows, against a Weibull fit or a sort of the same rows.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

sql >/dev/null <<'SQL'
SELECT setseed(0.7);
CREATE UNLOGGED TABLE inspected AS
SELECT sample, fit_life(sample)::life_model AS model
FROM (SELECT inspection_sample_agg(greatest(life - 3 * random(), 0), life + 3 * random()) AS sample
      FROM (SELECT 30 * sqrt(-ln(1 - random())) FROM generate_series(1, 1000000)) AS units (life)) AS samples;
CREATE UNLOGGED TABLE repairs AS
SELECT i % 100000 AS asset, 40 * random() AS age, 'failure' AS kind FROM generate_series(1, 1000000) AS i;
VACUUM ANALYZE repairs;
SQL

read -r fit curve test plot sorted mcf trend < <(median_times \
    'SELECT fit_life(sample) FROM inspected' \
    'SELECT count(*) FROM inspected, turnbull(sample)' \
    'SELECT goodness_of_fit(sample, model) FROM inspected' \
    'SELECT length(probability_plot(sample)) FROM inspected' \
    'SELECT cardinality(array_agg(age ORDER BY asset, age)) FROM repairs' \
    'SELECT cardinality(mean_cumulative_function(asset, age, kind)) FROM repairs' \
    'SELECT trend_test(asset, age, kind) FROM repairs')
report "turnbull, 1M distinct intervals" "$curve / $fit" "x a Weibull fit" '<=' 5 "$curve ms"
report "goodness_of_fit, the same" "$test / $fit" "x a Weibull fit" '<=' 5 "$test ms"
report "probability_plot, the same" "$plot / $fit" "x a Weibull fit" '<=' 12 "$plot ms"
report "mean_cumulative_function, 1M failures" "$mcf / $sorted" "x sorting the rows" '<=' 3 "$mcf ms"
report "trend_test, the same" "$trend / $sorted" "x sorting the rows" '<=' 2 "$trend ms"

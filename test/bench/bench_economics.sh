#!/usr/bin/env bash
# The planners over a table of varied assets, against the same models in SciPy.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"
need_packages python3-scipy python3-psycopg2

assets=20000
sql >/dev/null <<SQL
SELECT setseed(0.3);
CREATE TABLE units AS
SELECT id, 1.5 + 6.5 * random() AS shape, 10 + 30 * random() AS scale, 0.02 * random() AS base_rate,
       20 + 60 * random() AS investment, 30 + 300 * random() AS failure_cost,
       1 + 3 * random() AS visit_cost, 1 + 3 * random() AS visit_interval,
       0.1 + 0.5 * random() AS reduction, 0.2 * random() AS decay, 0.02 + 0.06 * random() AS rate,
       1.05 + 0.3 * random() AS growth, (id % 2) * (0.9 + 0.09 * random()) AS min_reliability
FROM generate_series(1, $assets) AS id;
VACUUM ANALYZE units;

CREATE VIEW plans AS
SELECT id, cost_rate AS cost
FROM units, optimal_pm_plan(weibull_model(shape, scale, base_rate), investment, visit_cost,
                            failure_cost, growth, min_reliability, 1 / 365.0);
CREATE VIEW lives AS
SELECT id, annual_cost AS cost
FROM units, optimal_service_life(weibull_model(shape, scale, base_rate), investment, 0.4,
                                 failure_cost, 0.2, 0, visit_interval, ARRAY[visit_cost],
                                 ARRAY[reduction], decay);
CREATE VIEW discounted_lives AS
SELECT id, annual_cost AS cost
FROM units, optimal_service_life(weibull_model(shape, scale, base_rate), investment, 0.4,
                                 failure_cost, 0.2, 0, visit_interval, ARRAY[visit_cost],
                                 ARRAY[reduction], decay, discount_rate => rate);
SQL

# compare WORK VIEW
compare() {
    local ours theirs
    ours=$(calculate "$(median_times "SELECT sum(cost) FROM $2") * 1000 / $assets")
    theirs=$(/usr/bin/python3 "$(dirname "$0")/planning_scipy.py" "$2" "$ROUNDS")
    report "$1" "$theirs / $ours" "x SciPy" ">=" 50 \
        "$(printf '%.1f against %.0f us an asset' "$ours" "$theirs")"
}

compare optimal_pm_plan plans
compare optimal_service_life lives
compare "optimal_service_life, discounted" discounted_lives

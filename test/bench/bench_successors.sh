#!/usr/bin/env bash
# What counting successors adds to the ranking of a million simulated single lives of different sizes.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

export PGOPTIONS='-c client_min_messages=warning'
sql >/dev/null <<'SQL'
SELECT setseed(0.13);
CREATE UNLOGGED TABLE single_lives AS
SELECT i AS asset_id, i % 5 AS asset_class, date '2025-12-01' - (random() * 15000)::int AS installed_on,
       0.1 * 100 ^ random() AS exposure, 10 AS failure_cost
FROM generate_series(1, 1000000) AS i;
CREATE TABLE no_events (asset_id int, occurred_on date, kind text);
CREATE TABLE followed AS
SELECT i AS asset_class, weibull_model(1.5 + i / 2.0, 40) AS model, false AS repairable, true AS replaced_on_failure
FROM generate_series(0, 4) AS i;
CREATE TABLE unfollowed AS SELECT asset_class, model, repairable, false AS replaced_on_failure FROM followed;
CREATE TABLE renewal AS SELECT 'replace' AS action, 1 AS cost, 1 AS age_reduction;
VACUUM ANALYZE single_lives;
SQL

# ranking CLASSES HORIZON RATE
ranking() {
    echo "SELECT count(action) FROM fleet_ranking('single_lives', 'no_events', '$1', 'renewal', '2026-01-01',
              horizon => $2, strategy => 'economy', discount_rate => $3)"
}

for setting in '1 0' '20 0.05'; do
    read -r horizon rate <<<"$setting"
    read -r with without < <(median_times "$(ranking followed "$horizon" "$rate")" "$(ranking unfollowed "$horizon" "$rate")")
    report "successors, 1M single lives, horizon $horizon, rate $rate" "$with / $without" "x without them" '<=' 2 \
        "$with ms; $without ms"
done

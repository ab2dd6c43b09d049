#!/usr/bin/env bash
# fleet_tests and fleet_effectiveness on 100,000 simulated relays, against a ranking of the same tables.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

export PGOPTIONS='-c client_min_messages=warning'
# Hidden failures rise with age in half of the classes.
sql >/dev/null <<'SQL'
CREATE FUNCTION spread(low float8, high float8) RETURNS float8 RETURN low * (high / low) ^ random();
SELECT setseed(0.14);
CREATE UNLOGGED TABLE alike AS
SELECT i AS asset_id, i % 4 AS asset_class, date '2025-12-01' - (random() * 10000)::int AS installed_on
FROM (SELECT i FROM generate_series(1, 100000) AS i ORDER BY random()) AS shuffled;
CREATE UNLOGGED TABLE overridden AS
SELECT *, spread(1, 8) AS test_hours, spread(4, 72) AS repair_hours, spread(0.05, 2) AS fault_rate,
       spread(0.3, 3) AS test_cost, spread(100, 5000) AS failure_cost, spread(4, 12) AS max_test_years,
       spread(0.5, 2) AS first_test_years, 1 + (random() < 0.3)::int AS channels, spread(0.01, 0.1) AS common_cause_share,
       CASE WHEN random() < 0.5 THEN spread(0.002, 0.05) END AS hidden_failure_rate
FROM alike;
CREATE TABLE relay_classes AS
SELECT DISTINCT asset_class, 6 AS max_test_years, 1 AS first_test_years, 0.3 AS fault_rate, 1 AS test_cost, 500 AS failure_cost
FROM alike;
CREATE UNLOGGED TABLE relay_events AS
SELECT * FROM (
    SELECT asset_id, installed_on + 1700 * n - (random() * 300)::int AS occurred_on,
           CASE WHEN random() < 0.01 * CASE WHEN asset_class < 2 THEN 3 ELSE n END THEN 'test_failed' ELSE 'test' END AS kind
    FROM alike, generate_series(1, (date '2026-01-01' - installed_on) / 1700) AS n
    UNION ALL
    SELECT asset_id, installed_on + 1 + (random() ^ 0.5 * (date '2025-12-31' - installed_on))::int, 'failure'
    FROM alike WHERE random() < ((date '2026-01-01' - installed_on) / 10000.0) ^ 2
) AS records ORDER BY occurred_on;
CREATE UNLOGGED TABLE relay_indicators AS
SELECT asset_id, 'indicator ' || n AS indicator, date '2025-12-31' - n AS measured_on, 1 - random() ^ 4 AS utility
FROM alike, generate_series(1, 4) AS n;
VACUUM ANALYZE alike, overridden, relay_events, relay_indicators;
SQL

# call FUNCTION ASSETS [ARGUMENT]
call() {
    echo "SELECT count(reason) FROM $1('$2', 'relay_events', 'relay_classes', NULL, '2026-01-01'${3:+, $3})"
}

for assets in alike overridden; do
    read -r ranking tests < <(median_times "$(call fleet_ranking $assets)" "$(call fleet_tests $assets 0.01)")
    report "fleet_tests, 100k relays, settings $assets" "$tests / $ranking" "x a ranking" '<=' 2 "$tests ms; $ranking ms"
done
read -r ranking tiers < <(median_times "$(call fleet_ranking alike)" "$(call fleet_effectiveness alike "'relay_indicators'")")
report "fleet_effectiveness, 100k relays, 400k indicators" "$tiers / $ranking" "x a ranking" '<=' 2 "$tiers ms; $ranking ms"

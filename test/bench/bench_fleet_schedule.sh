#!/usr/bin/env bash
# fleet_schedule on 100,000 simulated assets over 10 years, against a ranking of the same fleet.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

export PGOPTIONS='-c client_min_messages=warning'
# Twenty classes that wear out, half of them with an overhaul. Each asset has its own size, failure cost and record.
sql >/dev/null <<'SQL'
SELECT setseed(0.3);
CREATE TABLE classes AS
SELECT 'class ' || i AS asset_class, i % 4 <> 1 AS repairable, 2.2 + i % 5 * 0.4 AS shape, 30.0 + i AS scale,
       round(10 * 1.25 ^ i) AS price, i % 2 = 0 AS overhauled
FROM generate_series(0, 19) AS i;
CREATE TABLE actions AS
SELECT asset_class, 'replace' AS action, price / 2 AS cost, price / 2 AS cost_per_exposure, 1.0 AS age_reduction,
       NULL::int AS min_interval_years, ceil(sqrt(price)) AS crew_days
FROM classes
UNION ALL
SELECT asset_class, 'overhaul', price / 5, 0, 0.4, 10, ceil(sqrt(price) / 2) FROM classes WHERE overhauled;
CREATE UNLOGGED TABLE assets AS
SELECT 'AS-' || lpad(i::text, 7, '0') AS asset_id, asset_class, date '2026-01-01' - 365 - (random() * 16000)::int AS installed_on,
       NULL::date AS retired_on, round((0.5 + random())::numeric, 2) AS exposure, price * (1.5 + 4 * random()) AS failure_cost
FROM generate_series(1, 100000) AS i JOIN classes ON asset_class = 'class ' || i % 20;
CREATE UNLOGGED TABLE events AS
SELECT asset_id, installed_on + ceil(days * random() ^ (1 / shape))::int AS occurred_on, 'failure' AS kind
FROM (SELECT *, round(-ln(1 - random()) * exposure * (days / 365.25 / scale) ^ shape)::int AS failures
      FROM (SELECT *, date '2026-01-01' - installed_on AS days FROM assets) AS aged JOIN classes USING (asset_class)) AS counted,
     generate_series(1, CASE WHEN repairable THEN failures ELSE least(failures, 1) END)
UNION ALL
SELECT asset_id, installed_on + 7300, 'overhaul' FROM assets JOIN classes USING (asset_class)
WHERE overhauled AND installed_on + 7300 < '2026-01-01' AND random() + 0 * exposure < 0.5;
-- A single life that failed stays as history, and a successor keeps the fleet at its size.
WITH failed AS (
    UPDATE assets SET retired_on = occurred_on FROM events, classes
    WHERE events.asset_id = assets.asset_id AND classes.asset_class = assets.asset_class AND NOT repairable RETURNING assets.*)
INSERT INTO assets SELECT asset_id || 'b', asset_class, retired_on, NULL, exposure, failure_cost FROM failed;
VACUUM ANALYZE assets, events;
SQL

fleet="'assets', 'events', 'classes', 'actions', '2026-01-01'"
ranking="SELECT count(reason) FROM fleet_ranking($fleet)"
# Half of what the fleet would use in a mean year with no limits.
read -r money crew < <(sql -F ' ' -c "SELECT round(sum(action_cost) / 20), round(sum(crew_days) / 20) FROM fleet_schedule($fleet, years => 10)")

# measure NAME LIMITS
measure() {
    local schedule="fleet_schedule($fleet, years => 10, $2)" scheduled ranked gap actions
    read -r scheduled ranked < <(median_times "SELECT count(reason) FROM $schedule" "$ranking")
    read -r gap actions < <(sql -F ' ' -c "SELECT 100 * max(whole_life_cost / lower_bound - 1), count(*) FROM $schedule")
    report "$1" "$scheduled / $ranked" "x a ranking" '<=' 10 "$scheduled ms; $ranked ms"
    report "$1" "$gap" "% above its bound" '<=' 0.5 "$gap%; $actions actions"
    report "$1" "$(peak_megabytes "SELECT count(reason) FROM $schedule")" "MB at the peak" '<=' 2048
}

measure "fleet_schedule, 100k assets, 10 years" "budgets => '{$money}'"
measure "fleet_schedule, the same with crew days" "budgets => '{$money}', crew_days => '{$crew}'"

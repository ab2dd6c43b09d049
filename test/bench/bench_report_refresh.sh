#!/usr/bin/env bash
# A refresh of the views on a simulated fleet with five risk factors, against one ranking. ASSETS sets its size.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"
ASSETS=${ASSETS:-1000000}

export PGOPTIONS='-c client_min_messages=warning'
sql -v count="$ASSETS" >/dev/null <<'SQL'
SELECT setseed(0.7);
CREATE UNLOGGED TABLE refreshed_assets AS
SELECT 'AS-' || lpad(i::text, 7, '0') AS asset_id, 'class ' || i % 20 AS asset_class,
       date '2026-01-01' - 365 - (random() * 14000)::int AS installed_on, 0.5 + random() AS exposure,
       'site ' || (random() * :count / 100)::int AS site, 'maker ' || (random() * 7)::int AS maker,
       random() < 0.2 AS coastal, 100 * random() AS loading, 2000 * random() AS altitude
FROM (SELECT i FROM generate_series(1, :count) AS i ORDER BY random()) AS shuffled;
CREATE UNLOGGED TABLE refreshed_events AS
SELECT asset_id, installed_on + 1 + (random() ^ 0.4 * (date '2025-12-31' - installed_on))::int AS occurred_on,
       CASE WHEN random() < 0.7 THEN 'failure' ELSE 'overhaul' END AS kind
FROM (SELECT *, round(-ln(1 - random()) * exposure * (1 + coastal::int) * (0.5 + loading / 100)
                      * ((date '2026-01-01' - installed_on) / 5050.0) ^ 2 * 0.92)::int AS events
      FROM refreshed_assets) AS counted, generate_series(1, events)
ORDER BY 2;
CREATE TABLE refreshed_classes AS
SELECT DISTINCT asset_class, 100 AS failure_cost, 300 AS replacement_cost, 'site, maker, coastal, loading, altitude' AS risk_factors
FROM refreshed_assets;
CREATE TABLE refreshed_actions AS SELECT 'overhaul' AS action, 10 AS cost, 0.3 AS age_reduction;
VACUUM ANALYZE refreshed_assets, refreshed_events;
SQL
fleet="'refreshed_assets', 'refreshed_events', 'refreshed_classes', 'refreshed_actions'"
sql -c "CALL create_fleet_views('plain', $fleet, as_of => '2026-01-01')" \
    -c "CALL create_fleet_views('carrying', $fleet, as_of => '2026-01-01')" \
    -c "CALL configure_fleet_views('carrying', carry => '{site, maker}')" -c 'CREATE SEQUENCE nights'

# Each refresh is for a new date, as a nightly one is.
refresh() {
    echo "CALL refresh_fleet_views('$1', date '2026-01-01' + nextval('nights')::int)"
}
read -r ranking plain carrying changes < <(median_times "SELECT count(reason) FROM fleet_ranking($fleet, '2026-01-01')" \
    "$(refresh plain)" "$(refresh carrying)" 'SELECT count(reason) FROM plain.changes')
report "refresh_fleet_views, $ASSETS assets" "$plain / $ranking" "x a ranking" '<=' 3 "$plain ms; $ranking ms; reading changes $changes ms"
report "the same, carrying two columns" "$carrying / $ranking" "x a ranking" '<=' 3 "$carrying ms"

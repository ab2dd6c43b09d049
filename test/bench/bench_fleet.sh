#!/usr/bin/env bash
# fleet_ranking on a simulated million assets, against a query that joins, counts and sorts them.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

# Text ids and events in order of time, as a real register has them: neither is kind to a cache.
load_fleet() {
    sql -v assets="assets_$1" -v events="events_$1" -v count="$2" >/dev/null <<'SQL'
SELECT setseed(0.7);
CREATE UNLOGGED TABLE :assets AS
SELECT 'AS-' || lpad(i::text, 7, '0') AS asset_id, 'class ' || i % 20 AS asset_class,
       date '2026-01-01' - 365 - (random() * 14000)::int AS installed_on, 0.5 + random() AS exposure,
       'maker ' || floor(8 * random()) AS maker, 'site ' || floor(10000 * random()) AS site,
       (ARRAY['indoor', 'outdoor', 'coastal'])[1 + floor(3 * random())] AS setting, 100 * random() AS load,
       (ARRAY[11, 33, 132, 400])[1 + floor(4 * random())] AS voltage
FROM (SELECT i FROM generate_series(1, :count) AS i ORDER BY random()) AS shuffled;
CREATE UNLOGGED TABLE :events AS
SELECT asset_id, installed_on + 1 + (random() ^ 0.4 * (date '2025-12-31' - installed_on))::int AS occurred_on,
       CASE WHEN random() < 0.7 THEN 'failure' ELSE 'overhaul' END AS kind
FROM (SELECT *, round(-ln(1 - random()) * exposure * ((date '2026-01-01' - installed_on) / 5050.0) ^ 2 * 1.1
                      * (0.65 + right(maker, 1)::int / 10.0) * (0.55 + right(site, 1)::int / 10.0) * (0.75 + load / 200))::int AS events
      FROM :assets) AS counted, generate_series(1, events)
ORDER BY 2;
VACUUM ANALYZE :assets, :events;
SQL
}

ranking() {
    echo "SELECT count(reason) FROM fleet_ranking('assets_$1', 'events_$1', '${2:-classes}', 'actions', '2026-01-01')"
}

export PGOPTIONS='-c client_min_messages=warning'
load_fleet all 1000000
load_fleet tenth 100000
sql -c "CREATE TABLE classes AS SELECT DISTINCT asset_class, 100 AS failure_cost, 300 AS replacement_cost FROM assets_all" \
    -c "CREATE TABLE factors AS SELECT *, 'maker, site, setting, load, voltage' AS risk_factors FROM classes" \
    -c "CREATE TABLE actions AS SELECT 'overhaul' AS action, 10 AS cost, 0.3 AS age_reduction"
# The quickest way to write it that we know: count before joining, and sort by bytes.
join='SELECT asset_id, asset_class, events FROM assets_all
      LEFT JOIN (SELECT asset_id, count(*) AS events FROM events_all GROUP BY 1) AS counted USING (asset_id)
      ORDER BY events DESC, asset_id COLLATE "C" OFFSET 1000000'

read -r all tenth joined < <(median_times "$(ranking all)" "$(ranking tenth)" "$join")
events=$(sql -c 'SELECT count(*) FROM events_all')
report "fleet_ranking, 1M assets" "$all / $joined" "x join, count, sort" '<=' 1.5 "$all ms; $joined ms; $events events"
report "fleet_ranking, 1M assets" "$all / $tenth" "x a tenth of them" '<=' 12 "$tenth ms"
report "fleet_ranking, 1M assets" "$(peak_megabytes "$(ranking all)")" "MB at the peak" '<=' 1024

sql >/dev/null <<'SQL'
CREATE TABLE approved AS
SELECT * FROM factors JOIN fleet_fit('assets_all', 'events_all', 'factors', 'actions', '2026-01-01') USING (asset_class);
CREATE INDEX ON assets_all (asset_id);
CREATE INDEX ON events_all (asset_id);
CREATE VIEW assets_few AS SELECT * FROM assets_all WHERE asset_id BETWEEN 'AS-0500001' AND 'AS-0500100';
CREATE VIEW events_few AS SELECT * FROM events_all WHERE asset_id BETWEEN 'AS-0500001' AND 'AS-0500100';
SQL
read -r all tenth joined few stored < <(median_times "$(ranking all factors)" "$(ranking tenth factors)" "$join" \
    "$(ranking few approved)" "$(ranking all approved)")
need_packages python3-sklearn python3-pandas
boosted=$(python3 "$PROJECT/test/bench/fleet_boosting.py")
work="fleet_ranking, 1M assets, five risk factors"
report "$work" "$all / $joined" "x join, count, sort" '<=' 4 "$all ms; $joined ms"
report "$work" "$all / $tenth" "x a tenth of them" '<=' 12 "$tenth ms"
report "$work" "$(peak_megabytes "$(ranking all factors)")" "MB at the peak" '<=' 1200
report "$work" "$all / $boosted" "x gradient boosting" '<=' 0.2 "$boosted ms"
report "100 assets from a stored fit" "100 * $few / $all" "% of that ranking" '<=' 1 \
    "$few ms; $(sql -c 'SELECT sum(length(fit::text)) >> 20 FROM approved') MB of fits"
report "1M assets from a stored fit" "$stored / $all" "x that ranking" '<=' 1 "$stored ms"
report "fleet_report, 1M assets" \
    "$(sql -c "SELECT octet_length(fleet_report('assets_all', 'events_all', 'classes', 'actions', '2026-01-01', 5, 1e5))") / 1024" \
    "kB" '<=' 250

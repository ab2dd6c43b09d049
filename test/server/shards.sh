#!/usr/bin/env bash
# A coordinator and two shard servers on loopback, joined by postgres_fdw and partitions.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

scratch_begin
# Other users of the machine can reach a TCP port, so it asks for a password.
password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')
printf '%s\n' 'local all all trust' 'host all all 127.0.0.1/32 scram-sha-256' >"$SCRATCH/hba.conf"
chmod a+r "$SCRATCH/hba.conf"

# start_shard NAME: leaves its port in $port. A server that finds the port taken does not start.
start_shard() {
    local attempt
    for attempt in 1 2 3 4 5; do
        port=$((20000 + RANDOM % 10000))
        cluster_start "$1$attempt" "listen_addresses = '127.0.0.1'" "port = $port" \
            "hba_file = '$SCRATCH/hba.conf'" || continue
        sql -p $port -f - <<SQL
ALTER ROLE postgres PASSWORD '$password';
CREATE EXTENSION reliamaint;
CREATE TABLE units (region text, age float8, failed boolean, entry_age float8);
SQL
        return
    done
    return 1
}

declare -A ports
for region in north south; do
    start_shard $region
    ports[$region]=$port
done

cluster_start coordinator "enable_partitionwise_aggregate = on"
sql >/dev/null <<'SQL'
CREATE EXTENSION reliamaint;
CREATE EXTENSION postgres_fdw;
CREATE TABLE units (region text, age float8, failed boolean, entry_age float8) PARTITION BY LIST (region);
SELECT setseed(0.3);
CREATE TABLE single_server AS
SELECT region, ceil(least(life, entry_age + 900)) AS age, life < entry_age + 900 AS failed, entry_age
FROM (SELECT region, entry_age, sqrt(entry_age ^ 2 - 4e6 * ln(1 - random())) AS life
      FROM unnest('{north, south}'::text[]) AS region, generate_series(0, 999, 111) AS entry_age,
           generate_series(1, 1000)) AS lives;
SQL
for region in north south; do
    sql <<SQL
CREATE SERVER $region FOREIGN DATA WRAPPER postgres_fdw
    OPTIONS (host '127.0.0.1', port '${ports[$region]}', dbname 'postgres', extensions 'reliamaint',
             async_capable 'true', batch_size '1000');
CREATE USER MAPPING FOR postgres SERVER $region OPTIONS (password '$password');
CREATE FOREIGN TABLE units_$region PARTITION OF units FOR VALUES IN ('$region')
    SERVER $region OPTIONS (table_name 'units');
SQL
done
sql -c 'INSERT INTO units TABLE single_server' -c 'ANALYZE units'

remote_calls() {
    sql -c "EXPLAIN (VERBOSE, COSTS OFF) $2" | grep -c "Remote SQL: .*$1(age, failed, entry_age).*GROUP BY" || true
}

fits='SELECT region, weibull_fit(age, failed, entry_age) AS fit FROM units GROUP BY region'
check_equal "each shard fits its own region" "$(remote_calls weibull_fit "$fits")" 2
check_equal "and finds the single server's fit" "$(sql -c "
    SELECT count(*) FROM ($fits) AS sharded JOIN (${fits/units/single_server}) AS single USING (region)
    WHERE abs((sharded.fit).shape / (single.fit).shape - 1) < 1e-12
      AND abs((sharded.fit).scale / (single.fit).scale - 1) < 1e-12")" 2

merged='SELECT fit_life(life_sample_merge(sample))
        FROM (SELECT life_sample_agg(age, failed, entry_age) AS sample FROM units GROUP BY region) AS shards'
check_equal "each shard summarises its own rows" "$(remote_calls life_sample_agg "$merged")" 2
check_equal "the shards work at the same time" "$(sql -c "EXPLAIN $merged" | grep -c 'Async Foreign Scan')" 2
single=$(sql -c 'SELECT fit_life(life_sample_agg(age, failed, entry_age)) FROM single_server')
check_contains "the single server has a fit" "$single" "(ok,weibull,"
check_equal "the merged fit equals it to the last digit" "$(sql -c "$merged")" "$single"

# The fleet: each region's register is on its shard, beside a copy of the approved model.
sql -f "$PROJECT/docs/demo/fleet.sql" -f - >/dev/null 2>&1 <<'SQL'
CREATE TABLE approved AS SELECT * FROM classes JOIN fleet_fit('assets', 'events', 'classes', 'actions', '2026-01-01') USING (asset_class);
CREATE TABLE top (region text, asset_id text, risk_cost float8, reason text) PARTITION BY LIST (region);
SQL
on_shard() {
    PGPASSWORD=$password sql -h 127.0.0.1 -p "${ports[$1]}" "${@:2}"
}
declare -A conditions=([north]="asset_id < 'K'" [south]="asset_id >= 'K'")
for region in north south; do
    pg_dump --schema-only -t assets -t events -t approved -t actions | on_shard $region -f - >/dev/null
    for table in "assets WHERE ${conditions[$region]}" "events WHERE ${conditions[$region]}" approved actions; do
        sql -c "COPY (SELECT * FROM $table) TO STDOUT" | on_shard $region -c "COPY ${table%% *} FROM STDIN"
    done
    on_shard $region -c "CREATE VIEW top AS SELECT '$region' AS region, asset_id, risk_cost, reason
        FROM fleet_ranking('assets', 'events', 'approved', 'actions', '2026-01-01') WHERE rank <= 20"
    sql -c "CREATE FOREIGN TABLE top_$region PARTITION OF top FOR VALUES IN ('$region') SERVER $region OPTIONS (table_name 'top')"
done
top='SELECT asset_id, risk_cost, reason FROM top ORDER BY risk_cost DESC, asset_id COLLATE "C" LIMIT 20'
single=$(sql -c "SELECT asset_id, risk_cost, reason FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01')
                 ORDER BY rank LIMIT 20" 2>/dev/null)
check_equal "both shards are in the single server's top 20" "$(cut -c1 <<<"$single" | tr 'A-JK-Z' '[n*10][s*]' | sort -u | xargs)" "n s"
check_equal "the shards' top 20 equals it to the last digit" "$(sql -c "$top")" "$single"
check_equal "and only 20 rows travel from each" \
    "$(sql -c "EXPLAIN (ANALYZE, COSTS OFF, TIMING OFF) $top" | grep -c 'Async Foreign Scan.*rows=20 ')" 2
finish

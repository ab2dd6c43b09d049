#!/usr/bin/env bash
# How often a query reads the register, and what a long call says while it runs.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

scratch_begin
cluster_start calls
sql >/dev/null <<'SQL'
CREATE EXTENSION reliamaint;
CREATE FUNCTION announce() RETURNS boolean LANGUAGE plpgsql STABLE AS $$ BEGIN RAISE WARNING 'scanned'; RETURN true; END $$;
CREATE VIEW a AS SELECT i AS asset_id, 'pump' AS asset_class, date '2000-01-01' + i AS installed_on
FROM generate_series(1, 30) AS i WHERE announce();
CREATE TABLE e AS SELECT i AS asset_id, date '2010-01-01' + 100 * i AS occurred_on, 'failure' AS kind FROM generate_series(1, 30) AS i;
CREATE VIEW slow AS SELECT * FROM e WHERE (SELECT pg_sleep(0.05)) IS NOT NULL;
SQL

scans() {
    sql -c "$1" 2>&1 | grep -c scanned
}
check_equal "the functions in one query share a scan" \
    "$(scans "SELECT count(*) FROM fleet_ranking('a', 'e'), fleet_models('a', 'e'), fleet_forecast('a', 'e')")" 1
check_equal "but not across dates" \
    "$(scans "SELECT count(*) FROM fleet_models('a', 'e') AS now, fleet_models('a', 'e', as_of => '2015-01-01') AS earlier")" 2
check_equal "and the next query sees a change" \
    "$(sql -c "SELECT failures FROM fleet_models('a', 'e'); DELETE FROM e WHERE asset_id = 1; SELECT failures FROM fleet_models('a', 'e')" \
        2>/dev/null | xargs)" "30 29"

notices() {
    PGOPTIONS="$1" sql -c "SELECT FROM fleet_ranking('a', 'slow')" 2>&1 | grep 'reliamaint after' || true
}
check_equal "a call is silent by default" "$(notices '')" ''
check_contains "and names its stage when asked to" "$(notices '-c reliamaint.progress_interval=20ms')" ' s: reading events'
check_equal "but only once it has run that long" "$(notices '-c reliamaint.progress_interval=1h')" ''
finish

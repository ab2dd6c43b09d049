#!/usr/bin/env bash
# The BI views over real connections: a read-only role, concurrent sessions, and pg_cron.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

need_packages "postgresql-$(postgres_major)-cron"
scratch_begin
cluster_start nightly "shared_preload_libraries = 'pg_cron'" "cron.use_background_workers = on"
sql -c 'CREATE EXTENSION pg_cron' -c 'CREATE ROLE planner LOGIN' -c 'CREATE ROLE reader LOGIN' \
    -c 'GRANT CREATE ON DATABASE postgres TO planner' -c 'GRANT CREATE ON SCHEMA public TO planner' \
    -c 'GRANT USAGE ON SCHEMA cron TO planner'
export PGUSER=planner

notices=$(sql -c 'CREATE EXTENSION reliamaint' -f "$PROJECT/test/release/0.1.0/examples/demo/fleet.sql" \
    -c "SELECT count(*) FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01')" \
    -c "CALL create_fleet_views('bi', 'assets', 'events', 'classes', 'actions', as_of => '2024-01-01')" \
    -c 'GRANT USAGE ON SCHEMA bi TO reader' \
    -c 'GRANT SELECT ON bi.ranking, bi.ranking_history, bi.models, bi.plan, bi.forecast, bi.issues,
        bi.curves, bi.issue_summary, bi.validation, bi.settings, bi.refreshes TO reader' 2>&1 >/dev/null)
check_equal "a ranking and a refresh each raise one notice with the count" \
    "$(grep -o '^NOTICE.* [67]\b' <<<"$notices" | wc -l) of $(wc -l <<<"$notices")" "2 of 2"

as_reader() {
    PGOPTIONS='-c default_transaction_read_only=on -c lock_timeout=1s' sql -U reader -c "$1" 2>&1
}
for view in ranking ranking_history models plan forecast issues curves issue_summary validation settings refreshes; do
    check_equal "a read-only role reads $view" "$(as_reader "SELECT DISTINCT as_of FROM bi.$view")" 2024-01-01
done
check_contains "but not the register" "$(as_reader 'TABLE assets')" "permission denied"
check_contains "and cannot refresh" "$(sql -U reader -c "CALL refresh_fleet_views('bi')" 2>&1)" "permission denied"

# wait_until QUERY: polls for up to 90 seconds, for the query to give true.
wait_until() {
    for _ in $(seq 900); do
        [[ $(sql -c "$1") == t ]] && return
        sleep 0.1
    done
    return 1
}

export PGOPTIONS='-c client_min_messages=warning'
coproc FIRST { sql -f -; }
printf '%s\n' "BEGIN; CALL refresh_fleet_views('bi', '2025-01-01');" '\echo refreshed' >&"${FIRST[1]}"
read -r -u "${FIRST[0]}"
check_equal "readers see the old results during a refresh, without waiting" \
    "$(as_reader 'SELECT DISTINCT as_of FROM bi.ranking UNION SELECT as_of FROM bi.forecast')" 2024-01-01
sql -c "CALL refresh_fleet_views('bi', '2025-01-01')" &
second=$!
check "a second refresh waits its turn" wait_until 'SELECT count(*) > 0 FROM pg_locks WHERE NOT granted'
printf 'COMMIT;\n\\q\n' >&"${FIRST[1]}"
wait "$second"
check_equal "and doubles nothing" \
    "$(as_reader 'SELECT as_of, count(*) = max(rank), (SELECT count(*) FROM bi.models) FROM bi.ranking GROUP BY 1')" \
    "2025-01-01|t|5"

# A job on the clock would keep the test waiting for the next minute.
sql -c "SELECT cron.schedule('fleet', '@reboot', \$\$CALL public.refresh_fleet_views('bi', '2026-01-01')\$\$)" >/dev/null
cluster_control restart
check "pg_cron refreshes the views" wait_until "SELECT max(as_of) = '2026-01-01' FROM bi.ranking"
check "and logs its success" wait_until "SELECT bool_or(status = 'succeeded') FROM cron.job_run_details"
finish

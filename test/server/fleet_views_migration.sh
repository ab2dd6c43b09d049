#!/usr/bin/env bash
# A schema of views that 0.1.0 made and refreshed, through the update to format 2.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/cluster.sh
source "$(dirname "$0")/../lib/cluster.sh"

scratch_begin
cluster_start migration
sql -c 'CREATE ROLE planner LOGIN' -c 'CREATE ROLE reader LOGIN' -c 'CREATE ROLE auditor' -c 'CREATE ROLE job LOGIN' \
    -c 'GRANT CREATE ON DATABASE postgres TO planner' -c 'GRANT CREATE ON SCHEMA public TO planner'
export PGUSER=planner
sql -c "CREATE EXTENSION reliamaint VERSION '0.1.0'" -f "$PROJECT/test/release/0.1.0/examples/demo/fleet.sql" -f - >/dev/null <<'SQL'
SET client_min_messages = warning;
CALL create_fleet_views('bi', 'assets', 'events', 'classes', 'actions', horizon => 5, as_of => '2023-01-01');
CALL refresh_fleet_views('bi', '2024-01-01');
CALL create_fleet_views('other', 'assets', 'events', as_of => '2024-01-01');
GRANT USAGE ON SCHEMA bi TO reader, job;
GRANT SELECT ON bi.ranking, bi.ranking_history TO reader;
GRANT ALL ON bi.fleet_settings TO job;
ALTER DEFAULT PRIVILEGES IN SCHEMA other GRANT SELECT ON TABLES TO auditor;
CREATE VIEW bi.top_ten AS SELECT * FROM bi.ranking WHERE rank <= 10;
CREATE VIEW bi.changes AS SELECT 'ours' AS whose;
ALTER EXTENSION reliamaint UPDATE;
SQL
history="SELECT md5(string_agg(h::text, '' ORDER BY as_of, rank)) FROM bi.ranking_history AS h WHERE as_of < '2025-01-01'"
history_before=$(sql -c "$history")
refresh="CALL refresh_fleet_views('bi', '2025-01-01')"

check_contains "the first refresh is already guarded against a failed export" \
    "$(sql -c BEGIN -c 'TRUNCATE events' -c "$refresh" 2>&1)" "usable failures to 0"
check_contains "a role that cannot add the tables is told who can" "$(sql -U job -c "$refresh" 2>&1)" "Refresh as planner"

coproc READER { sql -U reader -f -; }
echo 'BEGIN; SELECT count(*) FROM bi.ranking;' >&"${READER[1]}"
read -r -u "${READER[0]}"
messages=$(sql -U postgres -c "SET lock_timeout = '10s'" -c "$refresh" 2>&1) || true
printf 'COMMIT;\n\\q\n' >&"${READER[1]}"
check_equal "it migrates while a reader has the views open" "$(sql -c 'SELECT format_version, as_of FROM bi.settings')" "2|2025-01-01"
check_equal "the history is as it was, column for column" "$(sql -U reader -c "$history")" "$history_before"
check_equal "with the settings that 0.1.0 knew" "$(sql -c "SELECT version = '0.1.0', horizon FROM bi.refreshes ORDER BY as_of" | xargs)" "t| t|5 f|5"
check_equal "a user's view follows the refresh" "$(sql -c 'SELECT min(as_of), count(*) FROM bi.top_ten')" "2025-01-01|10"
check_equal "what a superuser added belongs to the views' owner" \
    "$(sql -c "SELECT DISTINCT relowner::regrole FROM pg_class WHERE relnamespace = 'bi'::regnamespace")" planner

check_contains "an old reader gains no new view" "$(sql -U reader -c 'TABLE bi.effects' 2>&1)" "permission denied"
check_contains "and the owner is told so" "$messages" "were not granted the new ones: reader"
sql -c "$(sed -n 's/^HINT:  To let them: //p' <<<"$messages")"
check_equal "with a command that works" "$(sql -U reader -c 'SELECT as_of FROM bi.settings')" 2025-01-01
check_contains "roles that default privileges let in are named" \
    "$(sql -c "CALL configure_fleet_views('other')" 2>&1)" "can read the new views in other: auditor"
check_contains "so are those that will see carried columns" \
    "$(sql -c "CALL configure_fleet_views('bi', carry => '{substation}')" 2>&1)" "these roles can read: reader"

check_contains "a name that the user had is reported" "$messages" "bi.changes is your own"
check_equal "and stays the user's" "$(sql -c 'TABLE bi.changes')" ours
sql -c 'ALTER VIEW bi.changes RENAME TO our_changes' -c "CALL configure_fleet_views('bi')" -c "$refresh" 2>/dev/null
check_equal "until it is free" "$(sql -c 'SELECT max(previous_as_of) FROM bi.changes WHERE substation IS NOT NULL')" 2024-01-01

sql -c 'UPDATE bi.fleet_settings SET format_version = 3'
check_contains "a later format is refused" "$(sql -c "$refresh" 2>&1)" "later version"
finish

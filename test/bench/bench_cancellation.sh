#!/usr/bin/env bash
# How long after statement_timeout a long call goes on, at worst, over timeouts that land in each
# of its stages; and whether 100,000 timeouts in the midst of the solvers leave memory behind.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

export PGOPTIONS='-c client_min_messages=warning'
sql -v rows=2000000 -f "$PROJECT/test/lib/long_calls.sql" -f - >/dev/null <<'SQL'
CREATE TABLE delays (call text, timeout int, delay float8);
SELECT format('SET statement_timeout = %s', timeout),
       format('INSERT INTO delays SELECT %1$L, %2$s, stopped_after(%1$L) - %2$s', call, timeout)
FROM long_calls, unnest('{30, 80, 150, 250, 400, 600, 850, 1200, 1700, 2400}'::int[]) AS timeout \gexec
SQL
IFS='|' read -r delay detail < <(sql -c "
    SELECT delay, format('%s stops; worst at %s ms of %s', count(*) OVER (), timeout, substring(call FROM '(?!generate)\m(\w{7,})\('))
    FROM delays WHERE delay IS NOT NULL ORDER BY delay DESC LIMIT 1")
report "stopping after statement_timeout" "$delay" "ms at worst" '<=' 100 "$detail"

sql -f "$PROJECT/test/lib/every_call.sql" \
    -c "CREATE PROCEDURE keep_running(call text) LANGUAGE plpgsql AS 'BEGIN LOOP EXECUTE call; END LOOP; END'" >/dev/null

timeouts() {
    sql -c "SELECT format('CALL keep_running(%L);', call_text(routine, typical))
            FROM generate_series(1, $1 / 50), routines WHERE signature NOT LIKE '%_views(%' LIMIT $1"
    echo "\\! grep RssAnon /proc/\$BACKEND/status"
}
read -r _ before _ _ after _ < <({
    printf '%s\n' 'SELECT pg_backend_pid() AS pid \gset' '\setenv BACKEND :pid' 'SET statement_timeout = 1;'
    timeouts 5000
    timeouts 100000
} | psql -Xq 2>/dev/null | xargs)
report "memory after 100,000 timeouts" "($after - $before) / 1024" "MB more" '<=' 1

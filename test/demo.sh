#!/usr/bin/env bash
# Loads the simulated fleet into a throwaway cluster, then shows it (demo) or opens a prompt (psql).
set -euo pipefail
# shellcheck source=lib/cluster.sh
source "$(dirname "$0")/lib/cluster.sh"
cd "$PROJECT"

start_with_extension demo
sql -f docs/demo/fleet.sql >/dev/null

if [[ $1 == psql ]]; then
    echo "Tables of simulated data: assets, events, classes, actions, indicators. They are gone after \\q."
    echo "The examples in docs/guides run here; for the first guide, type \\cd docs/demo. Or try:"
    echo "SELECT rank, asset_id, reason FROM fleet_ranking('assets', 'events', 'classes', 'actions'," \
        "as_of => '2026-01-01', strategy => 'whole_life') LIMIT 5;"
    # Ctrl-C belongs to psql, where it cancels a query.
    trap : INT
    psql -X
else
    psql -X -q -v ON_ERROR_STOP=1 -P pager=off -f docs/demo/tour.sql
fi

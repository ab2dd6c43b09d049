#!/usr/bin/env bash
# Each release's manual, demo and a call of each of its routines still run on that release's
# database, under today's library. Their results may differ.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/release.sh
source "$(dirname "$0")/../lib/release.sh"
export PGOPTIONS='-c client_min_messages=warning'
shopt -s failglob

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for release in $(list_releases); do
    examples=$PROJECT/test/release/$release/examples
    # The examples read the demo's files from the current folder, and write there.
    cp -r "$examples/demo" "$work/$release"
    cd "$work/$release"
    for state in kept updated restored; do
        # The newest release has nothing to update.
        [[ $state != updated || $release != "$(current_version)" ]] || continue
        load_release "$release" $state
        sql -f fleet.sql >/dev/null
        for example in "$examples"/*.sql tour.sql; do
            new_database example released
            check "$release, $state: ${example##*/}" sql -o /dev/null -f "$example"
        done
    done
done
finish

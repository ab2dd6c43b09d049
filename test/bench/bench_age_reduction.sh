#!/usr/bin/env bash
# age_reduction_fit on 100,000 rows against release 0.1.0, which is built from the git history.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"

release=f7c0581
if ! git -C "$PROJECT" cat-file -e "$release^{commit}" 2>/dev/null; then
    echo "age_reduction_fit against 0.1.0: SKIPPED, because commit $release is not in this copy's history"
    exit
fi

today=$PGHOST/$PGDATABASE
unset STAGE
scratch_begin
BUILD=$SCRATCH/source
mkdir "$BUILD"
git -C "$PROJECT" archive "$release" | tar -x -C "$BUILD"
stage_extension all
cluster_start released "jit = off" "max_parallel_workers_per_gather = 0"
sql -c 'CREATE EXTENSION reliamaint'
released=$PGHOST/$PGDATABASE

# simulate SHAPE REDUCTIONS: Weibull scale 10, watched for 50 years, with the rows in date order.
# The first reduction is the repair's; maintenance of the other kinds comes every 6 years or so.
simulate() {
    cat <<SQL
SELECT setseed(0.4);
CREATE UNLOGGED TABLE events AS
WITH RECURSIVE life (asset, age, acts, kind) AS (
    SELECT asset, 0::float8, 0::float8, '' FROM generate_series(1, 20000) AS asset
    UNION ALL
    SELECT asset, least(age + wait, 50), (acts + wait) * (1 - reductions[next]),
           CASE WHEN age + wait > 50 THEN 'end' WHEN next = 1 THEN 'failure' ELSE 'service ' || next END
    FROM (SELECT *, 10 * ((acts / 10) ^ $1 - ln(1 - random())) ^ (1.0 / $1) - acts AS to_failure,
                 CASE WHEN cardinality(reductions) > 1 THEN 12 * random() END AS to_visit,
                 2 + floor(random() * (cardinality(reductions) - 1))::int AS visit
          FROM life, CAST('$2' AS float8[]) AS reductions WHERE kind <> 'end') AS draws,
         least(to_failure, to_visit) AS wait, coalesce(CASE WHEN to_visit < to_failure THEN visit END, 1) AS next
)
SELECT *, 'CB-' || asset AS tag
FROM (SELECT asset, age, kind FROM life WHERE kind <> '' ORDER BY asset, age LIMIT 100000) AS first
ORDER BY age + asset % 40;
VACUUM (FREEZE, ANALYZE) events;
SQL
}

# against_release WORK SHAPE REDUCTIONS [ID]
against_release() {
    local server times=() heights=()
    local fit="SELECT (age_reduction_fit(${4:-asset}, age, kind)).log_likelihood FROM events"
    for server in "$released" "$today"; do
        PGHOST=${server%/*} PGDATABASE=${server##*/}
        simulate "$2" "$3" | sql -f - >/dev/null
        heights+=("$(sql -c "$fit")")
        times+=("$(median_times "$fit")")
        sql -c 'DROP TABLE events'
    done
    [[ $(calculate "${heights[1]} > ${heights[0]} - 1e-6") == 1 ]]
    report "$1" "${times[1]} / ${times[0]}" "of 0.1.0's time" '<=' 0.1 "${times[1]} ms against ${times[0]} ms"
}

ROUNDS=3
against_release "age_reduction_fit, 100,000 rows of three kinds" 3 '{0.2, 0.4, 0.9}'
against_release "  with text ids" 3 '{0.2, 0.4, 0.9}' tag
against_release "  with failures alone" 2 '{0.3}'
ROUNDS=1 against_release "  with six kinds and little wear" 1.5 '{0, 0.1, 0.3, 0.5, 0.8, 1}'

#!/usr/bin/env bash
# weibull_fit against a plain scan of the same table, R's survreg, and an export to NumPy.
set -euo pipefail
here=$(dirname "$0")
# shellcheck source=../lib/bench.sh
source "$here/../lib/bench.sh"

rows=10000000
# survreg is timed on a tenth, where it is no slower per row.
survreg_rows=$((rows / 10))
scan='sum(age), count(*) FILTER (WHERE failed)'
fit='weibull_fit(age, failed)'

# Simulated: Weibull lives of shape 2.5 and scale 40 years, watched for up to 60. The groups'
# rows are interleaved.
sql <<SQL >/dev/null
SELECT setseed(0.7);
CREATE UNLOGGED TABLE distinct_ages AS
SELECT least(life, watched) AS age, life <= watched AS failed
FROM (SELECT 40 * (-ln(1 - random())) ^ 0.4 AS life, 60 * (1 - random()) AS watched
      FROM generate_series(1, $rows)) AS units;
CREATE UNLOGGED TABLE whole_days AS SELECT ceil(age * 365.25) AS age, failed FROM distinct_ages;
CREATE UNLOGGED TABLE large_groups AS
SELECT (row_number() OVER () % 10000)::int AS class, * FROM distinct_ages LIMIT 5000000;
CREATE UNLOGGED TABLE small_groups AS
SELECT (row_number() OVER () % 1000000)::int AS class, * FROM distinct_ages;
VACUUM (FREEZE, ANALYZE);
CHECKPOINT;
SQL

# against_scan WORK TARGET FROM_CLAUSE: leaves the fit's time in $fit_ms.
against_scan() {
    local times scan_ms
    times=$(median_times "$(unsent "$scan" "$3")" "$(unsent "$fit" "$3")")
    read -r scan_ms fit_ms <<<"$times"
    report "$1" "$fit_ms / $scan_ms" "x the scan" '<=' "$2" "$fit_ms ms against $scan_ms ms"
}

# Computes every result but sends none, so that printing a million rows is not what is timed.
unsent() {
    echo "SELECT $1 FROM $2 OFFSET $rows"
}

against_scan "weibull_fit, 10 million distinct ages" 1.5 distinct_ages
shape=$(sql -c "SELECT ($fit).shape FROM distinct_ages")
numpy=$(/usr/bin/python3 "$here/fit_numpy.py" "$ROUNDS" "$shape")
read -r export_ms newton_ms <<<"$numpy"
report "  against an export to NumPy" "($export_ms + $newton_ms) / $fit_ms" "x faster" '>=' 1 \
    "export $export_ms ms, Newton $newton_ms ms"
tenth="SELECT * FROM distinct_ages LIMIT $survreg_rows"
shape=$(sql -c "SELECT ($fit).shape FROM ($tenth) AS tenth")
survreg_ms=$(sql -c "COPY (SELECT age, failed::int FROM ($tenth) AS tenth) TO STDOUT" |
    Rscript "$here/fit_survreg.R" "$ROUNDS" "$shape")
report "  against survreg, its data in memory" "$survreg_ms / $survreg_rows / ($fit_ms / $rows)" \
    "x faster per row" '>=' 40 "survreg $survreg_ms ms for $survreg_rows rows"
megabytes=$(peak_megabytes "SELECT $fit FROM distinct_ages")
report "  peak memory" "$megabytes * 1048576 / $rows" "bytes a row" '<=' 32
megabytes=$(peak_megabytes "SELECT weibull_fit(age, failed, age / 2, 2) FROM distinct_ages")
report "  peak memory with late entry and weights" "$megabytes * 1048576 / $rows" "bytes a row" '<=' 32

against_scan "weibull_fit, 10 million ages in whole days" 1.2 whole_days
megabytes=$(peak_megabytes "SELECT $fit FROM whole_days")
report "  peak memory" "$megabytes" MB '<=' 16
megabytes=$(peak_megabytes "SELECT $fit FROM whole_days, (VALUES (1), (2), (3), (4)) AS copies")
report "  peak memory for 40 million" "$megabytes" MB '<=' 16

workers='SET max_parallel_workers_per_gather ='
# A ratio of four timings needs more rounds to settle.
times=$(ROUNDS=$((4 * ROUNDS + 3)) median_times "$workers 0" "SELECT $scan FROM whole_days" "SELECT $fit FROM whole_days" \
    "$workers 1" "SELECT $scan FROM whole_days" "SELECT $fit FROM whole_days")
read -r _ scan_alone fit_alone _ scan_helped fit_helped <<<"$times"
report "  speed-up from a parallel worker" "$fit_alone / $fit_helped / ($scan_alone / $scan_helped)" \
    "of the scan's" '>=' 0.85 "$fit_alone to $fit_helped ms; the scan $scan_alone to $scan_helped ms"

against_scan "weibull_fit, 10,000 groups of 500" 1.3 "large_groups GROUP BY class"
against_scan "weibull_fit, 1 million groups of 10" 3 "small_groups GROUP BY class"

# Simulated: lognormal lives with a median of 40 years, whose records begin at up to 40 and last for
# up to 20. The sample is stored first, so that only the fits are timed.
sql <<SQL >/dev/null
CREATE UNLOGGED TABLE late_entrants (sample life_sample);
ALTER TABLE late_entrants ALTER sample SET STORAGE EXTERNAL;
INSERT INTO late_entrants
SELECT life_sample_agg(least(life, entry + watched), life <= entry + watched, entry)
FROM (SELECT *
      FROM (SELECT life_quantile(lognormal_model(0.5, 40), random()) AS life, 40 * random() AS entry,
                   20 * random() AS watched
            FROM generate_series(1, 2000000)) AS units
      WHERE life > entry LIMIT 1000000) AS recorded;
SQL
times=$(median_times "SELECT fit_life(sample) FROM late_entrants" "SELECT fit_life(sample, 'lognormal') FROM late_entrants")
read -r weibull_ms lognormal_ms <<<"$times"
report "lognormal fit, a million rows with late entry" "$lognormal_ms / $weibull_ms" "x the Weibull fit" '<=' 10 \
    "$lognormal_ms ms against $weibull_ms ms"

#!/usr/bin/env bash
# life_regression on a million rows and five numbers, against R's survreg with its data in memory.
set -euo pipefail
here=$(dirname "$0")
# shellcheck source=../lib/bench.sh
source "$here/../lib/bench.sh"

rows=1000000
numbers='ARRAY[a, b, c, d, e]'

# Simulated: Weibull lives of shape 2.5, about 40 years long, watched for up to 60.
sql <<SQL >/dev/null
SELECT setseed(0.7);
CREATE UNLOGGED TABLE units AS
SELECT least(life, watched) AS age, life <= watched AS failed, a, b, c, d, e
FROM (SELECT *, 40 * exp(0.5 * a - 0.8 * b + 0.002 * c - 0.3 * e) * (-ln(1 - random())) ^ 0.4 AS life,
             60 * (1 - random()) AS watched
      FROM (SELECT random() AS a, random() ^ 2 AS b, 100 * random() AS c, random() AS d, round(random()) AS e
            FROM generate_series(1, $rows)) AS factors) AS lives;
VACUUM (FREEZE, ANALYZE);
CHECKPOINT;
SQL

# against_survreg WORK FAMILY TARGET
against_survreg() {
    local fit="life_regression(age, failed, 0, 1, $numbers, '$2')" times scan_ms fit_ms survreg_ms
    times=$(median_times "SELECT count($numbers), sum(age) FROM units" "SELECT $fit FROM units")
    read -r scan_ms fit_ms <<<"$times"
    survreg_ms=$(sql -c 'COPY (SELECT age, failed::int, a, b, c, d, e FROM units) TO STDOUT' |
        Rscript "$here/regression_survreg.R" 3 "$2" "$(sql -c "SELECT ($fit).log_likelihood FROM units")")
    report "$1" "$survreg_ms / $fit_ms" "x faster than survreg" '>=' "$3" \
        "$fit_ms ms, of which the scan is $scan_ms ms; survreg $survreg_ms ms"
}

against_survreg "life_regression, a million rows of five numbers" weibull 15
against_survreg "  lognormal" lognormal 15

for copies in 1 4; do
    megabytes=$(peak_megabytes "SELECT life_regression(age, failed, 0, 1, $numbers)
                                FROM (SELECT *, generate_series(1, $copies) FROM units) AS copied")
    report "  peak memory for $copies million" "$megabytes * 1048576 / $rows / $copies" "bytes a row" '<=' 80
done

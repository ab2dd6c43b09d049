#!/usr/bin/env bash
# optimal_test_interval over a table of simulated relays, against the same model in SciPy.
set -euo pipefail
# shellcheck source=../lib/bench.sh
source "$(dirname "$0")/../lib/bench.sh"
need_packages python3-scipy

relays=10000
scipy_relays=200
arguments="failure_rate, test_duration, repair_time, self_test, fault_rate, common_cause_rate,
    external_fault_rate, hidden_trip_rate, spurious_trip_rate, component_repair_time, reset_time,
    switching_time"

sql >/dev/null <<SQL
CREATE FUNCTION spread(low float8, high float8) RETURNS float8 RETURN low * (high / low) ^ random();
SELECT setseed(0.4);
CREATE TABLE relays AS
SELECT id, spread(0.01, 0.3) / 8760 AS failure_rate, spread(0.5, 8) AS test_duration,
       spread(2, 48) AS repair_time, 0.95 * random() AS self_test,
       spread(0.05, 3) / 8760 AS fault_rate, spread(1e-10, 1e-8) AS common_cause_rate,
       spread(1, 20) / 8760 AS external_fault_rate, spread(0.01, 0.5) / 8760 AS hidden_trip_rate,
       spread(1e-4, 0.01) / 8760 AS spurious_trip_rate, spread(2, 72) AS component_repair_time,
       spread(0.001, 0.01) AS reset_time, spread(0.2, 2) AS switching_time,
       spread(0.003, 0.03) AS target
FROM generate_series(1, $relays) AS id;
VACUUM ANALYZE relays;
SQL

# compare TESTING TARGET LABEL: TARGET is a column, or NULL.
compare() {
    local plans="relays, optimal_test_interval($arguments, '$1', $2) AS plan" ours scipy
    ours=$(median_times "SELECT sum(unavailability), count(longest_interval) FROM $plans")
    ours=$(calculate "1000 * $ours / $relays")
    scipy=$(sql --csv -c "SELECT $arguments, $2, test_interval, unavailability, longest_interval
                          FROM $plans WHERE id <= $scipy_relays" |
        OPENBLAS_NUM_THREADS=1 /usr/bin/python3 "$PROJECT/test/bench/relay_scipy.py" "$1" "$ROUNDS")
    report "optimal_test_interval, $3" "$scipy / $ours" "times SciPy's speed" '>=' 50 \
        "$(printf '%.1f us against %.0f us a relay' "$ours" "$scipy")"
}

for testing in markov periodic; do
    compare $testing NULL $testing
    compare $testing target "$testing, with a target"
done

#!/usr/bin/env bash
# Warnings about input that is valid but looks like a slip. pgTAP cannot see these.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"

said() {
    psql -X -q -A -t -v ON_ERROR_STOP=1 -c "SELECT $1" 2>&1
}

warns() {
    check_contains "$1" "$(said "$2")" "$3"
}

is_quiet() {
    check_equal "$1" "$(said "$2" | grep -E '^(WARNING|NOTICE|ERROR)' || true)" ""
}

steps="'{{0.9, 0.1}, {0, 1}}'"
warns "step probabilities as rates" "markov_transient($steps, '{1, 0}', 10)" "look like step probabilities"
warns "and the number is the same" "markov_transient($steps, '{1, 0}', 10)" "{0.3678794"
warns "rounded ones" "markov_transient('{{0.33, 0.33, 0.33}, {0, 0.5, 0.5}, {0, 0, 0}}', '{1, 0, 0}', 1)" "step probabilities"
warns "percentages" "markov_mean_time('{{90, 10}, {0, 100}}', '{1, 0}', '{2}')" "sum to 100"
is_quiet "their long run is right" "markov_steady_state($steps), markov_transient($steps, '{1, 0}', 'Infinity')"
is_quiet "and so is their mean time, in steps" "markov_mean_time($steps, '{1, 0}', '{2}')"
is_quiet "rates that happen to sum to 1" "markov_transient('{{0, 0.5, 0.5}, {1, 0, 0}, {1, 0, 0}}', '{1, 0, 0}', 1)"

transposed="'{{-0.001, 0.1}, {0.001, -0.1}}'"
warns "a transposed generator" "markov_steady_state($transposed)" "columns sum to 0"
warns "and the number is the same" "markov_steady_state($transposed)" "{0.0099009"
warns "in a transient" "markov_transient($transposed, '{1, 0}', 1)" "transposed"
warns "rounded, with an absorbing state" "markov_mean_time('{{-0.333, 0}, {0.3333, 0}}', '{1, 0}', '{2}')" "transposed"
warns "transposed step probabilities" "markov_steady_state('{{0.9, 0.5}, {0.1, 0.5}}')" "columns sum to 1"
is_quiet "a generator the right way round" "markov_steady_state('{{-0.001, 0.001}, {0.1, -0.1}}')"
is_quiet "one that balances both ways" "markov_steady_state('{{-0.3, 0.1, 0.2}, {0.2, -0.3, 0.1}, {0.1, 0.2, -0.3}}')"
is_quiet "or nearly" "markov_steady_state('{{-1, 1}, {1.001, -1.001}}')"
is_quiet "no moves" "markov_transient('{{0, 0}, {0, 0}}', '{1, 0}', 1), markov_transient('{{1}}', '{1}', 1)"
check_equal "one warning for a thousand rows" \
    "$(said "count(markov_transient($steps, '{1, 0}', i)) FROM generate_series(1, 1000) AS i" | grep -c WARNING)" 1
check_equal "and one more for the next statement" \
    "$(psql -X -c "SELECT markov_steady_state($transposed)" -c "SELECT markov_steady_state($transposed)" 2>&1 | grep -c WARNING)" 2

orders="FROM generate_series(1, 50) AS i, unnest('{CM, PM, cm, end}'::text[]) AS kind"
for aggregate in trend_test mean_cumulative_function; do
    warns "$aggregate lists the kinds seen" "$aggregate(1, i, kind) $orders" "Does 'CM' or 'PM' mean a failure?"
    check_equal "once for all groups" "$(said "$aggregate(1, i, kind) $orders GROUP BY i" | grep -c NOTICE)" 1
    is_quiet "and not beside failures" "$aggregate(1, i, replace(kind, 'CM', 'failure')) $orders"
    warns "a failure after the end" "$aggregate(1, age, kind) FROM (VALUES (1, 'end'), (2, 'failure')) AS v (age, kind)" "Failures outside: 1."
done
warns "an end before the start" "trend_test(1, age, kind) FROM (VALUES (1, 'end'), (2, 'start')) AS v (age, kind)" "before they start: 1."

warns "a curve that ends before the older units enter" "turnbull('v1: 1, 5+ from 2')" "Set from_age to 1 or more"
is_quiet "one that ends with the oldest unit" "turnbull('v1: 1, 2+, (2, 5]')"
finish

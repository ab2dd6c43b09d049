-- Relay testing (docs/protection/relay-testing.md)

CREATE FUNCTION relay_unavailability(
    test_interval float8, failure_rate float8, test_duration float8, repair_time float8,
    self_test float8 DEFAULT 0.9, fault_rate float8 DEFAULT 0, common_cause_rate float8 DEFAULT 0,
    external_fault_rate float8 DEFAULT 0, hidden_trip_rate float8 DEFAULT 0,
    spurious_trip_rate float8 DEFAULT 0, component_repair_time float8 DEFAULT 8,
    reset_time float8 DEFAULT 0.003, switching_time float8 DEFAULT 0.5, testing text DEFAULT 'markov'
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_relay_unavailability'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION relay_unavailability(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, text
) IS
    'The long-run share of time for which a relay cannot protect, at a test interval. Times are in hours, and rates per hour.';

CREATE TYPE relay_states_result AS (state int, name text, probability float8, unavailable bool);
COMMENT ON TYPE relay_states_result IS
    'One state of the relay model, its long-run probability, and whether it counts as unavailable.';

CREATE FUNCTION relay_states(
    test_interval float8, failure_rate float8, test_duration float8, repair_time float8,
    self_test float8 DEFAULT 0.9, fault_rate float8 DEFAULT 0, common_cause_rate float8 DEFAULT 0,
    external_fault_rate float8 DEFAULT 0, hidden_trip_rate float8 DEFAULT 0,
    spurious_trip_rate float8 DEFAULT 0, component_repair_time float8 DEFAULT 8,
    reset_time float8 DEFAULT 0.003, switching_time float8 DEFAULT 0.5, testing text DEFAULT 'markov'
) RETURNS SETOF relay_states_result
    AS 'MODULE_PATHNAME', 'reliamaint_relay_states'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 500 ROWS 9;
COMMENT ON FUNCTION relay_states(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, text
) IS
    'The long-run probability of each of a relay''s nine states, at a test interval. Times are in hours, and rates per hour.';

CREATE TYPE optimal_test_interval_result AS (
    status text, test_interval float8, unavailability float8, longest_interval float8
);
COMMENT ON TYPE optimal_test_interval_result IS
    'A relay''s best test interval, its unavailability there, and the longest interval that meets the target.';

CREATE FUNCTION optimal_test_interval(
    failure_rate float8, test_duration float8, repair_time float8,
    self_test float8 DEFAULT 0.9, fault_rate float8 DEFAULT 0, common_cause_rate float8 DEFAULT 0,
    external_fault_rate float8 DEFAULT 0, hidden_trip_rate float8 DEFAULT 0,
    spurious_trip_rate float8 DEFAULT 0, component_repair_time float8 DEFAULT 8,
    reset_time float8 DEFAULT 0.003, switching_time float8 DEFAULT 0.5, testing text DEFAULT 'markov',
    max_unavailability float8 DEFAULT NULL
) RETURNS optimal_test_interval_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_test_interval'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION optimal_test_interval(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, text, float8
) IS
    'The test interval with the least unavailability, and the longest one that meets max_unavailability. Times are in hours, and rates per hour.';


-- Relays that are due for a test (docs/fleet/relay-tests.md)

CREATE TYPE fleet_test_rates_result AS (
    asset_class text, tests bigint, found_failed bigint, hidden_failure_rate float8,
    lower_bound float8, upper_bound float8, self_test float8, found_share float8, rate_source text,
    tested_years float8, revealed_failure_rate float8, fault_factor float8, model life_model
);
COMMENT ON TYPE fleet_test_rates_result IS
    'What a class''s routine tests found, and the rate of hidden failures that follows.';

CREATE FUNCTION fleet_test_rates(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    confidence float8 DEFAULT 0.9
) RETURNS SETOF fleet_test_rates_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_test_rates'
    LANGUAGE c STABLE COST 1000000 ROWS 10;
COMMENT ON FUNCTION fleet_test_rates(regclass, regclass, regclass, regclass, date, float8) IS
    'Each tested class''s hidden failures a year, with bounds, from its events of kind test and test_failed.';

CREATE TYPE fleet_tests_result AS (
    asset_id text, asset_class text, last_tested_on date, interval_days int, due_on date,
    days_overdue int, limited_by text, unavailability float8, failed_now_probability float8,
    reason text, meets_target boolean, hidden_failure_rate float8, rate_source text
);
COMMENT ON TYPE fleet_tests_result IS
    'A device in service, with the date of its next routine test and what set that date.';

CREATE FUNCTION fleet_tests(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    max_unavailability float8 DEFAULT NULL
) RETURNS SETOF fleet_tests_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_tests'
    LANGUAGE c STABLE COST 1000000 ROWS 10000;
COMMENT ON FUNCTION fleet_tests(regclass, regclass, regclass, regclass, date, float8) IS
    'When each device of a tested class is next due for a test, within its rule and max_unavailability. The earliest comes first.';

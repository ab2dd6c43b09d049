-- Duplicated and voting schemes (docs/protection/redundancy.md)

CREATE FUNCTION redundant_unavailability(
    test_interval float8, failure_rate float8, repair_time float8, channels int DEFAULT 2,
    needed int DEFAULT 1, self_test float8 DEFAULT 0.9, common_cause_share float8 DEFAULT 0
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_redundant_unavailability'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION redundant_unavailability(float8, float8, float8, int, int, float8, float8) IS
    'The long-run share of time for which fewer than the needed channels of a scheme work, when all are tested together on a calendar. Times are in hours, and rates per hour.';

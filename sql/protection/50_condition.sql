-- Condition and energy not supplied (docs/protection/condition.md)

CREATE FUNCTION defect_index(grade text, deductions float8, grade_maximum float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_defect_index'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION defect_index(text, float8, float8) IS
    'A condition assessment as a number from 0 to 4. The grade is normal, attention, abnormal or serious, in English or Chinese.';

CREATE FUNCTION condition_failure_rate(
    defect_index float8, base_rate float8, growth float8
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_condition_failure_rate'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION condition_failure_rate(float8, float8, float8) IS
    'The failure rate that a defect index implies: base_rate * exp(growth * defect_index).';

CREATE FUNCTION forced_unavailability(failure_rate float8, repair_hours float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_forced_unavailability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION forced_unavailability(float8, float8) IS
    'The share of a year of 8760 hours spent under repair. failure_rate is per year.';

CREATE TYPE outage_level_result AS (level int, maintenance_class text);
COMMENT ON TYPE outage_level_result IS
    'An outage''s level from 1 (longest) to 5, and the class of maintenance that it suggests: A, B or C.';

CREATE FUNCTION outage_level(outage_hours float8) RETURNS outage_level_result
    AS 'MODULE_PATHNAME', 'reliamaint_outage_level'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION outage_level(float8) IS
    'The level of an outage of this length, and the class of maintenance that it suggests.';

CREATE FUNCTION state_probability(unavailability float8, all_unavailabilities float8[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_state_probability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION state_probability(float8, float8[]) IS
    'The probability that one unit is down while all the others are up. The array includes the unit itself.';

CREATE FUNCTION eens(load_mw float8, probability float8, outage_hours float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_eens'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION eens(float8, float8, float8) IS
    'The expected energy not supplied, in MWh: load_mw * probability * outage_hours.';


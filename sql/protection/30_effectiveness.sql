-- Effectiveness (docs/protection/effectiveness.md)

CREATE FUNCTION adc_effectiveness(
    failure_rate float8, repair_rate float8, mission_time float8, capability float8,
    initial_availability float8 DEFAULT NULL
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_adc_effectiveness'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 3;
COMMENT ON FUNCTION adc_effectiveness(float8, float8, float8, float8, float8) IS
    'Availability times dependability times capability, for a device that is either up or down. Without initial_availability it starts from its long-run availability, and mission_time has no effect.';

CREATE FUNCTION adc_effectiveness(
    availability float8[], dependability float8[], capability float8[]
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_adc_matrix_effectiveness'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION adc_effectiveness(float8[], float8[], float8[]) IS
    'The product A D C for any number of states: their starting probabilities, the transition matrix over the mission, and the capability in each.';

CREATE FUNCTION adc_task_effectiveness(
    availability float8[], dependability float8[], capability float8[]
) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_adc_task_effectiveness'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION adc_task_effectiveness(float8[], float8[], float8[]) IS
    'The effectiveness at each of several tasks, where capability has a row for each state and a column for each task.';

CREATE TYPE adc_matrices_result AS (availability float8[], dependability float8[]);
COMMENT ON TYPE adc_matrices_result IS
    'The availability vector and dependability matrix of a two-state device, up state first.';

CREATE FUNCTION adc_matrices(
    failure_rate float8, repair_rate float8, mission_time float8
) RETURNS adc_matrices_result
    AS 'MODULE_PATHNAME', 'reliamaint_adc_matrices'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION adc_matrices(float8, float8, float8) IS
    'The long-run availability of a device that is either up or down, and its transition matrix over a mission.';

CREATE TYPE sensitivity_result AS (parameter text, derivative float8, elasticity float8);
COMMENT ON TYPE sensitivity_result IS
    'A result''s derivative by one argument, and its elasticity: the per cent that it changes for one per cent more of that argument.';

CREATE FUNCTION adc_sensitivity(
    failure_rate float8, repair_rate float8, mission_time float8, capability float8,
    initial_availability float8 DEFAULT NULL
) RETURNS SETOF sensitivity_result
    AS 'MODULE_PATHNAME', 'reliamaint_adc_sensitivity'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100 ROWS 5;
COMMENT ON FUNCTION adc_sensitivity(float8, float8, float8, float8, float8) IS
    'The exact derivative and elasticity of adc_effectiveness by each argument.';

CREATE FUNCTION work_capability_add(state float8[], utility float8, weight float8) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_work_capability_add'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION work_capability_add(float8[], float8, float8) IS
    'Internal: adds a row to work_capability.';

CREATE FUNCTION work_capability_combine(state float8[], other float8[]) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_work_capability_combine'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION work_capability_combine(float8[], float8[]) IS
    'Internal: merges two partial states of work_capability.';

CREATE FUNCTION work_capability_final(state float8[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_work_capability_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION work_capability_final(float8[]) IS
    'Internal: the result of work_capability.';

CREATE AGGREGATE work_capability(utility float8, weight float8) (
    SFUNC = work_capability_add, STYPE = float8[], SSPACE = 48, INITCOND = '{0, 0, 0}',
    COMBINEFUNC = work_capability_combine, FINALFUNC = work_capability_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE work_capability(float8, float8) IS
    'The weighted mean of a device''s indicator utilities, each from 0 to 1. The weights need not sum to 1.';

CREATE FUNCTION benefit_index(scores float8[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_benefit_index'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION benefit_index(float8[]) IS
    'A substation''s benefit index out of 100, from its indicators'' scores out of 10.';

CREATE FUNCTION benefit_capability(
    benefit_index float8, secondary_share float8, offset_index float8 DEFAULT 15
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_benefit_capability'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2;
COMMENT ON FUNCTION benefit_capability(float8, float8, float8) IS
    'The capability that a substation''s benefit lends its secondary devices: exp((benefit_index * secondary_share - offset_index) / 20).';

CREATE FUNCTION overall_capability(work float8, benefit float8, work_weight float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_overall_capability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION overall_capability(float8, float8, float8) IS
    'The work and benefit capabilities, mixed with work_weight on the first.';

CREATE TYPE ahp_weights_result AS (weights float8[], consistency_ratio float8, consistent bool);
COMMENT ON TYPE ahp_weights_result IS
    'Weights that sum to 1, Saaty''s consistency ratio, and whether it is under 0.1.';

CREATE FUNCTION ahp_weights(comparisons float8[]) RETURNS ahp_weights_result
    AS 'MODULE_PATHNAME', 'reliamaint_ahp_weights'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ahp_weights(float8[]) IS
    'Weights by the analytic hierarchy process, where comparisons[i][j] says how many times more criterion i matters than criterion j.';


-- Replacement age (docs/economics/replacement-age.md)

CREATE TYPE optimal_replacement_age_result AS (
    status text, replacement_age float8, cost_rate float8, run_to_failure_cost_rate float8
);
COMMENT ON TYPE optimal_replacement_age_result IS
    'The cheapest replacement age and its cost per unit of time, beside the cost of replacing only at failure.';

CREATE FUNCTION optimal_replacement_age(model life_model, replacement_cost float8, failure_cost float8,
                                        discount_rate float8 DEFAULT 0) RETURNS optimal_replacement_age_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_replacement_age'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION optimal_replacement_age(life_model, float8, float8, float8) IS
    'The cheapest age at which to replace a unit that is otherwise replaced when it fails.';

CREATE FUNCTION replacement_cost_rate(model life_model, replacement_age float8, replacement_cost float8,
                                      failure_cost float8, discount_rate float8 DEFAULT 0) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_replacement_cost_rate'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION replacement_cost_rate(life_model, float8, float8, float8, float8) IS
    'The long-run cost per unit of time of replacing a unit at that age, or at failure if that comes first.';


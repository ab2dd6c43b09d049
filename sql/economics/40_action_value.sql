-- The value of an action (docs/fleet/decisions.md)

CREATE TYPE evaluate_action_result AS (
    hazard_before float8, hazard_after float8, failures_avoided float8, risk_reduction float8,
    eens_reduction float8, lcc_change float8, cost_per_mwh float8
);
COMMENT ON TYPE evaluate_action_result IS
    'What an action would avoid and save over a horizon.';

CREATE FUNCTION evaluate_action(
    model life_model, age float8, age_reduction float8, cost float8, failure_cost float8,
    energy_per_failure float8 DEFAULT NULL, horizon float8 DEFAULT 1,
    discount_rate float8 DEFAULT 0, repairable boolean DEFAULT true
) RETURNS evaluate_action_result
    AS 'MODULE_PATHNAME', 'reliamaint_evaluate_action'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50;
COMMENT ON FUNCTION evaluate_action(
    life_model, float8, float8, float8, float8, float8, float8, float8, boolean
) IS 'The failures, cost and unsupplied energy avoided over the horizon by an action that takes a share of the equivalent age away.';


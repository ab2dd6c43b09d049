-- Preventive maintenance (docs/economics/preventive-maintenance.md)

CREATE TYPE optimal_pm_plan_result AS (
    status text, cycles int, pm_interval float8, replacement_age float8, cost_rate float8,
    reliability float8, expected_failures float8
);
COMMENT ON TYPE optimal_pm_plan_result IS
    'How often to maintain and after how many cycles to replace, with the cost per unit of time, the last cycle''s reliability and the failures in one life.';

CREATE FUNCTION optimal_pm_plan(model life_model, replacement_cost float8, pm_cost float8, failure_cost float8,
                                hazard_growth float8 DEFAULT 1, min_reliability float8 DEFAULT 0,
                                repair_time float8 DEFAULT 0, max_cycles int DEFAULT 100) RETURNS optimal_pm_plan_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_pm_plan'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION optimal_pm_plan(life_model, float8, float8, float8, float8, float8, float8, int) IS
    'The maintenance interval and number of cycles with the lowest cost rate, such that every cycle meets min_reliability.';

CREATE FUNCTION pm_cost_rate(model life_model, cycles int, pm_interval float8, replacement_cost float8,
                             pm_cost float8, failure_cost float8, hazard_growth float8 DEFAULT 1,
                             repair_time float8 DEFAULT 0) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_pm_cost_rate'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION pm_cost_rate(life_model, int, float8, float8, float8, float8, float8, float8) IS
    'The long-run cost per unit of time of maintaining at that interval and replacing after that many cycles.';


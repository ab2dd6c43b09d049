-- Life-cycle cost and service life (docs/economics/service-life.md)

CREATE TYPE lcc_breakdown_result AS (
    investment float8, operation float8, maintenance float8, failure float8, disposal float8,
    total float8, annual_cost float8, expected_failures float8
);
COMMENT ON TYPE lcc_breakdown_result IS
    'The present value of each part of an asset''s cost, their total, the equivalent annual cost, and the number of failures.';

CREATE TYPE optimal_service_life_result AS (
    status text, service_life float8, annual_cost float8, equivalent_age float8, hazard float8
);
COMMENT ON TYPE optimal_service_life_result IS
    'The cheapest service life and its annual cost, with the equivalent age and hazard at retirement.';

CREATE FUNCTION lcc_annual_cost(
        model life_model, service_life float8, investment float8, operating_cost float8, failure_cost float8,
        disposal_cost float8 DEFAULT 0, commissioning_cost float8 DEFAULT 0,
        maintenance_interval float8 DEFAULT NULL, maintenance_costs float8[] DEFAULT NULL,
        age_reductions float8[] DEFAULT NULL, decay float8 DEFAULT 0, memory text DEFAULT 'interval',
        discount_rate float8 DEFAULT 0) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_lcc_annual_cost'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lcc_annual_cost(
    life_model, float8, float8, float8, float8, float8, float8, float8, float8[], float8[], float8, text, float8
) IS
    'The life-cycle cost of keeping a repairable asset for that service life, spread evenly over it.';

CREATE FUNCTION lcc_breakdown(
        model life_model, service_life float8, investment float8, operating_cost float8, failure_cost float8,
        disposal_cost float8 DEFAULT 0, commissioning_cost float8 DEFAULT 0,
        maintenance_interval float8 DEFAULT NULL, maintenance_costs float8[] DEFAULT NULL,
        age_reductions float8[] DEFAULT NULL, decay float8 DEFAULT 0, memory text DEFAULT 'interval',
        discount_rate float8 DEFAULT 0) RETURNS lcc_breakdown_result
    AS 'MODULE_PATHNAME', 'reliamaint_lcc_breakdown'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lcc_breakdown(
    life_model, float8, float8, float8, float8, float8, float8, float8, float8[], float8[], float8, text, float8
) IS
    'The life-cycle cost split into investment, operation, maintenance, failure and disposal.';

CREATE FUNCTION optimal_service_life(
        model life_model, investment float8, operating_cost float8, failure_cost float8,
        disposal_cost float8 DEFAULT 0, commissioning_cost float8 DEFAULT 0,
        maintenance_interval float8 DEFAULT NULL, maintenance_costs float8[] DEFAULT NULL,
        age_reductions float8[] DEFAULT NULL, decay float8 DEFAULT 0, memory text DEFAULT 'interval',
        discount_rate float8 DEFAULT 0, max_hazard float8 DEFAULT NULL, max_life float8 DEFAULT NULL)
    RETURNS optimal_service_life_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_service_life'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 500;
COMMENT ON FUNCTION optimal_service_life(
    life_model, float8, float8, float8, float8, float8, float8, float8[], float8[], float8, text, float8, float8, float8
) IS
    'The service life of a repairable asset with the lowest annual cost, within any limits on its hazard and its life.';

CREATE FUNCTION capital_recovery_factor(discount_rate float8, years float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_capital_recovery_factor'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION capital_recovery_factor(float8, float8) IS
    'The payment at the end of each year that repays an investment of 1 over that many years.';


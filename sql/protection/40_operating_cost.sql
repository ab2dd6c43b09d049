-- Operating cost (docs/protection/operating-cost.md)

CREATE FUNCTION om_annual_cost(
    routine_cost float8, penalty_factor float8, repair_cost float8, repair_rate float8,
    outage_price float8, outage_power float8, outage_hours float8, device_power float8,
    energy_price float8, years float8, inflation_rate float8 DEFAULT 0,
    discount_rate float8 DEFAULT 0
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_om_annual_cost'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION om_annual_cost(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
    'A secondary device''s mean yearly cost of routine work, repairs, outages and energy. repair_rate is per hour.';

CREATE FUNCTION om_life_cost(
    routine_costs float8[], penalty_factor float8, repair_cost float8, repair_rate float8,
    outage_price float8, outage_power float8, outage_hours float8, device_power float8,
    energy_price float8, inflation_rate float8 DEFAULT 0, discount_rate float8 DEFAULT 0
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_om_life_cost'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 20;
COMMENT ON FUNCTION om_life_cost(
    float8[], float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
    'A secondary device''s operating cost over its life, which has one year for each element of routine_costs. repair_rate is per hour.';

CREATE FUNCTION om_cost_sensitivity(
    routine_cost float8, penalty_factor float8, repair_cost float8, repair_rate float8,
    outage_price float8, outage_power float8, outage_hours float8, device_power float8,
    energy_price float8, years float8, inflation_rate float8 DEFAULT 0,
    discount_rate float8 DEFAULT 0
) RETURNS SETOF sensitivity_result
    AS 'MODULE_PATHNAME', 'reliamaint_om_cost_sensitivity'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 200 ROWS 12;
COMMENT ON FUNCTION om_cost_sensitivity(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
    'The exact derivative and elasticity of om_annual_cost by each argument.';

CREATE TYPE om_policy_result AS (tier int, action text, patrol text, advice text);
COMMENT ON TYPE om_policy_result IS
    'A device''s tier from 1 (sound) to 3 (poor), with its maintenance action and patrols.';

CREATE FUNCTION om_policy(
    effectiveness float8, upper_threshold float8, lower_threshold float8,
    life_cost float8 DEFAULT NULL, life_cost_limit float8 DEFAULT NULL,
    maintenance_cost float8 DEFAULT NULL, maintenance_cost_limit float8 DEFAULT NULL
) RETURNS om_policy_result
    AS 'MODULE_PATHNAME', 'reliamaint_om_policy'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION om_policy(float8, float8, float8, float8, float8, float8, float8) IS
    'How closely to watch a device and whether to maintain or replace it, from its effectiveness and costs.';


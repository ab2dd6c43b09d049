-- Whole-life decisions (docs/fleet/whole-life.md)

CREATE TYPE fleet_whole_life_result AS (
    asset_id text, asset_class text, action text, best_year integer, planned_on date,
    action_cost float8, cost_of_delay float8, whole_life_cost float8, reason text
);
COMMENT ON TYPE fleet_whole_life_result IS
    'An asset''s best next action, its year, and the present cost of the asset''s whole future.';

CREATE FUNCTION fleet_whole_life(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    discount_rate float8 DEFAULT 0.05
) RETURNS SETOF fleet_whole_life_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_whole_life'
    LANGUAGE c STABLE COST 1000000 ROWS 10000;
COMMENT ON FUNCTION fleet_whole_life(regclass, regclass, regclass, regclass, date, float8) IS
    'For each asset in service, the best next action and its year when money is no limit, and what a year''s delay costs if it is due now.';

CREATE TYPE fleet_schedule_result AS (
    year integer, planned_on date, asset_id text, asset_class text, action text, action_cost float8,
    crew_days float8, best_year integer, cost_of_delay float8, reason text, whole_life_cost float8,
    lower_bound float8, optimal boolean, committed boolean
);
COMMENT ON TYPE fleet_schedule_result IS
    'One piece of work, with the whole-life cost of its schedule and a bound on the least possible.';

CREATE FUNCTION fleet_schedule(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    budgets float8[] DEFAULT NULL, years integer DEFAULT 5, discount_rate float8 DEFAULT 0.05,
    crew_days float8[] DEFAULT NULL
) RETURNS SETOF fleet_schedule_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_schedule'
    LANGUAGE c STABLE COST 1000000 ROWS 1000;
COMMENT ON FUNCTION fleet_schedule(regclass, regclass, regclass, regclass, date, float8[], integer, float8, float8[]) IS
    'Which asset gets which action in which year, for the least whole-life cost within each year''s money and crew days. The last entry of a limit repeats.';

CREATE TYPE fleet_outlook_result AS (
    year integer, asset_class text, actions bigint, spend float8, backlog float8,
    expected_failures float8, lower_bound float8, upper_bound float8, failure_cost float8,
    eens_mwh float8, mean_age float8, crew_days float8
);
COMMENT ON TYPE fleet_outlook_result IS
    'One year of a class under a schedule. A NULL class is the whole fleet.';

CREATE FUNCTION fleet_outlook(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    budgets float8[] DEFAULT NULL, years integer DEFAULT 10, discount_rate float8 DEFAULT 0.05,
    crew_days float8[] DEFAULT NULL, confidence float8 DEFAULT 0.9
) RETURNS SETOF fleet_outlook_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_outlook'
    LANGUAGE c STABLE COST 1000000 ROWS 60;
COMMENT ON FUNCTION fleet_outlook(regclass, regclass, regclass, regclass, date, float8[], integer, float8, float8[], float8) IS
    'Spend, backlog, failures with bounds, their cost and energy, and mean age in each year under the best schedule for those limits, successors included.';

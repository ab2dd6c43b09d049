-- The fleet (docs/fleet/ranking.md)
-- These functions run the user's views, which may not be safe in a parallel worker.

CREATE TYPE fleet_ranking_result AS (
    rank bigint, asset_id text, asset_class text, age float8, equivalent_age float8,
    past_failures bigint, hazard float8, failure_probability float8, expected_failures float8,
    risk_cost float8, eens_mwh float8, years_to_economic_life float8, action text,
    action_cost float8, risk_reduction float8, eens_reduction float8, lcc_change float8,
    cost_per_mwh float8, model_source text, reason text
);
COMMENT ON TYPE fleet_ranking_result IS
    'An asset in service, with its rank, risk and recommended action.';

CREATE FUNCTION fleet_ranking(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 1, strategy text DEFAULT 'risk', discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_ranking_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_ranking'
    LANGUAGE c STABLE COST 1000000 ROWS 10000;
COMMENT ON FUNCTION fleet_ranking(regclass, regclass, regclass, regclass, date, float8, text, float8) IS
    'Ranks the assets in service by risk, or by their best action under the strategy whole_life, reliability, economy or cost_effectiveness.';

CREATE TYPE fleet_models_result AS (
    asset_class text, model_source text, status text, assets bigint, failures bigint,
    shape float8, scale float8, shape_lower float8, shape_upper float8, scale_lower float8,
    scale_upper float8, heterogeneity float8, economic_life float8, model life_model,
    heterogeneity_lower float8, heterogeneity_upper float8, in_service bigint,
    repairable boolean
);
COMMENT ON TYPE fleet_models_result IS
    'The life model of a class of assets, with its bounds and evidence.';

CREATE FUNCTION fleet_models(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    confidence float8 DEFAULT 0.95, discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_models_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_models'
    LANGUAGE c STABLE COST 1000000 ROWS 10;
COMMENT ON FUNCTION fleet_models(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'The model behind the ranking for each class: given, fitted to its history, or pooled with the fleet.';

CREATE TYPE fleet_actions_result AS (
    asset_class text, action text, action_cost float8, source text, age_reduction float8,
    lower_bound float8, upper_bound float8, memory text, decay float8, cost_per_exposure float8
);
COMMENT ON TYPE fleet_actions_result IS
    'An action as it applies to a class of assets.';

CREATE FUNCTION fleet_actions(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    confidence float8 DEFAULT 0.95
) RETURNS SETOF fleet_actions_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_actions'
    LANGUAGE c STABLE COST 1000000 ROWS 30;
COMMENT ON FUNCTION fleet_actions(regclass, regclass, regclass, regclass, date, float8) IS
    'The age reduction used for each class and action, with bounds where it was estimated from the history.';

CREATE TYPE fleet_curves_result AS (
    asset_class text, age float8, hazard float8, reliability float8, observed_rate float8,
    failures bigint, exposure_years float8, annual_cost float8
);
COMMENT ON TYPE fleet_curves_result IS
    'A band of equivalent age, by its midpoint: the model there, and what was observed.';

CREATE FUNCTION fleet_curves(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    points integer DEFAULT 40, discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_curves_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_curves'
    LANGUAGE c STABLE COST 1000000 ROWS 400;
COMMENT ON FUNCTION fleet_curves(regclass, regclass, regclass, regclass, date, integer, float8) IS
    'Points for plotting each class: the model against the observed failure rate, and the annual cost against service life.';

CREATE TYPE fleet_issues_result AS (
    relation text, asset_id text, problem text, detail text, treatment text
);
COMMENT ON TYPE fleet_issues_result IS
    'A problem in the data, and what was done about it.';

CREATE FUNCTION fleet_issues(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date
) RETURNS SETOF fleet_issues_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_issues'
    LANGUAGE c STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION fleet_issues(regclass, regclass, regclass, regclass, date) IS
    'Lists every row that the fleet functions leave out or mend.';

CREATE TYPE fleet_backtest_result AS (
    method text, top_share float8, failures_caught bigint, predicted_failures float8,
    actual_failures bigint, caught_share float8
);
COMMENT ON TYPE fleet_backtest_result IS
    'How many later failures fell on the top of one ranking.';

CREATE FUNCTION fleet_backtest(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 5, top_share float8 DEFAULT 0.1
) RETURNS SETOF fleet_backtest_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_backtest'
    LANGUAGE c STABLE COST 1000000 ROWS 3;
COMMENT ON FUNCTION fleet_backtest(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'Ranks as of a past date and counts the later failures in the top share of the list, for the model and for two plain rules.';

CREATE TYPE fleet_options_result AS (
    asset_id text, asset_class text, action text, action_cost float8, hazard_before float8,
    hazard_after float8, failures_avoided float8, risk_reduction float8, eens_reduction float8,
    lcc_change float8, cost_per_mwh float8
);
COMMENT ON TYPE fleet_options_result IS
    'One action on one asset, and its value.';

CREATE FUNCTION fleet_options(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 1, discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_options_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_options'
    LANGUAGE c STABLE COST 1000000 ROWS 30000;
COMMENT ON FUNCTION fleet_options(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'The value of every action on every asset in service.';

CREATE TYPE fleet_plan_result AS (
    asset_id text, asset_class text, action text, action_cost float8, hazard_before float8,
    hazard_after float8, failures_avoided float8, risk_reduction float8, eens_reduction float8,
    lcc_change float8, cost_per_mwh float8, benefit float8, total_cost float8,
    total_benefit float8, upper_bound float8, optimal boolean
);
COMMENT ON TYPE fleet_plan_result IS
    'A funded action, with the totals of its plan and a bound on the best possible total benefit.';

CREATE FUNCTION fleet_plan(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    budget float8 DEFAULT NULL, horizon float8 DEFAULT 1, objective text DEFAULT 'net_benefit',
    discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_plan_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_plan'
    LANGUAGE c STABLE COST 1000000 ROWS 1000;
COMMENT ON FUNCTION fleet_plan(regclass, regclass, regclass, regclass, date, float8, float8, text, float8) IS
    'At most one action for each asset, within the budget, for the greatest net_benefit, risk reduction or eens reduction.';

CREATE TYPE fleet_forecast_result AS (
    asset_class text, year integer, expected_failures float8, lower_bound float8,
    upper_bound float8, expected_cost float8
);
COMMENT ON TYPE fleet_forecast_result IS
    'The failures of a class in one year after as_of, counted from 1.';

CREATE FUNCTION fleet_forecast(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    years integer DEFAULT 10, confidence float8 DEFAULT 0.9
) RETURNS SETOF fleet_forecast_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_forecast'
    LANGUAGE c STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION fleet_forecast(regclass, regclass, regclass, regclass, date, integer, float8) IS
    'Failures and their cost by class and year if nothing is done, with prediction intervals.';


SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA sample_views;
CREATE EXTENSION IF NOT EXISTS reliamaint WITH SCHEMA public;
COMMENT ON EXTENSION reliamaint IS 'Reliability analysis and maintenance decisions on your own asset tables';
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.samples (
    id integer,
    sample public.life_sample
);
CREATE MATERIALIZED VIEW public.fitted AS
 SELECT samples.id,
    round((public.mean_life((public.fit_life(samples.sample, 'exponential'::text))::public.life_model))::numeric, 9) AS mean
   FROM public.samples
  WITH NO DATA;
CREATE TABLE public.sample_assets (
    asset_id integer,
    asset_class text,
    installed_on date,
    failure_cost integer,
    load_mw integer,
    outage_hours integer
);
CREATE TABLE public.sample_events (
    asset_id integer,
    occurred_on date,
    kind text
);
CREATE VIEW public.live AS
 SELECT fleet_ranking.rank,
    fleet_ranking.asset_id
   FROM public.fleet_ranking('public.sample_assets'::regclass, 'public.sample_events'::regclass, as_of => '2020-01-01'::date) fleet_ranking(rank, asset_id, asset_class, age, equivalent_age, past_failures, hazard, failure_probability, expected_failures, risk_cost, eens_mwh, years_to_economic_life, action, action_cost, risk_reduction, eens_reduction, lcc_change, cost_per_mwh, model_source, reason);
CREATE TABLE public.models (
    id integer,
    model public.life_model
);
CREATE TABLE public.one_adc_matrices_result (
    r public.adc_matrices_result
);
CREATE TABLE public.one_age_reduction_fit_result (
    r public.age_reduction_fit_result
);
CREATE TABLE public.one_ahp_weights_result (
    r public.ahp_weights_result
);
CREATE TABLE public.one_bathtub_fit_result (
    r public.bathtub_fit_result
);
CREATE TABLE public.one_bounds_result (
    r public.bounds_result
);
CREATE TABLE public.one_evaluate_action_result (
    r public.evaluate_action_result
);
CREATE TABLE public.one_fleet_actions_result (
    r public.fleet_actions_result
);
CREATE TABLE public.one_fleet_backtest_result (
    r public.fleet_backtest_result
);
CREATE TABLE public.one_fleet_curves_result (
    r public.fleet_curves_result
);
CREATE TABLE public.one_fleet_forecast_result (
    r public.fleet_forecast_result
);
CREATE TABLE public.one_fleet_issues_result (
    r public.fleet_issues_result
);
CREATE TABLE public.one_fleet_models_result (
    r public.fleet_models_result
);
CREATE TABLE public.one_fleet_options_result (
    r public.fleet_options_result
);
CREATE TABLE public.one_fleet_plan_result (
    r public.fleet_plan_result
);
CREATE TABLE public.one_fleet_ranking_result (
    r public.fleet_ranking_result
);
CREATE TABLE public.one_gompertz_rate_fit_result (
    r public.gompertz_rate_fit_result
);
CREATE TABLE public.one_kaplan_meier_result (
    r public.kaplan_meier_result
);
CREATE TABLE public.one_lcc_breakdown_result (
    r public.lcc_breakdown_result
);
CREATE TABLE public.one_life_fit (
    r public.life_fit
);
CREATE TABLE public.one_om_policy_result (
    r public.om_policy_result
);
CREATE TABLE public.one_optimal_pm_plan_result (
    r public.optimal_pm_plan_result
);
CREATE TABLE public.one_optimal_replacement_age_result (
    r public.optimal_replacement_age_result
);
CREATE TABLE public.one_optimal_service_life_result (
    r public.optimal_service_life_result
);
CREATE TABLE public.one_optimal_test_interval_result (
    r public.optimal_test_interval_result
);
CREATE TABLE public.one_outage_level_result (
    r public.outage_level_result
);
CREATE TABLE public.one_plotting_positions_result (
    r public.plotting_positions_result
);
CREATE TABLE public.one_relay_states_result (
    r public.relay_states_result
);
CREATE TABLE public.one_sensitivity_result (
    r public.sensitivity_result
);
CREATE TABLE public.sample_actions (
    action text,
    cost integer,
    age_reduction numeric
);
CREATE TABLE public.sample_classes (
    asset_class text,
    replacement_cost integer
);
CREATE TABLE sample_views.stored_curves (
    as_of date NOT NULL,
    asset_class text,
    age double precision,
    hazard double precision,
    reliability double precision,
    observed_rate double precision,
    failures bigint,
    exposure_years double precision,
    annual_cost double precision
);
ALTER TABLE ONLY sample_views.stored_curves REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_curves IS 'The rows behind the view curves.';
CREATE VIEW sample_views.curves AS
 SELECT stored_curves.as_of,
    stored_curves.asset_class,
    stored_curves.age,
    stored_curves.hazard,
    stored_curves.reliability,
    stored_curves.observed_rate,
    stored_curves.failures,
    stored_curves.exposure_years,
    stored_curves.annual_cost
   FROM sample_views.stored_curves;
COMMENT ON VIEW sample_views.curves IS 'Each model against its records, and annual cost against service life.';
COMMENT ON COLUMN sample_views.curves.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.curves.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.curves.age IS 'Midpoint of a band of equivalent age, in years.';
COMMENT ON COLUMN sample_views.curves.hazard IS 'Failures a year by the model, for an exposure of 1.';
COMMENT ON COLUMN sample_views.curves.reliability IS 'Probability by the model of reaching this age without a failure.';
COMMENT ON COLUMN sample_views.curves.observed_rate IS 'Failures in the band over its exposure years.';
COMMENT ON COLUMN sample_views.curves.failures IS 'Failures on record in the band.';
COMMENT ON COLUMN sample_views.curves.exposure_years IS 'Years on record in the band, times exposure.';
COMMENT ON COLUMN sample_views.curves.annual_cost IS 'Annual cost of an asset that is replaced at this age.';
CREATE TABLE sample_views.fleet_settings (
    format_version integer NOT NULL,
    assets text,
    events text,
    classes text,
    actions text,
    horizon double precision,
    budget double precision,
    strategy text,
    objective text,
    discount_rate double precision,
    years integer,
    as_of date,
    refreshed_at timestamp with time zone
);
COMMENT ON TABLE sample_views.fleet_settings IS 'What refresh_fleet_views computes, and when it last did. Change it with create_fleet_views.';
CREATE TABLE sample_views.stored_forecast (
    as_of date NOT NULL,
    asset_class text,
    year integer,
    expected_failures double precision,
    lower_bound double precision,
    upper_bound double precision,
    expected_cost double precision
);
ALTER TABLE ONLY sample_views.stored_forecast REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_forecast IS 'The rows behind the view forecast.';
CREATE VIEW sample_views.forecast AS
 SELECT stored_forecast.as_of,
    stored_forecast.asset_class,
    stored_forecast.year,
    stored_forecast.expected_failures,
    stored_forecast.lower_bound,
    stored_forecast.upper_bound,
    stored_forecast.expected_cost
   FROM sample_views.stored_forecast;
COMMENT ON VIEW sample_views.forecast IS 'Failures and cost by class and year if nothing is done.';
COMMENT ON COLUMN sample_views.forecast.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.forecast.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.forecast.year IS 'Year after as_of, from 1.';
COMMENT ON COLUMN sample_views.forecast.expected_failures IS 'Failures expected in that year.';
COMMENT ON COLUMN sample_views.forecast.lower_bound IS 'Lower end of the 90% prediction interval.';
COMMENT ON COLUMN sample_views.forecast.upper_bound IS 'Upper end of the 90% prediction interval.';
COMMENT ON COLUMN sample_views.forecast.expected_cost IS 'Expected cost of the failures in that year, not discounted.';
CREATE TABLE sample_views.stored_issues (
    as_of date NOT NULL,
    relation text,
    asset_id text,
    problem text,
    detail text,
    treatment text
);
ALTER TABLE ONLY sample_views.stored_issues REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_issues IS 'The rows behind the view issues.';
CREATE VIEW sample_views.issues AS
 SELECT stored_issues.as_of,
    stored_issues.relation,
    stored_issues.asset_id,
    stored_issues.problem,
    stored_issues.detail,
    stored_issues.treatment
   FROM sample_views.stored_issues;
COMMENT ON VIEW sample_views.issues IS 'Problems in the data, and what was done about them.';
COMMENT ON COLUMN sample_views.issues.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.issues.relation IS 'Where the problem is: assets, events, classes or actions.';
COMMENT ON COLUMN sample_views.issues.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.issues.problem IS 'The kind of problem.';
COMMENT ON COLUMN sample_views.issues.detail IS 'The values concerned.';
COMMENT ON COLUMN sample_views.issues.treatment IS 'What was done about it.';
CREATE TABLE sample_views.stored_models (
    as_of date NOT NULL,
    asset_class text,
    model_source text,
    status text,
    assets bigint,
    failures bigint,
    shape double precision,
    scale double precision,
    shape_lower double precision,
    shape_upper double precision,
    scale_lower double precision,
    scale_upper double precision,
    heterogeneity double precision,
    economic_life double precision,
    model text,
    heterogeneity_lower double precision,
    heterogeneity_upper double precision,
    in_service bigint,
    repairable boolean
);
ALTER TABLE ONLY sample_views.stored_models REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_models IS 'The rows behind the view models.';
CREATE VIEW sample_views.models AS
 SELECT stored_models.as_of,
    stored_models.asset_class,
    stored_models.model_source,
    stored_models.status,
    stored_models.assets,
    stored_models.failures,
    stored_models.shape,
    stored_models.scale,
    stored_models.shape_lower,
    stored_models.shape_upper,
    stored_models.scale_lower,
    stored_models.scale_upper,
    stored_models.heterogeneity,
    stored_models.economic_life,
    stored_models.model,
    stored_models.heterogeneity_lower,
    stored_models.heterogeneity_upper,
    stored_models.in_service,
    stored_models.repairable
   FROM sample_views.stored_models;
COMMENT ON VIEW sample_views.models IS 'The life model of each class.';
COMMENT ON COLUMN sample_views.models.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.models.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.models.model_source IS 'given, fitted, or pooled with the whole fleet.';
COMMENT ON COLUMN sample_views.models.status IS 'ok, or why the class has no model.';
COMMENT ON COLUMN sample_views.models.assets IS 'Assets in the class, retired ones included.';
COMMENT ON COLUMN sample_views.models.failures IS 'Failures on record.';
COMMENT ON COLUMN sample_views.models.shape IS 'Shape of the model. A Weibull shape above 1 means wear-out.';
COMMENT ON COLUMN sample_views.models.scale IS 'Scale of the model, in years.';
COMMENT ON COLUMN sample_views.models.shape_lower IS 'Lower 95% bound on the shape.';
COMMENT ON COLUMN sample_views.models.shape_upper IS 'Upper 95% bound on the shape.';
COMMENT ON COLUMN sample_views.models.scale_lower IS 'Lower 95% bound on the scale.';
COMMENT ON COLUMN sample_views.models.scale_upper IS 'Upper 95% bound on the scale.';
COMMENT ON COLUMN sample_views.models.heterogeneity IS 'Variance of the factor that sets assets of the class apart.';
COMMENT ON COLUMN sample_views.models.economic_life IS 'The service life in years with the lowest annual cost, or NULL if there is none.';
COMMENT ON COLUMN sample_views.models.model IS 'The life model, as text.';
COMMENT ON COLUMN sample_views.models.heterogeneity_lower IS 'Lower 95% bound on the heterogeneity.';
COMMENT ON COLUMN sample_views.models.heterogeneity_upper IS 'Upper 95% bound on the heterogeneity.';
COMMENT ON COLUMN sample_views.models.in_service IS 'Assets in service.';
COMMENT ON COLUMN sample_views.models.repairable IS 'Whether an asset goes on after a failure.';
CREATE TABLE sample_views.stored_plan (
    as_of date NOT NULL,
    asset_id text,
    asset_class text,
    action text,
    action_cost double precision,
    hazard_before double precision,
    hazard_after double precision,
    failures_avoided double precision,
    risk_reduction double precision,
    eens_reduction double precision,
    lcc_change double precision,
    cost_per_mwh double precision,
    benefit double precision,
    total_cost double precision,
    total_benefit double precision,
    upper_bound double precision,
    optimal boolean
);
ALTER TABLE ONLY sample_views.stored_plan REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_plan IS 'The rows behind the view plan.';
CREATE VIEW sample_views.plan AS
 SELECT stored_plan.as_of,
    stored_plan.asset_id,
    stored_plan.asset_class,
    stored_plan.action,
    stored_plan.action_cost,
    stored_plan.hazard_before,
    stored_plan.hazard_after,
    stored_plan.failures_avoided,
    stored_plan.risk_reduction,
    stored_plan.eens_reduction,
    stored_plan.lcc_change,
    stored_plan.cost_per_mwh,
    stored_plan.benefit,
    stored_plan.total_cost,
    stored_plan.total_benefit,
    stored_plan.upper_bound,
    stored_plan.optimal
   FROM sample_views.stored_plan;
COMMENT ON VIEW sample_views.plan IS 'The actions that make the best use of the budget.';
COMMENT ON COLUMN sample_views.plan.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.plan.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.plan.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.plan.action IS 'The recommended action.';
COMMENT ON COLUMN sample_views.plan.action_cost IS 'The cost of the action.';
COMMENT ON COLUMN sample_views.plan.hazard_before IS 'Failures a year before the action.';
COMMENT ON COLUMN sample_views.plan.hazard_after IS 'Failures a year after the action.';
COMMENT ON COLUMN sample_views.plan.failures_avoided IS 'Failures that the action avoids within the horizon.';
COMMENT ON COLUMN sample_views.plan.risk_reduction IS 'Expected cost of the failures that the action avoids, discounted.';
COMMENT ON COLUMN sample_views.plan.eens_reduction IS 'Unsupplied energy that the action avoids, in MWh.';
COMMENT ON COLUMN sample_views.plan.lcc_change IS 'Action cost less risk reduction: negative when the action pays.';
COMMENT ON COLUMN sample_views.plan.cost_per_mwh IS 'Action cost for each MWh saved.';
COMMENT ON COLUMN sample_views.plan.benefit IS 'What the action adds to the objective of the plan.';
COMMENT ON COLUMN sample_views.plan.total_cost IS 'Cost of the whole plan; the same in every row.';
COMMENT ON COLUMN sample_views.plan.total_benefit IS 'Benefit of the whole plan; the same in every row.';
COMMENT ON COLUMN sample_views.plan.upper_bound IS 'No plan within the budget has a greater total benefit.';
COMMENT ON COLUMN sample_views.plan.optimal IS 'Whether the plan is proven to be the best.';
CREATE TABLE sample_views.stored_ranking (
    as_of date NOT NULL,
    rank bigint NOT NULL,
    asset_id text,
    asset_class text,
    age double precision,
    equivalent_age double precision,
    past_failures bigint,
    hazard double precision,
    failure_probability double precision,
    expected_failures double precision,
    risk_cost double precision,
    eens_mwh double precision,
    years_to_economic_life double precision,
    action text,
    action_cost double precision,
    risk_reduction double precision,
    eens_reduction double precision,
    lcc_change double precision,
    cost_per_mwh double precision,
    model_source text,
    reason text
);
COMMENT ON TABLE sample_views.stored_ranking IS 'The rows behind the view ranking_history.';
CREATE VIEW sample_views.ranking AS
 SELECT stored_ranking.as_of,
    stored_ranking.rank,
    stored_ranking.asset_id,
    stored_ranking.asset_class,
    stored_ranking.age,
    stored_ranking.equivalent_age,
    stored_ranking.past_failures,
    stored_ranking.hazard,
    stored_ranking.failure_probability,
    stored_ranking.expected_failures,
    stored_ranking.risk_cost,
    stored_ranking.eens_mwh,
    stored_ranking.years_to_economic_life,
    stored_ranking.action,
    stored_ranking.action_cost,
    stored_ranking.risk_reduction,
    stored_ranking.eens_reduction,
    stored_ranking.lcc_change,
    stored_ranking.cost_per_mwh,
    stored_ranking.model_source,
    stored_ranking.reason
   FROM sample_views.stored_ranking
  WHERE (stored_ranking.as_of = ( SELECT fleet_settings.as_of
           FROM sample_views.fleet_settings));
COMMENT ON VIEW sample_views.ranking IS 'The assets in service, ranked at the last refresh.';
COMMENT ON COLUMN sample_views.ranking.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.ranking.rank IS 'Place in the ranking, from 1.';
COMMENT ON COLUMN sample_views.ranking.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.ranking.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.ranking.age IS 'Years since installation.';
COMMENT ON COLUMN sample_views.ranking.equivalent_age IS 'The age in years that the asset acts, after maintenance or by its assessment.';
COMMENT ON COLUMN sample_views.ranking.past_failures IS 'Failures on record.';
COMMENT ON COLUMN sample_views.ranking.hazard IS 'Failures a year, now.';
COMMENT ON COLUMN sample_views.ranking.failure_probability IS 'Probability of at least one failure within the horizon.';
COMMENT ON COLUMN sample_views.ranking.expected_failures IS 'Failures expected within the horizon.';
COMMENT ON COLUMN sample_views.ranking.risk_cost IS 'Expected cost of failures within the horizon, discounted.';
COMMENT ON COLUMN sample_views.ranking.eens_mwh IS 'Energy expected not to be supplied within the horizon, in MWh.';
COMMENT ON COLUMN sample_views.ranking.years_to_economic_life IS 'Economic life less equivalent age: negative when overdue, NULL when there is none.';
COMMENT ON COLUMN sample_views.ranking.action IS 'The recommended action.';
COMMENT ON COLUMN sample_views.ranking.action_cost IS 'The cost of the action.';
COMMENT ON COLUMN sample_views.ranking.risk_reduction IS 'Expected cost of the failures that the action avoids, discounted.';
COMMENT ON COLUMN sample_views.ranking.eens_reduction IS 'Unsupplied energy that the action avoids, in MWh.';
COMMENT ON COLUMN sample_views.ranking.lcc_change IS 'Action cost less risk reduction: negative when the action pays.';
COMMENT ON COLUMN sample_views.ranking.cost_per_mwh IS 'Action cost for each MWh saved.';
COMMENT ON COLUMN sample_views.ranking.model_source IS 'given, fitted, or pooled with the whole fleet.';
COMMENT ON COLUMN sample_views.ranking.reason IS 'Why the asset ranks where it does.';
CREATE VIEW sample_views.ranking_history AS
 SELECT stored_ranking.as_of,
    stored_ranking.rank,
    stored_ranking.asset_id,
    stored_ranking.asset_class,
    stored_ranking.age,
    stored_ranking.equivalent_age,
    stored_ranking.past_failures,
    stored_ranking.hazard,
    stored_ranking.failure_probability,
    stored_ranking.expected_failures,
    stored_ranking.risk_cost,
    stored_ranking.eens_mwh,
    stored_ranking.years_to_economic_life,
    stored_ranking.action,
    stored_ranking.action_cost,
    stored_ranking.risk_reduction,
    stored_ranking.eens_reduction,
    stored_ranking.lcc_change,
    stored_ranking.cost_per_mwh,
    stored_ranking.model_source,
    stored_ranking.reason
   FROM sample_views.stored_ranking;
COMMENT ON VIEW sample_views.ranking_history IS 'The ranking on every date that was refreshed.';
COMMENT ON COLUMN sample_views.ranking_history.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.ranking_history.rank IS 'Place in the ranking, from 1.';
COMMENT ON COLUMN sample_views.ranking_history.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.ranking_history.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.ranking_history.age IS 'Years since installation.';
COMMENT ON COLUMN sample_views.ranking_history.equivalent_age IS 'The age in years that the asset acts, after maintenance or by its assessment.';
COMMENT ON COLUMN sample_views.ranking_history.past_failures IS 'Failures on record.';
COMMENT ON COLUMN sample_views.ranking_history.hazard IS 'Failures a year, now.';
COMMENT ON COLUMN sample_views.ranking_history.failure_probability IS 'Probability of at least one failure within the horizon.';
COMMENT ON COLUMN sample_views.ranking_history.expected_failures IS 'Failures expected within the horizon.';
COMMENT ON COLUMN sample_views.ranking_history.risk_cost IS 'Expected cost of failures within the horizon, discounted.';
COMMENT ON COLUMN sample_views.ranking_history.eens_mwh IS 'Energy expected not to be supplied within the horizon, in MWh.';
COMMENT ON COLUMN sample_views.ranking_history.years_to_economic_life IS 'Economic life less equivalent age: negative when overdue, NULL when there is none.';
COMMENT ON COLUMN sample_views.ranking_history.action IS 'The recommended action.';
COMMENT ON COLUMN sample_views.ranking_history.action_cost IS 'The cost of the action.';
COMMENT ON COLUMN sample_views.ranking_history.risk_reduction IS 'Expected cost of the failures that the action avoids, discounted.';
COMMENT ON COLUMN sample_views.ranking_history.eens_reduction IS 'Unsupplied energy that the action avoids, in MWh.';
COMMENT ON COLUMN sample_views.ranking_history.lcc_change IS 'Action cost less risk reduction: negative when the action pays.';
COMMENT ON COLUMN sample_views.ranking_history.cost_per_mwh IS 'Action cost for each MWh saved.';
COMMENT ON COLUMN sample_views.ranking_history.model_source IS 'given, fitted, or pooled with the whole fleet.';
COMMENT ON COLUMN sample_views.ranking_history.reason IS 'Why the asset ranks where it does.';
COPY public.models (id, model) FROM stdin;
1	weibull(shape=2.5, scale=40)
2	weibull(shape=10.6328, scale=16.6856, base_rate=0.0188)
3	exponential(rate=0.1)
4	gompertz(initial_rate=0.002789, growth=-0.1444)
5	lognormal(shape=0.30000000000000004, scale=1e-300)
\.
COPY public.one_adc_matrices_result (r) FROM stdin;
("{0.5,0.5}","{{0.8032653298563167,0.1967346701436833},{0.1967346701436833,0.8032653298563167}}")
\.
COPY public.one_age_reduction_fit_result (r) FROM stdin;
(no_finite_estimate,,,{failure},,,,,)
\.
COPY public.one_ahp_weights_result (r) FROM stdin;
("{0.6666666666666666,0.3333333333333333}",0,t)
\.
COPY public.one_bathtub_fit_result (r) FROM stdin;
(ok,8.992806499463768e-15,2.0000000000000027,1.4142135623730998,3.7252877728293426e-29,"weibull(shape=2.0000000000000027, scale=1.4142135623730998, base_rate=8.992806499463768e-15)")
\.
COPY public.one_bounds_result (r) FROM stdin;
(5.480169200819861,4.597971205183336,6.642807182252286)
\.
COPY public.one_evaluate_action_result (r) FROM stdin;
(0.051079191812887455,0.024523687548277814,0.014002615876473709,0.25305406714243883,0.0070013079382368545,0.24694593285756117,71.41522761330155)
\.
COPY public.one_fleet_actions_result (r) FROM stdin;
("class 0",overhaul,1,given,0.5,,,total,0,0)
\.
COPY public.one_fleet_backtest_result (r) FROM stdin;
(model,0.5,0,1.087099122869149,0,)
\.
COPY public.one_fleet_curves_result (r) FROM stdin;
("class 0",4.725986767054529,0.00015958750130405,0.9997805854600063,0,0,66.1638147387634,)
\.
COPY public.one_fleet_forecast_result (r) FROM stdin;
("class 0",1,0.06010903861756556,0,0,4.027348643845938)
\.
COPY public.one_fleet_issues_result (r) FROM stdin;
(events,15,"unknown asset","failure on 2018-10-17","event left out")
\.
COPY public.one_fleet_models_result (r) FROM stdin;
("class 0",pooled,ok,7,0,3.4369904300731573,54.827140410135925,2.811752151978085,4.201260487381156,40.185404548648,74.80365966986126,0,,"weibull(shape=3.4369904300731573, scale=54.827140410135925)",,,7,t)
\.
COPY public.one_fleet_options_result (r) FROM stdin;
(1,"class 1",overhaul,1,0.6598171012860997,0.058262000719877756,0.3090190736400546,2.7945542598288355,0.6180381472801092,-1.7945542598288355,1.6180231016497058)
\.
COPY public.one_fleet_plan_result (r) FROM stdin;
(9,"class 1",overhaul,1,0.2700347908721472,0.023844133699352663,0.1274627435832364,10.371466075550384,2.294329384498255,-9.371466075550384,0.4358572081047069,10.371466075550384,14,42.57445181855195,42.57445181855195,t)
\.
COPY public.one_fleet_ranking_result (r) FROM stdin;
(1,9,"class 1",22.60643394934976,22.60643394934976,2,0.2700347908721472,0.13093965855842954,0.14034271833506584,11.418032179268481,2.526168930031185,4.692131423110272,overhaul,1,10.371466075550384,2.294329384498255,-9.371466075550384,0.4358572081047069,fitted,"Action overhaul saves 9.37 more than it costs; a failure costs 1.29 times its class's mean.")
\.
COPY public.one_gompertz_rate_fit_result (r) FROM stdin;
(ok,1.1834553518771451,0.25079737035978533,0.36474345681438514,"gompertz(initial_rate=1.1834553518771451, growth=0.25079737035978533)")
\.
COPY public.one_kaplan_meier_result (r) FROM stdin;
(1,9,1,0.8888888888888888,0.7934998421427875,0.9417860024146089)
\.
COPY public.one_lcc_breakdown_result (r) FROM stdin;
(20.5,1.2327808871207389,2.2239254625180602,2.303058628741012,0.0001503643299108586,26.259915342709725,10.650682378781,5.68219157344668)
\.
COPY public.one_life_fit (r) FROM stdin;
(ok,exponential,mle,1,7.5,,,3.3694552165390013,16.694093372690155,,3.061862178478973,9,6,0,-18.08941812325359,38.17883624650718,,"exponential(rate=0.13333333333333333)")
\.
COPY public.one_om_policy_result (r) FROM stdin;
(2,maintain_with_primary,"1 to 3 a week and 1 monthly, aimed at the weak indicators","Maintain it with the primary equipment or live, and drop the partial inspections of years 3 and 9.")
\.
COPY public.one_optimal_pm_plan_result (r) FROM stdin;
(ok,1,1.9564362354449432,1.9564362354449432,0.6228303885618865,0.9641632556211535,0.03649464640597294)
\.
COPY public.one_optimal_replacement_age_result (r) FROM stdin;
(ok,2.221967132798225,0.502867746288891,0.8075792729047632)
\.
COPY public.one_optimal_service_life_result (r) FROM stdin;
(ok,15,10.647635311416849,14.75,0.4578453189299851)
\.
COPY public.one_optimal_test_interval_result (r) FROM stdin;
(infeasible,Infinity,0.528169014084507,)
\.
COPY public.one_outage_level_result (r) FROM stdin;
(5,C)
\.
COPY public.one_plotting_positions_result (r) FROM stdin;
(1,0.07446808510638298,0,-2.5589408179429514)
\.
COPY public.one_relay_states_result (r) FROM stdin;
(1,"all well",0.19230809570713112,f)
\.
COPY public.one_sensitivity_result (r) FROM stdin;
(failure_rate,-0.09836733507184162,-0.19673467014368323)
\.
COPY public.sample_actions (action, cost, age_reduction) FROM stdin;
overhaul	1	0.5
\.
COPY public.sample_assets (asset_id, asset_class, installed_on, failure_cost, load_mw, outage_hours) FROM stdin;
1	class 1	1990-10-28	10	1	2
2	class 0	1991-08-24	20	2	2
3	class 1	1992-06-19	30	3	2
4	class 0	1993-04-15	40	4	2
\.
COPY public.sample_classes (asset_class, replacement_cost) FROM stdin;
class 1	90
\.
COPY public.sample_events (asset_id, occurred_on, kind) FROM stdin;
3	2019-12-23	failure
5	2019-11-26	failure
1	2018-06-04	failure
3	2018-01-02	failure
5	2017-07-15	overhaul
1	2013-09-10	failure
3	2012-11-17	failure
5	2012-01-07	failure
\.
COPY public.samples (id, sample) FROM stdin;
1	v1: 0, 5 * 3, 7 from 7, 9.25+ from 3 * 0.5
2	v1: (0, 5], (1, 10], (10, 100] from 2, 100+
\.
COPY sample_views.fleet_settings (format_version, assets, events, classes, actions, horizon, budget, strategy, objective, discount_rate, years, as_of, refreshed_at) FROM stdin;
1	public.sample_assets	public.sample_events	public.sample_classes	public.sample_actions	1	\N	risk	net_benefit	0	2	2019-01-01	2026-12-20 02:36:26.477187+00
\.
COPY sample_views.stored_curves (as_of, asset_class, age, hazard, reliability, observed_rate, failures, exposure_years, annual_cost) FROM stdin;
2019-01-01	class 0	0.3419575633127995	0.00022329106347592458	0.9999635895313016	0	0	1.367830253251198	\N
2019-01-01	class 0	1.0258726899383985	0.0007452441644787044	0.9996354949837567	0	0	1.367830253251198	\N
2019-01-01	class 0	1.7097878165639973	0.0013052039863681456	0.9989363954940044	0	0	1.3678302532511983	\N
2019-01-01	class 0	2.3937029431895964	0.0018879416714001585	0.997847309591472	0	0	1.3678302532511974	\N
2019-01-01	class 0	3.077618069815195	0.0024872865758438396	0.9963563323813888	0	0	1.3678302532511974	\N
2019-01-01	class 0	3.7615331964407943	0.003099803585984218	0.9944552384437654	0	0	1.3678302532511992	\N
2019-01-01	class 0	4.445448323066393	0.003723283399148911	0.9921382450452212	0	0	1.3678302532511974	\N
2019-01-01	class 0	5.129363449691992	0.004356178161156367	0.9894014111839017	0	0	1.3678302532511974	\N
2019-01-01	class 0	5.813278576317591	0.004997339593964261	0.9862422978395287	0	0	1.3678302532511974	\N
2019-01-01	class 0	6.49719370294319	0.005645880091644645	0.9826597558858831	0	0	1.3678302532511974	\N
2019-01-01	class 0	7.181108829568789	0.006301091909299992	0.9786537836062499	0	0	1.3678302532511992	\N
2019-01-01	class 0	7.8650239561943875	0.006962396833537762	0.9742254250906759	0	0	1.3678302532511992	\N
2019-01-01	class 0	8.548939082819986	0.007629313146313972	0.9693766939383188	0	0	1.3678302532511957	\N
2019-01-01	class 0	9.232854209445586	0.008301433013837116	0.9641105132124027	0	0	1.3678302532511992	\N
2019-01-01	class 0	9.916769336071185	0.008978406473279665	0.9584306660966149	0	0	1.3678302532511957	\N
2019-01-01	class 0	10.600684462696783	0.009659929765160901	0.9523417537008508	0	0	1.3678302532511992	\N
2019-01-01	class 0	11.284599589322383	0.010345736625209712	0.9458491576648154	0	0	1.3678302532511992	\N
2019-01-01	class 0	11.96851471594798	0.01103559164967528	0.9389590059602257	0	0	1.3678302532511957	\N
2019-01-01	class 0	12.65242984257358	0.011729285149218168	0.9316781407810364	0	0	1.3678302532511992	\N
2019-01-01	class 0	13.33634496919918	0.012426629094430087	0.9240140877386739	0	0	1.3678302532511957	\N
2019-01-01	class 0	14.020260095824778	0.013127453876955393	0.915975025805015	0	0	1.3678302532511992	\N
2019-01-01	class 0	14.704175222450377	0.013831605690130639	0.9075697576052828	0	0	1.3678302532511992	\N
2019-01-01	class 0	15.388090349075977	0.014538944387182725	0.8988076797781795	0	0	1.3678302532511957	\N
2019-01-01	class 0	16.072005475701577	0.015249341712454468	0.8896987532053934	0	0	1.3678302532512028	\N
2019-01-01	class 0	16.755920602327173	0.01596267982750475	0.8802534729762411	0	0	1.3678302532511921	\N
2019-01-01	class 0	17.439835728952772	0.01667885007284133	0.8704828380017047	0	0	1.3678302532511992	\N
2019-01-01	class 0	18.123750855578372	0.01739775191981375	0.860398320229614	0	0	1.3678302532511992	\N
2019-01-01	class 0	18.80766598220397	0.018119292077361192	0.850011833442086	0	0	1.3678302532511992	\N
2019-01-01	class 0	19.49158110882957	0.018843383725915774	0.8393357016395283	0	0	1.3678302532511992	\N
2019-01-01	class 0	20.175496235455167	0.019569945856518233	0.8283826270340263	0	0	1.3678302532511921	\N
2019-01-01	class 0	20.859411362080767	0.02029890269760789	0.8171656576897367	0	0	1.3678302532511992	\N
2019-01-01	class 0	21.543326488706366	0.021030183215353382	0.805698154859816	0	0	1.3678302532511992	\N
2019-01-01	class 0	22.227241615331966	0.02176372067604698	0.7939937600789402	0	0	1.3678302532511992	\N
2019-01-01	class 0	22.911156741957566	0.02249945226117555	0.7820663620780677	0	0	1.3678302532511992	\N
2019-01-01	class 0	23.595071868583165	0.023237318727439685	0.7699300635940661	0	0	1.3678302532511921	\N
2019-01-01	class 0	24.27898699520876	0.02397726410531828	0.7575991481514243	0	0	1.3678302532511992	\N
2019-01-01	class 0	24.96290212183436	0.024719235430842885	0.7450880468966794	0	0	1.3678302532511992	\N
2019-01-01	class 0	25.64681724845996	0.025463182506111303	0.7324113055685747	0	0	1.0929500342231329	\N
2019-01-01	class 0	26.33073237508556	0.026209057684774936	0.7195835516884316	0	0	0.6839151266255996	\N
2019-01-01	class 0	27.01464750171116	0.02695681567931329	0.7066194620558826	0	0	0.6839151266255961	\N
2019-01-01	class 1	0.6205357465142685	0.0003131535663057861	0.9999265807911998	0	0	2.482142986057074	145.03833009403104
2019-01-01	class 1	1.8616072395428054	0.0019116787882005124	0.9986562684747691	0	0	2.482142986057074	48.3597671896409
2019-01-01	class 1	3.1026787325713423	0.004433277153078826	0.9948163566184209	0	0	2.482142986057074	29.040693628869192
2019-01-01	class 1	4.343750225599879	0.00771522157026255	0.9874174684325021	0	0	2.482142986057074	20.777724904047535
2019-01-01	class 1	5.584821718628416	0.0116700436541963	0.9756753327914176	0	0	2.482142986057074	16.20329395169763
2019-01-01	class 1	6.825893211656953	0.016239751714846564	0.9589817372334026	0	0	2.482142986057074	13.30780633976472
2019-01-01	class 1	8.066964704685489	0.021381877152863073	0.9369068056931278	0	0	2.482142986057074	11.318188759013205
2019-01-01	class 1	9.308036197714028	0.02706340533091402	0.90921000292994	0	0	2.482142986057074	9.873573947402782
2019-01-01	class 1	10.549107690742563	0.033257618918711665	0.8758514882871372	0	0	2.482142986057074	8.782844714728563
2019-01-01	class 1	11.790179183771102	0.039942260986070864	0.8369991773688364	0	0	2.482142986057074	7.9353029642927515
2019-01-01	class 1	13.031250676799637	0.04709837922693792	0.793028475095591	0	0	2.482142986057074	7.262382203039659
2019-01-01	class 1	14.272322169828175	0.05470955543490402	0.7445127295865795	0	0	2.482142986057074	6.7193344877994665
2019-01-01	class 1	15.51339366285671	0.062761368321187	0.6922034564265919	0	0	2.4821429860570703	6.2757066057769695
2019-01-01	class 1	16.75446515588525	0.07124100540920088	0.6370004049331053	0	0	2.4821429860570774	5.910048386096416
2019-01-01	class 1	17.995536648913784	0.08013697433856631	0.5799125667824476	0	0	2.4821429860570774	5.606810213171894
2019-01-01	class 1	19.236608141942323	0.08943888283424409	0.5220121909352307	0	0	2.4821429860570703	5.354441177040218
2019-01-01	class 1	20.47767963497086	0.09913726752388399	0.4643846714222068	0.4028776769176051	1	2.4821429860570703	5.144178569901828
2019-01-01	class 1	21.718751127999397	0.1092234583877831	0.40807771994558384	0	0	2.4821429860570774	4.969252238172566
2019-01-01	class 1	22.959822621027932	0.11968946976841825	0.35405344662487903	0.40287767691760396	1	2.4821429860570774	4.824346851012641
2019-01-01	class 1	24.20089411405647	0.13052791155226343	0.3031468085085696	0	0	2.4821429860570703	4.705229523710963
2019-01-01	class 1	25.441965607085006	0.14173191592771833	0.25603335202318234	0.4028776769176051	1	2.4821429860570703	4.608486350610692
2019-01-01	class 1	26.683037100113545	0.15329507634736916	0.2132083272395759	0	0	1.7138199683135902	4.531332401498254
2019-01-01	class 1	27.92410859314208	0.16521139617826236	0.17497818782067207	1.1436577627144877	1	0.8743874545357748	4.471472335833089
2019-01-01	class 1	29.16518008617062	0.17747524513329663	0.14146434077530287	\N	0	0	4.426996564560626
2019-01-01	class 1	30.406251579199154	0.19008132201860442	0.11261791632894574	\N	0	0	4.3963028087845
2019-01-01	class 1	31.647323072227692	0.20302462265709934	0.088243421919912	\N	0	0	4.378036088099634
2019-01-01	class 1	32.88839456525623	0.21630041209132936	0.06802852691514238	\N	0	0	4.371042273928778
2019-01-01	class 1	34.12946605828476	0.22990420035261683	0.051576952524955	\N	0	0	4.3743317577958125
2019-01-01	class 1	35.370537551313305	0.24383172122421298	0.03844151940600202	\N	0	0	4.38705075246001
2019-01-01	class 1	36.61160904434184	0.2580789135351377	0.028154789357792583	\N	0	0	4.408458416591308
2019-01-01	class 1	37.852680537370375	0.2726419046065424	0.02025534489949012	\N	0	0	4.437908467967528
2019-01-01	class 1	39.09375203039891	0.28751699553963295	0.014308477237034174	\N	0	0	4.474834289009064
2019-01-01	class 1	40.33482352342745	0.3027006480876682	0.009920792066981527	\N	0	0	4.5187367735068245
2019-01-01	class 1	41.57589501645599	0.3181894728974565	0.006748900750973149	\N	0	0	4.5691743426365905
2019-01-01	class 1	42.81696650948452	0.33398021894044005	0.004502875060105743	\N	0	0	4.625754690854914
2019-01-01	class 1	44.05803800251306	0.3500697639816753	0.002945472876076019	\N	0	0	4.688127921199474
2019-01-01	class 1	45.2991094955416	0.36645510595813496	0.0018882878497244948	\N	0	0	4.755980804065252
2019-01-01	class 1	46.540180988570135	0.3831333551567986	0.0011859619659705363	\N	0	0	4.829031950196067
2019-01-01	class 1	47.78125248159867	0.40010172709879627	0.0007294669106383804	\N	0	0	4.907027732060973
2019-01-01	class 1	49.022323974627206	0.4173575360490209	0.0004392553494403885	\N	0	0	4.989738821326954
\.
COPY sample_views.stored_forecast (as_of, asset_class, year, expected_failures, lower_bound, upper_bound, expected_cost) FROM stdin;
2019-01-01	class 0	1	0.04689520813809937	0	1	1.3952005496709
2019-01-01	class 0	2	0.048801831939714616	0	1	1.4525057096300622
2019-01-01	class 1	1	0.3584545325026645	0	2	7.116288465405498
2019-01-01	class 1	2	0.37989660873237135	0	2	7.548366173221089
\.
COPY sample_views.stored_issues (as_of, relation, asset_id, problem, detail, treatment) FROM stdin;
2019-01-01	events	5	unknown asset	overhaul on 2017-07-15	event left out
2019-01-01	events	5	unknown asset	failure on 2012-01-07	event left out
\.
COPY sample_views.stored_models (as_of, asset_class, model_source, status, assets, failures, shape, scale, shape_lower, shape_upper, scale_lower, scale_upper, heterogeneity, economic_life, model, heterogeneity_lower, heterogeneity_upper, in_service, repairable) FROM stdin;
2019-01-01	class 0	pooled	ok	2	0	2.0970528701409283	44.73431047186083	1.1649246866810046	3.7750343781413265	17.143397912577335	116.73056552719213	0.44931126246415654	\N	weibull(shape=2.0970528701409283, scale=44.73431047186083)	\N	\N	2	t
2019-01-01	class 1	pooled	ok	2	4	2.6466622510578324	22.636017649265657	1.5216910350660373	4.603313622643852	14.475594144952753	35.39677127494781	0.44931126246415654	33.09523981409432	weibull(shape=2.6466622510578324, scale=22.636017649265657)	\N	\N	2	t
\.
COPY sample_views.stored_plan (as_of, asset_id, asset_class, action, action_cost, hazard_before, hazard_after, failures_avoided, risk_reduction, eens_reduction, lcc_change, cost_per_mwh, benefit, total_cost, total_benefit, upper_bound, optimal) FROM stdin;
2019-01-01	3	class 1	overhaul	1	0.1712312084354478	0.0546875152350916	0.1184511964726534	3.553535894179602	0.7107071788359204	-2.553535894179602	1.407049245848223	2.553535894179602	2	2.77450296002088	2.77450296002088	t
2019-01-01	1	class 1	overhaul	1	0.17666601035242652	0.05642327249190337	0.12209670658412781	1.2209670658412781	0.24419341316825563	-0.22096706584127812	4.095114552950591	0.22096706584127812	2	2.77450296002088	2.77450296002088	t
\.
COPY sample_views.stored_ranking (as_of, rank, asset_id, asset_class, age, equivalent_age, past_failures, hazard, failure_probability, expected_failures, risk_cost, eens_mwh, years_to_economic_life, action, action_cost, risk_reduction, eens_reduction, lcc_change, cost_per_mwh, model_source, reason) FROM stdin;
2020-01-01	1	7	class 1	24.249144421629023	24.249144421629023	2	0.34701724482760454	0.3139099806013712	0.37674643625215554	26.37225053765089	5.2744501075301775	\N	\N	\N	\N	\N	\N	\N	fitted	0.377 failures expected, at 70 each; it is typical of its class.
2020-01-01	2	9	class 1	22.60643394934976	22.60643394934976	2	0.2623419114540016	0.2491295123075955	0.2865220952290297	25.786988570612674	5.157397714122535	\N	\N	\N	\N	\N	\N	\N	fitted	0.287 failures expected, at 90 each; its age gives it 0.681 times its class's mean rate.
2020-01-01	3	5	class 1	25.89185489390828	25.89185489390828	2	0.45068022379881567	0.3853772465626139	0.48674660843281936	24.337330421640967	4.867466084328194	\N	\N	\N	\N	\N	\N	\N	fitted	0.487 failures expected, at 50 each; a failure costs 0.714 times its class's mean.
2020-01-01	4	11	class 1	20.9637234770705	20.9637234770705	1	0.19418488495790004	0.19229000414044822	0.21355220090221705	23.490742099243874	4.698148419848775	\N	\N	\N	\N	\N	\N	\N	fitted	0.214 failures expected, at 110 each; its age gives it 0.504 times its class's mean rate.
2020-01-01	5	13	class 1	19.32101300479124	19.32101300479124	2	0.1402479239098004	0.14400129888823615	0.15548642023434545	20.213234630464907	4.042646926092981	\N	\N	\N	\N	\N	\N	\N	fitted	0.155 failures expected, at 130 each; its age gives it 0.364 times its class's mean rate.
2020-01-01	6	3	class 1	27.534565366187543	27.534565366187543	3	0.5759711368283777	0.4616330581266702	0.6192149032177547	18.576447096532643	3.7152894193065285	\N	\N	\N	\N	\N	\N	\N	fitted	0.619 failures expected, at 30 each; a failure costs 0.429 times its class's mean.
2020-01-01	7	1	class 1	29.177275838466805	29.177275838466805	2	0.7257010843871428	0.5402233192569555	0.7770143840264927	7.770143840264927	1.5540287680529854	\N	\N	\N	\N	\N	\N	\N	fitted	0.777 failures expected, at 10 each; a failure costs 0.143 times its class's mean.
2020-01-01	8	10	class 0	21.78507871321013	21.78507871321013	0	0.007025233819625888	0.007459634796912031	0.007487597017991392	0.7487597017991392	0.14975194035982783	\N	\N	\N	\N	\N	\N	\N	pooled	0.00749 failures expected, at 100 each; its age gives it 0.778 times its class's mean rate.
2020-01-01	9	8	class 0	23.42778918548939	23.42778918548939	0	0.008605187627169025	0.009089262795742754	0.009130822165860933	0.7304657732688746	0.14609315465377493	\N	\N	\N	\N	\N	\N	\N	pooled	0.00913 failures expected, at 80 each; it is typical of its class.
2020-01-01	10	12	class 0	20.142368240930868	20.142368240930868	0	0.005644831117986011	0.006029282822933846	0.0060475323399213216	0.7257038807905586	0.14514077615811172	\N	\N	\N	\N	\N	\N	\N	pooled	0.00605 failures expected, at 120 each; its age gives it 0.625 times its class's mean rate.
2020-01-01	11	14	class 0	18.49965776865161	18.49965776865161	0	0.00445198647072822	0.004787198674875906	0.00479869401210083	0.6718171616941162	0.13436343233882325	\N	\N	\N	\N	\N	\N	\N	pooled	0.0048 failures expected, at 140 each; its age gives it 0.493 times its class's mean rate.
2020-01-01	12	6	class 0	25.07049965776865	25.07049965776865	0	0.010396497137046245	0.010928800484547196	0.010988958529598192	0.6593375117758915	0.1318675023551783	\N	\N	\N	\N	\N	\N	\N	pooled	0.011 failures expected, at 60 each; a failure costs 0.75 times its class's mean.
2020-01-01	13	4	class 0	26.713210130047912	26.713210130047912	0	0.012410794414096954	0.012988500503221635	0.01307358865727877	0.5229435462911508	0.10458870925823016	\N	\N	\N	\N	\N	\N	\N	pooled	0.0131 failures expected, at 40 each; a failure costs 0.5 times its class's mean.
2020-01-01	14	2	class 0	28.355920602327174	28.355920602327174	0	0.014659552614653166	0.01527822528093124	0.015396139924156435	0.3079227984831287	0.06158455969662574	\N	\N	\N	\N	\N	\N	\N	pooled	0.0154 failures expected, at 20 each; a failure costs 0.25 times its class's mean.
2019-01-01	1	3	class 1	26.535249828884325	26.535249828884325	2	0.1712312084354478	0.15885993314673313	0.17658715701894265	5.297614710568279	1.0595229421136558	6.559989985209995	overhaul	1	3.553535894179602	0.7107071788359204	-2.553535894179602	1.407049245848223	pooled	0.177 failures expected, at 30 each; a failure costs 1.5 times its class's mean.
2019-01-01	2	1	class 1	28.177960301163587	28.177960301163587	2	0.17666601035242652	0.1631098498433625	0.18186737548372187	1.8186737548372187	0.36373475096744373	4.917279512930733	overhaul	1	1.2209670658412781	0.24419341316825563	-0.22096706584127812	4.095114552950591	pooled	0.182 failures expected, at 10 each; a failure costs 0.5 times its class's mean.
2019-01-01	3	4	class 0	25.713894592744694	25.713894592744694	0	0.022386673275440243	0.022491378928116243	0.022864819345445632	0.9145927738178252	0.18291855476356506	\N	\N	\N	\N	\N	\N	\N	pooled	0.0229 failures expected, at 40 each; a failure costs 1.33 times its class's mean.
2019-01-01	4	2	class 0	27.356605065023956	27.356605065023956	0	0.02355748436949241	0.02361820489478932	0.02403038879265374	0.4806077758530748	0.09612155517061496	\N	\N	\N	\N	\N	\N	\N	pooled	0.024 failures expected, at 20 each; a failure costs 0.667 times its class's mean.
\.
ALTER TABLE ONLY sample_views.fleet_settings
    ADD CONSTRAINT fleet_settings_pkey PRIMARY KEY (format_version);
ALTER TABLE ONLY sample_views.stored_ranking
    ADD CONSTRAINT stored_ranking_pkey PRIMARY KEY (as_of, rank);
CREATE INDEX by_b10 ON public.models USING btree (public.life_quantile(model, (0.1)::double precision));
CREATE INDEX by_model ON public.models USING btree (model);
REFRESH MATERIALIZED VIEW public.fitted;

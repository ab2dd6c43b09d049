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
("class 0",overhaul,1,given,0.5,,,total,0)
\.
COPY public.one_fleet_backtest_result (r) FROM stdin;
(model,0.5,0,1.1649530248224582,0,)
\.
COPY public.one_fleet_curves_result (r) FROM stdin;
("class 0",4.725986767054529,0.0006557774260417279,0.999079710223896,0,0,66.1638147387634,)
\.
COPY public.one_fleet_forecast_result (r) FROM stdin;
("class 0",1,0.21961935918464265,0,0,14.792816942378305)
\.
COPY public.one_fleet_issues_result (r) FROM stdin;
(events,15,"unknown asset","failure on 2018-10-17","event left out")
\.
COPY public.one_fleet_models_result (r) FROM stdin;
("class 0",pooled,ok,7,0,3.366080141569709,37.7046419373781,2.7646512342633516,4.098345346077257,32.32467272304048,43.98002837667001,0,,"weibull(shape=3.366080141569709, scale=37.7046419373781)",,,7,t)
\.
COPY public.one_fleet_options_result (r) FROM stdin;
(1,"class 1",overhaul,1,0.6598171012860997,0.058262000719877756,0.3090190736400546,2.7945542598288355,0.6180381472801092,-1.7945542598288355,1.6180231016497058)
\.
COPY public.one_fleet_plan_result (r) FROM stdin;
(9,"class 1",overhaul,1,0.2700347908721472,0.023844133699352663,0.1274627435832364,10.371466075550384,2.294329384498255,-9.371466075550384,0.4358572081047069,10.371466075550384,14,46.35702525476973,46.35702525476973,t)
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
1	public.sample_assets	public.sample_events	public.sample_classes	public.sample_actions	1	\N	risk	net_benefit	0	2	2019-01-01	2026-12-20 02:34:41.017599+00
\.
COPY sample_views.stored_curves (as_of, asset_class, age, hazard, reliability, observed_rate, failures, exposure_years, annual_cost) FROM stdin;
2019-01-01	class 0	0.3419575633127995	0.0003019739142585701	0.9999507573768659	0	0	1.367830253251198	\N
2019-01-01	class 0	1.0258726899383985	0.0010077469492679914	0.9995071121191621	0	0	1.367830253251198	\N
2019-01-01	class 0	1.7097878165639973	0.0017648601334650795	0.9985620284202659	0	0	1.3678302532511983	\N
2019-01-01	class 0	2.3937029431895964	0.0025527403146486864	0.9970902578078966	0	0	1.3678302532511974	\N
2019-01-01	class 0	3.077618069815195	0.0033630517929087033	0.9950763502354028	0	0	1.3678302532511974	\N
2019-01-01	class 0	3.7615331964407943	0.004191154338757815	0.9925100784495359	0	0	1.3678302532511992	\N
2019-01-01	class 0	4.445448323066393	0.005034063643323417	0.9893847758045907	0	0	1.3678302532511974	\N
2019-01-01	class 0	5.129363449691992	0.0058896889148551965	0.9856965293430211	0	0	1.3678302532511974	\N
2019-01-01	class 0	5.813278576317591	0.006756479119546709	0.9814437226975037	0	0	1.3678302532511974	\N
2019-01-01	class 0	6.49719370294319	0.007633235341319916	0.9766267487825174	0	0	1.3678302532511974	\N
2019-01-01	class 0	7.181108829568789	0.00851900161865593	0.9712478140838371	0	0	1.3678302532511992	\N
2019-01-01	class 0	7.8650239561943875	0.009412996958056724	0.96531079592041	0	0	1.3678302532511992	\N
2019-01-01	class 0	8.548939082819986	0.01031457070834052	0.9588211317743883	0	0	1.3678302532511957	\N
2019-01-01	class 0	9.232854209445586	0.01122317201754062	0.9517857285803052	0	0	1.3678302532511992	\N
2019-01-01	class 0	9.916769336071185	0.012138328202315554	0.9442128845858012	0	0	1.3678302532511957	\N
2019-01-01	class 0	10.600684462696783	0.013059628987570984	0.9361122190942239	0	0	1.3678302532511992	\N
2019-01-01	class 0	11.284599589322383	0.013986714743770706	0.9274946070222617	0	0	1.3678302532511992	\N
2019-01-01	class 0	11.96851471594798	0.01491926752505812	0.918372116225096	0	0	1.3678302532511957	\N
2019-01-01	class 0	12.65242984257358	0.015857004118136928	0.9087579462060662	0	0	1.3678302532511992	\N
2019-01-01	class 0	13.33634496919918	0.01679967056570387	0.8986663672753746	0	0	1.3678302532511957	\N
2019-01-01	class 0	14.020260095824778	0.01774703779157503	0.8881126595325283	0	0	1.3678302532511992	\N
2019-01-01	class 0	14.704175222450377	0.018698898062636575	0.8771130512677425	0	0	1.3678302532511992	\N
2019-01-01	class 0	15.388090349075977	0.019655062095862427	0.8656846565378666	0	0	1.3678302532511957	\N
2019-01-01	class 0	16.072005475701577	0.02061535666920011	0.8538454117912784	0	0	1.3678302532512028	\N
2019-01-01	class 0	16.755920602327173	0.02157962263075753	0.8416140115058133	0	0	1.3678302532511921	\N
2019-01-01	class 0	17.439835728952772	0.02254771322626866	0.8290098428722356	0	0	1.3678302532511992	\N
2019-01-01	class 0	18.123750855578372	0.023519492683415123	0.816052919608537	0	0	1.3678302532511992	\N
2019-01-01	class 0	18.80766598220397	0.02449483500531518	0.8027638150312513	0	0	1.3678302532511992	\N
2019-01-01	class 0	19.49158110882957	0.02547362293576472	0.789163594541664	0	0	1.3678302532511992	\N
2019-01-01	class 0	20.175496235455167	0.02645574706659079	0.7752737477091888	0	0	1.3678302532511921	\N
2019-01-01	class 0	20.859411362080767	0.027441105063428083	0.7611161201526534	0	0	1.3678302532511992	\N
2019-01-01	class 0	21.543326488706366	0.028429600990827798	0.7467128454338025	0	0	1.3678302532511992	\N
2019-01-01	class 0	22.227241615331966	0.02942114472119616	0.732086277186768	0	0	1.3678302532511992	\N
2019-01-01	class 0	22.911156741957566	0.030415651414883393	0.7172589217131425	0	0	1.3678302532511992	\N
2019-01-01	class 0	23.595071868583165	0.031413041060984075	0.7022533712751031	0	0	1.3678302532511921	\N
2019-01-01	class 0	24.27898699520876	0.03241323807020066	0.6870922383191194	0	0	1.3678302532511992	\N
2019-01-01	class 0	24.96290212183436	0.03341617091256307	0.6717980908604648	0	0	1.3678302532511992	\N
2019-01-01	class 0	25.64681724845996	0.034421771793965966	0.6563933892542767	0	0	1.0929500342231329	\N
2019-01-01	class 0	26.33073237508556	0.03542997636643773	0.6409004245725034	0	0	0.6839151266255996	\N
2019-01-01	class 0	27.01464750171116	0.03644072346783674	0.6253412587979496	0	0	0.6839151266255961	\N
2019-01-01	class 1	0.6264356038419058	0.0003101903430178761	0.9999265843763473	0	0	2.505742415367623	143.67233888750678
2019-01-01	class 1	1.8793068115257174	0.0018936116437568427	0.9986563183331623	0	0	2.505742415367623	47.90430766929543
2019-01-01	class 1	3.1321780192095288	0.004391402454690931	0.9948165204485544	0	0	2.5057424153676235	28.76718330028908
2019-01-01	class 1	4.38504922689334	0.007642374528282025	0.9874178198050078	0	0	2.5057424153676227	20.5820357885358
2019-01-01	class 1	5.637920434577152	0.011559886173390141	0.9756759436783458	0	0	2.5057424153676227	16.050686862737184
2019-01-01	class 1	6.890791642260964	0.016086493607834478	0.9589826725967369	0	0	2.5057424153676244	13.182468744537797
2019-01-01	class 1	8.143662849944775	0.021180129372250667	0.9369081189743986	0	0	2.505742415367621	11.211589046341816
2019-01-01	class 1	9.396534057628587	0.026808090605663703	0.9092117322765104	0	0	2.5057424153676244	9.780579211333176
2019-01-01	class 1	10.649405265312398	0.03294391224056082	0.8758536536196689	0	0	2.5057424153676244	8.70012202309455
2019-01-01	class 1	11.90227647299621	0.0395655474629125	0.8370017784717557	0	0	2.505742415367621	7.860561959371815
2019-01-01	class 1	13.155147680680022	0.0466542228617077	0.7930314909047266	0	0	2.5057424153676244	7.1939782994334145
2019-01-01	class 1	14.408018888363832	0.054193675187202216	0.744516118789131	0	0	2.5057424153676244	6.656044545410597
2019-01-01	class 1	15.660890096047645	0.062169619245542346	0.6922071593955275	0	0	2.505742415367621	6.21659429958568
2019-01-01	class 1	16.913761303731455	0.07056936346072445	0.6370043469056643	0	0	2.505742415367621	5.854379413895665
2019-01-01	class 1	18.16663251141527	0.07938152390635793	0.5799166620759422	0	0	2.505742415367628	5.553996723026625
2019-01-01	class 1	19.41950371909908	0.08859580635357597	0.5220163478887656	0	0	2.505742415367621	5.304004106686043
2019-01-01	class 1	20.67237492678289	0.09820283670552532	0.46438879767524294	0.3990833191261156	1	2.505742415367621	5.095721386875361
2019-01-01	class 1	21.9252461344667	0.1081940267277471	0.4080817276255413	0	0	2.505742415367628	4.922442173497146
2019-01-01	class 1	23.178117342150514	0.11856146608717244	0.35405725702328217	0.3990833191261156	1	2.505742415367621	4.778901197339331
2019-01-01	class 1	24.430988549834325	0.12929783437280903	0.3031503558793156	0	0	2.505742415367621	4.6609054405747
2019-01-01	class 1	25.683859757518135	0.14039632854538112	0.2560365862313281	0.3990833191261145	1	2.505742415367628	4.565073151072458
2019-01-01	class 1	26.93673096520195	0.1518506024760067	0.21321121511245833	0	0	1.4778256752080914	4.488645628281182
2019-01-01	class 1	28.18960217288576	0.16365471608136972	0.17498071318886002	1.6265618007394513	1	0.6147937321197325	4.429349150224279
2019-01-01	class 1	29.44247338056957	0.1758030921665105	0.14146650332086186	\N	0	0	4.385292113284755
2019-01-01	class 1	30.695344588253384	0.18829047952394837	0.11261972946617343	\N	0	0	4.354887329656567
2019-01-01	class 1	31.948215795937195	0.20111192116008086	0.08824491000645746	\N	0	0	4.336792580882555
2019-01-01	class 1	33.201087003621005	0.2142627267604738	0.06802972212258195	\N	0	0	4.32986460863776
2019-01-01	class 1	34.453958211304816	0.2277384486877568	0.051577891687436386	\N	0	0	4.333123125184819
2019-01-01	class 1	35.706829418988626	0.24153486094525967	0.0384422411196039	\N	0	0	4.345722384802318
2019-01-01	class 1	36.95970062667244	0.25564794064743607	0.02815533153248816	\N	0	0	4.366928523906672
2019-01-01	class 1	38.212571834356254	0.2700738516224841	0.020255742883042323	\N	0	0	4.396101347421984
2019-01-01	class 1	39.465443042040064	0.28480892983913786	0.014308762548645866	\N	0	0	4.432679574595629
2019-01-01	class 1	40.718314249723875	0.2998496704025789	0.009920991708700007	\N	0	0	4.476168800189858
2019-01-01	class 1	41.971185457407685	0.31519271590691395	0.00674903701367691	\N	0	0	4.526131604528848
2019-01-01	class 1	43.224056665091496	0.3308348459660085	0.004502965711218531	\N	0	0	4.582179377134828
2019-01-01	class 1	44.47692787277531	0.34677296777242045	0.0029455316069888627	\N	0	0	4.64396551668282
2019-01-01	class 1	45.729799080459124	0.36300410755706675	0.0018883248684465966	\N	0	0	4.71117974384997
2019-01-01	class 1	46.982670288142934	0.37952540284113234	0.0011859846394031465	\N	0	0	4.78354331976988
2019-01-01	class 1	48.235541495826745	0.3963340953873632	0.0007294803854136654	\N	0	0	4.8608050058232575
2019-01-01	class 1	49.488412703510555	0.41342752477092665	0.0004392631055513197	\N	0	0	4.942737633722288
\.
COPY sample_views.stored_forecast (as_of, asset_class, year, expected_failures, lower_bound, upper_bound, expected_cost) FROM stdin;
2019-01-01	class 0	1	0.06060292255427503	0	1	1.8045283110921213
2019-01-01	class 0	2	0.06306683168497126	0	1	1.878644294972144
2019-01-01	class 1	1	0.353310930988479	0	2	7.012457980685743
2019-01-01	class 1	2	0.37444516114919213	0	2	7.438229650630978
\.
COPY sample_views.stored_issues (as_of, relation, asset_id, problem, detail, treatment) FROM stdin;
2019-01-01	events	5	unknown asset	overhaul on 2017-07-15	event left out
2019-01-01	events	5	unknown asset	failure on 2012-01-07	event left out
\.
COPY sample_views.stored_models (as_of, asset_class, model_source, status, assets, failures, shape, scale, shape_lower, shape_upper, scale_lower, scale_upper, heterogeneity, economic_life, model, heterogeneity_lower, heterogeneity_upper, in_service, repairable) FROM stdin;
2019-01-01	class 0	pooled	ok	2	0	2.096958180912137	38.74438380112721	1.164902997714168	3.774763753825696	18.004977082790017	83.37290679274984	0.44931126246415654	\N	weibull(shape=2.096958180912137, scale=38.74438380112721)	\N	\N	2	t
2019-01-01	class 1	pooled	ok	2	4	2.6466729045896127	22.85132453407012	1.5216939691077762	4.603341805971688	14.787771538230677	35.31181365707472	0.44931126246415654	33.40989887156831	weibull(shape=2.6466729045896127, scale=22.85132453407012)	\N	\N	2	t
\.
COPY sample_views.stored_plan (as_of, asset_id, asset_class, action, action_cost, hazard_before, hazard_after, failures_avoided, risk_reduction, eens_reduction, lcc_change, cost_per_mwh, benefit, total_cost, total_benefit, upper_bound, optimal) FROM stdin;
2019-01-01	3	class 1	overhaul	1	0.16869090827806368	0.053875800896403044	0.11669434894197678	3.5008304682593034	0.7001660936518607	-2.5008304682593034	1.4282325423447653	2.5008304682593034	2	2.7048577146488393	2.7048577146488393	t
2019-01-01	1	class 1	overhaul	1	0.17421428178841025	0.05563983296284605	0.12040272463895357	1.2040272463895358	0.24080544927790715	-0.20402724638953584	4.152729944437124	0.20402724638953584	2	2.7048577146488393	2.7048577146488393	t
\.
COPY sample_views.stored_ranking (as_of, rank, asset_id, asset_class, age, equivalent_age, past_failures, hazard, failure_probability, expected_failures, risk_cost, eens_mwh, years_to_economic_life, action, action_cost, risk_reduction, eens_reduction, lcc_change, cost_per_mwh, model_source, reason) FROM stdin;
2020-01-01	1	7	class 1	24.249144421629023	24.249144421629023	2	0.34701724482760454	0.3139099806013712	0.37674643625215554	26.37225053765089	5.2744501075301775	\N	\N	\N	\N	\N	\N	\N	fitted	0.377 failures expected, at 70 each; it is typical of its class.
2020-01-01	2	9	class 1	22.60643394934976	22.60643394934976	2	0.2623419114540016	0.2491295123075955	0.2865220952290297	25.786988570612674	5.157397714122535	\N	\N	\N	\N	\N	\N	\N	fitted	0.287 failures expected, at 90 each; its age gives it 0.681 times its class's mean rate.
2020-01-01	3	5	class 1	25.89185489390828	25.89185489390828	2	0.45068022379881567	0.3853772465626139	0.48674660843281936	24.337330421640967	4.867466084328194	\N	\N	\N	\N	\N	\N	\N	fitted	0.487 failures expected, at 50 each; a failure costs 0.714 times its class's mean.
2020-01-01	4	11	class 1	20.9637234770705	20.9637234770705	1	0.19418488495790004	0.19229000414044822	0.21355220090221705	23.490742099243874	4.698148419848775	\N	\N	\N	\N	\N	\N	\N	fitted	0.214 failures expected, at 110 each; its age gives it 0.504 times its class's mean rate.
2020-01-01	5	13	class 1	19.32101300479124	19.32101300479124	2	0.1402479239098004	0.14400129888823615	0.15548642023434545	20.213234630464907	4.042646926092981	\N	\N	\N	\N	\N	\N	\N	fitted	0.155 failures expected, at 130 each; its age gives it 0.364 times its class's mean rate.
2020-01-01	6	3	class 1	27.534565366187543	27.534565366187543	3	0.5759711368283777	0.4616330581266702	0.6192149032177547	18.576447096532643	3.7152894193065285	\N	\N	\N	\N	\N	\N	\N	fitted	0.619 failures expected, at 30 each; a failure costs 0.429 times its class's mean.
2020-01-01	7	1	class 1	29.177275838466805	29.177275838466805	2	0.7257010843871428	0.5402233192569555	0.7770143840264927	7.770143840264927	1.5540287680529854	\N	\N	\N	\N	\N	\N	\N	fitted	0.777 failures expected, at 10 each; a failure costs 0.143 times its class's mean.
2020-01-01	8	10	class 0	21.78507871321013	21.78507871321013	0	0.025356228109821088	0.026607945098945165	0.0269683438299273	2.69683438299273	0.539366876598546	\N	\N	\N	\N	\N	\N	\N	pooled	0.027 failures expected, at 100 each; its age gives it 0.786 times its class's mean rate.
2020-01-01	9	12	class 0	20.142368240930868	20.142368240930868	0	0.020519863921205486	0.021695055170084118	0.021933853018683308	2.6320623622419967	0.5264124724483994	\N	\N	\N	\N	\N	\N	\N	pooled	0.0219 failures expected, at 120 each; its age gives it 0.636 times its class's mean rate.
2020-01-01	10	8	class 0	23.42778918548939	23.42778918548939	0	0.030853895135632484	0.032146656136199804	0.032674707456425395	2.6139765965140316	0.5227953193028063	\N	\N	\N	\N	\N	\N	\N	pooled	0.0327 failures expected, at 80 each; it is typical of its class.
2020-01-01	11	14	class 0	18.49965776865161	18.49965776865161	0	0.016309507989813354	0.017383324784506632	0.01753618888935432	2.4550664445096047	0.491013288901921	\N	\N	\N	\N	\N	\N	\N	pooled	0.0175 failures expected, at 140 each; its age gives it 0.506 times its class's mean rate.
2020-01-01	12	6	class 0	25.07049965776865	25.07049965776865	0	0.03704736668599392	0.03833317118915053	0.0390872201005919	2.3452332060355143	0.4690466412071028	\N	\N	\N	\N	\N	\N	\N	pooled	0.0391 failures expected, at 60 each; a failure costs 0.75 times its class's mean.
2020-01-01	13	4	class 0	26.713210130047912	26.713210130047912	0	0.04397042336912944	0.04518670128246789	0.04623945633887083	1.8495782535548333	0.36991565071096666	\N	\N	\N	\N	\N	\N	\N	pooled	0.0462 failures expected, at 40 each; a failure costs 0.5 times its class's mean.
2020-01-01	14	2	class 0	28.355920602327174	28.355920602327174	0	0.05165618575738219	0.05272358868668448	0.054164347378363786	1.0832869475672757	0.21665738951345515	\N	\N	\N	\N	\N	\N	\N	pooled	0.0542 failures expected, at 20 each; a failure costs 0.25 times its class's mean.
2019-01-01	1	3	class 1	26.535249828884325	26.535249828884325	2	0.16869090827806368	0.15674147762197158	0.17396743354004765	5.21902300620143	1.043804601240286	6.874649042683984	overhaul	1	3.5008304682593034	0.7001660936518607	-2.5008304682593034	1.4282325423447653	pooled	0.174 failures expected, at 30 each; a failure costs 1.5 times its class's mean.
2019-01-01	2	1	class 1	28.177960301163587	28.177960301163587	2	0.17421428178841025	0.1610817642032717	0.17934349744843134	1.7934349744843134	0.3586869948968627	5.231938570404722	overhaul	1	1.2040272463895358	0.24080544927790715	-0.20402724638953584	4.152729944437124	pooled	0.179 failures expected, at 10 each; a failure costs 0.5 times its class's mean.
2019-01-01	3	4	class 0	25.713894592744694	25.713894592744694	0	0.029004063531858703	0.028999288793081463	0.029623493000331035	1.1849397200132414	0.23698794400264828	\N	\N	\N	\N	\N	\N	\N	pooled	0.0296 failures expected, at 40 each; a failure costs 1.33 times its class's mean.
2019-01-01	4	2	class 0	27.356605065023956	27.356605065023956	0	0.030369824218801005	0.030297351106349266	0.030979429553943994	0.6195885910788799	0.12391771821577598	\N	\N	\N	\N	\N	\N	\N	pooled	0.031 failures expected, at 20 each; a failure costs 0.667 times its class's mean.
\.
ALTER TABLE ONLY sample_views.fleet_settings
    ADD CONSTRAINT fleet_settings_pkey PRIMARY KEY (format_version);
ALTER TABLE ONLY sample_views.stored_ranking
    ADD CONSTRAINT stored_ranking_pkey PRIMARY KEY (as_of, rank);
CREATE INDEX by_b10 ON public.models USING btree (public.life_quantile(model, (0.1)::double precision));
CREATE INDEX by_model ON public.models USING btree (model);
REFRESH MATERIALIZED VIEW public.fitted;

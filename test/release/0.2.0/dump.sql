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
CREATE TABLE public.models (
    id integer,
    model public.life_model
);
CREATE VIEW public.flagged AS
 SELECT public.weibull_fit((models.id)::double precision, ((models.id % 2))::public.failed_flag) AS fit,
    public.life_sample_agg((models.id)::double precision, (1)::public.failed_flag) AS sample
   FROM public.models;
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
CREATE TABLE public.one_expected_renewals_result (
    r public.expected_renewals_result
);
CREATE TABLE public.one_failed_flag (
    failed public.failed_flag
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
CREATE TABLE public.one_fleet_effectiveness_result (
    r public.fleet_effectiveness_result
);
CREATE TABLE public.one_fleet_effects_result (
    r public.fleet_effects_result
);
CREATE TABLE public.one_fleet_explain_result (
    r public.fleet_explain_result
);
CREATE TABLE public.one_fleet_fit_result (
    r public.fleet_fit_result
);
CREATE TABLE public.one_fleet_forecast_result (
    r public.fleet_forecast_result
);
CREATE TABLE public.one_fleet_issue_summary_result (
    r public.fleet_issue_summary_result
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
CREATE TABLE public.one_fleet_outlook_result (
    r public.fleet_outlook_result
);
CREATE TABLE public.one_fleet_plan_result (
    r public.fleet_plan_result
);
CREATE TABLE public.one_fleet_ranking_result (
    r public.fleet_ranking_result
);
CREATE TABLE public.one_fleet_schedule_result (
    r public.fleet_schedule_result
);
CREATE TABLE public.one_fleet_spares_result (
    r public.fleet_spares_result
);
CREATE TABLE public.one_fleet_test_rates_result (
    r public.fleet_test_rates_result
);
CREATE TABLE public.one_fleet_tests_result (
    r public.fleet_tests_result
);
CREATE TABLE public.one_fleet_validate_result (
    r public.fleet_validate_result
);
CREATE TABLE public.one_fleet_whole_life_result (
    r public.fleet_whole_life_result
);
CREATE TABLE public.one_gompertz_rate_fit_result (
    r public.gompertz_rate_fit_result
);
CREATE TABLE public.one_goodness_of_fit_result (
    r public.goodness_of_fit_result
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
CREATE TABLE public.one_life_regression_result (
    r public.life_regression_result
);
CREATE TABLE public.one_log_rank_test_result (
    r public.log_rank_test_result
);
CREATE TABLE public.one_mean_cumulative_function_result (
    r public.mean_cumulative_function_result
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
CREATE TABLE public.one_parameter_bounds_result (
    r public.parameter_bounds_result
);
CREATE TABLE public.one_plotting_positions_result (
    r public.plotting_positions_result
);
CREATE TABLE public.one_regression_terms_result (
    r public.regression_terms_result
);
CREATE TABLE public.one_relay_states_result (
    r public.relay_states_result
);
CREATE TABLE public.one_sensitivity_result (
    r public.sensitivity_result
);
CREATE TABLE public.one_trend_test_result (
    r public.trend_test_result
);
CREATE TABLE public.one_turnbull_result (
    r public.turnbull_result
);
CREATE VIEW public.paired AS
 SELECT a.id,
        CASE
            WHEN (a.model OPERATOR(public.=) b.model) THEN b.id
            ELSE NULL::integer
        END AS same
   FROM (public.models a
     JOIN public.models b ON ((a.model OPERATOR(public.=) b.model)));
CREATE TABLE public.sample_actions (
    action text,
    cost integer,
    age_reduction numeric
);
CREATE TABLE public.sample_classes (
    asset_class text,
    replacement_cost integer,
    risk_factors text
);
CREATE TABLE public.sample_indicators (
    asset_id integer,
    indicator text,
    measured_on date,
    utility numeric
);
CREATE TABLE public.sample_test_events (
    asset_id integer,
    occurred_on date,
    kind text
);
CREATE TABLE public.spread (
    sample public.life_sample,
    model public.life_model,
    fit public.life_fit
)
PARTITION BY HASH (sample, model, fit);
CREATE TABLE public.spread_0 (
    sample public.life_sample,
    model public.life_model,
    fit public.life_fit
);
CREATE TABLE public.spread_1 (
    sample public.life_sample,
    model public.life_model,
    fit public.life_fit
);
CREATE TABLE public.spread_2 (
    sample public.life_sample,
    model public.life_model,
    fit public.life_fit
);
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
    reason text,
    load_mw bigint
);
COMMENT ON TABLE sample_views.stored_ranking IS 'The rows behind the view ranking_history.';
CREATE TABLE sample_views.stored_refreshes (
    as_of date NOT NULL,
    refreshed_at timestamp with time zone,
    backfilled boolean,
    version text,
    assets text,
    events text,
    classes text,
    actions text,
    indicators text,
    horizon double precision,
    strategy text,
    discount_rate double precision,
    budget double precision,
    objective text,
    years integer,
    budgets double precision[],
    crew_days double precision[],
    budget_multiples double precision[],
    max_unavailability double precision,
    service_level double precision,
    upper_threshold double precision,
    lower_threshold double precision,
    mission_days double precision,
    stale_days double precision,
    asset_rows bigint,
    event_rows bigint,
    class_rows bigint,
    action_rows bigint,
    indicator_rows bigint,
    usable_assets bigint,
    failures bigint
);
COMMENT ON TABLE sample_views.stored_refreshes IS 'The rows behind the view refreshes.';
CREATE VIEW sample_views.changes AS
 WITH dates AS (
         SELECT live.as_of,
            previous.previous_as_of,
            (((live.as_of - previous.previous_as_of))::double precision / (365.25)::double precision) AS elapsed,
            ( SELECT concat_ws(', '::text,
                        CASE
                            WHEN (now.horizon <> was.horizon) THEN 'horizon'::text
                            ELSE NULL::text
                        END,
                        CASE
                            WHEN (lower(btrim(now.strategy)) <> lower(btrim(was.strategy))) THEN 'strategy'::text
                            ELSE NULL::text
                        END,
                        CASE
                            WHEN (now.discount_rate <> was.discount_rate) THEN 'discount_rate'::text
                            ELSE NULL::text
                        END,
                        CASE
                            WHEN (now.version <> was.version) THEN 'version of reliamaint'::text
                            ELSE NULL::text
                        END) AS concat_ws
                   FROM sample_views.stored_refreshes now,
                    sample_views.stored_refreshes was
                  WHERE ((now.as_of = live.as_of) AND (was.as_of = previous.previous_as_of))) AS new_settings
           FROM sample_views.fleet_settings live,
            LATERAL ( SELECT max(stored_ranking.as_of) AS previous_as_of
                   FROM sample_views.stored_ranking
                  WHERE (stored_ranking.as_of < live.as_of)) previous
          WHERE (previous.previous_as_of IS NOT NULL)
         LIMIT 1
        ), pairs AS (
         SELECT dates.as_of,
            dates.previous_as_of,
            dates.elapsed,
            dates.new_settings,
            asset_id,
            COALESCE(now.asset_class, was.asset_class) AS asset_class,
            (now.asset_class <> was.asset_class) AS is_reclassed,
            now.rank,
            was.rank AS previous_rank,
            now.risk_cost,
            was.risk_cost AS previous_risk_cost,
            now.action,
            was.action AS previous_action,
            (now.past_failures - was.past_failures) AS new_failures,
            now.age,
            (was.age + dates.elapsed) AS due_age,
            now.equivalent_age,
            was.equivalent_age AS previous_equivalent_age,
            (now.age - now.equivalent_age) AS years_saved,
            (was.age - was.equivalent_age) AS previous_years_saved,
            (ln(NULLIF(now.expected_failures, (0)::double precision)) - ln(NULLIF(was.expected_failures, (0)::double precision))) AS rate_rise,
            (ln(NULLIF(now.risk_cost, (0)::double precision)) - ln(NULLIF(was.risk_cost, (0)::double precision))) AS risk_rise,
                CASE
                    WHEN (now.rank IS NULL) THEN was.load_mw
                    ELSE now.load_mw
                END AS carried_1
           FROM dates,
            (( SELECT stored_ranking.as_of,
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
                    stored_ranking.reason,
                    stored_ranking.load_mw
                   FROM sample_views.stored_ranking
                  WHERE (stored_ranking.as_of = ( SELECT dates_1.as_of
                           FROM dates dates_1))) now
             FULL JOIN ( SELECT stored_ranking.as_of,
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
                    stored_ranking.reason,
                    stored_ranking.load_mw
                   FROM sample_views.stored_ranking
                  WHERE (stored_ranking.as_of = ( SELECT dates_1.previous_as_of
                           FROM dates dates_1))) was USING (asset_id))
        ), typical AS (
         SELECT pairs.asset_class,
            percentile_cont((0.5)::double precision) WITHIN GROUP (ORDER BY pairs.rate_rise) AS class_rise,
            percentile_cont((0.5)::double precision) WITHIN GROUP (ORDER BY (pairs.years_saved / pairs.previous_years_saved)) FILTER (WHERE (pairs.previous_years_saved > (0.1)::double precision)) AS rescaling
           FROM pairs
          GROUP BY pairs.asset_class
        ), causes AS (
         SELECT pairs.asset_class,
            pairs.as_of,
            pairs.previous_as_of,
            pairs.elapsed,
            pairs.new_settings,
            pairs.asset_id,
            pairs.is_reclassed,
            pairs.rank,
            pairs.previous_rank,
            pairs.risk_cost,
            pairs.previous_risk_cost,
            pairs.action,
            pairs.previous_action,
            pairs.new_failures,
            pairs.age,
            pairs.due_age,
            pairs.equivalent_age,
            pairs.previous_equivalent_age,
            pairs.years_saved,
            pairs.previous_years_saved,
            pairs.rate_rise,
            pairs.risk_rise,
            pairs.carried_1,
            typical.class_rise,
            typical.rescaling,
                CASE
                    WHEN (pairs.previous_rank IS NULL) THEN 'new'::text
                    WHEN (pairs.rank IS NULL) THEN 'left'::text
                    WHEN ((pairs.age <= pairs.elapsed) AND (pairs.age < (pairs.due_age - (0.01)::double precision))) THEN 'replaced'::text
                    WHEN (pairs.new_failures > 0) THEN 'failed'::text
                    WHEN (pairs.is_reclassed OR (pairs.new_failures < 0) OR (abs((pairs.age - pairs.due_age)) > (0.01)::double precision)) THEN 'corrected'::text
                    WHEN ((pairs.years_saved - (LEAST(COALESCE(typical.rescaling, (1)::double precision), (1.5)::double precision) * pairs.previous_years_saved)) > GREATEST((0.1)::double precision, ((0.03)::double precision * pairs.previous_equivalent_age))) THEN 'maintained'::text
                    WHEN (pairs.new_settings <> ''::text) THEN 'settings'::text
                    WHEN (abs((pairs.risk_rise - pairs.rate_rise)) > (0.02)::double precision) THEN 'cost'::text
                    WHEN ((abs((pairs.rate_rise - typical.class_rise)) > (0.1)::double precision) AND (abs(pairs.rate_rise) > (0.02)::double precision)) THEN 'own rate'::text
                    WHEN (abs(pairs.rate_rise) > (0.02)::double precision) THEN 'class rate'::text
                    WHEN (pairs.rank <> pairs.previous_rank) THEN 'others'::text
                    ELSE 'action'::text
                END AS cause
           FROM (pairs
             JOIN typical USING (asset_class))
        )
 SELECT causes.as_of,
    causes.previous_as_of,
    causes.asset_id,
    causes.asset_class,
    causes.rank,
    causes.previous_rank,
    (causes.previous_rank - causes.rank) AS places_up,
    causes.risk_cost,
    causes.previous_risk_cost,
    COALESCE((causes.risk_cost - causes.previous_risk_cost), causes.risk_cost, (- causes.previous_risk_cost)) AS risk_change,
    causes.new_failures,
    causes.action,
    causes.previous_action,
    causes.cause,
        CASE causes.cause
            WHEN 'new'::text THEN 'It is new in the ranking.'::text
            WHEN 'left'::text THEN 'It was retired, or is no longer usable in the register.'::text
            WHEN 'replaced'::text THEN 'A new asset has taken over its id.'::text
            WHEN 'failed'::text THEN concat(causes.new_failures, ' more failure',
            CASE
                WHEN (causes.new_failures > 1) THEN 's'::text
                ELSE NULL::text
            END, ' on record.')
            WHEN 'corrected'::text THEN concat('Its ',
            CASE
                WHEN causes.is_reclassed THEN 'class'::text
                WHEN (causes.new_failures < 0) THEN 'failure record'::text
                ELSE 'installation date'::text
            END, ' was changed.')
            WHEN 'maintained'::text THEN concat('Maintenance or an assessment took its equivalent age from ', round((causes.previous_equivalent_age)::numeric, 1), ' to ', round((causes.equivalent_age)::numeric, 1), '.')
            WHEN 'settings'::text THEN concat('The ', causes.new_settings, ' changed.')
            WHEN 'cost'::text THEN concat('The cost of a failure changed by ', percents.cost_percent, '.')
            WHEN 'own rate'::text THEN concat('Its expected failures changed by ', percents.rate_percent, ', and those of its class by ', percents.class_percent, '.')
            WHEN 'class rate'::text THEN concat('Its expected failures changed by ', percents.rate_percent, ', much like those of its class.')
            WHEN 'others'::text THEN 'Its own risk is about the same; other assets moved.'::text
            ELSE 'Another action is now the best.'::text
        END AS reason,
    causes.carried_1 AS load_mw
   FROM causes,
    LATERAL ( SELECT to_char((((100)::double precision * exp(GREATEST(('-20'::integer)::double precision, LEAST(causes.rate_rise, (20)::double precision)))) - (100)::double precision), 'FMSG99999999990"%"'::text) AS rate_percent,
            to_char((((100)::double precision * exp(GREATEST(('-20'::integer)::double precision, LEAST(causes.class_rise, (20)::double precision)))) - (100)::double precision), 'FMSG99999999990"%"'::text) AS class_percent,
            to_char((((100)::double precision * exp(GREATEST(('-20'::integer)::double precision, LEAST((causes.risk_rise - causes.rate_rise), (20)::double precision)))) - (100)::double precision), 'FMSG99999999990"%"'::text) AS cost_percent) percents
  WHERE ((causes.rank IS DISTINCT FROM causes.previous_rank) OR (causes.action IS DISTINCT FROM causes.previous_action) OR (causes.cause <> ALL (ARRAY['settings'::text, 'class rate'::text, 'action'::text])));
COMMENT ON VIEW sample_views.changes IS 'The assets that moved since the previous date in the history, and why.';
COMMENT ON COLUMN sample_views.changes.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.changes.previous_as_of IS 'The latest earlier date in the history.';
COMMENT ON COLUMN sample_views.changes.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.changes.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.changes.rank IS 'Place in the ranking now, or NULL if the asset has left it.';
COMMENT ON COLUMN sample_views.changes.previous_rank IS 'Place on the previous date, or NULL if the asset is new.';
COMMENT ON COLUMN sample_views.changes.places_up IS 'Places moved towards the top; negative for a move down.';
COMMENT ON COLUMN sample_views.changes.risk_cost IS 'Expected cost of failures within the horizon, now.';
COMMENT ON COLUMN sample_views.changes.previous_risk_cost IS 'The same on the previous date.';
COMMENT ON COLUMN sample_views.changes.risk_change IS 'The rise in risk cost. An asset has none while it is not ranked.';
COMMENT ON COLUMN sample_views.changes.new_failures IS 'The rise in failures on record.';
COMMENT ON COLUMN sample_views.changes.action IS 'The action that the ranking recommends now.';
COMMENT ON COLUMN sample_views.changes.previous_action IS 'The action that it recommended on the previous date.';
COMMENT ON COLUMN sample_views.changes.cause IS 'The first that applies of: new, left, replaced, failed, corrected, maintained, settings, cost, own rate, class rate, others, action.';
COMMENT ON COLUMN sample_views.changes.reason IS 'Why, in words.';
COMMENT ON COLUMN sample_views.changes.load_mw IS 'Your own column of assets, as it was at the refresh.';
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
CREATE TABLE sample_views.stored_effectiveness (
    as_of date NOT NULL,
    asset_id text,
    asset_class text,
    availability double precision,
    dependability double precision,
    capability double precision,
    effectiveness double precision,
    weakest_indicator text,
    tier integer,
    action text,
    reason text,
    patrol text,
    indicators integer,
    stale_indicators integer,
    missing_indicators integer,
    oldest_measured_on date,
    load_mw bigint
);
ALTER TABLE ONLY sample_views.stored_effectiveness REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_effectiveness IS 'The rows behind the view effectiveness.';
CREATE VIEW sample_views.effectiveness AS
 SELECT stored_effectiveness.as_of,
    stored_effectiveness.asset_id,
    stored_effectiveness.asset_class,
    stored_effectiveness.availability,
    stored_effectiveness.dependability,
    stored_effectiveness.capability,
    stored_effectiveness.effectiveness,
    stored_effectiveness.weakest_indicator,
    stored_effectiveness.tier,
    stored_effectiveness.action,
    stored_effectiveness.reason,
    stored_effectiveness.patrol,
    stored_effectiveness.indicators,
    stored_effectiveness.stale_indicators,
    stored_effectiveness.missing_indicators,
    stored_effectiveness.oldest_measured_on,
    stored_effectiveness.load_mw
   FROM sample_views.stored_effectiveness;
COMMENT ON VIEW sample_views.effectiveness IS 'The effectiveness and tier of each device. It is empty until indicators is set.';
COMMENT ON COLUMN sample_views.effectiveness.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.effectiveness.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.effectiveness.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.effectiveness.availability IS 'Probability that the device is working when it is needed.';
COMMENT ON COLUMN sample_views.effectiveness.dependability IS 'Probability that it keeps working through the mission.';
COMMENT ON COLUMN sample_views.effectiveness.capability IS 'The weighted utility of its indicators, from 0 to 1.';
COMMENT ON COLUMN sample_views.effectiveness.effectiveness IS 'Availability times dependability times capability.';
COMMENT ON COLUMN sample_views.effectiveness.weakest_indicator IS 'The indicator with the lowest utility.';
COMMENT ON COLUMN sample_views.effectiveness.tier IS 'The policy tier that the effectiveness falls in.';
COMMENT ON COLUMN sample_views.effectiveness.action IS 'The work to do.';
COMMENT ON COLUMN sample_views.effectiveness.reason IS 'Why, in words.';
COMMENT ON COLUMN sample_views.effectiveness.patrol IS 'How often to patrol the device.';
COMMENT ON COLUMN sample_views.effectiveness.indicators IS 'How many indicators were measured.';
COMMENT ON COLUMN sample_views.effectiveness.stale_indicators IS 'How many of them are older than stale_days.';
COMMENT ON COLUMN sample_views.effectiveness.missing_indicators IS 'How many indicators of its class it lacks.';
COMMENT ON COLUMN sample_views.effectiveness.oldest_measured_on IS 'The date of the oldest measurement in use.';
COMMENT ON COLUMN sample_views.effectiveness.load_mw IS 'Your own column of assets, as it was at the refresh.';
CREATE TABLE sample_views.stored_effects (
    as_of date NOT NULL,
    asset_class text,
    risk_factor text,
    level text,
    assets bigint,
    failures bigint,
    rate_ratio double precision,
    lower_bound double precision,
    upper_bound double precision
);
ALTER TABLE ONLY sample_views.stored_effects REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_effects IS 'The rows behind the view effects.';
CREATE VIEW sample_views.effects AS
 SELECT stored_effects.as_of,
    stored_effects.asset_class,
    stored_effects.risk_factor,
    stored_effects.level,
    stored_effects.assets,
    stored_effects.failures,
    stored_effects.rate_ratio,
    stored_effects.lower_bound,
    stored_effects.upper_bound
   FROM sample_views.stored_effects;
COMMENT ON VIEW sample_views.effects IS 'What each risk factor does to the failure rate.';
COMMENT ON COLUMN sample_views.effects.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.effects.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.effects.risk_factor IS 'A column of assets, or a kind of reading.';
COMMENT ON COLUMN sample_views.effects.level IS 'The category, or for a number the step that the ratio is for.';
COMMENT ON COLUMN sample_views.effects.assets IS 'Assets at this level.';
COMMENT ON COLUMN sample_views.effects.failures IS 'Their failures on record.';
COMMENT ON COLUMN sample_views.effects.rate_ratio IS 'Failure rate against that of a typical asset of the class, or for each step.';
COMMENT ON COLUMN sample_views.effects.lower_bound IS 'Lower 95% bound on the ratio.';
COMMENT ON COLUMN sample_views.effects.upper_bound IS 'Upper 95% bound on the ratio.';
CREATE TABLE sample_views.fleet_configuration (
    carry text[] NOT NULL,
    budgets double precision[],
    crew_days double precision[],
    budget_multiples double precision[],
    indicators text,
    max_unavailability double precision,
    title text,
    currency text,
    max_shrink double precision,
    service_level double precision,
    upper_threshold double precision,
    lower_threshold double precision,
    mission_days double precision,
    stale_days double precision,
    validate_up_to integer,
    taken_names text[] NOT NULL,
    carried_columns text[] NOT NULL
);
ALTER TABLE ONLY sample_views.fleet_configuration REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.fleet_configuration IS 'The settings beyond those in fleet_settings. Change them with configure_fleet_views.';
COMMENT ON COLUMN sample_views.fleet_configuration.taken_names IS 'Views that were not made, because you had objects of their names.';
COMMENT ON COLUMN sample_views.fleet_configuration.carried_columns IS 'The columns that carry has added to the tables, emptied ones included.';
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
CREATE TABLE sample_views.stored_issue_summary (
    as_of date NOT NULL,
    severity text,
    relation text,
    problem text,
    count bigint,
    example text,
    treatment text,
    remedy text
);
ALTER TABLE ONLY sample_views.stored_issue_summary REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_issue_summary IS 'The rows behind the view issue_summary.';
CREATE VIEW sample_views.issue_summary AS
 SELECT stored_issue_summary.as_of,
    stored_issue_summary.severity,
    stored_issue_summary.relation,
    stored_issue_summary.problem,
    stored_issue_summary.count,
    stored_issue_summary.example,
    stored_issue_summary.treatment,
    stored_issue_summary.remedy
   FROM sample_views.stored_issue_summary;
COMMENT ON VIEW sample_views.issue_summary IS 'One row for each kind of problem in the data.';
COMMENT ON COLUMN sample_views.issue_summary.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.issue_summary.severity IS 'serious, warning or note.';
COMMENT ON COLUMN sample_views.issue_summary.relation IS 'Where the problem is: assets, events, classes, actions or indicators.';
COMMENT ON COLUMN sample_views.issue_summary.problem IS 'The kind of problem.';
COMMENT ON COLUMN sample_views.issue_summary.count IS 'How many rows have it.';
COMMENT ON COLUMN sample_views.issue_summary.example IS 'One of them.';
COMMENT ON COLUMN sample_views.issue_summary.treatment IS 'What was done about it.';
COMMENT ON COLUMN sample_views.issue_summary.remedy IS 'What you can do about it.';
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
CREATE TABLE sample_views.stored_outlook (
    as_of date NOT NULL,
    year integer,
    asset_class text,
    actions bigint,
    spend double precision,
    backlog double precision,
    expected_failures double precision,
    lower_bound double precision,
    upper_bound double precision,
    failure_cost double precision,
    eens_mwh double precision,
    mean_age double precision,
    crew_days double precision
);
ALTER TABLE ONLY sample_views.stored_outlook REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_outlook IS 'The rows behind the view outlook.';
CREATE VIEW sample_views.outlook AS
 SELECT stored_outlook.as_of,
    stored_outlook.year,
    stored_outlook.asset_class,
    stored_outlook.actions,
    stored_outlook.spend,
    stored_outlook.backlog,
    stored_outlook.expected_failures,
    stored_outlook.lower_bound,
    stored_outlook.upper_bound,
    stored_outlook.failure_cost,
    stored_outlook.eens_mwh,
    stored_outlook.mean_age,
    stored_outlook.crew_days
   FROM sample_views.stored_outlook;
COMMENT ON VIEW sample_views.outlook IS 'Each year under the schedule. Sum either the classes or the rows with no class, which are the whole fleet.';
COMMENT ON COLUMN sample_views.outlook.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.outlook.year IS 'Year of the schedule. Year 1 starts on as_of.';
COMMENT ON COLUMN sample_views.outlook.asset_class IS 'The class of asset, or NULL for the whole fleet.';
COMMENT ON COLUMN sample_views.outlook.actions IS 'Pieces of work in the year.';
COMMENT ON COLUMN sample_views.outlook.spend IS 'The cost of the work in the year.';
COMMENT ON COLUMN sample_views.outlook.backlog IS 'The cost of the work that is due and not yet done at the end of the year.';
COMMENT ON COLUMN sample_views.outlook.expected_failures IS 'Failures expected in the year.';
COMMENT ON COLUMN sample_views.outlook.lower_bound IS 'Lower end of the 90% prediction interval for the failures.';
COMMENT ON COLUMN sample_views.outlook.upper_bound IS 'Upper end of the 90% prediction interval for the failures.';
COMMENT ON COLUMN sample_views.outlook.failure_cost IS 'Their expected cost, not discounted.';
COMMENT ON COLUMN sample_views.outlook.eens_mwh IS 'Energy expected not to be supplied in the year, in MWh.';
COMMENT ON COLUMN sample_views.outlook.mean_age IS 'Mean years since each unit was new.';
COMMENT ON COLUMN sample_views.outlook.crew_days IS 'The crew days that the work takes.';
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
    optimal boolean,
    load_mw bigint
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
    stored_plan.optimal,
    stored_plan.load_mw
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
COMMENT ON COLUMN sample_views.plan.load_mw IS 'Your own column of assets, as it was at the refresh.';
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
    stored_ranking.reason,
    stored_ranking.load_mw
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
COMMENT ON COLUMN sample_views.ranking.load_mw IS 'Your own column of assets, as it was at the refresh.';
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
    stored_ranking.reason,
    stored_ranking.load_mw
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
COMMENT ON COLUMN sample_views.ranking_history.load_mw IS 'Your own column of assets, as it was at the refresh.';
CREATE VIEW sample_views.refreshes AS
 SELECT stored_refreshes.as_of,
    stored_refreshes.refreshed_at,
    stored_refreshes.backfilled,
    stored_refreshes.version,
    stored_refreshes.assets,
    stored_refreshes.events,
    stored_refreshes.classes,
    stored_refreshes.actions,
    stored_refreshes.indicators,
    stored_refreshes.horizon,
    stored_refreshes.strategy,
    stored_refreshes.discount_rate,
    stored_refreshes.budget,
    stored_refreshes.objective,
    stored_refreshes.years,
    (stored_refreshes.budgets)::text AS budgets,
    (stored_refreshes.crew_days)::text AS crew_days,
    (stored_refreshes.budget_multiples)::text AS budget_multiples,
    stored_refreshes.max_unavailability,
    stored_refreshes.service_level,
    stored_refreshes.upper_threshold,
    stored_refreshes.lower_threshold,
    stored_refreshes.mission_days,
    stored_refreshes.stale_days,
    stored_refreshes.asset_rows,
    stored_refreshes.event_rows,
    stored_refreshes.class_rows,
    stored_refreshes.action_rows,
    stored_refreshes.indicator_rows,
    stored_refreshes.usable_assets,
    stored_refreshes.failures
   FROM sample_views.stored_refreshes;
COMMENT ON VIEW sample_views.refreshes IS 'The settings and the size of the input behind each date in the history.';
COMMENT ON COLUMN sample_views.refreshes.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.refreshes.refreshed_at IS 'When the results were computed.';
COMMENT ON COLUMN sample_views.refreshes.backfilled IS 'Whether backfill_fleet_history computed them.';
COMMENT ON COLUMN sample_views.refreshes.version IS 'The version of reliamaint that did.';
COMMENT ON COLUMN sample_views.refreshes.assets IS 'The relation that held the assets.';
COMMENT ON COLUMN sample_views.refreshes.events IS 'The relation that held the events.';
COMMENT ON COLUMN sample_views.refreshes.classes IS 'The relation that held the classes.';
COMMENT ON COLUMN sample_views.refreshes.actions IS 'The relation that held the actions.';
COMMENT ON COLUMN sample_views.refreshes.indicators IS 'The relation that held the indicators.';
COMMENT ON COLUMN sample_views.refreshes.horizon IS 'Years that the ranking, the plan and the validation look ahead.';
COMMENT ON COLUMN sample_views.refreshes.strategy IS 'What the ranking is ordered by.';
COMMENT ON COLUMN sample_views.refreshes.discount_rate IS 'For each year. In the schedule and its outlook, 0 means 5%.';
COMMENT ON COLUMN sample_views.refreshes.budget IS 'The limit on the plan, or NULL for none.';
COMMENT ON COLUMN sample_views.refreshes.objective IS 'What the plan makes greatest.';
COMMENT ON COLUMN sample_views.refreshes.years IS 'Years in the forecast and, up to 50, in the schedule.';
COMMENT ON COLUMN sample_views.refreshes.budgets IS 'The limit on spending in each year of the schedule. The last one repeats.';
COMMENT ON COLUMN sample_views.refreshes.crew_days IS 'The limit on work in each year of the schedule. The last one repeats.';
COMMENT ON COLUMN sample_views.refreshes.budget_multiples IS 'The other budgets in scenarios, as multiples of budgets.';
COMMENT ON COLUMN sample_views.refreshes.max_unavailability IS 'The target for routine tests.';
COMMENT ON COLUMN sample_views.refreshes.service_level IS 'The probability that a failure finds a spare in stock.';
COMMENT ON COLUMN sample_views.refreshes.upper_threshold IS 'The effectiveness that divides the best tier from the middle one.';
COMMENT ON COLUMN sample_views.refreshes.lower_threshold IS 'The effectiveness that divides the middle tier from the worst one.';
COMMENT ON COLUMN sample_views.refreshes.mission_days IS 'The days that dependability covers.';
COMMENT ON COLUMN sample_views.refreshes.stale_days IS 'The age in days at which a measurement is stale.';
COMMENT ON COLUMN sample_views.refreshes.asset_rows IS 'Rows in assets.';
COMMENT ON COLUMN sample_views.refreshes.event_rows IS 'Rows in events.';
COMMENT ON COLUMN sample_views.refreshes.class_rows IS 'Rows in classes.';
COMMENT ON COLUMN sample_views.refreshes.action_rows IS 'Rows in actions.';
COMMENT ON COLUMN sample_views.refreshes.indicator_rows IS 'Rows in indicators.';
COMMENT ON COLUMN sample_views.refreshes.usable_assets IS 'Assets that the models rest on, retired ones included.';
COMMENT ON COLUMN sample_views.refreshes.failures IS 'Failures that the models rest on.';
CREATE TABLE sample_views.stored_scenarios (
    as_of date NOT NULL,
    budget_multiple double precision,
    year integer,
    actions bigint,
    spend double precision,
    backlog double precision,
    expected_failures double precision,
    lower_bound double precision,
    upper_bound double precision,
    failure_cost double precision,
    eens_mwh double precision,
    mean_age double precision,
    crew_days double precision
);
ALTER TABLE ONLY sample_views.stored_scenarios REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_scenarios IS 'The rows behind the view scenarios.';
CREATE VIEW sample_views.scenarios AS
 SELECT stored_scenarios.as_of,
    stored_scenarios.budget_multiple,
    stored_scenarios.year,
    stored_scenarios.actions,
    stored_scenarios.spend,
    stored_scenarios.backlog,
    stored_scenarios.expected_failures,
    stored_scenarios.lower_bound,
    stored_scenarios.upper_bound,
    stored_scenarios.failure_cost,
    stored_scenarios.eens_mwh,
    stored_scenarios.mean_age,
    stored_scenarios.crew_days
   FROM sample_views.stored_scenarios;
COMMENT ON VIEW sample_views.scenarios IS 'Each year of the whole fleet with no budget, with multiples of the budget, and with no limit.';
COMMENT ON COLUMN sample_views.scenarios.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.scenarios.budget_multiple IS 'The multiple of budgets: 0 for none, 1 for the schedule, and NULL for no limit on money or crews.';
COMMENT ON COLUMN sample_views.scenarios.year IS 'Year of the schedule. Year 1 starts on as_of.';
COMMENT ON COLUMN sample_views.scenarios.actions IS 'Pieces of work in the year.';
COMMENT ON COLUMN sample_views.scenarios.spend IS 'The cost of the work in the year.';
COMMENT ON COLUMN sample_views.scenarios.backlog IS 'The cost of the work that is due and not yet done at the end of the year.';
COMMENT ON COLUMN sample_views.scenarios.expected_failures IS 'Failures expected in the year.';
COMMENT ON COLUMN sample_views.scenarios.lower_bound IS 'Lower end of the 90% prediction interval for the failures.';
COMMENT ON COLUMN sample_views.scenarios.upper_bound IS 'Upper end of the 90% prediction interval for the failures.';
COMMENT ON COLUMN sample_views.scenarios.failure_cost IS 'Their expected cost, not discounted.';
COMMENT ON COLUMN sample_views.scenarios.eens_mwh IS 'Energy expected not to be supplied in the year, in MWh.';
COMMENT ON COLUMN sample_views.scenarios.mean_age IS 'Mean years since each unit was new.';
COMMENT ON COLUMN sample_views.scenarios.crew_days IS 'The crew days that the work takes.';
CREATE TABLE sample_views.stored_schedule (
    as_of date NOT NULL,
    year integer,
    planned_on date,
    asset_id text,
    asset_class text,
    action text,
    action_cost double precision,
    crew_days double precision,
    best_year integer,
    cost_of_delay double precision,
    reason text,
    whole_life_cost double precision,
    lower_bound double precision,
    optimal boolean,
    committed boolean,
    load_mw bigint
);
ALTER TABLE ONLY sample_views.stored_schedule REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_schedule IS 'The rows behind the view schedule.';
CREATE VIEW sample_views.schedule AS
 SELECT stored_schedule.as_of,
    stored_schedule.year,
    stored_schedule.planned_on,
    stored_schedule.asset_id,
    stored_schedule.asset_class,
    stored_schedule.action,
    stored_schedule.action_cost,
    stored_schedule.crew_days,
    stored_schedule.best_year,
    stored_schedule.cost_of_delay,
    stored_schedule.reason,
    stored_schedule.whole_life_cost,
    stored_schedule.lower_bound,
    stored_schedule.optimal,
    stored_schedule.committed,
    stored_schedule.load_mw
   FROM sample_views.stored_schedule;
COMMENT ON VIEW sample_views.schedule IS 'Which asset gets which work in which year. It is empty until budgets is set.';
COMMENT ON COLUMN sample_views.schedule.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.schedule.year IS 'Year of the schedule. Year 1 starts on as_of.';
COMMENT ON COLUMN sample_views.schedule.planned_on IS 'The date that the work is planned for.';
COMMENT ON COLUMN sample_views.schedule.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.schedule.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.schedule.action IS 'The work to do.';
COMMENT ON COLUMN sample_views.schedule.action_cost IS 'The cost of the work.';
COMMENT ON COLUMN sample_views.schedule.crew_days IS 'The crew days that it takes.';
COMMENT ON COLUMN sample_views.schedule.best_year IS 'The year in which it would be done with no limits.';
COMMENT ON COLUMN sample_views.schedule.cost_of_delay IS 'What waiting one more year costs, in present value.';
COMMENT ON COLUMN sample_views.schedule.reason IS 'Why, in words.';
COMMENT ON COLUMN sample_views.schedule.whole_life_cost IS 'Present cost of the future of the whole fleet; the same in every row.';
COMMENT ON COLUMN sample_views.schedule.lower_bound IS 'No schedule within the limits has a lower whole-life cost; the same in every row.';
COMMENT ON COLUMN sample_views.schedule.optimal IS 'Whether the schedule is proven to be the best.';
COMMENT ON COLUMN sample_views.schedule.committed IS 'Whether the work was already decided.';
COMMENT ON COLUMN sample_views.schedule.load_mw IS 'Your own column of assets, as it was at the refresh.';
CREATE VIEW sample_views.settings AS
 SELECT stored_refreshes.as_of,
    stored_refreshes.refreshed_at,
    stored_refreshes.backfilled,
    stored_refreshes.version,
    stored_refreshes.assets,
    stored_refreshes.events,
    stored_refreshes.classes,
    stored_refreshes.actions,
    stored_refreshes.indicators,
    stored_refreshes.horizon,
    stored_refreshes.strategy,
    stored_refreshes.discount_rate,
    stored_refreshes.budget,
    stored_refreshes.objective,
    stored_refreshes.years,
    (stored_refreshes.budgets)::text AS budgets,
    (stored_refreshes.crew_days)::text AS crew_days,
    (stored_refreshes.budget_multiples)::text AS budget_multiples,
    stored_refreshes.max_unavailability,
    stored_refreshes.service_level,
    stored_refreshes.upper_threshold,
    stored_refreshes.lower_threshold,
    stored_refreshes.mission_days,
    stored_refreshes.stale_days,
    stored_refreshes.asset_rows,
    stored_refreshes.event_rows,
    stored_refreshes.class_rows,
    stored_refreshes.action_rows,
    stored_refreshes.indicator_rows,
    stored_refreshes.usable_assets,
    stored_refreshes.failures,
    live.title,
    live.currency,
    (live.carry)::text AS carry,
    live.format_version
   FROM (sample_views.stored_refreshes
     JOIN ( SELECT fleet_settings.as_of,
            fleet_settings.format_version,
            fleet_configuration.title,
            fleet_configuration.currency,
            fleet_configuration.carry
           FROM sample_views.fleet_settings,
            sample_views.fleet_configuration
         LIMIT 1) live USING (as_of));
COMMENT ON VIEW sample_views.settings IS 'The settings behind the live views, with their title and currency.';
COMMENT ON COLUMN sample_views.settings.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.settings.refreshed_at IS 'When the results were computed.';
COMMENT ON COLUMN sample_views.settings.backfilled IS 'Whether backfill_fleet_history computed them.';
COMMENT ON COLUMN sample_views.settings.version IS 'The version of reliamaint that did.';
COMMENT ON COLUMN sample_views.settings.assets IS 'The relation that held the assets.';
COMMENT ON COLUMN sample_views.settings.events IS 'The relation that held the events.';
COMMENT ON COLUMN sample_views.settings.classes IS 'The relation that held the classes.';
COMMENT ON COLUMN sample_views.settings.actions IS 'The relation that held the actions.';
COMMENT ON COLUMN sample_views.settings.indicators IS 'The relation that held the indicators.';
COMMENT ON COLUMN sample_views.settings.horizon IS 'Years that the ranking, the plan and the validation look ahead.';
COMMENT ON COLUMN sample_views.settings.strategy IS 'What the ranking is ordered by.';
COMMENT ON COLUMN sample_views.settings.discount_rate IS 'For each year. In the schedule and its outlook, 0 means 5%.';
COMMENT ON COLUMN sample_views.settings.budget IS 'The limit on the plan, or NULL for none.';
COMMENT ON COLUMN sample_views.settings.objective IS 'What the plan makes greatest.';
COMMENT ON COLUMN sample_views.settings.years IS 'Years in the forecast and, up to 50, in the schedule.';
COMMENT ON COLUMN sample_views.settings.budgets IS 'The limit on spending in each year of the schedule. The last one repeats.';
COMMENT ON COLUMN sample_views.settings.crew_days IS 'The limit on work in each year of the schedule. The last one repeats.';
COMMENT ON COLUMN sample_views.settings.budget_multiples IS 'The other budgets in scenarios, as multiples of budgets.';
COMMENT ON COLUMN sample_views.settings.max_unavailability IS 'The target for routine tests.';
COMMENT ON COLUMN sample_views.settings.service_level IS 'The probability that a failure finds a spare in stock.';
COMMENT ON COLUMN sample_views.settings.upper_threshold IS 'The effectiveness that divides the best tier from the middle one.';
COMMENT ON COLUMN sample_views.settings.lower_threshold IS 'The effectiveness that divides the middle tier from the worst one.';
COMMENT ON COLUMN sample_views.settings.mission_days IS 'The days that dependability covers.';
COMMENT ON COLUMN sample_views.settings.stale_days IS 'The age in days at which a measurement is stale.';
COMMENT ON COLUMN sample_views.settings.asset_rows IS 'Rows in assets.';
COMMENT ON COLUMN sample_views.settings.event_rows IS 'Rows in events.';
COMMENT ON COLUMN sample_views.settings.class_rows IS 'Rows in classes.';
COMMENT ON COLUMN sample_views.settings.action_rows IS 'Rows in actions.';
COMMENT ON COLUMN sample_views.settings.indicator_rows IS 'Rows in indicators.';
COMMENT ON COLUMN sample_views.settings.usable_assets IS 'Assets that the models rest on, retired ones included.';
COMMENT ON COLUMN sample_views.settings.failures IS 'Failures that the models rest on.';
COMMENT ON COLUMN sample_views.settings.title IS 'The title of the report.';
COMMENT ON COLUMN sample_views.settings.currency IS 'The unit of money, for the report.';
COMMENT ON COLUMN sample_views.settings.carry IS 'The columns of assets that the views carry.';
COMMENT ON COLUMN sample_views.settings.format_version IS 'The layout of this schema.';
CREATE TABLE sample_views.stored_spares (
    as_of date NOT NULL,
    asset_class text,
    lead_time_days double precision,
    expected_demand double precision,
    spares integer,
    service_level double precision
);
ALTER TABLE ONLY sample_views.stored_spares REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_spares IS 'The rows behind the view spares.';
CREATE VIEW sample_views.spares AS
 SELECT stored_spares.as_of,
    stored_spares.asset_class,
    stored_spares.lead_time_days,
    stored_spares.expected_demand,
    stored_spares.spares,
    stored_spares.service_level
   FROM sample_views.stored_spares;
COMMENT ON VIEW sample_views.spares IS 'The spares that each class with a lead time needs.';
COMMENT ON COLUMN sample_views.spares.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.spares.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.spares.lead_time_days IS 'How long a spare takes to arrive.';
COMMENT ON COLUMN sample_views.spares.expected_demand IS 'Failures expected within the lead time.';
COMMENT ON COLUMN sample_views.spares.spares IS 'How many spares to hold.';
COMMENT ON COLUMN sample_views.spares.service_level IS 'The probability that a failure finds a spare in stock.';
CREATE TABLE sample_views.stored_tests (
    as_of date NOT NULL,
    asset_id text,
    asset_class text,
    last_tested_on date,
    interval_days integer,
    due_on date,
    days_overdue integer,
    limited_by text,
    unavailability double precision,
    failed_now_probability double precision,
    reason text,
    meets_target boolean,
    hidden_failure_rate double precision,
    rate_source text,
    load_mw bigint
);
ALTER TABLE ONLY sample_views.stored_tests REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_tests IS 'The rows behind the view tests.';
CREATE TABLE sample_views.stored_unfunded (
    as_of date NOT NULL,
    asset_id text,
    asset_class text,
    action text,
    best_year integer,
    planned_on date,
    action_cost double precision,
    cost_of_delay double precision,
    whole_life_cost double precision,
    reason text,
    load_mw bigint
);
ALTER TABLE ONLY sample_views.stored_unfunded REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_unfunded IS 'The rows behind the view unfunded.';
CREATE TABLE sample_views.stored_validation (
    as_of date NOT NULL,
    ranked_on date,
    method text,
    caught_share double precision,
    caught_share_by_exposure double precision,
    predicted_failures double precision,
    lower_bound double precision,
    upper_bound double precision,
    actual_failures bigint
);
ALTER TABLE ONLY sample_views.stored_validation REPLICA IDENTITY FULL;
COMMENT ON TABLE sample_views.stored_validation IS 'The rows behind the view validation.';
CREATE VIEW sample_views.tests AS
 SELECT stored_tests.as_of,
    stored_tests.asset_id,
    stored_tests.asset_class,
    stored_tests.last_tested_on,
    stored_tests.interval_days,
    stored_tests.due_on,
    stored_tests.days_overdue,
    stored_tests.limited_by,
    stored_tests.unavailability,
    stored_tests.failed_now_probability,
    stored_tests.reason,
    stored_tests.meets_target,
    stored_tests.hidden_failure_rate,
    stored_tests.rate_source,
    stored_tests.load_mw
   FROM sample_views.stored_tests;
COMMENT ON VIEW sample_views.tests IS 'When each device is next due for a routine test.';
COMMENT ON COLUMN sample_views.tests.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.tests.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.tests.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.tests.last_tested_on IS 'The last routine test on record.';
COMMENT ON COLUMN sample_views.tests.interval_days IS 'Days from one test to the next.';
COMMENT ON COLUMN sample_views.tests.due_on IS 'When the next test is due.';
COMMENT ON COLUMN sample_views.tests.days_overdue IS 'Days since the test fell due.';
COMMENT ON COLUMN sample_views.tests.limited_by IS 'What set the interval: the rule, the target or the cost.';
COMMENT ON COLUMN sample_views.tests.unavailability IS 'Share of the time that the device cannot act, at this interval.';
COMMENT ON COLUMN sample_views.tests.failed_now_probability IS 'Probability that the device has a hidden failure now.';
COMMENT ON COLUMN sample_views.tests.reason IS 'Why, in words.';
COMMENT ON COLUMN sample_views.tests.meets_target IS 'Whether the interval keeps to max_unavailability.';
COMMENT ON COLUMN sample_views.tests.hidden_failure_rate IS 'Failures a year that go unnoticed.';
COMMENT ON COLUMN sample_views.tests.rate_source IS 'Where the hidden failure rate comes from.';
COMMENT ON COLUMN sample_views.tests.load_mw IS 'Your own column of assets, as it was at the refresh.';
CREATE VIEW sample_views.unfunded AS
 SELECT stored_unfunded.as_of,
    stored_unfunded.asset_id,
    stored_unfunded.asset_class,
    stored_unfunded.action,
    stored_unfunded.best_year,
    stored_unfunded.planned_on,
    stored_unfunded.action_cost,
    stored_unfunded.cost_of_delay,
    stored_unfunded.whole_life_cost,
    stored_unfunded.reason,
    stored_unfunded.load_mw
   FROM sample_views.stored_unfunded;
COMMENT ON VIEW sample_views.unfunded IS 'Work that falls due within the years of the schedule, on assets that it does nothing for.';
COMMENT ON COLUMN sample_views.unfunded.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.unfunded.asset_id IS 'The id of the asset, as text.';
COMMENT ON COLUMN sample_views.unfunded.asset_class IS 'The class of asset.';
COMMENT ON COLUMN sample_views.unfunded.action IS 'The work to do.';
COMMENT ON COLUMN sample_views.unfunded.best_year IS 'The year in which it would be done with no limits.';
COMMENT ON COLUMN sample_views.unfunded.planned_on IS 'The date that the work is planned for.';
COMMENT ON COLUMN sample_views.unfunded.action_cost IS 'The cost of the work.';
COMMENT ON COLUMN sample_views.unfunded.cost_of_delay IS 'What waiting one more year costs, in present value.';
COMMENT ON COLUMN sample_views.unfunded.whole_life_cost IS 'Present cost of the future of the asset, if its work were done on time.';
COMMENT ON COLUMN sample_views.unfunded.reason IS 'Why, in words.';
COMMENT ON COLUMN sample_views.unfunded.load_mw IS 'Your own column of assets, as it was at the refresh.';
CREATE VIEW sample_views.validation AS
 SELECT stored_validation.as_of,
    stored_validation.ranked_on,
    stored_validation.method,
    stored_validation.caught_share,
    stored_validation.caught_share_by_exposure,
    stored_validation.predicted_failures,
    stored_validation.lower_bound,
    stored_validation.upper_bound,
    stored_validation.actual_failures
   FROM sample_views.stored_validation;
COMMENT ON VIEW sample_views.validation IS 'How the model and plain rules did from past dates. It is empty for a register of more than validate_up_to rows.';
COMMENT ON COLUMN sample_views.validation.as_of IS 'The date that the results were computed for.';
COMMENT ON COLUMN sample_views.validation.ranked_on IS 'The past date on which the fleet was ranked.';
COMMENT ON COLUMN sample_views.validation.method IS 'The model, or a plain rule.';
COMMENT ON COLUMN sample_views.validation.caught_share IS 'Share of the later failures that fell on the top tenth of the assets.';
COMMENT ON COLUMN sample_views.validation.caught_share_by_exposure IS 'The same for the top tenth of the exposure.';
COMMENT ON COLUMN sample_views.validation.predicted_failures IS 'Failures that the model expected within the horizon.';
COMMENT ON COLUMN sample_views.validation.lower_bound IS 'Lower end of the 90% prediction interval for the failures.';
COMMENT ON COLUMN sample_views.validation.upper_bound IS 'Upper end of the 90% prediction interval for the failures.';
COMMENT ON COLUMN sample_views.validation.actual_failures IS 'Failures that happened within the horizon.';
ALTER TABLE ONLY public.spread ATTACH PARTITION public.spread_0 FOR VALUES WITH (modulus 3, remainder 0);
ALTER TABLE ONLY public.spread ATTACH PARTITION public.spread_1 FOR VALUES WITH (modulus 3, remainder 1);
ALTER TABLE ONLY public.spread ATTACH PARTITION public.spread_2 FOR VALUES WITH (modulus 3, remainder 2);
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
(1,0.7556844300509747,9.849204321824361)
\.
COPY public.one_evaluate_action_result (r) FROM stdin;
(0.051079191812887455,0.024523687548277814,0.014002615876473709,0.25305406714243883,0.0070013079382368545,0.24694593285756117,71.41522761330155)
\.
COPY public.one_expected_renewals_result (r) FROM stdin;
(0.005557693728075586,1.9944564057489322)
\.
COPY public.one_failed_flag (failed) FROM stdin;
t
\.
COPY public.one_fleet_actions_result (r) FROM stdin;
("class 0",overhaul,1,given,0.5,,,total,0,0)
\.
COPY public.one_fleet_backtest_result (r) FROM stdin;
(model,0.5,0,1.0402185649713593,0,)
\.
COPY public.one_fleet_curves_result (r) FROM stdin;
("class 0",4.725986767054529,0.0014363974872100625,0.9963615124687578,0,0,66.1638147387634,)
\.
COPY public.one_fleet_effectiveness_result (r) FROM stdin;
(1,"class 1",0.9986917053466341,0.9993452102032042,0.08333333333333333,0.08316981435065238,clock,3,maintain_now,"Its effectiveness is 0.083, below 0.5. Its weakest indicator is clock, with a utility of 0.08. One indicator is stale: clock was last measured on 2019-06-01.","daily, with the other patrols unchanged",1,1,0,2019-06-01)
\.
COPY public.one_fleet_effects_result (r) FROM stdin;
("class 1",load_mw,"per 1",7,14,1.0117229361568625,0.9936782809767853,1.0300952724252772)
\.
COPY public.one_fleet_explain_result (r) FROM stdin;
(1,"class rate",0.14315935186033923,"the average asset of its class fails 0.286 times a year")
\.
COPY public.one_fleet_fit_result (r) FROM stdin;
("class 0","{""drift"": 0.10670227866537042, ""model"": ""weibull(shape=1.8623227947484615, scale=96.33073939184735)"", ""shock"": 0.10218846172155599, ""format"": 1, ""source"": ""pooled"", ""actions"": {""overhaul"": {""source"": ""given"", ""age_reduction"": 0.5, ""standard_error"": null, ""interval_is_usual"": true, ""min_interval_years"": 1}}, ""periods"": [{""days"": 365, ""level"": 0.9917000776480748}, {""days"": 365, ""level"": 0.986645097632045}, {""days"": 366, ""level"": 0.9820208760555273}, {""days"": 365, ""level"": 0.9778103697663609}, {""days"": 365, ""level"": 0.9739958569290428}, {""days"": 366, ""level"": 0.9705448542666723}, {""days"": 365, ""level"": 0.9674414006418839}, {""days"": 365, ""level"": 0.9646688001871896}, {""days"": 365, ""level"": 0.9622026714223639}, {""days"": 365, ""level"": 0.9600237052122842}, {""days"": 731, ""level"": 0.9572757268296898}, {""days"": 731, ""level"": 0.9543964620072283}, {""days"": 1460, ""level"": 0.9516085382974888}, {""days"": 1462, ""level"": 0.949745504955419}, {""days"": 2922, ""level"": 0.9490284910369483}], ""typical"": {""energy"": 16, ""exposure"": 1, ""repair_cost"": 80, ""installed_on"": null, ""stand_in_dates"": []}, ""failures"": 0, ""fitted_on"": ""2020-01-01"", ""mean_rate"": 0.005810453664094766, ""mean_size"": 0.9999999999999998, ""fleet_rate"": 0.16012030748507372, ""oldest_age"": 28.355920602327174, ""repairable"": true, ""size_power"": 0, ""size_scale"": 1, ""asset_class"": ""class 0"", ""risk_factors"": {}, ""heterogeneity"": 0.14297385510007948, ""recency_years"": 0.7175336709014131, ""hidden_failures"": null, ""log_scale_error"": 1.1305011435036276, ""log_shape_error"": 0.6323034286758523, ""log_total_error"": 1.4358403523108891, ""mean_cost_ratio"": 0.9999999999999999, ""mean_past_level"": 0.9737053709761445, ""mean_failure_age"": 24.309284422091757, ""recency_variance"": 0.02780640048438506, ""heterogeneity_error"": 0.16203402542317383, ""records_end_days_ago"": 0, ""total_shape_correlation"": 0.4652569267787045}")
\.
COPY public.one_fleet_forecast_result (r) FROM stdin;
("class 0",1,0.04025251678222437,0,0,3.0332516751204572)
\.
COPY public.one_fleet_issue_summary_result (r) FROM stdin;
(warning,events,"unknown asset",2,"15: failure on 2018-10-17","event left out","Correct the id, or add the asset to the register, even if it is retired.")
\.
COPY public.one_fleet_issues_result (r) FROM stdin;
(indicators,13,"invalid number","clock on 2019-06-01: utility is 1.0833333333333333, but must be between 0 and 1","row left out")
\.
COPY public.one_fleet_models_result (r) FROM stdin;
("class 0",pooled,ok,7,0,1.8623227947484615,96.33073939184735,1.2157271088933441,2.8528163651765617,44.93765292230987,206.49968897625772,0.14297385510007948,,"weibull(shape=1.8623227947484615, scale=96.33073939184735)",0.03874605817411081,0.3070680233224363,7,t)
\.
COPY public.one_fleet_options_result (r) FROM stdin;
(1,"class 1",overhaul,1,0.47844622079878496,0.05719557748289338,0.21544340654400373,1.9486138226106628,0.43088681308800747,-0.9486138226106628,2.320795089627755)
\.
COPY public.one_fleet_outlook_result (r) FROM stdin;
(1,"class 0",0,0,0,0.0402525167507743,0,0,3.0332516725995347,0.606650334519907,24.42778918548939,0)
\.
COPY public.one_fleet_plan_result (r) FROM stdin;
(13,"class 1",overhaul,1,0.21725843486226099,0.0259720342742608,0.09896067883901424,11.631383161974794,2.57297764981437,-10.631383161974794,0.3886547557349151,11.631383161974794,12,42.27405932632632,42.27405932632632,t)
\.
COPY public.one_fleet_ranking_result (r) FROM stdin;
(1,13,"class 1",19.32101300479124,19.32101300479124,2,0.21725843486226099,0.10627597856435597,0.11301369298017384,13.280685648128527,2.93835601748452,8.198408766243418,overhaul,1,11.631383161974794,2.57297764981437,-10.631383161974794,0.3886547557349151,fitted,"Action overhaul saves 10.6 more than it costs; its class fails 1.96 times as often as the fleet's average, and a failure costs 1.86 times its class's average.")
\.
COPY public.one_fleet_schedule_result (r) FROM stdin;
(1,2020-01-01,13,"class 1",overhaul,1,0,1,20.754227575943638,"It is due now; a failure costs 1.86 times its class's average.",88.86294102894567,88.86294102894567,t,f)
\.
COPY public.one_fleet_spares_result (r) FROM stdin;
("class 0",0.5,5.410718576983768e-05,1,0.9999458957416594)
\.
COPY public.one_fleet_test_rates_result (r) FROM stdin;
("class 0",28,7,0.06227725734417835,0.04766540849614965,0.07963906553321584,0,0.25,fitted,131.39493497604377,0,1.0000000000000002,"exponential(rate=0.06227725734417835)")
\.
COPY public.one_fleet_tests_result (r) FROM stdin;
(1,"class 1",2015-04-29,4383,2027-04-29,0,rule,0.2775940357201722,0.23501235135705725,"It failed its last test, on 2015-04-29, and is due in 2,675 days. No max_test_years is set, so the limit is assumed to be 12 years.",t,0.057288562387720475,fitted)
\.
COPY public.one_fleet_validate_result (r) FROM stdin;
(2018-01-01,model,1,1,0.45906637363323816,0,1,2)
\.
COPY public.one_fleet_whole_life_result (r) FROM stdin;
(1,"class 1",overhaul,1,2020-01-01,1,3.2022024876707285,3.1730136972568346,"Due now: overhaul. Waiting a year costs 3.2; its age (29 years) multiplies its rate by 2.1.")
\.
COPY public.one_gompertz_rate_fit_result (r) FROM stdin;
(ok,1.1834553518771451,0.25079737035978533,0.36474345681438514,"gompertz(initial_rate=1.1834553518771451, growth=0.25079737035978533)")
\.
COPY public.one_goodness_of_fit_result (r) FROM stdin;
(2.57017507442595,0.2766263674708374,misfit,"Between ages 0 and 9 the model expects 2.83 failures, and the sample has 6. The model is not this sample's own best fit: compare it with fit_life.",2,0,0,9,6,2.8280005196671496)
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
COPY public.one_life_regression_result (r) FROM stdin;
(ok,weibull,1.9746702368954125,4.5,4.5,-10.452211948350111,28.904423896700223,0.8498323481082518,0,0,"{intercept,x1,x2}","{NULL,NULL,NULL}","{NULL,NULL,NULL}","{1.7972484393048105,-0.005137020311626803,-0.07789995739268092}","{{0.30013699237896146,-0.21025265689175596,-0.12028736003463084,-0.02850390820354992},{-0.21025265689175596,0.27259523536357866,0.06056531112231147,-0.008262294464958303},{-0.12028736003463084,0.06056531112231147,0.08796401658743831,-0.006235398021830475},{-0.02850390820354992,-0.008262294464958303,-0.006235398021830475,0.18521551157994517}}")
\.
COPY public.one_log_rank_test_result (r) FROM stdin;
(2,0.039651553208278865,1,0.8421634187086384,ok,"{0,1}","{2,2.5}","{1.803174603174603,2.6968253968253966}")
\.
COPY public.one_mean_cumulative_function_result (r) FROM stdin;
(1,2,1,0.5,0.3535533905932738,0.12504882662995323,1.9992190789586899)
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
COPY public.one_parameter_bounds_result (r) FROM stdin;
(ok,shape,1.5,,,)
\.
COPY public.one_plotting_positions_result (r) FROM stdin;
(1,0.07446808510638298,0,-2.5589408179429514)
\.
COPY public.one_regression_terms_result (r) FROM stdin;
(intercept,,2.4159534557861715,0.37641014677241746,,,2.1620686699183733,2.6698382416539697,1.377078467997185e-10,,,,,)
\.
COPY public.one_relay_states_result (r) FROM stdin;
(1,"all well",0.19230809570713112,f)
\.
COPY public.one_sensitivity_result (r) FROM stdin;
(failure_rate,-0.09836733507184162,-0.19673467014368323)
\.
COPY public.one_trend_test_result (r) FROM stdin;
(-2.7194799110210365e-16,0.9999999999999998,13.946387431889015,0.7945840442137827,1.2906568161760825,1.6401972499782274,no_trend,8,,0.6715478013953392,2.480530818030526,"weibull(shape=1.2906568161760825, scale=1.6401972499782274)")
\.
COPY public.one_turnbull_result (r) FROM stdin;
(1,1,0.11111111111111112,0.8888888888888888)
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
COPY public.sample_classes (asset_class, replacement_cost, risk_factors) FROM stdin;
class 1	90	load_mw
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
COPY public.sample_indicators (asset_id, indicator, measured_on, utility) FROM stdin;
1	clock	2019-06-01	0.08333333333333333333
2	clock	2019-06-01	0.16666666666666666667
3	clock	2019-06-01	0.25000000000000000000
4	clock	2019-06-01	0.33333333333333333333
5	clock	2019-06-01	0.41666666666666666667
6	clock	2019-06-01	0.50000000000000000000
7	clock	2019-06-01	0.58333333333333333333
8	clock	2019-06-01	0.66666666666666666667
9	clock	2019-06-01	0.75000000000000000000
10	clock	2019-06-01	0.83333333333333333333
11	clock	2019-06-01	0.91666666666666666667
12	clock	2019-06-01	1.00000000000000000000
13	clock	2019-06-01	1.0833333333333333
14	clock	2019-06-01	1.1666666666666667
\.
COPY public.sample_test_events (asset_id, occurred_on, kind) FROM stdin;
3	2019-12-23	failure
5	2019-11-26	failure
7	2019-10-12	failure
9	2019-08-10	failure
11	2019-05-21	overhaul
13	2019-02-11	failure
15	2018-10-17	failure
1	2018-06-04	failure
3	2018-01-02	failure
5	2017-07-15	overhaul
7	2017-01-07	failure
9	2016-06-14	failure
11	2015-11-02	failure
13	2015-03-04	failure
15	2014-06-16	overhaul
1	2013-09-10	failure
3	2012-11-17	failure
5	2012-01-07	failure
1	2003-01-02	test
2	2003-01-03	test
3	2003-01-04	test
4	2003-01-05	test_failed
5	2003-01-06	test
6	2003-01-07	test
7	2003-01-08	test
8	2003-01-09	test_failed
9	2003-01-10	test
10	2003-01-11	test
11	2003-01-12	test
12	2003-01-13	test_failed
13	2003-01-14	test
14	2003-01-15	test
1	2007-02-10	test
2	2007-02-11	test
3	2007-02-12	test_failed
4	2007-02-13	test
5	2007-02-14	test
6	2007-02-15	test
7	2007-02-16	test_failed
8	2007-02-17	test
9	2007-02-18	test
10	2007-02-19	test
11	2007-02-20	test_failed
12	2007-02-21	test
13	2007-02-22	test
14	2007-02-23	test
1	2011-03-21	test
2	2011-03-22	test_failed
3	2011-03-23	test
4	2011-03-24	test
5	2011-03-25	test
6	2011-03-26	test_failed
7	2011-03-27	test
8	2011-03-28	test
9	2011-03-29	test
10	2011-03-30	test_failed
11	2011-03-31	test
12	2011-04-01	test
13	2011-04-02	test
14	2011-04-03	test_failed
1	2015-04-29	test_failed
2	2015-04-30	test
3	2015-05-01	test
4	2015-05-02	test
5	2015-05-03	test_failed
6	2015-05-04	test
7	2015-05-05	test
8	2015-05-06	test
9	2015-05-07	test_failed
10	2015-05-08	test
11	2015-05-09	test
12	2015-05-10	test
13	2015-05-11	test_failed
14	2015-05-12	test
\.
COPY public.samples (id, sample) FROM stdin;
1	v1: 0, 5 * 3, 7 from 7, 9.25+ from 3 * 0.5
2	v1: (0, 5], (1, 10], (10, 100] from 2, 100+
\.
COPY public.spread_0 (sample, model, fit) FROM stdin;
v1: 0, 5 * 3, 7 from 7, 9.25+ from 3 * 0.5	weibull(shape=2.5, scale=40)	(ok,weibull,mle,3.4827462241505875,5.913599295138698,1.7466421098006468,6.944480036164695,4.318003690867889,8.098801929563901,1.2263152078722344,0.9487925203034083,5.5,4,1,-6.9489445940686165,17.897889188137235,,"weibull(shape=3.4827462241505875, scale=5.913599295138698)")
v1: (0, 5], (1, 10], (10, 100] from 2, 100+	weibull(shape=2.5, scale=40)	(ok,weibull,mle,0.35336183401316795,27.452601656728998,0.09314185743843867,1.3405850942974582,0.9211682850808185,818.1407783236031,0.24039302546120367,47.546727542969855,4,3,0,-4.723387589899292,13.446775179798584,,"weibull(shape=0.35336183401316795, scale=27.452601656728998)")
v1: (0, 5], (1, 10], (10, 100] from 2, 100+	exponential(rate=0.1)	(ok,weibull,mle,0.35336183401316795,27.452601656728998,0.09314185743843867,1.3405850942974582,0.9211682850808185,818.1407783236031,0.24039302546120367,47.546727542969855,4,3,0,-4.723387589899292,13.446775179798584,,"weibull(shape=0.35336183401316795, scale=27.452601656728998)")
v1: (0, 5], (1, 10], (10, 100] from 2, 100+	lognormal(shape=0.30000000000000004, scale=1e-300)	(ok,weibull,mle,0.35336183401316795,27.452601656728998,0.09314185743843867,1.3405850942974582,0.9211682850808185,818.1407783236031,0.24039302546120367,47.546727542969855,4,3,0,-4.723387589899292,13.446775179798584,,"weibull(shape=0.35336183401316795, scale=27.452601656728998)")
\.
COPY public.spread_1 (sample, model, fit) FROM stdin;
v1: 0, 5 * 3, 7 from 7, 9.25+ from 3 * 0.5	weibull(shape=10.6328, scale=16.6856, base_rate=0.0188)	(ok,weibull,mle,3.4827462241505875,5.913599295138698,1.7466421098006468,6.944480036164695,4.318003690867889,8.098801929563901,1.2263152078722344,0.9487925203034083,5.5,4,1,-6.9489445940686165,17.897889188137235,,"weibull(shape=3.4827462241505875, scale=5.913599295138698)")
v1: (0, 5], (1, 10], (10, 100] from 2, 100+	weibull(shape=10.6328, scale=16.6856, base_rate=0.0188)	(ok,weibull,mle,0.35336183401316795,27.452601656728998,0.09314185743843867,1.3405850942974582,0.9211682850808185,818.1407783236031,0.24039302546120367,47.546727542969855,4,3,0,-4.723387589899292,13.446775179798584,,"weibull(shape=0.35336183401316795, scale=27.452601656728998)")
v1: 0, 5 * 3, 7 from 7, 9.25+ from 3 * 0.5	exponential(rate=0.1)	(ok,weibull,mle,3.4827462241505875,5.913599295138698,1.7466421098006468,6.944480036164695,4.318003690867889,8.098801929563901,1.2263152078722344,0.9487925203034083,5.5,4,1,-6.9489445940686165,17.897889188137235,,"weibull(shape=3.4827462241505875, scale=5.913599295138698)")
v1: 0, 5 * 3, 7 from 7, 9.25+ from 3 * 0.5	gompertz(initial_rate=0.002789, growth=-0.1444)	(ok,weibull,mle,3.4827462241505875,5.913599295138698,1.7466421098006468,6.944480036164695,4.318003690867889,8.098801929563901,1.2263152078722344,0.9487925203034083,5.5,4,1,-6.9489445940686165,17.897889188137235,,"weibull(shape=3.4827462241505875, scale=5.913599295138698)")
v1: (0, 5], (1, 10], (10, 100] from 2, 100+	gompertz(initial_rate=0.002789, growth=-0.1444)	(ok,weibull,mle,0.35336183401316795,27.452601656728998,0.09314185743843867,1.3405850942974582,0.9211682850808185,818.1407783236031,0.24039302546120367,47.546727542969855,4,3,0,-4.723387589899292,13.446775179798584,,"weibull(shape=0.35336183401316795, scale=27.452601656728998)")
v1: 0, 5 * 3, 7 from 7, 9.25+ from 3 * 0.5	lognormal(shape=0.30000000000000004, scale=1e-300)	(ok,weibull,mle,3.4827462241505875,5.913599295138698,1.7466421098006468,6.944480036164695,4.318003690867889,8.098801929563901,1.2263152078722344,0.9487925203034083,5.5,4,1,-6.9489445940686165,17.897889188137235,,"weibull(shape=3.4827462241505875, scale=5.913599295138698)")
\.
COPY public.spread_2 (sample, model, fit) FROM stdin;
\.
COPY sample_views.fleet_configuration (carry, budgets, crew_days, budget_multiples, indicators, max_unavailability, title, currency, max_shrink, service_level, upper_threshold, lower_threshold, mission_days, stale_days, validate_up_to, taken_names, carried_columns) FROM stdin;
{load_mw}	{1}	\N	{0.5,1.5,2}	public.sample_indicators	\N	Sample	EUR	1	0.95	0.9	0.75	30	365	50000	{}	{load_mw}
\.
COPY sample_views.fleet_settings (format_version, assets, events, classes, actions, horizon, budget, strategy, objective, discount_rate, years, as_of, refreshed_at) FROM stdin;
2	public.sample_assets	public.sample_events	public.sample_classes	public.sample_actions	1	\N	risk	net_benefit	0	2	2019-01-01	2026-12-20 07:22:13.159075+00
\.
COPY sample_views.stored_curves (as_of, asset_class, age, hazard, reliability, observed_rate, failures, exposure_years, annual_cost) FROM stdin;
2019-01-01	class 0	0.3419575633127995	0.00039681499438413406	0.9999263295688929	0	0	1.367830253251198	\N
2019-01-01	class 0	1.0258726899383985	0.0010005669866048601	0.9994428558838825	0	0	1.367830253251198	\N
2019-01-01	class 0	1.7097878165639973	0.0015381778314337746	0.9985731193143087	0	0	1.3678302532511983	\N
2019-01-01	class 0	2.3937029431895964	0.0020418435588022725	0.9973498800196844	0	0	1.3678302532511974	\N
2019-01-01	class 0	3.077618069815195	0.0025229245589303236	0.995793190885286	0	0	1.3678302532511974	\N
2019-01-01	class 0	3.7615331964407943	0.0029872423984636624	0.9939178070458343	0	0	1.3678302532511992	\N
2019-01-01	class 0	4.445448323066393	0.0034383197791387882	0.9917356261257677	0	0	1.3678302532511974	\N
2019-01-01	class 0	5.129363449691992	0.0038785075650902023	0.989256799775865	0	0	1.3678302532511974	\N
2019-01-01	class 0	5.813278576317591	0.0043094803814986826	0.9864903303882293	0	0	1.3678302532511974	\N
2019-01-01	class 0	6.49719370294319	0.004732488324003117	0.9834444260493891	0	0	1.3678302532511974	\N
2019-01-01	class 0	7.181108829568789	0.0051484981305207934	0.9801267270996175	0	0	1.3678302532511992	\N
2019-01-01	class 0	7.8650239561943875	0.005558278354593039	0.9765444583235163	0	0	1.3678302532511992	\N
2019-01-01	class 0	8.548939082819986	0.005962453724276175	0.9727045351729946	0	0	1.3678302532511957	\N
2019-01-01	class 0	9.232854209445586	0.006361541421281639	0.9686136401013565	0	0	1.3678302532511992	\N
2019-01-01	class 0	9.916769336071185	0.006755976193123308	0.9642782786564117	0	0	1.3678302532511957	\N
2019-01-01	class 0	10.600684462696783	0.00714612827118269	0.9597048214006262	0	0	1.3678302532511992	\N
2019-01-01	class 0	11.284599589322383	0.007532316488009629	0.9548995356262774	0	0	1.3678302532511992	\N
2019-01-01	class 0	11.96851471594798	0.00791481809370628	0.9498686095468608	0	0	1.3678302532511957	\N
2019-01-01	class 0	12.65242984257358	0.008293876243505504	0.9446181708281546	0	0	1.3678302532511992	\N
2019-01-01	class 0	13.33634496919918	0.008669705805185517	0.9391543007859052	0	0	1.3678302532511957	\N
2019-01-01	class 0	14.020260095824778	0.009042497930239509	0.9334830452155127	0	0	1.3678302532511992	\N
2019-01-01	class 0	14.704175222450377	0.009412423699466748	0.9276104225694859	0	0	1.3678302532511992	\N
2019-01-01	class 0	15.388090349075977	0.00977963706474702	0.9215424300224456	0	0	1.3678302532511957	\N
2019-01-01	class 0	16.072005475701577	0.010144277248124436	0.9152850478370181	0	0	1.3678302532512028	\N
2019-01-01	class 0	16.755920602327173	0.010506470717148445	0.9088442423515797	0	0	1.3678302532511921	\N
2019-01-01	class 0	17.439835728952772	0.010866332825555403	0.9022259678422723	0	0	1.3678302532511992	\N
2019-01-01	class 0	18.123750855578372	0.011223969186885896	0.8954361674601579	0	0	1.3678302532511992	\N
2019-01-01	class 0	18.80766598220397	0.01157947683294395	0.8884807734050936	0	0	1.3678302532511992	\N
2019-01-01	class 0	19.49158110882957	0.011932945197395017	0.8813657064676381	0	0	1.3678302532511992	\N
2019-01-01	class 0	20.175496235455167	0.012284456956103407	0.8740968750467059	0	0	1.3678302532511921	\N
2019-01-01	class 0	20.859411362080767	0.012634088749221431	0.8666801737321167	0	0	1.3678302532511992	\N
2019-01-01	class 0	21.543326488706366	0.012981911804998858	0.8591214815264403	0	0	1.3678302532511992	\N
2019-01-01	class 0	22.227241615331966	0.013327992481382446	0.8514266597687034	0	0	1.3678302532511992	\N
2019-01-01	class 0	22.911156741957566	0.013672392738434276	0.8436015498129713	0	0	1.3678302532511992	\N
2019-01-01	class 0	23.595071868583165	0.01401517055220568	0.835651970507025	0	0	1.3678302532511921	\N
2019-01-01	class 0	24.27898699520876	0.014356380278807316	0.8275837155099547	0	0	1.3678302532511992	\N
2019-01-01	class 0	24.96290212183436	0.014696072975901668	0.8194025504822015	0	0	1.3678302532511992	\N
2019-01-01	class 0	25.64681724845996	0.015034296687626557	0.8111142101771678	0	0	1.0929500342231329	\N
2019-01-01	class 0	26.33073237508556	0.015371096697972857	0.802724395459814	0	0	0.6839151266255996	\N
2019-01-01	class 0	27.01464750171116	0.015706515756837014	0.7942387702745368	0	0	0.6839151266255961	\N
2019-01-01	class 1	0.503159531390456	3.697612048994108e-06	0.9999995069943763	0	0	2.012638125561824	178.8697306625682
2019-01-01	class 1	1.509478594171368	7.786539137478619e-05	0.9999688549093446	0	0	2.012638125561824	59.623649688732115
2019-01-01	class 1	2.51579765695228	0.0003211450126348959	0.9997859302340181	0	0	2.012638125561824	35.7756441997318
2019-01-01	class 1	3.5221167197331917	0.0008166317960294222	0.9992381149204894	0	0	2.012638125561824	25.55714380642327
2019-01-01	class 1	4.528435782514104	0.0016397120881294182	0.9980343166819546	0	0	2.012638125561825	19.883102395722037
2019-01-01	class 1	5.534754845295016	0.002860894666876166	0.9958128899022011	0	0	2.012638125561823	16.27604483482635
2019-01-01	class 1	6.541073908075928	0.004547162815352258	0.9921493764990341	0	0	2.012638125561823	13.783307344439564
2019-01-01	class 1	7.54739297085684	0.006762765202390399	0.9865657774413679	0	0	2.012638125561825	11.960488331750641
2019-01-01	class 1	8.553712033637751	0.009569732362959906	0.9785425689389128	0	0	2.012638125561825	10.572464845740981
2019-01-01	class 1	9.560031096418664	0.013028238841253707	0.9675344415698691	0	0	2.012638125561825	9.48324165574758
2019-01-01	class 1	10.566350159199576	0.017196870186590746	0.9529905051429823	0	0	2.0126381255618213	8.60874430617192
2019-01-01	class 1	11.572669221980489	0.02213282732019951	0.9343793770637758	0	0	2.012638125561825	7.894242288123334
2019-01-01	class 1	12.5789882847614	0.027892087588886946	0.9112191130869217	0	0	2.012638125561825	7.302609379009143
2019-01-01	class 1	13.585307347542312	0.03452953468141635	0.883111328451642	0	0	2.0126381255618213	6.807801823306491
2019-01-01	class 1	14.591626410323224	0.042099065450729264	0.8497781044464862	0	0	2.012638125561825	6.391035359665952
2019-01-01	class 1	15.597945473104136	0.050653679160911264	0.8110994258220857	0	0	2.012638125561825	6.038442234494051
2019-01-01	class 1	16.604264535885047	0.06024555306686425	0.7671480359830497	0	0	2.0126381255618213	5.739580310158487
2019-01-01	class 1	17.61058359866596	0.07092610716834681	0.7182178618633526	0	0	2.0126381255618284	5.4864534160537755
2019-01-01	class 1	18.616902661446872	0.0827460602520998	0.6648417184333518	0	0	2.0126381255618213	5.272849488776257
2019-01-01	class 1	19.623221724227783	0.0957554788254754	0.6077940405370588	0	0	2.0126381255618284	5.093882415190181
2019-01-01	class 1	20.629540787008697	0.11000382017893694	0.5480750758365712	0.4968603085171376	1	2.0126381255618213	4.945668014993805
2019-01-01	class 1	21.635859849789608	0.12553997054687052	0.486874409972583	0	0	2.0126381255618213	4.825090484467103
2019-01-01	class 1	22.642178912570518	0.14241227913652127	0.4255138681612561	0.4968603085171358	1	2.0126381255618284	4.729631153920211
2019-01-01	class 1	23.648497975351432	0.16066858864374117	0.3653725682914376	0	0	2.0126381255618213	4.65724099407084
2019-01-01	class 1	24.654817038132343	0.18035626275819247	0.30779983072395856	0	0	2.0126381255618213	4.606244369000845
2019-01-01	class 1	25.661136100913257	0.20152221107039614	0.2540242667305082	0.4968603085171358	1	2.0126381255618284	4.575265456005345
2019-01-01	class 1	26.667455163694168	0.22421291172198934	0.20506908436356325	0	0	1.3772732593615231	4.5631713430252505
2019-01-01	class 1	27.67377422647508	0.24847443208407738	0.16168393754475613	0.9937206170342752	1	1.0063190627809107	4.56902755692549
2019-01-01	class 1	28.680093289255993	0.2743524477032088	0.1243021833061813	0	0	0.0010265432980531841	4.592062968131411
2019-01-01	class 1	29.686412352036903	0.3018922597177562	0.09302923458943749	\N	0	0	4.6316418456209005
2019-01-01	class 1	30.692731414817814	0.3311388109174684	0.06766324885435242	\N	0	0	4.687241420262105
2019-01-01	class 1	31.69905047759873	0.3621367005942527	0.0477444928053901	\N	0	0	4.758433731606659
2019-01-01	class 1	32.70536954037964	0.3949301983117691	0.03262538699644564	\N	0	0	4.844870834844355
2019-01-01	class 1	33.71168860316055	0.4295632567043285	0.021550415287189196	\N	0	0	4.946272665184244
2019-01-01	class 1	34.718007665941464	0.4660795234012502	0.013734399987426942	\N	0	0	5.062417019939985
2019-01-01	class 1	35.724326728722374	0.5045223521607207	0.008429179365381165	\N	0	0	5.193131240275447
2019-01-01	class 1	36.730645791503285	0.5449348132869196	0.00497199921903932	\N	0	0	5.338285266235813
2019-01-01	class 1	37.7369648542842	0.587359703395417	0.002813045734588293	\N	0	0	5.497785808353008
2019-01-01	class 1	38.74328391706511	0.6318395545843273	0.0015234692961435376	\N	0	0	5.6715714324886015
2019-01-01	class 1	39.749602979846024	0.6784166430622439	0.000788123805006352	\N	0	0	5.859608395786916
\.
COPY sample_views.stored_effectiveness (as_of, asset_id, asset_class, availability, dependability, capability, effectiveness, weakest_indicator, tier, action, reason, patrol, indicators, stale_indicators, missing_indicators, oldest_measured_on, load_mw) FROM stdin;
2019-01-01	1	class 1	0.9992736285759658	0.9784290705734934	\N	0.9777183676561845	\N	1	none	Its effectiveness is 0.978, above 0.9. It has no indicators, so only its failure record counts, and it may be worse.	1 to 3 a week and 1 monthly, key indicators only	0	0	0	\N	1
2019-01-01	2	class 0	0.9999584718987806	0.9987548810284488	\N	0.9987134046346561	\N	1	none	Its effectiveness is 0.999, above 0.9. It has no indicators, so only its failure record counts, and it may be worse.	1 to 3 a week and 1 monthly, key indicators only	0	0	0	\N	2
2019-01-01	3	class 1	0.9993455048330119	0.9805440440706711	\N	0.9799022827328079	\N	1	none	Its effectiveness is 0.98, above 0.9. It has no indicators, so only its failure record counts, and it may be worse.	1 to 3 a week and 1 monthly, key indicators only	0	0	0	\N	3
2019-01-01	4	class 0	0.9999603847815408	0.998812202354121	\N	0.9987726341905251	\N	1	none	Its effectiveness is 0.999, above 0.9. It has no indicators, so only its failure record counts, and it may be worse.	1 to 3 a week and 1 monthly, key indicators only	0	0	0	\N	4
\.
COPY sample_views.stored_effects (as_of, asset_class, risk_factor, level, assets, failures, rate_ratio, lower_bound, upper_bound) FROM stdin;
2019-01-01	class 1	load_mw	per 1	2	4	1.0017727257545794	0.862962360809304	1.1629111994231258
\.
COPY sample_views.stored_forecast (as_of, asset_class, year, expected_failures, lower_bound, upper_bound, expected_cost) FROM stdin;
2019-01-01	class 0	1	0.03006895201593439	0	0	0.8951124958626138
2019-01-01	class 0	2	0.031008924574636762	0	0	0.9233757139850869
2019-01-01	class 1	1	0.5286339564847773	0	2	10.304638327845504
2019-01-01	class 1	2	0.5808952454236513	0	2	11.347282954983307
\.
COPY sample_views.stored_issue_summary (as_of, severity, relation, problem, count, example, treatment, remedy) FROM stdin;
2019-01-01	warning	events	unknown asset	2	5: failure on 2012-01-07	event left out	Correct the id, or add the asset to the register, even if it is retired.
\.
COPY sample_views.stored_issues (as_of, relation, asset_id, problem, detail, treatment) FROM stdin;
2019-01-01	events	5	unknown asset	overhaul on 2017-07-15	event left out
2019-01-01	events	5	unknown asset	failure on 2012-01-07	event left out
\.
COPY sample_views.stored_models (as_of, asset_class, model_source, status, assets, failures, shape, scale, shape_lower, shape_upper, scale_lower, scale_upper, heterogeneity, economic_life, model, heterogeneity_lower, heterogeneity_upper, in_service, repairable) FROM stdin;
2019-01-01	class 0	pooled	ok	2	0	1.8418365163827097	59.946009412960926	0.506455350530527	6.698244474122341	10.063442348324182	357.08696091822026	0.20559506535758296	\N	weibull(shape=1.8418365163827097, scale=59.946009412960926)	0	2.2161194381592577	2	t
2019-01-01	class 1	pooled	ok	2	4	3.7737668662186965	23.605833480945904	1.5759105309211823	9.03688127031264	16.767188925662687	33.2336789905958	0.18617674432341472	26.835175007490985	weibull(shape=3.7737668662186965, scale=23.605833480945904)	0	1.7366286138327611	2	t
\.
COPY sample_views.stored_outlook (as_of, year, asset_class, actions, spend, backlog, expected_failures, lower_bound, upper_bound, failure_cost, eens_mwh, mean_age, crew_days) FROM stdin;
2019-01-01	1	class 0	0	0	2	0.03006895199997947	0	0	0.8951124953272004	0.17902249906544007	27.535249828884325	0
2019-01-01	2	class 0	0	0	2	0.03100892455989439	0	0	0.9233757134906654	0.18467514269813307	28.535249828884325	0
2019-01-01	1	class 1	1	1	1	0.31635237347032996	0	2	3.936190949667019	0.7872381899334038	28.356605065023956	0
2019-01-01	2	class 1	1	1	1	0.09340914442329451	0	1	1.8705189962071884	0.37410379924143766	29.356605065023956	0
2019-01-01	1	\N	1	1	3	0.34642132547030946	0	2	4.831303444994219	0.9662606889988439	27.94592744695414	0
2019-01-01	2	\N	1	1	3	0.1244180689831889	0	1	2.7938947096978537	0.5587789419395708	28.94592744695414	0
\.
COPY sample_views.stored_plan (as_of, asset_id, asset_class, action, action_cost, hazard_before, hazard_after, failures_avoided, risk_reduction, eens_reduction, lcc_change, cost_per_mwh, benefit, total_cost, total_benefit, upper_bound, optimal, load_mw) FROM stdin;
2019-01-01	3	class 1	overhaul	1	0.2381865456469647	0.034828133324606554	0.21228157328058048	6.368447198417415	1.2736894396834828	-5.368447198417415	0.7851207436001858	5.368447198417415	2	6.7193031529176785	6.7193031529176785	t	3
2019-01-01	1	class 1	overhaul	1	0.26442918780889396	0.038665387177560524	0.23508559545002636	2.3508559545002634	0.4701711909000527	-1.3508559545002634	2.1268848865148278	1.3508559545002634	2	6.7193031529176785	6.7193031529176785	t	1
\.
COPY sample_views.stored_ranking (as_of, rank, asset_id, asset_class, age, equivalent_age, past_failures, hazard, failure_probability, expected_failures, risk_cost, eens_mwh, years_to_economic_life, action, action_cost, risk_reduction, eens_reduction, lcc_change, cost_per_mwh, model_source, reason, load_mw) FROM stdin;
2020-01-01	1	9	class 1	22.60643394934976	22.60643394934976	2	0.2871281682741337	0.2632583570935678	0.3107316194200867	27.965845747807805	5.593169149561561	\N	\N	\N	\N	\N	\N	\N	fitted	0.311 failures expected, at 90 each; its class fails 1.97 times as often as the fleet's average, and a failure costs 1.29 times its class's average.	\N
2020-01-01	2	7	class 1	24.249144421629023	24.249144421629023	2	0.3511889780772181	0.309510840994313	0.3780338525865085	26.462369681055595	5.2924739362111195	\N	\N	\N	\N	\N	\N	\N	fitted	0.378 failures expected, at 70 each; its class fails 1.97 times as often as the fleet's average.	\N
2020-01-01	3	13	class 1	19.32101300479124	19.32101300479124	2	0.17575070192536926	0.17365290544273412	0.19276429856146532	25.059358812990492	5.011871762598099	\N	\N	\N	\N	\N	\N	\N	fitted	0.193 failures expected, at 130 each; its class fails 1.97 times as often as the fleet's average, and a failure costs 1.86 times its class's average.	\N
2020-01-01	4	11	class 1	20.9637234770705	20.9637234770705	1	0.20351308591023345	0.19640666478191773	0.22160751579332233	24.376826737265457	4.875365347453092	\N	\N	\N	\N	\N	\N	\N	fitted	0.222 failures expected, at 110 each; its class fails 1.97 times as often as the fleet's average, and a failure costs 1.57 times its class's average.	\N
2020-01-01	5	5	class 1	25.89185489390828	25.89185489390828	2	0.4178708002424778	0.3540303446238354	0.4477192771233213	22.385963856166065	4.477192771233213	\N	\N	\N	\N	\N	\N	\N	fitted	0.448 failures expected, at 50 each; its class fails 1.97 times as often as the fleet's average.	\N
2020-01-01	6	3	class 1	27.534565366187543	27.534565366187543	3	0.5345459152434376	0.42567795366533195	0.5703796848427951	17.111390545283854	3.4222781090567707	\N	\N	\N	\N	\N	\N	\N	fitted	0.57 failures expected, at 30 each; its class fails 1.97 times as often as the fleet's average, and its age (28 years) multiplies its rate by 1.44.	\N
2020-01-01	7	1	class 1	29.177275838466805	29.177275838466805	2	0.5417196153692808	0.4278512906558396	0.5759297163132187	5.759297163132187	1.1518594326264373	\N	\N	\N	\N	\N	\N	\N	fitted	0.576 failures expected, at 10 each; a failure costs 0.143 times its class's average.	\N
2020-01-01	8	14	class 0	18.49965776865161	18.49965776865161	0	0.004539433917497827	0.004627254321372914	0.004639725502023711	0.6495615702833195	0.1299123140566639	\N	\N	\N	\N	\N	\N	\N	pooled	0.00464 failures expected, at 140 each; its class fails 0.0281 times as often as the fleet's average, and its age (18 years) multiplies its rate by 0.829.	\N
2020-01-01	9	12	class 0	20.142368240930868	20.142368240930868	0	0.004861840229869508	0.004946266744679498	0.004960520066477368	0.5952624079772841	0.11905248159545684	\N	\N	\N	\N	\N	\N	\N	pooled	0.00496 failures expected, at 120 each; its class fails 0.0281 times as often as the fleet's average.	\N
2020-01-01	10	10	class 0	21.78507871321013	21.78507871321013	0	0.0051783276718325175	0.005259408299766636	0.005275527117097	0.5275527117097	0.10551054234194	\N	\N	\N	\N	\N	\N	\N	pooled	0.00528 failures expected, at 100 each; its class fails 0.0281 times as often as the fleet's average.	\N
2020-01-01	11	8	class 0	23.42778918548939	23.42778918548939	0	0.005489271831336356	0.0055670376241300544	0.005585101227197584	0.4468080981758067	0.08936161963516134	\N	\N	\N	\N	\N	\N	\N	pooled	0.00559 failures expected, at 80 each; its class fails 0.0281 times as often as the fleet's average.	\N
2020-01-01	12	6	class 0	25.07049965776865	25.07049965776865	0	0.005794985682069179	0.00586945499491833	0.005889538831522018	0.35337232989132106	0.07067446597826421	\N	\N	\N	\N	\N	\N	\N	pooled	0.00589 failures expected, at 60 each; its class fails 0.0281 times as often as the fleet's average, and a failure costs 0.75 times its class's average.	\N
2020-01-01	13	4	class 0	26.713210130047912	26.713210130047912	0	0.006095732663376494	0.006166914272657173	0.006189090132643167	0.24756360530572669	0.049512721061145334	\N	\N	\N	\N	\N	\N	\N	pooled	0.00619 failures expected, at 40 each; its class fails 0.0281 times as often as the fleet's average, and a failure costs 0.5 times its class's average.	\N
2020-01-01	14	2	class 0	28.355920602327174	28.355920602327174	0	0.006391736850237758	0.006459632288980044	0.006483968462733011	0.12967936925466023	0.025935873850932045	\N	\N	\N	\N	\N	\N	\N	pooled	0.00648 failures expected, at 20 each; its class fails 0.0281 times as often as the fleet's average, and a failure costs 0.25 times its class's average.	\N
2019-01-01	1	3	class 1	26.535249828884325	26.535249828884325	2	0.2381865456469647	0.2183338112678935	0.2509149381498866	7.5274481444965975	1.5054896288993196	0.2999251786066601	overhaul	1	6.368447198417415	1.2736894396834828	-5.368447198417415	0.7851207436001858	pooled	0.251 failures expected, at 30 each; its class fails 1.88 times as often as the fleet's average, and a failure costs 1.5 times its class's average.	3
2019-01-01	2	1	class 1	28.177960301163587	28.177960301163587	2	0.26442918780889396	0.23823316551169718	0.27771901833489065	2.7771901833489068	0.5554380366697813	-1.342785293672602	overhaul	1	2.3508559545002634	0.4701711909000527	-1.3508559545002634	2.1268848865148278	pooled	0.278 failures expected, at 10 each; its class fails 1.88 times as often as the fleet's average.	1
2019-01-01	3	4	class 0	25.713894592744694	25.713894592744694	0	0.014450606198740177	0.014556067863779313	0.0146866727771963	0.587466911087852	0.1174933822175704	\N	\N	\N	\N	\N	\N	\N	pooled	0.0147 failures expected, at 40 each; its class fails 0.117 times as often as the fleet's average.	4
2019-01-01	4	2	class 0	27.356605065023956	27.356605065023956	0	0.015149626348984894	0.015239057213030848	0.015382279238738089	0.3076455847747618	0.061529116954952355	\N	\N	\N	\N	\N	\N	\N	pooled	0.0154 failures expected, at 20 each; its class fails 0.117 times as often as the fleet's average, and a failure costs 0.667 times its class's average.	2
\.
COPY sample_views.stored_refreshes (as_of, refreshed_at, backfilled, version, assets, events, classes, actions, indicators, horizon, strategy, discount_rate, budget, objective, years, budgets, crew_days, budget_multiples, max_unavailability, service_level, upper_threshold, lower_threshold, mission_days, stale_days, asset_rows, event_rows, class_rows, action_rows, indicator_rows, usable_assets, failures) FROM stdin;
2020-01-01	2026-12-20 07:22:11.937743+00	f	0.2.0	public.sample_assets	public.sample_events	\N	\N	\N	1	risk	0	\N	net_benefit	10	\N	\N	{0.5,1.5,2}	\N	0.95	0.9	0.75	30	365	14	18	\N	\N	\N	14	14
2019-01-01	2026-12-20 07:22:13.159075+00	f	0.2.0	public.sample_assets	public.sample_events	public.sample_classes	public.sample_actions	public.sample_indicators	1	risk	0	\N	net_benefit	2	{1}	\N	{0.5,1.5,2}	\N	0.95	0.9	0.75	30	365	4	8	1	1	14	4	4
\.
COPY sample_views.stored_scenarios (as_of, budget_multiple, year, actions, spend, backlog, expected_failures, lower_bound, upper_bound, failure_cost, eens_mwh, mean_age, crew_days) FROM stdin;
2019-01-01	1	1	1	1	3	0.34642132547030946	0	2	4.831303444994219	0.9662606889988439	27.94592744695414	0
2019-01-01	1	2	1	1	3	0.1244180689831889	0	1	2.7938947096978537	0.5587789419395708	28.94592744695414	0
2019-01-01	0	1	0	0	4	0.5587028974027648	0	2	11.19975060296788	2.239950120593576	27.94592744695414	0
2019-01-01	0	2	0	0	4	0.6119041590271661	0	2	12.270658450648583	2.4541316901297163	28.94592744695414	0
2019-01-01	0.5	1	0	0	4	0.5587028974027648	0	2	11.19975060296788	2.239950120593576	27.94592744695414	0
2019-01-01	0.5	2	0	0	4	0.6119041590271661	0	2	12.270658450648583	2.4541316901297163	28.94592744695414	0
2019-01-01	1.5	1	1	1	3	0.34642132547030946	0	2	4.831303444994219	0.9662606889988439	27.94592744695414	0
2019-01-01	1.5	2	1	1	3	0.1244180689831889	0	1	2.7938947096978537	0.5587789419395708	28.94592744695414	0
2019-01-01	2	1	2	2	2	0.11133573114310233	0	1	2.480447501722148	0.49608950034442967	27.94592744695414	0
2019-01-01	2	2	2	2	2	0.04669472814986264	0	0	1.23079561560352	0.246159123120704	28.94592744695414	0
2019-01-01	\N	1	4	4	0	0.09830374060025342	0	1	2.0925815026476746	0.4185163005295349	27.94592744695414	0
2019-01-01	\N	2	3	3	0	0.029994767674936904	0	0	0.6952195214753953	0.13904390429507907	28.94592744695414	0
\.
COPY sample_views.stored_schedule (as_of, year, planned_on, asset_id, asset_class, action, action_cost, crew_days, best_year, cost_of_delay, reason, whole_life_cost, lower_bound, optimal, committed, load_mw) FROM stdin;
2019-01-01	1	2019-01-01	3	class 1	overhaul	1	0	1	6.996200629300617	It is due now; a failure costs 1.5 times its class's average. Its class has 4 failures on record, so its model is mostly borrowed.	38.66319840973651	38.66319840973651	t	f	3
2019-01-01	2	2020-01-01	1	class 1	overhaul	1	0	1	2.5537390183550013	It is due in year 1, and the limits put it off; today it can expect 0.278 failures a year, at 10 each. Its class has 4 failures on record, so its model is mostly borrowed.	38.66319840973651	38.66319840973651	t	f	1
\.
COPY sample_views.stored_spares (as_of, asset_class, lead_time_days, expected_demand, spares, service_level) FROM stdin;
\.
COPY sample_views.stored_tests (as_of, asset_id, asset_class, last_tested_on, interval_days, due_on, days_overdue, limited_by, unavailability, failed_now_probability, reason, meets_target, hidden_failure_rate, rate_source, load_mw) FROM stdin;
\.
COPY sample_views.stored_unfunded (as_of, asset_id, asset_class, action, best_year, planned_on, action_cost, cost_of_delay, whole_life_cost, reason, load_mw) FROM stdin;
2019-01-01	2	class 0	overhaul	1	2019-01-01	1	0.03341368973606862	6.658532495451752	Due now: overhaul. Waiting a year costs 0.0334; it can expect 0.0154 failures a year, at 20 each. Its class has 0 failures on record, so its model is mostly borrowed.	2
2019-01-01	4	class 0	overhaul	1	2019-01-01	1	0.15935020171628977	9.810444235946665	Due now: overhaul. Waiting a year costs 0.159; a failure costs 1.33 times its class's average. Its class has 0 failures on record, so its model is mostly borrowed.	4
\.
COPY sample_views.stored_validation (as_of, ranked_on, method, caught_share, caught_share_by_exposure, predicted_failures, lower_bound, upper_bound, actual_failures) FROM stdin;
\.
ALTER TABLE ONLY sample_views.fleet_settings
    ADD CONSTRAINT fleet_settings_pkey PRIMARY KEY (format_version);
ALTER TABLE ONLY sample_views.stored_ranking
    ADD CONSTRAINT stored_ranking_pkey PRIMARY KEY (as_of, rank);
ALTER TABLE ONLY sample_views.stored_refreshes
    ADD CONSTRAINT stored_refreshes_pkey PRIMARY KEY (as_of);
CREATE INDEX by_b10 ON public.models USING btree (public.life_quantile(model, (0.1)::double precision));
CREATE INDEX by_model ON public.models USING btree (model);
CREATE INDEX by_sample ON public.samples USING btree (sample);
CREATE TRIGGER changed BEFORE UPDATE ON public.models FOR EACH ROW WHEN (((old.model)::text IS DISTINCT FROM (new.model)::text)) EXECUTE FUNCTION suppress_redundant_updates_trigger();
REFRESH MATERIALIZED VIEW public.fitted;

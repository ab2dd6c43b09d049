SET client_min_messages = warning;

-- Format 1, written out so that every later release must still read it.
CREATE TABLE format_1 AS SELECT '{
    "format": 1, "asset_class": "pump", "fitted_on": "2020-01-01", "repairable": true, "source": "fitted",
    "model": "weibull(2, 10)", "heterogeneity": 0.5, "failures": 100, "oldest_age": 30, "drift": 0.1, "shock": 0.1,
    "size_power": -0.5, "size_scale": 1.5, "recency_variance": 0, "recency_years": 1,
    "log_shape_error": 0.1, "log_scale_error": 0.1, "heterogeneity_error": 0.1, "log_total_error": 0.1,
    "total_shape_correlation": 0, "mean_failure_age": 10,
    "mean_rate": 0.2, "mean_size": 2, "mean_cost_ratio": 1, "mean_past_level": 1, "fleet_rate": 0.4,
    "records_end_days_ago": 0, "periods": [{"days": 1461, "level": 2}, {"days": 1461, "level": 0.5}],
    "typical": {"exposure": 4, "repair_cost": 1, "energy": 0, "installed_on": "2012-01-01", "stand_in_dates": ["1970-01-01"]},
    "actions": {"service": {"source": "fitted", "age_reduction": 0.25, "standard_error": 0.05, "min_interval_years": 3,
                            "interval_is_usual": true}},
    "hidden_failures": {"source": "fitted", "rate": 0.02, "fault_factor": 1.25},
    "risk_factors": {
        "maker": {"kind": "category", "missing": "0.8 1 0.1 5 5", "levels": {"acme": "2 1.5 0.1 50 60"}},
        "load": {"kind": "number", "missing": "1 1 0.1 0 0", "trend": "1.1 1 0.1 90 100", "step": 1, "intercept": 0.1,
                 "slope": 0.2, "centre": 5, "unit": 2, "log_slope": 0, "log_centre": 0, "log_unit": 0, "log_shift": 0,
                 "bands_matter": true, "bands": [{"up_to": 6, "effect": "0.9 1 0.1 40 30"}, {"up_to": 20, "effect": "1.1 1 0.1 50 70"}]}}
}'::jsonb AS fit;
CREATE TABLE c AS SELECT 'pump' AS asset_class, true AS rank_undated, 10 AS failure_cost, 30 AS replacement_cost, fit FROM format_1;
CREATE TABLE a (asset_id, asset_class, installed_on, maker, load) AS VALUES
    (1, 'pump', date '2012-01-01', 'ACME', 9), (2, 'pump', '1970-01-01', 'never seen', NULL), (3, 'pump', '2012-01-01', NULL, NULL);
CREATE TABLE e (asset_id, occurred_on, kind) AS VALUES (1, date '2018-01-01', 'failure');
CREATE TABLE actions AS SELECT 'service' AS action, 1 AS cost;

-- Aged 8, with a size factor of 1.5 sqrt(4). Its past is two periods of 4 years, at half and twice today's level.
SELECT near(expected_failures, (3 * present * (0.81 - 0.64) * (1 + 0.5 * failures) / (1 + 0.5 * 3 * past * (0.5 * 0.16 + 2 * 0.48)))::float8,
            1e-12, description)
FROM fleet_ranking('a', 'e', 'c', 'actions', '2020-01-01')
JOIN (VALUES ('1', 1, 2 * 1.1 * exp(0.5), 3 * 1.1 * exp(0.5), 'a level and a number'),
             ('2', 0, 1, 1, 'an unseen level is typical, and a stand-in date is remembered'),
             ('3', 0, 0.8, 0.8, 'a missing level')) AS v (asset_id, failures, past, present, description) USING (asset_id);
SELECT is(age_reduction, 0.25::float8, 'an action''s effect') FROM fleet_actions('a', 'e', 'c', 'actions', '2020-01-01');
SELECT near(max(hidden_failure_rate), 0.025, 1e-12, 'the rate of hidden failures') FROM fleet_tests('a', 'e', 'c', 'actions', '2020-01-01');

CREATE FUNCTION outcome_with(changed jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    printed text;
BEGIN
    UPDATE c SET fit = changed;
    SELECT concat((SELECT string_agg(r::text, '') FROM fleet_ranking('a', 'e', 'c', 'actions', '2021-01-01', strategy => 'whole_life') AS r),
                  (SELECT string_agg(r::text, '') FROM fleet_forecast('a', 'e', 'c', 'actions', '2021-01-01', 2) AS r),
                  (SELECT string_agg(r::text, '') FROM fleet_effects('a', 'e', 'c', 'actions', '2021-01-01') AS r),
                  (SELECT string_agg(r::text, '') FROM fleet_tests('a', 'e', 'c', 'actions', '2021-01-01') AS r)) INTO printed;
    RETURN CASE WHEN printed ~ 'NaN' THEN 'NaN' ELSE 'accepted' END;
EXCEPTION WHEN invalid_parameter_value THEN
    RETURN SQLERRM;
END $$;

SELECT matches(outcome_with(fit || '{"format": 2}'), 'class pump has format version 2, but this release .* only version 1', 'a later format') FROM format_1;
SELECT is(outcome_with(fit - 'drift'), 'the stored fit of class pump is damaged: it has no drift', 'a lost member') FROM format_1;
SELECT matches(outcome_with(fit || '{"model": "lognormal(1, 2)"}'), 'do not agree', 'another kind of model') FROM format_1;
SELECT matches(outcome_with(other), 'is damaged: it must be a JSON object', other::text) FROM unnest('{"null", 3, [], "\"fit\""}'::jsonb[]) AS other;

CREATE TABLE members AS
WITH RECURSIVE walk (path, value) AS (
    SELECT '{}'::text[], fit FROM format_1
    UNION ALL
    SELECT path || key, inner_value FROM walk, LATERAL (
        SELECT * FROM jsonb_each(CASE WHEN jsonb_typeof(value) = 'object' THEN value END)
        UNION ALL
        SELECT (n - 1)::text, element FROM jsonb_array_elements(CASE WHEN jsonb_typeof(value) = 'array' THEN value END)
            WITH ORDINALITY AS elements (element, n)) AS parts (key, inner_value))
SELECT * FROM walk WHERE path <> '{}';
SELECT is_empty($$SELECT path, junk FROM format_1, members, unnest(ARRAY['"junk"', '[[1]]', '-1e400']::jsonb[]) AS junk
                  WHERE path <> '{asset_class}' AND outcome_with(jsonb_set(fit, path, junk)) !~ '^the stored fit of class pump is damaged'$$,
                'junk in any member is refused');
SELECT is_empty($$SELECT path, odd FROM format_1, members,
                       unnest(CASE WHEN jsonb_typeof(value) = 'number' THEN ARRAY['0', '1e-320', '100', '1e6', '1e50', '1e100', '1e308', '"Infinity"', 'null']
                                   WHEN value #>> '{}' ~ '^[0-9. ]+$' THEN ARRAY['"0 0 0 0 0"', '"1e100 1e100 inf 1e15 1e15"', '"1 1 nan 1 1"']
                              END::jsonb[]) AS odd
                  WHERE outcome_with(jsonb_set(fit, path, odd)) !~ '^accepted|^the stored fit'$$, 'no extreme value gives NaN');

-- A table from before there were stored fits may have a column of this name.
CREATE VIEW by_hand AS SELECT 'pump' AS asset_class, 'good'::text AS fit;
SELECT is(array_agg(detail), '{the fit of pump is not from fleet_fit}', 'other text is ignored, and reported')
FROM fleet_issues('a', 'e', 'by_hand') WHERE relation = 'classes';

-- Inputs large enough to keep each kind of long loop busy, and the calls that use them.
SELECT setseed(0.3);
CREATE UNLOGGED TABLE inputs AS
SELECT (SELECT life_sample_agg(1 + 99 * random(), random() < 0.7) FROM generate_series(1, :rows)) AS exact,
       (SELECT inspection_sample_agg(age, age + 1, age / 2)
        FROM (SELECT 99 * random() FROM generate_series(1, :rows / 4)) AS ages (age)) AS inspected,
       ARRAY(SELECT ARRAY(SELECT random() + 0 * i FROM generate_series(1, 1000)) FROM generate_series(1, 1000) AS i) AS rates;
CREATE UNLOGGED TABLE many_assets AS
SELECT i AS asset_id, i % 3 AS asset_class, date '1990-01-01' + i % 7000 AS installed_on, 100 * random() AS failure_cost
FROM generate_series(1, :rows / 2) AS i ORDER BY random();
CREATE UNLOGGED TABLE many_events AS
SELECT 1 + (random() * :rows / 2)::int AS asset_id, date '2010-01-01' + (3000 * random())::int AS occurred_on,
       CASE WHEN random() < 0.7 THEN 'failure' ELSE 'overhaul' END AS kind
FROM generate_series(1, :rows);
CREATE TABLE known_actions AS SELECT 'overhaul' AS action, pi() AS cost, 0.5 AS age_reduction;
CREATE TABLE unknown_actions AS SELECT 'overhaul' AS action, 1 AS cost;

CREATE TABLE long_calls AS SELECT unnest(ARRAY[
    $$SELECT weibull_fit(1 + random(), true, random()) FROM (SELECT generate_series(1, 5000000)) AS rows$$,
    $$SELECT length(life_sample_merge(exact)::text::life_sample::text) FROM inputs, generate_series(1, 4)$$,
    $$SELECT fit_life(exact, 'gompertz', bounds => 'likelihood') FROM inputs$$,
    $$SELECT quantile_bounds(inspected, 0.1, 'lognormal', bounds => 'likelihood') FROM inputs$$,
    $$SELECT count(*) FROM inputs, generate_series(1, 20) AS i, kaplan_meier(exact, 1 - 0.01 * i)$$,
    $$SELECT fit_life(exact, method => 'rry', confidence => 1 - 0.01 * i) FROM inputs, generate_series(1, 50) AS i$$,
    $$SELECT bathtub_fit(1 + failure_cost, 1 + random() + failure_cost ^ 3) FROM many_assets$$,
    $$SELECT age_reduction_fit(asset_id, occurred_on - date '2000-01-01', kind) FROM many_events$$,
    $$SELECT markov_transient(rates, 1::float8 || array_fill(0::float8, '{999}'), 1e6) FROM inputs$$,
    $$SELECT markov_steady_state(rates[i:][i:]) FROM inputs, generate_series(1, 20) AS i$$,
    $$SELECT lcc_annual_cost(weibull_model(1.5, 9), 99999 - i, 1, 1, 1, maintenance_interval => 1,
                             age_reductions => '{0.9}', discount_rate => 1e-5) FROM generate_series(1, 500) AS i$$,
    $$SELECT optimal_pm_plan(lognormal_model(0.5, 9), 1e6 + i, 1, 100, min_reliability => 0.5, max_cycles => 10000)
      FROM generate_series(1, 500000) AS i$$,
    $$SELECT count(*) FROM fleet_ranking('many_assets', 'many_events', NULL, 'known_actions', discount_rate => 0.05)$$,
    $$SELECT count(*) FROM fleet_models('many_assets', 'many_events', NULL, 'unknown_actions')$$,
    $$SELECT count(*) FROM fleet_forecast('many_assets', 'many_events', years => 200)$$,
    $$SELECT fleet_report('many_assets', 'many_events', NULL, 'known_actions', NULL, 30, 1e4, 'risk', 'risk', 0.05)$$
]) AS call;
\set feature_calls `find "$PROJECT/test/calls" -name 'long_*.sql' -exec cat {} +`
:feature_calls

-- Runs the call under the session's statement_timeout: the milliseconds that it ran, if it was stopped.
CREATE FUNCTION stopped_after(call text) RETURNS float8 LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE call;
    RETURN NULL;
EXCEPTION WHEN query_canceled THEN
    RETURN 1000 * extract(epoch FROM clock_timestamp() - statement_timestamp());
END
$$;

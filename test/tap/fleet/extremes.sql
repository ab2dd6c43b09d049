-- Seeded registers full of absurd values. Every function must still answer, with no NaN.
SET client_min_messages = warning;
SET statement_timeout = '10min';
SELECT setseed(0.4);

CREATE FUNCTION pick(choices anyarray) RETURNS anyelement LANGUAGE sql
AS 'SELECT choices[1 + floor(random() * cardinality(choices))]';
CREATE FUNCTION any_number() RETURNS float8 LANGUAGE sql
RETURN pick('{NULL, NULL, NULL, NULL, 0.5, 0.5, 1, 1, 7, 0, -1, NaN, Infinity, 5e-324, 1e-50, 1e50, 1e308}'::float8[]);
CREATE FUNCTION any_day(year int) RETURNS date LANGUAGE sql
RETURN CASE WHEN random() < 0.8 THEN make_date(year, 1, 1) + (random() ^ 4 * 4000)::int
            ELSE pick('{NULL, infinity, -infinity, 4713-01-01 BC, 5874897-12-31, 2020-01-01, 2019-12-31}'::date[]) END;

CREATE TABLE a (asset_id int, asset_class int, installed_on date, retired_on date, records_from date, exposure float8,
                failure_cost float8, load_mw float8, outage_hours float8, current_failure_rate float8);
CREATE TABLE e (asset_id int, occurred_on date, kind text);
CREATE TABLE c (asset_class int, model text, repairable bool, failure_cost float8, replacement_cost float8,
                energy_value float8, heterogeneity float8, risk_factors text, fit jsonb);
CREATE TABLE x (action text, cost float8, age_reduction float8, memory text, decay float8);
CREATE TABLE outcomes (run int, name text, result text);

DO $$
DECLARE
    name text;
    result text;
BEGIN
    FOR run IN 1 .. 150 LOOP
        TRUNCATE a, e, c, x;
        INSERT INTO a SELECT i, i % 3, any_day(1995), CASE WHEN random() < 0.3 THEN any_day(2012) END, any_day(1998),
                             any_number(), any_number(), any_number(), any_number(), CASE WHEN random() < 0.3 THEN any_number() END
                      FROM generate_series(1, 1 + run % 25) AS i;
        INSERT INTO e SELECT 1 + random() ^ 3 * (run % 25), any_day(2006), pick('{failure, failure, failure, p, q}'::text[])
                      FROM generate_series(1, run);
        INSERT INTO c SELECT i, pick(ARRAY[NULL, NULL, NULL, NULL, NULL, NULL, 'weibull(0.01, 1e-300)', 'weibull(1e9, 20)',
                                           'gompertz(1, 9)', 'gompertz(1, -1e308)', 'lognormal(1e-9, 21)', 'lognormal(50, 1)',
                                           'exponential(1e308)', 'exponential(5e-324)', 'weibull(3, 20)']),
                             random() < 0.7, any_number(), any_number(), any_number(), any_number(),
                             CASE WHEN run % 2 = 0 THEN 'load_mw, retired_on' END
                      FROM generate_series(0, 2) AS i;
        INSERT INTO x SELECT unnest('{p, q}'::text[]), any_number(), any_number(), pick('{total, interval}'::text[]), any_number();
        FOREACH name IN ARRAY ARRAY['ranking(?, discount_rate => 0.05)', 'models(?)', 'actions(?)', 'curves(?, 3)', 'backtest(?)',
                                    'options(?)', 'plan(?, 2, 9, ''risk'')', 'forecast(?, 2)', 'report(?, 3, 1e50)',
                                    'effects(?)', 'spares(?, 0.9, 100)', 'whole_life(?)', 'outlook(?, ''{7}'', 2)'] LOOP
            CONTINUE WHEN name ~ 'whole_life|outlook' AND run % 25 <> 1;
            EXECUTE 'SELECT string_agg(r::text, '' '') FROM fleet_'
                    || replace(name, '?', $q$'a', 'e', 'c', 'x', '2020-01-01'$q$) || ' AS r' INTO result;
            INSERT INTO outcomes VALUES (run, name, result);
        END LOOP;
        INSERT INTO outcomes
        SELECT run, 'a ranked asset is in range', CASE WHEN bool_and(sound) IS NOT FALSE THEN 'yes' ELSE 'NaN' END
        FROM (SELECT CASE WHEN model_source IS NULL THEN true
                          ELSE (least(hazard, expected_failures, risk_cost, equivalent_age) >= 0
                                AND num_nulls(hazard, expected_failures, risk_cost) = 0
                                AND failure_probability BETWEEN 0 AND 1) IS TRUE END AS sound
              FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01')) AS ranked;
        INSERT INTO outcomes
        SELECT run, 'a forecast is in order',
               CASE WHEN bool_and(lower_bound BETWEEN 0 AND upper_bound) IS NOT FALSE THEN 'yes' ELSE 'NaN' END
        FROM fleet_forecast('a', 'e', 'c', 'x', '2020-01-01', 2);
        UPDATE c SET fit = f.fit FROM fleet_fit('a', 'e', 'c', 'x', '2020-01-01') AS f WHERE f.asset_class = c.asset_class::text;
        INSERT INTO outcomes
        SELECT run, 'a stored fit gives the same ranking',
               CASE WHEN string_agg(r::text, ' ') IS NOT DISTINCT FROM
                         (SELECT o.result FROM outcomes AS o WHERE o.name LIKE 'ranking%' ORDER BY o.run DESC LIMIT 1) THEN 'yes' ELSE 'NaN' END
        FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01', discount_rate => 0.05) AS r;
    END LOOP;
END
$$;
-- The report lists NaN inputs among its issues.
SELECT is(array_agg(run) FILTER (WHERE replace(result, 'is NaN', '') LIKE '%NaN%'), NULL, name) FROM outcomes GROUP BY name;
SELECT cmp_ok(count(*), '>', 20::bigint, 'many of the registers could be fitted')
FROM outcomes WHERE name LIKE 'models%' AND result LIKE '%fitted%';

-- MTBF
SELECT rounds_to((mtbf_bounds(1000, 1)).lower_bound, '210.8', 'one failure in 1,000 hours');
SELECT near((mtbf_bounds(1000, 1)).upper_bound, 1000 / -ln(0.95), 1e-12, 'its upper bound');
SELECT near((mtbf_bounds(1000, 1, ended_at_failure => true)).lower_bound, 1000 / -ln(0.05), 1e-12, 'a test that stopped at the failure');
SELECT ok(estimate IS NULL AND abs(lower_bound - 1000 / ln(10)) < 1e-9 AND upper_bound = 'Infinity', 'no failures')
FROM mtbf_bounds(1000, 0, 0.8);
SELECT near((mtbf_bounds(1e12, 1e12)).upper_bound - 1, 1.6448536e-6, 1e-5, 'very many failures');
SELECT is(mtbf_bounds(0, 0), (NULL, NULL, NULL)::bounds_result, 'no time at risk');
SELECT rejects('SELECT mtbf_bounds(1000, 1, 90)', 'confidence .* 90');
SELECT rejects('SELECT mtbf_bounds(1000, -1)', 'failures must be');

CREATE TABLE log (asset text, age float8, kind text);
INSERT INTO log VALUES ('a', 2, 'failure'), ('a', 5, 'failure'), ('a', 10, 'end'), ('b', 5, ' Failure'), ('b', 5, 'failure'),
    ('b', 8, 'FAILURE'), ('c', 6, 'overhaul'), ('d', 4, 'start'), ('d', 10, 'failure'), ('d', 12, 'END'),
    (NULL, 1, 'failure'), ('a', NULL, 'failure'), ('a', 1, NULL);

-- The mean cumulative function
CREATE VIEW steps AS SELECT * FROM unnest((SELECT mean_cumulative_function(asset, age, kind) FROM log));
SELECT results_eq('SELECT age::int, at_risk::int, failures::int, round((12 * mcf)::numeric, 9) FROM steps',
                  'VALUES (2, 3, 1, 4.0), (5, 4, 3, 13), (8, 3, 1, 17), (10, 2, 1, 23)',
                  'late starts, ties, other work and a missing end');
SELECT near(standard_error, sqrt(2 / 27.0), 1e-12, 'the first step has a binomial error') FROM steps WHERE age = 2;
SELECT near(ln(curve[1].upper_bound / curve[1].mcf), 0.6744897502 * sqrt(2 / 3.0), 1e-9, 'confidence')
FROM (SELECT mean_cumulative_function(asset, age, kind, 0.5) AS curve FROM log) AS curves;
SELECT is((mean_cumulative_function(asset, age, kind))[2], (5, 1, 1, 2, NULL, NULL, NULL)::mean_cumulative_function_result,
          'one asset shows no spread') FROM log WHERE asset = 'a';
SELECT is(mean_cumulative_function(1, 5, 'end'), '{}', 'no failures');
SELECT is(mean_cumulative_function(asset, age, kind), NULL, 'no rows') FROM log WHERE false;
SELECT is(mean_cumulative_function(asset, age, kind ORDER BY age DESC), mean_cumulative_function(asset, age, kind ORDER BY asset),
          'the order of the rows changes nothing') FROM log;
SELECT is((mean_cumulative_function(id, age, 'failure'))[1].at_risk, 1::float8, 'equal ids are one asset, however they are written')
FROM (VALUES (1.0, 1), (1.00, 2)) AS v (id, age);
SELECT is(array_agg(cardinality(curve)), '{1, 2, 3}', 'as a window function')
FROM (SELECT mean_cumulative_function(1, i, 'failure') OVER (ORDER BY i) AS curve FROM generate_series(1, 3) AS i) AS frames;

-- Trends. a: 2 and 5 of 10; b: 5 and 5 of 8, which its last failure closes; d: 6 of 8.
CREATE VIEW trend AS SELECT (trend_test(asset, age, kind)).* FROM log;
SELECT near(laplace, (-3 + 0 + 1 + 1 + 2.0) / sqrt(392 / 12.0), 1e-12, 'Laplace') FROM trend;
SELECT near(mil_hdbk, 2 * ln(5 * 2 * 1.6 ^ 2 * 8 / 6), 1e-12, 'MIL-HDBK-189') FROM trend;
SELECT results_eq('SELECT tested_failures::int, verdict FROM trend', $$VALUES (5, 'no_trend')$$, 'the verdict');

CREATE FUNCTION one_asset(ages float8[], unit float8 DEFAULT 1) RETURNS trend_test_result LANGUAGE sql
RETURN (SELECT trend_test(1, age * unit, kind) FROM (SELECT unnest(ages), 'failure' UNION ALL SELECT 100, 'end') AS v (age, kind));
SELECT near(mil_hdbk_p, 2 * 0.1, 1e-12, 'one failure at a tenth of the window') FROM one_asset('{10}');
SELECT near(laplace_p, 0.16585666, 1e-7, 'which is 1.386 standard errors early') FROM one_asset('{10}');
SELECT near(shape, 3 / ln(1e6 / (50 * 80 * 90)), 1e-9, 'the power law has Crow''s closed form') FROM one_asset('{50, 80, 90}');
SELECT is((one_asset(ages::float8[])).verdict, verdict, verdict)
FROM (VALUES ('{70, 80, 85, 90, 95, 99}', 'worsening'), ('{1, 2, 4, 9, 20, 30}', 'improving'), ('{98, 99}', 'too_little_data'),
             ('{}', 'too_little_data'), ('{1e-7, 1e-6, 95, 95, 96, 96, 97, 97, 98, 99, 99, 99}', 'mixed')) AS v (ages, verdict);
SELECT near((one_asset('{50, 80, 90}', unit)).laplace, 1.4, 1e-12, 'in a unit of ' || unit) FROM unnest('{1e-300, 1e300}'::float8[]) AS unit;
SELECT ok(tested_failures = 3 AND abs(shape - 3 / ln(1e6 / (50 * 80 * 90))) < 1e-9, 'a failure at age 0 is left out')
FROM one_asset('{0, 50, 80, 90}');

-- Forty assets are watched for a year each. Half are ten years older, and have all the failures, in mid-year.
CREATE FUNCTION two_vintages(failing_from float8) RETURNS trend_test_result LANGUAGE sql
RETURN (SELECT trend_test(i, start + later, kind)
        FROM generate_series(1, 40) AS i, CAST(10 * (i % 2) AS float8) AS start,
             (VALUES (0, 'start'), (0.45, 'failure'), (1, 'end')) AS v (later, kind)
        WHERE kind <> 'failure' OR start = failing_from);
SELECT is(ARRAY[(two_vintages(10)).verdict, (two_vintages(0)).verdict], '{older_fail_more, younger_fail_more}',
          'short records show age only between assets');
SELECT near((two_vintages(10)).between_assets_p, 7.7442164e-6, 1e-7, 'twenty of twenty is the root of 20 standard errors');
SELECT is((one_asset('{50, 80, 90}')).between_assets_p, NULL, 'one asset has none to compare with');

SELECT rejects($$SELECT trend_test(1, -1, 'failure')$$, 'age must be');
SELECT rejects($$SELECT mean_cumulative_function(1, 1, ' ')$$, 'kind must be .* empty');
SELECT rejects($$SELECT trend_test(point(1, 1), 1, 'end')$$, 'asset must be of a type that can be sorted');
SELECT rejects($$SELECT trend_test(1, i, 'failure', i / 10.0) FROM generate_series(1, 2) AS i$$, 'confidence must be the same');

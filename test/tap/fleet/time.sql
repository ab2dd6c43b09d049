-- What the model makes of time: gaps in the records, dates to come, recent failures and drift.
SET client_min_messages = warning;
SELECT setseed(0.9);

CREATE TABLE a AS
SELECT i AS asset_id, CASE WHEN i % 4 = 0 THEN 'fuse' ELSE 'pump' END AS asset_class,
       date '2000-01-01' - i * 7 AS installed_on, NULL::date AS retired_on, date '2000-01-01' AS records_from, 1 + i % 3 AS exposure
FROM generate_series(1, 800) AS i;
CREATE TABLE e AS
SELECT DISTINCT asset_id, date '2000-01-02' + (7303 * random())::int AS occurred_on, 'failure' AS kind
FROM a, generate_series(1, 20) AS try WHERE random() + 0 * try * asset_id < exposure * CASE asset_class WHEN 'pump' THEN 0.05 ELSE 0.01 END;
UPDATE a SET retired_on = (SELECT min(occurred_on) FROM e WHERE e.asset_id = a.asset_id) WHERE asset_class = 'fuse';
DELETE FROM e USING a WHERE e.asset_id = a.asset_id AND occurred_on > retired_on;
CREATE TABLE c AS SELECT 'fuse' AS asset_class, false AS repairable;
CREATE VIEW logged AS SELECT *, date '2020-01-01' AS records_until FROM a;

SELECT cmp_ok(max(abs(ranked / expected_failures - 1)), '<', 1e-9::float8, 'years after records_until are unobserved, not free of failures')
FROM fleet_forecast('logged', 'e', 'c', NULL, '2020-01-01', 5),
     (SELECT sum(expected_failures) AS ranked FROM fleet_ranking('logged', 'e', 'c', NULL, '2024-01-01') WHERE asset_class = 'pump') AS later
WHERE year = 5 AND asset_class = 'pump';
SELECT near(ranked, expected_failures, 1e-9, asset_class || ': a ranking for a future date agrees with the forecast')
FROM fleet_forecast('logged', 'e', 'c', NULL, current_date, 5)
JOIN (SELECT asset_class, sum(expected_failures) AS ranked FROM fleet_ranking('logged', 'e', 'c', NULL, current_date + 1461) GROUP BY 1)
     AS later USING (asset_class)
WHERE year = 5;
SELECT results_eq($$SELECT model FROM fleet_models('a', 'e', 'c', NULL, current_date + 1461)$$, $$SELECT model FROM fleet_models('a', 'e', 'c')$$,
                  'days to come teach nothing');
SELECT near((SELECT predicted_failures FROM fleet_backtest('logged', 'e', 'c', NULL, '2016-01-01', 9) WHERE method = 'model'),
            sum(expected_failures), 1e-9, 'a backtest predicts only as far as the records go')
FROM fleet_ranking('logged', 'e', 'c', NULL, '2016-01-01', 4);

CREATE VIEW one AS SELECT 1 AS asset_id, 'k' AS asset_class, date '2000-01-01' AS installed_on;
CREATE VIEW yearly AS SELECT 1 AS asset_id, make_date(year, 6, 1) AS occurred_on, 'failure' AS kind, 3 AS occurrences FROM generate_series(2010, 2014) AS year;
CREATE VIEW mortal AS SELECT 'k' AS asset_class, exponential_model(1) AS model, false AS repairable;
SELECT is((round(predicted_failures::numeric, 3), actual_failures)::text, '(0.993,1)', 'a single life''s backtest compares like with like')
FROM fleet_backtest('one', 'yearly', 'mortal', NULL, '2010-01-01', 5) WHERE method = 'model';
CREATE VIEW mended AS SELECT 'k' AS asset_class, exponential_model(1) AS model, 0.5 AS heterogeneity;
SELECT is((past_failures, hazard::real)::text, (15, ((2 + 15) / (2 + 20.0))::real)::text, 'occurrences count as that many failures')
FROM fleet_ranking('one', 'yearly', 'mended', NULL, '2020-01-01');

CREATE VIEW monthly AS
SELECT asset_id, date_trunc('month', occurred_on)::date + 14 AS occurred_on, kind, count(*) AS occurrences
FROM e JOIN a USING (asset_id) WHERE asset_class = 'pump' GROUP BY 1, 2, 3;
SELECT near(by_month.expected_failures, by_day.expected_failures, 0.01, 'monthly counts give the forecast of the days')
FROM fleet_forecast('a', 'monthly', 'c', NULL, '2020-01-01', 1) AS by_month JOIN fleet_forecast('a', 'e', 'c', NULL, '2020-01-01', 1) AS by_day USING (asset_class)
WHERE asset_class = 'pump';

-- Half of all failures are followed by another within a year.
CREATE TABLE bursts AS TABLE e UNION SELECT asset_id, occurred_on + 1 + (365 * random())::int, kind FROM e WHERE asset_id % 4 > 0 AND random() < 0.5;
CREATE FUNCTION recent(events regclass, horizon float8) RETURNS float8 LANGUAGE sql
RETURN (SELECT max(factor) FROM fleet_explain('a', events, 'c', NULL, '2020-01-01', horizon) WHERE part = 'recent record');
SELECT ok(recent('bursts', 1) > 1.5 AND recent('bursts', 20) < 1 + (recent('bursts', 1) - 1) / 5, 'recent failures count for more, for a while');
SELECT cmp_ok(recent('e', 1), '<', 1.1::float8, 'but only where the records show it');

-- From 2015 on, the pumps' rate of 60 a year is three times as high.
CREATE TABLE worse AS
TABLE e UNION SELECT asset_id, date '2015-01-01' + (1825 * random())::int, 'failure'
FROM a, generate_series(1, 10) AS try WHERE asset_class = 'pump' AND random() + 0 * try * asset_id < exposure * 0.05;
SELECT ok(expected_failures BETWEEN 150 AND 210 AND upper_bound > expected_failures + 3 * sqrt(expected_failures) AND shape < 1.3,
          'a forecast starts from the present level, and its bounds allow for another change')
FROM fleet_forecast('a', 'worse', 'c', NULL, '2020-01-01', 1) JOIN fleet_models('a', 'worse', 'c', NULL, '2020-01-01') USING (asset_class)
WHERE asset_class = 'pump';

CREATE TABLE validated AS SELECT * FROM fleet_validate('logged', 'e', 'c', horizon => 4);
SELECT is(array_agg(DISTINCT ranked_on), '{2004-01-01, 2008-01-01, 2012-01-01, 2016-01-01}', 'by default, as many dates as the records allow')
FROM validated;
SELECT near(unnest(ARRAY[caught_share, caught_share_by_exposure]), unnest(ARRAY[by_count, by_exposure]), 1e-9, method || ' agrees with counting in SQL')
FROM validated, LATERAL (
    WITH known AS (
        SELECT exposure, count(*) FILTER (WHERE occurred_on <= ranked_on) AS past, count(*) FILTER (WHERE occurred_on > ranked_on) AS later
        FROM a LEFT JOIN e USING (asset_id) WHERE coalesce(retired_on > ranked_on, true) GROUP BY asset_id, exposure
    ), ties AS (
        SELECT CASE method WHEN 'most past failures' THEN past ELSE past / exposure::float8 END AS key, exposure,
               count(*) AS assets, sum(later) AS later FROM known GROUP BY 1, 2
    ), merged AS (
        SELECT key, CASE method WHEN 'most past failures' THEN exposure END AS tie, sum(assets * exposure) AS size, sum(later) AS later
        FROM ties GROUP BY 1, 2
    )
    SELECT (SELECT sum(later * least(greatest(room / assets, 0), 1)) / sum(later)
            FROM (SELECT *, 0.1 * sum(assets) OVER () - sum(assets) OVER (ORDER BY key DESC, exposure DESC) + assets AS room FROM ties) AS t)::float8 AS by_count,
           (SELECT sum(later * least(greatest(room / size, 0), 1)) / sum(later)
            FROM (SELECT *, 0.1 * sum(size) OVER () - sum(size) OVER (ORDER BY key DESC, tie) + size AS room FROM merged) AS t)::float8 AS by_exposure
) AS counted
WHERE ranked_on = '2016-01-01' AND method LIKE '%past failures%';
SELECT rejects($$SELECT fleet_validate('a', 'e', dates => '{2999-01-01}')$$, 'dates must be .* before as_of');

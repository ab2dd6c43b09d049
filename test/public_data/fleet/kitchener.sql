SET client_min_messages = warning;

-- City of Kitchener open data.
CREATE TABLE mains (id int, material text, pipe_size float8, installed timestamptz, length_m float8);
CREATE TABLE breaks (id int, main_id int, broke timestamptz, status text);
\copy mains FROM 'kitchener_water_mains.csv' CSV HEADER
\copy breaks FROM 'kitchener_water_main_breaks.csv' CSV HEADER
CREATE VIEW a AS
SELECT id AS asset_id, material AS asset_class, installed AS installed_on, date '1997-01-01' AS records_from,
       length_m AS exposure FROM mains;
CREATE VIEW e AS
SELECT main_id AS asset_id, broke AS occurred_on, 'failure' AS kind FROM breaks WHERE status <> 'CANCELLED';

SELECT results_eq($$
    SELECT count(*) + (SELECT count(*) FROM fleet_issues('a', 'e') WHERE relation = 'assets'),
           sum(past_failures)::bigint + (SELECT count(*) FROM fleet_issues('a', 'e')
                                         WHERE relation = 'events' AND treatment = 'event left out')
    FROM fleet_ranking('a', 'e')$$,
    'SELECT (SELECT count(*) FROM a), (SELECT count(*) FROM e)', 'every row is either used or listed');
SELECT is(count(*), 135::bigint, 'mains with no date') FROM fleet_issues('a', 'e') WHERE problem = 'no installation date';
SELECT is(count(*), (SELECT count(*) FROM e WHERE asset_id NOT IN (SELECT id FROM mains)), 'breaks of no main')
FROM fleet_issues('a', 'e') WHERE problem = 'unknown asset';
SELECT is_empty($$SELECT * FROM fleet_issues('a', 'e', as_of => '2023-01-09') WHERE asset_id IS NULL$$, 'no class is doubted as a whole');

CREATE TABLE backtests AS
SELECT year, b.* FROM generate_series(2003, 2018) AS year, fleet_backtest('a', 'e', as_of => make_date(year, 1, 1)) AS b;
SELECT cmp_ok(caught_share, '>=', 0.7::float8, 'the top tenth holds 70% of the next five years'' breaks')
FROM backtests WHERE year = 2018 AND method = 'model';
SELECT near(predicted_failures, actual_failures, 0.15, 'the total is predicted within 15%')
FROM backtests WHERE year = 2018 AND method = 'model';
SELECT near(caught_share, CASE method WHEN 'oldest first' THEN 0.34 ELSE 0.64 END, 0.04, method || ' as in the reference')
FROM backtests WHERE year = 2018 AND method <> 'model';
SELECT cmp_ok(sum(failures_caught) FILTER (WHERE method = 'model'), '>=',
              max(failures_caught) FILTER (WHERE method <> 'model')::numeric, 'it does as well as both rules in ' || year)
FROM backtests GROUP BY year ORDER BY year;

-- ReLife's transformers, with their ages turned into dates.
CREATE TABLE lives (id serial, age float8, failed float8, entry float8);
\copy lives (age, failed, entry) FROM 'relife_power_transformer.csv' CSV HEADER
CREATE VIEW transformers AS
SELECT id AS asset_id, 't' AS asset_class, date '1900-01-01' AS installed_on,
       date '1900-01-01' + (age * 365.25)::int AS retired_on, date '1900-01-01' + (entry * 365.25)::int AS records_from, failed
FROM lives;
CREATE VIEW failures AS SELECT asset_id, retired_on AS occurred_on, 'failure' AS kind FROM transformers WHERE failed = 1;
CREATE VIEW single_lives AS SELECT 't' AS asset_class, false AS repairable;
-- All have one installation date, so drift and ageing cannot be told apart, and the fit is not the plain one.
SELECT ok(3.46597 BETWEEN shape_lower AND shape_upper AND 81.443 BETWEEN scale_lower AND scale_upper
          AND abs(shape / 3.46597 - 1) < 0.1, 'with late entry, the bounds hold the published fit')
FROM fleet_models('transformers', 'failures', 'single_lives');

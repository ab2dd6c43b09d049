SET client_min_messages = warning;

-- 1461 days are exactly four years, and H(t) = t^2/100, so every figure has a closed form.
CREATE TABLE a (asset_id int, asset_class text, installed_on date, retired_on date, records_from date,
                exposure real, failure_cost numeric, load_mw int, current_failure_rate float8);
CREATE TABLE e (asset_id bigint, occurred_on timestamp, kind text);
CREATE TABLE c AS SELECT * FROM (VALUES
    ('Pump', weibull_model(2, 10), true, 100, 25, 3, 2, NULL::float8),
    ('fuse', weibull_model(2, 10), false, 100, 25, NULL, NULL, NULL),
    ('pipe', weibull_model(2, 10), true, 100, NULL, NULL, NULL, 0.5),
    ('lamp', exponential_model(0.1), true, 100, 25, NULL, NULL, NULL)
) AS v (asset_class, model, repairable, failure_cost, replacement_cost, outage_hours, energy_value, heterogeneity);
CREATE TABLE x AS SELECT * FROM (VALUES
    ('service', 5, 0.5, 'interval', 0.5), ('overhaul', 9, 0.5, NULL, NULL), ('renew', 15, 1, NULL, NULL)
) AS v (action, cost, age_reduction, memory, decay);

INSERT INTO a (asset_id, asset_class, installed_on)
SELECT i, CASE WHEN i = 5 THEN 'fuse' WHEN i BETWEEN 6 AND 8 THEN 'pipe' WHEN i = 12 THEN 'lamp' ELSE ' PUMP ' END,
       '2008-01-01'
FROM generate_series(1, 16) AS i;
UPDATE a SET exposure = 3, failure_cost = 7, load_mw = 10 WHERE asset_id = 3;
UPDATE a SET records_from = '2016-01-01' WHERE asset_id = 7;
UPDATE a SET current_failure_rate = 0.5 WHERE asset_id IN (11, 12);
UPDATE a SET retired_on = '2020-01-01' WHERE asset_id = 13;
UPDATE a SET retired_on = '2020-01-02' WHERE asset_id = 14;
UPDATE a SET installed_on = '2020-01-01' WHERE asset_id = 15;
UPDATE a SET installed_on = '2020-01-02' WHERE asset_id = 16;
INSERT INTO e VALUES
    (4, '2016-01-01', 'Service'), (4, '2012-01-01 13:00', 'service '), (9, '2012-01-01', 'overhaul'),
    (9, '2016-01-01', 'overhaul'), (6, '2017-03-01', 'failure'), (6, '2018-03-01', 'FAILURE'),
    (7, '2020-01-01 23:59', 'failure'), (8, '2012-01-01', 'failure'), (8, '2016-01-01', 'renew'),
    (8, '2016-01-01 18:00', 'failure'), (1, '2020-01-02', 'failure'), (1, '2020-01-02', 'renew');

CREATE TABLE r AS SELECT * FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01', horizon => 2);
CREATE FUNCTION r(id int) RETURNS r LANGUAGE sql RETURN (SELECT r FROM r WHERE asset_id = id::text);

SELECT is(array_agg(asset_id::int ORDER BY asset_id::int), '{1,2,3,4,5,6,7,8,9,10,11,12,14,15}',
          'the assets in service on the day are ranked') FROM r;
SELECT is(array_agg(rank ORDER BY risk_cost DESC, asset_id::int), array_agg(rank ORDER BY rank),
          'by risk, with ties in the order of the ids') FROM r;
SELECT is(ARRAY[min(rank), max(rank)], '{1, 14}', 'ranks count from 1') FROM r;
SELECT is((asset_class, age, equivalent_age, past_failures, model_source)::text, '(Pump,12,12,0,given)',
          'later events are not used') FROM r(1);
SELECT near(got, expected, 1e-9, description) FROM (VALUES
    ((r(1)).hazard, 0.24, 'hazard'),
    ((r(1)).expected_failures, (14^2 - 12^2) / 100, 'expected failures'),
    ((r(1)).failure_probability, 1 - exp(-0.52), 'failure probability'),
    ((r(1)).risk_cost, 52, 'risk'),
    ((r(1)).years_to_economic_life, 10 * sqrt(25 / (100 + 2 * 30 / 10.0)) - 12, 'years to economic life, with the class''s mean energy'),
    ((r(3)).risk_cost, 3 * 0.52 * (7 + 2 * 10 * 3), 'own exposure and cost, with the energy''s value'),
    ((r(3)).eens_mwh, 3 * 0.52 * 30, 'energy not supplied'),
    ((r(4)).equivalent_age, 12 - 2 - 1.5, 'interval memory, with decay'),
    ((r(9)).equivalent_age, (4 / 2.0 + 4) / 2 + 4, 'total memory'),
    ((r(5)).expected_failures, 1 - exp(-0.52), 'a single life fails at most once'),
    ((r(6)).hazard, 0.24 * (2 + 2) / (2 + 1.44), 'own factor (k + n)/(k + m)'),
    ((r(6)).failure_probability, 1 - (3.44 / (3.44 + 0.52))^4, 'negative binomial chance of a failure'),
    ((r(7)).hazard, 0.24 * (2 + 1) / (2 + 1.44 - 0.64), 'm counts from records_from'),
    ((r(8)).hazard, 0.08 * 2 / (2 + 0.16), 'a renewal follows that day''s failure, and clears the record'),
    ((r(8)).past_failures, 2, 'but past failures stay counted'),
    ((r(11)).equivalent_age, 25, 'an assessed rate sets the age'),
    ((r(11)).hazard, 0.5, 'and is the hazard'),
    ((r(12)).expected_failures, 1, 'even where no age has that rate'),
    ((r(1)).lcc_change, 15 - 100 * (0.52 - 0.04), 'the action with the lowest lcc_change'),
    ((r(6)).risk_reduction, 100 * (0.52 * 4 / 3.44 - 0.04), 'renewing resets the own factor')
) AS cases (got, expected, description);
SELECT is((r(15)).action, NULL, 'a new asset gets no action');
SELECT is((r(12)).years_to_economic_life, 'Infinity', 'a constant hazard has no economic life');
SELECT matches((r(11)).reason, '^1.04 failures expected, at 100 each; .* assessed at 0.5 ', 'reason: condition');
SELECT matches((r(5)).reason, '^40.5% chance of failure, at a cost of 100; its whole class fails at about this rate', 'reason: single life');

-- The integral of (12 + t)/50 e^(-δt) over two years.
SELECT near(risk_cost, 2 * ((12 / d + 1 / d^2) - exp(-2 * d) * (14 / d + 1 / d^2)), 1e-10, 'discounting')
FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01', 2, discount_rate => 0.08), ln(1.08::float8) AS d
WHERE asset_id = '1';
SELECT is(count(*), 2::bigint, 'fleet_options agrees with evaluate_action')
FROM fleet_options('a', 'e', 'c', 'x', '2020-01-01', 2, 0.08) AS o,
     evaluate_action(weibull_model(2, 10), 12, 0.5, 9, 100, NULL, 2, 0.08, o.asset_id = '1') AS v
WHERE o.asset_id IN ('1', '5') AND o.action = 'overhaul' AND o.lcc_change = v.lcc_change;
SELECT near(hazard_after, (8.5 - (0.5 * 4 - 2 * 0.5)) / 50, 1e-12, 'a third service has decayed twice')
FROM fleet_options('a', 'e', 'c', 'x', '2020-01-01') WHERE asset_id = '4' AND action = 'service';
SELECT is(count(*), 14 * 3::bigint, 'every action is weighed for every asset')
FROM fleet_options('a', 'e', 'c', 'x', '2020-01-01');

SELECT near(expected_failures, exp(1.44 - (11 + year)^2 / 100) - exp(1.44 - (12 + year)^2 / 100),
            1e-12, 'forecast of a single life, year ' || year)
FROM fleet_forecast('a', 'e', 'c', 'x', '2020-01-01', years => 3) WHERE asset_class = 'fuse';
SELECT is((lower_bound, upper_bound, expected_cost::real)::text, '(0,2,50)', 'Poisson bounds for a mean of 0.5')
FROM fleet_forecast('a', 'e', 'c', 'x', '2020-01-01', 1) WHERE asset_class = 'lamp';
SELECT near((SELECT sum(expected_cost) FROM fleet_forecast('a', 'e', 'c', 'x', '2020-01-01', 2)),
            sum(risk_cost), 1e-12, 'the forecast adds up to the ranking') FROM r;
SELECT near(sum(exposure_years), 12 + 4 + 12, 1e-12, 'curves account for every recorded year')
FROM fleet_curves('a', 'e', 'c', 'x', '2020-01-01', 7) WHERE asset_class = 'pipe';
SELECT is(count(*) FILTER (WHERE abs(annual_cost / (25 / age + 10) - 1) < 1e-9), 40::bigint,
          'curves give the annual cost')
FROM fleet_curves('a', 'e', 'c', 'x', '2020-01-01') WHERE asset_class = 'lamp';

CREATE VIEW by_size AS SELECT 'renew' AS action, 1 AS cost, 4 AS cost_per_exposure, 1 AS age_reduction;
SELECT is(array_agg(action_cost ORDER BY asset_id), '{5, 13}', 'a cost can grow with exposure')
FROM fleet_options('a', 'e', 'c', 'by_size', '2020-01-01') WHERE asset_id IN ('1', '3');
CREATE VIEW single_precision AS SELECT 'renew' AS action, 12.3::real AS cost, 1 AS age_reduction;
SELECT is(count(*), 5::bigint, 'a real cost is read as the decimal that it shows')
FROM fleet_plan('a', 'e', 'c', 'single_precision', '2020-01-01', budget => 61.5, horizon => 2);

-- Past its peak a lognormal hazard only falls, so the assessed rate is the most that a year can bring.
CREATE VIEW alarming AS
SELECT 1 AS asset_id, 'k' AS asset_class, date '2019-01-01' AS installed_on, 0.5 AS current_failure_rate;
CREATE VIEW humped AS SELECT 'k' AS asset_class, lognormal_model(0.5, 30) AS model;
SELECT ok(abs(hazard - 0.5) < 1e-12 AND expected_failures BETWEEN 2.4 AND 2.5, 'an assessed rate above the whole curve')
FROM fleet_ranking('alarming', 'e', 'humped', NULL, '2020-01-01', 5);

CREATE VIEW cables AS
SELECT i AS asset_id, 'lamp' AS asset_class, date '2000-01-01' AS installed_on, nullif(i, 12) * 100 AS exposure
FROM generate_series(1, 12) AS i;
SELECT near(hazard, 0.1 * 600, 1e-12, 'a gap among recorded exposures takes their mean')
FROM fleet_ranking('cables', 'e', 'c') WHERE asset_id = '12';

-- Columns in any case, order and type, under awkward names.
CREATE SCHEMA "my ""odd"" schema";
CREATE DOMAIN day AS timestamptz;
CREATE TYPE sort AS ENUM ('pump');
CREATE VIEW "my ""odd"" schema"."a; DROP TABLE a" AS
SELECT 1 AS "; --", '2008-01-01'::day AS " Installed_On ", 'pump'::sort AS "ASSET_CLASS",
       'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid AS "Asset_Id", 50::money AS failure_cost;
SELECT is((asset_id, risk_cost::real)::text, '(a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11,26)', 'odd names and types')
FROM fleet_ranking('"my ""odd"" schema"."a; DROP TABLE a"', 'e', 'c', NULL, '2020-01-01', 2);

-- Ids of every length, on both sides of where the index changes its form.
CREATE VIEW lengths AS
SELECT repeat(letter, n) AS asset_id, 'pump' AS asset_class, date '2000-01-01' AS installed_on, n
FROM generate_series(1, 40) AS n, unnest('{a, b}'::text[]) AS letter;
CREATE VIEW length_events AS
SELECT asset_id, installed_on + day AS occurred_on, 'failure' AS kind FROM lengths, generate_series(1, n) AS day;
SELECT is(count(*) FILTER (WHERE past_failures = length(asset_id)), 80::bigint, 'events find their assets')
FROM fleet_ranking('lengths', 'length_events', 'c');

-- Arguments
SELECT results_eq($$SELECT * FROM fleet_ranking('a', 'e', 'c', 'x', NULL, NULL, NULL, NULL)$$,
                  $$SELECT * FROM fleet_ranking('a', 'e', 'c', 'x')$$, 'NULL means the default');
SELECT is_empty($$SELECT * FROM fleet_ranking(NULL, 'e')$$, 'NULL assets give no rows');
CREATE VIEW number_dates AS SELECT 1 AS asset_id, 'x' AS asset_class, 2020 AS installed_on;
CREATE VIEW twice AS SELECT 1 AS "Asset_id", 1 AS "ASSET_ID";
CREATE VIEW long_id AS SELECT repeat('x', 1001) AS asset_id, 'x' AS asset_class, current_date AS installed_on;
CREATE SEQUENCE counter;
SELECT rejects($$SELECT fleet_ranking('e', 'e')$$, 'no column asset_class.*asset_id bigint, occurred_on timestamp');
SELECT rejects($$SELECT fleet_ranking('number_dates', 'e')$$, 'installed_on as integer, but it must be date');
SELECT rejects($$SELECT fleet_ranking('twice', 'e')$$, 'several columns named like asset_id');
SELECT rejects($$SELECT fleet_ranking('a', 'counter')$$, 'events must be a table or a view');
SELECT rejects($$SELECT fleet_ranking('a', 'e', 1)$$, 'classes must be a table or a view');
SELECT rejects($$SELECT fleet_ranking('long_id', 'e')$$, 'assets.asset_id', '54000');
SELECT rejects($$SELECT fleet_ranking('a', 'e', as_of => 'infinity')$$, 'as_of');
SELECT rejects($$SELECT fleet_ranking('a', 'e', horizon => 0)$$, 'horizon');
SELECT rejects($$SELECT fleet_ranking('a', 'e', discount_rate => 5)$$, 'discount_rate .* write 0.05');
SELECT rejects($$SELECT fleet_ranking('a', 'e', strategy => 'best')$$, 'strategy .*cost_effectiveness');
SELECT rejects($$SELECT fleet_forecast('a', 'e', years => 1000000)$$, 'years', '54000');

-- The hazard 0.05/sqrt(t) + 3t²/8000 is 0.16118 at age 20, and also in the first weeks of life.
CREATE VIEW worn AS SELECT 1 AS asset_id, 'k' AS asset_class, date '2015-01-01' AS installed_on, 0.05 / sqrt(20) + 0.15 AS current_failure_rate;
CREATE VIEW bathtub AS SELECT 'k' AS asset_class, competing_weibull_model(0.5, 100, 3, 20) AS model;
CREATE VIEW no_events AS SELECT 1 AS asset_id, current_date AS occurred_on, 'failure' AS kind WHERE false;
SELECT near(equivalent_age, 20, 1e-9, 'an assessed rate puts an asset on the rising side of a bathtub')
FROM fleet_ranking('worn', 'no_events', 'bathtub', NULL, '2020-01-01');

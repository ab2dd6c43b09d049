SET client_min_messages = warning;

CREATE TABLE a AS
SELECT class || i AS asset_id, class AS asset_class, date '2020-01-01' - 1461 AS installed_on
FROM unnest('{steady, worn, last, unplanned}'::text[]) AS class, generate_series(1, 3) AS i;
CREATE TABLE e (asset_id text, occurred_on date, kind text);
CREATE TABLE c (asset_class text, model life_model, repairable boolean, replaced_on_failure boolean, lead_time_days float8,
                heterogeneity float8 DEFAULT 0);
INSERT INTO c VALUES ('steady', exponential_model(0.484), true, NULL, 365.25), ('worn', weibull_model(3, 4), false, NULL, 1461),
                     ('last', weibull_model(3, 4), false, false, 1461), ('unplanned', exponential_model(1), false, NULL, NULL);
CREATE VIEW stock AS SELECT * FROM fleet_spares('a', 'e', 'c', NULL, '2020-01-01');

SELECT near(unnest(ARRAY[expected_demand, spares, service_level]), unnest(ARRAY[1.452, 5, 0.983594]), 1e-6,
            'a given rate makes demand Poisson') FROM stock WHERE asset_class = 'steady';
SELECT near(expected_demand, 3 * (expected_renewals(weibull_model(3, 4), 4, 4)).failures, 1e-6, 'successors need spares too')
FROM stock WHERE asset_class = 'worn';
SELECT near(unnest(ARRAY[expected_demand, spares, service_level]), unnest(ARRAY[3 * (1 - exp(-7::float8)), 3, 1]), 1e-12,
            'units without successors need at most one each') FROM stock WHERE asset_class = 'last';
SELECT is(stock::text, '(unplanned,,,,)', 'no lead time, no answer') FROM stock WHERE asset_class = 'unplanned';
SELECT results_eq($$SELECT lead_time_days, round(expected_demand::numeric, 5), spares
                    FROM fleet_spares('a', 'e', 'c', NULL, '2020-01-01', 0.995, 730.5) WHERE asset_class IN ('steady', 'unplanned')$$,
                  'VALUES (730.5::float8, 2.904, spares_needed(2.904, 0.995)), (730.5, 6, spares_needed(6, 0.995))',
                  'the argument gives every class its lead time');
SELECT near(expected_demand, 3, 1e-6, 'a position is still filled on a future date')
FROM fleet_spares('a', 'e', 'c', NULL, current_date + 1000, lead_time_days => 365.25) WHERE asset_class = 'unplanned';
SELECT is(array_agg(DISTINCT (expected_demand, spares)::text), '{"(0,1)"}', 'a lead time of 0')
FROM fleet_spares('a', 'e', 'c', NULL, '2020-01-01', lead_time_days => 0);
SELECT is(count(*) - count(spares), 4::bigint, 'no model, no answer') FROM fleet_spares('a', 'e', lead_time_days => 30);

-- A rate that rests on twelve failures.
CREATE TABLE pumps AS
SELECT i AS asset_id, 'pump' AS asset_class, date '2010-01-01' AS installed_on FROM generate_series(1, 40) AS i;
CREATE TABLE faults AS
SELECT 1 + i % 40 AS asset_id, date '2010-01-01' + (3652 * (i - 0.5) / 12)::int AS occurred_on, 'failure' AS kind
FROM generate_series(1, 12) AS i;
SELECT near(expected_demand, (SELECT sum(expected_failures) FROM fleet_forecast('pumps', 'faults', as_of => '2020-01-01', years => 4)),
            1e-9, 'demand is the forecast')
       || E'\n' || cmp_ok(spares, '>', spares_needed(expected_demand, 0.99), 'doubt about the rate takes more spares')
FROM fleet_spares('pumps', 'faults', as_of => '2020-01-01', service_level => 0.99, lead_time_days => 1461);

SELECT rejects($$SELECT fleet_spares('a', 'e', service_level => 1)$$, 'service_level');
SELECT rejects($$SELECT fleet_spares('a', 'e', lead_time_days => -1)$$, 'lead_time_days');

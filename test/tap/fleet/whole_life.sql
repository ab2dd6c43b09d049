-- The expected values come from an independent implementation in SciPy.
SET client_min_messages = warning;

CREATE TABLE a AS
SELECT asset_id, 'k' || asset_id AS asset_class, date '2020-01-01' - 1461 * age / 4 AS installed_on, failure_cost, price, value, best, delay
FROM (VALUES (1, 44, 10, 60, '21.948227', 1, '4.389851'), (2, 36, 8, 90, '20.752324', 1, '4.496437'),
             (3, 28, 6, 120, '18.267904', 1, '3.588523'), (4, 52, 12, 40, '22.741004', 1, '3.960388'),
             (5, 24, 5, 200, '18.589903', 1, '4.605976'), (6, 40, 9, 50, '19.360090', 1, '2.829588'),
             (7, 8, 10, 60, '17.122226', 13, NULL), (8, 20, 10, 60, '21.948227', 1, '0.108200'))
     AS v (asset_id, age, price, failure_cost, value, best, delay);
CREATE TABLE e (asset_id int, occurred_on date, kind text);
CREATE TABLE c AS SELECT asset_class, weibull_model(3, 40) AS model, price AS replacement_cost FROM a;

CREATE TABLE advice AS SELECT w.*, value, best, delay FROM fleet_whole_life('a', 'e', 'c', NULL, '2020-01-01') AS w JOIN a ON a.asset_id::text = w.asset_id;
SELECT rounds_to(whole_life_cost, value, 'value of asset ' || asset_id) FROM advice;
SELECT rounds_to(cost_of_delay, delay, 'delay of asset ' || asset_id) FROM advice WHERE delay IS NOT NULL;
SELECT is(array_agg(best_year), array_agg(best), 'best years') FROM advice;
SELECT is((action, planned_on, cost_of_delay)::text, '(replace,2032-01-01,)', 'replacement_cost offers an action') FROM advice WHERE asset_id = '7';
SELECT is(array_agg(asset_id || coalesce(action, '') ORDER BY rank), '{5replace,2replace,1replace,4replace,3replace,6replace,8replace,7}',
          'the ranking goes by the cost of delay, and names only what is due')
FROM fleet_ranking('a', 'e', 'c', NULL, '2020-01-01', strategy => 'whole_life');
SELECT is(count(DISTINCT list), 1::bigint, 'whatever the horizon')
FROM unnest('{1, 5, 40}'::float8[]) AS horizon,
     LATERAL (SELECT array_agg(asset_id || action ORDER BY rank) AS list FROM fleet_ranking('a', 'e', 'c', NULL, '2020-01-01', horizon, 'whole_life')) AS ranked;

CREATE TABLE tight AS SELECT * FROM fleet_schedule('a', 'e', 'c', NULL, '2020-01-01', '{15, 12}', 3);
SELECT is(array_agg(asset_id || ':' || year), '{5:1,2:1,1:2,4:3}', 'the schedule under budgets') FROM tight;
SELECT rounds_to(max(whole_life_cost), '193.435667', 'its cost') FROM tight;
SELECT ok(bool_and(optimal AND lower_bound = whole_life_cost AND best_year = 1), 'is proven the least') FROM tight;
SELECT matches(reason, '^It is due in year 1, and the limits put it off; ', 'and late work says so') FROM tight WHERE asset_id = '4';
SELECT rounds_to(max(whole_life_cost), '160.729906', 'with no limit') FROM fleet_schedule('a', 'e', 'c', NULL, '2020-01-01', NULL, 3);
SELECT is_empty($$SELECT * FROM fleet_schedule('a', 'e', 'c', NULL, '2020-01-01', '{0}', 3)$$, 'no money buys nothing');
-- A free action on a worthless asset makes a row to show the total in.
CREATE VIEW with_token AS SELECT asset_id, asset_class, installed_on, failure_cost, NULL AS committed_action FROM a
                          UNION ALL SELECT 9, 'token', '2000-01-01', 0, 'replace';
CREATE VIEW token_classes AS TABLE c UNION ALL SELECT 'token', exponential_model(1), 0;
SELECT rounds_to(whole_life_cost, '234.393801', 'and costs this') FROM fleet_schedule('with_token', 'e', 'token_classes', NULL, '2020-01-01', '{0}', 3);

CREATE VIEW aged AS
SELECT age AS asset_id, 'k1' AS asset_class, date '2020-01-01' - 1461 * age / 4 AS installed_on, 60 AS failure_cost FROM unnest('{0, 8, 12, 16, 28}'::int[]) AS age;
CREATE TABLE x AS SELECT 'overhaul' AS action, 3 AS cost, 0.5 AS age_reduction, 8 AS min_interval_years, 2 AS crew_days;
CREATE TABLE overhauled AS
SELECT * FROM fleet_whole_life('aged', 'e', 'c', 'x', '2020-01-01')
JOIN (VALUES ('8', '14.37', 'overhaul 7'), ('16', '17.53', 'overhaul 1'), ('28', '20.09', 'replace 1')) AS v (asset_id, value, next) USING (asset_id);
SELECT rounds_to(whole_life_cost, value, 'with overhauls, age ' || asset_id) FROM overhauled;
SELECT is(array_agg(action || ' ' || best_year), array_agg(next), 'and their next actions') FROM overhauled;
CREATE VIEW mortal AS SELECT 'k1' AS asset_class, weibull_model(3, 40) AS model, 1 AS replacement_cost, false AS repairable;
CREATE VIEW fuses AS SELECT asset_id, asset_class, installed_on, 5 AS failure_cost FROM aged;
CREATE TABLE single_lives AS
SELECT * FROM fleet_whole_life('fuses', 'e', 'mortal', NULL, '2020-01-01')
JOIN (VALUES ('0', '1.004695', 24), ('12', '1.661995', 12), ('28', '2.004695', 1)) AS v (asset_id, value, best) USING (asset_id);
SELECT rounds_to(whole_life_cost, value, 'a single life of age ' || asset_id) FROM single_lives;
SELECT is(array_agg(best_year), array_agg(best), 'and their years') FROM single_lives;

-- Commitments and crews
CREATE VIEW promised AS
SELECT *, CASE asset_id WHEN 7 THEN 'Replace' END AS committed_action, date '2021-03-01' AS committed_on FROM a;
SELECT is(array_agg((year, planned_on, best_year, committed)::text) FILTER (WHERE asset_id = '7') || sum(action_cost) FILTER (WHERE year = 2)::text,
          '{"(2,2021-03-01,13,t)",10}', 'committed work is paid for first')
FROM fleet_schedule('promised', 'e', 'c', NULL, '2020-01-01', '{15, 12}', 3);
SELECT is(array_agg(asset_id), '{7}', 'the advice on a single asset mentions it')
FROM fleet_whole_life('promised', 'e', 'c', NULL, '2020-01-01') WHERE reason LIKE '%already committed%';
SELECT rejects($$SELECT fleet_schedule('promised', 'e', 'c', NULL, '2020-01-01', '{15, 9}')$$, 'budgets allows 9 in year 2, but the committed work takes 10');
CREATE VIEW kept AS SELECT 7 AS asset_id, date '2021-02-10' AS occurred_on, 'replace' AS kind;
CREATE VIEW renewal AS SELECT 'replace' AS action, 10 AS cost, 1 AS age_reduction, 5 AS crew_days;
SELECT is_empty($$SELECT * FROM fleet_schedule('promised', 'kept', 'c', 'renewal', '2021-06-01') WHERE asset_id = '7'$$, 'but not twice');
SELECT is(array_agg(used), '{10, 5, 5}', 'crew days are a limit too')
FROM (SELECT sum(crew_days) AS used FROM fleet_schedule('a', 'e', 'c', 'renewal', '2020-01-01', NULL, 3, crew_days => '{12, 9}') GROUP BY year ORDER BY year) AS years;
SELECT rejects($$SELECT fleet_schedule('a', 'e', 'c', discount_rate => 0)$$, 'discount_rate must be greater than 0');
SELECT rejects($$SELECT fleet_schedule('a', 'e', 'c', budgets => '{5, -1}')$$, 'budgets\[2\]');

-- The outlook
CREATE VIEW one AS SELECT 1 AS asset_id, 'k' AS asset_class, date '2000-01-01' AS installed_on, 0.7 AS exposure, 3 AS load_mw, 2 AS outage_hours;
CREATE VIEW lamps AS SELECT 'k' AS asset_class, exponential_model(1 / 0.7) AS model, false AS repairable, 4 AS failure_cost;
SELECT near(unnest(ARRAY[expected_failures, failure_cost, eens_mwh]), unnest(ARRAY[1, 4, 6]), 1e-9, 'successors fail too, in year ' || year)
FROM fleet_outlook('one', 'e', 'lamps', NULL, '2020-01-01', years => 3) WHERE asset_class IS NULL;
SELECT near(mean_age, 1 + 19 * exp(-3), 0.01, 'and bring the mean age down')
FROM fleet_outlook('one', 'e', 'lamps', NULL, '2020-01-01', years => 3) WHERE asset_class IS NULL AND year = 3;
CREATE VIEW last_lamps AS SELECT *, false AS replaced_on_failure FROM lamps;
SELECT near(expected_failures, exp(-1) - exp(-2), 1e-9, 'unless there are none')
FROM fleet_outlook('one', 'e', 'last_lamps', NULL, '2020-01-01', years => 2) WHERE asset_class IS NULL AND year = 2;
SELECT results_eq($$SELECT actions, spend, backlog, expected_failures::real, mean_age FROM fleet_outlook('a', 'e', 'c', NULL, '2020-01-01', '{15, 12}', 3)
                    WHERE asset_class IS NULL AND year = 2$$,
                  $$SELECT 1::bigint, 10::float8, 6 + 12 + 9 + 10::float8, (sum((age + 1) ^ 3 - age ^ 3) / 40 ^ 3)::real, avg(age + 1)::float8
                    FROM unnest('{0, 1, 29, 53, 1, 41, 9, 21}'::int[]) AS age$$, 'a year of the outlook, by hand');

-- Work that was just done, and advice with little behind it, on a simulated grid
\i docs/demo/fleet.sql
CREATE TABLE planned AS
SELECT asset_id, action FROM fleet_plan('assets', 'events', 'classes', 'actions', '2026-01-01', horizon => 10)
UNION SELECT asset_id, action FROM fleet_schedule('assets', 'events', 'classes', 'actions', '2026-01-01', years => 1);
CREATE VIEW done AS TABLE events UNION ALL SELECT asset_id, '2026-01-01', action, NULL FROM planned;
SELECT ok((SELECT count(*) > 10 FROM planned WHERE action = 'overhaul') AND count(asset_id) = 0, strategy || ' does not ask for yesterday''s overhaul again')
FROM unnest('{risk, economy, reliability, whole_life}'::text[]) AS strategy
LEFT JOIN LATERAL (SELECT * FROM fleet_ranking('assets', 'done', 'classes', 'actions', '2026-01-02', 10, strategy)
                   JOIN planned USING (asset_id, action) WHERE action = 'overhaul') AS again ON true
GROUP BY strategy;
CREATE VIEW replacements_only AS SELECT *, action = 'replace' AS offered FROM actions;
SELECT is(array_agg(DISTINCT action), '{replace}', 'an action that is not offered is not scheduled')
FROM fleet_schedule('assets', 'events', 'classes', 'replacements_only', '2026-01-01');
SELECT results_eq($$SELECT model FROM fleet_models('assets', 'events', 'classes', 'replacements_only', '2026-01-01')$$,
                  $$SELECT model FROM fleet_models('assets', 'events', 'classes', 'actions', '2026-01-01')$$, 'but still shapes the history');
SELECT ok(bool_and((reason LIKE '%mostly borrowed%') = (asset_class = 'shunt reactor')), 'advice on a borrowed model says so')
FROM fleet_whole_life('assets', 'events', 'classes', 'actions', '2026-01-01');
CREATE VIEW young_breakers AS SELECT * FROM assets WHERE asset_class = 'breaker' AND installed_on > '2000-01-01';
SELECT ok(bool_or(best_year > 35) AND bool_and(reason LIKE '%far beyond the records, which end at 2_ years.') FILTER (WHERE best_year > 35),
          'and so does advice for ages far beyond the records')
FROM fleet_whole_life('young_breakers', 'events', 'classes', 'replacements_only', '2026-01-01');

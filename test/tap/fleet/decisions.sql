SET client_min_messages = warning;

-- Zhang's ageing curve and maintenance classes.
SELECT rounds_to(hazard_after, printed, 'rate after removing ' || share)
FROM gompertz_model(0.002789, 0.1444) AS model,
     (VALUES (0.1, '0.027177'), (0.5, '0.009880'), (0.8, '0.004626')) AS v (share, printed),
     evaluate_action(model, age_at_hazard(model, 0.035), share, 1, 1);
SELECT near(unnest(ARRAY[failures_avoided, risk_reduction, eens_reduction, lcc_change, cost_per_mwh]),
            unnest(ARRAY[0.2, 20, 6, -11, 1.5]), 1e-12, 'evaluate_action in closed form')
FROM evaluate_action(weibull_model(2, 10), 10, 0.5, 9, 100, 30, horizon => 2);
SELECT near(risk_reduction, (1 - 1.1^(-400)) / ln(1.1) * 10, 1e-10, 'discounting over a long horizon')
FROM evaluate_action(weibull_model(2, 10), 10, 0.5, 9, 100, horizon => 400, discount_rate => 0.1);
SELECT is((failures_avoided < 0, cost_per_mwh)::text, '(t,)', 'rejuvenating under a falling hazard does harm')
FROM evaluate_action(weibull_model(0.5, 10), 10, 0.5, 9, 100, 30);
SELECT rejects($$SELECT evaluate_action(exponential_model(1), 1, 50, 1, 1)$$, 'age_reduction .* write 0.5');

SELECT setseed(0.5);
CREATE TABLE a AS
SELECT i AS asset_id, CASE WHEN i = 7 THEN 'flat' ELSE 'worn' END AS asset_class,
       date '2020-01-01' - (random() * 9000)::int AS installed_on, 200 * random() AS failure_cost,
       CASE WHEN i <> 6 THEN 20 * random() END AS load_mw, 4 AS outage_hours
FROM generate_series(1, 7) AS i;
CREATE TABLE e (asset_id int, occurred_on date, kind text);
CREATE TABLE c AS VALUES ('worn', weibull_model(3, 15)), ('flat', gompertz_model(0.3, 0));
ALTER TABLE c RENAME column1 TO asset_class;
ALTER TABLE c RENAME column2 TO model;
CREATE TABLE x AS SELECT * FROM (VALUES ('C', 1.1, 0.1), ('B', 7, 0.5), ('A', 16.2, 0.8)) AS v (action, cost, age_reduction);
CREATE TABLE options AS SELECT * FROM fleet_options('a', 'e', 'c', 'x', '2020-01-01');

SELECT results_eq(
    format($$SELECT asset_id, action FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01', strategy => %L)
             WHERE action IS NOT NULL ORDER BY %s$$, strategy, CASE strategy WHEN 'risk' THEN 'lcc_change' ELSE 'rank' END),
    format($$SELECT asset_id, action
             FROM (SELECT DISTINCT ON (asset_id) *, %s AS key FROM options WHERE failures_avoided > 0
                   ORDER BY asset_id, key) AS best
             WHERE key < %s ORDER BY key$$, key, below),
    'strategy ' || strategy)
FROM (VALUES ('risk', 'lcc_change', 0), ('reliability', '-eens_reduction', 0), ('economy', 'lcc_change', 1e9),
             ('cost_effectiveness', 'cost_per_mwh', 1e9)) AS v (strategy, key, below);
SELECT is(array_agg(asset_id ORDER BY asset_id) FILTER (WHERE rank > 5 AND action IS NULL), '{6,7}',
          'assets that no action helps come last')
FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01', strategy => 'reliability');

-- Every possible plan: 4^7 of them.
CREATE TABLE plans AS
WITH RECURSIVE partial (next_id, cost, net_benefit, risk, eens) AS (
    VALUES (1, 0::numeric, 0::float8, 0::float8, 0::float8)
    UNION ALL
    SELECT next_id + 1, cost + c, net_benefit + n, risk + r, eens + coalesce(m, 0)
    FROM partial, LATERAL (SELECT action_cost::numeric, -lcc_change, risk_reduction, eens_reduction
                           FROM options WHERE asset_id = next_id::text
                           UNION ALL SELECT 0, 0, 0, 0) AS choice (c, n, r, m)
    WHERE next_id <= 7
)
SELECT * FROM partial WHERE next_id = 8;

SELECT ok(abs(benefit / best - 1) < 1e-12 AND sound, format('the best %s within %s', objective, budget))
FROM unnest('{1.1, 8.1, 17, 24.3, 40, 66, NULL}'::numeric[]) AS budget,
     unnest('{net_benefit, risk, eens}'::text[]) AS objective,
     LATERAL (SELECT max(CASE objective WHEN 'risk' THEN risk WHEN 'eens' THEN eens ELSE net_benefit END) AS best
              FROM plans WHERE cost <= coalesce(budget, 1e9)) AS searched,
     LATERAL (SELECT sum(benefit) AS benefit,
                     count(*) = count(DISTINCT asset_id) AND sum(action_cost::numeric) = max(total_cost)::numeric
                     AND max(total_cost) <= coalesce(budget, 1e9)::float8
                     AND bool_and(optimal AND upper_bound = total_benefit) AS sound
              FROM fleet_plan('a', 'e', 'c', 'x', '2020-01-01', budget, objective => objective)) AS planned;
SELECT is_empty($$SELECT * FROM fleet_plan('a', 'e', 'c', 'x', '2020-01-01', 1)$$, 'a budget that buys nothing');
SELECT rejects($$SELECT fleet_plan('a', 'e', 'c', 'x', budget => -1)$$, 'budget');

-- Successors of units that cannot be repaired.
SELECT rounds_to(unnest(ARRAY[failures_avoided, lcc_change]), unnest(ARRAY['0.857', '-7.57']), 'successors count in an action''s value')
FROM evaluate_action(weibull_model(3, 4), 6, 1, 1, 10, horizon => 10, repairable => false);
SELECT near(failures_avoided, (expected_renewals(model, horizon, 6)).failures - (expected_renewals(model, horizon, 3)).failures,
            1e-4, 'as expected_renewals counts them, within ' || horizon)
FROM weibull_model(3, 4) AS model, unnest('{0.1, 1, 5, 30, 1000}'::float8[]) AS horizon,
     evaluate_action(model, 6, 0.5, 1, 10, horizon => horizon, repairable => false);
SELECT is(failures_avoided, 0::float8, 'a constant hazard gains nothing')
FROM evaluate_action(exponential_model(0.3), 6, 1, 1, 10, horizon => 10, repairable => false);

CREATE TABLE units AS
SELECT id AS asset_id, class AS asset_class, date '2020-01-01' - 2922 AS installed_on, exposure, 10 AS failure_cost, rate AS current_failure_rate
FROM (VALUES ('plain', 'single', 1, NULL), ('long', 'single', 2.7, NULL), ('last', 'last', 1, NULL), ('poor', 'steady', 1, 2))
     AS v (id, class, exposure, rate);
CREATE TABLE lives (asset_class text, model life_model, repairable boolean, replaced_on_failure boolean);
INSERT INTO lives VALUES ('single', weibull_model(3, 4), false, NULL), ('last', weibull_model(3, 4), false, false),
                         ('steady', exponential_model(0.5), false, true);
CREATE TABLE renewal AS SELECT 'replace' AS action, 1 AS cost, 1 AS age_reduction;
CREATE VIEW renewing AS SELECT * FROM fleet_options('units', 'e', 'lives', 'renewal', '2020-01-01', 10, 0.05);
SELECT near(unnest(ARRAY[got.failures_avoided, got.lcc_change]), unnest(ARRAY[due.failures_avoided, due.lcc_change]), 1e-5,
            'successors have the size of their position: ' || asset_id)
FROM renewing AS got JOIN units USING (asset_id, asset_class),
     evaluate_action(weibull_model(3, 4 / cbrt(exposure)), 8, 1, 1, 10, NULL, 10, 0.05, false) AS due
WHERE asset_class = 'single';
SELECT near(failures_avoided, 0.75 * (1 - exp(-20::float8)), 1e-5, 'but not the unit''s own factor') FROM renewing WHERE asset_id = 'poor';
SELECT near(failures_avoided, exp(-2.5::float8 ^ 3), 1e-6, 'a unit that is not replaced has none') FROM renewing WHERE asset_id = 'last';
SELECT bag_eq($$SELECT asset_id, lcc_change FROM fleet_plan('units', 'e', 'lives', 'renewal', '2020-01-01', 10, 10, discount_rate => 0.05)$$,
              'SELECT asset_id, lcc_change FROM renewing WHERE lcc_change < 0', 'a plan counts them');
SELECT bag_eq($$SELECT asset_id, lcc_change FROM fleet_ranking('units', 'e', 'lives', 'renewal', '2020-01-01', horizon => 10,
                                                               strategy => 'economy', discount_rate => 0.05)
                WHERE expected_failures <= 1$$,
              'SELECT asset_id, lcc_change FROM renewing', 'so does a ranking''s action, but not its expected failures');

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

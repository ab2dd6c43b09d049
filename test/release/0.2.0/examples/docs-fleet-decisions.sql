CREATE TABLE substation AS
SELECT *, date '2000-01-01' AS installed_on
FROM (VALUES ('transformer 1', 'transformer', 0.0350, 155), ('transformer 2', 'transformer', 0.0113, 155),
             ('breaker 1', 'breaker', 0.0208, 40), ('breaker 2', 'breaker', 0.0875, 40))
     AS v (asset_id, asset_class, current_failure_rate, load_mw);
CREATE TABLE no_history (asset_id text, occurred_on date, kind text);
CREATE TABLE equipment AS
SELECT *, gompertz_model(0.002789, 0.1444) AS model, 0.05 AS energy_value
FROM (VALUES ('transformer', 175.2, 100), ('breaker', 87.6, 20)) AS v (asset_class, outage_hours, failure_cost);
CREATE TABLE maintenance AS
SELECT * FROM (VALUES ('C', 'transformer', 5, 0.1), ('B', 'transformer', 30, 0.5), ('A', 'transformer', 69.3, 0.8),
                      ('C', 'breaker', 1, 0.1), ('B', 'breaker', 7, 0.5), ('A', 'breaker', 16.2, 0.8))
              AS v (action, asset_class, cost, age_reduction);

SELECT strategy, string_agg(asset_id || ': ' || coalesce(action, 'none'), ', ' ORDER BY rank) AS ranking
FROM unnest(ARRAY['risk', 'reliability', 'economy', 'cost_effectiveness']) AS strategy,
     fleet_ranking('substation', 'no_history', 'equipment', 'maintenance', strategy => strategy)
GROUP BY strategy ORDER BY strategy;
SELECT asset_id, action, action_cost, round(benefit::numeric, 1) AS benefit, total_cost, optimal
FROM fleet_plan('substation', 'no_history', 'equipment', 'maintenance', budget => 40, objective => 'risk');
SELECT year, round(expected_failures::numeric, 1) AS failures, lower_bound, upper_bound,
       round(expected_cost) AS cost
FROM fleet_forecast('assets', 'events', 'classes', 'actions', '2026-01-01', years => 3)
WHERE asset_class = 'breaker';

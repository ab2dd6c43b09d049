SELECT rank, asset_id, round(risk_cost) AS risk, action, reason
FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01', horizon => 5)
ORDER BY rank LIMIT 3;
SELECT asset_class, model_source, failures, round(shape::numeric, 2) AS shape,
       round(shape_lower::numeric, 2) AS shape_lower, round(shape_upper::numeric, 2) AS shape_upper,
       round(heterogeneity::numeric, 2) AS heterogeneity, round(economic_life) AS economic_life
FROM fleet_models('assets', 'events', 'classes', 'actions', '2026-01-01');
SELECT asset_class, action, round(age_reduction::numeric, 2) AS age_reduction,
       round(lower_bound::numeric, 2) AS lower_bound, round(upper_bound::numeric, 2) AS upper_bound
FROM fleet_actions('assets', 'events', 'classes', 'actions', '2026-01-01') WHERE source <> 'given';
SELECT method, failures_caught, actual_failures, round(predicted_failures) AS predicted
FROM fleet_backtest('assets', 'events', 'classes', 'actions', as_of => '2021-01-01', horizon => 5);

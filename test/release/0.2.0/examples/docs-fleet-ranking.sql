SELECT rank, asset_id, round(risk_cost) AS risk, reason
FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01')
ORDER BY rank LIMIT 3;
SELECT part, round(factor::numeric, 3) AS factor, detail
FROM fleet_explain('assets', 'events', 'classes', 'actions', '2026-01-01')
WHERE asset_id = (SELECT asset_id FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01') WHERE rank = 1);
SELECT asset_class, model_source, failures, round(shape::numeric, 2) AS shape,
       round(shape_lower::numeric, 2) AS shape_lower, round(shape_upper::numeric, 2) AS shape_upper,
       round(economic_life) AS economic_life
FROM fleet_models('assets', 'events', 'classes', 'actions', '2026-01-01', discount_rate => 0.05);
SELECT asset_class, action, round(age_reduction::numeric, 2) AS age_reduction,
       round(lower_bound::numeric, 2) AS lower_bound, round(upper_bound::numeric, 2) AS upper_bound
FROM fleet_actions('assets', 'events', 'classes', 'actions', '2026-01-01') WHERE source <> 'given';

SELECT rank, asset_id, action, action_cost, reason
FROM fleet_ranking('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', strategy => 'whole_life')
WHERE action IS NOT NULL ORDER BY rank LIMIT 3;
SELECT best_year, count(*) AS assets, sum(action_cost) AS cost
FROM fleet_whole_life('assets', 'events', 'classes', 'actions', as_of => '2026-01-01')
WHERE best_year <= 4 GROUP BY best_year ORDER BY best_year;

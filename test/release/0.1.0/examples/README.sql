-- assets (asset_id, asset_class, installed_on) and events (asset_id, occurred_on, kind)
-- are enough; classes and actions add costs.
SELECT rank, asset_id, action, reason
FROM fleet_ranking('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', horizon => 5)
ORDER BY rank LIMIT 3;

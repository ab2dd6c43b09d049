-- assets (asset_id, asset_class, installed_on) and events (asset_id, occurred_on, kind) give a ranking.
-- With costs in classes and actions, it also says what is due. The demo's money is in thousands.
SELECT rank, asset_id, action, reason
FROM fleet_ranking('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', strategy => 'whole_life')
ORDER BY rank LIMIT 3;

CALL create_fleet_views('bi', 'assets', 'events', 'classes', 'actions', horizon => 5, budget => 2000,
                        as_of => '2025-01-01');
CALL refresh_fleet_views('bi', as_of => '2026-01-01');

SELECT as_of, rank, round(risk_cost) AS risk FROM bi.ranking_history WHERE asset_id = 'HIL-TX01' ORDER BY as_of;
DELETE FROM bi.stored_ranking
WHERE as_of < (SELECT as_of - 90 FROM bi.fleet_settings) AND extract(day FROM as_of) <> 1;

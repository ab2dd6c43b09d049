CREATE TABLE fits AS SELECT * FROM fleet_fit('assets', 'events', 'classes', 'actions', as_of => '2026-01-01');
CREATE VIEW approved AS SELECT * FROM classes LEFT JOIN fits USING (asset_class);

CREATE VIEW oakley AS SELECT * FROM assets WHERE substation = 'Oakley';
CREATE VIEW oakley_events AS SELECT events.* FROM events JOIN oakley USING (asset_id);

SELECT asset_id, round(part.risk_cost::numeric, 2) AS from_oakley_alone, round(whole.risk_cost::numeric, 2) AS from_the_fleet
FROM fleet_ranking('oakley', 'oakley_events', 'approved', 'actions', as_of => '2026-01-01') AS part
JOIN fleet_ranking('assets', 'events', 'classes', 'actions', as_of => '2026-01-01') AS whole USING (asset_id)
ORDER BY part.rank LIMIT 3;
TRUNCATE fits;
INSERT INTO fits SELECT * FROM fleet_fit('assets', 'events', 'classes', 'actions', as_of => '2026-01-01');

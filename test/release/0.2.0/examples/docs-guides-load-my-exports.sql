\set register `base64 < register_export.csv`
\set faults `base64 < faults_export.csv`

CALL import_csv('register', decode(:'register', 'base64'),
                rename => '{"Tag": "asset_id", "Type": "asset_class", "Commissioned": "installed_on", "Scrapped": "retired_on"}',
                constants => '{"records_from": "2010-01-01"}');
CALL import_csv('faults', decode(:'faults', 'base64'),
                rename => '{"Tag": "asset_id", "Date": "occurred_on", "Event": "kind"}');
SELECT severity, problem, count, example, remedy FROM fleet_issue_summary('register', 'faults', as_of => '2026-01-01');
SELECT rank, asset_id, model_source, reason
FROM fleet_ranking('register', 'faults', as_of => '2026-01-01')
ORDER BY rank LIMIT 3;
CREATE TABLE my_classes (asset_class text, failure_cost numeric, replacement_cost numeric);
INSERT INTO my_classes VALUES ('Transformer', 600, 900), ('Breaker', 90, 120);

CREATE TABLE my_actions (action text, asset_class text, cost numeric, age_reduction numeric, min_interval_years numeric);
INSERT INTO my_actions VALUES ('overhaul', 'Transformer', 150, 0.3, 20), ('overhaul', 'Breaker', 20, 0.3, 12);

SELECT asset_id, action, action_cost, best_year
FROM fleet_whole_life('register', 'faults', 'my_classes', 'my_actions', as_of => '2026-01-01')
ORDER BY best_year, asset_id LIMIT 3;
CALL create_fleet_views('maintenance', 'register', 'faults', 'my_classes', 'my_actions', as_of => '2026-01-01');
CALL configure_fleet_views('maintenance', budgets => '{200}');
CALL refresh_fleet_views('maintenance', '2026-01-01');

SELECT year, asset_id, action, action_cost FROM maintenance.schedule ORDER BY year, asset_id LIMIT 3;

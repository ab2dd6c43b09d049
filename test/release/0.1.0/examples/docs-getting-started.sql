CREATE EXTENSION IF NOT EXISTS reliamaint;
CREATE TABLE register (tag text, type text, commissioned date, scrapped date);
CREATE TABLE faults (tag text, day date, event text);

SET datestyle = 'ISO, DMY';
\copy register FROM 'register_export.csv' (FORMAT csv, HEADER, DELIMITER ';', ENCODING 'WIN1252')
\copy faults FROM 'faults_export.csv' (FORMAT csv, HEADER, DELIMITER ';', ENCODING 'WIN1252')
CREATE VIEW my_assets AS
SELECT upper(trim(tag)) AS asset_id, type AS asset_class, commissioned AS installed_on, scrapped AS retired_on,
       date '2010-01-01' AS records_from
FROM register;

CREATE VIEW my_events AS
SELECT upper(trim(tag)) AS asset_id, day AS occurred_on,
       CASE WHEN lower(event) IN ('fault', 'trip') THEN 'failure' ELSE event END AS kind
FROM faults;
SELECT * FROM fleet_issues('my_assets', 'my_events');
SELECT rank, asset_id, model_source, reason
FROM fleet_ranking('my_assets', 'my_events', as_of => '2026-01-01')
ORDER BY rank LIMIT 3;
CREATE TABLE my_classes (asset_class text, failure_cost numeric, replacement_cost numeric);
INSERT INTO my_classes VALUES ('Transformer', 600, 900), ('Breaker', 90, 120);

CREATE TABLE my_actions (action text, asset_class text, cost numeric, age_reduction numeric);
INSERT INTO my_actions VALUES ('overhaul', 'Transformer', 60, 0.5), ('overhaul', 'Breaker', 10, 0.5);
CALL create_fleet_views('maintenance', 'my_assets', 'my_events', 'my_classes', 'my_actions',
                        horizon => 5, budget => 75, as_of => '2026-01-01');

SELECT asset_id, action, action_cost, round(risk_reduction) AS risk_removed FROM maintenance.plan;

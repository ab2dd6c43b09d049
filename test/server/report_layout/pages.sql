-- Writes the pages to inspect: a plain one, one with huge sums, and one with long names.
\getenv project PROJECT
\set fleet :project/test/lib/report_fleet.sql
\i :fleet

SELECT fleet_report('assets', 'events', 'classes', 'actions', '2026-01-01', 10, 300) \g plan.html

BEGIN;
UPDATE classes SET failure_cost = failure_cost * 98765432, replacement_cost = replacement_cost * 98765432;
UPDATE actions SET cost = cost * 98765432;
SELECT fleet_report('assets', 'events', 'classes', 'actions', '2026-01-01', 10, 3e10) \g large_sums.html
ROLLBACK;

UPDATE assets SET asset_id = repeat('W', 15) || asset_id, asset_class = asset_class || '主变压器', site = repeat(site, 9);
UPDATE events SET asset_id = repeat('W', 15) || asset_id;
UPDATE classes SET asset_class = asset_class || '主变压器';
UPDATE actions SET action = action || ' with its bushings and tap changer';
SELECT fleet_report('assets', 'events', 'classes', 'actions', '2026-01-01', 10, 300) \g long_names.html

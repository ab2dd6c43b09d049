-- Writes the pages to inspect: a one-off plan, a schedule, one with huge sums, and one with long names.
\getenv project PROJECT
\set fleet :project/test/lib/report_fleet.sql
\i :fleet

SELECT fleet_report('assets', 'events', 'classes', 'actions', '2026-01-01', 10, 300) \g plan.html

CREATE FUNCTION page(budget float8, title text, currency text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    CALL create_fleet_views('v', 'assets', 'events', 'classes', 'actions', years => 3, as_of => '2026-01-01');
    CALL configure_fleet_views('v', carry => '{site,maker}', budgets => ARRAY[budget], title => title, currency => currency);
    CALL refresh_fleet_views('v', '2026-01-01');
    RETURN fleet_report('v');
END
$$;
SELECT page(200, 'Asset plan', '£k') \g schedule.html

BEGIN;
UPDATE classes SET failure_cost = failure_cost * 98765432, replacement_cost = replacement_cost * 98765432;
UPDATE actions SET cost = cost * 98765432;
SELECT page(2e10, 'Asset plan', 'rupiah') \g large_sums.html
ROLLBACK;

UPDATE assets SET asset_id = repeat('W', 15) || asset_id, asset_class = asset_class || '主变压器', site = repeat(site, 9);
UPDATE events SET asset_id = repeat('W', 15) || asset_id;
UPDATE classes SET asset_class = asset_class || '主变压器';
UPDATE actions SET action = action || ' with its bushings and tap changer';
SELECT page(200, repeat('Plan', 20), 'thousands of 2026 euros') \g long_names.html

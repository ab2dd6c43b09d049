-- The view "changes", on a fleet with given models in which one known thing happens to each asset.
SET client_min_messages = warning;
CREATE TABLE classes AS
SELECT * FROM (VALUES ('steady', exponential_model(0.1)), ('ageing', weibull_model(3, 30))) AS v (asset_class, model);
CREATE TABLE actions AS SELECT 'overhaul' AS action, 1000 AS cost, 0.5 AS age_reduction;
CREATE TABLE assets AS
SELECT asset_id, 'steady' AS asset_class, date '2000-01-01' AS installed_on, NULL::date AS retired_on,
       100 + place AS failure_cost, 1.0 AS exposure, 'site of ' || asset_id AS site
FROM unnest('{overtaken, left, replaced, failed, corrected, maintained, cost, own rate}'::text[]) WITH ORDINALITY AS v (asset_id, place);
INSERT INTO assets VALUES ('first', 'steady', '2000-01-01', NULL, 1e6, 1, NULL), ('class rate', 'ageing', '2004-01-01', NULL, 170, 1, NULL);
CREATE TABLE events (asset_id text, occurred_on date, kind text);
CALL create_fleet_views('bi', 'assets', 'events', 'classes', 'actions', as_of => '2024-01-01');
SELECT is_empty('TABLE bi.changes', 'with one date nothing has changed');
CALL configure_fleet_views('bi', carry => '{site}');
CALL refresh_fleet_views('bi', '2024-01-01');

UPDATE assets SET retired_on = '2024-06-01' WHERE asset_id IN ('left', 'replaced');
INSERT INTO assets VALUES ('replaced', 'steady', '2024-06-02', NULL, 103, 1, 'moved'), ('new', 'steady', '2024-03-01', NULL, 200, 1, NULL),
                          ('new too', 'steady', '2024-03-01', NULL, 200, 1, NULL);
INSERT INTO events VALUES ('failed', '2024-02-01', 'failure'), ('failed', '2024-09-01', 'failure'), ('maintained', '2024-12-31', 'overhaul');
UPDATE assets SET installed_on = '1990-01-01' WHERE asset_id = 'corrected';
UPDATE assets SET failure_cost = 2 * failure_cost WHERE asset_id = 'cost';
UPDATE assets SET exposure = 3 WHERE asset_id = 'own rate';
CALL refresh_fleet_views('bi', '2025-01-01');

SELECT bag_eq('SELECT asset_id, cause FROM bi.changes',
              $$SELECT name, name AS cause FROM unnest('{new, left, replaced, failed, corrected, maintained, cost, own rate, class rate}'::text[]) AS name
                UNION ALL VALUES ('overtaken', 'others'), ('new too', 'new')$$, 'each asset has its cause, and one that stayed first is not listed');
SELECT bag_has('SELECT reason FROM bi.changes',
               $$VALUES ('2 more failures on record.'), ('The cost of a failure changed by +100%.'), ('Its installation date was changed.'),
                        ('Maintenance or an assessment took its equivalent age from 24.0 to 12.5.'),
                        ('Its expected failures changed by +200%, and those of its class by +0%.'),
                        ('Its expected failures changed by +10%, much like those of its class.')$$, -- (22^3 - 21^3) / (21^3 - 20^3)
               'the reasons give the figures');
SELECT results_eq($$SELECT previous_as_of, previous_rank, rank, places_up FROM bi.changes WHERE asset_id = 'overtaken'$$,
                  $$VALUES (date '2024-01-01', 9::bigint, 10::bigint, -1::bigint)$$, 'of the eight above it one left, and two came in');
SELECT near(risk_change, -10.2, 1e-9, 'an asset that leaves takes its risk with it') FROM bi.changes WHERE asset_id = 'left';
SELECT bag_eq($$SELECT site FROM bi.changes WHERE cause IN ('left', 'replaced')$$, '{site of left, moved}'::text[],
              'carried columns are the latest there are');

CALL backfill_fleet_history('bi', '{2024-07-01, 2026-01-01}');
SELECT is(array_agg(DISTINCT previous_as_of), '{2024-07-01}', 'the previous date is the latest earlier one') FROM bi.changes;
CALL configure_fleet_views('bi', horizon => 30);
CALL refresh_fleet_views('bi', '2025-01-02');
SELECT set_eq('SELECT cause, reason FROM bi.changes', $$VALUES ('settings', 'The horizon changed.')$$, 'a new setting is not blamed on the assets');

-- With an estimated age reduction, every refit moves the equivalent age of all that were ever overhauled.
DROP TABLE assets, events, classes, actions;
\i docs/demo/fleet.sql
CALL configure_fleet_views('bi', reset => '{carry, horizon}', validate_up_to => 0);
CALL refresh_fleet_views('bi', '2026-01-01');
CALL backfill_fleet_history('bi', '{2025-01-02}', overwrite => true);
SELECT set_eq($$SELECT asset_id FROM bi.changes WHERE cause = 'maintained'$$,
              $$SELECT asset_id FROM events JOIN bi.changes USING (asset_id)
                WHERE kind = 'overhaul' AND occurred_on > '2025-01-02' AND new_failures = 0$$, 'only new work counts as maintenance');

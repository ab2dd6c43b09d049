SET client_min_messages = warning;
\i test/release/0.1.0/examples/demo/fleet.sql

CALL create_fleet_views('BI', 'assets', 'events', 'classes', 'actions', horizon => 5, budget => 2000);
SELECT is(array_agg(DISTINCT as_of), ARRAY[current_date], 'creating fills the views') FROM "BI".ranking;
SELECT views_are('BI', '{ranking, ranking_history, models, plan, forecast, issues, curves, tests, effectiveness, effects,
                         validation, issue_summary, changes, refreshes, settings, schedule, unfunded, outlook, scenarios, spares}'::name[]);
CREATE VIEW view_columns AS
SELECT attrelid, attnum, atttypid::regtype::text AS type FROM pg_attribute JOIN pg_class ON oid = attrelid
WHERE relnamespace = '"BI"'::regnamespace AND relkind = 'v';
SELECT set_eq('SELECT type FROM view_columns', '{date, text, bigint, integer, boolean, double precision,
                                                 timestamp with time zone}'::text[], 'their types are plain');
SELECT is_empty($$SELECT * FROM view_columns
                  WHERE col_description(attrelid, attnum) IS NULL OR obj_description(attrelid, 'pg_class') IS NULL$$,
                'every view and column has a comment');

CALL refresh_fleet_views('BI', '2025-01-01');
CALL refresh_fleet_views('BI', '2026-01-01');
CALL refresh_fleet_views('BI', '2026-01-01');
SELECT results_eq($$SELECT as_of, count(*) = max(rank) FROM "BI".ranking_history GROUP BY 1 ORDER BY 1$$,
                  $$VALUES (date '2025-01-01', true), ('2026-01-01', true), (current_date, true)$$,
                  'history holds each date once');
SELECT bag_eq(format('SELECT * FROM "BI".%I', name),
              format($$SELECT date '2026-01-01', * FROM fleet_%s('assets', 'events', 'classes', 'actions', '2026-01-01'%s)$$,
                     name, arguments), name || ' holds what its function gives')
FROM (VALUES ('ranking', ', 5'), ('plan', ', 2000, 5'), ('forecast', ''), ('issues', ''), ('curves', ''),
             ('issue_summary', '')) AS v (name, arguments);
SELECT bag_eq('SELECT model::life_model FROM "BI".models',
              $$SELECT model FROM fleet_models('assets', 'events', 'classes', 'actions', '2026-01-01')$$, 'models too');

CREATE TABLE before AS TABLE "BI".ranking;
ALTER TABLE events RENAME kind TO sort;
SELECT rejects($$CALL refresh_fleet_views('BI', '2026-01-01')$$, 'no column kind');
SELECT bag_eq('TABLE "BI".ranking', 'TABLE before', 'a failed refresh leaves the previous results');
DROP TABLE events;
CREATE TABLE events (asset_id text, occurred_on date, kind text);
ALTER TABLE classes ADD model life_model DEFAULT exponential_model(0.1);
CALL configure_fleet_views('BI', max_shrink => 1);
CALL refresh_fleet_views('BI', '2026-01-01');
SELECT is(ARRAY[sum(past_failures), count(years_to_economic_life)], '{0, 0}',
          'a reloaded table is found again, and Infinity is stored as NULL') FROM "BI".ranking;

CALL create_fleet_views('BI', 'assets', 'events', 'classes', as_of => '2026-01-01');
SELECT is(ARRAY[count(DISTINCT as_of), (SELECT count(*) FROM "BI".plan)], '{3, 0}',
          'creating again changes the settings and keeps the history') FROM "BI".ranking_history;

SELECT rejects($$CALL refresh_fleet_views('nowhere')$$, 'schema_name .* create_fleet_views');
SELECT rejects($$CALL create_fleet_views(repeat('x', 64), 'assets', 'events')$$, 'schema_name');
SELECT rejects($$CALL create_fleet_views('new', 'assets', 'events', budget => -1)$$, 'budget');
SELECT rejects($$CALL create_fleet_views('new', 'events', 'events')$$, 'no column asset_class');
SELECT hasnt_schema('new', 'a failed call leaves nothing behind');
CREATE SCHEMA taken CREATE TABLE plan (id int);
SELECT rejects($$CALL create_fleet_views('taken', 'assets', 'events')$$, '"plan" already exists', '42P07');
CREATE SCHEMA shared;
CREATE TYPE shared.schedule AS ENUM ('ours');
CREATE TABLE shared.tests AS SELECT 'ours' AS whose;
SET client_min_messages = error;
CALL create_fleet_views('shared', 'assets', 'events');
SELECT results_eq('SELECT whose, taken_names FROM shared.tests, shared.fleet_configuration', $$VALUES ('ours', '{schedule, tests}'::text[])$$,
                  'names that 0.1.0 left free stay the user''s');

DROP EXTENSION reliamaint CASCADE;
SELECT isnt_empty('TABLE "BI".ranking', 'the results outlive the extension');

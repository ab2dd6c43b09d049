-- The user's own columns in the views.
SET client_min_messages = warning;
\i docs/demo/fleet.sql
CREATE ROLE carry_reader;
CREATE ROLE carry_outsider;
CREATE FUNCTION carried(view regclass) RETURNS name[] LANGUAGE sql
RETURN ARRAY(SELECT attname FROM pg_attribute
             WHERE attrelid = view AND attname IN ('substation', 'maker', 'load_mw') AND NOT attisdropped ORDER BY attnum);

CALL create_fleet_views('bi', 'assets', 'events', 'classes', 'actions', horizon => 5, as_of => '2025-01-01');
CREATE VIEW own_plan AS TABLE bi.plan;
GRANT SELECT ON bi.ranking TO carry_reader;
GRANT SELECT (asset_id) ON bi.tests TO carry_reader;
COMMENT ON COLUMN bi.ranking.rank IS 'Ours.';
ALTER VIEW bi.ranking SET (security_barrier);
CALL configure_fleet_views('bi', carry => '{Substation, maker, load mw, maker, asset_id}', indicators => 'indicators', validate_up_to => 0,
                           budgets => '{500}', budget_multiples => '{}', years => 1);
CALL refresh_fleet_views('bi', '2026-01-01');

SELECT set_eq(format('SELECT asset_id, substation, maker, load_mw FROM bi.%I', name),
              format('SELECT asset_id, a.substation, a.maker, a.load_mw::float8 FROM bi.%I JOIN assets AS a USING (asset_id)', name),
              name || ' has the columns of its assets')
       || E'\n' || isnt_empty(format('TABLE bi.%I', name), 'and some rows')
FROM unnest('{ranking, plan, tests, effectiveness, schedule, unfunded}'::text[]) AS name;
SELECT is(count(*), (SELECT count(*) FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01')), 'no row is doubled or lost')
FROM bi.ranking;
UPDATE assets SET maker = 'Z';
CALL refresh_fleet_views('bi', '2026-01-02');
SELECT results_eq('SELECT min(maker) FROM bi.ranking_history GROUP BY as_of ORDER BY as_of', $$VALUES (NULL), ('A'), ('Z')$$,
                  'history keeps each date''s own values');

ALTER DEFAULT PRIVILEGES IN SCHEMA bi GRANT SELECT ON TABLES TO carry_outsider;
CALL configure_fleet_views('bi', carry => '{load_mw, substation}');
SELECT is(carried('bi.ranking'), '{substation, load_mw}', 'a column that is no longer carried leaves the views');
SELECT is(carried('bi.stored_tests'), '{substation, load_mw}', 'and their tables');
SELECT is(ARRAY[has_table_privilege('carry_reader', 'bi.ranking', 'SELECT'), has_column_privilege('carry_reader', 'bi.tests', 'asset_id', 'SELECT'),
                has_table_privilege('carry_reader', 'bi.tests', 'SELECT'), has_table_privilege('carry_outsider', 'bi.ranking', 'SELECT')],
          '{t, t, f, f}', 'the grants are as they were');
SELECT is(col_description(oid, 2) || reloptions, '{Ours., security_barrier=true}', 'so are comments and options')
FROM pg_class WHERE oid = 'bi.ranking'::regclass;
SELECT is(carried('bi.plan'), '{substation, maker, load_mw}', 'a view that others depend on keeps the column');
SELECT is(ARRAY[count(maker), count(*) - count(substation)], '{0, 0}', 'but it is emptied') FROM bi.plan;
DROP VIEW own_plan;
CALL configure_fleet_views('bi', carry => '{}');
SELECT is(carried('bi.stored_plan'), '{}', 'and goes once it can');

SELECT rejects($$CALL configure_fleet_views('bi', carry => '{site}')$$, 'site.* no such column.* substation');
SELECT rejects($$CALL configure_fleet_views('bi', carry => '{NULL}')$$, 'carry needs the column NULL');
ALTER TABLE assets ADD age int, ADD note text;
ALTER TABLE bi.stored_plan ADD note text;
SELECT rejects($$CALL configure_fleet_views('bi', carry => '{age}')$$, 'carry cannot have age');
SELECT rejects($$CALL configure_fleet_views('bi', carry => '{note}')$$, 'carry cannot have note');
CALL configure_fleet_views('bi', carry => '{load_mw}');
ALTER TABLE assets ALTER load_mw TYPE text;
SELECT rejects($$CALL refresh_fleet_views('bi')$$, 'load_mw is now text');
ALTER TABLE assets RENAME load_mw TO demand;
SELECT rejects($$CALL refresh_fleet_views('bi')$$, 'load_mw.* no such column');

-- An export in text, with odd names, an id that passed to a successor, and a duplicate.
CREATE TABLE export ("Asset ID" int, asset_class text, "Installed-On" text, retired_on text, "it's ""%s"" :site(..." text);
INSERT INTO export VALUES (1, 'pump', '03/04/2020', NULL, 'second life'), (1, 'pump', '25/03/2001', '02/04/2020', 'first life'),
                          (2, 'pump', '01/01/2012', NULL, 'copy'), (2, 'pump', '01/01/2010', NULL, 'original');
CREATE TABLE no_events (LIKE events);
CALL create_fleet_views('%odd"', 'export', 'no_events');
CALL configure_fleet_views('%odd"', carry => ARRAY['it''s "%s" :site(...']);
CALL backfill_fleet_history('%odd"', '{2020-04-01, 2020-04-04}');
SELECT results_eq($$SELECT "it's ""%s"" :site(..." FROM "%odd""".ranking_history WHERE as_of < '2021-01-01' ORDER BY asset_id, as_of$$,
                  '{first life, second life, original, original}'::text[], 'the row that was ranked is the one that is carried');
DROP OWNED BY carry_reader, carry_outsider;
DROP ROLE carry_reader, carry_outsider;

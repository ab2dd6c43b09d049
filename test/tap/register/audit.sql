-- What is wrong with a register as a whole is noticed, and a sound one is left alone.
SET client_min_messages = warning;
SET jit = off;
\i test/release/0.1.0/examples/demo/fleet.sql
\ir ../../lib/clean_fleet.sql
-- Without the demo's dirty rows.
DELETE FROM assets WHERE asset_id ~ '9\d$';
CREATE TABLE log AS SELECT DISTINCT events.* FROM events JOIN assets USING (asset_id);

-- The issues about no single row, with queries in place of the demo's relations.
CREATE FUNCTION audit(a text DEFAULT 'TABLE assets', e text DEFAULT 'TABLE log', c text DEFAULT 'TABLE classes',
                      as_of date DEFAULT '2026-01-01') RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('DROP VIEW IF EXISTS a, e, c; CREATE VIEW a AS %s; CREATE VIEW e AS %s; CREATE VIEW c AS %s', a, e, c);
    RETURN (SELECT string_agg(problem || ': ' || detail, E'\n' ORDER BY problem, detail)
            FROM fleet_issues('a'::text::regclass, 'e'::text::regclass, 'c'::text::regclass, 'actions', as_of)
            WHERE asset_id IS NULL AND relation <> 'actions');
END $$;
SELECT is(audit(), NULL, 'the sound fleet');
SELECT is(audit(format('SELECT * FROM assets WHERE %s', part)), NULL, 'a part of it: ' || part)
FROM unnest(ARRAY['substation = ''Ashford''', 'asset_class = ''breaker''', 'asset_class <> ''relay''', 'asset_id = ''ASH-SR01''',
                  'installed_on > ''2020-01-01''', 'asset_class = ''breaker'' AND installed_on < ''1995-01-01''']) AS part;

\set stale 'SELECT * FROM log WHERE occurred_on < ''2023-01-01'''
SELECT matches(audit(e => :'stale'), '^records seem to end early: .*after 2022-12-.*records_until', 'a stale log');
SELECT is(audit('SELECT *, date ''2022-12-31'' AS records_until FROM assets', :'stale'), NULL, 'but not with records_until');
SELECT is(audit(e => :'stale', as_of => '2023-03-01'), NULL, 'nor one that is two months behind');
SELECT is(audit(as_of => '2030-01-01', a => 'SELECT *, date ''2026-01-01'' AS records_until FROM assets'), NULL, 'nor a future as_of');

SELECT matches(audit('SELECT asset_id, asset_class, installed_on, retired_on FROM assets'),
               'begin late: breaker has no failure before 2006-.*records_from', 'a forgotten records_from');
SELECT is(audit(e => 'SELECT * FROM log WHERE occurred_on > ''2006-01-18'''), NULL, 'but not a short gap after one that is set');

\set orders 'TABLE log UNION ALL SELECT asset_id, occurred_on + 2, kind FROM log WHERE asset_id ~ ''CB.[12]'' AND kind = ''failure'''
SELECT matches(audit(e => :'orders'), '^failures close together: breaker[^\n]*repeat_days$', 'follow-up orders for a fifth of the faults');
SELECT matches(audit(e => :'orders', c => 'SELECT *, 3 AS repeat_days FROM classes'), '^follow-up failures: breaker[^\n]*$', 'until repeat_days is set');

SELECT matches(audit('SELECT * FROM assets WHERE retired_on IS NULL', 'SELECT * FROM log WHERE asset_id !~ ''PR'''),
               '^survivors only: relay.*retired assets', 'survivors only');
CREATE TABLE pipes AS SELECT i AS asset_id, 'pipe' AS asset_class, date '1990-01-01' AS installed_on, date '1995-01-01' + 27 * i AS leaves
FROM generate_series(1, 1000) AS i;
SELECT matches(audit('SELECT asset_id, asset_class, installed_on FROM pipes WHERE leaves > ''2026-01-01''',
                     'SELECT asset_id, day AS occurred_on, ''failure'' AS kind FROM pipes, generate_series(0, 3) AS n,
                      LATERAL (SELECT installed_on + 1 + 3287 * n + asset_id * 331 % 3287) AS d (day) WHERE day < leaves'),
               '^survivors only: no asset is retired', 'and the failures that the others left behind');

SELECT matches(audit(c => 'SELECT asset_class FROM classes'), '^failures end their assets: relay[^\n]*repairable to false$', 'repairable forgotten');

SELECT matches(audit(format('SELECT asset_id, asset_class, installed_on, records_from, %s FROM assets', expression)),
               format('retired by another column: .*%s assets', (SELECT count(retired_on) FROM assets)), expression)
FROM unnest(ARRAY['retired_on AS scrapped', 'to_char(retired_on, ''MM/DD/YYYY'') AS "Decommissioning date"', 'retired_on AS 报废日期',
                  'retired_on IS NOT NULL AS is_retired', 'CASE WHEN retired_on IS NULL THEN ''OPERATING'' ELSE ''DECOMMISSIONED'' END AS status']) AS expression;
SELECT is(audit('SELECT asset_id, asset_class, installed_on, records_from, NULL::date AS scrapped, installed_on + 9 AS planned_removal,
                        ''to be scrapped'' AS status, date ''2040-01-01'' AS end_date FROM assets WHERE asset_class = ''breaker'''),
          NULL, 'but not a plan, or a column that is empty');

CREATE FUNCTION false_alarms(seed int) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    CALL simulate_clean_fleet(seed);
    RETURN QUERY SELECT format('seed %s: %s', seed, example)
                 FROM fleet_issue_summary('clean_assets', 'clean_events', 'clean_classes', as_of => '2026-01-01') WHERE relation <> 'classes' OR severity = 'serious';
END $$;
SELECT is_empty($$SELECT alarm FROM generate_series(1, 100) AS seed, false_alarms(seed) AS alarm
                  WHERE alarm NOT LIKE '%share their risk%'$$, 'a hundred clean simulated fleets raise no alarm, though batches can tie');
SELECT cmp_ok(count(*), '>', 0::bigint, 'and they do have failures') FROM clean_events;

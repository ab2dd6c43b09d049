SET client_min_messages = warning;
\ir ../../../docs/demo/fleet.sql

-- Everything that a row takes from the rest of its class: a typical age, a mean size and a stand-in date.
ALTER TABLE assets ADD exposure float8, ADD weight text;
UPDATE assets SET exposure = CASE WHEN asset_id !~ '7$' THEN 1 + load_mw / 10 END WHERE asset_class = 'breaker';
UPDATE assets SET weight = CASE WHEN substation = 'Ashford' AND asset_id ~ '[1-4]$' THEN 'unknown' ELSE length(substation)::text END;
UPDATE assets SET installed_on = '1970-01-01' WHERE asset_id ~ 'CB(1.|05)$';
ALTER TABLE classes ADD rank_undated boolean DEFAULT true;
UPDATE classes SET risk_factors = risk_factors || ', weight' WHERE asset_class = 'breaker';
UPDATE classes SET failure_cost = NULL WHERE asset_class = 'relay';

CREATE TABLE fits AS SELECT * FROM fleet_fit('assets', 'events', 'classes', 'actions', '2026-01-01');
CREATE TABLE approved AS SELECT * FROM classes JOIN fits USING (asset_class);
CREATE VIEW some_assets AS SELECT * FROM assets WHERE substation = 'Ashford' AND asset_id ~ '0[1-7]$|90$';
CREATE VIEW some_events AS SELECT * FROM events WHERE asset_id IN (SELECT asset_id FROM some_assets);

CREATE FUNCTION rows_of(call text, assets text, events text, classes text, day date DEFAULT '2026-01-01')
RETURNS SETOF jsonb LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY EXECUTE format('SELECT to_jsonb(r) - %L::text[] FROM ' || call || ' AS r', '{rank}',
                                format('%L, %L, %L, ''actions'', %L', assets, events, classes, day));
END $$;

SELECT bag_eq(format($$SELECT rows_of(%L, 'assets', 'events', 'approved')$$, call),
              format($$SELECT rows_of(%L, 'assets', 'events', 'classes')$$, call), call || ' is the same from the stored fit')
FROM unnest(ARRAY['fleet_models(%s)', 'fleet_actions(%s)', 'fleet_effects(%s)', 'fleet_forecast(%s)', 'fleet_ranking(%s)',
                  'fleet_spares(%s)', 'fleet_validate(%s, ''{2024-01-01}'')']) AS call;

SELECT bag_eq(format($$SELECT rows_of(%L, 'some_assets', 'some_events', 'approved')$$, call),
              format($$SELECT r FROM rows_of(%L, 'assets', 'events', 'classes') AS r
                       WHERE r ->> 'asset_id' IN (SELECT asset_id FROM some_assets)$$, call),
              call || ' gives a few assets the whole fleet''s rows')
FROM unnest(ARRAY['fleet_ranking(%s, 2.5)', 'fleet_ranking(%s, strategy => ''whole_life'')', 'fleet_explain(%s)',
                  'fleet_options(%s)', 'fleet_whole_life(%s)', 'fleet_tests(%s)']) AS call;
SELECT cmp_ok(count(*), '>', 20::bigint, 'of which there are some') FROM rows_of('fleet_ranking(%s)', 'some_assets', 'some_events', 'approved');
SELECT is_empty($$SELECT rows_of('fleet_ranking(%s)', 'some_assets', 'some_events', 'classes')
                  INTERSECT SELECT rows_of('fleet_ranking(%s)', 'assets', 'events', 'classes')$$, 'which they do not get without it');

SELECT is_empty($$SELECT FROM fits, assets WHERE fit::text ILIKE '%' || asset_id || '%'$$, 'a fit names no asset');
SELECT bag_eq($$SELECT * FROM fleet_fit('some_assets', 'some_events', 'approved', 'actions', '2026-01-01')$$,
              $$SELECT * FROM fleet_fit('some_assets', 'some_events', 'classes', 'actions', '2026-01-01')$$, 'fleet_fit always estimates afresh');
CREATE VIEW exported AS SELECT classes.*, fit::text FROM classes JOIN fits USING (asset_class);
SELECT bag_eq($$SELECT rows_of('fleet_ranking(%s)', 'some_assets', 'some_events', 'exported')$$,
              $$SELECT rows_of('fleet_ranking(%s)', 'some_assets', 'some_events', 'approved')$$, 'a fit may arrive as text');

-- An approved model stays fixed while the records grow.
CREATE VIEW more_events AS TABLE events UNION ALL SELECT 'ASH-CB01', date '2025-06-01' + 40 * i, 'failure', NULL FROM generate_series(0, 2) AS i;
SELECT is(array_agg(asset_id), '{ASH-CB01}', 'new failures move only their own asset')
FROM fleet_ranking('assets', 'more_events', 'approved', 'actions', '2026-01-01') AS later
JOIN fleet_ranking('assets', 'events', 'approved', 'actions', '2026-01-01') AS before USING (asset_id)
WHERE later.expected_failures <> before.expected_failures;

CREATE VIEW overruled AS
SELECT *, CASE asset_class WHEN 'transformer' THEN 'exponential(0.125)' END AS model FROM approved;
SELECT is(model::text, exponential_model(0.125)::text, 'a given model wins over the fit')
FROM fleet_models('assets', 'events', 'overruled', 'actions', '2026-01-01') WHERE asset_class = 'transformer';

CREATE FUNCTION problems(assets regclass, events regclass, classes regclass, day date DEFAULT '2026-01-01') RETURNS text[] LANGUAGE sql AS $$
    SELECT array_agg(DISTINCT problem) FROM fleet_issues(assets, events, classes, 'actions', day) WHERE problem ~ '\mfit\M|gone' $$;
CREATE VIEW incomplete AS SELECT classes.*, fit FROM classes LEFT JOIN fits ON fits.asset_class = classes.asset_class AND repairable;
CREATE VIEW borrowed AS SELECT asset_class, (SELECT fit FROM fits WHERE asset_class = 'breaker') FROM classes;
CREATE VIEW without_gas AS SELECT * FROM events WHERE kind <> 'gas';
SELECT is(problems('assets', 'events', 'approved'), NULL, 'a sound fit raises no issue');
SELECT is(problems('assets', 'events', 'approved', '2020-01-01'), '{fit is later than the ranking}', 'hindsight is reported');
SELECT is(problems('assets', 'events', 'incomplete'), '{class without a fit}', 'so is a class that was left out');
SELECT is(problems('assets', 'events', 'borrowed'), '{fit of another class}', 'and a mix-up');
SELECT is(problems('assets', 'without_gas', 'approved'), '{readings are gone}', 'and the loss of the readings');

CREATE VIEW without_maker AS SELECT asset_id, asset_class, installed_on, substation, weight FROM assets;
CREATE VIEW odd_weight AS SELECT asset_id, asset_class, installed_on, substation, maker, true AS weight FROM assets;
CREATE VIEW without_readings AS SELECT asset_id, occurred_on, kind FROM events;
CREATE VIEW unrepairable AS SELECT asset_class, false AS repairable, fit FROM approved;
SELECT rejects($$SELECT fleet_ranking('without_maker', 'events', 'approved')$$, 'uses the risk factor maker, a category, but assets has no such column');
SELECT rejects($$SELECT fleet_ranking('odd_weight', 'events', 'approved')$$, 'uses the risk factor weight as a number, which it no longer is');
SELECT rejects($$SELECT fleet_ranking('assets', 'without_readings', 'approved')$$, 'transformer uses the readings of kind gas, but events has no column reading');
SELECT rejects($$SELECT fleet_ranking('assets', 'events', 'unrepairable')$$, 'was made with repairable true');

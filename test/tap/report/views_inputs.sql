-- Failed exports, renamed sources, and the history of what each date rests on.
SET client_min_messages = warning;
CREATE TABLE all_assets AS
SELECT i AS asset_id, 'pump' AS asset_class, date '2000-01-01' + 30 * i AS installed_on FROM generate_series(1, 100) AS i;
CREATE TABLE all_events AS
SELECT i AS asset_id, date '2010-01-01' + 100 * i AS occurred_on, 'failure' AS kind FROM generate_series(1, 40) AS i;
CREATE TABLE assets AS TABLE all_assets;
CREATE TABLE events AS TABLE all_events;
CREATE TABLE classes AS SELECT 'pump' AS asset_class, 5 AS failure_cost;
CREATE PROCEDURE reload(asset_count int, event_count int) LANGUAGE sql AS $$
    TRUNCATE assets, events;
    INSERT INTO assets SELECT * FROM all_assets WHERE asset_id <= asset_count;
    INSERT INTO events SELECT * FROM all_events WHERE asset_id <= event_count;
$$;
CALL create_fleet_views('bi', 'assets', 'events', 'classes', as_of => '2025-01-01');
CREATE TABLE before AS TABLE bi.ranking_history;
\set refresh 'CALL refresh_fleet_views(''bi'', ''2025-01-01'')'

CALL reload(100, 0);
SELECT rejects(:'refresh', 'events has shrunk from 40 rows to 0.*max_shrink \(0.5\).*keep their results of 2025-01-01');
SELECT rejects($$CALL backfill_fleet_history('bi', '{2020-01-01}')$$, 'events has shrunk');
SELECT rejects($$CALL create_fleet_views('bi', 'assets', 'events')$$, 'events has shrunk');
CALL reload(0, 40);
SELECT rejects(:'refresh', 'assets has shrunk from 100 rows to 0');
CALL reload(49, 40);
SELECT rejects(:'refresh', 'from 100 rows to 49');
CALL reload(100, 40);
UPDATE events SET asset_id = asset_id + 1000;
SELECT rejects(:'refresh', 'from 40 usable failures to 0.*fleet_issue_summary');
UPDATE assets SET installed_on = NULL WHERE asset_id > 10;
SELECT rejects(:'refresh', 'from 100 usable assets to 10');
CALL reload(100, 40);
DELETE FROM classes;
SELECT rejects(:'refresh', 'classes has shrunk');
INSERT INTO classes VALUES ('pump', 5);
SELECT bag_eq('TABLE bi.ranking_history', 'TABLE before', 'every refusal keeps the old results');

SELECT lives_ok($$CALL refresh_fleet_views('bi', '2001-01-01')$$, 'an earlier date may have less of a past');
:refresh;
CALL reload(70, 28);
CALL configure_fleet_views('bi', max_shrink => 0.3);
SELECT lives_ok(:'refresh', 'shrinking by exactly max_shrink is allowed');
CALL reload(69, 28);
CALL configure_fleet_views('bi', max_shrink => 0);
SELECT rejects(:'refresh', 'from 70 rows to 69');
CALL reload(5, 0);
CALL configure_fleet_views('bi', max_shrink => 1);
SELECT lives_ok(:'refresh', 'a max_shrink of 1 allows anything');
CALL reload(100, 40);
CALL configure_fleet_views('bi', reset => '{MAX_SHRINK}', horizon => 2, title => 'Pumps');
:refresh;

ALTER TABLE events RENAME TO faults;
SELECT rejects(:'refresh', 'read their events from .*events, which no longer exists.*configure_fleet_views\(''bi'', events =>');
CALL configure_fleet_views('bi', events => 'faults');
ALTER TABLE bi.stored_ranking ADD note text DEFAULT 'ours';
ALTER TABLE bi.stored_models ADD seen_at timestamptz NOT NULL DEFAULT now();
CALL refresh_fleet_views('bi', '2025-02-01');
SELECT results_eq($$SELECT events LIKE '%.faults', horizon, title, asset_rows, failures FROM bi.settings$$,
                  $$VALUES (true, 2::float8, 'Pumps', 100::bigint, 40::bigint)$$, 'naming a renamed source keeps the other settings');
SELECT is(array_agg(DISTINCT note), '{ours}', 'a column added to a stored table takes its default') FROM bi.stored_ranking;

CREATE TABLE live AS SELECT (SELECT array_agg(r ORDER BY rank)::text FROM bi.ranking AS r) || (SELECT array_agg(m)::text FROM bi.models AS m)
                            || (SELECT s::text FROM bi.fleet_settings AS s) AS contents;
CALL configure_fleet_views('bi', horizon => 3);
CALL backfill_fleet_history('bi', '{2015-01-01, 2025-02-01, 2015-01-01, 2025-01-01, 2025-06-01}');
CALL configure_fleet_views('bi', horizon => 2);
SELECT is((SELECT array_agg(r ORDER BY rank)::text FROM bi.ranking AS r) || (SELECT array_agg(m)::text FROM bi.models AS m)
          || (SELECT s::text FROM bi.fleet_settings AS s), contents, 'a backfill leaves the live views alone') FROM live;
SELECT bag_eq($$SELECT * FROM bi.ranking_history WHERE as_of = '2015-01-01'$$,
              $$SELECT date '2015-01-01', rank, asset_id, asset_class, age, equivalent_age, past_failures, hazard, failure_probability,
                       expected_failures, risk_cost, eens_mwh, nullif(years_to_economic_life, 'Infinity'), action, action_cost,
                       risk_reduction, eens_reduction, lcc_change, cost_per_mwh, model_source, reason
                FROM fleet_ranking('assets', 'faults', 'classes', NULL, '2015-01-01', 3)$$, 'and stores that date''s ranking once');
SELECT results_eq('SELECT as_of::text, horizon::int, backfilled FROM bi.refreshes ORDER BY 1',
                  $$VALUES ('2001-01-01', 1, false), ('2015-01-01', 3, true), ('2025-01-01', 2, false), ('2025-02-01', 2, false),
                           ('2025-06-01', 3, true)$$, 'each date records its settings, and dates that were there are kept');
CALL backfill_fleet_history('bi', '{2001-01-01}', overwrite => true);
SELECT is(horizon, 2::float8, 'unless overwrite is given') FROM bi.refreshes WHERE as_of = '2001-01-01';

SELECT rejects($$CALL backfill_fleet_history('bi', '{NULL}')$$, 'dates must be finite');
SELECT rejects($$CALL backfill_fleet_history('bi', array_fill(current_date, '{1001}'))$$, 'at most 1000', '54000');
SELECT rejects(format($$CALL configure_fleet_views('bi', %s)$$, setting), split_part(setting, ' ', 1))
FROM unnest(ARRAY['max_shrink => 50', 'validate_up_to => -1', $$reset => '{assets}'$$, $$budget_multiples => '{0}'$$,
                  'max_unavailability => 2', 'lower_threshold => 0.95', $$strategy => 'luck'$$, 'years => 0',
                  $$budgets => '{100}'$$, $$indicators => 'pg_class_oid_index'$$]) AS setting;

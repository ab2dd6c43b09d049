-- The views of format 2 against the functions that fill them.
SET client_min_messages = warning;
\i docs/demo/fleet.sql
CREATE FUNCTION direct(name text, arguments text) RETURNS text LANGUAGE sql
RETURN format($$SELECT date '2026-01-01' AS as_of, * FROM fleet_%s('assets', 'events', 'classes', 'actions', '2026-01-01'%s)$$, name, arguments);

CALL create_fleet_views('bi', 'assets', 'events', 'classes', 'actions', horizon => 2, years => 3, as_of => '2026-01-01');
SELECT is_empty(format('TABLE bi.%I', name), name || ' is empty until it is set up')
FROM unnest('{schedule, outlook, scenarios, unfunded, effectiveness}'::text[]) AS name;

INSERT INTO indicators (asset_id, indicator, measured_on, reading, good, bad) VALUES ('nobody', 'clock error', '2025-06-01', 1, 1, 10);
CALL configure_fleet_views('bi', budgets => '{3000, 1000}', crew_days => '{200}', budget_multiples => '{2, 1, 2}', indicators => 'indicators');
CALL configure_fleet_views('bi', max_unavailability => 0.01, service_level => 0.99, upper_threshold => 0.95);
CALL refresh_fleet_views('bi', '2026-01-01');
SELECT bag_eq(format('TABLE bi.%I', view), direct(name, arguments), view || ' holds what its function gives')
       || E'\n' || isnt_empty(format('TABLE bi.%I', view), 'which is something')
FROM (VALUES ('schedule', 'schedule', $$, '{3000, 1000}', 3, 0.05, '{200}'$$), ('outlook', 'outlook', $$, '{3000, 1000}', 3, 0.05, '{200}'$$),
             ('tests', 'tests', ', 0.01'), ('effectiveness', 'effectiveness', $$, 'indicators', 0.95$$), ('effects', 'effects', ''),
             ('spares', 'spares', ', 0.99'), ('validation', 'validate', ', horizon => 2')) AS v (view, name, arguments);
SELECT bag_eq(format('SELECT year, spend, backlog, expected_failures, upper_bound FROM bi.scenarios WHERE budget_multiple IS NOT DISTINCT FROM %L', multiple),
              format('SELECT year, spend, backlog, expected_failures, upper_bound FROM (%s) AS o WHERE asset_class IS NULL',
                     direct('outlook', format(', %L, 3, 0.05, %L', budgets, crew_days))), 'the scenario ' || coalesce(multiple::text, 'with no limit'))
FROM (VALUES (0, '{0}', '{200}'), (1, '{3000, 1000}', '{200}'), (2, '{6000, 2000}', '{200}'), (NULL, NULL, NULL)) AS v (multiple, budgets, crew_days);
SELECT is(count(*), 12::bigint, 'and no other') FROM bi.scenarios;
SELECT results_eq('SELECT year, sum(action_cost) FROM bi.schedule GROUP BY 1 ORDER BY 1',
                  'SELECT year, sum(spend) FROM bi.outlook WHERE asset_class IS NOT NULL GROUP BY 1 ORDER BY 1', 'the outlook is that of the schedule');
SELECT set_eq('SELECT asset_id FROM bi.unfunded',
              format('SELECT asset_id FROM (%s) AS s JOIN (%s) AS due USING (asset_id) WHERE due.best_year <= 3
                      EXCEPT SELECT asset_id FROM bi.schedule', direct('schedule', ', NULL, 3'), direct('whole_life', '')),
              'unfunded work is due, and is what a schedule with no limits would add');
SELECT results_eq($$SELECT count FROM bi.issue_summary WHERE relation = 'indicators'$$,
                  $$SELECT count(*) FROM bi.issues WHERE relation = 'indicators' AND asset_id = 'nobody'$$, 'issues include those of indicators');

CALL configure_fleet_views('bi', reset => '{budgets, indicators}', validate_up_to => 100);
CALL refresh_fleet_views('bi', '2026-01-01');
SELECT is_empty(format('TABLE bi.%I', name), name || ' keeps no stale rows when it is turned off')
FROM unnest('{schedule, scenarios, effectiveness, validation}'::text[]) AS name;

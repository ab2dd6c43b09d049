-- The report straight from a fit, held against the functions that it summarises.
SET client_min_messages = warning;
\i test/lib/report_fleet.sql
\i test/lib/report_reader.sql
\set fleet '''assets'', ''events'', ''classes'', ''actions'', ''2026-01-01'''

CREATE TABLE page AS SELECT fleet_report(:fleet, 10, 600) AS html;
CREATE TABLE funded AS SELECT * FROM fleet_plan(:fleet, 600, 10) WITH ORDINALITY;
CREATE TABLE ranked AS SELECT * FROM fleet_ranking(:fleet, 10);

SELECT is(texts(html, '//section/@id'), '{decision,budgets,work,unfunded,ranking,tests,drivers,issues,forecast,classes,methods}',
          'the decision comes first, and curves and methods last') FROM page;
SELECT doesnt_match(html, '<script|https?:|src=|href="[^#]|url\(|@import|NaN|Infinity|n/a|\(null\)', 'it stands alone') FROM page;
SELECT is(regexp_count(html, '<svg'), 1 + 2 * 2, 'a forecast, and two charts for each class') FROM page;
SELECT ok(shows(tiles[1], cost) AND shows(tiles[2], risk - removed) AND shows(tiles[3], risk), 'the tiles: spend, and risk with and without it')
FROM page, texts(html, '//div[@class="tiles"]//b') AS tiles, (SELECT sum(risk_cost) AS risk FROM ranked) AS r,
     (SELECT sum(action_cost) AS cost, sum(risk_reduction) AS removed FROM funded) AS f;
SELECT alike(html, format('%%funds %s actions for %s of a budget of 600, and saves %s %%', count(*), sum(action_cost),
                          to_char(-sum(lcc_change), 'FM99,999')), 'the plan''s totals')
FROM page, funded GROUP BY html;
SELECT results_eq($$SELECT c[1], c[3], c[4]::float8 FROM page, rows_of(html, 'work') ORDER BY place$$,
                  'SELECT asset_id, action, action_cost FROM funded ORDER BY ordinality', 'every action is listed');
SELECT is(count(*) FILTER (WHERE shows(c[2], cost) AND shows(c[6], removed)), 5::bigint, 'other budgets are fleet_plan''s')
FROM page, rows_of(html, 'budgets'),
     LATERAL (SELECT coalesce(sum(action_cost), 0) AS cost, coalesce(sum(risk_reduction), 0) AS removed
              FROM fleet_plan(:fleet, ('{0, 300, 600, 900, NULL}'::float8[])[place], 10)) AS p;
SELECT is(count(*) FILTER (WHERE c[1] = asset_id AND shows(c[5], risk_cost) AND strpos(lower(reason), lower(c[7])) > 0),
          15::bigint, 'the top of the ranking, with its causes')
FROM page, rows_of(html, 'ranking') JOIN ranked ON rank = place;

-- One story.
SELECT isnt_empty('SELECT FROM funded JOIN ranked USING (asset_id) WHERE funded.action <> ranked.action AND rank <= 15',
                  'the ranking and the plan do name different actions here');
CREATE TABLE pages AS
SELECT strategy, fleet_report(:fleet, 10, 600, strategy) AS html FROM unnest('{risk,economy,whole_life}'::text[]) AS strategy;
SELECT is_empty($$SELECT strategy, r.c FROM pages, rows_of(html, 'ranking') AS r LEFT JOIN funded ON asset_id = c[1]
                  WHERE c[6] <> action OR c[7] ~* 'overhaul|replace' OR action IS NULL AND c[6] !~ 'not funded$|^none'$$,
                'but the page names only the plan''s, and marks the rest');
SELECT results_eq($$SELECT c[1], c[3] FROM page, rows_of(html, 'unfunded') ORDER BY place$$,
                  $$SELECT asset_id, action || ' not funded' FROM ranked
                    WHERE action IS NOT NULL AND asset_id NOT IN (SELECT asset_id FROM funded) ORDER BY rank$$,
                  'work that pays but is not funded');
SELECT results_eq($$SELECT c[1], c[3] FROM rows_of(fleet_report('assets', 'events', 'classes', NULL, '2026-01-01',
                                                                strategy => 'whole_life'), 'unfunded') ORDER BY place$$,
                  $$SELECT asset_id, 'replace not funded' FROM fleet_whole_life('assets', 'events', 'classes', NULL, '2026-01-01')
                    WHERE best_year = 1 ORDER BY cost_of_delay DESC$$, 'whole_life names the work that is due, even with no plan');
SELECT doesnt_match(fleet_report(:fleet, 10), 'not funded', 'with no limit there is none');
SELECT alike(fleet_report(:fleet, 10, 0), '%due but not funded%No action within the budget%', 'and with no money it is all there is');

SELECT results_eq($$SELECT c[1], c[4]::date FROM page, rows_of(html, 'tests') ORDER BY place$$,
                  format('SELECT asset_id, due_on FROM fleet_tests(%s) WHERE days_overdue > 0', :'fleet'), 'tests overdue');
SELECT ok(bool_and(coalesce(shows(c[6], rate_ratio), false)) AND bool_or(level = 'Maker 0' AND rate_ratio > 1), 'the clear effects')
FROM (SELECT c FROM page, rows_of(html, 'drivers')) AS shown
FULL JOIN (SELECT * FROM fleet_effects(:fleet) WHERE 1 NOT BETWEEN lower_bound AND upper_bound) AS clear ON level = c[3];
SELECT set_eq($$SELECT c[1] FROM page, rows_of(html, 'issues')$$, format('SELECT problem FROM fleet_issues(%s)', :'fleet'),
              'every kind of issue');
SELECT doesnt_match(html, 'Check the data', 'no alarm without a serious issue') FROM page;
CREATE VIEW strangers AS SELECT 'x' || asset_id AS asset_id, occurred_on, kind FROM events;
SELECT alike(fleet_report('assets', 'strangers'), '%Check the data before you act%</header>%', 'a serious one is named at the top');
SELECT ok(texts(html, '//section/@id') = '{ranking,issues,forecast,classes,methods}' AND html LIKE '%For a plan,%',
          'with only assets and events, it says how to get the rest')
FROM fleet_report('assets', 'events', as_of => '2023-01-01') AS html;

-- Users' text stays text.
CREATE TABLE names AS SELECT unnest(ARRAY['<script>', '''; DROP TABLE x; --', '主变压器#1', '%s "&amp;']) AS name;
CREATE TABLE a AS SELECT name AS asset_id, name AS asset_class, date '2000-01-01' AS installed_on FROM names;
CREATE TABLE e AS SELECT name AS asset_id, date '2010-01-01' AS occurred_on, name || '?' AS kind FROM names;
CREATE TABLE c AS SELECT name AS asset_class, weibull_model(3, 10) AS model, 9 AS failure_cost FROM names;
CREATE TABLE x AS SELECT name AS action, name AS asset_class, 1 AS cost, 1 AS age_reduction FROM names;
UPDATE page SET html = fleet_report('a', 'e', 'c', 'x', strategy => 'economy');
SELECT doesnt_match(html, '<script', 'no markup gets in') FROM page;
SELECT set_eq($$SELECT c[1:3] FROM page, rows_of(html, 'work')$$, 'SELECT ARRAY[name, name, name] FROM names',
              'a parser reads the names back');
CALL create_fleet_views('''; DROP TABLE x; --"', 'a', 'e', 'c', 'x');
SELECT set_eq($$SELECT asset_id FROM "'; DROP TABLE x; --""".plan WHERE action = asset_class$$, 'TABLE names',
              'and the views hold them as they are');

-- Its size is bounded.
CREATE VIEW many AS
SELECT repeat('<', 900) || i AS asset_id, repeat('&', 900) || i % 300 AS asset_class, date '2000-01-01' + i AS installed_on,
       1e4 AS failure_cost
FROM generate_series(1, 3000) AS i;
CREATE VIEW many_events AS SELECT asset_id, date '2015-01-01' AS occurred_on, 'failure' AS kind FROM many;
CREATE VIEW many_classes AS SELECT DISTINCT asset_class, weibull_model(3, 30) AS model, 9 AS replacement_cost, 1 AS max_test_years FROM many;
CREATE VIEW many_actions AS SELECT repeat('>', 900) AS action, 1 AS cost, 1 AS age_reduction;
UPDATE page SET html = fleet_report('many', 'many_events', 'many_classes', 'many_actions', budget => 2000);
SELECT cmp_ok(octet_length(html), '<', 250000, 'many actions, many classes and long names do not swell it') FROM page;
SELECT is(texts(html, '//section[@id="work"]/p[last()]'),
          ARRAY[format('These are the first %s of 2,000. The rest are in the function fleet_plan.',
                       (SELECT count(*) FROM rows_of(html, 'work')))], 'and the cut-off is stated') FROM page;

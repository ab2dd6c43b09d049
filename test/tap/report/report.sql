SET client_min_messages = warning;
\i test/release/0.1.0/examples/demo/fleet.sql

CREATE TABLE page AS SELECT fleet_report('assets', 'events', 'classes', 'actions', '2026-01-01', 5, 2000) AS html;
SELECT ok(xml_is_well_formed_document(regexp_replace(html, '<meta[^>]*>', '', 'g')), 'every tag is closed') FROM page;
SELECT doesnt_match(html, '<script|https?:|src=|href=|url\(|@import|NaN|Infinity|n/a', 'it stands alone') FROM page;
SELECT is(regexp_count(html, '<svg'), 1 + 2 * 5, 'a forecast, and two charts for each class') FROM page;
SELECT ok(bool_and(strpos(html, asset_id) > 0 AND strpos(html, replace(reason, '''', '&#39;')) > 0),
          'the top of the ranking, with reasons')
FROM page, fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01', 5) WHERE rank <= 15;
SELECT alike(html, format('%%funds %s actions for %s of a budget of 2,000, and saves %s %%', count(*),
                          to_char(sum(action_cost), 'FM9,999'), to_char(-sum(lcc_change), 'FM99,999')), 'the plan''s totals')
FROM page, fleet_plan('assets', 'events', 'classes', 'actions', '2026-01-01', 2000, 5) GROUP BY html;
SELECT ok(bool_and(strpos(html, problem) > 0), 'every kind of issue')
FROM page, fleet_issues('assets', 'events', 'classes', 'actions', '2026-01-01');

-- Users' text stays text, in the page and in the views.
CREATE TABLE names AS SELECT unnest(ARRAY['<script>', '''; DROP TABLE x; --', '主变压器#1', '%s "&amp;']) AS name;
CREATE TABLE a AS SELECT name AS asset_id, name AS asset_class, date '2000-01-01' AS installed_on FROM names;
CREATE TABLE e AS SELECT name AS asset_id, date '2010-01-01' AS occurred_on, name || '?' AS kind FROM names;
CREATE TABLE c AS SELECT name AS asset_class, weibull_model(3, 10) AS model, 9 AS failure_cost FROM names;
CREATE TABLE x AS SELECT name AS action, name AS asset_class, 1 AS cost, 1 AS age_reduction FROM names;
UPDATE page SET html = fleet_report('a', 'e', 'c', 'x', strategy => 'economy');
SELECT doesnt_match(html, '<script', 'no markup gets in') FROM page;
SELECT is(array_agg(cell ORDER BY cell), (SELECT array_agg(name ORDER BY name) FROM names, generate_series(1, 2)),
          'a parser reads the names back from the ranking and the plan')
FROM page, xmltable('//td[@class="id"][. != "Whole fleet"]'
                    PASSING xmlparse(DOCUMENT regexp_replace(html, '<meta[^>]*>', '', 'g')) COLUMNS cell text PATH '.');
CALL create_fleet_views('''; DROP TABLE x; --"', 'a', 'e', 'c', 'x');
SELECT set_eq($$SELECT asset_id FROM "'; DROP TABLE x; --""".plan WHERE action = asset_class$$, 'TABLE names',
              'and the views hold them as they are');

CREATE VIEW many AS
SELECT repeat('<', 900) || i AS asset_id, repeat('&', 900) || i % 300 AS asset_class, date '2000-01-01' + i AS installed_on
FROM generate_series(1, 3000) AS i;
CREATE VIEW many_events AS SELECT asset_id, date '2015-01-01' AS occurred_on, 'failure' AS kind FROM many;
SELECT cmp_ok(length(fleet_report('many', 'many_events')), '<', 250000, 'many classes and long names do not swell it');

-- The report from stored results, held against the functions and against the report from a fit.
SET client_min_messages = warning;
\i test/lib/report_fleet.sql
\i test/lib/report_reader.sql
\set fleet '''assets'', ''events'', ''classes'', ''actions'', ''2026-01-01'''

CALL create_fleet_views('v', 'assets', 'events', 'classes', 'actions', 10, 600, ' Economy', as_of => '2026-01-01');
SELECT is(texts(fleet_report('v'), path), texts(fleet_report(:fleet, 10, 600, 'economy'), path), 'either source gives the same ' || part)
FROM unnest('{header,decision,work,unfunded,ranking,tests,drivers,issues,classes}'::text[]) AS part,
     format('(//header | //section)[name() = "%1$s" or @id = "%1$s"]//*[self::tr or self::figure or self::p[not(code)] or self::b]',
            part) AS path;

CREATE VIEW promised AS
SELECT *, CASE asset_id WHEN 'A001' THEN 'replace' END AS committed_action, date '2027-05-01' AS committed_on FROM assets;
CALL create_fleet_views('w', 'promised', 'events', 'classes', 'actions', years => 3, as_of => '2026-01-01');
CALL configure_fleet_views('w', budgets => '{150}');
CALL refresh_fleet_views('w', '2026-01-01');
SELECT is(array_agg(spend ORDER BY year), '{0, 100, 0}', 'with no money, committed work is still paid for') FROM w.scenarios WHERE budget_multiple = 0;
SELECT is(spend, 100::float8, 'and with too little') FROM w.scenarios WHERE budget_multiple = 0.5 AND year = 2;
SELECT matches(fleet_report('w'), 'Committed work', 'which the page does not call doing nothing');

CALL create_fleet_views('v', 'assets', 'events', 'classes', 'actions', years => 3, as_of => '2026-01-01');
CALL configure_fleet_views('v', carry => '{site,maker}', budgets => '{300,200}', title => 'North & <South>', currency => '€');
SELECT doesnt_match(fleet_report('v'), 'The schedule|By site|<th>Site', 'new budgets and columns wait for a refresh');
CALL refresh_fleet_views('v', '2026-01-01');
CREATE TABLE page AS SELECT fleet_report('v') AS html;
CREATE TABLE work AS SELECT * FROM fleet_schedule(:fleet, '{300,200}', 3);

SELECT is(texts(html, '//section/@id'),
          '{decision,budgets,work,unfunded,ranking,groups,tests,drivers,validation,issues,classes,methods}', 'the sections, in order')
FROM page;
SELECT doesnt_match(html, '<script|https?:|src=|href="[^#]|url\(|@import|NaN|Infinity|n/a|\(null\)', 'it stands alone') FROM page;
SELECT ok(texts(html, '//h1') = '{North & <South>}' AND html LIKE '%Money is in €.%', 'the title and the currency') FROM page;
SELECT results_eq($$SELECT c[1], split_part(c[4], ' ', 1), c[3], c[6]::float8, c[4] ~ ' (late|second best)$' FROM page, rows_of(html, 'work') ORDER BY place$$,
                  $$SELECT asset_id, action, site, action_cost, year > best_year IS TRUE OR reason LIKE '%next best%'
                    FROM work JOIN assets USING (asset_id)
                    ORDER BY year, cost_of_delay DESC, action_cost DESC, asset_id$$, 'every action, by year, with the late ones marked');
SELECT is(count(*) FILTER (WHERE shows(c[3], ('{300,200,200}'::float8[])[place]) AND shows(c[4], o.spend)
                                 AND shows(c[6], o.expected_failures) AND shows(c[7], o.failure_cost)
                                 AND shows(c[8], idle.failure_cost) AND shows(c[9], o.backlog)
                                 AND c[2] = 2025 + place || '-01-01'), 3::bigint, 'each year, with the work and without it')
FROM page, rows_of(html, 'decision')
JOIN fleet_outlook(:fleet, '{300,200}', 3) AS o ON o.year = place AND o.asset_class IS NULL
JOIN fleet_outlook(:fleet, '{0}', 3) AS idle ON idle.year = place AND idle.asset_class IS NULL;
SELECT is(count(*) FILTER (WHERE shows(c[2], spend) AND shows(c[5], risk)), 6::bigint, 'other budgets')
FROM page, rows_of(html, 'budgets'),
     LATERAL (SELECT ('{0,0.5,1,1.5,2,1e9}'::float8[])[place] AS times) AS b,
     LATERAL (SELECT sum(spend) AS spend, sum(failure_cost) AS risk FROM fleet_outlook(:fleet, ARRAY[300 * times, 200 * times], 3)
              WHERE asset_class IS NULL) AS o;

SELECT ok(bool_and((c[4] LIKE '% second best') = (work.action <> best.action)) AND bool_or(work.action <> best.action),
          'an action that stands in for the one that is due is marked')
FROM page, rows_of(html, 'work') JOIN work ON asset_id = c[1] JOIN fleet_whole_life(:fleet) AS best USING (asset_id)
WHERE asset_id IN (SELECT asset_id FROM work GROUP BY 1 HAVING count(*) = 1);
CREATE TABLE due AS SELECT * FROM fleet_whole_life(:fleet) WHERE best_year <= 3 AND asset_id NOT IN (SELECT asset_id FROM work);
SELECT set_eq($$SELECT c[1] AS id, c[4] FROM page, rows_of(html, 'unfunded')$$, $$SELECT asset_id, action || ' not funded' FROM due$$,
              'work that is due but not funded');
SELECT results_eq($$SELECT c[1], c[7] FROM page, rows_of(html, 'ranking') ORDER BY place$$,
                  $$SELECT asset_id, coalesce((SELECT action || ', year ' || year FROM work WHERE asset_id = r.asset_id ORDER BY year LIMIT 1),
                                              (SELECT action || ' not funded' FROM due WHERE asset_id = r.asset_id), 'none planned')
                    FROM v.ranking AS r WHERE rank <= 15 ORDER BY rank$$, 'the ranking tells the schedule''s story');
SELECT is(count(*) FILTER (WHERE shows(c[2], assets) AND shows(c[3], risk) AND shows(c[5], spend)), 7 + 3::bigint, 'risk by site and by maker')
FROM page, rows_of(html, 'groups')
JOIN (SELECT coalesce(site, maker) AS name, count(*) AS assets, sum(risk_cost) AS risk, coalesce(sum(cost), 0) AS spend
      FROM fleet_ranking(:fleet) JOIN assets USING (asset_id)
      LEFT JOIN (SELECT asset_id, sum(action_cost) AS cost FROM work GROUP BY 1) AS w USING (asset_id)
      GROUP BY GROUPING SETS (site, maker)) AS g ON name = c[1];
SELECT is(count(*) FILTER (WHERE c[2] = round(100 * share) || '%'), 5::bigint, 'how each way of ranking did')
FROM page, rows_of(html, 'validation')
JOIN (SELECT method, avg(caught_share) AS share FROM fleet_validate(:fleet) GROUP BY 1) AS m ON method = c[1];

BEGIN;
UPDATE v.stored_validation SET caught_share = CASE method WHEN 'oldest first' THEN 0.5 ELSE 0.2 END, actual_failures = 999;
SELECT alike(fleet_report('v'), '%a plain rule ranked this fleet better%too low%', 'a poor record is said plainly') AS verdict \gset
ROLLBACK;
SELECT :'verdict';

CALL create_fleet_views('other', 'assets', 'events', NULL, 'actions', 10, strategy => 'whole_life', as_of => '2026-01-01');
SELECT alike(fleet_report('other'), '%each failure counts as 1%risk is discounted at 5%', 'discounting is not taken for a cost');
CALL configure_fleet_views('other', classes => 'classes', budgets => '{Infinity}', years => 2);
CALL refresh_fleet_views('other', '2026-01-01');
UPDATE other.stored_schedule SET committed = asset_id = (SELECT min(asset_id) FROM other.schedule);
SELECT set_eq($$SELECT c[1] FROM rows_of(fleet_report('other'), 'work') WHERE c[3] LIKE '% committed'$$,
              'SELECT min(asset_id) FROM other.schedule', 'committed work is marked');
SELECT is(array_agg(c[1] ORDER BY place), '{Do nothing,This budget}', 'multiples of no limit are left out')
FROM rows_of(fleet_report('other'), 'budgets');

-- It needs only the views.
DROP TABLE events CASCADE;
CREATE ROLE report_reader;
GRANT USAGE ON SCHEMA v TO report_reader;
SET ROLE report_reader;
SELECT throws_ok($$SELECT fleet_report('v')$$, '42501', NULL, 'it runs with the caller''s rights');
RESET ROLE;
SELECT format('GRANT SELECT ON v.%I TO report_reader', viewname) FROM pg_views WHERE schemaname = 'v' \gexec
GRANT SELECT ON page TO report_reader;
SET ROLE report_reader;
SET DateStyle = German;
SET extra_float_digits = -10;
SELECT ok(fleet_report('v') = html, 'a reader of the views gets the same page, with no fit, whatever the session''s formats') FROM page;
RESET ROLE;
RESET extra_float_digits;
DROP OWNED BY report_reader;
DROP ROLE report_reader;

DROP VIEW v.schedule, v.settings;
CREATE TABLE v.schedule (mine int);
CREATE TABLE v.settings (mine int);
SELECT ok(fleet_report('v') = html, 'a user''s table with a view''s name is not read') FROM page;
UPDATE v.fleet_settings SET format_version = 3;
SELECT rejects($$SELECT fleet_report('v')$$, 'later version', '0A000');
DROP TABLE v.fleet_configuration CASCADE;
SELECT rejects($$SELECT fleet_report('v')$$, 'earlier version', '55000');
SELECT rejects($$SELECT fleet_report('assets')$$, 'schema_name must hold fleet views');

-- Users' text stays text, and cannot swell the page.
CREATE TABLE a AS
SELECT repeat('<', 90) || i AS asset_id, repeat('&', 90) || i % 25 AS asset_class, date '1990-01-01' + i AS installed_on,
       '<script>' || repeat('"', 90) || i % 40 AS "$'</style>{plan}%s", i AS serial, 1e4 AS failure_cost
FROM generate_series(1, 400) AS i;
CREATE TABLE e AS SELECT asset_id, date '2015-01-01' AS occurred_on, 'failure' AS kind FROM a;
CREATE TABLE c AS SELECT DISTINCT asset_class, weibull_model(3, 30) AS model, 9 AS replacement_cost, 1 AS max_test_years FROM a;
CREATE TABLE x AS SELECT repeat('>', 90) AS action, 1 AS cost, 1 AS age_reduction;
CALL create_fleet_views('<i>{"', 'a', 'e', 'c', 'x', years => 2, as_of => '2026-01-01');
CALL configure_fleet_views('<i>{"', carry => ARRAY['$''</style>{plan}%s', 'serial'], budgets => '{150}', title => '</title><script>',
                           currency => repeat('<', 40));
CALL refresh_fleet_views('<i>{"', '2026-01-01');
UPDATE page SET html = fleet_report('<i>{"');
SELECT is(texts(html, '//script | //i | //section[@id="groups"]//h3'), ARRAY['By $''</style>{plan}%s'],
          'no markup gets in, and a column with a value for each asset makes no groups') FROM page;
SELECT cmp_ok(octet_length(html), '<', 250000, 'long names do not swell it') FROM page;
SELECT alike(texts(html, '//section[@id="work"]/p[last()]')::text, '%first % of 300. The rest are in the view %.schedule.%',
             'and the cut-off is stated') FROM page;

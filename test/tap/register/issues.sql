SET client_min_messages = warning;

-- Each dirty row carries the problem that it should be listed under.
CREATE TABLE a (asset_id text, asset_class text, installed_on date, retired_on date, records_from date,
                exposure numeric, problem text);
INSERT INTO a VALUES
    ('good',  'k', '2000-01-01', NULL,         '2005-01-01', 1,     NULL),
    ('gone',  'k', '2000-01-01', '2010-01-01', NULL,         1,     NULL),
    ('open',  'k', '2000-01-01', 'infinity',   '-infinity',  NULL,  NULL),
    ('later', 'k', '2030-01-01', NULL,         NULL,         -1,    NULL),
    ('fuse',  'f', '2000-01-01', NULL,         NULL,         1,     NULL),
    ('good',  'k', '2003-01-01', NULL,         NULL,         1,     'duplicate id'),
    (NULL,    'k', '2000-01-01', NULL,         NULL,         1,     'no id'),
    ('a1',    'k', NULL,         NULL,         NULL,         1,     'no installation date'),
    ('a2',    'k', 'infinity',   NULL,         NULL,         1,     'infinite installation date'),
    ('a3',    'k', '-infinity',  NULL,         NULL,         1,     'infinite installation date'),
    ('a4',    NULL, '2000-01-01', NULL,        NULL,         1,     'no class'),
    ('a5',    '  ', '2000-01-01', NULL,        NULL,         1,     'no class'),
    ('a6',    'k', '2000-01-01', '1999-01-01', NULL,         1,     'retired before installation'),
    ('a7',    'k', '2000-01-01', NULL,         NULL,         -1,    'invalid number'),
    ('a8',    'k', '2000-01-01', NULL,         NULL,         'NaN', 'invalid number'),
    ('a9',    'k', '2000-01-01', NULL,         NULL,         1e400, 'invalid number');
CREATE TABLE e (asset_id text, occurred_on timestamptz, kind text, problem text);
INSERT INTO e VALUES
    ('good',  '2010-01-01 08:00', 'failure', NULL),
    ('good',  '2010-01-01 09:00', 'failure', NULL),
    ('good',  '2002-01-01', 'paint',   NULL),
    ('gone',  '2010-01-01', 'failure', NULL),
    ('ghost', '2021-01-01', 'failure', NULL),
    ('good',  '2010-01-01 08:00', 'Failure', 'repeated event'),
    ('good',  '2004-01-01', 'failure', 'failure before records began'),
    ('good',  '1999-01-01', 'paint',   'event before installation'),
    ('later', '2015-01-01', 'failure', 'event before installation'),
    ('gone',  '2010-01-02', 'failure', 'event after retirement'),
    ('ghost', '2010-01-01', 'failure', 'unknown asset'),
    (NULL,    '2010-01-01', 'failure', 'unknown asset'),
    ('a1',    '2010-01-01', 'failure', 'event of an unusable asset'),
    ('good',  NULL,         'failure', 'no date'),
    ('good',  'infinity',   'failure', 'no date'),
    ('good',  '2011-01-01', 'polish',  'unknown kind'),
    ('good',  '2011-01-01', repeat('x', 5000), 'unknown kind'),
    ('good',  '2011-01-01', NULL,      'unknown kind'),
    ('good',  '2011-01-01', 'swap',    'unknown kind'),
    ('open',  '2000-01-01', 'failure', 'failure on the day of installation'),
    ('fuse',  '2016-01-01', 'failure', 'failure without retirement');
CREATE TABLE c (asset_class text, model text, repairable bool, failure_cost float8, problem text);
INSERT INTO c VALUES
    ('k', 'weibull(2, 10)', NULL, 5, NULL), ('K', NULL, NULL, 6, 'duplicate class'),
    ('f', 'weibull(2, 10)', false, NULL, 'no failure cost'), (NULL, NULL, NULL, 1, 'no class'),
    ('y', 'weibull(2)', NULL, 1, 'invalid model'), ('z', '', NULL, -1, 'invalid number');
CREATE TABLE x (action text, asset_class text, cost float8, age_reduction float8, memory text, problem text);
INSERT INTO x VALUES
    ('paint', NULL, 1, 0, NULL, NULL), ('Paint', NULL, 2, 1, NULL, 'duplicate action'),
    ('paint', 'f', 3, 0.5, NULL, NULL), ('swap', 'f', NULL, 1, NULL, 'no cost'),
    ('', NULL, 1, 1, NULL, 'no action name'), ('failure', NULL, 1, 1, NULL, 'action named failure'),
    ('oil', 'k', 1, 0.1, 'some', 'unknown memory'), ('wash', 'k', 1, NULL, NULL, 'no age reduction');

SELECT bag_eq($$SELECT relation, asset_id, problem FROM fleet_issues('a', 'e', 'c', 'x', '2020-01-01')$$,
              $$SELECT * FROM (SELECT 'assets', asset_id, problem FROM a UNION ALL SELECT 'events', asset_id, problem FROM e
                               UNION ALL SELECT 'classes', NULL, problem FROM c
                               UNION ALL SELECT 'actions', NULL, problem FROM x) AS dirty
                WHERE problem IS NOT NULL$$, 'every dirty row is listed once, and no clean one');
SELECT results_eq($$SELECT asset_id, age, equivalent_age, past_failures::int, risk_cost::real
                    FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01') ORDER BY asset_id$$,
                  $$VALUES ('a7', 20::float8, 20::float8, 0, 2.05::real), ('a8', 20, 20, 0, 2.05), ('a9', 20, 20, 0, 2.05),
                           ('fuse', 20, 4, 1, (1 - exp(-0.09))::real), ('good', 20, 20, 2, 2.05), ('open', 20, 20, 1, 2.05)$$,
                  'and is treated as the list says');
SELECT is(array_agg(action_cost ORDER BY asset_class), '{3, 1}', 'a class''s own action overrides the general one')
FROM fleet_actions('a', 'e', 'c', 'x', '2020-01-01') WHERE action = 'paint';

CREATE TABLE summary AS SELECT * FROM fleet_issue_summary('a', 'e', 'c', 'x', '2020-01-01') WITH ORDINALITY;
SELECT bag_eq('SELECT relation, problem, count FROM summary',
              $$SELECT relation, problem, count(*) FROM fleet_issues('a', 'e', 'c', 'x', '2020-01-01') GROUP BY 1, 2$$,
              'the summary has a row for each kind');
SELECT results_eq('SELECT severity, problem, count FROM summary ORDER BY ordinality LIMIT 3',
                  $$VALUES ('serious', 'unknown kind', 4::bigint), ('serious', 'invalid number', 3),
                           ('warning', 'infinite installation date', 2)$$,
                  'the worst comes first, and a warning about a tenth of the rows is serious');
SELECT is(example, 'a7: exposure is -1, but must be between 1e-50 and 1e50', 'with an example')
FROM summary WHERE relation = 'assets' AND problem = 'invalid number';

CREATE VIEW a_reversed AS SELECT * FROM a ORDER BY ctid DESC;
CREATE VIEW e_reversed AS SELECT * FROM e ORDER BY ctid DESC;
CREATE VIEW c_reversed AS SELECT * FROM c ORDER BY ctid DESC;
CREATE VIEW x_reversed AS SELECT * FROM x ORDER BY ctid DESC;
SELECT results_eq($$SELECT * FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01')$$,
                  $$SELECT * FROM fleet_ranking('a_reversed', 'e_reversed', 'c_reversed', 'x_reversed', '2020-01-01')$$,
                  'the order of rows does not matter');
SELECT results_eq($$SELECT * FROM fleet_issue_summary('a', 'e', 'c', 'x', '2020-01-01')$$,
                  $$SELECT * FROM fleet_issue_summary('a_reversed', 'e_reversed', 'c_reversed', 'x_reversed', '2020-01-01')$$,
                  'nor to the summary');

-- Slips that would otherwise change the results without a word
CREATE VIEW slipped AS
SELECT *, 1 AS record_from, 1 AS retired_at, 1 AS records
FROM (VALUES ('T1', 'Transformer', current_date - 1), ('T2', 'Transformer', current_date + 20 * 365),
             ('T3', 'Transformer', current_date + 365)) AS v (asset_id, asset_class, installed_on);
CREATE VIEW slipped_events AS SELECT 'T1 ' AS asset_id, current_date AS occurred_on, 'failure' AS kind;
CREATE VIEW slipped_classes AS SELECT unnest('{transformers, breaker}'::text[]) AS asset_class;
CREATE VIEW slipped_actions AS SELECT 'oil' AS action, 1 AS cost, unnest('{transfromer, relay}'::text[]) AS asset_class;
SELECT bag_eq($$SELECT relation, problem, substring(detail FROM 'record_from|retired_at|transf\w+|spaces|two digits')
                FROM fleet_issues('slipped', 'slipped_events', 'slipped_classes', 'slipped_actions')$$,
              $$VALUES ('assets', 'misspelt column', 'record_from'), ('assets', 'misspelt column', 'retired_at'),
                       ('assets', 'installed far in the future', 'two digits'), ('events', 'ids spelled differently', 'spaces'),
                       ('classes', 'misspelt class', 'transformers'), ('actions', 'misspelt class', 'transfromer')$$,
              'near misses are pointed out, and plain extras are not');

-- Too little to go by
CREATE TABLE no_assets (LIKE a);
CREATE TABLE no_events (LIKE e);
SELECT is_empty(format($$SELECT * FROM %s('no_assets', 'no_events', 'c', 'x')$$, name), name || ' of an empty fleet')
FROM unnest('{fleet_ranking,fleet_models,fleet_options,fleet_plan,fleet_forecast,fleet_curves}'::text[]) AS name;
SELECT alike(fleet_report('no_assets', 'no_events'), '%No assets are in service%', 'its report says so');
SELECT results_eq($$SELECT DISTINCT status, model, shape FROM fleet_models('a', 'no_events')$$,
                  $$VALUES ('no_failures', NULL::life_model, NULL::float8)$$, 'no failures give no model');
SELECT is(array_agg(asset_id ORDER BY rank) FILTER (WHERE hazard IS NULL AND reason LIKE '%no failures%'),
          '{a7,a8,a9,fuse,good,open,later}', 'and a ranking by age that says why')
FROM fleet_ranking('a', 'no_events', as_of => '2031-01-01');
CREATE VIEW assessed AS SELECT *, CASE asset_id WHEN 'open' THEN 0.25 END AS current_failure_rate FROM a;
SELECT is((asset_id, expected_failures)::text, '(open,0.5)', 'an assessed rate needs no model')
FROM fleet_ranking('assessed', 'no_events', horizon => 2) WHERE rank = 1;
SELECT alike(fleet_report('a', 'no_events'), '%there is no forecast%', 'as does the report');
SELECT rejects($$SELECT fleet_ranking('a', 'e', 'c', 'x', strategy => 'reliability')$$, 'needs load_mw and outage_hours');
SELECT rejects($$SELECT fleet_ranking('a', 'e', 'c', strategy => 'economy')$$, 'economy.* needs actions');
SELECT rejects($$SELECT fleet_plan('a', 'e', 'c', 'x', objective => 'eens')$$, 'needs load_mw and outage_hours');
SELECT rejects($$SELECT fleet_plan('a', 'e', 'c')$$, 'needs actions');

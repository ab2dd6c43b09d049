-- The optional columns that older tables may already use for something else.
SET client_min_messages = warning;
CREATE TABLE a (asset_id text, records_until date, committed_action text, channels numeric, committed_on date,
                asset_class text DEFAULT 'k', installed_on date DEFAULT '2000-01-01');
INSERT INTO a VALUES ('1', '2015-01-01', 'Paint', 2), ('2', NULL, 'replace', 1.5), ('3', '1900-01-01', 'gild', NULL);
CREATE TABLE e (asset_id text, occurred_on date, kind text, occurrences numeric, reading float8);
INSERT INTO e VALUES ('1', '2015-01-01', 'failure', 2, NULL), ('1', '2015-01-02', 'failure', 1, NULL), ('1', '2016-01-01', 'paint', NULL, NULL),
                     ('2', '2010-01-01', 'failure', 0.5, NULL), ('2', '2011-01-01', 'Test', NULL, NULL), ('2', '2012-01-01', 'test_failed', NULL, NULL),
                     ('3', '2010-01-01', 'gas', NULL, 4), ('3', '2011-01-01', 'gas', NULL, NULL), ('3', '2012-01-01', 'noise', NULL, 70),
                     ('3', '2019-06-01', 'failure', NULL, NULL);
CREATE TABLE c AS SELECT 'k' AS asset_class, 'weibull(2, 10)' AS model, 9 AS replacement_cost, 'Gas, colour' AS risk_factors,
                         -1 AS lead_time_days, 'often' AS repeat_days, 1 AS rank_undated, 2 AS common_cause_share;
CREATE TABLE x AS SELECT 'paint' AS action, 1 AS cost, 0 AS age_reduction, 'yes' AS offered, -1 AS crew_days
                  UNION ALL SELECT 'wash', NULL, 0, 'no', 1;

SELECT bag_eq($$SELECT relation, asset_id, problem, substring(detail FROM 'channels|occurrences|records_until|gild|colour|lead_time_days|repeat_days|rank_undated|common_cause_share|crew_days')
                FROM fleet_issues('a', 'e', 'c', 'x', '2020-01-01') WHERE problem <> 'constant risk factor'$$, $$VALUES
    ('assets', '2', 'invalid number', 'channels'), ('assets', '3', 'unknown committed action', 'gild'),
    ('assets', '3', 'stand-in date', 'records_until'), ('events', '1', 'failure after records ended', NULL),
    ('events', '2', 'invalid number', 'occurrences'), ('events', '3', 'no reading', NULL),
    ('classes', NULL, 'unknown risk factor', 'colour'), ('classes', NULL, 'invalid number', 'lead_time_days'),
    ('classes', NULL, 'invalid number', 'common_cause_share'), ('classes', NULL, 'column of the wrong type', 'repeat_days'),
    ('classes', NULL, 'column of the wrong type', 'rank_undated'), ('actions', NULL, 'invalid number', 'crew_days')$$,
    'each wrong value is listed, and no sound one');
SELECT is(array_agg(past_failures ORDER BY asset_id), '{2, 1, 1}', 'and the rest is used') FROM fleet_ranking('a', 'e', 'c', 'x', '2020-01-01');

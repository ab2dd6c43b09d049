-- What real registers do to ids, names and dates.
SET client_min_messages = warning;
CREATE TABLE a (asset_id text, installed_on date DEFAULT '2000-01-01', retired_on date, asset_class text DEFAULT 'k');
CREATE TABLE e (asset_id text, occurred_on timestamptz DEFAULT '2010-01-01', kind text DEFAULT 'failure', occurrences int);
CREATE TABLE c AS SELECT 'k' AS asset_class, 'weibull(2, 10)' AS model, true AS repairable, NULL::int AS repeat_days, false AS rank_undated;
CREATE VIEW ranked AS SELECT * FROM fleet_ranking('a', 'e', 'c', as_of => '2020-01-01');
CREATE VIEW found AS SELECT * FROM fleet_issues('a', 'e', 'c', as_of => '2020-01-01');
CREATE FUNCTION failures() RETURNS text LANGUAGE sql
RETURN (SELECT string_agg(asset_id || '=' || past_failures, ' ' ORDER BY asset_id COLLATE "C") FROM ranked);
CREATE FUNCTION problems() RETURNS text LANGUAGE sql
RETURN (SELECT string_agg(concat_ws(': ', asset_id, problem), '; ' ORDER BY asset_id COLLATE "C", problem) FROM found);

-- Ids
INSERT INTO a VALUES ('Süd-1'), ('000042'), ('7'), ('ab'), ('AB'), ('a very long functional location/1');
INSERT INTO e (asset_id, occurred_on) SELECT id, date '2005-01-01' + 400 * n::int
FROM unnest(ARRAY[E'SÜD-1\u00a0', E'su\u0308d-1', '42', '7.0', '07', '7.000', 'ab', 'Ab', 'A VERY long functional location/1'])
     WITH ORDINALITY AS ids (id, n);
SELECT is(failures(), '000042=1 7=2 AB=0 Süd-1=2 a very long functional location/1=1 ab=1', 'ids match whatever their case, spaces or zeros');
SELECT is(problems(), '7.000: unknown asset; Ab: unknown asset; ids spelled differently', 'unless that is ambiguous, and it is said once');
SELECT alike(detail, '%several ids differ%', 'with the cause') FROM found WHERE asset_id = 'Ab';
UPDATE e SET asset_id = 'EQ/' || length(asset_id) || 'x';
SELECT matches(problems(), 'no event matches an asset$', 'another numbering is pointed out');

SET extra_float_digits = 0;
CREATE VIEW reals AS SELECT id::real AS asset_id, 'k' AS asset_class, date '2000-01-01' AS installed_on FROM unnest('{1000001, 1000002, 0.1}'::text[]) AS id;
SELECT is(array_agg(asset_id ORDER BY rank), '{0.1, 1000001, 1000002}', 'real ids stay apart') FROM fleet_ranking('reals', 'e', 'c');
RESET extra_float_digits;

-- A tag that is used again
TRUNCATE a, e;
INSERT INTO a VALUES ('T', '2015-01-01', NULL), ('T', '1980-01-01', '2005-01-01'), ('T', '2005-01-01', '2014-12-01'), ('U', '2000-01-01', NULL);
INSERT INTO e VALUES ('T', '1990-01-01'), ('T', '2005-01-01'), ('T', '2010-01-01'), ('T', '2018-01-01'), ('U', '2010-01-01');
SELECT is(concat_ws(' | ', failures(), problems()), 'T=1 U=1', 'the live asset is ranked on its own record');
SELECT is(array_agg((round(age), past_failures)::text ORDER BY day), '{"(24,1)", "(9,1)", "(4,1)"}', 'and each earlier life in its day')
FROM unnest('{2004-01-01, 2014-01-01, 2019-01-01}'::date[]) AS day, fleet_ranking('a', 'e', 'c', as_of => day) WHERE asset_id = 'T';
UPDATE a SET retired_on = '2015-01-10' WHERE installed_on = '2005-01-01';
SELECT is(concat_ws(' | ', failures(), problems()), 'T=1 U=1 | T: lives overlap', 'a short overlap is a handover');
UPDATE a SET retired_on = '2016-01-01' WHERE installed_on = '2005-01-01';
SELECT is(problems(), 'T: duplicate id; T: event after retirement', 'a long one is not');

-- Stand-ins
TRUNCATE a, e;
INSERT INTO a SELECT 'n' || i, date '1960-01-05' + 200 * i FROM generate_series(1, 60) AS i;
INSERT INTO a VALUES ('x1', '1900-01-01'), ('x2', '1899-12-30'), ('x3', '0001-01-01'), ('x4', '9999-12-31'), ('x5', '1753-01-01'), ('real', '1970-01-01');
SELECT is(array_agg(asset_id ORDER BY asset_id), '{x1, x2, x3, x4, x5}', 'stand-ins are no ages') FROM found WHERE problem = 'stand-in installation date';
DELETE FROM a WHERE asset_id > 'x1';
INSERT INTO a VALUES ('old', '1896-05-01', NULL, 'other');
SELECT is(problems(), 'x1: stand-in installation date', 'another class''s age vouches for nothing');
UPDATE a SET asset_class = 'k';
SELECT is(problems(), NULL, 'a pipe from 1900 stays among others of its age');
INSERT INTO a SELECT 'h' || i, '1970-01-01' FROM generate_series(1, 5) AS i;
SELECT is(count(*), 6::bigint, 'a heap on 1970-01-01 does not') FROM found WHERE detail LIKE '%1970-01-01%rank_undated%';
UPDATE a SET installed_on = date_trunc('year', installed_on);
SELECT is(problems(), NULL, 'unless every year has its heap');
UPDATE a SET installed_on = '1900-01-01';
SELECT is(problems(), 'doubtful installation date; most of the list is tied', 'a whole fleet on such a day is kept, and doubted');

TRUNCATE a;
INSERT INTO a VALUES ('1', '2000-01-01', '1900-01-01'), ('2', '2000-01-01', '0001-01-01'), ('3', '2000-01-01', '9999-12-31'),
                     ('4', '2000-01-01', '1970-01-01'), ('5', '1950-01-01', '1970-01-01');
SELECT is(concat_ws(' | ', failures(), problems()), '1=0 2=0 3=0 4=0 | stand-in date', 'as retired_on they mean in service');
UPDATE a SET retired_on = '1970-01-01';
SELECT is(failures(), '1=0 2=0 3=0 4=0 5=0', 'even where one could be real, if it is impossible for several');
INSERT INTO e VALUES ('1', '9999-12-31', 'failure'), ('2', current_date + 400, 'failure'), ('3', current_date + 400, 'overhaul');
SELECT bag_eq($$SELECT asset_id, problem FROM fleet_issues('a', 'e', 'c') WHERE relation = 'events'$$,
              $$VALUES ('1', 'no date'), ('2', 'failure in the future')$$, 'no failure lies ahead, though planned work may');

-- rank_undated
TRUNCATE a, e;
UPDATE c SET rank_undated = true;
INSERT INTO a VALUES ('1', '1990-01-01', NULL), ('2', '2000-01-01', NULL), ('3', '2016-01-01', NULL), ('4', '1950-01-01', '1960-01-01'),
                     ('null', NULL, NULL), ('zero', '1900-01-01', NULL), ('early', NULL, NULL), ('gone', NULL, '2010-01-01');
INSERT INTO e VALUES ('null', '2010-01-01'), ('early', '1996-01-02');
SELECT results_eq($$SELECT asset_id, age, past_failures::int FROM ranked WHERE asset_id > 'a' ORDER BY 1$$,
                  $$VALUES ('early', 24::float8, 1), ('null', 20, 1), ('zero', 20, 0)$$, 'an undated asset has the median age, or that of its first event');
SELECT is(problems(), 'early: undated asset; gone: no installation date; null: undated asset; zero: undated asset', 'and that is said');

-- Repeats
TRUNCATE a, e;
INSERT INTO a VALUES ('1'), ('2');
SET timezone = 'Europe/London';
INSERT INTO e VALUES ('1', '2019-10-27 01:30+01'), ('1', '2019-10-27 01:30+00'), ('1', '2019-10-27 01:30:00.0008+00'),
                     ('1', '2019-10-29 12:00'), ('1', '2019-10-31 12:00'), ('1', '2019-11-03 12:00');
INSERT INTO e VALUES ('2', '2019-01-01', 'failure', 3), ('2', '2019-02-01', 'failure', 0);
SELECT is(failures(), '1=6 2=3', 'times stay apart to the microsecond and across a change of clocks; occurrences count');
UPDATE c SET repeat_days = 0;
SELECT is(failures(), '1=4 2=3', 'repeat_days 0 joins one day''s failures');
UPDATE c SET repeat_days = 2;
SELECT is(concat_ws(' | ', failures(), problems()), '1=2 2=3 | follow-up failures', 'each gap is measured from the failure before');
RESET timezone;

-- One line for many rows
TRUNCATE e;
UPDATE c SET repairable = false, repeat_days = NULL;
INSERT INTO e SELECT 1 + i % 2, date '2001-01-01' + 60 * i, (ARRAY['failure', 'Inspect', 'inspect '])[1 + i % 3] FROM generate_series(1, 114) AS i;
SELECT is(problems(), 'failure without retirement; unknown kind', 'routine orders and renewals in place make one issue each');
SELECT results_eq($$SELECT problem, count FROM fleet_issue_summary('a', 'e', 'c', as_of => '2020-01-01')$$,
                  $$VALUES ('unknown kind', 76::bigint), ('failure without retirement', 38)$$, 'with their counts');

-- Names
TRUNCATE a, e;
INSERT INTO a (asset_id, asset_class) SELECT n, name
FROM unnest(ARRAY['Öl', 'öl', E'O\u0308L\u00a0', '电压互感器', 'HV cable system', 'system 10']) WITH ORDINALITY AS v (name, n);
INSERT INTO a (asset_id, asset_class) SELECT 't' || n, CASE n WHEN 1 THEN 'Transfromer' WHEN 2 THEN 'Ｔransformer.' ELSE 'Transformer' END FROM generate_series(1, 5) AS n;
INSERT INTO c (asset_class) VALUES ('电流互感器'), ('LV cable system'), ('system 11');
SELECT is(count(DISTINCT asset_class), 6::bigint, 'case, accents, width and a final period make no new class') FROM ranked;
SELECT is(problems(), 't1: misspelt class', 'a slip is pointed out, and another digit, code or Chinese character is none');

CREATE VIEW spaced AS SELECT 1 AS "Asset ID", 'k' AS "asset-class", date '2000-01-01' AS "Installed on", 1 AS fault_date;
SELECT is_empty($$SELECT * FROM fleet_issues('spaced', 'e')$$, 'a column''s name may have spaces or hyphens');

CREATE TABLE fits AS
SELECT 'k' AS asset_class, weibull_fit(age) AS model FROM unnest('{3, 5, 9}'::float8[]) AS age
UNION ALL SELECT 'none', weibull_fit(1, false);
SELECT is((SELECT model FROM fleet_models('spaced', 'e', 'fits')), (SELECT (model).model FROM fits WHERE asset_class = 'k'), 'a life_fit serves as a model');
SELECT is(array_agg(problem), '{invalid model}', 'unless it failed') FROM fleet_issues('spaced', 'e', 'fits');

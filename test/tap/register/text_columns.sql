-- Dates, numbers and yes or no that arrive as text give what the typed columns give.
SET client_min_messages = warning;
\i test/release/0.1.0/examples/demo/fleet.sql
ALTER TABLE classes ADD risk_factors text DEFAULT 'load_mw';
CREATE TABLE clean AS SELECT * FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2026-01-01');

-- Spells every date and number of the four tables in one way.
CREATE FUNCTION respell(dates text, marks text, currency text, yes text, no text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY '{assets, events, classes, actions}'::text[] LOOP
        EXECUTE (SELECT format('CREATE OR REPLACE VIEW text_%s AS SELECT %s FROM %1$s', name, string_agg(format(CASE atttypid::regtype::text
            WHEN 'date' THEN CASE dates WHEN 'serial' THEN '(%1$s - date ''1899-12-30'')::text' ELSE 'to_char(%1$s, %2$L)' END
            WHEN 'numeric' THEN '%4$L || translate(to_char(%1$s, ''FM9,999,990.00''), '',.'', %3$L)'
            WHEN 'boolean' THEN 'CASE WHEN %1$s THEN %5$L ELSE %6$L END'
            ELSE '%1$s' END || ' AS %1$s', attname, dates, marks, currency, yes, no), ', ' ORDER BY attnum))
        FROM pg_attribute WHERE attrelid = name::regclass AND attnum > 0);
    END LOOP;
END $$;

CREATE FUNCTION ranks_alike(dates text, marks text, currency text, yes text, no text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    PERFORM respell(dates, marks, currency, yes, no);
    RETURN results_eq($q$SELECT * FROM fleet_ranking('text_assets', 'text_events', 'text_classes', 'text_actions', '2026-01-01')$q$,
                      'SELECT * FROM clean ORDER BY rank', concat_ws(' ', dates, marks, currency, yes));
END $$;
SET datestyle = 'SQL, MDY';
SELECT ranks_alike(dates, marks, currency, yes, no) FROM (VALUES
    ('DD/MM/YYYY', '.,', '€', 'Ja', 'Nein'), ('DD.MM.YY', ' ,', '', 'X', ''), ('serial', ',.', '$', 'TRUE', 'FALSE'),
    ('YYYY"年"FMMM"月"FMDD"日"', ',.', '¥', '是', '否')) AS v (dates, marks, currency, yes, no);
SET datestyle = 'SQL, DMY';
SELECT ranks_alike('FMMM/FMDD/YYYY HH12:MI AM', ',.', '', 'Y', 'N');
RESET datestyle;

CREATE TABLE a (asset_id text, asset_class text DEFAULT 'k', installed_on text, retired_on text, failure_cost text, records_until text);
CREATE TABLE e (asset_id text, occurred_on text, kind text DEFAULT 'failure');
CREATE TABLE c AS SELECT 'k' AS asset_class, 'exponential(1)' AS model, NULL AS repairable;
CREATE VIEW ranked AS SELECT * FROM fleet_ranking('a', 'e', 'c', as_of => '2020-01-01') ORDER BY asset_id;
CREATE VIEW found AS SELECT * FROM fleet_issues('a', 'e', 'c', as_of => '2020-01-01');

INSERT INTO a (asset_id, installed_on, failure_cost) VALUES ('1', '03/04/2000', '5'), ('2', '05/04/2000', '5');
SELECT rejects('TABLE ranked', 'assets.installed_on can be read two ways: "03/04/2000".*day first.*read_date\(installed_on, day_first');
UPDATE a SET retired_on = '12/31/2030' WHERE asset_id = '2';
SELECT is(age, (date '2020-01-01' - '2000-03-04') / 365.25::float8, 'another column of the relation may settle the order')
FROM ranked WHERE asset_id = '1';
INSERT INTO a (asset_id, installed_on) VALUES ('3', '13/04/2000'), ('4', '04/14/2000');
SELECT rejects('TABLE ranked', 'mixes both: "13/04/2000" has the day first, and "04/14/2000" has the month first');

DELETE FROM a WHERE asset_id > '2';
UPDATE a SET failure_cost = '120.000';
SELECT rejects('TABLE ranked', 'assets.failure_cost can be read two ways: "120.000".*read_number\(failure_cost, decimal_mark');
UPDATE a SET failure_cost = '0,5 €' WHERE asset_id = '2';
SELECT is(array_agg(risk_cost::real), '{120000, 0.5}', 'one cell settles the decimal mark') FROM ranked;

UPDATE a SET installed_on = '2000-01-01', retired_on = NULL, records_until = '01/02/2019';
INSERT INTO a (asset_id, installed_on, retired_on, failure_cost) VALUES
    ('3', '31.02.2000', NULL, '1'), ('4', '2000-01-01', 'soon', 'about 5'), ('5', '2000-01-01', ' ', '£2');
INSERT INTO e VALUES ('1', 'last week');
UPDATE c SET repairable = 'maybe';
SELECT bag_eq($$SELECT asset_id, problem, substring(detail FROM '"(.*?)"') FROM found$$, $$VALUES
    ('3', 'no installation date', '31.02.2000'), ('4', 'unreadable date', 'soon'), ('4', 'invalid number', 'about 5'),
    ('1', 'no date', 'last week'), (NULL, 'unreadable yes or no', 'maybe'), (NULL, 'no failure cost', NULL),
    (NULL, 'mixed currencies', NULL), (NULL, 'column can be read two ways', '01/02/2019')$$, 'a bad cell is an issue that quotes it');

-- Years and months alone
TRUNCATE a, e;
UPDATE c SET repairable = 'no';
INSERT INTO a (asset_id, installed_on, retired_on) VALUES
    ('middle', '2010', NULL), ('early', '2010', '2015'), ('short', '2010-09-01', '2010'), ('month', '2010-03', '2012-05');
INSERT INTO e VALUES ('early', '2010-02-01', 'test'), ('early', '2015-02-01', 'failure'), ('month', '2012-05-30', 'failure');
SELECT is(array_agg(age), ARRAY[(date '2020-01-01' - '2010-07-01') / 365.25::float8], 'a year stands for its middle') FROM ranked;
SELECT is(array_agg(DISTINCT problem), '{dates without a day}', 'but gives way to the events in it') FROM found;

-- Risk factors and readings
CREATE VIEW coded AS SELECT *, lpad((length(substation) % 3)::text, 2, '0') AS area FROM assets;
CREATE VIEW named AS SELECT *, 'area ' || length(substation) % 3 AS area FROM assets;
CREATE VIEW by_area AS SELECT asset_class, repairable, 'area' AS risk_factors FROM classes;
SELECT results_eq($$SELECT asset_id, expected_failures FROM fleet_ranking('coded', 'events', 'by_area', as_of => '2026-01-01')$$,
                  $$SELECT asset_id, expected_failures FROM fleet_ranking('named', 'events', 'by_area', as_of => '2026-01-01')$$,
                  'codes with leading zeros are categories');
CREATE VIEW mostly_numbers AS SELECT *, CASE asset_id WHEN 'ASH-CB01' THEN 'n/a' ELSE length(substation) || ',5' END AS area FROM assets;
SELECT is(array_agg(asset_id), '{ASH-CB01}', 'a factor that is nearly all numbers is one, and its bad cell an issue')
FROM fleet_issues('mostly_numbers', 'events', 'by_area', as_of => '2026-01-01') WHERE detail LIKE 'area is "n/a"%';
CREATE VIEW read_events AS
SELECT *, NULL AS reading FROM events UNION ALL VALUES ('ASH-CB01', date '2025-01-01', 'Area', '1,5'), ('ASH-CB02', '2025-01-01', 'area', '');
SELECT is(array_agg((asset_id, problem)::text), '{"(ASH-CB02,\"no reading\")"}', 'a reading may be text')
FROM fleet_issues('assets', 'read_events', 'by_area', as_of => '2026-01-01') WHERE problem ~ 'reading|unknown risk factor';

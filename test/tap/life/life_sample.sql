-- What the aggregates make of rows
SELECT is(life_sample_agg(age)::text, 'v1: 1, 2 * 2', 'ties collapse, and NULL ages are skipped')
FROM unnest('{2, NULL, 1, 2}'::float8[]) AS age;
SELECT is(life_sample_agg(age, failed, entry, weight)::text, 'v1: 0, 5 * 1.5, 5 from 2, 5+ * 3',
          'a NULL entry is 0; a NULL outcome or weight, or a weight of 0, skips the row')
FROM (VALUES (5, false, 0, 3), (5, true, 2, 1), (5, true, NULL, 1.5), (7, NULL, 0, 1), (8, true, 0, NULL),
             (9, true, 0, 0), ('-0'::float8, true, '-0'::float8, 1)) AS rows (age, failed, entry, weight);
SELECT is(inspection_sample_agg(last_ok, found_failed, entry)::text,
          'v1: (0, 1], (0, 9], (2, 5] from 2, (2, 8] from 2, 3, 4+ * 2, 6 from 6',
          'inspections hold intervals raised to the entry age, exact failures and survivors')
FROM (VALUES (0, 1, 0), (0, 5, 2), (3, 3, 0), (4, NULL, 0), (4, 'Infinity'::float8, 0), (1, 6, 6),
             (NULL, 9, 0), (NULL, 8, 2), (NULL, NULL, 2)) AS rows (last_ok, found_failed, entry);
SELECT is(life_sample_agg(1), NULL, 'no rows give NULL') WHERE false;
SELECT is(life_sample_agg(1, true, 0, 0), NULL, 'nor do rows of no weight');
SELECT is(life_sample_merge(NULL), NULL, 'nor does merging nothing');

-- Equal data give equal values
SELECT setseed(0.2);
CREATE TABLE units AS
SELECT id, ceil(random() * 300) + 10 AS age, random() < 0.4 AS failed, (id % 3) * 5 AS entry
FROM generate_series(1, 40000) AS id;
CREATE TABLE whole AS SELECT life_sample_agg(age, failed, entry) AS sample FROM units;
SELECT is(life_sample_agg(age, failed, entry ORDER BY age DESC), (TABLE whole), 'in any order') FROM units;
SELECT is(life_sample_agg(age, failed, entry, count), (TABLE whole), 'as counted by GROUP BY')
FROM (SELECT age, failed, entry, count(*) FROM units GROUP BY 1, 2, 3) AS counted;
SELECT is(life_sample_merge(sample), (TABLE whole), 'merged from parts')
FROM (SELECT life_sample_agg(age, failed, entry) AS sample FROM units GROUP BY id % 21) AS parts;
SELECT is(life_sample_agg(3, true, 0, 0.5), 'v1: 3', 'in the narrowest layout') FROM generate_series(1, 2);
SELECT isnt('v1: 3'::life_sample, 'v1: 3+', 'other data give another value');
SELECT is(count(*), 2::bigint, 'samples can be grouped')
FROM (SELECT DISTINCT unnest(ARRAY['v1: 1, 2', 'v1: 2, 1', 'v1: 1']::life_sample[])) AS samples;

-- As a window function, beside a fit that shares its state
SELECT is(array_agg(sample::text || ' / ' || (fit).units),
          ARRAY['v1: 3 / 1', 'v1: 1, 3 / 2', 'v1: 1, 3 * 2 / 3'], 'a growing frame')
FROM (SELECT life_sample_agg(age) OVER growing AS sample, weibull_fit(age) OVER growing AS fit
      FROM unnest('{3, 1, 3}'::float8[]) WITH ORDINALITY AS rows (age, id)
      WINDOW growing AS (ORDER BY id)) AS frames;

-- Text and binary forms
SELECT is(E' V1:(5,7]FROM 2,6 +*1e2,\n3 '::life_sample::text, 'v1: 3, (5, 7] from 2, 6+ * 100', 'free-form input');
SET extra_float_digits = -5;
SELECT is(sample::text::life_sample, sample, 'text round-trips whatever extra_float_digits is')
FROM (SELECT inspection_sample_agg(age, age * (1 + floor(random() * 2) * random()), age / 3, random()) AS sample
      FROM (SELECT exp(1400 * random() - 700) AS age FROM generate_series(1, 500)) AS ages) AS random;
RESET extra_float_digits;
SELECT is(life_sample_send('v1: 1, 2+ * 4'),
          '\x0102 00000002 bff0000000000000 3ff0000000000000 4000000000000000 4010000000000000'::bytea,
          'the binary form: version, width, count, and the rows with failures negative');
SELECT rejects(format('SELECT %L::life_sample', input), problem)
FROM (VALUES ('', '"v1:"'), ('v2: 1', '"v1:"'), ('v1:', 'a number'), ('v1: 1,', 'a number'),
             ('v1: 1 2', 'or the end at " 2"'), ('v1: (1, 2)', '"]"'), ('v1: nan', 'age .* NaN'),
             ('v1: -1', 'age .* -1'), ('v1: 1 * 0', 'weight'), ('v1: 1 from 2', 'entry_age'),
             ('v1: (2, 1]', 'found_failed'), ('v1: 1e999', 'Infinity')) AS cases (input, problem);

-- Wrong rows, through every aggregate
SELECT rejects(format('SELECT %s(%s)', aggregate, arguments), problem)
FROM unnest('{life_sample_agg, weibull_fit}'::text[]) AS aggregate,
     (VALUES ('-1', 'age .* -1 .*wrong way round'), ('-1, false', 'age .* -1 .*wrong way round'),
             ('3, true, 5', 'age must be at least entry_age \(5\), but is 3 .*wrong way round'),
             ('3, true, -1', 'entry_age .* -1'), ('3, true, 0, -2', 'weight .* -2'),
             ('''NaN''', 'age .* NaN'), ('''Infinity'', false', 'age .* Infinity'),
             ('3, true, ''NaN''', 'entry_age .* NaN'), ('3, true, 0, ''NaN''', 'weight .* NaN')
     ) AS cases (arguments, problem);
SELECT rejects(format('SELECT inspection_sample_agg(%s)', arguments), problem)
FROM (VALUES ('-1, 2', 'last_ok .* -1 .*wrong way round'), ('3, 2', 'found_failed .* last_ok .*wrong way round'),
             ('1, 2, 3', 'found_failed .* entry_age'), ('1, NULL, 3', 'last_ok .* entry_age'),
             ('1, ''NaN''', 'found_failed .* NaN'), ('1, 2, 0, -1', 'weight')) AS cases (arguments, problem);
SELECT rejects('SELECT weibull_fit(1, true, 0, 1e16)', 'weight', '54000');
SELECT rejects('SELECT life_sample_agg(1, true, 0, 1e15) FROM generate_series(1, 2)', 'weight', '54000');

-- Parallel workers, some of which get no rows
CREATE TABLE parts (LIKE units) PARTITION BY RANGE (id);
CREATE TABLE part_empty PARTITION OF parts FOR VALUES FROM (MINVALUE) TO (0);
CREATE TABLE part_few PARTITION OF parts FOR VALUES FROM (0) TO (5);
CREATE TABLE part_many PARTITION OF parts FOR VALUES FROM (5) TO (MAXVALUE);
INSERT INTO parts TABLE units;
ANALYZE parts;
CREATE VIEW answers AS
SELECT entry, life_sample_agg(age, failed, entry) AS sample, (weibull_fit(age + id / 1e5, failed)).shape,
       life_sample_agg(age) FILTER (WHERE entry = 0 AND id < 5) AS filtered
FROM parts GROUP BY entry;
SET max_parallel_workers_per_gather = 0;
CREATE TABLE serial AS TABLE answers;
SET max_parallel_workers_per_gather = 3;
SET parallel_setup_cost = 0;
SET min_parallel_table_scan_size = 0;
CREATE FUNCTION plan_of(query text) RETURNS SETOF text LANGUAGE plpgsql AS
$$BEGIN RETURN QUERY EXECUTE 'EXPLAIN ' || query; END$$;
SELECT matches(string_agg(line, ' '), 'Gather.*Partial \w*Aggregate', 'the plan is parallel')
FROM plan_of('TABLE answers') AS line;
CREATE TABLE parallel AS TABLE answers;
SELECT unnest(ARRAY[is(parallel.sample, serial.sample, 'the parallel sample is the serial one'),
                    is(parallel.filtered, serial.filtered, 'also where FILTER leaves few rows or none'),
                    near(parallel.shape, serial.shape, 1e-12, 'and so is the fit')])
FROM serial FULL JOIN parallel USING (entry);

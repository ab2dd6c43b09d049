-- Ordering and hashing
CREATE TABLE ordered AS
SELECT place, sample FROM unnest('{"v1: 1", "v1: 1, 2", "v1: 1, 2+", "v1: 1 * 2", "v1: 1 from 0.5", "v1: (1, 3]", "v1: 1+", "v1: 2", "v1: 10"}'::life_sample[])
    WITH ORDINALITY AS s (sample, place);
SELECT is_empty($$SELECT * FROM ordered AS a, ordered AS b
                  WHERE (a.sample < b.sample, a.sample <= b.sample, a.sample = b.sample, a.sample >= b.sample, a.sample > b.sample)
                     <> (a.place < b.place, a.place <= b.place, a.place = b.place, a.place >= b.place, a.place > b.place)$$,
                'samples are in order of age, outcome, entry and weight, whatever their layout');
SELECT is(max(peers), 2::bigint, 'a window can be partitioned by sample')
FROM (SELECT count(*) OVER (PARTITION BY sample) AS peers FROM ordered, generate_series(1, 2)) AS windows;

CREATE TABLE groups AS
SELECT g, life_sample_agg(g + i * i) AS sample, weibull_fit(g + i * i) AS fit, weibull_model(2, g) AS model
FROM generate_series(1, 300) AS g, generate_series(1, 3) AS i GROUP BY g;
SELECT is(array_agg(g ORDER BY fit USING <), array_agg(g ORDER BY (fit).shape), 'fits are ordered column by column') FROM groups;
SELECT is(count(*), 300::bigint, 'and each joins only itself') FROM groups AS a FULL JOIN groups AS b USING (fit);
SELECT ok(bool_and(life_sample_hash_extended(sample, 0)::bit(32) = life_sample_hash(sample)::bit(32)
                   AND life_model_hash_extended(model, 0)::bit(32) = life_model_hash(model)::bit(32)
                   AND life_fit_hash_extended(fit, 0)::bit(32) = life_fit_hash(fit)::bit(32)),
          'with seed 0, an extended hash ends in the plain one') FROM groups;
SELECT is((count(DISTINCT life_sample_hash_extended(sample, seed)), count(DISTINCT life_model_hash_extended(model, seed)),
           count(DISTINCT life_fit_hash_extended(fit, seed)))::text, '(600,600,600)', 'values and seeds both change it')
FROM groups, generate_series(1, 2) AS seed;

-- Soft errors
SELECT current_setting('server_version_num')::int >= 160000 AS has_soft_errors \gset
\if :has_soft_errors
SELECT is((pg_input_error_info(input, type)).sql_error_code, code, format('%L as %s is a soft error', input, type))
FROM (VALUES ('junk', 'life_model', '22023'), ('weibull(-1, 2)', 'life_model', '22023'), ('{junk}', 'life_model[]', '22023'),
             ('junk', 'life_sample', '22023'), ('v1: -1', 'life_sample', '22023'), ('v1: 1 from 2', 'life_sample', '22023'),
             ('v1: 1+ from 2', 'life_sample', '22023'), ('v1: (2, 1]', 'life_sample', '22023'), ('v1: 1 * 0', 'life_sample', '22023'),
             ('v1: 1 * 1e16', 'life_sample', '54000'), ('v1: 1 * 1e15, 1 * 1e15', 'life_sample', '54000'),
             ('junk', 'failed_flag', '22P02')) AS cases (input, type, code);
SELECT ok(pg_input_is_valid('v1: 1', 'life_sample') AND pg_input_is_valid('weibull(1, 2)', 'life_model'), 'sound input is valid');
\endif

-- Aggregates that share a state
CREATE TABLE units AS
SELECT i, 1 + (i * 7919 % 1009) / 7.0::float8 AS age, i % 3 > 0 AS failed, (i % 3 > 0)::int AS code FROM generate_series(1, 1000) AS i;
SELECT is((SELECT array_agg(fit::text ORDER BY g) || min(length(sample::text))::text
           FROM (SELECT i % 10 AS g, life_sample_agg(age, failed) AS sample, weibull_fit(age, failed) AS fit FROM units GROUP BY 1) AS together),
          ARRAY(SELECT weibull_fit(age, failed)::text FROM units GROUP BY i % 10 ORDER BY i % 10)
          || (SELECT min(length(sample::text))::text FROM (SELECT life_sample_agg(age, failed) AS sample FROM units GROUP BY i % 10) AS alone),
          'a sample beside a fit changes no digit of it');

-- failed as 0 or 1
SELECT results_eq(format(call, given), format(call, meant), format(call, given))
FROM unnest(ARRAY['SELECT weibull_fit(age, %1$s), life_sample_agg(i, %1$s) FROM units',
                  'SELECT weibull_fit(i, %1$s, 1), life_sample_agg(age, %1$s, 1) FROM units',
                  'SELECT weibull_fit(age, %1$s, 1, 2), life_sample_agg(age, %1$s, NULL, 2) FROM units']) AS call,
     (VALUES ('code', 'failed'), ('code::smallint', 'failed'), ('code::bigint', 'failed'), ('1', 'true'), ('0', 'false'),
             ('nullif(code, 0)', 'nullif(failed, false)'), ('NULL', 'NULL::boolean'), ('''yes''', 'true'), ('''0''', 'false')) AS v (given, meant);
PREPARE untyped AS SELECT weibull_fit(i, $1) FROM units;
SELECT is(parameter_types, '{boolean}', 'an untyped parameter is still a boolean') FROM pg_prepared_statements WHERE name = 'untyped';
SELECT rejects(format('SELECT weibull_fit(1, %s)', code), 'failed must be 0 or 1, but is ' || code)
FROM unnest('{2, -1, 4294967297}'::text[]) AS code;

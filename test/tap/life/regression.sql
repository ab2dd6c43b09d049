-- Some rows hold several checks, and each needs its own line.
\pset fieldsep '\n'
SET client_min_messages = warning;

-- Simulated: Weibull lives of shape 2, a third of them watched from a later age.
SELECT setseed(0.2);
CREATE TABLE units AS
SELECT id, least(life, entry + 30) AS age, life < entry + 30 AS failed, entry, 1 + id % 3 AS weight, load, maker, wet,
       jsonb_build_object('load', load, 'maker', maker, 'wet', wet) AS factors
FROM (SELECT id, random() AS load, (ARRAY['a', 'B', 'C'])[1 + id / 7 % 3] AS maker, random() < 0.4 AS wet,
             CASE WHEN random() < 0.3 THEN 20 * random() ELSE 0 END AS entry, -ln(1 - random()) AS wear
      FROM generate_series(1, 300) AS id) AS draws,
     exp(4 - load - 0.5 * (maker = 'C')::int - 0.3 * wet::int) AS scale, sqrt(entry ^ 2 + wear * scale ^ 2) AS life;
CREATE TABLE fits AS
SELECT family, life_regression(age, failed, entry, weight, factors, family) AS fit
FROM units, unnest('{weibull, exponential, lognormal}'::text[]) AS family GROUP BY family;

CREATE FUNCTION fit_of(arguments text, source text DEFAULT 'units') RETURNS life_regression_result LANGUAGE plpgsql AS $$
DECLARE
    result record;
BEGIN
    EXECUTE format('SELECT life_regression(%s) AS fit FROM %s', arguments, source) INTO result;
    RETURN result.fit;
END
$$;
CREATE FUNCTION same_fit(got life_regression_result, expected life_regression_result, description text)
RETURNS text LANGUAGE sql AS $$
    SELECT cmp_ok(max(coalesce(abs(a - b) / (1e-3 + abs(b)), 1)), '<', 1e-8::float8, description)
    FROM unnest(got.coefficients || ARRAY(SELECT unnest(got.covariance)) || got.log_likelihood || got.shape,
                expected.coefficients || ARRAY(SELECT unnest(expected.covariance)) || expected.log_likelihood || expected.shape)
             AS pairs (a, b)
$$;

-- Against other methods
SELECT near((plain).log_likelihood, life.log_likelihood, 1e-12, fits.family || ' with no factors: log-likelihood'),
       near((plain).aic, life.aic, 1e-12, 'AIC'), near((plain).shape, life.shape, 1e-8, 'shape'),
       near(mean_life(regression_model(plain, '{}')), mean_life(life.model), 1e-8, 'model'),
       is(round((plain).shape_se::numeric, 7), round(life.shape_se::numeric, 7), 'the error of the shape'),
       near((regression_quantile_bounds(plain, '{}', 0.1, 0.9)).lower_bound,
            (quantile_bounds(sample, 0.1, fits.family, 0.9)).lower_bound, 1e-7, 'a bound on the B10 life')
FROM fits, LATERAL (SELECT life_regression(age, failed, entry, weight, '{}'::jsonb, family) AS plain,
                           life_sample_agg(age, failed, entry, weight) AS sample FROM units) AS both_ways,
     fit_life(sample, family) AS life;
SELECT near((fit).log_likelihood,
            sum(weight * (failed::int * ln(hazard(model, age)) - cumulative_hazard(model, age) + cumulative_hazard(model, entry))),
            1e-12, family || ': the units'' own models have the fit''s likelihood')
FROM fits, units, regression_model(fit, factors) AS model GROUP BY family, fit;

-- Two exponential groups: 4 failures in 100 years, and 9 in 90.
SELECT near(coefficient, ln(0.4), 1e-10, 'coefficient'), near(standard_error, sqrt(1 / 4.0 + 1 / 9.0), 1e-10, 'standard error'),
       near(life_ratio, 0.4, 1e-10, 'life ratio'), near(hazard_ratio, 2.5, 1e-10, 'hazard ratio'),
       near(lower_bound, ln(0.4) - 1.644853627 * sqrt(13) / 6, 1e-9, 'the bounds belong to the coefficient'),
       near(life_ratio_upper, exp(upper_bound), 1e-12, 'the life ratio has its own'),
       near(hazard_ratio_lower, exp(-upper_bound), 1e-12, 'and so has the hazard ratio'),
       rounds_to(p_value, '0.1273', 'p-value'), is((term, level, reference_level)::text, '(maker,b,a)', 'names')
FROM regression_terms(fit_of($$age, 1, 0, n, jsonb_build_object('maker', maker), ' Exponential'$$,
                             $$(VALUES (25, 4, 'a'), (10, 9, 'b')) AS v (age, n, maker)$$), 0.9)
WHERE term <> 'intercept';
-- The error of a Weibull log hazard ratio between two groups with the same ages is that of two counts.
SELECT near(ln(hazard_ratio_upper / hazard_ratio), 1.959963985 * sqrt(1 / 5.0 + 1 / 20.0), 1e-8, 'the bounds of a Weibull hazard ratio')
FROM regression_terms(fit_of('age, failed, 0, n, ARRAY[x]',
                             $$generate_series(1, 5) AS age, (VALUES (0, true, 1), (0, false, 7), (1, true, 4), (1, false, 4)) AS v (x, failed, n)$$))
WHERE term = 'x1';

SELECT is((fit).terms, '{intercept, load, maker, maker, maker, wet, wet}', 'terms are in byte order'),
       is((fit).levels, '{NULL, NULL, B, C, a, false, true}', 'and so are levels; a boolean is a category'),
       is((fit).level_failures[5], (SELECT sum(weight)::float8 FROM units WHERE failed AND maker = 'a'), 'failures by level'),
       is(ARRAY(SELECT concat(term, level) FROM regression_terms(fit)), '{intercept, load, makerC, makera, wettrue}',
          'a reference level has no row'),
       is((fit).aic, 2 * (6 - (fit).log_likelihood), 'and is no parameter')
FROM fits WHERE family = 'weibull';
SELECT is_empty($$SELECT * FROM fits, regression_terms(fit) WHERE family = 'lognormal' AND hazard_ratio IS NOT NULL$$,
                'a lognormal has no hazard ratio');

-- The same data in other forms
SELECT same_fit(fit_of(format('%s, %L', arguments, family), source), fit, family || ': ' || name)
FROM fits, (VALUES
    ('failed as 0 or 1, and a NULL entry', 'age, failed::int, nullif(entry, 0), weight, factors', 'units'),
    ('copies for weights', 'age, failed, entry, 1, factors', 'units, generate_series(1, weight)'),
    ('many light copies, which start from a sample', 'age, failed, entry, weight / 80.0, factors', 'units, generate_series(1, 80)'),
    ('rows that add nothing', 'age, failed, entry, weight, factors',
     $$(SELECT age, failed, entry, weight, factors FROM units UNION ALL
        SELECT v.*, factors FROM units, (VALUES (NULL, true, 0, 1), (1, NULL, 0, 1), (1, true, 0, NULL), (1, true, 0, 0),
                                                (0, true, 0, 1), (0, false, 0, 1), (7, false, 7, 1)) AS v) AS padded$$)
) AS cases (name, arguments, source);
SELECT same_fit(fit_of(format('age, failed, entry, weight, factors, %L ORDER BY random()', family)), fit, family || ': any order')
FROM fits;
SELECT near((numbers).log_likelihood, (fit).log_likelihood, 1e-12, fits.family || ': an array, with numbers for the levels'),
       near(mean_life(regression_model(numbers, '{0.5, 1, 0, 0}')),
            mean_life(regression_model(fit, '{"load": 0.5, "maker": "C", "wet": false, "other": [1]}')), 1e-8, 'the same model'),
       is(regression_model(numbers, ARRAY[1, 0, 0, 1]), regression_model(numbers, '{"x1": 1, "x2": 0, "x3": 0, "x4": 1}'::jsonb),
          'whose terms have names too')
FROM fits, fit_of(format($$age, failed, entry, weight, ARRAY[load, (maker = 'C')::int, (maker = 'a')::int, wet::int], %L$$, fits.family)) AS numbers;
SELECT near((moved).coefficients[2] * size, (plain).coefficients[2], 1e-7, format('numbers times %s, far from 0', size)),
       near((moved).shape, (plain).shape, 1e-7, 'and ages over it')
FROM unnest('{1e-100, 1e-9, 1e12, 1e100}'::float8[]) AS size, fit_of('age, failed, entry, 1, ARRAY[load]') AS plain,
     fit_of(format('age / %s, failed, entry / %1$s, 1, ARRAY[(load + 1e6) * %1$s]', size)) AS moved;
SELECT same_fit(fit_of('age, failed, entry, weight, ARRAY[load]',
                       '(SELECT age, failed, entry, weight, load FROM units UNION ALL VALUES (9, false, 0, 1, -1e7)) AS rows'),
                fit_of('age, failed, entry, weight, ARRAY[load]'), 'a stray number on a unit that was bound to survive');
SELECT same_fit(running, fit, 'as a window function')
FROM fits, (SELECT DISTINCT id > 100, life_regression(age, failed, entry, weight, factors) OVER (ORDER BY id > 100) FROM units)
               AS parts (whole, running)
WHERE whole AND family = 'weibull';

-- Rows that lack a value
SELECT same_fit(gappy, fit_of('age, failed, entry, weight, factors', 'units WHERE id > 20'), name),
       is((gappy).incomplete_rows, 20::bigint, 'and counted')
FROM (VALUES ('null values are left out', $$factors || '{"load": null, "maker": "only here"}'$$),
             ('so are absent ones', $$factors - 'wet' || '{"maker": "only here"}'$$)) AS cases (name, gap),
     unnest('{ASC, DESC}'::text[]) AS direction,
     fit_of(format('age, failed, entry, weight, CASE WHEN id > 20 THEN factors ELSE %s END ORDER BY id %s', gap, direction)) AS gappy;
SELECT is((units, incomplete_rows, dead_on_arrival)::text, '(298,2,3)', 'a NULL in an array, and failures at age 0')
FROM fit_of('CASE WHEN id < 298 THEN age ELSE 0 END, true, 0, 1, ARRAY[CASE WHEN id > 2 THEN load END]');
SELECT is(fit_of('age, failed, 0, 1, NULL::jsonb'), NULL, 'no rows');

-- Data that support no fit
SELECT is((bad).status, expected, format('%s: %s', fits.family, expected)),
       ok(num_nonnulls((bad).shape, (bad).aic, (bad).coefficients, (bad).covariance, regression_model(bad, '{}'),
                       (SELECT min(term) FROM regression_terms(bad))) = 0, 'with no estimates')
FROM fits, (VALUES
    ('no_failures', 'false', 'factors'),
    ('no_failures: maker = C', $$failed AND maker <> 'C'$$, 'factors'),
    ('no_failures: maker = B', $$failed AND maker <> 'B'$$, 'factors'),
    ('collinear: x2', 'failed', 'ARRAY[load, 1.8 * load + 32, id]'),
    ('collinear: x2', 'failed', 'ARRAY[load, 0.1]'),
    ('collinear: plant = y', 'failed', $$factors || jsonb_build_object('plant', CASE maker WHEN 'C' THEN 'y' ELSE 'x' END)$$),
    ('no_finite_estimate: x2', 'failed AND wet', 'ARRAY[load, wet::int]'),
    ('no_finite_estimate: x1', 'failed AND id > 1', 'ARRAY[(id = 1)::int, load]'),
    ('no_finite_estimate: x1', 'failed', 'ARRAY[load * 1e-200]')
) AS cases (expected, outcome, factors), fit_of(format('age, %s, entry, weight, %s, %L', outcome, factors, fits.family)) AS bad;
SELECT matches((fit_of($$age, failed AND (maker = 'C') = wet, entry, 1, factors$$, $$units WHERE maker = 'C' OR NOT wet$$)).status,
               '^no_finite_estimate: (maker = C|wet = true)$', 'every level has failures, but one pairing has none');
SELECT is((fit_of(format('%s, %L', arguments, family), 'generate_series(1, 9) AS i')).status, 'no_finite_estimate', name)
FROM unnest('{weibull, lognormal}'::text[]) AS family,
     (VALUES ('failures on one line', 'exp(i), true, 0, 1, ARRAY[i]'), ('all at one age', '5, true, 0, 1, ARRAY[i]'),
             ('a hazard that falls faster than any Weibull''s', 'CASE WHEN i < 7 THEN 1.01 ELSE 100 END, i < 7, 1, 1, ARRAY[i % 2]'))
         AS cases (name, arguments);

-- Parallel workers, which meet the names and levels in different orders, or no rows at all
CREATE TABLE parts (LIKE units) PARTITION BY LIST (maker);
CREATE TABLE part_b PARTITION OF parts FOR VALUES IN ('B');
CREATE TABLE part_empty PARTITION OF parts FOR VALUES IN ('none');
CREATE TABLE part_gaps PARTITION OF parts FOR VALUES IN ('gaps');
CREATE TABLE part_rest PARTITION OF parts DEFAULT;
INSERT INTO parts SELECT units.* FROM units, generate_series(1, 30);
INSERT INTO parts SELECT id, age, failed, entry, weight, load, 'gaps', wet, factors - 'load' FROM units;
ANALYZE parts;
CREATE VIEW answers AS
SELECT wet, life_regression(age, failed, entry, weight, factors, 'lognormal') AS named,
       life_regression(age, failed, entry, weight, ARRAY[load]) FILTER (WHERE maker = 'B') AS numbers,
       life_regression(age, failed, entry, weight, factors) FILTER (WHERE false) AS nothing,
       log_rank_test(age, failed, entry, weight, maker) AS test
FROM parts GROUP BY wet;
SET max_parallel_workers_per_gather = 0;
CREATE TABLE serial AS TABLE answers;
SET max_parallel_workers_per_gather = 3;
SET parallel_setup_cost = 0;
SET min_parallel_table_scan_size = 0;
SET enable_partitionwise_aggregate = on;
CREATE FUNCTION plan_of(query text) RETURNS SETOF text LANGUAGE plpgsql AS $$BEGIN RETURN QUERY EXECUTE 'EXPLAIN ' || query; END$$;
SELECT matches(string_agg(line, ' '), 'Gather.*Partial \w*Aggregate', 'the plan is parallel') FROM plan_of('TABLE answers') AS line;
CREATE TABLE parallel AS TABLE answers;
SELECT same_fit(parallel.named, serial.named, 'the parallel fit is the serial one'),
       is((parallel.named).incomplete_rows, (serial.named).incomplete_rows, 'with the same rows left out'),
       same_fit(parallel.numbers, serial.numbers, 'also from an array'), is(parallel.nothing, NULL, 'and from no rows'),
       near((parallel.test).statistic, (serial.test).statistic, 1e-12, 'and so is the log-rank test')
FROM serial FULL JOIN parallel USING (wet);
RESET max_parallel_workers_per_gather;

-- Wrong arguments
SELECT rejects(format('SELECT life_regression(%s) FROM generate_series(1, 501) AS i', arguments), problem, code)
FROM (VALUES ('-i, true, 0, 1, ARRAY[i]', 'age .*wrong way round', '22023'), ('i, true, 9, 1, ARRAY[i]', 'at least entry_age', '22023'),
             ('i, i, 0, 1, ARRAY[i]', 'failed must be 0 or 1', '22023'),
             ($$i, true, 0, 1, ARRAY[i], 'gompertz'$$, 'family must be ''weibull'', ''exponential'' or ''lognormal''', '22023'),
             ($$i, true, 0, 1, ARRAY[i], (ARRAY['lognormal', 'weibull'])[i]$$, 'family must be the same', '22023'),
             ($$i, true, 0, 1, ARRAY[i, 'NaN'::float8]$$, 'factors\[2\] must be finite', '22023'),
             ('i, true, 0, 1, array_fill(1, ARRAY[i])', 'same length', '22023'),
             ('i, true, 0, 1, jsonb_build_array(i)', 'JSON object.*jsonb_build_object', '22023'),
             ($$i, true, 0, 1, '{"a": [1]}'::jsonb$$, '"a" must be a number, a string', '22023'),
             ($$i, true, 0, 1, '{"a": 1e999}'::jsonb$$, '"a" must be finite', '22023'),
             ($$i, true, 0, 1, '{"intercept": 1}'::jsonb$$, 'intercept', '22023'),
             ($$i, true, 0, 1, jsonb_build_object('a', CASE i WHEN 9 THEN 'NaN' ELSE i::float8 END)$$, '"a" must be a number in every row', '22023'),
             ($$i, true, 0, 1, jsonb_build_object('tag', i::text)$$, '"tag" .*levels', '54000'),
             ($$i, true, 0, 1, jsonb_build_object('a', repeat('x', 1001))$$, 'length', '54000'),
             ('i, true, 0, 1, jsonb_build_object(i, 1)', 'number of factors', '54000'),
             ($$i, true, 0, 1, array_fill(1, '{101}')$$, 'number of factors', '54000')) AS cases (arguments, problem, code);
SELECT rejects(format($$SELECT regression_model(fit, %s) FROM fits$$, factors), problem)
FROM (VALUES ($$'{"load": 1, "wet": true}'$$, 'a value for "maker"'),
             ($$'{"load": 1, "wet": true, "maker": "A"}'$$, '''B'', ''C'' or ''a'', but is ''A'''),
             ($$'{"load": "1", "wet": true, "maker": "a"}'$$, '"load" must be a number'),
             ($$'{"load": 1e9, "wet": true, "maker": "a"}'$$, 'too extreme'),
             ($$'{"load": }'$$, 'JSON object or an array'), ('ARRAY[1, 2, 3, 4, 5, 6]', 'JSON object, as it was')) AS cases (factors, problem);
SELECT rejects($$SELECT regression_model(fit_of('age, failed, 0, 1, ARRAY[load]'), '{1, 2}')$$, 'length of 1');
SELECT is(regression_model(fit, '{"load": null, "wet": true, "maker": "a"}'), NULL, 'a null factor gives no model') FROM fits LIMIT 1;

-- Stored fits
SELECT is(regression_quantile_bounds(fit::text::life_regression_result, factors, 0.1), regression_quantile_bounds(fit, factors, 0.1),
          family || ' survives its text form')
FROM fits, units WHERE id = 1;
SELECT near(hazard(regression_model('(ok,weibull,2,,,,,,,,"{intercept,m,m}","{NULL,b,a}",,"{1,0,2}",)', '{"m": "a"}'), 1),
            2 / exp(6), 1e-14, 'a fit can be written by hand');
SELECT rejects(format($$SELECT regression_terms(jsonb_populate_record(fit, %L)) FROM fits WHERE family = 'weibull'$$, change), problem)
FROM (VALUES ('{"family": "gompertz"}', 'fit.family'), ('{"family": "exponential"}', 'shape of 1'), ('{"shape": 0}', 'fit.shape'),
             ('{"covariance": null}', 'every estimate'), ('{"covariance": [[1]]}', 'a row and a column'),
             ('{"coefficients": [1, 2]}', 'one length'), ('{"coefficients": [1, null]}', 'fit.coefficients\[2\]'),
             ('{"coefficients": [1, 1, 1, 1, 1, 0, 1]}', 'coefficient of 0'),
             ('{"terms": ["a", "b", "c", "c", "c", "d", "d"]}', 'the intercept'),
             ('{"terms": ["intercept", null, "c", "c", "c", "d", "d"]}', 'every term has a name'),
             ('{"terms": ["intercept", "d", "c", "c", "c", "d", "d"]}', 'appears once'),
             ('{"levels": [null, null, "a", null, "c", "d", "e"]}', 'every level'),
             ('{"levels": [null, null, "a", "c", "c", "d", "e"]}', 'each level appears once'),
             ('{"terms": ["intercept"], "levels": [null], "coefficients": [1], "covariance": [[-1, 0], [0, 1]]}', 'negative'),
             ('{"terms": ["intercept"], "levels": [null], "coefficients": [1], "covariance": [[1, 2], [2, 1]]}', 'correlations'))
         AS cases (change, problem);

-- Some rows hold several checks, and each needs its own line.
\pset fieldsep '\n'

-- Xue's defect rates, by half year
CREATE TABLE defects AS
SELECT n / 2.0::float8 AS age, rate
FROM unnest('{0.0226, 0.0197, 0.0182, 0.0160, 0.0153, 0.0175, 0.0146, 0.0168, 0.0190, 0.0175, 0.0182,
              0.0197, 0.0160, 0.0190, 0.0212, 0.0204, 0.0246, 0.0269, 0.0271, 0.0248, 0.0305, 0.0340,
              0.0408, 0.0438, 0.0512, 0.0487, 0.1015, 0.1189, 0.2093, 0.2312, 0.3750, 0.4211}'::float8[])
     WITH ORDINALITY AS observed (rate, n);
CREATE VIEW xue AS SELECT (bathtub_fit(age, rate)).* FROM defects;

SELECT is(status, 'ok', 'Xue''s rates'), rounds_to(base_rate, '0.018597', 'base_rate'),
       rounds_to(shape, '10.6382', 'shape'), rounds_to(scale, '16.6828', 'scale'),
       rounds_to(sse, '0.00463477', 'sse'), is(model, weibull_model(shape, scale, base_rate), 'model')
FROM xue;
SELECT rounds_to(sum((rate - hazard(weibull_model(10.6328, 16.6856, 0.0188), age)) ^ 2), '0.00463646',
                 'the printed curve fits a little worse')
FROM defects;
SELECT is((SELECT bathtub_fit(age, rate ORDER BY random())::text FROM defects), xue::text, 'rows in any order')
FROM xue;
SELECT near((fit).shape, xue.shape, 1e-9, 'shape in unit ' || unit), near((fit).scale, xue.scale * unit, 1e-9, 'scale')
FROM xue, unnest('{1e-200, 1e200}'::float8[]) AS unit,
     LATERAL (SELECT bathtub_fit(age * unit, rate / unit) AS fit FROM defects) AS scaled;
SELECT near((weighted).shape, (repeated).shape, 1e-9, 'a weight acts as repeated rows'),
       near((weighted).sse, (repeated).sse, 1e-12, 'in the sse too')
FROM (SELECT bathtub_fit(age, rate, floor(age)) FROM defects) AS a (weighted),
     (SELECT bathtub_fit(age, rate) FROM defects, generate_series(1, floor(age)::int)) AS b (repeated);
SELECT is(fit::text, xue::text, 'as a window function')
FROM xue, (SELECT age, bathtub_fit(age, rate) OVER (ORDER BY age) AS fit FROM defects) AS running WHERE age = 16;
SELECT near((bathtub_fit(age, 0.5 + 3 * age ^ 2)).shape, 3, 1e-9, 'a rate at age 0') FROM generate_series(0, 5) AS age;
SELECT is((bathtub_fit(age, age - 0.9)).base_rate, 0::float8, 'base_rate stops at 0') FROM generate_series(1, 5) AS age;

SELECT near((fit).growth, slope, 1e-12, 'growth is the slope of ln rate'),
       near((fit).initial_rate, exp(intercept), 1e-12, 'initial_rate'), near((fit).sse, sse, 1e-12, 'sse in ln rate'),
       is((fit).model, gompertz_model((fit).initial_rate, (fit).growth), 'Gompertz model')
FROM (SELECT gompertz_rate_fit(floor(age), rate) AS fit, regr_slope(ln(rate), floor(age)) AS slope,
             regr_intercept(ln(rate), floor(age)) AS intercept,
             regr_syy(ln(rate), floor(age)) * (1 - regr_r2(ln(rate), floor(age))) AS sse
      FROM defects) AS fits;
SELECT near((gompertz_rate_fit(age, rate, weight)).growth, -ln(2), 1e-14, 'a falling rate, with rows to skip')
FROM (VALUES (1, 4, 1), (2, 2, 5), (3, 0, 0), (NULL, 9, 1), (4, NULL, 1), (5, 9, NULL)) AS t (age, rate, weight);

-- Data that support no curve
SELECT is(bathtub_fit(age, rate)::text, format('(%s,,,,,)', status), 'bathtub: ' || name)
FROM (VALUES ('two ages', '{1, 2, 2}'::float8[], '{1, 2, 3}'::float8[], 'no_finite_estimate'),
             ('a level rate', '{1, 2, 3, 4}', '{0.1, 0.1, 0.1, 0.1}', 'no_finite_estimate'),
             ('only the last is high', '{1, 2, 3, 4}', '{1, 1, 1, 9}', 'no_finite_estimate'),
             ('falling faster than any Weibull', '{1, 2, 4, 8}', '{64, 16, 4, 1}', 'no_finite_estimate'),
             ('no failures', '{1, 2, 3}', '{0, 0, 0}', 'no_failures')) AS cases (name, ages, rates, status),
     unnest(ages, rates) AS observed (age, rate)
GROUP BY name, status;
SELECT is(gompertz_rate_fit(age, rate)::text, format('(%s,,,,)', status), 'Gompertz: ' || name)
FROM (VALUES ('one age', '{2, 2}'::float8[], '{1, 2}'::float8[], 'no_finite_estimate'),
             ('a rate of 0', '{1, 2, 3}', '{0, 1, 2}', 'no_finite_estimate'),
             ('no failures', '{1, 2}', '{0, 0}', 'no_failures')) AS cases (name, ages, rates, status),
     unnest(ages, rates) AS observed (age, rate)
GROUP BY name, status;
SELECT is(bathtub_fit(age, rate), NULL, 'no rows') FROM defects WHERE false;
SELECT is(gompertz_rate_fit(age, NULL), NULL, 'only skipped rows') FROM defects;

SELECT rejects(format('SELECT %s(%s)', fit, arguments), problem)
FROM unnest('{bathtub_fit, gompertz_rate_fit}'::text[]) AS fit,
     (VALUES ('-1, 1', 'age .*wrong way round'), ('1, -1', 'rate'), ('1, 1, ''NaN''', 'weight'))
         AS cases (arguments, problem);

-- Every public routine, with each argument at each extreme, and with seeded mixtures of them.
SET client_min_messages = warning;
SET statement_timeout = '10min';
\ir ../../lib/every_call.sql

CREATE TABLE extremes AS
SELECT type_name, quote_nullable(value) AS literal
FROM (VALUES
    ('double precision', '{NULL, NaN, Infinity, -Infinity, 0, -0, -1, 1, 2, 0.9999999999999999, 5e-324, 1e-308,
                           1e-150, 1e-20, 1e-9, 1e9, 1e20, 1e150, 1e308, -1e308}'::text[]),
    ('integer', '{NULL, 0, -1, 1, 2147483647, -2147483648}'),
    ('boolean', '{NULL, false}'),
    ('integer[]', ARRAY[NULL, '{}', '{NULL}', '{0}', '{1, 1}', '{1, 2}', '{-2147483648}', '{{1}}', '[2147483646:2147483646]={9}']),
    ('jsonb', ARRAY[NULL, 'null', '1', '[]', '{}', '{"": ""}', '{"tag": null}', '{"tag": {}}', '{"tag": 1e308}', '{"date": "xmin"}']),
    ('text', ARRAY[NULL, '', ' ', '%s%n', '继电器', repeat('x', 100000), 'end', 'interval', 'markov', 'gompertz',
                   'lognormal', 'exponential', 'weibull3', 'limited_weibull', 'weibull_mixture', 'competing_weibull',
                   'rry', 'rrx', 'fisher', 'reliability', 'cost_effectiveness', 'whole_life', 'eens']),
    ('text[]', ARRAY[NULL, '{}', '{NULL}', '{""}', '{{weibull3}, {weibull3}}', '[-5:-4]={weibull_mixture, competing_weibull}']),
    ('date', '{NULL, infinity, -infinity, 4713-01-01 BC, 5874897-12-31, 1990-10-28}'),
    ('date[]', ARRAY[NULL, '{}', '{NULL}', '{infinity}', '{4713-01-01 BC}', '{5874897-12-31}', '{{2015-01-01}, {2015-01-01}}']),
    ('bytea', ARRAY[NULL, '', '\x00', '\xfffe00', '\xff', '"', 'sep=', 'tag\012"', repeat('tag;', 2000)]),
    ('regclass', '{NULL, 0, 1, pg_class, pg_class_oid_index}'),
    ('double precision[]', ARRAY[NULL, '{}', '{NULL}', '{0.5, NULL}', '{NaN, 1}', '{Infinity, 1}', '{0}', '{0, 0}', '{1, 0}',
                                 '{-1, 2}', '{5e-324, 1}', '{1e308, 1e308}', '[-5:-4]={0.5, 0.5}', '{{1}}', '{{0.5, 0.5}}',
                                 '{{0, 0}, {0, 0}}', '{{1, NULL}, {1, 1}}', '{{1, NaN}, {1, 1}}', '{{1, 1e308}, {1e-308, 1}}',
                                 '{{0, 1e308}, {1e308, 0}}', '{{0, 5e-324}, {5e-324, 0}}', '{{{1}}}',
                                 '[2147483645:2147483646][0:1]={{1, 0}, {-1, 1}}']),
    ('life_model', NULL::text || ARRAY(
        SELECT format('%s(%s, %s)', family, a, b)
        FROM unnest('{weibull, gompertz, lognormal}'::text[]) AS family,
             (VALUES (5e-324, 1), (1e-3, 1e-300), (1e-9, 1e300), (1, 5e-324), (1, 1e308), (0.5, 1), (1e308, 1e308),
                     (1e308, 5e-324), (1e9, 1), (40, 3)) AS v (a, b))
        || '{"exponential(5e-324)", "exponential(1e308)", "gompertz(1, 0)", "gompertz(1, -1)", "gompertz(1e-300, -1e308)",
             "weibull(3, 1, 1e308)", "weibull(0.2, 1e308, 5e-324)", "weibull3(0.5, 1, 3)", "weibull3(40, 1e-300, 1e308)",
             "limited_weibull(3, 1, 5e-324)", "limited_weibull(1e9, 1e300, 0.5)", "weibull_mixture(9, 1, 3, 5, 0.3)",
             "weibull_mixture(1e308, 5e-324, 1e-3, 1e308, 1e-300)", "competing_weibull(0.5, 9, 4, 5)",
             "competing_weibull(5e-324, 1, 1e308, 1e308)"}'::text[]),
    ('life_regression_result', NULL::text || ARRAY(
        SELECT format('(%s,%s,%s,,,,,,,,"{intercept,x1,x2}","{NULL,NULL,NULL}",,"{%s,%4$s,-%4$s}","%s")', status, family, a, b,
                      array_fill(a, '{4, 4}'))
        FROM (VALUES ('ok', 'weibull'), ('ok', 'lognormal'), ('ok', 'exponential'), ('no_failures', '')) AS f (status, family),
             (VALUES (1::float8, 0::float8), (5e-324, 1), (1e308, 1e308), (1, 700)) AS v (a, b))
        || '{"(,,,,,,,,,,,,,,)", "(ok,,,,,,,,,,,,,,)", "(ok,weibull,1,,,,,,,,{},{},,{},{})"}'::text[]),
    ('life_sample', NULL::text || ARRAY(
        SELECT sample::text
        FROM (VALUES (0, 0, 1), (1, 1, 1), (5e-324, 1e308, 1), (5e-324, 1e-323, 1), (1e308, 1.7e308, 1),
                     (1, 1.0000000000000002, 1), (1, 2, 1e-300), (1, 2, 1e14)) AS v (a, b, weight),
             LATERAL (SELECT unnest(ARRAY[life_sample_agg(age, true, 0, weight), life_sample_agg(age, false),
                                          life_sample_agg(age, age = a, a), inspection_sample_agg(0, age),
                                          inspection_sample_agg(a, nullif(age, a), a, weight)]) AS sample
                      FROM (VALUES (a::float8), (b)) AS ages (age)) AS samples
        WHERE sample IS NOT NULL))
) AS v (type_name, "values"), unnest("values") AS value;

SELECT is_empty('SELECT type_name FROM arguments EXCEPT SELECT type_name FROM extremes', 'every type has its extremes');
SELECT is_empty($$SELECT signature, result FROM routines, outcome(call_text(routine, typical)) AS result
                  WHERE result LIKE 'ERROR%' OR (result IS NULL AND query_text(routine, typical) NOT LIKE 'CALL%')$$,
                'the calls that the extremes start from are sound');

CREATE TABLE choices AS
SELECT routine, position, typical, array_agg(literal || '::' || qualified_type ORDER BY literal COLLATE "C") AS extreme
FROM arguments JOIN extremes USING (type_name) GROUP BY 1, 2, 3;
SELECT setseed(0.8);
CREATE TABLE calls AS
SELECT routine, routines.typical[:position - 1] || value || routines.typical[position + 1:] AS "values"
FROM choices JOIN routines USING (routine), unnest(extreme) AS value;
INSERT INTO calls
SELECT routine, array_agg(CASE WHEN random() < 3.0 / (2 + cardinality(routines.typical))
                               THEN extreme[1 + floor(random() * cardinality(extreme))] ELSE choice.typical END
                          ORDER BY position)
FROM (SELECT * FROM routines ORDER BY signature) AS routines, generate_series(1, 400) AS mixture,
     LATERAL (SELECT * FROM choices WHERE choices.routine = routines.routine ORDER BY position) AS choice (_, position, typical, extreme)
GROUP BY routine, mixture;

CREATE TABLE outcomes AS
SELECT routine, left("values"::text, 600) AS called, outcome(call_text(routine, "values")) AS result,
       "values"::text LIKE '%NaN%' AND "values"::text NOT LIKE '%NULL%' AS must_fail
FROM (SELECT DISTINCT * FROM calls) AS calls;
SELECT diag(count(*) || ' calls, ' || count(*) FILTER (WHERE result LIKE 'ERROR%') || ' refused') FROM outcomes;
SELECT is_empty(format($$SELECT called, left(result, 300) FROM outcomes WHERE routine = %s
                         AND CASE WHEN result LIKE 'ERROR%%' THEN result !~ '^ERROR (22023|54000) '
                                  ELSE must_fail OR result LIKE '%%NaN%%' END LIMIT 3$$, routine), signature)
FROM routines ORDER BY signature;

-- Some rows hold several checks, and each needs its own line.
\pset fieldsep '\n'

-- Simulated: shape 3 and scale 10. A repair removes 0.2 of the age, a service 0.4 and an overhaul 0.9.
SELECT setseed(0.3);
CREATE TABLE history AS
WITH RECURSIVE life (asset, age, equivalent, kind) AS (
    SELECT asset, 0::float8, 0::float8, '' FROM generate_series(1, 60) AS asset
    UNION ALL
    SELECT asset, least(age + wait, 50),
           (equivalent + wait) * CASE next WHEN 'failure' THEN 0.8 WHEN 'service' THEN 0.6 ELSE 0.1 END, next
    FROM (SELECT *, 10 * cbrt((equivalent / 10) ^ 3 - ln(1 - random())) - equivalent AS to_failure,
                 12 * random() AS to_visit, random() AS pick
          FROM life WHERE kind <> 'end') AS draws,
         least(to_failure, to_visit) AS wait,
         LATERAL (SELECT CASE WHEN age + wait > 50 THEN 'end' WHEN to_failure < to_visit THEN 'failure'
                              WHEN pick < 0.6 THEN 'service' ELSE 'overhaul' END) AS chosen (next)
)
SELECT asset, age, kind FROM life WHERE kind <> '';
CREATE TABLE reference AS SELECT age_reduction_fit(asset, age, kind) AS fit FROM history;

SELECT is((fit).kinds, '{failure, overhaul, service}', 'failure comes first, then the rest by name'),
       near((fit).shape, 3, 0.15, 'shape'), near((fit).scale, 10, 0.15, 'scale'),
       is((fit).model, weibull_model((fit).shape, (fit).scale), 'model')
FROM reference;
SELECT ok(truth BETWEEN low AND high AND estimate BETWEEN low AND high AND high - low < 0.4
              AND strict_low < low AND (strict_high > high OR high = 1), kind || ' is recovered; 99% bounds are wider')
FROM reference, (SELECT age_reduction_fit(asset, age, kind, NULL, 0.99) FROM history) AS wide (strict_fit),
     unnest((fit).kinds, '{0.2, 0.9, 0.4}'::float8[], (fit).age_reductions, (fit).lower_bounds, (fit).upper_bounds,
            (strict_fit).lower_bounds, (strict_fit).upper_bounds)
         AS factors (kind, truth, estimate, low, high, strict_low, strict_high);

CREATE FUNCTION fit_of(arguments text, source text) RETURNS age_reduction_fit_result LANGUAGE plpgsql AS $$
DECLARE
    result record;
BEGIN
    EXECUTE format('SELECT age_reduction_fit(%s) AS fit FROM (%s) AS events', arguments, source) INTO result;
    RETURN result.fit;
END
$$;

SELECT is(fit_of(arguments, 'TABLE history ' || extra), fit, name)
FROM reference, (VALUES
    ('rows in any order', 'asset, age, kind ORDER BY random()', ''),
    ('kinds in any case', $$asset, age, CASE WHEN age < 20 THEN ' ' || upper(kind) ELSE kind END, 'Total'$$, ''),
    ('text ids', $$to_char(asset, '000'), age, kind$$, ''),
    ('numeric ids, equal but not identical', 'round(asset, age::int), age, kind', ''),
    ('composite ids', '(asset / 7, asset % 7), age, kind', ''),
    ('uuid ids', $$lpad(asset::text, 32, '0')::uuid, age, kind$$, ''),
    ('NULLs are skipped', 'asset, age, kind', $$UNION ALL VALUES (NULL, 1, 'x'), (1, NULL, 'y'), (1, 1, NULL)$$),
    ('a failure at age 0 is left out', 'asset, age, kind', $$UNION ALL VALUES (1, 0, 'failure'), (99, 0, 'failure')$$),
    ('so is one after the end', 'asset, age, kind', $$UNION ALL VALUES (1, 51, 'failure')$$),
    ('the last end counts', 'asset, age, kind', $$UNION ALL VALUES (1, 20, 'end')$$)
) AS cases (name, arguments, extra);
SELECT is(running, fit, 'as a window function')
FROM reference, (SELECT DISTINCT asset > 30 AS whole, age_reduction_fit(asset, age, kind) OVER (ORDER BY asset > 30)
                 FROM history) AS halves (whole, running)
WHERE whole;
SELECT is(fit_of('asset, age, kind', $$SELECT * FROM history WHERE kind <> 'end'$$),
          fit_of('asset, age, kind', $$SELECT * FROM history WHERE kind <> 'end' UNION ALL
                                       SELECT asset, max(age), 'end' FROM history WHERE kind <> 'end' GROUP BY asset$$),
          'with no end, observation stops at the last event');

-- Ties
SELECT near((tied).log_likelihood, (apart).log_likelihood, 1e-7, 'a failure comes before a maintenance at its age')
FROM fit_of('asset, age, kind', $$SELECT asset, age, 'adjust' AS kind FROM history WHERE kind = 'failure' AND age < 25
                                  UNION ALL TABLE history$$) AS tied,
     fit_of('asset, age, kind', $$SELECT asset, age + 1e-10 AS age, 'adjust' AS kind FROM history
                                  WHERE kind = 'failure' AND age < 25 UNION ALL TABLE history$$) AS apart;
SELECT near((doubled).shape, (fit).shape, 1e-6, 'failures at one age share a repair'),
       near((doubled).scale, (fit).scale / 2 ^ (1 / (fit).shape), 1e-6, 'and each counts')
FROM reference,
     fit_of('asset, age, kind', $$TABLE history UNION ALL SELECT * FROM history WHERE kind = 'failure'$$) AS doubled;

-- Factors that the data cannot identify
SELECT is(ARRAY(SELECT kind FROM unnest(kinds, age_reductions, lower_bounds, upper_bounds) AS f (kind, a, b, c)
                WHERE num_nulls(a, b, c) > 0), unknown, name),
       near(log_likelihood, (fit).log_likelihood, 1e-9, name || ': the rest of the fit stands')
FROM reference,
     (VALUES ('nothing follows it', $$SELECT asset, age, 'scrap' FROM history WHERE kind = 'end'$$, '{scrap}'::text[]),
             ('no age to remove', $$SELECT DISTINCT asset, 0, 'commission' FROM history$$, '{commission}'),
             ('always done together', $$SELECT asset, age, 'clean' FROM history WHERE kind = 'service'$$,
              '{clean, service}')) AS cases (name, extra, unknown),
     fit_of('asset, age, kind', 'TABLE history UNION ALL ' || extra);

SELECT ok((age_reduction_fit(asset, age, kind, 'interval')).status IN ('ok', 'not_converged'),
          'the search ends even where the likelihood overflows')
FROM (VALUES (1, 1e-308, 'failure'), (2, 2, 'end'), (1, 10, 'failure'), (1, 0.3, 'failure'), (1, 7, 'pm'))
         AS events (asset, age, kind);

-- Data that support no fit
SELECT is(age_reduction_fit(1, age, kind)::text, expected, name)
FROM (VALUES ('no failures', '{1, 2}'::float8[], '{pm, end}'::text[], '(no_failures,,,"{failure,pm}",,,,,)'),
             ('one failure', '{5}', '{failure}', '(no_finite_estimate,,,{failure},,,,,)'),
             ('clockwork failures', '{5, 10, 15, 20}', '{failure, failure, failure, failure}',
              '(no_finite_estimate,,,{failure},,,,,)'),
             ('clockwork in equivalent age', '{10, 13, 16, 19}', '{failure, failure, failure, failure}',
              '(no_finite_estimate,,,{failure},,,,,)')) AS cases (name, ages, kinds, expected),
     unnest(ages, kinds) AS events (age, kind)
GROUP BY name, expected;
SELECT is(age_reduction_fit(asset, age, kind), NULL, 'no rows') FROM history WHERE false;

SELECT rejects(format('SELECT age_reduction_fit(%s) FROM generate_series(1, 21) AS i', arguments), problem, code)
FROM (VALUES ($$1, -i, 'failure'$$, 'age .*wrong way round', '22023'), ($$1, i, ' '$$, 'kind .*empty', '22023'),
             ($$1, i, 'pm', 'some'$$, 'memory must be ''interval''', '22023'),
             ($$1, i, 'pm', (ARRAY['total', 'interval'])[i]$$, 'memory must be the same', '22023'),
             ($$1, i, 'pm', 'total', 95$$, 'confidence .*write 0.95', '22023'),
             ($$point(1, i), i, 'pm'$$, 'asset .*point', '22023'),
             ($$1, i, 'pm' || i$$, 'kinds of maintenance is 21', '54000'),
             ($$1, i, repeat('x', 1001)$$, 'length of kind', '54000')) AS cases (arguments, problem, code);

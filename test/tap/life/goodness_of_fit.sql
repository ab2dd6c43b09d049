-- Lives at evenly spaced quantiles fit their own model as well as any sample can.
CREATE FUNCTION even_sample(shape float8, scale float8, units int) RETURNS life_sample LANGUAGE sql
RETURN (SELECT life_sample_agg(scale * (-ln((i - 0.5) / units)::float8) ^ (1 / shape)) FROM generate_series(1, units) AS i);

SELECT results_eq($$SELECT verdict, fitted_parameters FROM even_sample(2, 10, 200) AS s,
                    unnest(ARRAY[fit_life(s)::life_model, fit_life(s, fixed_shape => 2.1)::life_model, weibull_model(2.1, 10.2)]) AS model,
                    goodness_of_fit(s, model)$$,
                  $$VALUES ('consistent', 2), ('consistent', 1), ('consistent', 0)$$, 'it notices which parameters were fitted');
SELECT is((goodness_of_fit(s, weibull_model(round(shape::numeric, 3), round(scale::numeric, 3)))).fitted_parameters, 2,
          'even when they were rounded')
FROM even_sample(2, 10, 200) AS s, fit_life(s);
SELECT matches(verdict || ' ' || reason, '^misfit .*Let the shape be fitted', 'wear-out is not exponential')
FROM even_sample(2, 10, 200) AS s, goodness_of_fit(s, fit_life(s, 'exponential'));
SELECT ok(verdict = 'misfit' AND from_age = 0 AND observed_failures = 200
          AND abs(expected_failures - 200 * (10 / 14.0) ^ 2) < 0.5 AND reason LIKE '%compare it with fit_life%',
          'a model from elsewhere that promises too long a life')
FROM goodness_of_fit(even_sample(2, 10, 200), weibull_model(2, 14));
SELECT is((goodness_of_fit(even_sample(2, 10, 30000), weibull_model(2, 10.2))).verdict, 'slight_misfit',
          'a large sample shows an error of 4%, and calls it slight');

-- 13% of the units are weak, and the oldest are watched long after the last of those has failed.
SELECT setseed(0.13);
CREATE TABLE limited AS
SELECT life_sample_agg(least(life, stop), life <= stop) AS sample
FROM (SELECT CASE WHEN random() < 0.13 THEN 170 * (-ln(1 - random())) ^ 0.77 ELSE 1e9 END, 1100 * random() ^ 1.5
      FROM generate_series(1, 13000)) AS units (life, stop);
SELECT ok(status = 'ok' AND 1 - reliability(model, 1100) > 0.16 AND verdict = 'misfit' AND to_age > 1090
          AND observed_failures < expected_failures / 2 AND reason LIKE '%limited_weibull%',
          'a limited population is caught, and named, under ' || family)
FROM limited, unnest('{weibull, lognormal}'::text[]) AS wanted, fit_life(sample, wanted), goodness_of_fit(sample, model);
SELECT results_eq($$SELECT verdict, fitted_parameters FROM limited, goodness_of_fit(sample, fit_life(sample, 'limited_weibull'))$$,
                  $$VALUES ('consistent', 3)$$, 'and the family that it names fits');
SELECT is((goodness_of_fit('v1: 1, 6, 7', weibull3_model(2, 3, 5))).from_age, 1::float8, 'a failure before the location');

-- With three inspections the saturated model is the life table, so the ratio has a closed form.
SELECT near(statistic * (1 + 3 / (6 * 3000.0)),
            2 * sum(seen * ln(seen / (10000 * chance))), 1e-3, 'common inspections give the multinomial likelihood ratio')
FROM goodness_of_fit('v1: (0, 1] * 1100, (1, 2] * 1000, (2, 3] * 900, 3+ * 7000', exponential_model(0.11)),
     (VALUES (1100, 1 - exp(-0.11)), (1000, exp(-0.11) - exp(-0.22)), (900, exp(-0.22) - exp(-0.33)), (7000, exp(-0.33))) AS v (seen, chance)
GROUP BY statistic;
SELECT results_eq($$SELECT degrees, verdict FROM unnest(ARRAY['v1: (0, 1] * 90, (1, 2] * 200, (2, 3] * 230, 3+ * 480',
                                                              'v1: (0, 1] * 90, (1, 2] * 200, 2+ * 710']::life_sample[]) AS s,
                    goodness_of_fit(s, fit_life(s))$$,
                  $$VALUES (1, 'consistent'), (0, 'too_little_data')$$, 'a fit uses up two of the inspection ages');
SELECT is((goodness_of_fit(s, fit_life(s))).verdict, 'misfit', 'inspections that find nothing count')
FROM CAST('v1: (0, 1] * 20, (1, 2] * 30, 10+ * 500' AS life_sample) AS s;

-- Few failures
SELECT results_eq($$SELECT verdict, p_value FROM goodness_of_fit('v1: 1, 2, 4, 9+', fit_life('v1: 1, 2, 4, 9+'))$$,
                  $$VALUES ('too_little_data', NULL::float8)$$, 'a fit to three failures cannot be judged');
SELECT ok(verdict = 'misfit' AND abs(p_value / (2 * exp(-10)) - 1) < 1e-9, 'no failures where ten are expected')
FROM goodness_of_fit('v1: 10+ * 100', exponential_model(0.01));
SELECT is((goodness_of_fit('v1: 10+ * 10', exponential_model(0.01))).verdict, 'too_little_data', 'or where one is');
SELECT is((goodness_of_fit('v1: 0 * 9', exponential_model(1))).verdict, 'too_little_data', 'only units dead on arrival');
SELECT is(goodness_of_fit((s::text || ', 0 * 50')::life_sample, weibull_model(2, 9)), goodness_of_fit(s, weibull_model(2, 9)),
          'which change nothing')
FROM even_sample(2, 10, 50) AS s;
SELECT ok(verdict = 'misfit' AND p_value = 0 AND reason LIKE '%no chance%age 2000%', 'a unit that the model rules out')
FROM goodness_of_fit('v1: 1, 2000+', gompertz_model(1, 1));
SELECT is(ARRAY[(goodness_of_fit('v1: 10+ * 45', exponential_model(0.01), c)).verdict], ARRAY[verdict], 'a p-value of 0.022 at ' || c)
FROM (VALUES (0.95, 'misfit'), (0.99, 'too_little_data')) AS v (c, verdict);

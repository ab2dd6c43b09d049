-- Closed forms
SELECT near(hazard(weibull_model(2, 10, 0.1), 5), 0.1 + 2 * 5 / 100.0, 1e-14, 'Weibull hazard');
SELECT near(cumulative_hazard(weibull_model(2, 10, 0.1), 5), 0.75, 1e-14, 'Weibull H');
SELECT near(reliability(exponential_model(0.5), 3), exp(-1.5), 1e-14, 'exponential reliability');
SELECT near(cumulative_hazard(gompertz_model(0.01, 0.1), 20), 0.1 * (exp(2) - 1), 1e-14, 'Gompertz H');
SELECT near(cumulative_hazard(gompertz_model(0.01, 0), 20), 0.2, 1e-14, 'Gompertz without growth');
SELECT rounds_to(reliability(lognormal_model(0.5, 10), 10 * exp(0.5)), '0.158655254', 'lognormal at z = 1');
SELECT near(failure_probability(weibull_model(2, 10), 10, 10), 1 - exp(-3), 1e-14, 'conditional probability');
SELECT near(expected_failures(weibull_model(2, 10), 10, 10), 3, 1e-14, 'expected failures');
SELECT near(life_quantile(weibull_model(2, 1, 1), 1 - exp(-6)), 2, 1e-12, 'quantile with a base rate');
SELECT near(mean_life(weibull_model(2, 10)), 5 * sqrt(pi()), 1e-14, 'Weibull mean');
SELECT near(mean_life(weibull_model(1, 10, 0.4)), 2, 1e-11, 'mean with a base rate');
SELECT near(mean_life(lognormal_model(2, 3)), 3 * exp(2), 1e-14, 'lognormal mean');
SELECT rounds_to(age_at_hazard(gompertz_model(0.002789, 0.1444), 0.035), '17.5185', 'Zhang''s assessed age');

-- Tails and limits
SELECT near(hazard(weibull_model(2, 1), 1000), 2000, 1e-14, 'hazard in the far tail');
SELECT is(reliability(weibull_model(2, 1), 1000), 0::float8, 'reliability underflows to 0');
SELECT near(remaining_life(weibull_model(2, 1), 1000), (1 - 0.5e-6) / 2000, 1e-10, 'remaining life there');
SELECT near(failure_probability(weibull_model(2, 1), 1000, 1e-12), 2e-9, 1e-8, 'a short horizon there');
SELECT is(hazard(weibull_model(0.5, 1), 0), 'Infinity', 'a falling hazard starts at Infinity');
SELECT is(reliability(lognormal_model(1, 1), 'Infinity'), 0::float8, 'nothing lasts for ever');
SELECT near(reliability(gompertz_model(1, -2), 'Infinity'), exp(-0.5), 1e-14, 'except under negative growth');
SELECT is(mean_life(gompertz_model(1, -2)), 'Infinity', 'whose mean is infinite');
SELECT is(ARRAY[life_quantile(exponential_model(1), 0), life_quantile(exponential_model(1), 1)],
          '{0, Infinity}', 'quantiles 0 and 1');
SELECT is(age_at_hazard(weibull_model(2, 1, 0.5), 0.1), 0::float8, 'a rate below a rising hazard');
SELECT is(age_at_hazard(exponential_model(1), 2), 'Infinity', 'a rate that is never reached');
SELECT near(age_at_hazard(weibull_model(0.5, 1), 0.25), 4, 1e-12, 'a rate on a falling hazard');

-- The stored value
SELECT is(weibull_model(2.5, 40)::text, 'weibull(shape=2.5, scale=40)', 'text form');
SELECT is(' Weibull ( scale = 40 , SHAPE=2.5 ) '::life_model, weibull_model(2.5, 40), 'named input');
SELECT is('gompertz(0.1, -2)'::life_model, gompertz_model(0.1, -2), 'positional input');
SET extra_float_digits = -5;
SELECT setseed(0.1);
SELECT ok(bool_and(m::text::life_model = m), 'text round-trips whatever extra_float_digits is')
FROM (SELECT weibull_model(exp(1400 * random() - 700), random(), 5e-324) AS m
      FROM generate_series(1, 1000)) AS models;
RESET extra_float_digits;
SELECT is(count(DISTINCT exponential_model(1 + i % 3)), 3::bigint, 'models can be grouped')
FROM generate_series(1, 30) AS i;
SELECT is(model_family(lognormal_model(1, 2)), 'lognormal', 'model_family');
SELECT is(model_parameter(weibull_model(1, 2), ' Scale'), 2::float8, 'model_parameter');

-- Arguments
SELECT is(weibull_model(2, 3, NULL), weibull_model(2, 3), 'NULL base_rate is the default');
SELECT is(weibull_model(NULL, 3), NULL, 'NULL shape gives NULL');
SELECT rejects($$SELECT weibull_model(0, 1)$$, 'shape must be finite and greater than 0, but is 0');
SELECT rejects($$SELECT gompertz_model(1, 'NaN')$$, 'growth .* NaN');
SELECT rejects($$SELECT hazard(exponential_model(1), -1)$$, 'age .* -1 .*wrong way round');
SELECT rejects($$SELECT life_quantile(exponential_model(1), 90)$$, 'probability .* write 0.9');
SELECT rejects($$SELECT model_parameter(exponential_model(1), 'shape')$$, 'name must be ''rate''');
SELECT rejects(format('SELECT %L::life_model', input), problem)
FROM (VALUES ('', 'family'), ('gamma(1, 2)', '''weibull'''), ('weibull(1)', 'scale is missing'),
             ('weibull(1, 2, 3, 4)', 'too many'), ('weibull(1, shape=2)', 'twice'),
             ('weibull(1, nan)', 'scale .* NaN'), ('weibull(1, 2) x', 'nothing more'),
             ('exponential(1e999)', 'rate')) AS cases (input, problem);

-- The families with more than a shape and a scale. Closed forms first.
SELECT near(hazard(weibull3_model(2, 10, 5), 9), 2 * 4 / 100.0, 1e-14, 'weibull3: the hazard counts from the location');
SELECT is(ARRAY[hazard(model, 5), cumulative_hazard(model, 5), failure_probability(model, 1, 4)], '{0, 0, 0}',
          'nothing fails up to it, even where the hazard then jumps')
FROM weibull3_model(0.5, 10, 5) AS model;
SELECT near(expected_failures(weibull3_model(2, 10, 5), 3, 12), 1, 1e-14, 'a horizon across it');
SELECT near(remaining_life(weibull3_model(2, 10, 5), 1), 4 + 5 * sqrt(pi()), 1e-14, 'remaining life before it');
SELECT near(age_at_hazard(weibull3_model(1, 10, 5), 0.05), 5, 1e-15, 'a rate that the hazard jumps past');
SELECT near(reliability(limited_weibull_model(2, 10, 0.2), 10), 0.8 + 0.2 * exp(-1), 1e-14, 'limited_weibull: reliability');
SELECT near(reliability(limited_weibull_model(2, 10, 0.2), 'Infinity'), 0.8, 1e-14, 'the rest never fail');
SELECT is(ARRAY[life_quantile(model, 0.3), mean_life(model)], '{Infinity, Infinity}', 'so some ages do not exist')
FROM limited_weibull_model(2, 10, 0.2) AS model;
SELECT near(life_quantile(limited_weibull_model(2, 10, 0.2), 0.1), 10 * sqrt(ln(2)), 1e-14, 'a quantile within the share');
SELECT near(hazard(limited_weibull_model(2, 1, 1), 1000), 2000, 1e-14, 'a share of 1 is a Weibull life, far into the tail');
SELECT near(reliability(weibull_mixture_model(1, 2, 2, 4, 0.25), 4), 0.25 * exp(-2) + 0.75 * exp(-1), 1e-14, 'weibull_mixture: reliability');
SELECT near(mean_life(weibull_mixture_model(1, 2, 2, 4, 0.25)), 0.5 + 1.5 * sqrt(pi()), 1e-14, 'its mean');
SELECT near(hazard(weibull_mixture_model(1, 2, 2, 4, 0.25), 1e6), 0.5, 1e-14, 'in the far tail only the lasting part is left');
SELECT near(hazard(competing_weibull_model(0.5, 1, 2, 4), 4), 0.25 + 0.5, 1e-14, 'competing_weibull: the hazards add');
SELECT near(mean_life(competing_weibull_model(1, 2, 1, 4)), 4 / 3.0, 1e-11, 'its mean');
SELECT near(age_at_hazard(competing_weibull_model(0.5, 1, 1.5, 1), 2), 1 / 9.0, 1e-12, 'a bathtub has a rate first on its way down');
SELECT is(age_at_hazard(competing_weibull_model(0.5, 1, 1.5, 1), 1.7), 'Infinity', 'and never one below its bottom');

-- Stored values
CREATE TABLE models AS
SELECT * FROM (VALUES (weibull3_model(2, 10, 0), 'weibull3(shape=2, scale=10, location=0)'),
                      (limited_weibull_model(2, 10, 0.2), 'limited_weibull(shape=2, scale=10, share=0.2)'),
                      (weibull_mixture_model(1, 2, 3, 4, 0.25), 'weibull_mixture(shape1=1, scale1=2, shape2=3, scale2=4, share1=0.25)'),
                      (competing_weibull_model(1, 2, 3, 4), 'competing_weibull(shape1=1, scale1=2, shape2=3, scale2=4)')) AS v (model, written);
SELECT ok(model::text = written AND upper(written)::life_model = model, written || ' is written and read') FROM models;
SELECT is(life_model_send(weibull_mixture_model(1, 2, 3, 4, 0.25)),
          '\x0106'::bytea || float8send(1) || float8send(2) || float8send(3) || float8send(4) || float8send(0.25), 'the binary form');
SELECT is(array_agg(get_byte(life_model_send(model), 1)), '{4, 5, 6, 7}', 'the families'' stored numbers') FROM models;
SELECT isnt(weibull_mixture_model(1, 2, 3, 4, 0.25), weibull_mixture_model(1, 2, 3, 4, 0.5), 'the last parameter counts');

-- Decisions
SELECT unnest(ARRAY[is((status, replacement_age)::text, '(ok,5)', 'a falling hazard after an onset: replace just before it'),
                    near(cost_rate, 1 / 5.0, 1e-14, 'at the cost of the replacements alone')])
FROM optimal_replacement_age(weibull3_model(0.5, 10, 5), 1, 100);
SELECT is(status, 'run_to_failure', 'a unit that may last for ever is kept') FROM optimal_replacement_age(limited_weibull_model(3, 10, 0.2), 1, 100);
-- (1 + sqrt(T) + T^2 / 18) / T is least where T^2 / 18 = 1 + sqrt(T) / 2.
SELECT near(service_life ^ 2 / 18, 1 + sqrt(service_life) / 2, 1e-10, 'a bathtub''s service life lies on its rising side')
FROM optimal_service_life(competing_weibull_model(0.5, 1, 2, sqrt(18)), 1, 0, 1);
SELECT ok(cheap.replacement_age > 5 AND dear.replacement_age < 1, 'dear failures move the best age from after a weak batch to before it')
FROM weibull_mixture_model(8, 1, 6, 10, 0.05) AS model,
     optimal_replacement_age(model, 1, 5) AS cheap, optimal_replacement_age(model, 1, 1000) AS dear;

-- Counts in exactly a model's proportions give that model back.
SELECT near(model_parameter(fit, name), model_parameter(truth, name), 1e-8, format('%s from exact shares: %s', model_family(truth), name))
FROM (VALUES (weibull3_model(2, 4, 1), '{2, 4, 6}'::float8[], '{shape, scale, location}'::text[]),
             (limited_weibull_model(2, 4, 0.3), '{2, 4, 6}', '{shape, scale, share}'),
             (weibull_mixture_model(1.5, 2, 5, 9, 0.3), '{1, 2, 3, 5, 7, 9, 11}', '{shape1, scale1, shape2, scale2, share1}'),
             (competing_weibull_model(0.6, 30, 5, 9), '{1, 3, 5, 7, 9, 11}', '{shape1, scale1, shape2, scale2}')) AS cases (truth, looks, names),
     LATERAL (SELECT fit_life(inspection_sample_agg(last_ok, found, 0, 1e4 * (reliability(truth, last_ok) - coalesce(reliability(truth, found), 0))),
                              model_family(truth)) AS fit
              FROM unnest(0::float8 || looks, looks) AS rounds (last_ok, found)) AS fits,
     unnest(names) AS name;

-- All the weak units have failed long ago, so the share is a binomial proportion and the rest a Weibull fit.
CREATE TABLE settled AS SELECT 'v1: 1, 2, 3, 4, 5, 1000+ * 15'::life_sample AS sample;
SELECT unnest(ARRAY[near(estimate, 0.25, 1e-10, 'a share'), near(standard_error, sqrt(0.25 * 0.75 / 20), 1e-7, 'its standard error'),
                    near(5 * ln(bound / 0.25) + 15 * ln((1 - bound) / 0.75), -3.841458820694124 / 2, 1e-6, 'its likelihood bound')])
FROM settled, parameter_bounds(sample, 'limited_weibull', bounds => 'likelihood'), unnest(ARRAY[lower_bound, upper_bound]) AS bound
WHERE parameter = 'share';
SELECT unnest(ARRAY[near(whole.shape_upper, weak.shape_upper, 1e-7, kind || ' bounds on the weak units'' shape'),
                    near(whole.scale_lower, weak.scale_lower, 1e-7, 'and on their scale')])
FROM settled, unnest('{fisher, likelihood}'::text[]) AS kind,
     fit_life(sample, 'limited_weibull', bounds => kind) AS whole, fit_life('v1: 1, 2, 3, 4, 5', bounds => kind) AS weak;
SELECT ok(estimate = 'Infinity' AND lower_bound BETWEEN 2 AND 10, kind || ': an age that may not exist still has a lower bound')
FROM settled, unnest('{fisher, likelihood}'::text[]) AS kind, quantile_bounds(sample, 0.3, 'limited_weibull', bounds => kind);
SELECT unnest(ARRAY[is((shape, shape_lower)::text, '(2,)', 'a fixed shape stays'), near(scale, sqrt(11), 1e-10, 'with its scale'),
                    near(aic, 4 - 2 * log_likelihood, 1e-14, 'and is no parameter of the AIC')])
FROM settled, fit_life(sample, 'limited_weibull', fixed_shape => 2);

SELECT ok(lower_bound > 0.9, format('%s after the location, the bounds on reliability do not flare', gap))
FROM (SELECT life_sample_agg(life_quantile(weibull3_model(1.8, 10, 5), (i - 0.5) / 60)) AS sample FROM generate_series(1, 60) AS i) AS lives,
     fit_life(sample, 'weibull3'), unnest('{-0.1, 1e-6, 0.01, 0.3}'::float8[]) AS gap,
     reliability_bounds(sample, model_parameter(model, 'location') + gap, 'weibull3');

-- The simple families' parameters
SELECT is(array_agg((parameter, estimate, lower_bound)::text), ARRAY[('shape', shape, shape_lower)::text, ('scale', scale, scale_lower)::text],
          wanted || ': parameter_bounds agrees with the fit')
FROM settled, unnest('{weibull, lognormal}'::text[]) AS wanted, fit_life(sample, wanted), parameter_bounds(sample, wanted)
GROUP BY wanted, shape, shape_lower, scale, scale_lower;
SELECT near(upper_bound, exp(1.959963984540054 / sqrt(2)) / 12, 1e-12, 'an exponential rate')
FROM parameter_bounds('v1: 3, 7 from 2, 8+ * 2', 'exponential');
SELECT near(standard_error, scale_se / scale ^ 2, 1e-6, 'the error of a Gompertz growth')
FROM CAST('v1: 1, 3, 8, 9+' AS life_sample) AS sample, fit_life(sample, 'gompertz'), parameter_bounds(sample, 'gompertz')
WHERE parameter = 'growth';

-- Where the data support no such model
CREATE TABLE plain AS
SELECT shape, life_sample_agg(life_quantile(weibull_model(shape, 10), (i - 0.5) / 60)) AS sample
FROM unnest('{0.6, 2.5}'::float8[]) AS shape, generate_series(1, 60) AS i GROUP BY shape;
SELECT is((status, model)::text, '(not_identified,)', format('%s finds no two parts in one Weibull life of shape %s', wanted, plain.shape))
FROM plain, unnest('{weibull_mixture, competing_weibull}'::text[]) AS wanted, fit_life(sample, wanted);
SELECT is(status, 'no_finite_estimate', 'under a falling hazard the location runs into the first failure')
FROM plain, fit_life(sample, 'weibull3') WHERE plain.shape = 0.6;
SELECT is(model_parameter(fit_life(sample, 'limited_weibull'), 'share'), 1::float8, 'where all units failed the share is 1') FROM plain;
SELECT is((fit_life('v1: (0, 1], (1, 2] * 3, 2+ * 6', wanted)).status, 'not_identified', 'two inspections cannot fix ' || wanted)
FROM unnest('{weibull3, limited_weibull, weibull_mixture, competing_weibull}'::text[]) AS wanted;
SELECT is(array_agg(DISTINCT status), ARRAY[expected], sample || ' has no fit of any of them')
FROM (VALUES ('v1: 10 * 3', 'no_finite_estimate'), ('v1: 2 from 2', 'no_finite_estimate'), ('v1: 0, 9+', 'no_failures')) AS cases (sample, expected),
     compare_fits(sample::life_sample, '{weibull3, limited_weibull, weibull_mixture, competing_weibull}')
GROUP BY sample, expected;
SELECT is(array_agg((status, parameter, estimate)::text), '{"(no_failures,shape,)","(no_failures,scale,)","(no_failures,location,)"}',
          'parameter_bounds says why') FROM parameter_bounds('v1: 9+', 'weibull3');

-- Arguments
SELECT is(array_agg(family), '{limited_weibull, weibull, weibull3}', 'compare_fits takes each named family once, and sorts them')
FROM settled, compare_fits(sample, '{" Weibull3", weibull, limited_weibull, WEIBULL}');
SELECT is(count(*), 4::bigint, 'without a list it keeps its four rows') FROM settled, compare_fits(sample);
SELECT is_empty($$SELECT family FROM compare_fits('v1: 1', '{}') UNION ALL SELECT parameter FROM parameter_bounds(NULL)$$, 'nothing asked, no rows');
SELECT rejects('SELECT ' || call, problem)
FROM (VALUES ('weibull3_model(1, 1, -1)', 'location .* at least 0'), ('limited_weibull_model(1, 1, 20)', 'share .* write 0.'),
             ('limited_weibull_model(1, 1, 0)', 'share'), ('weibull_mixture_model(1, 1, 2, 2, 1)', 'share1 .* less than 1'),
             ($$'weibull3(1, 1)'::life_model$$, 'location is missing'), ($$'limited_weibull(1, 1, 2)'::life_model$$, 'share'),
             ($$compare_fits('v1: 1', '{gamma}')$$, 'families must be .*''gamma'''), ($$compare_fits('v1: 1', '{NULL}')$$, 'one is NULL'),
             ($$fit_life('v1: 1', 'weibull_mixture', fixed_shape => 2)$$, 'fixed_shape must be NULL'),
             ($$fit_life('v1: 1', 'weibull3', 'rry')$$, 'method must be ''mle''')) AS cases (call, problem);

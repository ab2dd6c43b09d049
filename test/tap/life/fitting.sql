CREATE FUNCTION figure(fit life_fit, name text) RETURNS float8 LANGUAGE sql
RETURN (to_jsonb(fit) ->> name)::float8;

-- Reference values, from SciPy
CREATE TABLE relays AS
SELECT 'v1: 12334.2, 13842.5, 22752.6, 33246.8, 39416.7, 46467.7, 49528.4, 50852.3, 56048.1, 57240.7'::life_sample AS sample;
SELECT unnest(ARRAY[rounds_to(fit.shape, expected.shape, wanted || ' shape'),
                    rounds_to(fit.scale, expected.scale, wanted || ' scale')])
FROM relays,
     (VALUES ('rry', '1.873502', '44606.606'), ('rrx', '2.030709', '43652.756'),
             (' MLE ', '2.679338', '43006.230')) AS expected (wanted, shape, scale),
     fit_life(sample, method => wanted) AS fit;
SELECT rounds_to(r_squared, '0.922585', 'r squared') FROM relays, fit_life(sample, method => 'rry');
SELECT rounds_to(figure(fit_life(sample::life_sample), name), printed, sample || ': ' || name)
FROM (VALUES ('v1: 1, 2, 3, 4, 5, 6+ * 100', '{1.215545, 71.83222, -28.970338}'::text[]),
             ('v1: (1, 10], (10, 100], (100, 1000]', '{0.653056, 73.39314, -3.715218}')) AS cases (sample, figures),
     unnest('{shape, scale, log_likelihood}'::text[], figures) AS expected (name, printed);
SELECT unnest(ARRAY[rounds_to(shape, '1.592799', 'found failed at the first look: shape'), rounds_to(scale, '15.018770', 'and scale')])
FROM fit_life((SELECT inspection_sample_agg(last_ok, found_failed)
               FROM (VALUES (NULL, 10), (NULL, 20), (5, NULL), (15, NULL)) AS looks (last_ok, found_failed)));
SELECT unnest(ARRAY[is(shape, 3::float8, wanted || ' keeps a fixed shape'), rounds_to(scale, printed, 'and its scale')])
FROM (VALUES ('rrx', '4641.351'), ('rry', '4641.351'), ('mle', '4320.501')) AS expected (wanted, printed),
     fit_life('v1: 3600, 4000, 2500, 4800, 5500', method => wanted, fixed_shape => 3);

-- Closed forms
SELECT unnest(ARRAY[near(scale, 12, 1e-14, 'exponential: time at risk over failures'),
                    near(scale_se, 12 / sqrt(2), 1e-12, 'its standard error'),
                    near(scale_upper, 12 * exp(1.6448536269514722 / sqrt(2)), 1e-12, 'its 90% bound'),
                    near(aic, 2 + 4 * (ln(12) + 1), 1e-14, 'its AIC')])
FROM fit_life('v1: 3, 7 from 2, 8+ * 2', 'exponential', confidence => 0.9);
SELECT unnest(ARRAY[near(shape, sqrt(2 / 3.0) * ln(10), 1e-12, 'lognormal: deviation of the logs'),
                    near(scale, 10, 1e-12, 'and their mean')])
FROM fit_life('v1: 1, 10, 100', 'lognormal');
SELECT unnest(ARRAY[near(shape, sqrt(2) * ln(10), 1e-12, 'lognormal rank regression'), near(scale, 10, 1e-12, 'its median')])
FROM (SELECT life_sample_agg(life_quantile(lognormal_model(sqrt(2) * ln(10), 10), (i - 0.3) / 7.4)) AS sample
      FROM generate_series(1, 7) AS i) AS on_the_line, fit_life(sample, 'lognormal', 'rrx');
SELECT near(reliability(fit, age), expected, 1e-9, wanted || ' passes through two inspections')
FROM unnest('{weibull, lognormal, gompertz}'::text[]) AS wanted,
     fit_life('v1: (0, 1], (1, 2] * 3, 2+ * 6', wanted) AS fit, (VALUES (1, 0.9), (2, 0.6)) AS shares (age, expected);
SELECT near(reliability(fit_life('v1: (0, 2] * 3, 2+', wanted, fixed_shape => 0.7), 2), 0.25, 1e-12,
            wanted || ' with a fixed shape passes through one')
FROM unnest('{weibull, lognormal, gompertz}'::text[]) AS wanted;
SELECT near(log_likelihood,
            ln(reliability(model, 2) - reliability(model, 5)) + cumulative_hazard(model, 2)
            + ln(hazard(model, 4)) + ln(hazard(model, 3) * reliability(model, 3) * reliability(model, 6)),
            1e-12, family || ': found failed after late entry, and failed at entry')
FROM compare_fits('v1: (0, 5] from 2, 4 from 4, 3, 6+');
SELECT near(log_likelihood, 2 * ln(2) - 2, 1e-6, 'late entry where reliability underflows')
FROM fit_life('v1: 10000000.25 from 1e7, 10000000.75 from 1e7', fixed_shape => 2);
SELECT near((fit_life('v1: 1, 1.0000000000000002')).shape, 2.399357280515468 * 2 ^ 52, 1e-12,
            'two failures one rounding error apart');

-- Age 0
SELECT is((shape, units, failures, dead_on_arrival)::text,
          ((fit_life('v1: 1 * 2, 4, 5+')).shape, 10, 3, 2)::text, 'units at age 0 are counted, and add nothing')
FROM fit_life('v1: 0 * 2, 0+ * 4, 1 * 2, 4, 5+');

-- Where no finite maximum exists
SELECT is((status, shape, scale, scale_lower, log_likelihood, model)::text, format('(%s,,,,,)', expected),
          wanted || ': ' || why)
FROM (VALUES ('v1: 13760, 13467+, 12011+, 7798+, 7928+', 'no_finite_estimate', 'the only failure is the oldest'),
             ('v1: 10 * 3', 'no_finite_estimate', 'all failures are equal'),
             ('v1: (1, 10]', 'no_finite_estimate', 'one interval'),
             ('v1: (1, 10], (4, 20], 3+', 'no_finite_estimate', 'intervals that overlap'),
             ('v1: (1, 4], (4, 20]', 'no_finite_estimate', 'intervals that touch'),
             ('v1: (1, 4] from 1, (4, 20] from 1', 'no_finite_estimate', 'the same after late entry'),
             ('v1: (1, 10], 5', 'no_finite_estimate', 'an exact failure inside every interval'),
             ('v1: (0, 5] * 3, 5+ * 7', 'no_finite_estimate', 'a single inspection'),
             ('v1: (0, 1] * 2, 1+, (0, 9], 9+ * 2', 'no_finite_estimate', 'fewer found failed at the later age'),
             ('v1: 1.1 from 1, 1.2 from 1, 900+ from 1', 'no_finite_estimate', 'a hazard that falls too fast'),
             ('v1: 2 from 2, 5 from 5', 'no_finite_estimate', 'no time at risk'),
             ('v1: 5+, 9+', 'no_failures', 'only survivors'),
             ('v1: 0, 9+', 'no_failures', 'only dead on arrival')) AS cases (sample, expected, why),
     unnest('{weibull, lognormal, gompertz}'::text[]) AS wanted, fit_life(sample::life_sample, wanted)
WHERE (wanted, why) <> ('gompertz', 'a hazard that falls too fast');
SELECT is((fit_life('v1: 10 * 3, 20+', method => wanted)).status, 'no_finite_estimate', wanted || ' needs two ages')
FROM unnest('{rry, rrx}'::text[]) AS wanted;
SELECT near(scale, sqrt(13760 ^ 2 + 13467 ^ 2 + 12011 ^ 2 + 7798 ^ 2 + 7928 ^ 2), 1e-14, 'a fixed shape gives a fit')
FROM fit_life('v1: 13760, 13467+, 12011+, 7798+, 7928+', fixed_shape => 2);
SELECT is(array_agg(family || ' ' || status), '{exponential ok, weibull no_finite_estimate, gompertz no_finite_estimate, lognormal no_finite_estimate}',
          'failed fits come last')
FROM compare_fits('v1: 10 * 3');
SELECT is(count(*) FILTER (WHERE (fit).status = 'no_finite_estimate'), 100000::bigint, 'many hopeless groups')
FROM (SELECT weibull_fit(id) AS fit FROM generate_series(1, 100000) AS id GROUP BY id) AS fits;

-- A Gompertz hazard that falls
CREATE TABLE fading AS SELECT 'v1: 1, 2, 4, 20+ * 5'::life_sample AS sample;
SELECT unnest(ARRAY[rounds_to(model_parameter(model, 'initial_rate'), '0.166423', 'a falling Gompertz hazard: its rate'),
                    rounds_to(model_parameter(model, 'growth'), '-0.365564', 'its growth'),
                    near(scale, 1 / -0.365564, 1e-5, 'its scale is negative'), near(shape, 0.166423 / -0.365564, 1e-5, 'and so is its shape')])
FROM fading, fit_life(sample, 'gompertz');
SELECT near(reliability(fit_life(looks::life_sample, 'gompertz'), age), expected, 1e-9, looks || ' passes through two inspections')
FROM (VALUES ('v1: (0, 1] * 4, (1, 2], 2+ * 5'), ('v1: (0, 1] * 4, 1+ * 6, (1, 2] from 1, 2+ from 1 * 5')) AS cases (looks),
     (VALUES (1, 0.6), (2, 0.5)) AS shares (age, expected);
SELECT near(model_parameter(fit_life('v1: 1, 2, 4, (20, 1e15], 1e15+ * 4', 'gompertz'), 'growth'),
            model_parameter(fit_life('v1: 1, 2, 4, (20, 1e4], 1e4+ * 4', 'gompertz'), 'growth'), 1e-7,
            'ages long after the hazard is spent change nothing');
SELECT ok(status = 'ok' AND abs(model_parameter(model, 'growth')) < 1e-9, 'a hazard that is exactly level')
FROM fit_life('v1: (0, 1] * 2, (1, 2], 2+', 'gompertz');
-- At any growth, the best initial rate expects as many failures as were seen.
SELECT near(sum(ln(hazard(best, age))) FILTER (WHERE failed) - count(*) FILTER (WHERE failed), log_likelihood - 3.841458820694124 / 2,
            1e-7, sample || ': a likelihood bound on the growth')
FROM (VALUES ('{1, 2, 4, 20, 20, 20, 20, 20}'::float8[]), ('{1, 3, 8, 9}')) AS cases (ages),
     LATERAL (SELECT life_sample_agg(age, age < 9) AS sample FROM unnest(ages) AS age) AS samples,
     fit_life(sample, 'gompertz'), parameter_bounds(sample, 'gompertz', bounds => 'likelihood'),
     unnest(ARRAY[lower_bound, upper_bound]) AS growth,
     LATERAL (SELECT gompertz_model(3 / sum(cumulative_hazard(gompertz_model(1, growth), age)), growth) AS best FROM unnest(ages) AS age) AS profile,
     LATERAL (SELECT age, age < 9 AS failed FROM unnest(ages) AS age) AS units
WHERE parameter = 'growth' GROUP BY sample, growth, log_likelihood;
SELECT ok(upper_bound > 0.1, 'the bounds of a rising fit allow for a hazard that may fall, under which some units last')
FROM reliability_bounds('v1: 1, 3, 8, 9+', 1000, 'gompertz', bounds => 'likelihood');
SELECT is((fit_life('v1: 1 from 1, 5+ from 1', 'gompertz')).status, 'no_finite_estimate', 'a fall without limit');
-- Failing at age 0 or never gives 6 ln(6/206) + 200 ln(200/206) = -27.13, above the only peak.
SELECT is(status, 'no_finite_estimate', 'a hazard spent before the first entry beats a lower peak')
FROM fit_life('v1: (0, 50] * 6, 100+ * 180, 40+ from 0.001 * 30, 0.2+ * 20', 'gompertz');

-- No failures yet
SELECT unnest(ARRAY[is((status, shape, scale, scale_upper, model)::text, '(no_failures,,,,)', 'Weibayes has no estimate'),
                    near(scale_lower, sqrt((2 * 9 + 25 - 16) / ln(10)), 1e-12, 'but a one-sided bound')])
FROM fit_life('v1: 3+ * 2, 5+ from 4', fixed_shape => 2, confidence => 0.9);
SELECT near(lower_bound, 0.05 ^ (1 / 59.0), 1e-12, wanted || ': the success-run bound at the tested age')
FROM unnest('{weibull, exponential, lognormal, gompertz}'::text[]) AS wanted,
     reliability_bounds('v1: 100+ * 59', 100, wanted, fixed_shape => 1);

-- Bounds
SELECT near(2 * (ln(12 / bound) + 1 - 12 / bound), -3.841458820694124 / 2, 1e-10, 'an exponential likelihood bound')
FROM fit_life('v1: 3, 7 from 2, 8+ * 2', 'exponential', bounds => 'likelihood'),
     unnest(ARRAY[scale_lower, scale_upper]) AS bound;
SELECT near((fit_life(sample, wanted, fixed_shape => bound)).log_likelihood, log_likelihood - 3.841458820694124 / 2,
            1e-9, wanted || ': a likelihood bound on the shape')
FROM relays, unnest('{weibull, lognormal, gompertz}'::text[]) AS wanted,
     fit_life(sample, wanted, bounds => 'likelihood'), unnest(ARRAY[shape_lower, shape_upper]) AS bound;
SELECT is(ARRAY[shape_lower, scale_lower], '{0, 0}', 'late entry can leave no lower bound')
FROM fit_life('v1: 11 from 10, 13 from 10, 15 from 10, 18+ from 10', bounds => 'likelihood');
SELECT is(ARRAY[shape_upper, scale_upper], '{Infinity, Infinity}', 'Gompertz growth that may be 0 leaves no upper bound')
FROM fit_life('v1: 1, 3, 8, 9+', 'gompertz', bounds => 'likelihood');
SELECT is(ARRAY[lower_bound, upper_bound], '{0, Infinity}', 'shares that may be equal at two ages bound no median')
FROM quantile_bounds('v1: (0, 1] * 2, 1+ * 3, (0, 2] * 3, 2+ * 2', 0.5, bounds => 'likelihood');
-- Every life ending at 100, half of them just before the inspection, fits almost as well as the maximum.
SELECT unnest(ARRAY[ok(log_likelihood BETWEEN 22 * ln(0.5) + 1e-6 AND 22 * ln(0.5) + 0.1, wanted || ': a peak just above the steep limit'),
                    ok(shape_upper = 'Infinity' AND wanted = 'weibull' OR shape_lower = 0 AND wanted = 'lognormal',
                       'leaves the steepness unbounded'),
                    near(upper_bound, 100, 1e-9, 'yet bounds the B10 life')])
FROM CAST('v1: (3, 100] * 10, (3, 100] from 2, 100+ * 10, 100+ from 10' AS life_sample) AS sample,
     unnest('{weibull, lognormal}'::text[]) AS wanted, fit_life(sample, wanted, bounds => 'likelihood'),
     quantile_bounds(sample, 0.1, wanted, bounds => 'likelihood');
SELECT ok(0 <= lower_bound AND lower_bound <= estimate AND estimate <= upper_bound AND upper_bound <= 1,
          format('%s, %s: bounds at ten times the oldest age', wanted, kind))
FROM relays, unnest('{weibull, exponential, lognormal, gompertz}'::text[]) AS wanted,
     unnest('{fisher, likelihood}'::text[]) AS kind, reliability_bounds(sample, 572407, wanted, bounds => kind);
SELECT is(concat(reliability_bounds(sample, 0, wanted), reliability_bounds(sample, 'Infinity', wanted),
                 quantile_bounds(sample, 0, wanted), quantile_bounds(sample, 1, wanted)),
          '(1,1,1)(0,0,0)(0,0,0)(Infinity,Infinity,Infinity)', wanted || ': the ends of the range')
FROM relays, unnest('{weibull, exponential, lognormal, gompertz}'::text[]) AS wanted;
SELECT is(quantile_bounds('v1: 4+', 0.1)::text, '(,,)', 'no fit, no bounds');

-- Plotting positions and Kaplan-Meier, worked by hand
SELECT is(array_agg((age, round((probability * 5.4 + 0.3)::numeric, 9)::float8)::text), '{"(2,1.2)","(2,2.4)","(4,4.2)"}',
          'Johnson''s ranks: a point for each unit, failures before survivors')
FROM plotting_positions('v1: 0, 0+, 1+, 2+, 2 * 2, 4');
SELECT near(regr_slope(y, x), 1.873502, 1e-6, 'rry is the regression of y on x') FROM relays, plotting_positions(sample);
SELECT is(array_agg((age, at_risk, failures, round(reliability::numeric, 9)::float8)::text),
          '{"(0,5,1,0.8)","(2,4,1,0.6)","(3,5,2,0.36)","(6,1,1,0)"}', 'at risk after entry, or if failing at it')
FROM kaplan_meier('v1: 0, 2, 3, 3+, 4+, 6 from 2, 3 from 3');
SELECT near(lower_bound, 0.75 ^ exp(1.6448536269514722 * sqrt(1 / 12.0) / -ln(0.75)), 1e-12, 'a log-log bound')
FROM kaplan_meier('v1: 1, 2+ * 3', 0.9);
SELECT is(array_agg(DISTINCT upper_bound), ARRAY[max(upper_bound) FILTER (WHERE age = 1)], 'at 0 the last upper bound holds')
FROM kaplan_meier('v1: 1, 2');
SELECT is_empty($$SELECT * FROM kaplan_meier('v1: 4+') UNION ALL SELECT * FROM kaplan_meier(NULL)$$, 'no failures, no steps');

-- The aggregate and the cast
SELECT near((weibull_fit(age, age < 6, 0.5, age)).shape_upper, (fit_life(life_sample_agg(age, age < 6, 0.5, age))).shape_upper,
            1e-12, 'weibull_fit is fit_life of the sample')
FROM generate_series(1, 8) AS age;
SELECT near((fit).scale, (fit_life(format('v1: %s, %s', age - 1, age)::life_sample)).scale, 1e-12, 'a moving window')
FROM (SELECT age, weibull_fit(age) OVER (ORDER BY age ROWS 1 PRECEDING) AS fit FROM generate_series(1, 4) AS age OFFSET 1) AS fits;
SELECT is(weibull_fit(1), NULL, 'no rows give NULL') WHERE false;
SELECT near(reliability(weibull_fit(age), (weibull_fit(age)).scale), exp(-1), 1e-14, 'a fit stands for its model')
FROM generate_series(1, 5) AS age;
SELECT is(hazard(weibull_fit(1, false), 1), NULL, 'a failed fit casts to NULL');
SELECT ok(fit_life(sample) <> fit_life(sample, confidence => 0.9), 'fits compare by every column') FROM relays;

-- Arguments
SELECT is(fit_life(sample, NULL, NULL, NULL, NULL, NULL), fit_life(sample), 'NULL options are the defaults') FROM relays;
SELECT is(num_nulls(fit_life(NULL), reliability_bounds(sample, NULL), quantile_bounds(NULL, 0.1)), 3, 'NULL gives NULL') FROM relays;
SELECT rejects('SELECT ' || call, problem)
FROM (VALUES ($$fit_life('v1: 1', 'gamma')$$, 'family must be ''weibull'', .*''gamma'''),
             ($$fit_life('v1: 1', method => 'ols')$$, '''mle'', ''rry'' or ''rrx'''),
             ($$fit_life('v1: 1', bounds => 'exact')$$, '''fisher'' or ''likelihood'''),
             ($$fit_life('v1: 1', confidence => 90)$$, 'confidence .* write 0.9'),
             ($$fit_life('v1: 1', fixed_shape => 0)$$, 'fixed_shape'),
             ($$fit_life('v1: 1', 'exponential', fixed_shape => 2)$$, 'fixed_shape must be 1'),
             ($$fit_life('v1: 1', 'gompertz', 'rry')$$, 'method must be ''mle'''),
             ($$fit_life('v1: 2 from 1', method => 'rry')$$, 'late entry'),
             ($$fit_life('v1: (1, 2]', method => 'rrx')$$, 'intervals'),
             ($$plotting_positions('v1: 1 * 0.5')$$, 'whole number'),
             ($$kaplan_meier('v1: (1, 2]')$$, 'intervals'),
             ($$reliability_bounds('v1: 1', -1)$$, 'age .*wrong way round'),
             ($$quantile_bounds('v1: 1', 10)$$, 'probability .* write 0.1')) AS cases (call, problem);
SELECT rejects($$SELECT plotting_positions('v1: 1 * 1e9')$$, 'failures to rank', '54000');
SELECT rejects($$SELECT plotting_positions('v1: 1+ * 1e15, 2+ * 1e15, 3')$$, 'units to rank', '54000');

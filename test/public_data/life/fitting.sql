-- Published fits of public data sets, and independent SciPy fits where none is published.
CREATE TABLE transformers (time float8, event int, entry float8);
CREATE TABLE bearing_cage (time float8, event int, count int);
CREATE TABLE electronics (LIKE bearing_cage);
CREATE TABLE shock_absorber (LIKE bearing_cage, mode text);
CREATE TABLE heat_exchanger (lower float8, upper float8, count int, plant text);
CREATE TABLE late_inspections (lower float8, upper float8, count int, entry float8);
CREATE TABLE halfbeak (system int, time float8, event text);
CREATE TABLE cage_forecast (age float8, at_risk int, probability float8, failures float8);
CREATE TABLE shock_cdf (time float8, cdf float8, se float8, lower float8, upper float8);
CREATE TABLE shock_quantiles (p float8, quantile float8, se float8, lower float8, upper float8);
\copy transformers FROM 'relife_power_transformer.csv' CSV HEADER
\copy bearing_cage FROM 'bearing_cage.csv' CSV HEADER
\copy electronics FROM 'electronics_heavy_censoring.csv' CSV HEADER
\copy shock_absorber FROM 'shock_absorber.csv' CSV HEADER
\copy heat_exchanger FROM 'heat_exchanger.csv' CSV HEADER
\copy late_inspections FROM 'doa_left_truncated.csv' CSV HEADER
\copy halfbeak FROM 'halfbeak.csv' CSV HEADER
\copy cage_forecast FROM 'expected_bearing_cage_forecast.csv' CSV HEADER
\copy shock_cdf FROM 'expected_shock_absorber_cdf.csv' CSV HEADER
\copy shock_quantiles FROM 'expected_shock_absorber_quantiles.csv' CSV HEADER

CREATE TABLE fits AS
SELECT 'transformers' AS name, (weibull_fit(time, event = 1, entry)).* FROM transformers
UNION ALL SELECT 'bearing cage', (weibull_fit(time, event = 1, 0, count)).* FROM bearing_cage
UNION ALL SELECT 'electronics', (weibull_fit(time, event = 1, NULL, count)).* FROM electronics
UNION ALL SELECT 'shock absorber', (weibull_fit(time, event = 1, 0, count)).* FROM shock_absorber
UNION ALL SELECT 'heat exchanger', (fit_life(inspection_sample_agg(lower, upper, 0, count))).* FROM heat_exchanger
UNION ALL SELECT 'late inspections', (fit_life(inspection_sample_agg(lower, upper, entry, count))).* FROM late_inspections
UNION ALL SELECT 'halfbeak', (weibull_fit(time, event = 'failure', previous)).*
          FROM (SELECT *, lag(time) OVER (ORDER BY time, event DESC) AS previous FROM halfbeak) AS repairs;

SELECT rounds_to((to_jsonb(fits) ->> figure)::float8, printed, name || ': ' || figure)
FROM (VALUES ('transformers', 'shape', '3.46597'), ('transformers', 'scale', '81.443'),
             ('transformers', 'log_likelihood', '-1698.242754'),
             ('bearing cage', 'shape', '2.035319'), ('bearing cage', 'scale', '11792.18'),
             ('electronics', 'shape', '0.1537453'), ('electronics', 'scale', '6.1896e21'),
             ('electronics', 'log_likelihood', '-144.616759'),
             ('shock absorber', 'shape', '3.1605'), ('shock absorber', 'scale', '27719'),
             ('shock absorber', 'shape_lower', '2.0087'), ('shock absorber', 'shape_upper', '4.9726'),
             ('shock absorber', 'scale_lower', '22348'), ('shock absorber', 'scale_upper', '34380'),
             ('heat exchanger', 'shape', '1.345515'), ('heat exchanger', 'scale', '23.619924'),
             ('heat exchanger', 'log_likelihood', '-54.414705'),
             -- Newton's method in 50-digit arithmetic; SciPy stops a digit short here.
             ('late inspections', 'shape', '0.36794425'), ('late inspections', 'scale', '1.6157034e7'),
             ('late inspections', 'log_likelihood', '-456.665101'),
             ('halfbeak', 'shape', '2.760'), ('halfbeak', 'scale', '5.447')) AS expected (name, figure, printed)
LEFT JOIN fits USING (name);

-- The bearing cage's B10 life and forecast
SELECT unnest(ARRAY[rounds_to(estimate, '3903', 'B10'),
                    rounds_to(lower_bound, '2094.28', 'its lower likelihood bound'),
                    rounds_to(upper_bound, '22144.4', 'its upper likelihood bound')])
FROM quantile_bounds((SELECT life_sample_agg(time, event = 1, 0, count) FROM bearing_cage), 0.1,
                     bounds => 'likelihood');
SELECT near(failure_probability(model, age, 300), probability, 2e-5, 'forecast at age ' || age)
FROM cage_forecast, fits WHERE name = 'bearing cage';
SELECT rounds_to(sum(at_risk * failure_probability(model, age, 300)), '5.0582', 'failures in the next 300 hours')
FROM cage_forecast, fits WHERE name = 'bearing cage';

-- The shock absorber's tables, which are printed to four digits
CREATE TABLE shocks AS SELECT life_sample_agg(time, event = 1, 0, count) AS sample FROM shock_absorber;
SELECT unnest(ARRAY[near(estimate, quantile, 5e-4, 'quantile ' || p),
                    near(lower_bound, lower, 5e-4, 'its lower bound'),
                    near(upper_bound, upper, 5e-4, 'its upper bound')])
FROM shocks, shock_quantiles, quantile_bounds(sample, p);
SELECT unnest(ARRAY[near(1 - estimate, cdf, 5e-4, 'share failed by ' || time),
                    near(1 - upper_bound, lower, 5e-4, 'its lower bound'),
                    near(1 - lower_bound, upper, 5e-4, 'its upper bound')])
FROM shocks, shock_cdf, reliability_bounds(sample, time);
SELECT unnest(ARRAY[rounds_to(ln(scale), log_scale, wanted || ' ln scale, as weibulltools'),
                    rounds_to(1 / shape, spread, wanted || ' 1 / shape, as weibulltools')])
FROM shocks,
     (VALUES ('rrx', '10.2595802', '0.3632051'), ('rry', '10.2653647', '0.3668151')) AS expected (wanted, log_scale, spread),
     fit_life(sample, method => wanted);

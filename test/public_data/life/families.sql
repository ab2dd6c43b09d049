-- Independent SciPy fits of public data sets. SAS publishes the alloy's, and weibulltools the mixture.
CREATE TABLE alloy (time float8, event int, count int);
CREATE TABLE circuits (LIKE alloy);
CREATE TABLE bars (LIKE alloy, mode text);
CREATE TABLE device_g (LIKE bars);
\copy alloy FROM 'alloy_t7987.csv' CSV HEADER
\copy circuits FROM 'ic_lfp1370.csv' CSV HEADER
\copy bars FROM 'generator_bars.csv' CSV HEADER
\copy device_g FROM 'device_g.csv' CSV HEADER

CREATE TABLE fits AS
SELECT fit_life(life_sample_agg(time, event, 0, count), 'weibull3') AS fit FROM alloy
UNION ALL SELECT fit_life(life_sample_agg(time, event, 0, count), 'limited_weibull') FROM circuits
UNION ALL SELECT compare_fits(life_sample_agg(time, event, 0, count), '{weibull_mixture, competing_weibull}') FROM bars;

SELECT rounds_to(CASE name WHEN 'log_likelihood' THEN (fit).log_likelihood ELSE model_parameter(fit, name) END, printed,
                 family || ': ' || name)
FROM (VALUES ('weibull3', '{shape, scale, location, log_likelihood}'::text[], '{1.320151, 93.26415, 92.99275, -363.942863}'::text[]),
             ('limited_weibull', '{share, shape, scale, log_likelihood}', '{0.00674445, 0.495976, 28.3672, -293.032888}'),
             ('weibull_mixture', '{share1, shape1, scale1, shape2, scale2, log_likelihood}',
              '{0.257395, 0.823417, 69.6603, 4.805199, 330.3405, -274.770959}'),
             ('competing_weibull', '{shape1, scale1, shape2, scale2, log_likelihood}',
              '{0.629064, 1209.433, 5.592448, 343.8414, -274.571571}')) AS expected (family, names, figures)
LEFT JOIN fits ON (fit).family = family, unnest(names, figures) AS figure (name, printed);

SELECT ok(ratio.upper_bound = 1 AND fisher.upper_bound < 0.03, 'cut at 100 hours, only the likelihood admits that all may fail')
FROM (SELECT life_sample_agg(least(time, 100), event = 1 AND time <= 100, 0, count) AS sample FROM circuits) AS cut,
     parameter_bounds(sample, 'limited_weibull') AS fisher
     JOIN parameter_bounds(sample, 'limited_weibull', bounds => 'likelihood') AS ratio USING (parameter)
WHERE parameter = 'share';

-- Known causes: each mode is fitted with the other's failures as survivors.
SELECT unnest(ARRAY[rounds_to((surge).shape, '0.670993', 'surge shape'), rounds_to((surge).scale, '449.4689', 'surge scale'),
                    rounds_to((wear).shape, '4.337282', 'wear-out shape'), rounds_to((wear).scale, '340.3842', 'wear-out scale'),
                    rounds_to(1 - reliability(combined, 200), '0.493600', 'share failed by 200'),
                    rounds_to(mean_life(combined), '196.008', 'mean life')])
FROM (SELECT weibull_fit(time, event = 1 AND mode = 'Surge', 0, count) AS surge,
             weibull_fit(time, event = 1 AND mode = 'Wearout', 0, count) AS wear FROM device_g) AS modes,
     competing_weibull_model((surge).shape, (surge).scale, (wear).shape, (wear).scale) AS combined;

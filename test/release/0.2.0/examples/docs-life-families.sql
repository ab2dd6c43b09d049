CREATE TABLE arresters AS
SELECT life_sample_agg(least(life, age), life <= age) AS sample
FROM (SELECT life_quantile(weibull_mixture_model(2, 4, 5, 25, 0.2), (i - 0.5) / 400), 10 + i * 37 % 23
      FROM generate_series(1, 400) AS i) AS units (life, age);

SELECT family, status, round(aic::numeric, 1) AS aic, round(life_quantile(model, 0.1)::numeric, 1) AS b10
FROM arresters, compare_fits(sample, '{weibull, lognormal, limited_weibull, weibull_mixture, competing_weibull}');
SELECT parameter, round(estimate::numeric, 2) AS estimate,
       round(lower_bound::numeric, 2) AS lower, round(upper_bound::numeric, 2) AS upper
FROM arresters, parameter_bounds(sample, 'weibull_mixture', bounds => 'likelihood');
CREATE TABLE drives (age float8, cause text);   -- made-up; no cause means still working
INSERT INTO drives VALUES
    (0.2, 'surge'), (0.9, 'surge'), (2.4, 'surge'), (5.1, 'surge'), (11.0, 'surge'), (8.2, 'wear'), (10.3, 'wear'),
    (11.6, 'wear'), (12.5, 'wear'), (13.9, 'wear'), (6.0, NULL), (9.0, NULL), (12.0, NULL), (14.0, NULL);

SELECT round((surge).shape::numeric, 2) AS surge_shape, round((wear).shape::numeric, 2) AS wear_shape,
       round(reliability(drive, 10)::numeric, 2) AS reach_10_years,
       round((optimal_replacement_age(drive, 1, 6)).replacement_age::numeric, 1) AS replace_at
FROM (SELECT weibull_fit(age, cause IS NOT DISTINCT FROM 'surge') AS surge,
             weibull_fit(age, cause IS NOT DISTINCT FROM 'wear') AS wear
      FROM drives) AS causes,
     competing_weibull_model((surge).shape, (surge).scale, (wear).shape, (wear).scale) AS drive;

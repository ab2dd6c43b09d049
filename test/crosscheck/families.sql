-- Each simulated unit is watched up to an age drawn evenly between 0.5 and 2.5.
SELECT setseed(0.16) \gset

CREATE FUNCTION pg_temp.simulated(truth life_model, units int) RETURNS life_sample VOLATILE
RETURN (SELECT life_sample_agg(least(life, watched), life <= watched)
        FROM (SELECT life_quantile(truth, random()) AS life, 0.5 + 2 * random() AS watched
              FROM generate_series(1, units)) AS lives);

CREATE FUNCTION pg_temp.percent(hit boolean) RETURNS int RETURN 100 * hit::int;

CREATE TEMP TABLE samples AS
SELECT truth, model_family(truth) AS family, pg_temp.simulated(truth, 100) AS sample
FROM unnest(ARRAY[weibull3_model(1.8, 1, 0.3), limited_weibull_model(2.5, 1, 0.5),
                  weibull_mixture_model(1.5, 0.2, 6, 1, 0.3), competing_weibull_model(0.6, 4, 7, 1)]) AS truth,
     generate_series(1, :trials);

\echo How often 95% bounds hold the truth, among the samples that have a fit
SELECT truth, bounds, round(100.0 * count(*) / :trials) AS fitted, round(avg(parameters.held), 1) AS parameters,
       round(avg(pg_temp.percent(life_quantile(truth, 0.1) BETWEEN b10.lower_bound AND b10.upper_bound)), 1) AS b10
FROM samples, unnest('{fisher, likelihood}'::text[]) AS bounds,
     LATERAL (SELECT avg(pg_temp.percent(model_parameter(truth, parameter) BETWEEN lower_bound AND upper_bound)) AS held
              FROM parameter_bounds(sample, family, bounds => bounds)) AS parameters,
     quantile_bounds(sample, 0.1, family, bounds => bounds) AS b10
WHERE b10.estimate IS NOT NULL
GROUP BY 1, 2 ORDER BY 1, 2;

\echo How often two parts are found in one Weibull life
SELECT setseed(0.05) \gset
SELECT family, plain.units, round(avg(pg_temp.percent(status = 'ok')), 1) AS false_alarms
FROM (SELECT units, pg_temp.simulated(weibull_model(2, 1), units) AS sample
      FROM unnest('{30, 200}'::int[]) AS units, generate_series(1, :trials)) AS plain,
     compare_fits(sample, '{weibull_mixture, competing_weibull}')
GROUP BY 1, 2 ORDER BY 1, 2;

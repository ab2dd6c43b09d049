-- Each simulated test stops at a set number of failures, when all or a tenth of its units have failed.
-- For such tests coverage does not depend on the true Weibull shape and scale, here 2 and 1.
SELECT setseed(0.95) \gset

CREATE TEMP TABLE samples AS
WITH lives AS (
    -- The gaps between ordered exponential lives are exponential too, so survivors need no draws.
    SELECT failures, units, trial, rank,
           sqrt(sum(-ln(1 - random()) / (units - rank + 1))
                OVER (PARTITION BY failures, units, trial ORDER BY rank)) AS age
    FROM unnest('{5, 20, 200}'::int[]) AS failures, unnest(ARRAY[failures, 10 * failures]) AS units,
         generate_series(1, :trials) AS trial, generate_series(1, failures) AS rank
)
SELECT failures, units, life_sample_agg(age, failed, 0, weight) AS sample
FROM lives, LATERAL (VALUES (true, 1), (false, (rank = failures)::int * (units - failures))) AS fates (failed, weight)
GROUP BY failures, units, trial;

CREATE FUNCTION pg_temp.percent(hits bigint, trials bigint) RETURNS numeric
RETURN round(100.0 * hits / trials, 1);

SELECT samples.failures, samples.units, bounds,
       pg_temp.percent(count(*) FILTER (WHERE 2 BETWEEN shape_lower AND shape_upper), count(*)) AS shape,
       pg_temp.percent(count(*) FILTER (WHERE 1 BETWEEN scale_lower AND scale_upper), count(*)) AS scale,
       pg_temp.percent(count(*) FILTER (WHERE true_b10 BETWEEN b10.lower_bound AND b10.upper_bound), count(*)) AS b10,
       pg_temp.percent(count(*) FILTER (WHERE 0.9 BETWEEN alive.lower_bound AND alive.upper_bound), count(*))
           AS reliability,
       pg_temp.percent(count(*) FILTER (WHERE true_b10 < b10.lower_bound), count(*)) AS b10_overstated
FROM samples, unnest('{fisher, likelihood}'::text[]) AS bounds, sqrt(-ln(0.9::float8)) AS true_b10,
     fit_life(sample, bounds => bounds),
     quantile_bounds(sample, 0.1, bounds => bounds) AS b10,
     reliability_bounds(sample, true_b10, bounds => bounds) AS alive
GROUP BY 1, 2, 3 ORDER BY 1, 2, 3;

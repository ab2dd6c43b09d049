SET seed = 0.1;
CREATE TABLE meters AS   -- simulated: Weibull lives of shape 2 and scale 6000 days
SELECT region, ceil(least(life, watched)) AS age, life <= watched AS failed
FROM (SELECT region, 6000 * sqrt(-ln(1 - random())) AS life, 7000 * random() AS watched
      FROM unnest(ARRAY['north', 'south', 'west']) AS region, generate_series(1, 20000)) AS lives;

CREATE TABLE summaries AS
SELECT region, life_sample_agg(age, failed) AS sample FROM meters GROUP BY region;

SELECT (fit_life(life_sample_merge(sample))).units,
       life_sample_merge(sample) = (SELECT life_sample_agg(age, failed) FROM meters) AS nothing_lost
FROM summaries;
WITH periods AS (
    SELECT life_sample_agg(least(age, start + 365), failed AND age <= start + 365, start) AS sample
    FROM meters, generate_series(0, 7000, 365) AS start
    WHERE age > start
    GROUP BY start)
SELECT round((fit_life(life_sample_merge(sample))).shape::numeric, 6) AS from_periods,
       (SELECT round((weibull_fit(age, failed)).shape::numeric, 6) FROM meters) AS from_lives
FROM periods;
SELECT (fit_life(sample)).units, pg_size_pretty(pg_column_size(sample)::bigint) AS stored,
       pg_size_pretty(length(sample::text)::bigint) AS as_text
FROM (SELECT life_sample_agg(day, failed, 0, 22816) AS sample
      FROM generate_series(1, 21915) AS day, unnest(ARRAY[true, false]) AS failed) AS fleet;

-- Reads observations.txt in the current folder, and writes the extension's answers beside it.
CREATE TEMP TABLE observations (id int, age float8, failed_by float8, entry float8, weight float8);
\copy observations FROM 'observations.txt'

CREATE TEMP TABLE samples AS
SELECT id, inspection_sample_agg(age, failed_by, entry, weight) AS sample, count(*) AS row_count,
       max(age) / 2 AS probe_age, bool_and(failed_by IN (age, 'Infinity')) AS is_exact, bool_or(entry > 0) AS is_late
FROM observations GROUP BY id;

SET client_min_messages = error;
\pset format csv
\pset tuples_only off
SELECT id, fit.* FROM samples, compare_fits(sample) AS fit \g fits.csv

SELECT id, fit.family, shape_lower, shape_upper, probe_age,
       b10.lower_bound AS b10_lower, b10.upper_bound AS b10_upper,
       alive.lower_bound AS alive_lower, alive.upper_bound AS alive_upper
FROM samples, unnest('{weibull, lognormal, gompertz}'::text[]) AS wanted,
     fit_life(sample, wanted, bounds => 'likelihood') AS fit,
     quantile_bounds(sample, 0.1, wanted, bounds => 'likelihood') AS b10,
     reliability_bounds(sample, probe_age, wanted, bounds => 'likelihood') AS alive
WHERE id % 24 <= 2 AND row_count <= 50 AND status = 'ok' \g bounds.csv

SELECT id, step.* FROM (SELECT * FROM samples WHERE is_exact OFFSET 0) AS exact, kaplan_meier(sample) AS step
\g steps.csv

-- survfit is slow on many intervals, and has none with late entry.
SELECT id, step.* FROM (SELECT * FROM samples WHERE is_exact OR (row_count <= 200 AND NOT is_late) OFFSET 0) AS wanted,
                       turnbull(sample) AS step
\g curves.csv

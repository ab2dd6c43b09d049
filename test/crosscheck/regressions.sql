-- Reads observations.txt in the current folder, and writes the regressions and tests beside it.
CREATE TEMP TABLE observations (id int, age float8, failed int, entry float8, weight float8, factors jsonb, row int);
\copy observations FROM 'observations.txt'

CREATE TEMP TABLE fits AS
SELECT id, family, life_regression(age, failed, entry, weight, factors, family) AS fit
FROM observations, unnest('{weibull, exponential, lognormal}'::text[]) AS family GROUP BY id, family;

\pset format csv
\pset tuples_only off
SELECT id, family, (fit).status, (fit).shape, (fit).shape_se, (fit).log_likelihood, (fit).aic, b10.*
FROM fits JOIN observations USING (id),
     LATERAL (SELECT (regression_quantile_bounds(fit, factors, 0.1)).*) AS b10
WHERE row = 1 \g regressions.csv

SELECT id, family, concat(term, level) AS name, coefficient, standard_error, p_value
FROM fits, regression_terms(fit) \g terms.csv

SELECT id, statistic, degrees, p_value, status, unnest(expected) AS expected
FROM (SELECT id, (log_rank_test(age, failed, entry, weight, factors ->> 'maker')).*
      FROM observations WHERE factors ? 'maker' GROUP BY id) AS tests \g tests.csv

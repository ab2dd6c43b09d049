SELECT setseed(0.5);
CREATE TABLE breaker_log AS
WITH RECURSIVE life (breaker, age, acts, kind) AS (
    SELECT breaker, 0::float8, 0::float8, '' FROM generate_series(1, 100) AS breaker
    UNION ALL
    SELECT breaker, least(age + wait, due),
           CASE WHEN age + wait < due THEN acts + wait ELSE 0.4 * (acts + due - age) END,
           CASE WHEN age + wait < due THEN 'failure' WHEN due < 32 THEN 'overhaul' ELSE 'end' END
    FROM (SELECT *, 10 * cbrt((acts / 10) ^ 3 - ln(1 - random())) - acts AS wait, 8 * floor(age / 8 + 1) AS due
          FROM life WHERE kind <> 'end') AS next
)
SELECT breaker, age, kind FROM life WHERE kind <> '';
SELECT kind, round(factor::numeric, 2) AS factor, round(low::numeric, 2) AS low, round(high::numeric, 2) AS high,
       round(shape::numeric, 1) AS shape, round(scale::numeric, 1) AS scale
FROM (SELECT (age_reduction_fit(breaker, age, kind)).* FROM breaker_log) AS fit,
     unnest(kinds, age_reductions, lower_bounds, upper_bounds) AS factors (kind, factor, low, high);

CREATE TABLE transformers (system int, time float8, event text);
\copy transformers FROM gilardoni_transformers.csv CSV HEADER

-- From rows to an interval in one query. A pm renews, so ages count from the last one; a repair is
-- minimal, so each row enters at the age of the row before it.
WITH clocks AS (
    SELECT time, event, coalesce(lag(time) OVER earlier, 0) AS previous,
           coalesce(max(time) FILTER (WHERE event = 'pm') OVER earlier, 0) AS renewed
    FROM transformers
    WINDOW earlier AS (PARTITION BY system ORDER BY time ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
), fitted AS (
    SELECT weibull_fit(time - renewed, event = 'failure', previous - renewed) AS fit FROM clocks
)
SELECT unnest(ARRAY[rounds_to((fit).shape, '1.99508', 'shape'), rounds_to((fit).scale, '24365.67', 'scale'),
                    rounds_to(pm_interval, '6285.7', 'the best interval'), is(status, 'ok', 'status')])
FROM fitted, optimal_pm_plan(fit, replacement_cost => 1, pm_cost => 1, failure_cost => 15);

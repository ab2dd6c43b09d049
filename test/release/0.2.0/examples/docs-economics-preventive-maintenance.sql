SELECT target, status, cycles, round(12 * pm_interval::numeric, 1) AS months,
       round(replacement_age::numeric, 1) AS replace_at, round(cost_rate::numeric, 4) AS cost_rate,
       round(reliability::numeric, 3) AS reliability
FROM unnest(ARRAY[0, 0.99]) AS target,
     optimal_pm_plan(weibull_model(2.5, 6), replacement_cost => 8, pm_cost => 1.2, failure_cost => 27,
                     hazard_growth => 1.2, min_reliability => target, repair_time => 24 / 8760.0);
WITH relays AS (
    SELECT fit_life(life_sample_agg(hours / 8760), method => 'rry') AS fit
    FROM unnest(ARRAY[12334.2, 13842.5, 22752.6, 33246.8, 39416.7,
                      46467.7, 49528.4, 50852.3, 56048.1, 57240.7]) AS hours
)
SELECT cycles, round(pm_interval::numeric, 4) AS years, round(cost_rate::numeric, 4) AS cost_rate
FROM relays, optimal_pm_plan(fit, 8, 1.2, 27, 1.2, 0.99, 24 / 8760.0);
CREATE TABLE pump_log (pump int, hours float8, event text);
INSERT INTO pump_log VALUES
    (1, 5200, 'failure'), (1, 7900, 'failure'), (1, 8000, 'pm'), (1, 14100, 'failure'), (1, 15000, 'end'),
    (2, 6000, 'pm'), (2, 9800, 'failure'), (2, 13300, 'failure'), (2, 15000, 'end');

WITH clocks AS (
    SELECT hours, event, coalesce(lag(hours) OVER earlier, 0) AS previous,
           coalesce(max(hours) FILTER (WHERE event = 'pm') OVER earlier, 0) AS renewed
    FROM pump_log
    WINDOW earlier AS (PARTITION BY pump ORDER BY hours ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
)
SELECT round((optimal_pm_plan(weibull_fit(hours - renewed, event = 'failure', previous - renewed),
                              replacement_cost => 1, pm_cost => 1, failure_cost => 15)).pm_interval) AS hours
FROM clocks;

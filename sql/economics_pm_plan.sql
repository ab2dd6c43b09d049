-- Each maintenance leaves the hazard 20% higher. A reliability target shortens the interval.
SELECT target, status, cycles, round(pm_interval::numeric, 5) AS pm_interval, round(cost_rate::numeric, 6) AS cost_rate
FROM unnest(ARRAY[0, 0.99, 1]) AS target,
     optimal_pm_plan(weibull_model(2.5, 6), 8, 1.2, 27, hazard_growth => 1.2, min_reliability => target,
                     repair_time => 24 / 8760.0);

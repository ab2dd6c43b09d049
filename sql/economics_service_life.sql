-- Xue's relay: partial and full inspections alternate every 3 years.
-- If they remove no age, it is best retired just as the fourth falls due.
SELECT reductions, status, round(service_life::numeric, 4) AS life, round(annual_cost::numeric, 6) AS cost
FROM (VALUES (ARRAY[0.3, 0.6]), (NULL)) AS cases (reductions),
     optimal_service_life(weibull_model(10.6328, 16.6856, 0.0188), 40, 0.4, 120.25,
                          disposal_cost => 0.2, commissioning_cost => 0.43, maintenance_interval => 3,
                          maintenance_costs => ARRAY[0.32, 0.43], age_reductions => reductions, decay => 0.2);

-- A unit that does not age is never worth retiring: it costs 1 + 0.1 * 25 a year in the long run.
SELECT * FROM optimal_service_life(exponential_model(0.1), 100, 1, 25);

SELECT discount_rate, status, round(service_life::numeric, 2) AS service_life,
       round(annual_cost::numeric, 4) AS annual_cost, round(equivalent_age::numeric, 2) AS acts
FROM unnest(ARRAY[0, 0.05]) AS discount_rate,
     optimal_service_life(weibull_model(10.6328, 16.6856, base_rate => 0.0188),
         investment => 40, operating_cost => 0.4, failure_cost => 120.25,
         disposal_cost => 0.2, commissioning_cost => 0.43,
         maintenance_interval => 3, maintenance_costs => ARRAY[0.32, 0.43],
         age_reductions => ARRAY[0.3, 0.6], decay => 0.2, discount_rate => discount_rate);
SELECT life, round(operation::numeric, 2) AS operation, round(maintenance::numeric, 2) AS maintenance,
       round(failure::numeric, 2) AS failure, round(total::numeric, 2) AS total,
       round(annual_cost::numeric, 4) AS annual_cost
FROM unnest(ARRAY[1, 12, 20]) AS life,
     lcc_breakdown(weibull_model(10.6328, 16.6856, 0.0188), life, 40, 0.4, 120.25, 0.2, 0.43,
                   3, ARRAY[0.32, 0.43], ARRAY[0.3, 0.6], 0.2);

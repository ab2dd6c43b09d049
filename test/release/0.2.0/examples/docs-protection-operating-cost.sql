SELECT round(om_life_cost(array_agg(CASE WHEN year % 3 = 0 THEN 9000 ELSE 3000 END ORDER BY year),
                          penalty_factor => 0.5, repair_cost => 800, repair_rate => 0.329,
                          outage_price => 0.6, outage_power => 2000, outage_hours => 1.5,
                          device_power => 0.05, energy_price => 0.5,
                          inflation_rate => 0.02, discount_rate => 0.06)) AS life_cost
FROM generate_series(1, 12) AS year;
SELECT parameter, round(derivative::numeric, 3) AS derivative, round(elasticity::numeric, 3) AS elasticity
FROM om_cost_sensitivity(routine_cost => 5000, penalty_factor => 0.5, repair_cost => 800,
                         repair_rate => 0.329, outage_price => 0.6, outage_power => 2000,
                         outage_hours => 1.5, device_power => 0.05, energy_price => 0.5,
                         years => 12, inflation_rate => 0.02, discount_rate => 0.06)
WHERE abs(elasticity) > 0.1;
SELECT device, tier, advice
FROM (VALUES ('BC1', 0.96, 52000), ('BC2', 0.85, 58000), ('BC3', 0.71, 69000))
         AS devices (device, effectiveness, cost),
     om_policy(effectiveness, upper_threshold => 0.9, lower_threshold => 0.8,
               life_cost => cost, life_cost_limit => 60000);

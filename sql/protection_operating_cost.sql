-- Twelve years of a secondary device, at 2% inflation and a 6% discount rate.
SELECT round(om_annual_cost(5000, 0.5, 800, 0.329, 0.6, 2000, 1.5, 0.05, 0.5, 12, 0.02, 0.06)::numeric, 3) AS annual,
       round(om_life_cost(array_fill(5000, '{12}'), 0.5, 800, 0.329, 0.6, 2000, 1.5, 0.05, 0.5, 0.02, 0.06)::numeric, 2) AS life;

-- One device in each tier.
SELECT effectiveness, tier, action
FROM unnest(ARRAY[0.95, 0.85, 0.6]) AS effectiveness,
     om_policy(effectiveness, 0.9, 0.8, life_cost => 69715, life_cost_limit => 60000);

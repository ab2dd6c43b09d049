SELECT failure_cost, status, round(replacement_age::numeric, 1) AS replace_at,
       round((100 * (1 - cost_rate / run_to_failure_cost_rate))::numeric) AS percent_saved
FROM unnest(ARRAY[2, 5, 20]) AS failure_cost,
     optimal_replacement_age(weibull_model(2.5, 1000), replacement_cost => 1, failure_cost => failure_cost);
SELECT age, round(1000 * replacement_cost_rate(weibull_model(2.5, 1000), age, 1, 5)::numeric, 3) AS per_1000_hours
FROM unnest(ARRAY[400, 493, 600, 'Infinity']::float8[]) AS age;
SELECT failure_cost, round(replacement_age::numeric, 4) AS replace_at
FROM unnest(ARRAY[900, 500, 100]) AS failure_cost,
     optimal_replacement_age(gompertz_model(0.00390781 * 0.07579546, 0.07579546), 10, failure_cost,
                             discount_rate => exp(0.04) - 1);

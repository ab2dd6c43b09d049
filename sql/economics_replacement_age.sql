-- A failure costs five planned replacements. Replacing early pays only for a unit that wears out.
SELECT shape, status, round(replacement_age::numeric, 3) AS age, round(cost_rate::numeric, 9) AS cost_rate
FROM unnest(ARRAY[1, 2.5]) AS shape, optimal_replacement_age(weibull_model(shape, 1000), 1, 5);

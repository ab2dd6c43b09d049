SELECT replacement_age, round(sum(failures)::numeric, 2) AS failures, round(sum(planned)::numeric, 2) AS planned
FROM unnest(ARRAY[NULL, 30]) AS replacement_age, unnest(ARRAY[0, 10.5, 25.25, 35, 50]) AS age,
     expected_renewals(weibull_model(3, 40), horizon => 40, age => age, replacement_age => replacement_age)
GROUP BY replacement_age ORDER BY replacement_age NULLS FIRST;
SELECT service_level, spares_needed(1.452, service_level) AS known_rate,
       spares_needed(1.452, service_level, failures_on_record => 4) AS from_four_failures
FROM unnest(ARRAY[0.9, 0.95, 0.995]) AS service_level;

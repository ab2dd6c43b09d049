SELECT status, round(test_interval) AS best_hours, round(unavailability::numeric, 5) AS unavailability,
       round(longest_interval) AS longest_hours
FROM optimal_test_interval(failure_rate => 0.08 / 8760, test_duration => 1, repair_time => 2,
                           fault_rate => 1.0 / 8760, testing => 'periodic', max_unavailability => 0.003);
SELECT test_interval,
       round(sum(probability) FILTER (WHERE unavailable)::numeric, 5) AS unavailability,
       round(sum(probability / 0.5 * 8760 * 1000) FILTER (WHERE state = 4)::numeric, 2)
           AS missed_trips_in_1000_years
FROM unnest('{4380, 8760, Infinity}'::float8[]) AS test_interval,
     relay_states(test_interval, failure_rate => 2.3e-6, test_duration => 6, repair_time => 30,
                  self_test => 0.8, fault_rate => 4e-4, testing => 'periodic')
GROUP BY test_interval ORDER BY test_interval;

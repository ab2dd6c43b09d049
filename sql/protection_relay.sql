-- A relay with 0.08 failures a year, on a line with one fault a year. The functions work in hours.
SELECT testing, self_test, status, round(test_interval) AS best_hours,
       round(unavailability::numeric, 6) AS unavailability
FROM unnest(ARRAY['markov', 'periodic']) AS testing,
     unnest(ARRAY[0.9, 0]) AS self_test,
     optimal_test_interval(0.08 / 8760, test_duration => 1, repair_time => 2, self_test => self_test,
                           fault_rate => 1.0 / 8760, common_cause_rate => 1e-9,
                           external_fault_rate => 5.0 / 8760, hidden_trip_rate => 0.1 / 8760,
                           spurious_trip_rate => 0.001 / 8760, testing => testing)
ORDER BY testing, self_test DESC;

-- Where its time goes when it is tested once a year on average.
SELECT state, name, to_char(probability, '9.999EEEE') AS probability, unavailable
FROM relay_states(8760, 0.08 / 8760, test_duration => 1, repair_time => 2,
                  fault_rate => 1.0 / 8760, common_cause_rate => 1e-9,
                  external_fault_rate => 5.0 / 8760, hidden_trip_rate => 0.1 / 8760,
                  spurious_trip_rate => 0.001 / 8760);

-- Reference values from an independent SciPy implementation
CREATE TABLE reference (testing text, self_test float8, yearly text, best_interval text, best text);
INSERT INTO reference VALUES
    ('markov', 0.9, '3.923439e-3', '1204.8', '1.799580e-3'),
    ('markov', 0, '3.678922e-2', '345.27', '5.897227e-3'),
    ('periodic', 0.9, '2.984608e-3', '1580.9', '1.324428e-3'),
    ('periodic', 0, '2.809369e-2', '478.07', '4.226020e-3');

SELECT unnest(ARRAY[
    rounds_to(at_a_year, yearly, label || ', tested yearly'),
    is(plan.status, 'ok', label || ', status'),
    rounds_to(plan.test_interval, best_interval, label || ', best interval'),
    rounds_to(plan.unavailability, best, label || ', least unavailability'),
    near(plan.longest_interval, 8760, 1e-9, label || ', longest interval')])
FROM reference,
     concat(testing, ' with self-test ', self_test) AS label,
     relay_unavailability(8760, 0.08 / 8760, 1, 2, self_test, 1.0 / 8760, 1e-9, 5.0 / 8760, 0.1 / 8760,
                          0.001 / 8760, testing => testing) AS at_a_year,
     optimal_test_interval(0.08 / 8760, 1, 2, self_test, 1.0 / 8760, 1e-9, 5.0 / 8760, 0.1 / 8760,
                           0.001 / 8760, testing => testing, max_unavailability => at_a_year) AS plan;

SELECT rounds_to(probability,
                 ('{0.9951632, 9.116835e-4, 1.771694e-5, 2.243791e-7, 3.791098e-3, 1.704047e-6,
                    7.844024e-8, 7.313346e-7, 1.135901e-4}'::text[])[state], name)
FROM relay_states(8760, 0.08 / 8760, 1, 2, 0.9, 1.0 / 8760, 1e-9, 5.0 / 8760, 0.1 / 8760, 0.001 / 8760);
SELECT is(array_agg(state), '{3, 4, 5, 7, 8, 9}', 'the unavailable states')
FROM relay_states(8760, 1e-5, 1, 2) WHERE unavailable;

-- Only hidden failures, with tests and repairs that take no time
SELECT unnest(ARRAY[
    near(random_tests, x / (1 + x), 1e-12, 'markov tends to rate * interval, at ' || hours),
    near(calendar, x / 2 - x ^ 2 / 6 + x ^ 3 / 24, 1e-12, 'periodic tends to half of that, at ' || hours)])
FROM unnest('{1, 1e3, 1e6}'::float8[]) AS hours, float8(1e-10 * hours) AS x,
     relay_unavailability(hours, 1e-10, 1e-25, 1e-25, 0) AS random_tests,
     relay_unavailability(hours, 1e-10, 1e-25, 1e-25, 0, testing => ' Periodic') AS calendar;

-- With no other event, the odds of being down are duration / T + rate * (T + repair_time).
SELECT unnest(ARRAY[
    near(test_interval, sqrt(4 / 1e-6), 1e-6, 'the square-root rule'),
    near(longest_interval, 8000, 1e-10, 'the longer root')])
FROM optimal_test_interval(1e-6, 4, 100, 0, max_unavailability => 0.0086 / 1.0086);

-- False trips that expose hidden failures at rate g leave 1 / T = sqrt(rate / duration) - g.
SELECT near(test_interval, 1 / (1e-3 * gap), 1e-7 / gap, 'a shallow optimum far out, at ' || 1 / (1e-3 * gap))
FROM unnest('{0.1, 0.01, 0.0002}'::float8[]) AS gap,
     optimal_test_interval(1e-6, 1, 1e-20, 0, hidden_trip_rate => 1e-3 * (1 - gap), switching_time => 1e-20);

-- Statuses
SELECT unnest(ARRAY[
    is((status, test_interval, longest_interval), ('run_to_failure'::text, 'Infinity'::float8, NULL::float8),
       'testing never pays, ' || testing),
    near(unavailability, relay_unavailability(1e18, 2.3e-6, 6, 30, 0.8, 4e-4, testing => testing), 1e-12,
         'which gives the limiting unavailability')])
FROM unnest('{markov, periodic}'::text[]) AS testing,
     optimal_test_interval(2.3e-6, 6, 30, 0.8, 4e-4, testing => testing);
SELECT unnest(ARRAY[is(status, 'run_to_failure', 'a perfect self-test needs no routine test'),
                    near(unavailability, 2e-5 / (1 + 2e-5), 1e-14, 'and leaves only the repairs'),
                    is(longest_interval, 'Infinity', 'so that any long interval meets the target')])
FROM optimal_test_interval(1e-5, 1, 2, 1, max_unavailability => 0.001);
SELECT is(optimal_test_interval(0, 1, 2, testing => 'periodic')::text, '(run_to_failure,Infinity,0,)',
          'a relay that never fails');
SELECT is((status, round(test_interval), longest_interval), ('infeasible'::text, 2000::float8, NULL::float8),
          'an impossible target still shows the best interval')
FROM optimal_test_interval(1e-6, 4, 100, 0, max_unavailability => 0.001);
SELECT is((status, test_interval), ('at_limit'::text, 0.25::float8), 'failures far quicker than a test')
FROM optimal_test_interval(1000, 4, 1e-6, 0);
SELECT is(relay_unavailability('Infinity', 1e-5, 1, 2), 1::float8, 'untested, a hidden failure stays for ever');

-- Arguments
SELECT is(relay_unavailability(8760, 1e-5, 1, 2, NULL, 1e-4, NULL, 1e-3, NULL, NULL, NULL, NULL, NULL, NULL),
          relay_unavailability(8760, 1e-5, 1, 2, fault_rate => 1e-4, external_fault_rate => 1e-3),
          'NULL options take the declared defaults');
SELECT is(relay_unavailability(NULL, 1e-5, 1, 2), NULL, 'a NULL interval');
SELECT is(optimal_test_interval(1e-5, NULL, 2), NULL, 'a NULL duration');
SELECT is_empty($$SELECT * FROM relay_states(8760, NULL, 1, 2)$$, 'a NULL rate gives no states');
SELECT rejects($$SELECT relay_unavailability(0, 1e-5, 1, 2)$$, 'test_interval must be between');
SELECT rejects($$SELECT relay_unavailability(1e31, 1e-5, 1, 2)$$, 'test_interval must be between');
SELECT rejects($$SELECT relay_unavailability(1, 1e-5, 1, 2, 90)$$, 'self_test .* write 0.9');
SELECT rejects($$SELECT relay_states(1, 1e-5, 1, 2, fault_rate => -1)$$, 'fault_rate .* but is -1');
SELECT rejects($$SELECT optimal_test_interval(1e-5, 1, 2, testing => 'yearly')$$, '''markov'' or ''periodic''');
SELECT rejects($$SELECT optimal_test_interval(1e-5, 1, 2, max_unavailability => 'NaN')$$, 'max_unavailability');

SELECT rounds_to(failures, printed, format('the renewal function of shape %s at %s', shape, horizon))
FROM (VALUES (2, 1, '0.753691'), (2, 2, '1.894039'), (3, 1, '0.672329'), (3, 2, '1.801075'),
             (0.5, 1, '1.307984'), (0.5, 2, '2.047614')) AS v (shape, horizon, printed),
     expected_renewals(weibull_model(shape, 1), horizon);

-- Under a constant hazard the kth planned replacement after a failure needs k quiet cycles.
SELECT near(unnest(ARRAY[failures, planned]),
            unnest(ARRAY[0.3 * horizon,
                         (SELECT sum(exp(-0.3 * (k * cycle - age)) * (k * cycle - age <= horizon)::int
                                     + exp(-0.3 * k * cycle) * 0.3 * greatest(horizon - k * cycle, 0))
                          FROM generate_series(1, (horizon / cycle)::int + 2) AS k)]::float8[]),
            1e-6, format('a constant hazard, replaced at %s within %s', cycle, horizon))
FROM (VALUES (10, 0, 2.5), (10, 1, 3), (1, 0.5, 3), (500, 2, 7), (3, 0, 0.0001::float8)) AS v (horizon, age, cycle),
     expected_renewals(exponential_model(0.3), horizon, age, cycle);

SELECT near(unnest(ARRAY[later.failures - earlier.failures, later.planned - earlier.planned]),
            unnest(ARRAY[replacement_cost_rate(model, 30, 1e-300, 1), replacement_cost_rate(model, 30, 1, 0)]) * 3000,
            2e-4, 'in the long run the counts follow the cost rate')
FROM weibull_model(2, 30) AS model, expected_renewals(model, 3000, 12, 30) AS earlier,
     expected_renewals(model, 6000, 12, 30) AS later;
SELECT near(failures, horizon / mean_life(weibull_model(2, 1)) + 2 / pi() - 1, 1e-6, 'the asymptote at ' || horizon)
FROM unnest('{20, 1e3, 1e9}'::float8[]) AS horizon, expected_renewals(weibull_model(2, 1), horizon);
SELECT near(failures, 1.894039 + 1, 1e-5, 'a worn-out unit fails at once') FROM expected_renewals(weibull_model(2, 1), 2, 1e6);
SELECT is((overdue.failures, overdue.planned), (fresh.failures, fresh.planned + 1), 'an overdue unit is replaced at once')
FROM expected_renewals(weibull_model(3, 40), 50, 35, 30) AS overdue, expected_renewals(weibull_model(3, 40), 50, 0, 30) AS fresh;
SELECT is(expected_renewals(weibull3_model(2, 1, 5), 0.3, 0, 0.1)::text, '(0,3)', 'a replacement on the horizon counts');
SELECT is(expected_renewals(weibull_model(2, 1), 0)::text, '(0,0)', 'no time, no renewals');
SELECT near(hours.failures, years.failures, 1e-7, 'the unit of time changes nothing')
FROM expected_renewals(weibull_model(3, 40 * 8766), 70 * 8766, 8766, 30 * 8766) AS hours,
     expected_renewals(weibull_model(3, 40), 70, 1, 30) AS years;
SELECT rejects($$SELECT expected_renewals(weibull_model(2, 1), -1)$$, 'horizon');
SELECT rejects($$SELECT expected_renewals(weibull_model(2, 1), 1, 0, 0)$$, 'replacement_age');

SELECT is(ARRAY[spares_needed(1.452, below - 1e-6), spares_needed(1.452, below + 1e-6)], ARRAY[n, n + 1]::int[],
          format('%s spares reach %s', n, below))
FROM unnest('{0.234102, 0.574017, 0.820796, 0.940237, 0.983594, 0.996185}'::float8[]) WITH ORDINALITY AS v (below, n);
SELECT is(spares_needed(mean, 0.95, 1), ceil(ln(0.05) / ln(mean / (1 + mean)))::int, 'one failure on record: geometric, ' || mean)
FROM unnest('{0.01, 1.452, 40, 1e5}'::float8[]) AS mean;
-- One more than SciPy's poisson.ppf and nbinom.ppf.
SELECT is(spares_needed(mean, level, failures), expected, format('%s at %s from %s failures', mean, level, failures))
FROM (VALUES (1000000.0, 0.99, NULL, 1002328), (900, 0.5, NULL, 901), (1.452, 0.95, 4, 5), (5000, 0.999, 2500, 5387), (30, 0.9, 0.5, 83)) AS v (mean, level, failures, expected);
SELECT is(spares_needed(0, 0.99), 1, 'without other demand, a failure needs only its own spare');
SELECT cmp_ok(spares_needed(5000, 1 - 1e-16::float8), '<', 5700, 'a level next to 1 is still reached');
SELECT rejects('SELECT spares_needed(1, 95)', 'service_level .* write 0.95');
SELECT rejects('SELECT spares_needed(1, 0.95, 0)', 'failures_on_record');
SELECT rejects('SELECT spares_needed(1e8, 0.95)', 'limit', '54000');

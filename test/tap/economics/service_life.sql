-- Some rows hold several checks, and each needs its own line.
\pset fieldsep '\n'

-- Xue's relay
CREATE VIEW xue AS
SELECT name, costs, best.*
FROM (VALUES ('as printed', ARRAY[0.3, 0.6], 0), ('no reduction', NULL, 0), ('discounted', ARRAY[0.3, 0.6], 0.05))
         AS variants (name, reductions, rate),
     weibull_model(10.6328, 16.6856, 0.0188) AS model,
     optimal_service_life(model, 40, 0.4, 120.25, 0.2, 0.43, 3, '{0.32, 0.43}', reductions, 0.2,
                          discount_rate => rate) AS best,
     LATERAL (SELECT array_agg(lcc_annual_cost(model, life, 40, 0.4, 120.25, 0.2, 0.43, 3, '{0.32, 0.43}',
                                               reductions, 0.2, discount_rate => rate) ORDER BY life)
              FROM unnest('{1, 12, 20}'::int[]) AS life) AS curve (costs);

SELECT rounds_to((costs || service_life || annual_cost)[i], printed[i], format('%s: figure %s', name, i))
FROM xue
JOIN (VALUES ('as printed', '{43.2907, 6.150121, 6.970955, 16.1514, 5.500195}'::text[]),
             ('no reduction', '{43.2907, 6.436797, 46.083840, 12.0000000000000, 6.436797}'),
             ('discounted', '{44.280174, 7.223649, 7.328354, 16.5424, 6.532608}'))
         AS reference (name, printed) USING (name),
     generate_series(1, 5) AS i;
SELECT is(array_agg(DISTINCT status), '{ok}', 'each has an optimum') FROM xue;
SELECT near(equivalent_age, equivalent_age(service_life, ARRAY[3, 6, 9, 12, 15], ARRAY[0.3, 0.6, 0.3, 0.6, 0.3], 0.2),
            1e-13, 'the equivalent age at retirement'),
       near(hazard, (annual_cost - 0.4) / 120.25, 1e-10, 'where the marginal cost meets the annual cost')
FROM xue WHERE name = 'as printed';

-- The parts, by hand: a constant rate, and maintenance at 2 and 4 but not at 6
SELECT near(got, expected, 1e-11, 'breakdown: ' || part)
FROM lcc_breakdown(exponential_model(0.1), 6, 100, 3, 50, -10, 5, 2, '{7, 9}', discount_rate => 0.1) AS b,
     CAST((1 - 1.1 ^ -6) / ln(1.1) AS float8) AS time,
     LATERAL (VALUES ('investment', investment, 105), ('operation', operation, 3 * time),
                     ('maintenance', maintenance, 7 / 1.1 ^ 2 + 9 / 1.1 ^ 4), ('failure', failure, 5 * time),
                     ('disposal', disposal, -10 / 1.1 ^ 6),
                     ('total', total, investment + operation + maintenance + failure + disposal),
                     ('annual_cost', annual_cost, total / time), ('expected_failures', expected_failures, 0.6))
         AS parts (part, got, expected);
SELECT is(maintenance, 2::float8, 'no maintenance at 3 x 0.7 in a life of 2.1')
FROM lcc_breakdown(exponential_model(1), 2.1, 0, 0, 0, maintenance_interval => 0.7, maintenance_costs => '{1}');
SELECT near(failure, sqrt(pi() / ln(1.05)) / 2, 1e-10, 'an infinite hazard at age 0, discounted')
FROM lcc_breakdown(weibull_model(0.5, 1), 1e6, 0, 0, 1, discount_rate => 0.05);
SELECT near(failure, 1 / (ln(1.001) + 50), 1e-10, 'a hazard that dies away early, discounted')
FROM lcc_breakdown(gompertz_model(1, -50), 1e4, 0, 0, 1, discount_rate => 0.001);

-- Every status. With shape 2 and scale 10 the annual cost is 100 / L + 1 + L / 4.
SELECT is((best).status, status, name), near((best).service_life, life, 1e-10, name || ': life'),
       near((best).annual_cost, cost, 1e-10, name || ': cost')
FROM weibull_model(2, 10) AS wears, exponential_model(0.1) AS steady, LATERAL (VALUES
    ('no limit', optimal_service_life(wears, 100, 1, 25), 'ok', 20::float8, 11::float8),
    ('slack limits', optimal_service_life(wears, 100, 1, 25, max_hazard => 1, max_life => 30), 'ok', 20, 11),
    ('salvage', optimal_service_life(wears, 130, 1, 25, -30), 'ok', 20, 11),
    ('hazard limit', optimal_service_life(wears, 100, 1, 25, max_hazard => 0.2), 'constrained', 10, 13.5),
    ('life limit', optimal_service_life(wears, 100, 1, 25, max_life => 10), 'at_limit', 10, 13.5),
    ('a hazard limit just past a maintenance',
     optimal_service_life(wears, 100, 1, 25, 0, 0, 10, '{5}', max_hazard => 0.201), 'constrained', 10, 13.5),
    ('constant hazard', optimal_service_life(steady, 100, 1, 25), 'run_to_failure', 'Infinity', 3.5),
    ('at its limit', optimal_service_life(steady, 100, 1, 25, max_hazard => 0.1), 'run_to_failure', 'Infinity', 3.5),
    ('discounted', optimal_service_life(steady, 100, 1, 25, 7, discount_rate => 0.1),
     'run_to_failure', 'Infinity', 3.5 + 100 * ln(1.1)),
    ('maintained', optimal_service_life(steady, 100, 1, 25, 0, 0, 2, '{4, 8}'), 'run_to_failure', 'Infinity', 6.5),
    ('maintained and discounted', optimal_service_life(steady, 100, 1, 25, 0, 0, 1, '{4}', discount_rate => 0.1),
     'run_to_failure', 'Infinity', 3.5 + 140 * ln(1.1)),
    ('an overhaul dearer than a new asset', optimal_service_life(steady, 100, 1, 25, 0, 0, 5, '{0, 300}'), 'ok', 10, 13.5),
    -- Discounting hides the cost of so late a year; the life is still where 25 h meets the annual cost.
    ('heavy discounting', optimal_service_life(wears, 100, 1, 25, 0, 0, 7, discount_rate => exp(1) - 1),
     'ok', 201, 101.5),
    ('a dear disposal', optimal_service_life(steady, 100, 1, 25, 1e20, discount_rate => 0.1),
     'run_to_failure', 'Infinity', 3.5 + 100 * ln(1.1)),
    ('free failures', optimal_service_life(wears, 100, 1, 0), 'run_to_failure', 'Infinity', 1),
    ('falling hazard', optimal_service_life(weibull_model(0.5, 10, 0.1), 100, 1, 25, 0, 0, 2, '{4}', '{0.5}'),
     'run_to_failure', 'Infinity', 5.5),
    ('Gompertz without growth', optimal_service_life(gompertz_model(0.1, 0), 100, 1, 25), 'run_to_failure', 'Infinity', 3.5),
    ('negative growth', optimal_service_life(gompertz_model(0.1, -1), 100, 1, 25), 'run_to_failure', 'Infinity', 1),
    ('lognormal', optimal_service_life(lognormal_model(0.3, 10), 10, 1, 25), 'run_to_failure', 'Infinity', 1),
    ('maintenance that renews', optimal_service_life(wears, 100, 1, 25, 0, 0, 2, '{4}', '{1}'),
     'run_to_failure', 'Infinity', 3.5),
    -- The age settles between 2 and 4, which brings 0.12 failures in each interval.
    ('an age that settles', optimal_service_life(wears, 100, 1, 25, 0, 0, 2, '{4}', '{0.5}', memory => 'total'),
     'run_to_failure', 'Infinity', 4.5),
    ('the end of the search', optimal_service_life(wears, 100, 1, 25, 0, 0, 1e-4),
     'at_limit', 10.0001, 100 / 10.0001 + 1 + 10.0001 / 4)
) AS cases (name, best, status, life, cost);
SELECT is(optimal_service_life(model, 100, 1, 25, max_hazard => 0.05)::text, '(infeasible,,,,)',
          'too high a hazard from the start: ' || model::text)
FROM unnest(ARRAY[exponential_model(0.1), weibull_model(0.5, 1e9), gompertz_model(0.05, 1)]) AS model;

SELECT near(capital_recovery_factor(rate, years), factor, 1e-13, format('capital recovery at %s over %s', rate, years))
FROM (VALUES (0.05, 10::float8, 0.05 * 1.05 ^ 10 / (1.05 ^ 10 - 1)), (0, 8, 0.125), (1e-30, 8, 0.125),
             (0.05, 'Infinity', 0.05), (-0.5, 1, 0.5)) AS cases (rate, years, factor);

-- Arguments
SELECT is(optimal_service_life(NULL, 1, 1, 1), NULL, 'NULL model');
SELECT is(lcc_annual_cost(exponential_model(1), NULL, 1, 1, 1), NULL, 'NULL life');
SELECT is(optimal_service_life(m, 100, 1, 25, NULL, NULL, NULL, '{NULL}', '{}', NULL, NULL, NULL, NULL, NULL),
          optimal_service_life(m, 100, 1, 25), 'NULL options are the defaults')
FROM weibull_model(2, 10) AS m;
SELECT rejects(format('SELECT optimal_service_life(weibull_model(2, 10), %s)', arguments), problem)
FROM (VALUES ('-1, 1, 1', 'investment must'), ('1, -1, 1', 'operating_cost'), ('1, 1, ''NaN''', 'failure_cost'),
             ('1, 1, 1, -1', 'investment \+ commissioning_cost \+ disposal_cost'),
             ('1, 1, 1, commissioning_cost => -1', 'commissioning_cost'),
             ('1, 1, 1, maintenance_interval => 0', 'maintenance_interval'),
             ('1, 1, 1, maintenance_costs => ''{1, NULL}''', 'maintenance_costs .*NULL'),
             ('1, 1, 1, age_reductions => ''{30}''', 'age_reductions\[1\] .*write 0.3'),
             ('1, 1, 1, decay => -1', 'decay'), ('1, 1, 1, memory => ''x''', 'memory'),
             ('1, 1, 1, discount_rate => -0.1', 'discount_rate'), ('1, 1, 1, max_hazard => -1', 'max_hazard'),
             ('1, 1, 1, max_life => 0', 'max_life')) AS cases (arguments, problem);
SELECT rejects($$SELECT lcc_annual_cost(exponential_model(1), 0, 1, 1, 1)$$, 'service_life');
SELECT rejects($$SELECT lcc_breakdown(exponential_model(1), 1e9, 1, 1, 1, maintenance_interval => 1)$$,
               'maintenance_interval', '54000');
SELECT rejects($$SELECT capital_recovery_factor(-1, 5)$$, 'discount_rate');
SELECT rejects($$SELECT capital_recovery_factor(0.05, 0)$$, 'years');

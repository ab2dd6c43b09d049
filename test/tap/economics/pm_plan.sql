-- Some rows hold several checks, and each needs its own line.
\pset fieldsep '\n'

-- Wang, Lü and He's relay
SELECT is((plan.status, plan.cycles), (cases.status, cases.cycles), name),
       rounds_to(pm_interval, printed_interval, name || ': interval'),
       rounds_to(cost_rate, printed_cost, name || ': cost'),
       near(replacement_age, plan.cycles * pm_interval, 1e-15, name || ': replacement age'),
       ok(reliability >= floor, name || ': meets the limit'),
       near(reliability, exp(-(1.2 ^ (plan.cycles - 1)) * (pm_interval / scale) ^ shape), 1e-13, name || ': reliability'),
       near(expected_failures, (1.2 ^ plan.cycles - 1) / 0.2 * (pm_interval / scale) ^ shape, 1e-13, name || ': failures'),
       near(pm_cost_rate(model, plan.cycles, pm_interval, 8, 1.2, 27, 1.2, 24 / 8760.0), cost_rate, 1e-14,
            name || ': pm_cost_rate')
FROM (VALUES ('printed parameters', 10.63, 16.68, 0.99::float8, 'constrained'::text, 17, '8.223806', '0.2056779'),
             ('its own data', 1.873502, 5.092078, 0.99, 'constrained', 5, '0.296131', '9.301898'),
             ('no limit', 2.5, 6, 0, 'ok', 6, '1.56634', '2.482788'),
             ('a limit', 2.5, 6, 0.99, 'constrained', 6, '0.661700', '3.798921'))
         AS cases (name, shape, scale, floor, status, cycles, printed_interval, printed_cost),
     weibull_model(shape, scale) AS model,
     optimal_pm_plan(model, 8, 1.2, 27, 1.2, floor, 24 / 8760.0) AS plan;

-- The paper's trends
CREATE VIEW trends AS
SELECT growth, floor, plan.*
FROM generate_series(1.05, 2, 0.05) AS growth, generate_series(0.9, 0.995, 0.005) AS floor,
     optimal_pm_plan(weibull_model(2.5, 6), 8, 1.2, 27, growth, floor, 24 / 8760.0) AS plan;
SELECT ok(bool_and(b.cost_rate > a.cost_rate AND b.cycles <= a.cycles), 'faster growth: dearer, and fewer cycles')
FROM trends AS a JOIN trends AS b ON (b.growth, b.floor) = (a.growth + 0.05, a.floor);
SELECT ok(bool_and(b.cost_rate >= a.cost_rate * (1 - 1e-14)) AND bool_or(b.cost_rate > 1.1 * a.cost_rate),
          'a higher reliability: dearer')
FROM trends AS a JOIN trends AS b ON (b.growth, b.floor) = (a.growth, a.floor + 0.005);

-- Every status. With shape 2 and scale 10 a cycle costs planned / T + T / 4.
SELECT is(((plan).status, (plan).cycles), (status, cycles), name),
       near((plan).pm_interval, pm_interval, 1e-10, name || ': interval'),
       near((plan).cost_rate, cost, 1e-12, name || ': cost')
FROM weibull_model(2, 10) AS wears, exponential_model(0.1) AS steady, LATERAL (VALUES
    ('maintenance as dear as replacement', optimal_pm_plan(wears, 4, 4, 25), 'ok'::text, 1, 4::float8, 2::float8),
    ('one cycle allowed and wanted', optimal_pm_plan(wears, 4, 4, 25, max_cycles => 1), 'ok', 1, 4, 2),
    ('a slack limit', optimal_pm_plan(wears, 4, 9, 25, min_reliability => 0.5), 'ok', 1, 4, 2),
    ('maintenance that leaves no wear', optimal_pm_plan(wears, 103, 3, 25), 'at_limit', 100, 4, 2),
    ('the most cycles', optimal_pm_plan(wears, 10003, 3, 25, max_cycles => 10000), 'at_limit', 10000, 4, 2),
    ('constant hazard', optimal_pm_plan(steady, 8, 1, 25), 'run_to_failure', 1, 'Infinity', 2.5),
    ('with repair time', optimal_pm_plan(steady, 8, 1, 25, 1.2, 0, 2.5), 'run_to_failure', 1, 'Infinity', 2),
    ('with a limit', optimal_pm_plan(steady, 8, 8, 25, 1, exp(-0.2)), 'constrained', 1, 2, 6.5),
    ('free failures', optimal_pm_plan(wears, 8, 1, 0), 'run_to_failure', 1, 'Infinity', 0),
    ('falling hazard', optimal_pm_plan(weibull_model(0.5, 1, 0.1), 8, 1, 25), 'run_to_failure', 1, 'Infinity', 2.5),
    ('lognormal', optimal_pm_plan(lognormal_model(0.3, 10), 8, 1, 25), 'run_to_failure', 1, 'Infinity', 0),
    ('a limit that is never reached', optimal_pm_plan(gompertz_model(0.1, -1), 8, 1, 25, 1.2, 0.9),
     'run_to_failure', 1, 'Infinity', 0)
) AS cases (name, plan, status, cycles, pm_interval, cost);
SELECT is(optimal_pm_plan(weibull_model(2, 10), 8, 1, 25, min_reliability => 1)::text, '(infeasible,,,,,,)',
          'certainty is infeasible');

-- Straight from an aggregate: Wang, Lü and He's failure times
SELECT near((optimal_pm_plan(weibull_fit(hours), 1, 1, 15)).pm_interval,
            43006.230 * (15 * 1.679338) ^ (-1 / 2.679338), 1e-6, 'a fit serves as a model'),
       is(optimal_pm_plan(weibull_fit(hours, false), 1, 1, 15), NULL, 'and a failed fit as NULL')
FROM unnest('{12334.2, 13842.5, 22752.6, 33246.8, 39416.7, 46467.7, 49528.4, 50852.3, 56048.1, 57240.7}'::float8[])
         AS hours;

-- Arguments
SELECT is(optimal_pm_plan(NULL, 8, 1, 25), NULL, 'NULL model');
SELECT is(pm_cost_rate(exponential_model(1), NULL, 1, 8, 1, 25), NULL, 'NULL cycles');
SELECT is(optimal_pm_plan(m, 8, 1, 25, NULL, NULL, NULL, NULL), optimal_pm_plan(m, 8, 1, 25), 'NULL options')
FROM weibull_model(2, 10) AS m;
SELECT rejects(format('SELECT optimal_pm_plan(weibull_model(2, 10), %s)', arguments), problem, code)
FROM (VALUES ('0, 1, 25', 'replacement_cost', '22023'), ('8, -1, 25', 'pm_cost', '22023'),
             ('8, 1, ''Infinity''', 'failure_cost', '22023'), ('8, 1, 25, 0.2', 'hazard_growth .*at least 1', '22023'),
             ('8, 1, 25, min_reliability => 99', 'min_reliability .*write 0.99', '22023'),
             ('8, 1, 25, repair_time => -1', 'repair_time', '22023'), ('8, 1, 25, max_cycles => 0', 'max_cycles', '22023'),
             ('8, 1, 25, max_cycles => 10001', 'max_cycles', '54000')) AS cases (arguments, problem, code);
SELECT rejects($$SELECT pm_cost_rate(exponential_model(1), 0, 1, 8, 1, 25)$$, 'cycles');
SELECT rejects($$SELECT pm_cost_rate(exponential_model(1), 1, 0, 8, 1, 25)$$, 'pm_interval');

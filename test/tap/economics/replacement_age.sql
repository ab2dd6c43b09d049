-- Some rows hold several checks, and each needs its own line.
\pset fieldsep '\n'

SELECT is(status, 'ok', 'Weibull'), rounds_to(replacement_age, '493.047', 'its age'),
       rounds_to(cost_rate, '0.003462043', 'its cost'),
       near(run_to_failure_cost_rate, 5 / mean_life(model), 1e-13, 'its cost without replacement'),
       near(replacement_cost_rate(model, replacement_age, 1, 5), cost_rate, 1e-13, 'the same from the curve')
FROM weibull_model(2.5, 1000) AS model, optimal_replacement_age(model, 1, 5);
SELECT rounds_to(replacement_age, '0.493047', 'an optimum below 1')
FROM optimal_replacement_age(weibull_model(2.5, 1), 1, 5);

-- Published by ReLife, whose rate of 0.04 is compounded continuously.
SELECT rounds_to(replacement_age, printed, 'discounted Gompertz, a failure costing ' || failure_cost)
FROM (VALUES (900, '20.9186'), (500, '25.5494'), (100, '41.6086')) AS cases (failure_cost, printed),
     optimal_replacement_age(gompertz_model(0.00390781 * 0.07579546, 0.07579546), 10, failure_cost, exp(0.04) - 1);

-- For rare failures the cost is 1 / T + 1e12 T.
SELECT near(replacement_age, 1e-6, 1e-6, 'a very dear failure, discounted'), near(cost_rate, 2e6, 1e-6, 'its cost')
FROM optimal_replacement_age(weibull_model(2, 1), 1, 1e12, 0.05);

SELECT is((status, replacement_age, cost_rate), ('run_to_failure'::text, 'Infinity'::float8, run_to_failure_cost_rate), name),
       near(cost_rate, expected, 1e-10, name || ': cost')
FROM (VALUES ('falling hazard', weibull_model(0.5, 10), 5, 0, 0.25),
             ('shape 1', weibull_model(1, 10), 5, 0, 0.5),
             ('constant hazard, discounted', exponential_model(0.1), 5, 0.07, 0.5),
             ('rare failures, discounted', exponential_model(1e-15), 5, 0.07, 5e-15),
             ('a failure no dearer', weibull_model(2, 2), 1, 0, 1 / sqrt(pi())),
             ('a free failure', weibull_model(2, 2), 0, 0, 0),
             ('an optimum that no unit reaches', weibull_model(2, 2), 1.001, 0, 1.001 / sqrt(pi())),
             ('Gompertz without growth', gompertz_model(0.1, 0), 5, 0, 0.5),
             ('negative growth', gompertz_model(0.1, -1), 5, 0, 0),
             ('a local minimum that loses', lognormal_model(1, 1), 13, 0, 13 / exp(0.5)))
         AS cases (name, model, failure_cost, rate, expected),
     optimal_replacement_age(model, 1, failure_cost, rate);
SELECT ok(replacement_cost_rate(model, 0.26, 1, 13)
              < least(replacement_cost_rate(model, 0.1, 1, 13), replacement_cost_rate(model, 1, 1, 13)),
          'that local minimum exists')
FROM lognormal_model(1, 1) AS model;

SELECT is(optimal_replacement_age(weibull_model(2, 1), NULL, 5), NULL, 'NULL cost');
SELECT is(optimal_replacement_age(m, 1, 5, NULL), optimal_replacement_age(m, 1, 5), 'NULL discount_rate')
FROM weibull_model(2, 1) AS m;
SELECT rejects($$SELECT optimal_replacement_age(weibull_model(2, 1), 0, 5)$$, 'replacement_cost');
SELECT rejects($$SELECT optimal_replacement_age(weibull_model(2, 1), 1, -5)$$, 'failure_cost');
SELECT rejects($$SELECT optimal_replacement_age(weibull_model(2, 1), 1, 5, 'NaN')$$, 'discount_rate');
SELECT rejects($$SELECT replacement_cost_rate(weibull_model(2, 1), 0, 1, 5)$$, 'replacement_age');

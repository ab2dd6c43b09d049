-- Wang, Ying, Tao and Yang's measuring and control device
SELECT unnest(ARRAY[
    rounds_to(availability[1], '0.9985', 'A1'), rounds_to(availability[2], '0.0015', 'A2'),
    rounds_to(dependability[1][1], '0.9996', 'D11'), rounds_to(dependability[1][2], '0.0004', 'D12'),
    rounds_to(dependability[2][1], '0.2803', 'D21'), rounds_to(dependability[2][2], '0.7197', 'D22'),
    rounds_to(adc_effectiveness(availability, dependability, '{0.96, 0}'), '0.958543', 'E from the matrices'),
    near(dependability[2][1], (markov_transient('{{0, 0.0005}, {0.329, 0}}', '{0, 1}', 1))[1], 1e-14,
         'D is the chain''s transient solution')])
FROM adc_matrices(0.0005, 0.329, 1);
SELECT near(work_capability(utility, weight), 0.96, 1e-15, 'work capability')
FROM unnest('{0.9, 1, 0.9, 1, 1, 1, 1}'::float8[], '{0.2, 0.2, 0.2, 0.1, 0.1, 0.1, 0.1}'::float8[])
     AS indicators (utility, weight);
SELECT rounds_to(adc_effectiveness(0.0005, 0.329, 1, 0.96), '0.958543', 'work effectiveness');
SELECT rounds_to(adc_effectiveness(0.0005, 0.329, 1, 0.96, 1), '0.959591', 'starting in the up state');
SELECT is(benefit_index('{7, 8, 8, 7, 8, 10, 10, 10}'), 85::float8, 'benefit index');
SELECT rounds_to(benefit_capability(85, 1 / 11.0), '0.695144', 'benefit capability');
SELECT rounds_to(adc_effectiveness(0.0005, 0.329, 1, overall_capability(0.96, benefit_capability(85, 1 / 11.0), 0.8)),
                 '0.905652', 'overall effectiveness');

-- Closed forms and edges
SELECT is(adc_effectiveness(1, 3, 1e9, 0.8), adc_effectiveness(1, 3, 0, 0.8), 'the long-run start ignores the mission');
SELECT near(adc_effectiveness(2, 0, 50, 0.5, 1), 0.5 * exp(-100::float8), 1e-14, 'no repair');
SELECT is(adc_effectiveness(0, 0, 5, 0.5, 0.5), 0.25::float8, 'no change');
SELECT is(adc_effectiveness(1e308, 1e308, 1e308, 1, 1), 0.5::float8, 'rates whose sum overflows');
SELECT near(dependability[1][2], 1e-21, 1e-9, 'a rare failure keeps its digits') FROM adc_matrices(1e-12, 1, 1e-9);
SELECT is(adc_task_effectiveness('{0.5, 0.5}', '{{1, 0}, {0.5, 0.5}}', '{{1, 8, 0}, {0, 4, 1}}'),
          '{0.75, 7, 0.25}', 'three tasks');
SELECT near(adc_effectiveness('{0.3333, 0.3333, 0.3333}', array_fill(0.3333, '{3, 3}'), '{1, 1, 1}'), 1, 1e-15,
            'rounded probabilities are scaled to 1');

-- Sensitivities against central differences, over short and long missions
SELECT ok(abs(derivative - difference) <= 1e-6 * abs(difference) + 1e-10
          AND abs(elasticity - derivative * x[i] / adc_effectiveness(x[1], x[2], x[3], x[4], x[5])) < 1e-14,
          format('d/d %s at %s', parameter, x))
FROM (VALUES ('{0.0005, 0.329, 1, 0.96, NULL}'::float8[]), ('{0.0005, 0.329, 1, 0.96, 0.5}'),
             ('{2, 1, 0.001, 0.5, 0.9}'), ('{2, 3, 100, 7, 0.1}')) AS cases (x),
     adc_sensitivity(x[1], x[2], x[3], x[4], x[5]),
     array_position('{failure_rate, repair_rate, mission_time, capability, initial_availability}', parameter) AS i,
     LATERAL (SELECT sum(step * adc_effectiveness(y[1], y[2], y[3], y[4], y[5])) / (2e-4 * x[i]) AS difference
              FROM unnest('{-1, 1}'::int[]) AS step,
                   LATERAL (SELECT x[:i - 1] || x[i] * (1 + step * 1e-4) || x[i + 1:] AS y) AS moved) AS central;
SELECT is(count(*), 5::bigint, 'a row for each argument') FROM adc_sensitivity(1, 1, 1, 1, 1);
SELECT near(derivative, -0.5e-24, 1e-9, 'a derivative of second order keeps its digits')
FROM adc_sensitivity(1, 1, 1e-12, 1, 0) WHERE parameter = 'failure_rate';
SELECT is(count(elasticity), 0::bigint, 'no elasticity where the result is 0') FROM adc_sensitivity(1, 1, 1, 0);

-- The aggregate
SELECT near(work_capability(i % 2, weight * (1 + 2 * (i % 2))), 0.75, 1e-14, 'weights near ' || weight)
FROM generate_series(1, 100) AS i, unnest('{5e-324, 1, 5e307}'::float8[]) AS weight GROUP BY weight;
SELECT is(work_capability(u, w), 0.5::float8, 'NULL rows and weight 0 are skipped')
FROM (VALUES (1, 0), (NULL, 1), (0.5, 2), (1, NULL)) AS indicators (u, w);
SELECT is(work_capability(1, 0), NULL, 'no weight gives NULL');
CREATE TABLE indicators AS SELECT random() AS utility, i AS weight FROM generate_series(1, 50000) AS i;
SET parallel_setup_cost = 0;
SET min_parallel_table_scan_size = 0;
CREATE FUNCTION plan_of(query text) RETURNS SETOF text LANGUAGE plpgsql AS $$
    BEGIN RETURN QUERY EXECUTE 'EXPLAIN ' || query; END
$$;
SELECT ok(bool_or(line ~ 'Partial Aggregate'), 'it runs in parallel')
FROM plan_of('SELECT work_capability(utility, weight) FROM indicators') AS line;
CREATE TABLE means AS
SELECT work_capability(utility, weight) AS got, sum(utility * weight) / sum(weight) AS expected FROM indicators;
SELECT near(got, expected, 1e-11, 'and gives the weighted mean') FROM means;

-- Pairwise comparisons
SELECT unnest(ARRAY[rounds_to(weights[1], '0.648329', 'weight 1'), rounds_to(weights[2], '0.229651', 'weight 2'),
                    rounds_to(weights[3], '0.122020', 'weight 3'), rounds_to(consistency_ratio, '0.003185', 'ratio'),
                    ok(consistent, 'consistent')])
FROM ahp_weights('{{1, 3, 5}, {0.33, 1, 2}, {0.2, 0.5, 1}}');
SELECT ok(abs(weights[1] * 120 - 1) < 1e-14 AND consistency_ratio BETWEEN 0 AND 1e-20, 'exact ratios of 15 criteria')
FROM ahp_weights((SELECT array_agg(ARRAY(SELECT i::float8 / j FROM generate_series(1, 15) AS j) ORDER BY i)
                  FROM generate_series(1, 15) AS i));
-- With three criteria, the weights are the rows' geometric means.
SELECT unnest(ARRAY[near(weights[1] / weights[2], cbrt(1e6 / 1e5 / (1e4 / 1e6)), 1e-12, 'a circle of preferences'),
                    near(consistency_ratio, (1e5 + 1e-5 - 2) / 2 / 0.58, 1e-12, 'its ratio'),
                    ok(NOT consistent, 'is inconsistent')])
FROM ahp_weights('{{1, 1e6, 1e-5}, {1e-6, 1, 1e4}, {1e5, 1e-4, 1}}');
SELECT is(ahp_weights('{{1}}')::text, '({1},0,t)', 'one criterion');
SELECT near(weights[1], 1 / 9.0, 1e-15, '0.13 stands for 1/8') FROM ahp_weights('{{1, 0.13}, {8, 1}}');

-- Arguments
SELECT is(adc_effectiveness(1, NULL, 1, 1), NULL, 'a NULL rate');
SELECT is(benefit_capability(85, 0.1, NULL), benefit_capability(85, 0.1), 'a NULL offset is the default');
SELECT is_empty($$SELECT * FROM adc_sensitivity(NULL, 1, 1, 1)$$, 'a NULL rate has no sensitivities');
SELECT rejects($$SELECT adc_effectiveness(0, 0, 1, 1)$$, 'both are 0');
SELECT rejects($$SELECT adc_matrices(0, 0, 1)$$, 'both are 0');
SELECT rejects($$SELECT adc_effectiveness(1, 1, 1, 1, 99)$$, 'initial_availability .* write 0.99');
SELECT rejects($$SELECT adc_effectiveness('{1, 0}', '{{1, 0}, {0.3, 0.6}}', '{1, 0}')$$,
               'row 2 of dependability must sum to 1, but sums to 0.9');
SELECT rejects($$SELECT adc_effectiveness('{1, 0.1}', '{{1, 0}, {0, 1}}', '{1, 0}')$$, 'availability must sum to 1');
SELECT rejects($$SELECT adc_effectiveness('{1, 0}', '{{1, 0}}', '{1, 0}')$$, 'dependability must be square');
SELECT rejects($$SELECT adc_effectiveness('{1, 0}', '{{1, 0}, {NULL, 1}}', '{1, 0}')$$, 'dependability\[2\]\[1\] .* NULL');
SELECT rejects($$SELECT adc_effectiveness('{1}', '{{1, 0}, {0, 1}}', '{1, 0}')$$, 'availability must have one element');
SELECT rejects($$SELECT adc_task_effectiveness('{1}', '{{1}}', '{{1}, {1}}')$$, 'capability must have one row .* has 2');
SELECT rejects($$SELECT work_capability(90, 1)$$, 'utility .* write 0.9');
SELECT rejects($$SELECT work_capability(1, -1)$$, 'weight must be');
SELECT rejects($$SELECT work_capability_final('{1}')$$, 'not a state');
SELECT rejects($$SELECT benefit_index('{7, 80}')$$, 'scores\[2\] must be between 0 and 10');
SELECT rejects($$SELECT benefit_capability(85, 0.1, -1e6)$$, 'too extreme');
SELECT rejects($$SELECT ahp_weights('{{1, 3}, {0.3, 1}}')$$, 'comparisons\[2\]\[1\] must be the reciprocal .* but is 0.3');
SELECT rejects($$SELECT ahp_weights(ARRAY[[1, 3], [1/3, 1]])$$, 'comparisons\[2\]\[1\] .* Write 1.0/3');
SELECT rejects($$SELECT ahp_weights('{{1, 1}, {1, 2}}')$$, 'comparisons\[2\]\[2\] must be 1');
SELECT rejects($$SELECT ahp_weights(array_fill(1, '{16, 16}'))$$, 'limit of 15', '54000');

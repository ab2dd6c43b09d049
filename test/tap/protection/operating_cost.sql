-- Reference values from an independent SciPy implementation
SELECT rounds_to(om_annual_cost(5000, 0.5, 800, 0.329, 0.6, 2000, 1.5, 0.05, 0.5, 12, 0.02, 0.06), '7541.903', 'annual cost');
SELECT rounds_to(om_life_cost(array_fill(5000, '{12}'), 0.5, 800, 0.329, 0.6, 2000, 1.5, 0.05, 0.5, 0.02, 0.06),
                 '69714.85', 'life cost');
SELECT rounds_to(derivative, expected, 'derivative by ' || parameter)
FROM (VALUES ('penalty_factor', '1872.886'), ('repair_cost', '1.170601'), ('repair_rate', '-2846.331'),
             ('outage_hours', '924.3067')) AS reference (parameter, expected)
LEFT JOIN om_cost_sensitivity(5000, 0.5, 800, 0.329, 0.6, 2000, 1.5, 0.05, 0.5, 12, 0.02, 0.06) USING (parameter);

-- Closed forms
SELECT near(om_annual_cost(10, 2, 3, 0.5, 1, 2, 3, 0.1, 2, 7), 10 + 12 + 6 + 8756 * 0.2, 1e-15, 'no discounting');
SELECT near(om_annual_cost(0, 0, 0, 1, 1, 1, 1, 0, 0, 30, 0.05, 0.05 + gap), 1 / 1.05, 1e-12,
            'inflation equal to the discount rate, within ' || gap)
FROM unnest('{0, 1e-14}'::float8[]) AS gap;
SELECT near(om_life_cost('{100, 0, 800}', 0, 0, 1, 0, 0, 0, 0, 0, discount_rate => 1), 150, 1e-15,
            'each year''s routine cost is discounted from its end');

-- Sensitivities against central differences
CREATE FUNCTION cost_of(x float8[]) RETURNS float8
RETURN om_annual_cost(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12]);
SELECT ok(count(*) = 12
          AND bool_and(abs(derivative - difference) <= 1e-6 * abs(difference) + 1e-8)
          AND bool_and(abs(elasticity - derivative * x[i] / cost_of(x)) < 1e-14), 'all derivatives at ' || x::text)
FROM (VALUES ('{12, 0.02, 0.06}'::float8[]), ('{30, 0.04, 0.04}'), ('{9, 0.04, 0.045}'), ('{2.5, 0.5, -0.1}'))
         AS cases (money),
     array_cat('{5000, 0.5, 800, 0.329, 0.6, 2000, 1.5, 0.05, 0.7}', money) AS x,
     om_cost_sensitivity(x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12]),
     array_position((SELECT proargnames FROM pg_proc WHERE proname = 'om_annual_cost'), parameter) AS i,
     LATERAL (SELECT sum(step * cost_of(x[:i - 1] || x[i] * (1 + step * 1e-4) || x[i + 1:])) / (2e-4 * x[i])
              FROM unnest('{-1, 1}'::int[]) AS step) AS central (difference)
GROUP BY x;

-- Policy
SELECT is(tier || ' ' || action, expected, format('effectiveness %s, costs %s and %s', e, life, maintenance))
FROM (VALUES (0.91, 200, 20, '1 none'), (0.9, NULL, NULL, '2 maintain_with_primary'),
             (0.8, 200, 10, '2 maintain_with_primary'), (0.8, 50, 11, '2 review_cost'),
             (0.79, 100, 20, '3 maintain_now'), (0.79, NULL, NULL, '3 maintain_now'),
             (0.79, 101, 5, '3 replace')) AS cases (e, life, maintenance, expected),
     om_policy(e, 0.9, 0.8, life, 100, maintenance, 10);
SELECT is(action, 'maintain_now', 'no limit is never exceeded') FROM om_policy(0.5, 0.9, 0.8, life_cost => 1e9);
SELECT matches(patrol, pattern, 'patrols of tier ' || tier)
FROM (VALUES (1, 'week.*key'), (0.85, 'week.*weak'), (0, 'daily')) AS cases (e, pattern), om_policy(e, 0.9, 0.8);

-- Arguments
SELECT is(om_annual_cost(1, 1, 1, 1, 1, 1, 1, 1, 1, 5, NULL, NULL), om_annual_cost(1, 1, 1, 1, 1, 1, 1, 1, 1, 5),
          'NULL rates are the defaults');
SELECT is(om_life_cost(NULL, 1, 1, 1, 1, 1, 1, 1, 1), NULL, 'NULL routine costs');
SELECT is(om_policy(NULL, 0.9, 0.8), NULL, 'NULL effectiveness');
SELECT rejects($$SELECT om_annual_cost(1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 2, 6)$$, 'inflation_rate .* write 0.02');
SELECT rejects($$SELECT om_annual_cost(1, 1, 1, 1, 1, 1, 1, 1, 1, 0)$$, 'years must be');
SELECT rejects($$SELECT om_annual_cost(1, 1, 1, 1e-4, 1, 1, 1, 1, 1, 5)$$, 'penalty_factor / repair_rate .* 10000');
SELECT rejects($$SELECT om_annual_cost(1, 1, 1, 1, 1e308, 1e308, 1, 1, 1, 5)$$, 'too extreme');
SELECT rejects($$SELECT om_life_cost('{1, NULL}', 1, 1, 1, 1, 1, 1, 1, 1)$$, 'routine_costs\[2\] .* NULL');
SELECT rejects($$SELECT om_policy(0.5, 0.8, 0.9)$$, 'lower_threshold must be at most upper_threshold');
SELECT rejects($$SELECT om_policy(0.95, 90, 80)$$, 'upper_threshold .* write 0.9');

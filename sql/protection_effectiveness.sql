-- The measuring and control device of Wang, Ying, Tao and Yang, from indicators to effectiveness.
SELECT round(work::numeric, 6) AS work, round(benefit::numeric, 6) AS benefit,
       round(adc_effectiveness(0.0005, 0.329, 1, work)::numeric, 6) AS work_effectiveness,
       round(adc_effectiveness(0.0005, 0.329, 1, overall_capability(work, benefit, 0.8))::numeric, 6) AS overall
FROM (SELECT work_capability(utility, weight) AS work
      FROM (VALUES (0.9, 0.2), (1, 0.2), (0.9, 0.2), (1, 0.1), (1, 0.1), (1, 0.1), (1, 0.1))
           AS indicators (utility, weight)) AS device,
     benefit_capability(benefit_index('{7, 8, 8, 7, 8, 10, 10, 10}'), 1 / 11.0) AS benefit;

-- Weights for three indicators, from judgements of each pair.
SELECT weights::numeric(7, 6)[], round(consistency_ratio::numeric, 6) AS ratio, consistent
FROM ahp_weights('{{1, 3, 5}, {0.33, 1, 2}, {0.2, 0.5, 1}}');

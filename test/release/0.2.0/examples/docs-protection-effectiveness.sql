CREATE TABLE paper_indicators (indicator text, utility float8, weight float8);
INSERT INTO paper_indicators VALUES
    ('clock accuracy', 0.9, 0.2), ('measuring accuracy', 1, 0.2), ('event resolution', 0.9, 0.2),
    ('signal response', 1, 0.1), ('telemetry response', 1, 0.1),
    ('optical power sent', 1, 0.1), ('optical power received', 1, 0.1);

SELECT round(work::numeric, 4) AS work, round(benefit::numeric, 4) AS benefit,
       round(adc_effectiveness(0.0005, 0.329, 1, work)::numeric, 4) AS work_effectiveness,
       round(adc_effectiveness(0.0005, 0.329, 1, overall_capability(work, benefit, 0.8))::numeric, 4)
           AS overall_effectiveness
FROM (SELECT work_capability(utility, weight) AS work FROM paper_indicators) AS device,
     benefit_capability(benefit_index('{7, 8, 8, 7, 8, 10, 10, 10}'), secondary_share => 1.0 / 11) AS benefit;
SELECT parameter, round(derivative::numeric, 5) AS derivative, round(elasticity::numeric, 5) AS elasticity
FROM adc_sensitivity(failure_rate => 0.0005, repair_rate => 0.329, mission_time => 1, capability => 0.96);
SELECT adc_task_effectiveness(
           availability  => '{0.97, 0.02, 0.01}',
           dependability => '{{0.98, 0.015, 0.005}, {0.2, 0.75, 0.05}, {0.6, 0, 0.4}}',
           capability    => '{{1, 1}, {0.9, 0.4}, {0, 0}}')::numeric(5, 4)[] AS measuring_and_control;
SELECT weights::numeric(4, 3)[], round(consistency_ratio::numeric, 4) AS ratio, consistent
FROM ahp_weights('{{1, 3, 5}, {0.33, 1, 2}, {0.2, 0.5, 1}}');

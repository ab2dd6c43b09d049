CREATE TABLE assessed AS
SELECT unit, repair_hours, load_mw, outage_hours, index,
       condition_failure_rate(index, base_rate => 0.001166, growth => 1.136) AS failure_rate
FROM (VALUES ('transformer 1', 'abnormal',  24, 24, 175.2, 155, 5),
             ('transformer 2', 'attention', 20, 20, 175.2, 155, 5),
             ('breaker 5032',  'abnormal',  16, 30,  87.6, 150, 0.5),
             ('breaker 5043',  'serious',   24, 30,  87.6,  60, 0.5))
         AS units (unit, grade, deductions, grade_maximum, repair_hours, load_mw, outage_hours),
     defect_index(grade, deductions, grade_maximum) AS index;

SELECT unit, round(index::numeric, 2) AS index, round(failure_rate::numeric, 4) AS failure_rate,
       round(age_at_hazard(gompertz_model(0.002789, 0.1444), failure_rate)::numeric, 1) AS as_old_as
FROM assessed;
SELECT unit, round(alone::numeric, 6) AS down_alone,
       round(eens(load_mw, alone, outage_hours)::numeric, 3) AS eens_mwh, level, maintenance_class
FROM (SELECT *, state_probability(u, array_agg(u) OVER ()) AS alone
      FROM assessed, forced_unavailability(failure_rate, repair_hours) AS u) AS states,
     outage_level(repair_hours);

SELECT age,
       round(equivalent_age(age, period => 3, age_reduction => 0.4, decay => 0.2)::numeric, 1) AS acts,
       max_effective_maintenances(3, 0.4, 0.2) AS no_effect_from
FROM unnest(ARRAY[3, 10, 30]) AS age;
CREATE TABLE inspections (relay text, age float8, age_reduction float8);
INSERT INTO inspections VALUES ('R1', 12, 0.6), ('R1', 3, 0.3), ('R1', 9, 0.3), ('R1', 6, 0.6);

SELECT relay,
       round(equivalent_age(13, array_agg(age), array_agg(age_reduction), decay => 0.2)::numeric, 1) AS acts
FROM unnest(ARRAY['R1', 'R2']) AS relay LEFT JOIN inspections USING (relay)
GROUP BY relay ORDER BY relay;

-- Inspections every 3 years take off 1.2, 1.0 and 0.8 years, so at 10 the relay acts 7.
SELECT round(equivalent_age(10, period => 3, age_reduction => 0.4, decay => 0.2)::numeric, 3) AS acts;

-- Overhauls at 3, 6 and 9, listed in any order, each take off 0.4 of the whole equivalent age.
SELECT round(equivalent_age(10, ARRAY[9, 3, 6], ARRAY[0.4], memory => 'total')::numeric, 3) AS acts;

CREATE TEMP TABLE pumps (age, failed, maker, load) AS
VALUES (3, 1, 'A', 0.9), (8, 1, 'A', 0.5), (9, 0, 'A', 0.4), (2, 1, 'B', 0.8), (4, 1, 'B', 0.7), (5, 1, 'B', NULL), (6, 0, 'C', 0.2);
-- Rows that lack a factor are reported, and the status names a level that has no failures.
SELECT status, units, incomplete_rows, terms, levels, level_failures
FROM (SELECT (life_regression(age, failed, 0, 1, jsonb_build_object('maker', maker, 'load', load))).* FROM pumps) AS fit;
-- Maker A has 2 failures in 20 years, and B has 3 in 11.
SELECT term, level, round(hazard_ratio::numeric, 4) AS hazard_ratio
FROM regression_terms((SELECT life_regression(age, failed, 0, 1, jsonb_build_object('maker', maker), 'exponential')
                       FROM pumps WHERE maker < 'C'));

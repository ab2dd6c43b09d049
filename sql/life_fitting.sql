-- Five failures among 105 units: heavy censoring, which overflows a plain Newton iteration.
CREATE TEMP TABLE fans (age float8, failed boolean, units int);
INSERT INTO fans VALUES (1, true, 1), (2, true, 1), (3, true, 1), (4, true, 1), (5, true, 1), (6, false, 100);

SELECT status, round(shape::numeric, 6) AS shape, round(scale::numeric, 5) AS scale,
       round(log_likelihood::numeric, 6) AS log_likelihood, units, failures
FROM (SELECT (weibull_fit(age, failed, 0, units)).* FROM fans) AS fit;

-- The summary that every other question is asked of.
SELECT life_sample_agg(age, failed, 0, units) AS sample FROM fans;

-- One failure in 105 at age 1, one in 104 at age 2, and so on.
SELECT age, at_risk, round(reliability::numeric, 4) AS reliability
FROM kaplan_meier((SELECT life_sample_agg(age, failed, 0, units) FROM fans));

-- Failures found only by inspection.
SELECT round(shape::numeric, 6) AS shape, round(scale::numeric, 5) AS scale
FROM fit_life((SELECT inspection_sample_agg(last_ok, 10 * last_ok) FROM unnest('{1, 10, 100}'::int[]) AS last_ok));

-- Data that support no estimate give a status, and wrong data an error.
SELECT (weibull_fit(10)).status FROM generate_series(1, 3);
SELECT weibull_fit(3, true, 5);

CREATE EXTENSION IF NOT EXISTS reliamaint SCHEMA public;
SELECT (fit).status = 'ok' AS is_good, fit IS NOT NULL AS has_no_nulls
FROM (SELECT weibull_fit(age) AS fit FROM unnest(ARRAY[12, 19, 31]) AS age) AS fitted;

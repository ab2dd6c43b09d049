CREATE TEMP TABLE orders (site, pump, age, kind) AS
VALUES ('north', 1, 2, 'CM'), ('north', 1, 3, 'PM'), ('north', 1, 6, 'end'), ('south', 2, 4, 'PM'), ('south', 2, 5, 'CM');
-- Other words for a failure get one hint for the whole query.
SELECT site, (age_reduction_fit(pump, age, kind)).status FROM orders GROUP BY site ORDER BY site;
-- There is none where the word is in use, or where nothing happened.
SELECT (age_reduction_fit(pump, age, CASE kind WHEN 'CM' THEN 'failure' ELSE kind END)).kinds FROM orders;
SELECT (age_reduction_fit(pump, age, kind)).status FROM orders WHERE kind = 'end';

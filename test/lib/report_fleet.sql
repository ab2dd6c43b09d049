-- A small simulated fleet that gives every section of the report something to say.
CREATE TABLE classes AS
SELECT * FROM (VALUES ('breaker', 150::float8, 100::float8, 'maker', NULL::float8), ('relay', 40, 30, NULL, 6))
    AS c (asset_class, failure_cost, replacement_cost, risk_factors, max_test_years);
CREATE TABLE actions AS
SELECT * FROM (VALUES ('overhaul', 20::float8, 0.3, 'total'), ('replace', 100, 1, 'total'))
    AS a (action, cost, age_reduction, memory);
CREATE TABLE assets AS
SELECT 'A' || lpad(i::text, 3, '0') AS asset_id, CASE WHEN i % 4 = 0 THEN 'relay' ELSE 'breaker' END AS asset_class,
       'Site ' || i % 7 AS site, 'Maker ' || i % 3 AS maker, date '2026-01-01' - 140 * i AS installed_on
FROM generate_series(1, 120) AS i;

SELECT setseed(0.18) \gset
CREATE TABLE events AS
SELECT asset_id, day::date AS occurred_on, 'failure' AS kind
FROM (SELECT * FROM assets, generate_series(installed_on + 100, date '2025-12-31', '6 months') AS day
      ORDER BY asset_id, day OFFSET 0) AS halves
WHERE random() < ((day::date - installed_on) / 365.25 / 40) ^ 2 * CASE maker WHEN 'Maker 0' THEN 0.3 ELSE 0.1 END;
INSERT INTO events SELECT asset_id, '2023-06-01', 'test' FROM assets WHERE asset_class = 'relay' AND asset_id BETWEEN 'A050' AND 'A100';
INSERT INTO events VALUES ('GONE', '2020-01-01', 'failure');

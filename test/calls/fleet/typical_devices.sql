CREATE TABLE sample_test_events AS
SELECT * FROM sample_events
UNION ALL
SELECT i, date '2003-01-01' + 1500 * j + i, CASE WHEN (i + j) % 4 = 0 THEN 'test_failed' ELSE 'test' END
FROM generate_series(1, 14) AS i, generate_series(0, 3) AS j;
CREATE TABLE sample_indicators AS
SELECT i AS asset_id, 'clock' AS indicator, date '2019-06-01' AS measured_on, i / 12.0 AS utility
FROM generate_series(1, 14) AS i;
INSERT INTO typical_values (pattern, expression) VALUES
    ('^fleet_test(s|_rates)\.events ', quote_literal(quote_ident(current_schema) || '.sample_test_events')),
    ('\.indicators regclass$', quote_literal(quote_ident(current_schema) || '.sample_indicators')),
    ('^fleet_effectiveness\.upper_threshold ', '0.8');

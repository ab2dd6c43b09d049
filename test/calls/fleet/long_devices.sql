CREATE VIEW many_tests AS
SELECT asset_id, occurred_on, CASE WHEN kind = 'failure' THEN 'test' ELSE 'test_failed' END AS kind FROM many_events;
CREATE VIEW many_indicators AS
SELECT asset_id, kind AS indicator, occurred_on AS measured_on, 0.5 AS utility FROM many_events;
INSERT INTO long_calls VALUES
    ($$SELECT count(*) FROM fleet_tests('many_assets', 'many_tests', max_unavailability => 0)$$),
    ($$SELECT count(*) FROM fleet_effectiveness('many_assets', 'many_events', indicators => 'many_indicators')$$);

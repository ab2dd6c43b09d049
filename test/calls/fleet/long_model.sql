CREATE VIEW by_cost AS SELECT i AS asset_class, 'failure_cost, installed_on' AS risk_factors FROM generate_series(0, 2) AS i;
INSERT INTO long_calls VALUES
    ($$SELECT count(*) FROM fleet_explain('many_assets', 'many_events', 'by_cost', 'unknown_actions')$$),
    ($$SELECT count(*) FROM fleet_validate('many_assets', 'many_events', 'by_cost', 'known_actions', '2018-01-01')$$);
INSERT INTO long_calls VALUES ($$SELECT count(*) FROM fleet_fit('many_assets', 'many_events', 'by_cost', 'unknown_actions')$$);

INSERT INTO long_calls VALUES
    ($$SELECT count(*) FROM fleet_ranking('many_assets', 'many_events', NULL, 'known_actions', strategy => 'whole_life')$$),
    ($$SELECT count(*) FROM fleet_outlook('many_assets', 'many_events', NULL, 'known_actions', NULL, '{1e4}')$$);

INSERT INTO typical_values (pattern, expression) VALUES
    ('^configure_fleet_views\.carry ', $$'{load_mw}'$$), ('^configure_fleet_views\.reset ', $$'{title}'$$),
    ('^configure_fleet_views\.(title|currency) ', $$'EUR'$$), ('^configure_fleet_views\.upper_threshold ', '0.8');

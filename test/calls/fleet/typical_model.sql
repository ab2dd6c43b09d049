INSERT INTO typical_values (pattern, expression) VALUES ('\.dates ', $$'{2018-01-01}'$$);

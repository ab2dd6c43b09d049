INSERT INTO typical_values (pattern, expression) VALUES ('\.absorbing ', $$'{2}'$$);

INSERT INTO typical_values (pattern, expression) VALUES ('\.testing ', $$'periodic'$$), ('\.grade ', $$'serious'$$);

INSERT INTO typical_values (pattern, expression) VALUES ('^redundant_unavailability\.needed ', '1');

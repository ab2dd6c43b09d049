INSERT INTO typical_values (pattern, expression) VALUES ('\.families ', $$'{weibull, weibull3}'$$);

INSERT INTO typical_values (pattern, expression) VALUES ('^fleet_schedule\.(budgets|crew_days) ', $$'{100}'$$);

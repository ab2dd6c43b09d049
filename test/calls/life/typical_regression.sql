INSERT INTO typical_values (pattern, expression) VALUES
    (' life_regression_result$',
     (SELECT quote_literal(life_regression(i, i % 4 > 0, 0, 1, ARRAY[i % 2, i % 3])) FROM generate_series(1, 12) AS i)),
    ('^life_regression\.factors jsonb', $$pg_catalog.jsonb_build_object('tag', pg_catalog.mod(i, 2))$$),
    ('^life_regression\.factors double', 'ARRAY[pg_catalog.mod(i, 2), pg_catalog.mod(i, 3)]'),
    ('^regression_\w+\.factors (jsonb|text)', $$'{"x1": 1, "x2": 2}'$$),
    ('^log_rank_test\.group ', 'pg_catalog.mod(i, 2)');

INSERT INTO long_calls VALUES
    ($$SELECT count(*) FROM inputs, generate_series(1, 50) AS i, turnbull(inspected, i)$$);

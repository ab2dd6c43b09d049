INSERT INTO long_calls VALUES
    ($$SELECT count(expected_renewals(weibull_model(200, 1), 1000 + i, 0, 0.999)) FROM generate_series(1, 1000) AS i$$),
    ($$SELECT sum(spares_needed(9e6 + i, 0.95)) FROM generate_series(1, 1000) AS i$$);

INSERT INTO long_calls VALUES
    ($$SELECT count(*) FROM inputs, parameter_bounds(inspected, 'weibull_mixture', bounds => 'likelihood')$$),
    ($$SELECT count(*) FROM inputs, generate_series(1, 20) AS i,
                            quantile_bounds(exact, 0.01 * i, 'weibull3', bounds => 'likelihood')$$);

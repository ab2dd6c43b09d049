INSERT INTO long_calls VALUES
    ($$SELECT count(*) FROM inputs, generate_series(1, 50) AS i, turnbull(inspected, i)$$),
    ($$SELECT goodness_of_fit(inspected, weibull_model(2, 50 + i)) FROM inputs, generate_series(1, 20) AS i$$),
    ($$SELECT length(probability_plot(exact, 'lognormal', bounds => 'likelihood')) FROM inputs$$),
    ($$SELECT cardinality(mean_cumulative_function(asset_id::text, random(), kind)) FROM many_events, generate_series(1, 3) AS i GROUP BY i$$),
    ($$SELECT trend_test(asset_id, random(), kind) FROM many_events, generate_series(1, 4)$$);

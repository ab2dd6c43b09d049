INSERT INTO long_calls VALUES
    ($$SELECT markov_mean_time(rates, 1::float8 || array_fill(0::float8, '{999}'), ARRAY[i]) FROM inputs, generate_series(2, 20) AS i$$);

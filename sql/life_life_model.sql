-- A relay that wears out near 17 years, on top of a constant rate of random failures.
CREATE TEMP TABLE relay AS SELECT weibull_model(10.6328, 16.6856, base_rate => 0.0188) AS model;
SELECT model FROM relay;

-- With shape 2 and scale 10 the hazard is age / 50, and its integral age^2 / 100.
SELECT age,
       round(hazard(model, age)::numeric, 4) AS hazard,
       round(reliability(model, age)::numeric, 4) AS reliability,
       round(expected_failures(model, age, horizon => 1)::numeric, 4) AS next_year
FROM weibull_model(2, 10) AS model, generate_series(0, 20, 10) AS age;

-- A wrong argument says what was expected.
SELECT life_quantile(model, 10) FROM relay;

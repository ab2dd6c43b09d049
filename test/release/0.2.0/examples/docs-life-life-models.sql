SELECT round(hazard(relay, 12)::numeric, 4) AS rate_at_12,
       round(failure_probability(relay, 12, horizon => 3)::numeric, 3) AS fails_by_15,
       round(remaining_life(relay, 12)::numeric, 1) AS years_left,
       round(life_quantile(relay, 0.1)::numeric, 1) AS b10_life
FROM weibull_model(10.6328, 16.6856, base_rate => 0.0188) AS relay;
CREATE TABLE data_sheets (product text, model life_model);
INSERT INTO data_sheets VALUES ('fan', 'weibull(1.8, 9)'), ('supply', exponential_model(0.02));

SELECT *, model_family(model) FROM data_sheets;

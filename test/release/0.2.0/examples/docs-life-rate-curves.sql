CREATE TABLE defect_rates AS
SELECT half_years / 2.0 AS age, rate
FROM unnest(ARRAY[0.0226, 0.0197, 0.0182, 0.0160, 0.0153, 0.0175, 0.0146, 0.0168,
                  0.0190, 0.0175, 0.0182, 0.0197, 0.0160, 0.0190, 0.0212, 0.0204,
                  0.0246, 0.0269, 0.0271, 0.0248, 0.0305, 0.0340, 0.0408, 0.0438,
                  0.0512, 0.0487, 0.1015, 0.1189, 0.2093, 0.2312, 0.3750, 0.4211])
     WITH ORDINALITY AS observed (rate, half_years);

SELECT status, round(base_rate::numeric, 6) AS base_rate, round(shape::numeric, 4) AS shape,
       round(scale::numeric, 4) AS scale, round(sse::numeric, 8) AS sse
FROM (SELECT (bathtub_fit(age, rate)).* FROM defect_rates) AS fit;
SELECT round(growth::numeric, 3) AS growth, round(age_at_hazard(model, 0.1)::numeric, 1) AS reaches_10_percent
FROM (SELECT (gompertz_rate_fit(age, rate)).* FROM defect_rates WHERE age >= 10) AS fit;

CREATE TABLE fans (maker text, age float8, failed boolean);   -- made-up ages, in years
INSERT INTO fans VALUES
    ('A', 3.1, true), ('A', 5.4, true), ('A', 6.2, true), ('A', 7.9, true), ('A', 9.5, true),
    ('A', 4.0, false), ('A', 8.0, false), ('A', 10.0, false), ('B', 2.0, false), ('B', 6.5, false);

SELECT maker, status, failures, round(shape::numeric, 2) AS shape, round(scale::numeric, 2) AS scale,
       round(shape_lower::numeric, 2) AS shape_lower, round(shape_upper::numeric, 2) AS shape_upper
FROM (SELECT maker, (weibull_fit(age, failed)).* FROM fans GROUP BY maker) AS fits
ORDER BY maker;
SELECT round((weibull_fit((coalesce(retired_on, '2026-01-01') - installed_on) / 365.25, retired_on IS NOT NULL,
                          greatest(0, records_from - installed_on) / 365.25)).shape::numeric, 2) AS shape
FROM assets
WHERE asset_class = 'relay' AND coalesce(retired_on, 'infinity') >= greatest(installed_on, records_from);
SELECT inspection_sample_agg(last_ok, found_failed, entry_age, units)
FROM (VALUES (3, 3, 0, 1), (0, 7, 2, 1), (6, NULL, 0, 100))
     AS relays (last_ok, found_failed, entry_age, units);
CREATE TABLE fan_sample AS SELECT life_sample_agg(age, failed) AS sample FROM fans WHERE maker = 'A';

SELECT family, round(shape::numeric, 3) AS shape, round(scale::numeric, 2) AS scale,
       round(aic::numeric, 1) AS aic
FROM fan_sample, compare_fits(sample);
SELECT bounds, round(b10.estimate::numeric, 2) AS b10,
       round(b10.lower_bound::numeric, 2) AS b10_lower, round(b10.upper_bound::numeric, 2) AS b10_upper,
       round(at_5.lower_bound::numeric, 3) AS reliability_at_5_lower
FROM fan_sample, unnest(ARRAY['fisher', 'likelihood']) AS bounds,
     quantile_bounds(sample, 0.1, bounds => bounds) AS b10,
     reliability_bounds(sample, 5, bounds => bounds) AS at_5;
SELECT status, scale, round(scale_lower::numeric, 2) AS scale_lower
FROM fit_life((SELECT life_sample_agg(age, failed) FROM fans WHERE maker = 'B'),
              fixed_shape => 3, confidence => 0.9);
SELECT method, round(shape::numeric, 3) AS shape, round(scale::numeric) AS scale,
       round(r_squared::numeric, 3) AS r_squared
FROM unnest(ARRAY['rry', 'rrx', 'mle']) AS wanted,
     fit_life('v1: 12334.2, 13842.5, 22752.6, 33246.8, 39416.7, 46467.7, 49528.4, 50852.3,
               56048.1, 57240.7', method => wanted);
SELECT age, at_risk, round(steps.reliability::numeric, 3) AS observed,
       round(lower_bound::numeric, 3) AS lower, round(upper_bound::numeric, 3) AS upper,
       round(reliability(fit, age)::numeric, 3) AS fitted
FROM fan_sample, fit_life(sample) AS fit, kaplan_meier(sample) AS steps;

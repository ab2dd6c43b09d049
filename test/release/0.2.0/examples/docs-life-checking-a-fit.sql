CREATE TABLE meters AS
SELECT life_sample_agg(least(life, age), life <= age) AS sample
FROM (SELECT CASE WHEN i % 8 = 0 THEN 1.5 * (-ln(i / 2001.0)) ^ 0.7 ELSE 1000 END, 0.1 * (1 + i % 101)
      FROM generate_series(1, 2000) AS i) AS units (life, age);

SELECT status, round(1 - reliability(model, 10)::numeric, 2) AS failed_by_10, verdict, reason
FROM meters, fit_life(sample), goodness_of_fit(sample, model) \g (expanded=on format=unaligned fieldsep=': ')
SELECT probability_plot(sample, title => 'Meters, batch 7', age_label => 'Years in service')
FROM meters \g (format=unaligned tuples_only) meters.svg

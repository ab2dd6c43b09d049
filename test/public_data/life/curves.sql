CREATE TABLE cylinder (system text, time float8, event text);
CREATE TABLE aircon (LIKE cylinder);
CREATE TABLE halfbeak (LIKE cylinder);
CREATE TABLE cylinder_mcf (time float8, at_risk float8, failures float8, mcf float8, se float8, lower float8, upper float8, se_poisson float8);
CREATE TABLE aircon_mcf (LIKE cylinder_mcf);
\copy cylinder FROM cylinder.csv CSV HEADER
\copy aircon FROM proschan_aircon.csv CSV HEADER
\copy halfbeak FROM halfbeak.csv CSV HEADER
\copy cylinder_mcf FROM expected_mcf_cylinder.csv CSV HEADER
\copy aircon_mcf FROM expected_mcf_proschan.csv CSV HEADER

SELECT is_empty(format($$SELECT * FROM unnest((SELECT mean_cumulative_function(system, time, event) FROM %1$s)) AS got
                         FULL JOIN %1$s_mcf AS expected ON time = age
                         WHERE (got.at_risk = expected.at_risk AND got.failures = expected.failures
                                AND greatest(abs(got.mcf / expected.mcf - 1), abs(standard_error / se - 1),
                                             abs(lower_bound / lower - 1), abs(upper_bound / upper - 1)) < 1e-7
                                AND standard_error > 0) IS NOT TRUE$$, name), name || ': every step of the mean cumulative function')
FROM unnest('{cylinder, aircon}'::text[]) AS name;

SELECT rounds_to(got, printed, name || ': ' || part)
FROM (VALUES ('Halfbeak', (SELECT trend_test(system, time, event) FROM halfbeak), '{7.595954, 51.443503, 142, 2.760310, 5.447256}'::text[]),
             ('Proschan', (SELECT trend_test(system, time, event) FROM aircon), '{1.095632, 352.252271, 400, 1.205081, 152.5336}'),
             ('cylinders', (SELECT trend_test(system, time, event) FROM cylinder), '{14.018212, 106.968834, 412, 4.059137, 1419.233}'))
         AS cases (name, test, reference),
     unnest('{Laplace, MIL-HDBK-189, degrees, shape, scale}'::text[],
            ARRAY[(test).laplace, (test).mil_hdbk, 2 * (test).tested_failures, (test).shape, (test).scale], reference) AS parts (part, got, printed);

CREATE TABLE circuits (time float8, event int, count float8);
CREATE TABLE electronics (LIKE circuits);
CREATE TABLE cages (LIKE circuits);
CREATE TABLE bars (LIKE circuits, mode text);
CREATE TABLE absorbers (LIKE bars);
\copy circuits FROM ic_lfp1370.csv CSV HEADER
\copy electronics FROM electronics_heavy_censoring.csv CSV HEADER
\copy cages FROM bearing_cage.csv CSV HEADER
\copy bars FROM generator_bars.csv CSV HEADER
\copy absorbers FROM shock_absorber.csv CSV HEADER

-- The first three are known for a limited population or two modes, and the last two as plain Weibull lives.
SELECT matches(verdict || ' ' || reason, expected, name || ' under a Weibull fit')
FROM (VALUES ('circuits', (SELECT life_sample_agg(time, event = 1, 0, count) FROM circuits), '^misfit.*limited_weibull'),
             ('electronics', (SELECT life_sample_agg(time, event = 1, 0, count) FROM electronics), '^misfit.*limited_weibull'),
             ('generator bars', (SELECT life_sample_agg(time, event = 1, 0, count) FROM bars), '^misfit.*competing_weibull'),
             ('bearing cages', (SELECT life_sample_agg(time, event = 1, 0, count) FROM cages), '^consistent'),
             ('shock absorbers', (SELECT life_sample_agg(time, event = 1, 0, count) FROM absorbers), '^consistent'))
         AS cases (name, sample, expected),
     goodness_of_fit(sample, fit_life(sample));

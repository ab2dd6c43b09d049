CREATE TABLE ambassador (system int, time float8, event text);
CREATE TABLE aircon (LIKE ambassador);
CREATE TABLE engines (LIKE ambassador);
\copy ambassador FROM amc_ambassador.csv CSV HEADER
\copy aircon FROM proschan_aircon.csv CSV HEADER
\copy engines FROM offroad_engines_toledo.csv CSV HEADER

SELECT rounds_to(got, printed, name || ': ' || part)
FROM (VALUES ('Proschan 8', (SELECT age_reduction_fit(system, time, event, 'interval') FROM aircon WHERE system = 8),
              '{1.19763, NULL, 0.86559, -123.6347}'::text[]),
             ('Ambassador, total', (SELECT age_reduction_fit(system, time, event) FROM ambassador),
              '{3.58288, NULL, 0.24579, -92.6778}'),
             ('Ambassador, interval', (SELECT age_reduction_fit(system, time, event, 'interval') FROM ambassador),
              '{3.10186, 165.793, 0.89812, -91.9959}'),
             ('off-road engines', (SELECT age_reduction_fit(system, time, event, 'interval') FROM engines),
              '{2.45755, 15585.78, 0.52855, -2118.5882}')) AS cases (name, fit, reference),
     unnest('{shape, scale, age reduction, log-likelihood}'::text[],
            ARRAY[(fit).shape, (fit).scale, (fit).age_reductions[1], (fit).log_likelihood], reference)
         AS parts (part, got, printed)
WHERE printed IS NOT NULL;

-- Made-up records of 200 poles: the age in years when last found sound, and when found rotten.
CREATE TABLE poles (last_ok float8, found_failed float8, units int);
INSERT INTO poles VALUES
    (0, 20, 4), (10, 20, 3), (10, 30, 9), (20, 30, 8), (20, 40, 14), (30, 40, 17),
    (10, NULL, 30), (20, NULL, 40), (30, NULL, 40), (40, NULL, 35);

SELECT lower_age, upper_age, round(probability::numeric, 3) AS probability,
       round(reliability::numeric, 3) AS reliability
FROM turnbull((SELECT inspection_sample_agg(last_ok, found_failed, 0, units) FROM poles));
SELECT lower_age, upper_age, reliability
FROM turnbull('v1: (0, 1], (5, 10] from 5 * 10, 10+ from 5 * 30', from_age => 5);

-- Some rows hold several checks, and each needs its own line.
\pset fieldsep '\n'

-- Failures alternate. The first group has 2 and expects 1/2 + 1/3 + 1/2, with a variance of 1/4 + 2/9 + 1/4.
SELECT near(statistic, 8 / 13.0, 1e-14, 'statistic'), rounds_to(p_value, '0.4328', 'p-value'),
       near(expected[1], 4 / 3.0, 1e-14, 'expected failures'),
       is((groups, degrees, status, group_names, observed)::text, '(2,1,ok,"{B,a}","{2,2}")', 'the rest')
FROM (SELECT (log_rank_test(age, 1, NULL, 1, maker)).*
      FROM (VALUES (2, 'a'), (1, 'B'), (4, 'a'), (3, 'B')) AS units (age, maker)) AS test;

-- Ties everywhere: among failures, with entries, at age 0, and of a failure with its own entry.
SELECT setseed(0.6);
CREATE TABLE units AS
SELECT entry + floor(random() * (6 + i % 2)) AS age, random() < 0.6 AS failed, entry, 1 + i % 3 AS weight, (i % 2)::text AS side
FROM (SELECT i, floor(random() * 5) AS entry FROM generate_series(1, 200) AS i) AS draws;
SELECT near((SELECT (log_rank_test(age, failed, entry, weight, side)).statistic FROM units),
            sum(own_failures - failures * own / at_risk) ^ 2
                / sum(failures * own / at_risk * (1 - own / at_risk) * (at_risk - failures) / greatest(at_risk - 1, 1)),
            1e-12, 'late entry, ties and weights, by the definition')
FROM (SELECT sum(weight)::float8 AS at_risk, sum(weight * side::int)::float8 AS own, sum(weight * fails::int)::float8 AS failures,
             sum(weight * side::int * fails::int)::float8 AS own_failures
      FROM (SELECT DISTINCT age AS moment FROM units WHERE failed) AS moments, units, coalesce(failed AND age = moment) AS fails
      WHERE fails OR (age >= moment AND (entry < moment OR entry = 0)) GROUP BY moment) AS risk_sets;

SELECT near((twice).statistic, 2 * (once).statistic, 1e-12, 'two pairs of groups that never meet add up'),
       is((twice).degrees, 2, 'with a degree for each pair')
FROM (SELECT log_rank_test(age + 1, failed, entry + 1, weight, side) FROM units) AS single (once),
     (SELECT log_rank_test(age + shift, failed, entry + shift, weight, side || shift)
      FROM units, unnest('{1, 100}'::int[]) AS shift) AS double (twice);

SELECT is(concat_ws(' ', status, degrees, statistic, p_value), wanted, name)
FROM (SELECT name, wanted, (log_rank_test(age, failed, 0, 1, side)).*
      FROM (VALUES ('one group', 'nothing_to_compare 0', '{1, 2}'::int[], true, '{a, a}'::text[]),
                   ('no failures', 'no_failures 0', '{1, 2}', false, '{a, b}'),
                   ('all fail at once', 'nothing_to_compare 0', '{3, 3}', true, '{a, b}'),
                   ('a NULL group is skipped', 'nothing_to_compare 0', '{1, 2}', true, '{a, NULL}'))
               AS cases (name, wanted, ages, failed, sides), unnest(ages, sides) AS rows (age, side)
      GROUP BY name, wanted) AS tests;
SELECT is(log_rank_test(age, failed, entry, weight, side), NULL, 'no rows') FROM units WHERE false;
SELECT rejects($$SELECT log_rank_test(-1, true, 0, 1, 'a')$$, 'wrong way round');
SELECT rejects('SELECT log_rank_test(i, true, 0, 1, i::text) FROM generate_series(1, 501) AS i', 'levels', '54000');

CREATE TABLE expected (policy text, year int, failures float8, planned float8, discounted_cost float8);
\copy expected FROM expected_renewal.csv CSV HEADER

CREATE TABLE differences AS
SELECT policy, year, sum(got.failures) - min(due.failures) AS failures, sum(got.planned) - min(due.planned) AS planned
FROM (SELECT policy, year, sum(failures) OVER so_far AS failures, sum(planned) OVER so_far AS planned
      FROM expected WINDOW so_far AS (PARTITION BY policy ORDER BY year)) AS due,
     unnest('{0, 10.5, 25.25, 35, 50}'::float8[]) AS age,
     expected_renewals(weibull_model(3, 40), year, age, CASE policy WHEN 'age_30' THEN 30 END) AS got
WHERE year <= 5 OR year % 5 = 0
GROUP BY policy, year;
SELECT is(count(*), 48::bigint, 'the first years and every fifth, of both policies') FROM differences;
SELECT cmp_ok(greatest(max(abs(failures)), max(abs(planned))), '<', 1e-6::float8, 'the running totals of ' || policy)
FROM differences GROUP BY policy;

SELECT near(sum(failures_avoided + fresh.failures), (SELECT sum(failures) FROM expected WHERE policy = 'run_to_failure' AND year <= 60),
            1e-6, 'an action''s value counts the same successors')
FROM unnest('{0, 10.5, 25.25, 35, 50}'::float8[]) AS age, expected_renewals(weibull_model(3, 40), 60) AS fresh,
     evaluate_action(weibull_model(3, 40), age, 1, 1, 5, horizon => 60, repairable => false);

SET client_min_messages = warning;
\ir ../../lib/registers.sql

CREATE VIEW means AS
SELECT register, method, 100 * avg(caught_share) AS by_count, 100 * avg(caught_share_by_exposure) AS by_exposure
FROM validations GROUP BY 1, 2;
SELECT diag(format('%s, %s: %s%%, by exposure %s%%', register, method, round(by_count::numeric, 1), round(by_exposure::numeric, 1)))
FROM means ORDER BY register, method;

-- What an untuned gradient-boosted Poisson model caught with the same columns.
SELECT cmp_ok(by_count, '>', boosting::float8, register || ': the top tenth holds more than boosting''s')
FROM means JOIN (VALUES ('kitchener', 73.1), ('titan', 32.0), ('lanl', 28.5), ('cauca', 16.2)) AS v (register, boosting) USING (register)
WHERE method = 'model';
SELECT cmp_ok(by_exposure, '>=', 47::float8, 'kitchener: by length too') FROM means WHERE (register, method) = ('kitchener', 'model');
SELECT cmp_ok(max(by_count) FILTER (WHERE method = 'model'), '>', max(by_count) FILTER (WHERE method NOT LIKE 'model%'),
              register || ': and more than any plain rule''s')
FROM means GROUP BY register;
SELECT cmp_ok(100 * caught_share, '>=', least_share::float8, 'kitchener without risk factors, ' || ranked_on)
FROM validations JOIN (VALUES (date '2006-01-01', 72), ('2012-01-01', 66), ('2018-01-01', 71)) AS v (ranked_on, least_share) USING (ranked_on)
WHERE register = 'kitchener' AND method = 'model without risk factors';

SELECT diag(format('%s: the bounds held %s of %s class-years; median width %s', coalesce(register, 'all'),
                   count(*) FILTER (WHERE actual BETWEEN lower_bound AND upper_bound), count(*),
                   round(percentile_cont(0.5) WITHIN GROUP (ORDER BY (upper_bound + 1) / (lower_bound + 1))::numeric, 1)))
FROM forecasts GROUP BY ROLLUP (register);
SELECT cmp_ok(avg((actual BETWEEN lower_bound AND upper_bound)::int), '>=', 0.8, 'the 90% bounds hold 80% of class-years') FROM forecasts;
SELECT cmp_ok(percentile_cont(0.5) WITHIN GROUP (ORDER BY (upper_bound + 1) / (lower_bound + 1)), '<=', 3::float8,
              'and Kitchener''s are narrow enough to use')
FROM forecasts WHERE register = 'kitchener';

SELECT is_empty(format($$SELECT detail FROM fleet_issues('%1$I.assets', '%1$I.events', '%1$I.classes')
                         WHERE problem LIKE '%%risk factor%%'$$, register), register || ': no sound risk factor is doubted')
FROM trials;

CREATE FUNCTION curve(sample life_sample, from_age float8 DEFAULT NULL) RETURNS text LANGUAGE sql AS $$
    SELECT string_agg(format('%s-%s %s %s', lower_age, upper_age, round(probability::numeric, 8)::float8,
                             round(reliability::numeric, 8)::float8), ', ')
    FROM turnbull(sample, from_age)
$$;

-- The likelihood is p (1 - p)^5.
SELECT is(curve('v1: (1, 3] * 5, 2, 3 * 5'), '2-2 0.16666667 0.83333333, 3-3 0.83333333 0', 'failures and intervals');
SELECT is(curve('v1: (0, 1] * 10, (1, 2] * 9, 1+ * 45, 2+ * 36'), '0-1 0.1 0.9, 1-2 0.18 0.72, 2-Infinity 0.72 0',
          'common inspection ages give the life table');
-- Found failed: 2 of 10 at age 1, 6 of 10 at age 2, 4 of 10 at age 3.
SELECT is(curve('v1: (0, 1] * 2, 1+ * 8, (0, 2] * 6, 2+ * 4, (0, 3] * 4, 3+ * 6'),
          '0-1 0.2 0.8, 1-2 0.3 0.5, 3-Infinity 0.5 0', 'one look at each unit gives the isotonic regression');
SELECT is(curve('v1: (1, 5], (3, 8]'), '3-5 1 0', 'overlapping intervals share their common part');
SELECT is(curve('v1: (1, 3], (3, 8]'), '1-3 0.5 0.5, 3-8 0.5 0', 'an interval holds its upper end but not its lower');
SELECT is(curve('v1: 0, (0, 2], 2+ * 2'), '0-0 0.25 0.75, 0-2 0.25 0.5, 2-Infinity 0.5 0', 'dead on arrival');
SELECT is(curve('v1: 4+, 7+'), '7-Infinity 1 0', 'no failures');
SELECT is(curve('v1: (0, 4], 4+ * 3, 4+ from 2 * 100'), '0-2 0.25 0.75, 4-Infinity 0.75 0',
          'a failure goes before the age at which many sound units entered');
SELECT is(curve('v1: (1, 3] * 0.5, 2 * 0.1, 3 * 0.5'), curve('v1: (1, 3] * 5, 2, 3 * 5'), 'only the weights'' ratios matter');
SELECT near(probability, 1e-15, 1e-9, 'a tiny step keeps its digits')
FROM turnbull('v1: (0, 1], 1+ * 999999999999999') LIMIT 1;

SET client_min_messages = error;
SELECT is(curve('v1: (0, 1], (2, 3] from 2, 3+ from 2 * 3'), '0-1 1 0', 'a lone early unit ends the curve');
SELECT is(curve('v1: (0, 1], (2, 3] from 2, 3+ from 2 * 3', 1), '2-3 0.25 0.75, 3-Infinity 0.75 0', 'from_age starts it later');
SELECT is(curve('v1: 1, 2', 5), NULL, 'beyond the end there is no curve');
SELECT rejects($$SELECT turnbull('v1: 1', -1)$$, 'from_age must be finite and at least 0');

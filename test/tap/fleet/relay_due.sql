-- Due dates, and what sets them.
SET client_min_messages = warning;

CREATE TABLE a (asset_id text, installed_on date, retired_on date, asset_class text DEFAULT 'relay');
CREATE TABLE e (asset_id text, occurred_on date, kind text);
INSERT INTO a VALUES ('never', '2010-03-01'), ('passed', '2000-01-01'), ('failed', '2000-01-01'), ('new', '2023-06-01'),
                     ('replaced', '2000-01-01'), ('swapped', '2000-01-01');
INSERT INTO a VALUES ('retired', '2000-01-01', '2020-01-01', 'relay'), ('transformer', '2000-01-01', NULL, 'transformer');
INSERT INTO e VALUES ('passed', '2012-01-01', 'test'), ('passed', '2018-01-01', ' Test'), ('passed', '2025-01-01', 'test'),
                     ('failed', '2016-01-01', 'test_failed'), ('new', '2023-06-01', 'test'),
                     ('replaced', '2020-01-01', 'test'), ('replaced', '2021-01-01', 'replace'),
                     ('swapped', '2023-01-01', 'test_failed'), ('swapped', '2023-01-01', 'replace');

SELECT results_eq($$SELECT asset_id, last_tested_on, interval_days, due_on, days_overdue, limited_by
                    FROM fleet_tests('a', 'e', as_of => '2024-01-01') LIMIT 2$$,
                  $$VALUES ('never', NULL::date, 4383, date '2022-03-01', 671, 'rule'),
                           ('failed', '2016-01-01', 4383, '2028-01-01', 0, 'rule')$$,
                  'a bare table of tests gives due dates, the earliest first');
SELECT is(count(*), 6::bigint, 'for the tested class''s devices in service, each saying what was assumed')
FROM fleet_tests('a', 'e', as_of => '2024-01-01') WHERE reason LIKE '%assumed to be 12 years.%' AND unavailability > 0;

CREATE TABLE c AS SELECT 'relay' AS asset_class, 6 AS max_test_years, 1 AS first_test_years, 0.02 AS hidden_failure_rate,
                         exponential_model(0.08) AS model, 3 AS test_hours, 48 AS repair_hours, 1000 AS failure_cost;
CREATE TABLE x AS SELECT 'replace' AS action, 1 AS cost, 1.0 AS age_reduction;
CREATE FUNCTION due(target float8 DEFAULT NULL) RETURNS SETOF fleet_tests_result LANGUAGE sql
    AS $$SELECT * FROM fleet_tests('a', 'e', 'c', 'x', '2024-01-01', target)$$;
SELECT results_eq('SELECT reason FROM due()', ARRAY[
    'It has no test on record since it was installed on 2010-03-01, and is 4,689 days overdue. The rule requires a first test within 1 year.',
    'It failed its last test, on 2016-01-01, and is 731 days overdue. The rule requires a test within 6 years.',
    'It has no test on record since it was replaced on 2021-01-01, and is 730 days overdue. The rule requires a first test within 1 year.',
    'It passed its last test, on 2018-01-01, and is due today. The rule requires a test within 6 years.',
    'It was tested and replaced on 2023-01-01, and is due today. The rule requires a first test within 1 year.',
    'It passed its last test, on 2023-06-01, and is due in 151 days. The rule requires a first test within 1 year.'],
    'the rules, where a replacement starts afresh and commissioning is no first test');
SELECT near(failed_now_probability, 1 - exp(-0.02 * 8), 1e-12, 'the chance of a hidden failure by now')
FROM due() WHERE asset_id = 'failed';

CREATE TABLE plain AS SELECT * FROM due();
INSERT INTO x VALUES ('test', 0.1, 1);
SELECT results_eq('SELECT * FROM due()', 'TABLE plain', 'an action named test is still a test');
SELECT near(equivalent_age, 2191 / 365.25, 1e-12, 'and still an action')
FROM fleet_ranking('a', 'e', 'c', 'x', '2024-01-01') WHERE asset_id = 'passed';

-- One relay, whose own settings override its class's.
DELETE FROM a WHERE asset_id <> 'failed';
DELETE FROM e WHERE asset_id <> 'failed';
ALTER TABLE a ADD fault_rate float8 DEFAULT 0.3, ADD test_cost float8, ADD channels int, ADD common_cause_share float8,
              ADD max_test_years float8 DEFAULT 8, ADD hidden_failure_rate float8, ADD test_hours float8, ADD repair_hours float8;
CREATE FUNCTION single(days float8) RETURNS float8
    RETURN relay_unavailability(24 * days, 0.1 / 8766, 3, 48, 0.8, 0.3 / 8766, testing => 'periodic');
CREATE FUNCTION duplicated(days float8) RETURNS float8
    RETURN redundant_unavailability(24 * days, 0.1 / 8766, 48, 2, 1, 0.8, 0.05);

SELECT near(unavailability, single(2922), 1e-4, 'the unavailability is the nine-state model''s') FROM due();
SELECT near(failed_now_probability, 0.02 / 0.32 * (1 - exp(-0.32 * 8)), 1e-12, 'faults would have shown a failure') FROM due();
SELECT ok(single(interval_days) <= target AND single(interval_days + 1) > target AND limited_by = 'target' AND meets_target,
          'the longest interval that meets ' || target)
FROM unnest('{0.005, 0.01, 0.03}'::float8[]) AS target, due(target);
SELECT is((interval_days, limited_by, meets_target)::text, '(2922,rule,t)', 'a loose target leaves the rule') FROM due(0.1);
SELECT ok(abs(interval_days - test_interval / 24) <= 1 AND NOT meets_target AND reason LIKE '%target of 0.1\% cannot be met%',
          'a target that cannot be met says so, and gets the best interval')
FROM due(0.001), optimal_test_interval(0.1 / 8766, 3, 48, 0.8, 0.3 / 8766, testing => 'periodic');

UPDATE a SET test_cost = 2;
SELECT is((interval_days, limited_by)::text,
          (SELECT (days, 'cost')::text FROM generate_series(100, 1000) AS days
           ORDER BY 2 * 365.25 / days + 0.3 * 1000 * single(days) LIMIT 1), 'the cheapest interval') FROM due(0.03);
SELECT is(limited_by, 'target', 'unless the target is stricter') FROM due(0.005);
UPDATE a SET fault_rate = NULL;
SELECT matches(reason, 'No fault_rate is set, so costs are not weighed', 'a cost needs faults') FROM due();

UPDATE a SET test_cost = NULL, fault_rate = 0.3, channels = 2;
SELECT matches(reason, 'assumed to fail independently', 'an unset common cause is said') FROM due();
UPDATE a SET common_cause_share = 0.05;
SELECT near(unavailability, duplicated(2922), 1e-4, 'a duplicated scheme') FROM due();
SELECT ok(duplicated(interval_days) <= 0.003 AND duplicated(interval_days + 1) > 0.003, 'and its longest interval') FROM due(0.003);

UPDATE a SET channels = NULL, hidden_failure_rate = 0;
SELECT matches(reason, 'cannot be met: .* testing sooner would not lower that', 'tests cannot help what never hides')
FROM due(1e-5);

-- Every setting at its ends.
TRUNCATE a, e;
INSERT INTO a (asset_id, installed_on, fault_rate, test_cost, channels, common_cause_share, max_test_years, hidden_failure_rate,
               test_hours, repair_hours)
SELECT row_number() OVER (), '2000-01-01', *
FROM unnest('{0, 1e-300, 1e4}'::float8[]) AS faults, unnest('{0, 1e50}'::float8[]) AS cost, unnest('{1, 8}'::int[]) AS channels,
     unnest('{0, 1}'::float8[]) AS share, unnest('{0.003, 1000}'::float8[]) AS years, unnest('{0, 1e-300, 1e4}'::float8[]) AS rate,
     unnest('{0, 1e5}'::float8[]) AS test, unnest('{0, 1e-300, 1e5}'::float8[]) AS repair;
UPDATE c SET first_test_years = NULL;
SELECT is(count(*), (SELECT count(*) FROM a), 'extreme settings give sound figures at a target of ' || target)
FROM unnest('{0, 0.01}'::float8[]) AS target, due(target)
WHERE unavailability BETWEEN 0 AND 1 AND failed_now_probability BETWEEN 0 AND 1 AND interval_days >= 1 GROUP BY target;

SELECT rejects('SELECT due(5)', 'max_unavailability .* write 0.05');

-- Hidden failure rates from test records.
SET client_min_messages = warning;

CREATE TABLE a (asset_id text, asset_class text, installed_on date, records_from date, retired_on date);
CREATE TABLE e (asset_id text, occurred_on date, kind text);
CREATE TABLE c (asset_class text, max_test_years float8, hidden_failure_rate float8, fault_rate float8, repair_hours float8);
CREATE TABLE x (action text, cost float8, age_reduction float8);
CREATE VIEW rates AS SELECT * FROM fleet_test_rates('a', 'e', 'c', 'x', '2024-01-01');

-- Devices that are each tested once, four years after they went in.
CREATE PROCEDURE add_class(name text, devices int, findings int) LANGUAGE sql AS $$
    INSERT INTO a SELECT name || '-' || i, name, '2016-01-01' FROM generate_series(1, devices) AS i;
    INSERT INTO e SELECT name || '-' || i, '2020-01-01', CASE WHEN i <= findings THEN 'test_failed' ELSE 'test' END
                  FROM generate_series(1, devices) AS i;
$$;

CALL add_class('relay', 200, 8);
SELECT is((tests, found_failed, found_share, tested_years, self_test, rate_source)::text, '(200,8,0.04,800,0,fitted)',
          'the counts') FROM rates;
SELECT rounds_to(hidden_failure_rate, '0.0102055', 'eight findings in 200 tests') FROM rates;
SELECT near(2 * (8 * ln(0.04 / (1 - exp(-4 * bound))) + 192 * (ln(0.96) + 4 * bound)), 2.705543, 1e-5,
            'a 90% bound is where the likelihood ratio says')
FROM rates, unnest(ARRAY[lower_bound, upper_bound]) AS bound;
SELECT ok(wide.lower_bound < rates.lower_bound AND rates.lower_bound < rates.upper_bound
          AND rates.upper_bound < wide.upper_bound, 'more confidence widens them')
FROM rates, fleet_test_rates('a', 'e', as_of => '2024-01-01', confidence => 0.99) AS wide;

SELECT is_empty($$SELECT * FROM fleet_issues('a', 'e', as_of => '2024-01-01') WHERE relation = 'events'$$, 'tests are no issue');
SELECT is(sum(past_failures), 0::numeric, 'and no failures') FROM fleet_ranking('a', 'e', as_of => '2024-01-01');

INSERT INTO e SELECT 'relay-' || i, '2022-01-01', 'failure' FROM generate_series(1, 48) AS i;
SELECT near(self_test, 0.03 / (0.03 - ln(0.96) / 4), 1e-7, 'self_test is the revealed share') FROM rates;
SELECT is(count(*) FILTER (WHERE abs(hidden_failure_rate + ln(0.96) / 4) < 1e-8), 200::bigint, 'and is not taken off again')
FROM fleet_tests('a', 'e', as_of => '2024-01-01');
CREATE VIEW failures AS SELECT * FROM e WHERE kind = 'failure';
SELECT results_eq($$SELECT asset_id, risk_cost FROM fleet_ranking('a', 'e', as_of => '2024-01-01')$$,
                  $$SELECT asset_id, risk_cost FROM fleet_ranking('a', 'failures', as_of => '2024-01-01')$$,
                  'tests change no ranking');

INSERT INTO c (asset_class, fault_rate) VALUES ('relay', 0.5);
SELECT near(unnest(ARRAY[hidden_failure_rate, fault_factor]), unnest(ARRAY[-ln(0.96) / 4, 2 / (1 - exp(-2.0))]), 1e-7,
            'faults find some failures before the tests do') FROM rates;

TRUNCATE a, e, c;
CALL add_class('clean', 100, 0);
CALL add_class('few', 2, 0);
CALL add_class('all failed', 3, 3);
CALL add_class('untested', 1, 0);
CALL add_class('given', 1, 0);
CALL add_class('transformer', 1, 0);
DELETE FROM e WHERE asset_id IN ('untested-1', 'given-1', 'transformer-1');
INSERT INTO c VALUES ('untested', 6, NULL, NULL, NULL), ('given', NULL, 0.02, NULL, NULL), ('transformer', NULL, NULL, NULL, 300);
SELECT results_eq('SELECT asset_class, rate_source, round(hidden_failure_rate::numeric, 6), round(least(upper_bound, 9)::numeric, 6)
                   FROM rates',
                  $$VALUES ('all failed', 'cautious', round(ln(7.0) / 4, 6), 9),
                           ('clean', 'cautious', round(ln(20.0) / 400, 6), round(ln(20.0) / 400, 6)),
                           ('few', 'cautious', 0.1, round(ln(20.0) / 8, 6)),
                           ('given', 'given', 0.02, 9), ('untested', 'assumed', 0.1, 9)$$,
                  'thin classes get a cautious rate, and one with only repair_hours is not tested');

TRUNCATE a, e, c;
DO $$ BEGIN FOR n IN 0..12 LOOP CALL add_class(chr(97 + n), 12, n); CALL add_class('z' || chr(97 + n), 300, n); END LOOP; END $$;
SELECT is_empty($$SELECT * FROM (SELECT hidden_failure_rate AS rate,
                                        lag(hidden_failure_rate) OVER (PARTITION BY tests ORDER BY found_failed) AS fewer
                                 FROM rates) AS steps WHERE rate < fewer OR NOT rate > 0$$,
                'one more finding never lowers the rate');

-- Where gaps start.
TRUNCATE a, e;
INSERT INTO x VALUES ('replace', 1, 1);
INSERT INTO a VALUES ('late log', 'late log', '2000-01-01', '2016-01-01', NULL), ('replaced', 'replaced', '2008-01-01', NULL, NULL),
                     ('retested', 'retested', '2016-01-01', NULL, NULL), ('retired', 'retired', '2012-01-01', NULL, '2020-01-01'),
                     ('commissioned', 'commissioned', '2016-01-01', NULL, NULL);
INSERT INTO e VALUES ('late log', '2020-01-01', 'test'), ('late log', '2028-01-01', 'test_failed'),
                     ('replaced', '2012-01-01', 'test'), ('replaced', '2016-01-01', 'replace'), ('replaced', '2020-01-01', 'test'),
                     ('retested', '2020-01-01', 'test_failed'), ('retested', '2020-01-01', 'test'), ('retested', '2024-01-01', 'test'),
                     ('retired', '2016-01-01', 'test'), ('retired', '2020-01-01', 'test_failed'),
                     ('commissioned', '2016-01-01', 'test_failed'), ('commissioned', '2020-01-01', 'test');
SELECT results_eq('SELECT asset_class, tests::int, found_failed::int, tested_years::int, round(hidden_failure_rate::numeric, 6) FROM rates',
                  $$VALUES ('commissioned', 2, 1, 4, 0.1), ('late log', 1, 0, 4, 0.1), ('replaced', 2, 0, 8, 0.1),
                           ('retested', 2, 1, 8, round(ln(2.0) / 4, 6)), ('retired', 2, 1, 8, round(ln(2.0) / 4, 6))$$,
                  'a gap starts when the device was last known to work');

-- Simulated classes: 40 at a constant rate, and one that ages.
TRUNCATE a, e;
SELECT setseed(0.14);
INSERT INTO a SELECT i, CASE WHEN i <= 2000 THEN 'ageing' ELSE 'steady ' || i % 40 END, '1999-01-01' FROM generate_series(1, 6000) AS i;
INSERT INTO e
SELECT asset_id, installed_on + 1461 * n,
       CASE WHEN random() < exp(CASE asset_class WHEN 'ageing' THEN ((n - 1) / 10.0) ^ 3 - (n / 10.0) ^ 3 ELSE -0.08 END)
            THEN 'test' ELSE 'test_failed' END
FROM (SELECT * FROM a, generate_series(1, 6) AS n ORDER BY asset_id COLLATE "C", n) AS due;
SELECT is(rate_source, 'ageing', 'a rising rate is found') FROM rates WHERE asset_class = 'ageing';
SELECT near(hazard(model, age), hazard(weibull_model(3, 40), age), 0.15, 'its value at age ' || age)
FROM rates, unnest('{12, 22}'::float8[]) AS age WHERE asset_class = 'ageing';
SELECT cmp_ok(count(*)::int, '<=', 4, 'a constant one is seldom taken for it')
FROM rates WHERE asset_class <> 'ageing' AND rate_source = 'ageing';
SELECT cmp_ok(count(*)::int, '>=', 32, 'and its bounds hold the truth')
FROM rates WHERE asset_class <> 'ageing' AND 0.02 BETWEEN lower_bound AND upper_bound;

-- A class so large that its gaps are merged.
TRUNCATE a, e;
INSERT INTO a SELECT i, 'large', date '2020-01-01' - 1 - (9000 * random() ^ 3)::int FROM generate_series(1, 8000) AS i;
INSERT INTO e SELECT asset_id, '2020-01-01',
                     CASE WHEN random() < exp(-0.03 * (date '2020-01-01' - installed_on) / 365.25) THEN 'test' ELSE 'test_failed' END
FROM a;
SELECT near(sum(gap / (exp(hidden_failure_rate * gap) - 1)) FILTER (WHERE kind = 'test_failed'),
            sum(gap) FILTER (WHERE kind = 'test'), 1e-4, 'its rate still solves the likelihood equation')
FROM rates, (SELECT kind, (occurred_on - installed_on) / 365.25::float8 AS gap FROM a JOIN e USING (asset_id)) AS gaps;

SELECT rejects($$SELECT fleet_test_rates('a', 'e', confidence => 90)$$, 'confidence .* write 0.9');

CREATE VIEW one_relay AS SELECT 1 AS asset_id, 'relay' AS asset_class, date '2000-01-01' AS installed_on;
CREATE VIEW as_typed (asset_id, occurred_on, kind) AS
VALUES (1, date '2004-01-01', 'Test'), (1, '2008-01-01', 'Test failed'), (1, '2012-01-01', 'test-failed');
SELECT is((tests, found_failed)::text, '(3,2)', 'a space or a hyphen may stand for the underscore') FROM fleet_test_rates('one_relay', 'as_typed');

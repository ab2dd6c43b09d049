SET client_min_messages = warning;

CREATE TABLE a AS
SELECT id AS asset_id, class AS asset_class, date '2015-01-01' AS installed_on, CASE WHEN id = 'gone' THEN date '2020-01-01' END AS retired_on
FROM unnest('{paper, read, stale, short, bare, renewed, gone, flaky, single}'::text[],
            '{bay, bay, bay, bay, bay, bay, bay, flaky, single}'::text[]) AS v (id, class);
CREATE TABLE e AS SELECT 'renewed' AS asset_id, date '2023-12-15' AS occurred_on, 'replace' AS kind;
CREATE TABLE c (asset_class text, model life_model, repair_hours float8, repairable boolean);
INSERT INTO c VALUES ('bay', exponential_model(0.1), 48, true), ('flaky', exponential_model(5), NULL, true),
                     ('single', weibull_model(2, 10), 0, false);
CREATE TABLE x AS SELECT 'replace' AS action, 1 AS cost, 1 AS age_reduction;
CREATE TABLE i (asset_id text, indicator text, measured_on date, weight float8, utility float8, reading float8, good float8, bad float8);
INSERT INTO i SELECT 'paper', name, '2023-12-01', weight, utility
FROM unnest('{clock, power, events, d, e, f, g}'::text[], '{0.2, 0.2, 0.2, 0.1, 0.1, 0.1, 0.1}'::float8[],
            '{0.9, 1, 0.9, 1, 1, 1, 1}'::float8[]) AS v (name, weight, utility);
INSERT INTO i VALUES
    ('read', 'Clock ', '2023-01-01', 3, NULL, 9, 1, 11), ('read', 'clock', '2023-12-01', 3, NULL, 3, 1, 11),
    ('read', 'clock', '2024-06-01', 3, NULL, 11, 1, 11), ('read', 'power', '2023-12-01', 1, NULL, -10, -20, -30),
    ('stale', 'clock', '2021-05-01', NULL, NULL, 99, 1, 11), ('stale', 'power', '2023-12-01', NULL, 1, NULL, NULL, NULL);
INSERT INTO i SELECT id, 'clock', day::date, 1, 1
FROM (VALUES ('short', '2023-12-01'), ('renewed', '2023-12-01'), ('gone', '2019-01-01'), ('flaky', '2023-12-01')) AS v (id, day);
CREATE VIEW tiers AS SELECT * FROM fleet_effectiveness('a', 'e', 'c', 'x', '2024-01-01', 'i');
CREATE VIEW issues AS SELECT * FROM fleet_indicator_issues('a', 'e', 'c', 'x', '2024-01-01', 'i');

SELECT near(unnest(ARRAY[availability, dependability, capability, effectiveness]),
            unnest(ARRAY[up, exp(-3 / 365.25), 0.96, up * exp(-3 / 365.25) * 0.96]), 1e-12, 'A, D, C and their product')
FROM tiers, (SELECT 8766 / (8766 + 4.8::float8) AS up) AS v WHERE asset_id = 'paper';
SELECT near(dependability, exp((3287 / 3652.5) ^ 2 - (3317 / 3652.5) ^ 2), 1e-12, 'a single life, at its age')
FROM tiers WHERE asset_id = 'single';
SELECT results_eq('SELECT asset_id, round(capability::numeric, 6), weakest_indicator, tier, action, indicators, stale_indicators,
                          missing_indicators FROM tiers',
                  $$VALUES ('bare', NULL, NULL, 1, 'none', 0, 0, 2), ('flaky', 1, NULL, 3, 'maintain_now', 1, 0, 0),
                           ('paper', 0.96, 'Clock', 1, 'none', 7, 0, 0), ('read', 0.85, 'Clock', 2, 'maintain_with_primary', 2, 0, 0),
                           ('renewed', NULL, NULL, 1, 'none', 0, 0, 2), ('short', 1, NULL, 1, 'none', 1, 0, 1),
                           ('single', NULL, NULL, 1, 'none', 0, 0, 0), ('stale', 0.5, 'Clock', 3, 'maintain_now', 2, 1, 0)$$,
                  'each device in service, by its own latest measurements');
SELECT is(reason, expected, 'the reason of ' || asset_id)
FROM tiers JOIN (VALUES
    ('flaky', 'Its effectiveness is 0.654, below 0.75. The main cause is its 33.7% chance of failing within 30 days.'),
    ('stale', 'Its effectiveness is 0.496, below 0.75. Its weakest indicator is Clock, with a utility of 0. '
              'One indicator is stale: Clock was last measured on 2021-05-01.'),
    ('short', 'Its effectiveness is 0.991, above 0.9. It has no measurement of power, which most of its class has.'),
    ('bare', 'Its effectiveness is 0.991, above 0.9. It has no indicators, so only its failure record counts, and it may be worse.')
) AS v (asset_id, expected) USING (asset_id);
SELECT is((tier, stale_indicators)::text, '(2,0)', 'the thresholds and the shelf life are the caller''s')
FROM fleet_effectiveness('a', 'e', 'c', 'x', '2024-01-01', 'i', 0.6, 0.4, stale_days => 1000) WHERE asset_id = 'stale';
SELECT near(dependability, exp(-5.0), 1e-12, 'and so is the mission')
FROM fleet_effectiveness('a', 'e', 'c', 'x', '2024-01-01', mission_days => 365.25) WHERE asset_id = 'flaky';
SELECT results_eq($$SELECT availability, round(effectiveness::numeric, 6), tier FROM fleet_effectiveness('a', 'e', NULL, 'x', '2024-01-01', 'i')
                    WHERE asset_id IN ('bare', 'paper')$$,
                  'VALUES (NULL::float8, NULL, NULL), (NULL, 0.96, 1)', 'with no failure on record only indicators count');
SELECT is_empty('TABLE issues', 'sound rows are no issue');

INSERT INTO i VALUES
    ('nobody', 'clock', '2023-12-01', 1, 1, NULL, NULL, NULL), (NULL, 'clock', '2023-12-01', 1, 1, NULL, NULL, NULL),
    ('read', ' ', '2023-12-02', 1, 1, NULL, NULL, NULL), ('read', 'clock', NULL, 1, 1, NULL, NULL, NULL),
    ('read', 'clock', '2001-01-01', 1, 1, NULL, NULL, NULL), ('read', 'clock', '2023-12-02', 1, NULL, 5, NULL, 1),
    ('read', 'clock', '2023-12-02', 1, 90, NULL, NULL, NULL), ('read', 'clock', '2023-12-02', -1, 1, NULL, NULL, NULL),
    ('read', 'clock', '2023-12-02', 1, NULL, 5, 2, 2), ('read', 'clock', '2023-12-02', 1, NULL, 'NaN', 1, 2),
    ('short', 'clock', '2023-12-01', 1, 0.4, NULL, NULL, NULL);
SELECT bag_eq('SELECT problem, count(*)::int FROM issues GROUP BY 1',
              $$VALUES ('unknown asset', 2), ('no indicator', 1), ('no date', 1), ('measured before installation', 1),
                       ('no value', 1), ('invalid number', 4), ('conflicting measurements', 1)$$, 'every dirty row is listed');
SELECT ok(abs(capability - 0.85) < 1e-12 AND reason LIKE '%It has 8 measurements that could not be used.',
          'its device keeps the earlier value, and says so') FROM tiers WHERE asset_id = 'read';
SELECT is(capability, 0.4::float8, 'of two values on one day the lower counts') FROM tiers WHERE asset_id = 'short';

CREATE VIEW backwards AS SELECT * FROM i ORDER BY ctid DESC;
SELECT results_eq($$SELECT * FROM fleet_effectiveness('a', 'e', 'c', 'x', '2024-01-01', 'backwards')$$, 'TABLE tiers',
                  'the order of rows does not matter');

CREATE VIEW no_limits AS SELECT asset_id, indicator, measured_on, reading FROM i;
SELECT rejects($$SELECT fleet_effectiveness('a', 'e', indicators => 'no_limits')$$, 'utility, or reading, good and bad');
SELECT rejects($$SELECT fleet_effectiveness('a', 'e', indicators => 'e')$$, 'indicators .* has no column indicator');
SELECT rejects($$SELECT fleet_effectiveness('a', 'e', upper_threshold => 0.5)$$, 'lower_threshold must be at most upper_threshold');
SELECT rejects($$SELECT fleet_effectiveness('a', 'e', mission_days => 0)$$, 'mission_days');

CREATE TABLE numbered AS SELECT unnest('{7, R1, ab, AB}'::text[]) AS asset_id, 'bay' AS asset_class, date '2015-01-01' AS installed_on;
CREATE TABLE exported AS
SELECT asset_id, 'clock' AS indicator, measured_on, weight, utility, '1' AS reading, '1' AS good, '2' AS bad
FROM (VALUES ('007', '2023-12-01', '1', '0.5'), (' r1', '2023-12-01', '2', '0.25'), ('Ab', '2023-12-01', '1', '0.1'),
             ('ab', '2023-12-01', '1', '0.75'), ('7', '2023-12-02', 'heavy', '0.1'), ('7', '2023-12-03', '1', 'poor'))
     AS v (asset_id, measured_on, weight, utility);
SELECT bag_eq($$SELECT asset_id, capability FROM fleet_effectiveness('numbered', 'e', 'c', 'x', '2024-01-01', 'exported')
                WHERE indicators > 0$$,
              $$VALUES ('7', 0.5::float8), ('R1', 0.25), ('ab', 0.75)$$, 'ids match loosely where only one asset fits');
SELECT results_eq($$SELECT problem, substring(detail FROM 'weight is "heavy"|utility is "poor"|several ids|in 2 measurements')
                    FROM fleet_indicator_issues('numbered', 'e', 'c', 'x', '2024-01-01', 'exported') ORDER BY 1, 2$$,
                  $$VALUES ('ids spelled differently', 'in 2 measurements'), ('invalid number', 'utility is "poor"'),
                           ('invalid number', 'weight is "heavy"'), ('unknown asset', 'several ids')$$,
                  'text that is no number is reported, and never replaced by a default');

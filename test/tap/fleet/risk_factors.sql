SET client_min_messages = warning;
SELECT setseed(0.12);

-- Simulated at constant rates over 12 years. Maker B fails twice as often, each doubling of the load
-- multiplies the rate by 1.5, and a gas level of 9 multiplies it by 4 against one of 1.
CREATE TABLE a AS
SELECT i AS asset_id, CASE WHEN i % 3 = 0 THEN 'fuse' ELSE 'pump' END AS asset_class, date '2008-01-01' AS installed_on,
       NULL::date AS retired_on, (ARRAY['A', 'B', ' b', 'C', NULL])[1 + floor(5 * random())] AS "Maker",
       CASE WHEN random() < 0.95 THEN 2 ^ (6 * random()) END AS load, 'site ' || i % 700 AS site,
       date '2008-01-01' + (4383 * random())::int AS gassing_from, 'grey' AS colour, 'SN' || i AS serial, 70000 + i AS tag
FROM generate_series(1, 3000) AS i;
CREATE TABLE e (asset_id int, occurred_on date, kind text, reading float8, occurrences int);
INSERT INTO e
SELECT asset_id, day, 'failure'
FROM (SELECT *, installed_on + 1 + (4382 * random())::int AS day, random() AS chance FROM a, generate_series(1, 60)) AS tries
WHERE chance < 0.002 * CASE WHEN lower("Maker") LIKE '%b' THEN 2 ELSE 1 END * 1.5 ^ (ln(coalesce(load, 8)) / ln(2))
               * CASE WHEN day > gassing_from THEN 4 ELSE 1 END / CASE asset_class WHEN 'fuse' THEN 3 ELSE 1 END;
UPDATE a SET retired_on = (SELECT min(occurred_on) FROM e WHERE e.asset_id = a.asset_id) WHERE asset_class = 'fuse';
INSERT INTO e SELECT asset_id, installed_on, 'gas', 1 FROM a UNION ALL SELECT asset_id, gassing_from, 'Gas', 9 FROM a;
DELETE FROM e USING a WHERE e.asset_id = a.asset_id AND occurred_on > retired_on;
CREATE TABLE c AS
SELECT * FROM (VALUES ('pump', true, 'maker, load,site , gas'), ('fuse', false, '{maker,load,gas}')) AS v (asset_class, repairable, risk_factors);

CREATE TABLE effects AS SELECT * FROM fleet_effects('a', 'e', 'c', NULL, '2020-01-01', 0.99);
-- Two in five are of maker B, so the typical asset fails 1.4 times as often as the others.
SELECT ok(CASE level WHEN 'b' THEN 2 ELSE 1 END / 1.4 BETWEEN lower_bound AND upper_bound AND 1 NOT BETWEEN lower_bound AND upper_bound,
          format('%s of maker %s', asset_class, level))
FROM (SELECT asset_class, lower(level) AS level, lower_bound, upper_bound FROM effects WHERE risk_factor = 'maker') AS makers;
SELECT is(array_agg(level ORDER BY level COLLATE "C"), '{(missing),A,B,C}', 'spellings of a level are one level')
FROM effects WHERE (asset_class, risk_factor) = ('pump', 'maker');
SELECT is(ARRAY[assets, failures], (SELECT ARRAY[count(DISTINCT asset_id), count(DISTINCT (asset_id, occurred_on)) FILTER (WHERE kind = 'failure')]
                                    FROM a JOIN e USING (asset_id) WHERE (asset_class, "Maker") = ('pump', 'C')), 'with its counts')
FROM effects WHERE (asset_class, level) = ('pump', 'C');
SELECT ok(level = 'per doubling' AND 1.5 BETWEEN lower_bound AND upper_bound, asset_class || ': a number on the log scale')
FROM effects WHERE risk_factor = 'load' AND level LIKE 'per %';
SELECT ok(level = 'per 1' AND 4 ^ (1 / 8.0) BETWEEN lower_bound AND upper_bound, asset_class || ': a reading')
FROM effects WHERE risk_factor = 'gas' AND level LIKE 'per %';
SELECT ok(count(*) = 700 AND bool_and(1 BETWEEN lower_bound AND upper_bound) AND max(rate_ratio) < 1.2, 'sites that do not differ are not told apart')
FROM effects WHERE risk_factor = 'site';

CREATE TABLE ranking AS SELECT * FROM fleet_ranking('a', 'e', 'c', NULL, '2020-01-01', 2.5);
SELECT cmp_ok(max(abs(product / expected_failures - 1)), '<', 1e-12::float8, 'the parts multiply to the expected failures')
FROM ranking FULL JOIN (SELECT asset_id, exp(sum(ln(factor))) AS product FROM fleet_explain('a', 'e', 'c', NULL, '2020-01-01', 2.5) GROUP BY 1)
     AS parts USING (asset_id) HAVING count(product) = count(*);
SELECT cmp_ok(avg((reason ~ 'its load \([0-9.]+\) multiplies its rate by [12]')::int), '>', 0.9, 'the top of the list is there for its load')
FROM ranking WHERE rank <= 50;
SELECT is_empty($$SELECT reason FROM ranking WHERE reason ~ 'expected.*expected|typical'$$, 'no reason is vague, or uses "expected" twice');

-- No look-ahead
CREATE VIEW a_then AS
SELECT asset_id, asset_class, installed_on, CASE WHEN retired_on <= '2015-01-01' THEN retired_on END AS retired_on, "Maker", load, site FROM a;
CREATE VIEW e_then AS SELECT * FROM e WHERE occurred_on <= '2015-01-01';
SELECT is(v.predicted_failures::real, (SELECT sum(expected_failures)::real FROM fleet_ranking('a_then', 'e_then', 'c', NULL, '2015-01-01')),
          'a validation knows only what was known then')
FROM fleet_validate('a', 'e', 'c', NULL, '2020-01-01', '{2015-01-01}') AS v WHERE method = 'model';
CREATE VIEW post_mortems AS TABLE e UNION ALL SELECT asset_id, occurred_on, 'damage', 50 + asset_id % 7, NULL FROM e WHERE kind = 'failure';
CREATE VIEW by_damage AS SELECT 'pump' AS asset_class, 'damage, gas, load, maker' AS risk_factors;
SELECT ok(rate_ratio BETWEEN 0.8 AND 1.25, 'a reading on the day of a failure does not explain that failure')
FROM fleet_effects('a', 'post_mortems', 'by_damage', NULL, '2020-01-01') WHERE (risk_factor, level) = ('damage', '(missing)');

-- Risk factors that are no good
CREATE VIEW leaky AS
SELECT *, CASE WHEN failures > 0 AND asset_id % 2 = 0 THEN 'burnt' END AS cause, failures AS repairs
FROM (SELECT a.*, (SELECT count(*) FROM e WHERE e.asset_id = a.asset_id AND kind = 'failure') AS failures FROM a WHERE asset_class = 'fuse') AS counted;
CREATE VIEW backdated AS TABLE e UNION ALL SELECT asset_id, occurred_on - 1, 'damage', asset_id % 7, NULL FROM e WHERE kind = 'failure';
CREATE VIEW careless AS
SELECT 'fuse' AS asset_class, false AS repairable, 'maker, colour, serial, tag, asset_id, voltage, cause, repairs, damage, gas' AS risk_factors;
CREATE INDEX ON e (asset_id);
SELECT bag_eq($$SELECT problem, split_part(detail, ' ', 1) FROM fleet_issues('leaky', 'backdated', 'careless', NULL, '2020-01-01')
                WHERE problem LIKE '%risk factor%'$$,
              $$VALUES ('constant risk factor', 'colour'), ('risk factor is an id', 'serial'), ('risk factor is an id', 'tag'),
                       ('risk factor is an id', 'asset_id'), ('unknown risk factor', 'voltage'), ('risk factor predicts too well', 'cause'),
                       ('risk factor predicts too well', 'repairs'), ('risk factor predicts too well', 'damage')$$,
              'each gets its issue, and the sound ones none');
CREATE VIEW bare AS SELECT asset_class, repairable FROM c;
CREATE VIEW fuses AS SELECT * FROM a WHERE asset_class = 'fuse';
SELECT is(count(*), 1::bigint, 'a list that is mostly tied says so')
FROM fleet_issues('fuses', 'e', 'bare', NULL, '2020-01-01') WHERE problem = 'most of the list is tied';
SELECT is_empty($$SELECT * FROM fleet_issues('fuses', 'e', 'c', NULL, '2020-01-01') WHERE problem LIKE '%tied'$$, 'and risk factors mend that');

CREATE VIEW given AS SELECT 'pump' AS asset_class, exponential_model(0.5) AS model, 'maker' AS risk_factors;
SELECT ok(abs(avg(hazard) / 0.5 - 1) < 1e-9 AND max(hazard) / min(hazard) BETWEEN 1.7 AND 2.4, 'effects leave a given model''s mean as it is')
FROM fleet_ranking('a', 'e', 'given', NULL, '2020-01-01') WHERE asset_class = 'pump';

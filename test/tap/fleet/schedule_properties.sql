-- What must hold of any schedule, on a simulated fleet whose models are fitted.
SET client_min_messages = warning;
SELECT setseed(0.13);

CREATE TABLE truth (asset_class text, repairable boolean, shape float8, scale float8, price float8, crew_days float8);
INSERT INTO truth VALUES ('large', true, 3, 30, 200, 20), ('medium', true, 2.5, 22, 35, 6), ('small', false, 3.5, 32, 7, 1);
CREATE TABLE c AS SELECT asset_class, repairable FROM truth;
CREATE TABLE x AS
SELECT asset_class, 'replace' AS action, price AS cost, 1.0 AS age_reduction, NULL::int AS min_interval_years, crew_days FROM truth
UNION ALL VALUES ('large', 'overhaul', 40, 0.4, 9, 8), ('medium', 'overhaul', 6, 0.3, 3, 2);
CREATE TABLE a AS
SELECT i AS asset_id, asset_class, date '2019-01-01' - (random() * 14000)::int AS installed_on, NULL::date AS retired_on,
       price * CASE WHEN repairable THEN 0.7 + random() ELSE 2 + 4 * random() END AS failure_cost
FROM generate_series(1, 240) AS i JOIN truth ON asset_class = (ARRAY['large', 'medium', 'medium', 'small', 'small'])[1 + i % 5]
ORDER BY i;
CREATE TABLE e AS
SELECT asset_id, occurred_on, 'failure' AS kind
FROM (SELECT asset_id, repairable, try,
             installed_on + ceil(365.25 * scale * sum(-ln(1 - random())) OVER (PARTITION BY asset_id ORDER BY try) ^ (1 / shape))::int AS occurred_on
      FROM a JOIN truth USING (asset_class), generate_series(1, 12) AS try) AS drawn
WHERE occurred_on <= '2021-01-01' AND (repairable OR try = 1);
UPDATE a SET retired_on = occurred_on FROM e WHERE e.asset_id = a.asset_id AND asset_class = 'small';

CREATE TABLE plans AS
SELECT budget, crew, s.*
FROM (VALUES (50, 1e6), (200, 1e6), (400, 1e6), (800, 1e6), (1600, 1e6), (1e6, 1e6), (800, 30), (800, 60)) AS limits (budget, crew),
     fleet_schedule('a', 'e', 'c', 'x', '2020-01-01', ARRAY[budget]::float8[], crew_days => ARRAY[crew]::float8[]) AS s;
CREATE VIEW totals AS SELECT DISTINCT budget, crew, whole_life_cost, lower_bound FROM plans;
CREATE VIEW usual AS SELECT year, asset_id, action, whole_life_cost FROM plans WHERE budget = 800 AND crew = 1e6;

SELECT is(count(*), 8::bigint, 'each schedule has one cost and one bound') FROM totals WHERE lower_bound <= whole_life_cost;
SELECT ok(bool_and(richer.whole_life_cost < poorer.whole_life_cost), 'more money or more crew days cost less, while they bind')
FROM totals AS richer JOIN totals AS poorer
  ON richer.budget >= poorer.budget AND richer.crew >= poorer.crew AND (richer.budget, richer.crew) <> (poorer.budget, poorer.crew);
SELECT near(totals.whole_life_cost, (SELECT sum(whole_life_cost) FROM fleet_whole_life('a', 'e', 'c', 'x', '2020-01-01')), 1e-3,
            'with room for everything, the cost is the sum of the assets'' own')
FROM totals WHERE budget = 1e6;
SELECT ok(bool_and(spend <= budget AND days <= crew), 'every year keeps its limits')
FROM (SELECT budget, crew, sum(action_cost) AS spend, sum(crew_days) AS days FROM plans GROUP BY budget, crew, year) AS years;
SELECT ok(bool_and(gap >= CASE WHEN action = 'overhaul' THEN min_interval_years ELSE 1 END) AND bool_or(action = 'overhaul'),
          'an asset has one action a year, and an overhaul waits its interval')
FROM (SELECT *, year - lag(year) OVER (PARTITION BY budget, crew, asset_id ORDER BY year) AS gap FROM plans) AS steps
JOIN x USING (asset_class, action) WHERE gap IS NOT NULL;

CREATE VIEW a_in_cents AS SELECT asset_id, asset_class, installed_on, retired_on, failure_cost * 100 AS failure_cost FROM a;
CREATE VIEW x_in_cents AS SELECT asset_class, action, cost * 100 AS cost, age_reduction, min_interval_years, crew_days FROM x;
CREATE TABLE in_cents AS SELECT * FROM fleet_schedule('a_in_cents', 'e', 'c', 'x_in_cents', '2020-01-01', '{80000}', crew_days => '{1e6}');
SELECT set_eq('SELECT year, asset_id, action FROM in_cents', 'SELECT year, asset_id, action FROM usual', 'the unit of money changes no work');
SELECT near(max(whole_life_cost) / 100, (SELECT max(whole_life_cost) FROM usual), 1e-9, 'and only scales the cost') FROM in_cents;

CREATE TABLE a_shuffled AS SELECT * FROM a ORDER BY random();
CREATE TABLE e_shuffled AS SELECT * FROM e ORDER BY random();
CREATE TABLE c_shuffled AS SELECT * FROM c ORDER BY asset_class DESC;
CREATE TABLE x_shuffled AS SELECT * FROM x ORDER BY action, asset_class DESC;
SELECT set_eq($$SELECT year, asset_id, action
                FROM fleet_schedule('a_shuffled', 'e_shuffled', 'c_shuffled', 'x_shuffled', '2020-01-01', '{800}', crew_days => '{1e6}')$$,
              'SELECT year, asset_id, action FROM usual', 'the order of rows changes nothing');

-- The year's failures were drawn as if nothing had been done, which can only unsettle the plan more.
CREATE TABLE a_later AS SELECT * FROM a;
UPDATE a_later SET retired_on = NULL WHERE retired_on > '2020-01-01' AND asset_id::text IN (SELECT asset_id FROM usual WHERE year = 1);
CREATE TABLE e_later AS
SELECT * FROM e WHERE occurred_on <= '2020-01-01' OR asset_id::text NOT IN (SELECT asset_id FROM usual WHERE year = 1)
UNION ALL SELECT asset_id::int, '2020-01-01', action FROM usual WHERE year = 1;
CREATE TABLE replanned AS SELECT * FROM fleet_schedule('a_later', 'e_later', 'c', 'x', '2021-01-01', '{800}');
SELECT cmp_ok(avg(EXISTS (SELECT FROM replanned AS again WHERE (again.asset_id, again.action) = (usual.asset_id, usual.action)
                                                           AND abs(again.year + 1 - usual.year) <= 1)::int),
              '>', 0.7, 'a year on, most of the remaining work is planned again within a year of its date')
FROM usual WHERE year > 1;
SELECT is(count(*), 0::bigint, 'and none of the work that was done comes straight back')
FROM usual JOIN replanned USING (asset_id, action) WHERE usual.year = 1 AND replanned.year = 1;

-- Assets that differ only in age.
CREATE TABLE twins AS
SELECT asset_class || i AS asset_id, asset_class, date '2020-01-01' - i * 400 AS installed_on
FROM truth, generate_series(1, 40) AS i;
CREATE TABLE none (LIKE e);
CREATE TABLE wearing AS
SELECT asset_class, repairable, weibull_model(shape, scale) AS model, price AS replacement_cost, 4 * price AS failure_cost FROM truth;
CREATE TABLE turns AS
SELECT budget, asset_class, installed_on, coalesce(min(year), 99) AS year
FROM (SELECT budget, asset_id, year FROM unnest('{150, 500, 1300, 1e6}'::float8[]) AS budget,
                                         fleet_schedule('twins', 'none', 'wearing', NULL, '2020-01-01', ARRAY[budget])) AS work
RIGHT JOIN (twins CROSS JOIN unnest('{150, 500, 1300, 1e6}'::float8[]) AS budget) USING (budget, asset_id)
GROUP BY 1, 2, 3;
SELECT ok(bool_and(older.year <= younger.year) AND count(DISTINCT older.year) = 6,
          'under a budget of ' || budget || ', an older twin is not replaced later than a younger one')
FROM turns AS older JOIN turns AS younger USING (budget, asset_class) WHERE older.installed_on < younger.installed_on GROUP BY budget;

CREATE TABLE not_wearing AS
SELECT asset_class, repairable, model, 1 AS replacement_cost, 1000 AS failure_cost
FROM (VALUES ('large', true, exponential_model(0.3)), ('medium', true, weibull_model(0.6, 5)), ('small', false, weibull_model(1, 4)))
     AS given (asset_class, repairable, model);
SELECT is(count(*) FILTER (WHERE action IS NULL), 120::bigint, 'a hazard that does not rise earns no work, however cheap')
FROM fleet_whole_life('twins', 'none', 'not_wearing', NULL, '2020-01-01');
SELECT is_empty($$SELECT * FROM fleet_schedule('twins', 'none', 'not_wearing', 'x', '2020-01-01', years => 20)$$, 'and has an empty schedule');

-- In a large fleet only a few of each asset's plans are listed at first. These others need nothing, and cost nothing.
CREATE TABLE crowd AS
SELECT * FROM twins UNION ALL SELECT 'idle' || i, 'idle', '2000-01-01' FROM generate_series(1, 30000) AS i;
INSERT INTO wearing VALUES ('idle', false, exponential_model(5), NULL, 0);
CREATE TABLE alone AS SELECT DISTINCT whole_life_cost, lower_bound FROM fleet_schedule('twins', 'none', 'wearing', 'x', '2020-01-01', '{500}', 10);
CREATE TABLE crowded AS SELECT DISTINCT whole_life_cost, lower_bound FROM fleet_schedule('crowd', 'none', 'wearing', 'x', '2020-01-01', '{500}', 10);
SELECT near(crowded.whole_life_cost, alone.whole_life_cost, 2e-3, 'assets that need nothing do not spoil the schedule of the rest') FROM alone, crowded;
SELECT cmp_ok(crowded.lower_bound, '<=', alone.whole_life_cost, 'the bound allows for the plans that were not listed') FROM alone, crowded;
SELECT near(crowded.lower_bound, alone.lower_bound, 1e-3, 'and stays close') FROM alone, crowded;

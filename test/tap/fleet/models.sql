SET client_min_messages = warning;
\i test/release/0.1.0/examples/demo/fleet.sql

-- 99.6% for each of 13 parameters is 95% for all together. The unit tests measure the coverage.
CREATE TABLE fits AS SELECT * FROM fleet_models('assets', 'events', 'classes', 'actions', '2026-01-01', 0.996);
SELECT ok(truth.shape BETWEEN shape_lower AND shape_upper AND truth.scale BETWEEN scale_lower AND scale_upper
          AND (model_source = 'pooled' OR NOT repairable
               OR truth.heterogeneity BETWEEN heterogeneity_lower AND heterogeneity_upper),
          'the bounds hold the truth for ' || asset_class)
FROM fits JOIN simulated_truth AS truth USING (asset_class);
SELECT is(array_agg(asset_class) FILTER (WHERE model_source = 'pooled'), '{shunt reactor}', 'only the thin class is pooled')
FROM fits;
SELECT ok(source = 'fitted' AND 0.6 BETWEEN lower_bound AND upper_bound, 'the age reduction is recovered')
FROM fleet_actions('assets', 'events', 'classes', 'actions', '2026-01-01')
WHERE asset_class = 'breaker' AND action = 'overhaul';

-- A steady class of single lives is close to an ordinary fit with late entry: within a third of its bounds.
SELECT near(unnest(ARRAY[f.shape, f.scale, f.shape_lower, f.scale_upper]),
            unnest(ARRAY[(fit).shape, (fit).scale, (fit).shape_lower, (fit).scale_upper]), 0.03,
            'relays agree with weibull_fit')
FROM fleet_models('assets', 'events', 'classes', 'actions', '2026-01-01') AS f,
     (SELECT weibull_fit((coalesce(retired_on, '2026-01-01') - installed_on) / 365.25, retired_on IS NOT NULL,
                         greatest(records_from - installed_on, 0) / 365.25) AS fit
      FROM assets WHERE asset_class = 'relay' AND coalesce(retired_on, 'infinity') >= greatest(installed_on, records_from)) AS plain
WHERE asset_class = 'relay';

CREATE TABLE assets_then AS SELECT * FROM assets WHERE installed_on <= '2015-06-01';
UPDATE assets_then SET retired_on = NULL WHERE retired_on > '2015-06-01';
CREATE TABLE events_then AS SELECT * FROM events WHERE occurred_on <= '2015-06-01';
SELECT results_eq($$SELECT * FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2015-06-01')$$,
                  $$SELECT * FROM fleet_ranking('assets_then', 'events_then', 'classes', 'actions', '2015-06-01')$$,
                  'a past ranking is the one that the data of that day gave');

SELECT results_eq($$SELECT failures_caught, predicted_failures::real, actual_failures
                    FROM fleet_backtest('assets', 'events', 'classes', 'actions', '2015-06-01', 4)$$, $$
    WITH ranked AS (
        SELECT *, count(*) OVER () AS total,
               (SELECT count(DISTINCT occurred_on) FROM events AS e
                WHERE e.asset_id = r.asset_id AND kind = 'failure'
                  AND occurred_on BETWEEN '2015-06-02' AND '2019-06-01') AS later
        FROM fleet_ranking('assets', 'events', 'classes', 'actions', '2015-06-01', 4) AS r
    )
    SELECT sum(later) FILTER (WHERE place <= ceil(total / 10.0))::bigint,
           sum(expected_failures) FILTER (WHERE method = 1)::real, sum(later)::bigint
    FROM (SELECT *, row_number() OVER (PARTITION BY method
                                       ORDER BY CASE method WHEN 1 THEN expected_failures WHEN 3 THEN past_failures END DESC,
                                                CASE WHEN method > 1 THEN age END DESC, asset_id COLLATE "C") AS place
          FROM ranked, generate_series(1, 3) AS method) AS placed
    GROUP BY method ORDER BY method$$, 'the backtest agrees with counting in SQL');

SELECT results_eq(query, query, 'a forecast repeats exactly')
FROM (VALUES ($$SELECT * FROM fleet_forecast('assets', 'events', 'classes', 'actions', '2026-01-01', 3)$$)) AS v (query);

-- Two failures a day apart would give a shape in the thousands on their own.
INSERT INTO assets (asset_id, asset_class, installed_on) SELECT 'N' || i, 'novel', '2023-01-01' FROM generate_series(1, 30) AS i;
INSERT INTO events VALUES ('N1', '2025-12-30', 'failure'), ('N2', '2025-12-31', 'failure');
SELECT ok(model_source = 'pooled' AND shape < 5, 'a thin class is tamed')
FROM fleet_models('assets', 'events', NULL, 'actions', '2026-01-01') WHERE asset_class = 'novel';
SELECT cmp_ok(min(rank), '>', 50::bigint, 'and does not fill the top of the list')
FROM fleet_ranking('assets', 'events', NULL, 'actions', '2026-01-01') WHERE asset_class = 'novel';

CREATE VIEW novel AS SELECT * FROM assets WHERE asset_class = 'novel';
SELECT is(array_agg(asset_id ORDER BY asset_id), '{N1,N2}', 'even in the smallest fleet a record counts')
FROM (SELECT *, min(hazard) OVER () AS least FROM fleet_ranking('novel', 'events', as_of => '2026-01-01')) AS ranked
WHERE hazard > 1.1 * least;

CREATE VIEW with_unrecorded AS
SELECT asset_id, asset_class, installed_on FROM novel
UNION ALL SELECT 'U' || i, 'unrecorded', '1980-01-01' FROM generate_series(1, 1000) AS i;
CREATE VIEW data_sheet AS SELECT 'unrecorded' AS asset_class, exponential_model(0.1) AS model;
SELECT is((SELECT model FROM fleet_models('with_unrecorded', 'events', 'data_sheet') WHERE asset_class = 'novel'),
          (SELECT model FROM fleet_models('novel', 'events')), 'a class without records lends nothing');

INSERT INTO actions VALUES ('overhaul', 'novel', 1, NULL);
SELECT is(array_agg(source ORDER BY asset_class) || (max(age_reduction) - min(age_reduction) < 0.02)::text, '{fitted,pooled,true}',
          'it borrows an age reduction that another class shows')
FROM fleet_actions('assets', 'events', 'classes', 'actions', '2026-01-01')
WHERE action = 'overhaul' AND asset_class IN ('breaker', 'novel');

CREATE VIEW from_installation AS SELECT asset_id, asset_class, installed_on, retired_on FROM assets;
CREATE VIEW recent AS SELECT * FROM events WHERE kind <> 'failure' OR occurred_on >= '2021-01-01';
SELECT is(count(*), 1::bigint, 'a forgotten records_from is noticed')
FROM fleet_issues('from_installation', 'recent', 'classes', 'actions', '2026-01-01') WHERE detail LIKE 'breaker has no failure before 2021-%';
SELECT is_empty($$SELECT * FROM fleet_issues('assets', 'events', 'classes', 'actions', '2026-01-01') WHERE problem LIKE '%late'$$,
                'and a right one is not doubted');

-- Thin classes that are nothing like the rest
INSERT INTO assets (asset_id, asset_class, installed_on)
SELECT 'P' || i, 'pump', date '2021-01-01' FROM generate_series(1, 5) AS i
UNION ALL SELECT 'D' || i, 'dam', '1900-01-01' FROM generate_series(1, 20) AS i;
INSERT INTO events SELECT 'P' || 1 + i % 5, date '2021-01-01' + 190 * i, 'failure' FROM generate_series(1, 9) AS i;
CREATE TABLE next_year AS SELECT * FROM fleet_forecast('assets', 'events', 'classes', 'actions', '2026-01-01', 1);
SELECT cmp_ok(expected_failures, '>', 9 / 5::float8, 'nine failures in five years are believed') FROM next_year WHERE asset_class = 'pump';
SELECT cmp_ok(expected_failures, '<', 1 / 20::float8, 'and so are twenty years with none') FROM next_year WHERE asset_class = 'dam';

CREATE VIEW batch AS SELECT i AS asset_id, 'k' AS asset_class, date '2000-01-01' AS installed_on FROM generate_series(1, 50) AS i;
CREATE VIEW storm AS SELECT i AS asset_id, date '2025-12-01' AS occurred_on, 'failure' AS kind FROM generate_series(1, 9) AS i;
SELECT cmp_ok(max(expected_failures), '<', 2 * 9::float8, 'one storm does not forecast a catastrophe')
FROM fleet_forecast('batch', 'storm', as_of => '2026-01-01');
-- Two failures a year for 26 years, and then 30 in one night.
CREATE VIEW great_storm AS
SELECT i AS asset_id, date '2025-12-01' AS occurred_on, 'failure' AS kind FROM generate_series(1, 30) AS i
UNION ALL SELECT i, date '2000-01-01' + 187 * i, 'failure' FROM generate_series(1, 50) AS i;
SELECT ok(shape < 1.5 AND expected_failures BETWEEN 2 AND 6, 'nor does it pass for wear-out')
FROM fleet_models('batch', 'great_storm', as_of => '2026-01-01'), fleet_forecast('batch', 'great_storm', as_of => '2026-01-01')
WHERE year = 10;

-- Painting that the simulation never saw, so it did nothing.
INSERT INTO events SELECT asset_id, installed_on + 2000, 'paint' FROM assets WHERE asset_class = 'breaker' AND asset_id ~ '[13579]$';
INSERT INTO actions VALUES ('paint', 'breaker', 0, NULL);
SELECT is_empty($$SELECT * FROM fleet_options('assets', 'events', 'classes', 'actions', '2026-01-01') WHERE action = 'paint'$$,
                'an action with no proven effect is not on offer');
SELECT is(array_agg(problem), '{unproven age reduction}', 'and the issues say why')
FROM fleet_issues('assets', 'events', 'classes', 'actions', '2026-01-01') WHERE relation = 'actions';

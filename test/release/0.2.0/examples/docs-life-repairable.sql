CREATE VIEW history AS
WITH watched AS (
    SELECT asset_id, asset_class, installed_on, greatest(installed_on, records_from) AS first_day,
           coalesce(retired_on, '2026-01-01') AS last_day
    FROM assets WHERE asset_class IN ('breaker', 'transformer'))
SELECT asset_id, asset_class, (day - installed_on) / 365.25 AS age, kind
FROM watched,
     LATERAL (SELECT first_day, 'start' UNION ALL SELECT last_day, 'end' UNION ALL
              SELECT occurred_on, kind FROM events WHERE events.asset_id = watched.asset_id) AS log (day, kind)
WHERE day BETWEEN first_day AND last_day;
SELECT asset_class, verdict, tested_failures, round(laplace_p::numeric, 4) AS laplace_p,
       round(between_assets_p::numeric, 4) AS between_assets_p, round(shape::numeric, 2) AS shape
FROM (SELECT asset_class, (trend_test(asset_id, age, kind)).* FROM history GROUP BY 1) AS tests
ORDER BY 1;
SELECT DISTINCT ON (floor(steps.age / 10))
       round(steps.age::numeric, 1) AS age, at_risk, round(mcf::numeric, 2) AS mcf,
       round(lower_bound::numeric, 2) AS lower, round(upper_bound::numeric, 2) AS upper
FROM unnest((SELECT mean_cumulative_function(asset_id, age, kind) FROM history
             WHERE asset_class = 'breaker')) AS steps
ORDER BY floor(steps.age / 10), steps.age DESC;
SELECT failures, round(estimate) AS mtbf, round(lower_bound) AS lower, round(upper_bound) AS upper
FROM unnest('{0, 1, 10}'::int[]) AS failures, mtbf_bounds(1000, failures);

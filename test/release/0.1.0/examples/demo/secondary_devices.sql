-- Test intervals for the simulated relays, and a policy for the bay controllers.
BEGIN;
SET LOCAL client_min_messages = warning;
CREATE TEMP TABLE devices ON COMMIT DROP AS
SELECT asset_id, asset_class, age, past_failures, hazard,
       hazard / 8760 AS hourly_rate  -- the fleet works in years, and these functions in hours
FROM fleet_ranking('assets', 'events', 'classes', 'actions', as_of => '2026-01-01')
WHERE asset_class IN ('relay', 'bay controller');

\echo 'Relay tests: the best interval, and the longest that keeps unavailability under 0.5%'
SELECT format('%s to %s', band, band + 6) AS age, relays,
       round(hazard::numeric, 4) AS failures_a_year, status,
       round(test_interval / 730) AS best_months,
       round(100 * unavailability::numeric, 3) AS percent_unavailable,
       round(longest_interval / 730) AS longest_months
FROM (SELECT 6 * floor(age / 6) AS band, count(*) AS relays, avg(hazard) AS hazard,
             avg(hourly_rate) AS hourly_rate
      FROM devices WHERE asset_class = 'relay' GROUP BY band) AS bands,
     optimal_test_interval(hourly_rate, test_duration => 4, repair_time => 24, self_test => 0.9,
                           fault_rate => 0.2 / 8760, testing => 'periodic',
                           max_unavailability => 0.005)
ORDER BY band;

\echo 'Bay controllers: a policy tier from each one''s effectiveness and ten-year cost'
WITH capabilities AS (
    -- Age and past failures stand in for measured indicators, such as clock accuracy.
    SELECT asset_id, work_capability(utility, weight) AS capability
    FROM devices,
         LATERAL (VALUES (exp(-age / 100), 0.6), (0.85 ^ past_failures, 0.4)) AS indicators (utility, weight)
    WHERE asset_class = 'bay controller'
    GROUP BY asset_id
)
SELECT tier, action, count(*) AS controllers,
       format('%s to %s', round(min(effectiveness)::numeric, 2), round(max(effectiveness)::numeric, 2))
           AS effectiveness,
       split_part(patrol, ',', 1) AS patrol
FROM devices JOIN capabilities USING (asset_id),
     adc_effectiveness(hourly_rate, repair_rate => 1.0 / 24, mission_time => 730,
                       capability => capability) AS effectiveness,
     om_life_cost(array_fill(1, '{10}'), penalty_factor => hazard, repair_cost => 0.5,
                  repair_rate => 1.0 / 24, outage_price => 2, outage_power => 6, outage_hours => 0.5,
                  device_power => 0.00005, energy_price => 0.1, discount_rate => 0.05) AS life_cost,
     om_policy(effectiveness, upper_threshold => 0.9, lower_threshold => 0.75, life_cost => life_cost,
               life_cost_limit => 60)
GROUP BY tier, action, patrol
ORDER BY tier, action;
COMMIT;

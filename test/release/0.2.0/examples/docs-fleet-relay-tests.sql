CREATE TABLE relays AS
SELECT 'R' || n AS asset_id, 'relay' AS asset_class, date '2008-01-01' + 10 * n AS installed_on
FROM generate_series(1, 200) AS n;

-- Made-up records: every relay but R1 has had one test, and one test in 25 failed.
CREATE TABLE relay_events AS
SELECT 'R' || n AS asset_id, date '2012-01-01' + 10 * n AS occurred_on,
       CASE WHEN n % 25 = 0 THEN 'test_failed' ELSE 'test' END AS kind
FROM generate_series(2, 200) AS n;

SELECT asset_id, due_on, round(failed_now_probability::numeric, 2) AS failed_now, reason
FROM fleet_tests('relays', 'relay_events', as_of => '2026-01-01')
WHERE days_overdue > 0 ORDER BY due_on LIMIT 2;
CREATE TABLE relay_classes AS
SELECT 'relay' AS asset_class, 6 AS max_test_years, 1 AS first_test_years, 0.05 AS common_cause_share;
ALTER TABLE relays ADD channels int, ADD hidden_failure_rate numeric;
UPDATE relays SET channels = 2 WHERE asset_id = 'R198';
UPDATE relays SET hidden_failure_rate = 0.3 WHERE asset_id = 'R199';

SELECT asset_id, interval_days, limited_by, reason
FROM fleet_tests('relays', 'relay_events', 'relay_classes', as_of => '2026-01-01', max_unavailability => 0.01)
WHERE asset_id IN ('R197', 'R198', 'R199') ORDER BY asset_id;
SELECT tests, found_failed, hidden_failure_rate::numeric(5, 4), lower_bound::numeric(5, 4),
       upper_bound::numeric(5, 4), rate_source
FROM fleet_test_rates('relays', 'relay_events', as_of => '2026-01-01', confidence => 0.9);

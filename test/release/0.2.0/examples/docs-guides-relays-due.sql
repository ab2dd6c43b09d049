SELECT asset_id, last_tested_on, due_on, days_overdue, round(failed_now_probability::numeric, 2) AS failed_now
FROM fleet_tests('assets', 'events', 'classes', 'actions', as_of => '2026-01-01')
WHERE days_overdue > 0 ORDER BY failed_now_probability DESC LIMIT 3;
SELECT target, round(avg(interval_days) / 365.25, 1) AS mean_years_between_tests,
       count(*) FILTER (WHERE limited_by = 'target') AS shortened, count(*) FILTER (WHERE due_on < '2027-01-01') AS due_within_a_year
FROM unnest('{NULL, 0.03, 0.02}'::float8[]) AS target,
     fleet_tests('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', max_unavailability => target)
WHERE asset_class = 'relay' GROUP BY target ORDER BY target DESC;

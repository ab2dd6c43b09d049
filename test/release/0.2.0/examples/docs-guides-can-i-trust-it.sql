SELECT severity, problem, count, remedy
FROM fleet_issue_summary('assets', 'events', 'classes', 'actions', as_of => '2026-01-01') LIMIT 3;
SELECT method, round(100 * avg(caught_share)) AS caught_percent
FROM fleet_validate('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', horizon => 2)
GROUP BY method ORDER BY caught_percent DESC, method;
SELECT ranked_on, round(predicted_failures) AS predicted, lower_bound, upper_bound, actual_failures AS actual
FROM fleet_validate('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', horizon => 2)
WHERE method = 'model' ORDER BY ranked_on;

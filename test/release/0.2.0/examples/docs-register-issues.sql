SELECT severity, problem, count, treatment
FROM fleet_issue_summary('assets', 'events', 'classes', 'actions', as_of => '2026-01-01')
WHERE relation = 'events';

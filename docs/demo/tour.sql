-- What `make demo` shows.
\pset footer off
\set fleet '''assets'', ''events'', ''classes'', ''actions'', as_of => ''2026-01-01'''

\echo
\echo 'A simulated grid fleet as of 2026-01-01; money is in thousands. Highest risk over five years:'
SELECT rank, asset_id, floor(age) AS age, round(risk_cost) AS risk, action, reason
FROM fleet_ranking(:fleet, horizon => 5) ORDER BY rank LIMIT 10;
SET client_min_messages = warning;

\echo 'What the history says about each class:'
SELECT asset_class, model_source, assets, failures, round(shape::numeric, 2) AS shape,
       round(scale::numeric, 1) AS scale, round(economic_life::numeric, 1) AS economic_life
FROM fleet_models(:fleet);

\echo 'The best use of a budget of 2,000:'
SELECT asset_class, action, count(*) AS assets, sum(action_cost) AS cost, round(sum(risk_reduction)) AS risk_removed
FROM fleet_plan(:fleet, budget => 2000, horizon => 5) GROUP BY 1, 2 ORDER BY cost DESC;

\echo 'Dirty rows, and what was done about them:'
SELECT relation, asset_id, problem, treatment FROM fleet_issues(:fleet);

\echo 'Relays that are overdue for a test, those most likely to have failed unseen first:'
SELECT asset_id, days_overdue, round(failed_now_probability::numeric, 2) AS failed_now, reason
FROM fleet_tests('assets', 'events', 'classes', 'actions', '2026-01-01', max_unavailability => 0.03)
WHERE days_overdue > 0 ORDER BY failed_now_probability DESC LIMIT 8;

\echo 'Bay controllers by tier:'
SELECT tier, action, count(*) AS controllers, mode() WITHIN GROUP (ORDER BY weakest_indicator) AS most_often_weakest
FROM fleet_effectiveness('assets', 'events', 'classes', 'actions', '2026-01-01', indicators => 'indicators')
WHERE asset_class = 'bay controller' GROUP BY tier, action ORDER BY tier;

SELECT fleet_report(:fleet, horizon => 5, budget => 2000) \g (format=unaligned tuples_only) fleet_report.html
\echo 'The report for a manager is in fleet_report.html. "make psql" opens a prompt on this data.'

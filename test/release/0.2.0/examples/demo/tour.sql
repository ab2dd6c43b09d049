-- What `make demo` shows.
\pset footer off
\set fleet '''assets'', ''events'', ''classes'', ''actions'', as_of => ''2026-01-01'''
SET client_min_messages = warning;
CALL create_fleet_views('bi', :fleet, years => 5);
CALL configure_fleet_views('bi', budgets => '{3000}', carry => '{substation, maker}', indicators => 'indicators',
                           title => 'Simulated grid fleet', currency => 'k EUR');
CALL refresh_fleet_views('bi', '2026-01-01');

\echo
\echo 'A simulated grid fleet as of 2026-01-01. Money is in thousands.'
\echo
\echo 'A five-year schedule for 3,000 a year, and the cost of failures with and without it:'
SELECT year, planned.actions AS jobs, planned.spend, round(planned.backlog) AS backlog,
       round(planned.failure_cost) AS failure_cost, round(idle.failure_cost) AS without_the_work
FROM bi.outlook AS planned JOIN fleet_outlook(:fleet, budgets => '{0}', years => 5) AS idle USING (year)
WHERE planned.asset_class IS NULL AND idle.asset_class IS NULL ORDER BY year;

\echo 'The most urgent jobs of year 1:'
SELECT asset_id, substation, action, action_cost AS cost, round(cost_of_delay) AS "a year's delay costs"
FROM bi.schedule WHERE year = 1 ORDER BY cost_of_delay DESC LIMIT 5;

\echo 'What raises and lowers the first one''s failure rate:'
SELECT detail FROM fleet_explain(:fleet)
WHERE asset_id = (SELECT asset_id FROM bi.schedule WHERE year = 1 ORDER BY cost_of_delay DESC LIMIT 1)
  AND (part = 'class rate' OR abs(ln(factor)) > 0.2);

\echo 'How each class ages. A shape above 1 means wear-out:'
SELECT asset_class, in_service, failures, round(shape::numeric, 1) AS shape, round(economic_life) AS economic_life
FROM fleet_models(:fleet, discount_rate => 0.05);

\echo 'Makers that are clearly worse than their class:'
SELECT asset_class, level AS maker, round(rate_ratio::numeric, 1) AS "fails this many times as often"
FROM fleet_effects(:fleet) WHERE risk_factor = 'maker' AND lower_bound > 1;

\echo 'Relays that are overdue for a test, and most likely to have failed unseen:'
SELECT asset_id, last_tested_on, days_overdue, round(failed_now_probability::numeric, 2) AS failed_now
FROM fleet_tests(:fleet) WHERE days_overdue > 0 ORDER BY failed_now_probability DESC LIMIT 3;

\echo 'Bay controllers by condition:'
SELECT tier, action, count(*) AS controllers, mode() WITHIN GROUP (ORDER BY weakest_indicator) AS most_often_weakest
FROM fleet_effectiveness(:fleet, indicators => 'indicators')
WHERE asset_class = 'bay controller' GROUP BY tier, action ORDER BY tier;

\echo 'Dirty rows are reported, never silently dropped. For example:'
SELECT asset_id, problem, treatment FROM fleet_issues(:fleet) ORDER BY problem LIMIT 3;

\encoding UTF8
SELECT fleet_report('bi') \g (format=unaligned tuples_only) fleet_report.html
\echo 'The report for a manager is in fleet_report.html. "make psql" opens a prompt on this data.'

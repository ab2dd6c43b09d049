CREATE TABLE plan AS
SELECT * FROM fleet_schedule('assets', 'events', 'classes', 'actions', as_of => '2026-01-01',
                             budgets => '{4000, 3000}', crew_days => '{300}', years => 5);

SELECT year, count(*) AS jobs, sum(action_cost) AS spend, sum(crew_days) AS crew_days,
       count(*) FILTER (WHERE year > best_year) AS late
FROM plan GROUP BY year ORDER BY year;
SELECT year, asset_id, action, action_cost, best_year, round(cost_of_delay) AS cost_of_delay
FROM plan ORDER BY action_cost DESC, year, asset_id LIMIT 4;
SELECT budget, string_agg(round(backlog)::text, ', ' ORDER BY year) AS backlog_in_years_2_4_6_8_10,
       max(round(expected_failures)) FILTER (WHERE year = 10) AS failures_in_year_10,
       max(lower_bound || ' to ' || upper_bound) FILTER (WHERE year = 10) AS bounds
FROM unnest('{0, 1000, 2000, 3000}'::float8[]) AS budget,
     fleet_outlook('assets', 'events', 'classes', 'actions', as_of => '2026-01-01', budgets => ARRAY[budget])
WHERE asset_class IS NULL AND year % 2 = 0 GROUP BY budget ORDER BY budget;

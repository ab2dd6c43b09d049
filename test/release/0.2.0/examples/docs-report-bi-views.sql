CALL create_fleet_views('bi', 'assets', 'events', 'classes', 'actions', years => 5, as_of => '2025-01-01');
CALL configure_fleet_views('bi', carry => '{substation, maker}', budgets => '{2500}', indicators => 'indicators',
                           title => 'Grid fleet', currency => 'k EUR');
CALL refresh_fleet_views('bi', '2026-01-01');
SELECT substation, round(sum(risk_cost)) AS risk, count(*) FILTER (WHERE rank <= 50) AS in_top_50
FROM bi.ranking GROUP BY substation ORDER BY risk DESC LIMIT 3;
SELECT budget_multiple, round(sum(spend)) AS spend, round(sum(failure_cost)) AS failure_cost,
       round(sum(backlog) FILTER (WHERE year = 5)) AS backlog_left
FROM bi.scenarios GROUP BY 1 ORDER BY 1;
SELECT asset_id, previous_rank, rank, round(risk_change) AS risk_change, cause, reason
FROM bi.changes ORDER BY abs(risk_change) DESC LIMIT 4;
CALL backfill_fleet_history('bi', '{2020-01-01, 2023-01-01}');

SELECT as_of, rank, round(risk_cost) AS risk, horizon, backfilled
FROM bi.ranking_history JOIN bi.refreshes USING (as_of)
WHERE asset_id = (SELECT asset_id FROM bi.ranking WHERE rank = 1) ORDER BY as_of;
DELETE FROM bi.stored_ranking
WHERE as_of < (SELECT as_of - 90 FROM bi.fleet_settings) AND extract(day FROM as_of) <> 1;

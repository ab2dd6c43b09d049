-- Four pumps under a given model, whose hazard is age / 50 a year.
CREATE TEMP TABLE assets AS
SELECT * FROM (VALUES ('P1', 'pump', date '2008-01-01'), ('P2', 'pump', '2008-01-01'),
                      ('P3', 'pump', '2016-01-01'), ('P4', 'pump', NULL))
              AS v (asset_id, asset_class, installed_on);
CREATE TEMP TABLE events AS SELECT 'P2' AS asset_id, date '2016-01-01' AS occurred_on, 'overhaul' AS kind;
CREATE TEMP TABLE classes AS SELECT 'pump' AS asset_class, weibull_model(2, 10) AS model, 100 AS failure_cost;
CREATE TEMP TABLE actions AS SELECT 'overhaul' AS action, 7 AS cost, 0.5 AS age_reduction;

-- P1 is 12 years old, so it expects (13^2 - 12^2) / 100 failures. P2's overhaul took 4 years off.
SELECT rank, asset_id, equivalent_age, round(risk_cost) AS risk, action, round(lcc_change) AS lcc_change
FROM fleet_ranking('assets', 'events', 'classes', 'actions', as_of => '2020-01-01');

SELECT asset_id, problem, treatment FROM fleet_issues('assets', 'events', 'classes', 'actions');

-- Two overhauls would pay, and the budget buys one.
SELECT asset_id, action, total_cost, round(total_benefit) AS total_benefit, optimal
FROM fleet_plan('assets', 'events', 'classes', 'actions', as_of => '2020-01-01', budget => 10);

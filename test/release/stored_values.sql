-- A user's database that stores a value of every type, with generated views and an expression index.
SET client_min_messages = warning;
\ir ../lib/every_call.sql

CREATE TABLE models AS
SELECT * FROM (VALUES (1, weibull_model(2.5, 40)), (2, weibull_model(10.6328, 16.6856, 0.0188)), (3, exponential_model(0.1)),
                      (4, gompertz_model(0.002789, -0.1444)), (5, lognormal_model(0.1 + 0.2::float8, 1e-300))) AS v (id, model);
CREATE TABLE samples AS
SELECT 1 AS id, life_sample_agg(age, failed, entry_age, weight) AS sample
FROM (VALUES (5, true, 0, 1), (5, true, 0, 2), (9.25, false, 3, 0.5), (0, true, 0, 1), (7, true, 7, 1)) AS v (age, failed, entry_age, weight)
UNION ALL
SELECT 2, inspection_sample_agg(last_ok, found_failed, entry_age)
FROM (VALUES (1, 10, 0), (10, 100, 2), (100, NULL, 0), (0, 5, 0)) AS v (last_ok, found_failed, entry_age);
CREATE TABLE one_failed_flag AS SELECT 1::failed_flag AS failed;

-- One table for each composite type, filled by a function that returns it.
SELECT format('CREATE TABLE %I AS %s LIMIT 1', 'one_' || typname, query_text(routine, typical))
FROM (SELECT DISTINCT ON (prorettype) * FROM routines JOIN pg_proc ON pg_proc.oid = routine
      JOIN pg_type ON pg_type.oid = prorettype WHERE typtype = 'c' ORDER BY prorettype, signature) AS makers \gexec
CREATE TABLE one_mean_cumulative_function_result AS
SELECT (mean_cumulative_function(i % 2, i, CASE WHEN i > 2 THEN 'end' ELSE 'failure' END))[1] AS r FROM generate_series(1, 4) AS i;

CREATE INDEX by_b10 ON models (life_quantile(model, 0.1));
CREATE INDEX by_model ON models (model);
CREATE INDEX by_sample ON samples (sample);
CREATE TABLE spread (sample life_sample, model life_model, fit life_fit) PARTITION BY HASH (sample, model, fit);
SELECT format('CREATE TABLE spread_%s PARTITION OF spread FOR VALUES WITH (MODULUS 3, REMAINDER %1$s)', i)
FROM generate_series(0, 2) AS i \gexec
INSERT INTO spread SELECT sample, model, fit_life(sample) FROM samples, models;
CREATE VIEW flagged AS SELECT weibull_fit(id, id % 2) AS fit, life_sample_agg(id, 1) AS sample FROM models;
-- The forms that docs/installation.md recommends, because they restore.
CREATE VIEW paired AS SELECT a.id, CASE WHEN a.model = b.model THEN b.id END AS same FROM models AS a JOIN models AS b ON a.model = b.model;
CREATE TRIGGER changed BEFORE UPDATE ON models FOR EACH ROW WHEN (old.model::text IS DISTINCT FROM new.model::text)
    EXECUTE FUNCTION suppress_redundant_updates_trigger();
CREATE MATERIALIZED VIEW fitted AS SELECT id, round(mean_life(fit_life(sample, 'exponential'))::numeric, 9) AS mean FROM samples;
CREATE VIEW live AS SELECT rank, asset_id FROM fleet_ranking('sample_assets', 'sample_events', as_of => '2020-01-01');
DELETE FROM sample_assets WHERE asset_id > 4;
DELETE FROM sample_events WHERE asset_id > 5;
CALL configure_fleet_views('sample_views', carry => '{load_mw}', actions => 'sample_actions', budgets => '{1}',
                           indicators => 'sample_indicators', title => 'Sample', currency => 'EUR', max_shrink => 1);
CALL create_fleet_views('sample_views', 'sample_assets', 'sample_events', 'sample_classes', 'sample_actions',
                        years => 2, as_of => '2019-01-01');

-- A call of each routine, which `make freeze` records.
\o :calls
SELECT query_text(routine, typical) || ';' FROM routines ORDER BY signature COLLATE "C";
\o

DROP FUNCTION query_text, call_text, outcome;
DROP TABLE typical_values, arguments, routines;

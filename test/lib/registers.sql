-- Loads the four public registers, each into a schema of its name. Run it in ../shared/data.
CREATE SCHEMA kitchener;
CREATE SCHEMA titan;
CREATE SCHEMA lanl;
CREATE SCHEMA cauca;
CREATE TABLE kitchener.assets (
    asset_id int, asset_class text, installed_on date, records_from date, records_until date, exposure float8,
    pipe_size float8, pressure_zone text, cleaning_area text, cleaning_subarea text, road_segment text);
CREATE TABLE titan.assets (
    asset_id text, asset_class text, installed_on date, retired_on date, records_until date,
    cage text, slot text, node text, cab_col text, cab_row text, cabinet text);
CREATE TABLE lanl.assets (
    asset_id text, asset_class text, installed_on date, retired_on date, records_until date, exposure float8,
    is_node0 int, memory_gb float8, purpose text, node_block text);
CREATE TABLE cauca.assets (
    asset_id int, asset_class text, installed_on date, records_from date, records_until date, kva float8,
    lightning_avg float8, keraunic_critical int, client_type text, users int, mounting text, overhead_lv int,
    circuit_end int, lv_km float8);

-- The dates to rank on, and the years to look ahead.
CREATE TABLE trials AS SELECT * FROM (VALUES
    ('kitchener', '{2006-01-01, 2012-01-01, 2018-01-01}'::date[], 5),
    ('titan', '{2016-01-01, 2017-01-01, 2018-01-01, 2018-07-01}', 1),
    ('lanl', '{2003-09-01, 2004-03-01, 2004-09-01}', 1),
    ('cauca', '{2019-01-01, 2020-01-01}', 1)
) AS v (register, dates, horizon);

SELECT format('CREATE TABLE %1$I.events (asset_id text, occurred_on timestamp, kind text);
               CREATE TABLE %1$I.classes (asset_class text, repairable boolean, risk_factors text[])', register)
FROM trials \gexec
\copy kitchener.assets FROM 'registers/kitchener/assets.csv' CSV HEADER
\copy kitchener.events FROM 'registers/kitchener/events.csv' CSV HEADER
\copy kitchener.classes FROM 'registers/kitchener/classes.csv' CSV HEADER
\copy titan.assets FROM 'registers/titan/assets.csv' CSV HEADER
\copy titan.events FROM 'registers/titan/events.csv' CSV HEADER
\copy titan.classes FROM 'registers/titan/classes.csv' CSV HEADER
\copy lanl.assets FROM 'registers/lanl/assets.csv' CSV HEADER
\copy lanl.events FROM 'registers/lanl/events.csv' CSV HEADER
\copy lanl.classes FROM 'registers/lanl/classes.csv' CSV HEADER
\copy cauca.assets FROM 'registers/cauca/assets.csv' CSV HEADER
\copy cauca.events FROM 'registers/cauca/events.csv' CSV HEADER
\copy cauca.classes FROM 'registers/cauca/classes.csv' CSV HEADER
ANALYZE;

CREATE TABLE validations AS
SELECT register, v.*
FROM trials, fleet_validate((register || '.assets')::regclass, (register || '.events')::regclass, (register || '.classes')::regclass,
                            dates => dates, horizon => horizon) AS v;

-- Each class's forecast for each year of the horizon, beside what happened to the assets then in service.
CREATE FUNCTION class_years(register text, as_of date, years int)
RETURNS TABLE (asset_class text, year int, expected float8, lower_bound float8, upper_bound float8, actual bigint)
LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY EXECUTE format($query$
        SELECT asset_class, year, expected_failures, lower_bound, upper_bound, coalesce(actual, 0)
        FROM fleet_forecast('%1$I.assets', '%1$I.events', '%1$I.classes', as_of => $1, years => $2)
        LEFT JOIN (SELECT asset_class, ceil((occurred_on::date - $1) / 365.25)::int AS year, count(*) AS actual
                   FROM (SELECT DISTINCT * FROM %1$I.events WHERE kind = 'failure') AS e
                   JOIN %1$I.assets AS a ON a.asset_id::text = e.asset_id AND installed_on <= $1
                   GROUP BY 1, 2) AS later USING (asset_class, year)$query$, register) USING as_of, years;
END
$$;
CREATE TABLE forecasts AS
SELECT register, as_of, f.* FROM trials, unnest(dates) AS as_of, class_years(register, as_of, horizon) AS f
WHERE greatest(expected, actual) >= 5;

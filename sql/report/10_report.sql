-- The report (docs/report/report.md)

CREATE FUNCTION fleet_report(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 1, budget float8 DEFAULT NULL, strategy text DEFAULT 'risk',
    objective text DEFAULT 'net_benefit', discount_rate float8 DEFAULT 0
) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_report'
    LANGUAGE c STABLE COST 1000000;
COMMENT ON FUNCTION fleet_report(regclass, regclass, regclass, regclass, date, float8, float8, text, text, float8) IS
    'One self-contained HTML page with the ranking, plan, forecast, class models and data issues.';

CREATE FUNCTION fleet_report(schema_name text) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_report_of_views'
    LANGUAGE c STABLE STRICT COST 100000 SET search_path = pg_catalog, pg_temp SET jit = off;
COMMENT ON FUNCTION fleet_report(text) IS
    'One self-contained HTML page from the stored results of the generated views, with no new fit. It leads with the schedule.';

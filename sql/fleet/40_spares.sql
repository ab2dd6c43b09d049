-- A fleet's spares (docs/guides/spares.md)

CREATE TYPE fleet_spares_result AS (
    asset_class text, lead_time_days float8, expected_demand float8, spares integer, service_level float8
);
COMMENT ON TYPE fleet_spares_result IS
    'A class''s failures within its lead time, the spares to hold, and the chance that a failure then finds one.';

CREATE FUNCTION fleet_spares(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    service_level float8 DEFAULT 0.95, lead_time_days float8 DEFAULT NULL
) RETURNS SETOF fleet_spares_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_spares'
    LANGUAGE c STABLE COST 1000000 ROWS 10;
COMMENT ON FUNCTION fleet_spares(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'The spares that each class needs, so that a failure finds one in stock with that probability.';

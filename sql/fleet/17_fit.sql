-- Storing the model (docs/fleet/stored-fits.md)

CREATE TYPE fleet_fit_result AS (
    asset_class text, fit jsonb
);
COMMENT ON TYPE fleet_fit_result IS
    'All that was estimated for one class, to be stored in classes.fit.';

CREATE FUNCTION fleet_fit(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date
) RETURNS SETOF fleet_fit_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_fit'
    LANGUAGE c STABLE COST 1000000 ROWS 10;
COMMENT ON FUNCTION fleet_fit(regclass, regclass, regclass, regclass, date) IS
    'Estimates every class afresh and returns its model as one value. Stored in classes.fit, it gives any part of the fleet the numbers of the whole.';

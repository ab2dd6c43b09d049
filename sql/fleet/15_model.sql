-- What drives failures (docs/guides/is-this-maker-worse.md)

CREATE TYPE fleet_effects_result AS (
    asset_class text, risk_factor text, level text, assets bigint, failures bigint,
    rate_ratio float8, lower_bound float8, upper_bound float8
);
COMMENT ON TYPE fleet_effects_result IS
    'What one level or one step of a risk factor does to the failure rate of a class.';

CREATE FUNCTION fleet_effects(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    confidence float8 DEFAULT 0.95
) RETURNS SETOF fleet_effects_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_effects'
    LANGUAGE c STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION fleet_effects(regclass, regclass, regclass, regclass, date, float8) IS
    'Each risk factor''s effect, with bounds: a category''s levels against the class''s typical asset, and a number''s for each step that the level names.';

CREATE TYPE fleet_explain_result AS (
    asset_id text, part text, factor float8, detail text
);
COMMENT ON TYPE fleet_explain_result IS
    'One factor of an asset''s expected failures.';

CREATE FUNCTION fleet_explain(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 1
) RETURNS SETOF fleet_explain_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_explain'
    LANGUAGE c STABLE COST 1000000 ROWS 70000;
COMMENT ON FUNCTION fleet_explain(regclass, regclass, regclass, regclass, date, float8) IS
    'For each asset in service, the factors that multiply to its expected failures: class rate, present level, age, size, each risk factor, own record and recent record.';


-- A tier for each device (docs/fleet/effectiveness.md)

CREATE TYPE fleet_effectiveness_result AS (
    asset_id text, asset_class text, availability float8, dependability float8, capability float8,
    effectiveness float8, weakest_indicator text, tier int, action text, reason text, patrol text,
    indicators int, stale_indicators int, missing_indicators int, oldest_measured_on date
);
COMMENT ON TYPE fleet_effectiveness_result IS
    'A device in service, with its effectiveness, its policy tier and the state of its indicators.';

CREATE FUNCTION fleet_effectiveness(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    indicators regclass DEFAULT NULL, upper_threshold float8 DEFAULT 0.9,
    lower_threshold float8 DEFAULT 0.75, mission_days float8 DEFAULT 30, stale_days float8 DEFAULT 365
) RETURNS SETOF fleet_effectiveness_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_effectiveness'
    LANGUAGE c STABLE COST 1000000 ROWS 10000;
COMMENT ON FUNCTION fleet_effectiveness(
    regclass, regclass, regclass, regclass, date, regclass, float8, float8, float8, float8
) IS
    'Each device''s effectiveness and policy tier, from its failure record and its latest indicators.';

CREATE FUNCTION fleet_indicator_issues(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    indicators regclass DEFAULT NULL
) RETURNS SETOF fleet_issues_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_indicator_issues'
    LANGUAGE c STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION fleet_indicator_issues(regclass, regclass, regclass, regclass, date, regclass) IS
    'The dirty rows of indicators, and what fleet_effectiveness does about each.';

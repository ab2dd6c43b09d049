-- Testing the model on your own past (docs/fleet/validation.md)

CREATE TYPE fleet_validate_result AS (
    ranked_on date, method text, caught_share float8, caught_share_by_exposure float8,
    predicted_failures float8, lower_bound float8, upper_bound float8, actual_failures bigint
);
COMMENT ON TYPE fleet_validate_result IS
    'How one way of ranking did from one past date.';

CREATE FUNCTION fleet_validate(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    dates date[] DEFAULT NULL, horizon float8 DEFAULT 1, top_share float8 DEFAULT 0.1,
    confidence float8 DEFAULT 0.9
) RETURNS SETOF fleet_validate_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_validate'
    LANGUAGE c STABLE COST 1000000 ROWS 25;
COMMENT ON FUNCTION fleet_validate(regclass, regclass, regclass, regclass, date, date[], float8, float8, float8) IS
    'Ranks as of several past dates, by default up to five, and gives the share of the later failures in the top of each list, for the model and for three plain rules.';


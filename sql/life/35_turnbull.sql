-- A curve from inspections (docs/life/inspections.md)

CREATE TYPE turnbull_result AS (lower_age float8, upper_age float8, probability float8, reliability float8);
COMMENT ON TYPE turnbull_result IS
    'One step of a Turnbull curve: the share of units that fail after lower_age and by upper_age, or at that age if the two are equal, and the share left at upper_age.';

CREATE FUNCTION turnbull(sample life_sample, from_age float8 DEFAULT NULL) RETURNS SETOF turnbull_result
    AS 'MODULE_PATHNAME', 'reliamaint_turnbull'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000 ROWS 100;
COMMENT ON FUNCTION turnbull(life_sample, float8) IS
    'The most likely reliability curve of any sample, inspections and late entry included, with no family assumed. With from_age, it is the curve of units that outlive that age.';

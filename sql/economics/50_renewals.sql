-- Renewals and spares (docs/economics/renewals.md)

CREATE TYPE expected_renewals_result AS (failures float8, planned float8);
COMMENT ON TYPE expected_renewals_result IS
    'The expected numbers of replacements after a failure, and of planned ones.';

CREATE FUNCTION expected_renewals(model life_model, horizon float8, age float8 DEFAULT 0,
                                  replacement_age float8 DEFAULT NULL) RETURNS expected_renewals_result
    AS 'MODULE_PATHNAME', 'reliamaint_expected_renewals'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION expected_renewals(life_model, float8, float8, float8) IS
    'The failures and planned replacements within the horizon of a unit of that age and all its successors.';

CREATE FUNCTION spares_needed(expected_demand float8, service_level float8,
                              failures_on_record float8 DEFAULT NULL) RETURNS integer
    AS 'MODULE_PATHNAME', 'reliamaint_spares_needed'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spares_needed(float8, float8, float8) IS
    'The least stock with which a failure finds a spare with that probability, given the demand within a lead time.';

-- Equivalent age (docs/life/equivalent-age.md)

CREATE FUNCTION equivalent_age(age float8, maintenance_ages float8[], age_reductions float8[],
                               decay float8 DEFAULT 0, memory text DEFAULT 'interval') RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_equivalent_age'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION equivalent_age(float8, float8[], float8[], float8, text) IS
    'The age that an asset acts after the maintenance in its history, which may be unsorted or NULL.';

CREATE FUNCTION equivalent_age(age float8, period float8, age_reduction float8,
                               decay float8 DEFAULT 0, memory text DEFAULT 'interval') RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_periodic_equivalent_age'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION equivalent_age(float8, float8, float8, float8, text) IS
    'The age that an asset acts when it is maintained at every multiple of the period.';

CREATE FUNCTION max_effective_maintenances(period float8, age_reduction float8, decay float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_max_effective_maintenances'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION max_effective_maintenances(float8, float8, float8) IS
    'The count at which a regular maintenance stops removing any age; Infinity without decay.';


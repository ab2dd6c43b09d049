-- Comparing groups and factors (docs/life/regression.md)

CREATE TYPE life_regression_result AS (
    status text, family text, shape float8, units float8, failures float8, log_likelihood float8, aic float8,
    shape_se float8, dead_on_arrival float8, incomplete_rows bigint,
    terms text[], levels text[], level_failures float8[], coefficients float8[], covariance float8[]
);
COMMENT ON TYPE life_regression_result IS
    'How the logarithm of life depends on factors. The arrays have an entry for the intercept, each number and each level; the covariance has one more, for the logarithm of the spread.';

CREATE FUNCTION factor_log_combine(state internal, other internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_factor_log_combine'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION factor_log_combine(internal, internal) IS
    'Internal: merges two states.';

CREATE FUNCTION factor_log_serialize(state internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'reliamaint_factor_log_serialize'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION factor_log_serialize(internal) IS
    'Internal: packs a parallel worker''s rows.';

CREATE FUNCTION factor_log_deserialize(packed bytea, unused internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_factor_log_deserialize'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION factor_log_deserialize(bytea, internal) IS
    'Internal: unpacks a parallel worker''s rows.';

CREATE FUNCTION life_regression_final(state internal) RETURNS life_regression_result
    AS 'MODULE_PATHNAME', 'reliamaint_life_regression_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION life_regression_final(internal) IS
    'Internal: the last step of life_regression.';

CREATE FUNCTION life_regression_add(
    state internal, age float8, failed boolean, entry_age float8, weight float8, factors jsonb
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_regression_add_named'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 20;
COMMENT ON FUNCTION life_regression_add(internal, float8, boolean, float8, float8, jsonb) IS
    'Internal: keeps one row.';

CREATE AGGREGATE life_regression(age float8, failed boolean, entry_age float8, weight float8, factors jsonb) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, boolean, float8, float8, jsonb) IS
    'Fits how a Weibull life depends on the factors in a JSON object, where numbers are numeric terms and strings are categories.';

CREATE AGGREGATE life_regression(age float8, failed failed_flag, entry_age float8, weight float8, factors jsonb) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, failed_flag, float8, float8, jsonb) IS
    'Fits how a Weibull life depends on the factors in a JSON object, where numbers are numeric terms and strings are categories. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE FUNCTION life_regression_add(
    state internal, age float8, failed boolean, entry_age float8, weight float8, factors jsonb, family text
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_regression_add_named'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 20;
COMMENT ON FUNCTION life_regression_add(internal, float8, boolean, float8, float8, jsonb, text) IS
    'Internal: keeps one row.';

CREATE AGGREGATE life_regression(age float8, failed boolean, entry_age float8, weight float8, factors jsonb, family text) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, boolean, float8, float8, jsonb, text) IS
    'Fits how a weibull, exponential or lognormal life depends on the factors in a JSON object, where numbers are numeric terms and strings are categories.';

CREATE AGGREGATE life_regression(age float8, failed failed_flag, entry_age float8, weight float8, factors jsonb, family text) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, failed_flag, float8, float8, jsonb, text) IS
    'Fits how a weibull, exponential or lognormal life depends on the factors in a JSON object, where numbers are numeric terms and strings are categories. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE FUNCTION life_regression_add(
    state internal, age float8, failed boolean, entry_age float8, weight float8, factors float8[]
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_regression_add_numbers'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2;
COMMENT ON FUNCTION life_regression_add(internal, float8, boolean, float8, float8, float8[]) IS
    'Internal: keeps one row.';

CREATE AGGREGATE life_regression(age float8, failed boolean, entry_age float8, weight float8, factors float8[]) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, boolean, float8, float8, float8[]) IS
    'Fits how a Weibull life depends on an array of numbers, whose terms are named x1, x2 and so on.';

CREATE AGGREGATE life_regression(age float8, failed failed_flag, entry_age float8, weight float8, factors float8[]) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, failed_flag, float8, float8, float8[]) IS
    'Fits how a Weibull life depends on an array of numbers, whose terms are named x1, x2 and so on. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE FUNCTION life_regression_add(
    state internal, age float8, failed boolean, entry_age float8, weight float8, factors float8[], family text
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_regression_add_numbers'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2;
COMMENT ON FUNCTION life_regression_add(internal, float8, boolean, float8, float8, float8[], text) IS
    'Internal: keeps one row.';

CREATE AGGREGATE life_regression(age float8, failed boolean, entry_age float8, weight float8, factors float8[], family text) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, boolean, float8, float8, float8[], text) IS
    'Fits how a weibull, exponential or lognormal life depends on an array of numbers, whose terms are named x1, x2 and so on.';

CREATE AGGREGATE life_regression(age float8, failed failed_flag, entry_age float8, weight float8, factors float8[], family text) (
    SFUNC = life_regression_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = life_regression_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);
COMMENT ON AGGREGATE life_regression(float8, failed_flag, float8, float8, float8[], text) IS
    'Fits how a weibull, exponential or lognormal life depends on an array of numbers, whose terms are named x1, x2 and so on. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

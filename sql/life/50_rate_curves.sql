-- Rate curves (docs/life/rate-curves.md)

CREATE TYPE bathtub_fit_result AS (
    status text, base_rate float8, shape float8, scale float8, sse float8, model life_model
);
COMMENT ON TYPE bathtub_fit_result IS
    'A constant rate plus a Weibull hazard fitted to observed rates, with the weighted sum of squared errors.';

CREATE TYPE gompertz_rate_fit_result AS (status text, initial_rate float8, growth float8, sse float8, model life_model);
COMMENT ON TYPE gompertz_rate_fit_result IS
    'An exponentially changing rate fitted to observed rates, with the weighted sum of squared errors in ln rate.';

CREATE FUNCTION rate_curve_add(state internal, age float8, rate float8)
    RETURNS internal AS 'MODULE_PATHNAME', 'reliamaint_rate_curve_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION rate_curve_add(internal, float8, float8) IS
    'Internal: keeps one observed rate.';

CREATE FUNCTION rate_curve_add(state internal, age float8, rate float8, weight float8)
    RETURNS internal AS 'MODULE_PATHNAME', 'reliamaint_rate_curve_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION rate_curve_add(internal, float8, float8, float8) IS
    'Internal: keeps one observed rate.';

CREATE FUNCTION bathtub_fit_final(state internal)
    RETURNS bathtub_fit_result AS 'MODULE_PATHNAME', 'reliamaint_bathtub_fit_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION bathtub_fit_final(internal) IS
    'Internal: the last step of bathtub_fit.';

CREATE AGGREGATE bathtub_fit(age float8, rate float8) (
    SFUNC = rate_curve_add, STYPE = internal, SSPACE = 2048,
    FINALFUNC = bathtub_fit_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);
COMMENT ON AGGREGATE bathtub_fit(float8, float8) IS
    'Fits a constant rate plus a Weibull hazard to failure rates observed by age, by least squares.';

CREATE AGGREGATE bathtub_fit(age float8, rate float8, weight float8) (
    SFUNC = rate_curve_add, STYPE = internal, SSPACE = 2048,
    FINALFUNC = bathtub_fit_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);
COMMENT ON AGGREGATE bathtub_fit(float8, float8, float8) IS
    'Fits a constant rate plus a Weibull hazard to failure rates observed by age, by weighted least squares.';

CREATE FUNCTION gompertz_rate_fit_final(state internal)
    RETURNS gompertz_rate_fit_result AS 'MODULE_PATHNAME', 'reliamaint_gompertz_rate_fit_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION gompertz_rate_fit_final(internal) IS
    'Internal: the last step of gompertz_rate_fit.';

CREATE AGGREGATE gompertz_rate_fit(age float8, rate float8) (
    SFUNC = rate_curve_add, STYPE = internal, SSPACE = 2048,
    FINALFUNC = gompertz_rate_fit_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);
COMMENT ON AGGREGATE gompertz_rate_fit(float8, float8) IS
    'Fits a straight line to the logarithm of failure rates observed by age, by least squares.';

CREATE AGGREGATE gompertz_rate_fit(age float8, rate float8, weight float8) (
    SFUNC = rate_curve_add, STYPE = internal, SSPACE = 2048,
    FINALFUNC = gompertz_rate_fit_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);
COMMENT ON AGGREGATE gompertz_rate_fit(float8, float8, float8) IS
    'Fits a straight line to the logarithm of failure rates observed by age, by weighted least squares.';


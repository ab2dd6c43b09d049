-- Fitting (docs/life/fitting.md)

CREATE FUNCTION weibull_fit_final(state internal) RETURNS life_fit
    AS 'MODULE_PATHNAME', 'reliamaint_weibull_fit_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION weibull_fit_final(internal) IS
    'Internal: fits a Weibull model to the state.';

CREATE AGGREGATE weibull_fit(age float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = weibull_fit_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE weibull_fit(float8) IS
    'The maximum-likelihood Weibull fit, with 95% Fisher bounds, of the ages at which units failed.';

CREATE AGGREGATE weibull_fit(age float8, failed boolean) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = weibull_fit_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE weibull_fit(float8, boolean) IS
    'The maximum-likelihood Weibull fit, with 95% Fisher bounds, of failures and survivors; age is that at failure or at the last sight of the unit.';

CREATE AGGREGATE weibull_fit(age float8, failed boolean, entry_age float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = weibull_fit_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE weibull_fit(float8, boolean, float8) IS
    'The maximum-likelihood Weibull fit, with 95% Fisher bounds, of failures and survivors whose records began at entry_age.';

CREATE AGGREGATE weibull_fit(age float8, failed boolean, entry_age float8, weight float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = weibull_fit_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE weibull_fit(float8, boolean, float8, float8) IS
    'The maximum-likelihood Weibull fit, with 95% Fisher bounds, of failures and survivors whose records began at entry_age; each row stands for weight units.';

CREATE AGGREGATE weibull_fit(age float8, failed failed_flag) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = weibull_fit_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE weibull_fit(float8, failed_flag) IS
    'The maximum-likelihood Weibull fit, with 95% Fisher bounds, of failures and survivors; age is that at failure or at the last sight of the unit. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE AGGREGATE weibull_fit(age float8, failed failed_flag, entry_age float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = weibull_fit_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE weibull_fit(float8, failed_flag, float8) IS
    'The maximum-likelihood Weibull fit, with 95% Fisher bounds, of failures and survivors whose records began at entry_age. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE AGGREGATE weibull_fit(age float8, failed failed_flag, entry_age float8, weight float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = weibull_fit_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE weibull_fit(float8, failed_flag, float8, float8) IS
    'The maximum-likelihood Weibull fit, with 95% Fisher bounds, of failures and survivors whose records began at entry_age; each row stands for weight units. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE FUNCTION fit_life(
    sample life_sample, family text DEFAULT 'weibull', method text DEFAULT 'mle',
    confidence float8 DEFAULT 0.95, bounds text DEFAULT 'fisher',
    fixed_shape float8 DEFAULT NULL
) RETURNS life_fit
    AS 'MODULE_PATHNAME', 'reliamaint_fit_life'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION fit_life(life_sample, text, text, float8, text, float8) IS
    'Fits a weibull, exponential, lognormal, gompertz, weibull3, limited_weibull, weibull_mixture or competing_weibull model by maximum likelihood (mle), with fisher or likelihood bounds, or by rank regression (rry, rrx). With fixed_shape and no failures it gives a one-sided scale_lower.';

CREATE FUNCTION compare_fits(sample life_sample) RETURNS SETOF life_fit
    AS 'MODULE_PATHNAME', 'reliamaint_compare_fits'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 4;
COMMENT ON FUNCTION compare_fits(life_sample) IS
    'The maximum-likelihood fits of the weibull, exponential, gompertz and lognormal families: the best AIC first, and failed fits last.';

CREATE FUNCTION compare_fits(sample life_sample, families text[]) RETURNS SETOF life_fit
    AS 'MODULE_PATHNAME', 'reliamaint_compare_fits'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200000 ROWS 8;
COMMENT ON FUNCTION compare_fits(life_sample, text[]) IS
    'The maximum-likelihood fit of each of those families: the best AIC first, and failed fits last.';

CREATE TYPE parameter_bounds_result AS (
    status text, parameter text,
    estimate float8, standard_error float8, lower_bound float8, upper_bound float8
);
COMMENT ON TYPE parameter_bounds_result IS
    'One parameter of a fit, named as in the model''s constructor, with the status of the fit.';

CREATE FUNCTION parameter_bounds(
    sample life_sample, family text DEFAULT 'weibull',
    confidence float8 DEFAULT 0.95, bounds text DEFAULT 'fisher',
    fixed_shape float8 DEFAULT NULL
) RETURNS SETOF parameter_bounds_result
    AS 'MODULE_PATHNAME', 'reliamaint_parameter_bounds'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 20000 ROWS 3;
COMMENT ON FUNCTION parameter_bounds(life_sample, text, float8, text, float8) IS
    'Every fitted parameter with two-sided confidence bounds, including those that a life_fit has no column for, such as a location or a share.';

CREATE TYPE bounds_result AS (estimate float8, lower_bound float8, upper_bound float8);
COMMENT ON TYPE bounds_result IS
    'An estimate with its confidence bounds; all NULL when the sample has no fit.';

CREATE FUNCTION reliability_bounds(
    sample life_sample, age float8, family text DEFAULT 'weibull',
    confidence float8 DEFAULT 0.95, bounds text DEFAULT 'fisher',
    fixed_shape float8 DEFAULT NULL
) RETURNS bounds_result
    AS 'MODULE_PATHNAME', 'reliamaint_reliability_bounds'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION reliability_bounds(life_sample, float8, text, float8, text, float8) IS
    'The fitted probability of reaching an age without failing, with two-sided confidence bounds.';

CREATE FUNCTION quantile_bounds(
    sample life_sample, probability float8, family text DEFAULT 'weibull',
    confidence float8 DEFAULT 0.95, bounds text DEFAULT 'fisher',
    fixed_shape float8 DEFAULT NULL
) RETURNS bounds_result
    AS 'MODULE_PATHNAME', 'reliamaint_quantile_bounds'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION quantile_bounds(life_sample, float8, text, float8, text, float8) IS
    'The fitted age by which that share of units has failed, with two-sided confidence bounds; 0.1 gives the B10 life.';

CREATE TYPE kaplan_meier_result AS (
    age float8, at_risk float8, failures float8,
    reliability float8, lower_bound float8, upper_bound float8
);
COMMENT ON TYPE kaplan_meier_result IS 'One step of a Kaplan-Meier curve.';

CREATE FUNCTION kaplan_meier(
    sample life_sample, confidence float8 DEFAULT 0.95
) RETURNS SETOF kaplan_meier_result
    AS 'MODULE_PATHNAME', 'reliamaint_kaplan_meier'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION kaplan_meier(life_sample, float8) IS
    'The Kaplan-Meier reliability after each age with a failure, with log-log confidence bounds. It allows late entry and weights, but not inspection intervals.';

CREATE TYPE plotting_positions_result AS (age float8, probability float8, x float8, y float8);
COMMENT ON TYPE plotting_positions_result IS
    'One failed unit on Weibull paper, where x is ln(age) and y is ln(-ln(1 - probability)).';

CREATE FUNCTION plotting_positions(sample life_sample) RETURNS SETOF plotting_positions_result
    AS 'MODULE_PATHNAME', 'reliamaint_plotting_positions'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION plotting_positions(life_sample) IS
    'The median rank of each failed unit, adjusted for survivors: the points that rank regression fits.';


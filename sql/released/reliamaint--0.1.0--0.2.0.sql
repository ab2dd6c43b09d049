\echo Use "ALTER EXTENSION reliamaint UPDATE" to load this file. \quit

CREATE FUNCTION markov_mean_time(rates float8[], initial float8[], absorbing int[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_markov_mean_time'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200;

COMMENT ON FUNCTION markov_mean_time(float8[], float8[], int[]) IS
    'The mean time until a Markov chain first reaches one of the absorbing states, numbered from 1. It is Infinity if the chain may never do so.';

CREATE FUNCTION life_model_hash_extended(model life_model, seed bigint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_hash_extended'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_model_hash_extended(life_model, bigint) IS
    'Internal: the hash for partitions.';

ALTER OPERATOR FAMILY life_model_ops USING hash ADD FUNCTION 2 life_model_hash_extended(life_model, bigint);

COMMENT ON FUNCTION age_at_hazard(life_model, float8) IS
    'The first age at which the hazard equals a rate or has jumped past it: 0 if it starts higher and does not fall, Infinity if it never gets there.';

CREATE FUNCTION weibull3_model(shape float8, scale float8, location float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_weibull3_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION weibull3_model(float8, float8, float8) IS
    'A three-parameter Weibull model: no unit fails up to the age location, and a Weibull life starts there.';

CREATE FUNCTION limited_weibull_model(shape float8, scale float8, share float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_limited_weibull_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION limited_weibull_model(float8, float8, float8) IS
    'A model in which that share of the units has a Weibull life, and the rest never fail.';

CREATE FUNCTION weibull_mixture_model(
    shape1 float8, scale1 float8, shape2 float8, scale2 float8, share1 float8
) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_weibull_mixture_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION weibull_mixture_model(float8, float8, float8, float8, float8) IS
    'A model of two populations: share1 of the units have the first Weibull life, and the rest the second.';

CREATE FUNCTION competing_weibull_model(
    shape1 float8, scale1 float8, shape2 float8, scale2 float8
) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_competing_weibull_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION competing_weibull_model(float8, float8, float8, float8) IS
    'A model of two Weibull failure modes that threaten every unit, so that their hazards add.';

CREATE FUNCTION life_sample_hash_extended(sample life_sample, seed bigint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_hash_extended'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_sample_hash_extended(life_sample, bigint) IS
    'Internal: the hash for partitions.';

ALTER OPERATOR FAMILY life_sample_ops USING hash ADD FUNCTION 2 life_sample_hash_extended(life_sample, bigint);

CREATE FUNCTION life_sample_lt(sample life_sample, other life_sample) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_lt'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_sample_lt(life_sample, life_sample) IS
    'Internal: the < operator.';

CREATE FUNCTION life_sample_le(sample life_sample, other life_sample) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_le'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_sample_le(life_sample, life_sample) IS
    'Internal: the <= operator.';

CREATE FUNCTION life_sample_ge(sample life_sample, other life_sample) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_ge'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_sample_ge(life_sample, life_sample) IS
    'Internal: the >= operator.';

CREATE FUNCTION life_sample_gt(sample life_sample, other life_sample) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_gt'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_sample_gt(life_sample, life_sample) IS
    'Internal: the > operator.';

CREATE FUNCTION life_sample_cmp(sample life_sample, other life_sample) RETURNS integer
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_cmp'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_sample_cmp(life_sample, life_sample) IS
    'Internal: orders observation by observation, from the youngest.';

CREATE OPERATOR < (
    LEFTARG = life_sample, RIGHTARG = life_sample, FUNCTION = life_sample_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);

COMMENT ON OPERATOR < (life_sample, life_sample) IS 'Compares observation by observation, from the youngest.';

CREATE OPERATOR <= (
    LEFTARG = life_sample, RIGHTARG = life_sample, FUNCTION = life_sample_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);

COMMENT ON OPERATOR <= (life_sample, life_sample) IS 'Compares observation by observation, from the youngest.';

CREATE OPERATOR >= (
    LEFTARG = life_sample, RIGHTARG = life_sample, FUNCTION = life_sample_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

COMMENT ON OPERATOR >= (life_sample, life_sample) IS 'Compares observation by observation, from the youngest.';

CREATE OPERATOR > (
    LEFTARG = life_sample, RIGHTARG = life_sample, FUNCTION = life_sample_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);

COMMENT ON OPERATOR > (life_sample, life_sample) IS 'Compares observation by observation, from the youngest.';

CREATE OPERATOR CLASS life_sample_ops DEFAULT FOR TYPE life_sample USING btree AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 life_sample_cmp(life_sample, life_sample);

UPDATE pg_catalog.pg_operator SET oprcanmerge = true
    WHERE oid = '=(life_sample, life_sample)'::pg_catalog.regoperator::pg_catalog.oid;

CREATE TYPE failed_flag;

CREATE FUNCTION failed_flag_in(input cstring) RETURNS failed_flag
    AS 'boolin' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION failed_flag_in(cstring) IS
    'Internal: reads the text form.';

CREATE FUNCTION failed_flag_out(flag failed_flag) RETURNS cstring
    AS 'boolout' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION failed_flag_out(failed_flag) IS
    'Internal: writes the text form.';

CREATE FUNCTION failed_flag_recv(message internal) RETURNS failed_flag
    AS 'boolrecv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION failed_flag_recv(internal) IS
    'Internal: reads the binary form.';

CREATE FUNCTION failed_flag_send(flag failed_flag) RETURNS bytea
    AS 'boolsend' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION failed_flag_send(failed_flag) IS
    'Internal: writes the binary form.';

CREATE TYPE failed_flag (
    INPUT = failed_flag_in, OUTPUT = failed_flag_out, RECEIVE = failed_flag_recv, SEND = failed_flag_send,
    LIKE = pg_catalog.bool, CATEGORY = 'B'
);

COMMENT ON TYPE failed_flag IS 'An argument given as an integer: 1 for a failure, 0 for a survivor.';

CREATE CAST (failed_flag AS boolean) WITHOUT FUNCTION AS IMPLICIT;

COMMENT ON CAST (failed_flag AS boolean) IS 'True for a failure.';

CREATE FUNCTION failed_flag_from_smallint(code smallint) RETURNS failed_flag
    AS 'MODULE_PATHNAME', 'reliamaint_failed_flag_from_smallint'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION failed_flag_from_smallint(smallint) IS
    'Internal: the cast from smallint.';

CREATE CAST (smallint AS failed_flag) WITH FUNCTION failed_flag_from_smallint(smallint) AS IMPLICIT;

COMMENT ON CAST (smallint AS failed_flag) IS 'Accepts only 0 and 1.';

CREATE FUNCTION failed_flag_from_integer(code integer) RETURNS failed_flag
    AS 'MODULE_PATHNAME', 'reliamaint_failed_flag_from_integer'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION failed_flag_from_integer(integer) IS
    'Internal: the cast from integer.';

CREATE CAST (integer AS failed_flag) WITH FUNCTION failed_flag_from_integer(integer) AS IMPLICIT;

COMMENT ON CAST (integer AS failed_flag) IS 'Accepts only 0 and 1.';

CREATE FUNCTION failed_flag_from_bigint(code bigint) RETURNS failed_flag
    AS 'MODULE_PATHNAME', 'reliamaint_failed_flag_from_bigint'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION failed_flag_from_bigint(bigint) IS
    'Internal: the cast from bigint.';

CREATE CAST (bigint AS failed_flag) WITH FUNCTION failed_flag_from_bigint(bigint) AS IMPLICIT;

COMMENT ON CAST (bigint AS failed_flag) IS 'Accepts only 0 and 1.';

CREATE AGGREGATE life_sample_agg(age float8, failed failed_flag) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);

COMMENT ON AGGREGATE life_sample_agg(float8, failed_flag) IS
    'A life_sample of failures and survivors; age is that at failure or at the last sight of the unit. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE AGGREGATE life_sample_agg(age float8, failed failed_flag, entry_age float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);

COMMENT ON AGGREGATE life_sample_agg(float8, failed_flag, float8) IS
    'A life_sample of failures and survivors whose records began at entry_age. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

CREATE AGGREGATE life_sample_agg(age float8, failed failed_flag, entry_age float8, weight float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);

COMMENT ON AGGREGATE life_sample_agg(float8, failed_flag, float8, float8) IS
    'A life_sample of failures and survivors whose records began at entry_age; each row stands for weight units. A failed_flag is an integer: 1 for a failure, 0 for a survivor.';

COMMENT ON AGGREGATE inspection_sample_agg(float8, float8) IS
    'A life_sample of units that failed after age last_ok and by age found_failed. A NULL found_failed means still working, and a NULL last_ok found failed at the first look.';

CREATE FUNCTION life_fit_lt(fit life_fit, other life_fit) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_lt'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_fit_lt(life_fit, life_fit) IS
    'Internal: the < operator.';

CREATE FUNCTION life_fit_le(fit life_fit, other life_fit) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_le'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_fit_le(life_fit, life_fit) IS
    'Internal: the <= operator.';

CREATE FUNCTION life_fit_ge(fit life_fit, other life_fit) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_ge'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_fit_ge(life_fit, life_fit) IS
    'Internal: the >= operator.';

CREATE FUNCTION life_fit_gt(fit life_fit, other life_fit) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_gt'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_fit_gt(life_fit, life_fit) IS
    'Internal: the > operator.';

CREATE FUNCTION life_fit_cmp(fit life_fit, other life_fit) RETURNS integer
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_cmp'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_fit_cmp(life_fit, life_fit) IS
    'Internal: orders column by column.';

CREATE OPERATOR < (
    LEFTARG = life_fit, RIGHTARG = life_fit, FUNCTION = life_fit_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);

COMMENT ON OPERATOR < (life_fit, life_fit) IS 'Compares column by column.';

CREATE OPERATOR <= (
    LEFTARG = life_fit, RIGHTARG = life_fit, FUNCTION = life_fit_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);

COMMENT ON OPERATOR <= (life_fit, life_fit) IS 'Compares column by column.';

CREATE OPERATOR >= (
    LEFTARG = life_fit, RIGHTARG = life_fit, FUNCTION = life_fit_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);

COMMENT ON OPERATOR >= (life_fit, life_fit) IS 'Compares column by column.';

CREATE OPERATOR > (
    LEFTARG = life_fit, RIGHTARG = life_fit, FUNCTION = life_fit_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);

COMMENT ON OPERATOR > (life_fit, life_fit) IS 'Compares column by column.';

CREATE OPERATOR CLASS life_fit_ops DEFAULT FOR TYPE life_fit USING btree AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 life_fit_cmp(life_fit, life_fit);

CREATE FUNCTION life_fit_hash(fit life_fit) RETURNS integer
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_hash'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_fit_hash(life_fit) IS
    'Internal: the hash for joins and grouping.';

CREATE FUNCTION life_fit_hash_extended(fit life_fit, seed bigint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_hash_extended'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

COMMENT ON FUNCTION life_fit_hash_extended(life_fit, bigint) IS
    'Internal: the hash for partitions.';

CREATE OPERATOR CLASS life_fit_ops DEFAULT FOR TYPE life_fit USING hash AS
    OPERATOR 1 =, FUNCTION 1 life_fit_hash(life_fit), FUNCTION 2 life_fit_hash_extended(life_fit, bigint);

UPDATE pg_catalog.pg_operator SET oprcanhash = true, oprcanmerge = true
    WHERE oid = '=(life_fit, life_fit)'::pg_catalog.regoperator::pg_catalog.oid;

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

COMMENT ON FUNCTION fit_life(life_sample, text, text, float8, text, float8) IS
    'Fits a weibull, exponential, lognormal, gompertz, weibull3, limited_weibull, weibull_mixture or competing_weibull model by maximum likelihood (mle), with fisher or likelihood bounds, or by rank regression (rry, rrx). With fixed_shape and no failures it gives a one-sided scale_lower.';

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

CREATE TYPE turnbull_result AS (lower_age float8, upper_age float8, probability float8, reliability float8);

COMMENT ON TYPE turnbull_result IS
    'One step of a Turnbull curve: the share of units that fail after lower_age and by upper_age, or at that age if the two are equal, and the share left at upper_age.';

CREATE FUNCTION turnbull(sample life_sample, from_age float8 DEFAULT NULL) RETURNS SETOF turnbull_result
    AS 'MODULE_PATHNAME', 'reliamaint_turnbull'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5000 ROWS 100;

COMMENT ON FUNCTION turnbull(life_sample, float8) IS
    'The most likely reliability curve of any sample, inspections and late entry included, with no family assumed. With from_age, it is the curve of units that outlive that age.';

CREATE TYPE goodness_of_fit_result AS (
    statistic float8, p_value float8, verdict text, reason text, degrees int, fitted_parameters int,
    from_age float8, to_age float8, observed_failures float8, expected_failures float8
);

COMMENT ON TYPE goodness_of_fit_result IS
    'A test of a model against a sample, and the ages where the two differ most. The verdict is consistent, slight_misfit, misfit or too_little_data.';

CREATE FUNCTION goodness_of_fit(
    sample life_sample, model life_model, confidence float8 DEFAULT 0.95
) RETURNS goodness_of_fit_result
    AS 'MODULE_PATHNAME', 'reliamaint_goodness_of_fit'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10000;

COMMENT ON FUNCTION goodness_of_fit(life_sample, life_model, float8) IS
    'Tests whether a model agrees with a sample of any kind. It notices which parameters were fitted to that sample, and allows for them.';

CREATE FUNCTION probability_plot(
    sample life_sample, family text DEFAULT 'weibull', confidence float8 DEFAULT 0.95, bounds text DEFAULT 'fisher',
    title text DEFAULT NULL, age_label text DEFAULT NULL, other_model life_model DEFAULT NULL
) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_probability_plot'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50000;

COMMENT ON FUNCTION probability_plot(life_sample, text, float8, text, text, text, life_model) IS
    'An SVG picture of a sample on the family''s probability paper, with the maximum-likelihood fit and its bounds, and another model to compare if one is given.';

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

CREATE TYPE regression_terms_result AS (
    term text, level text, coefficient float8, standard_error float8, life_ratio float8, hazard_ratio float8,
    lower_bound float8, upper_bound float8, p_value float8, reference_level text,
    life_ratio_lower float8, life_ratio_upper float8, hazard_ratio_lower float8, hazard_ratio_upper float8
);

COMMENT ON TYPE regression_terms_result IS
    'The effect of one unit of a number, or of a level against its reference. lower_bound and upper_bound belong to the coefficient, which is on the logarithm of life.';

CREATE FUNCTION regression_terms(fit life_regression_result, confidence float8 DEFAULT 0.95) RETURNS SETOF regression_terms_result
    AS 'MODULE_PATHNAME', 'reliamaint_regression_terms'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100 ROWS 10;

COMMENT ON FUNCTION regression_terms(life_regression_result, float8) IS
    'A regression''s terms, each with its effect on life and on the hazard, two-sided bounds and a p-value. There are no rows unless the status is ok.';

CREATE FUNCTION regression_model(fit life_regression_result, factors jsonb) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_regression_model_jsonb'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;

COMMENT ON FUNCTION regression_model(life_regression_result, jsonb) IS
    'The life model of a unit with those factors, given as a JSON object.';

CREATE FUNCTION regression_model(fit life_regression_result, factors float8[]) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_regression_model_array'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;

COMMENT ON FUNCTION regression_model(life_regression_result, float8[]) IS
    'The life model of a unit with those factors, given as an array.';

CREATE FUNCTION regression_model(fit life_regression_result, factors text) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_regression_model_text'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;

COMMENT ON FUNCTION regression_model(life_regression_result, text) IS
    'The life model of a unit with those factors, given as the text of a JSON object or of an array.';

CREATE FUNCTION regression_quantile_bounds(
    fit life_regression_result, factors jsonb, probability float8, confidence float8 DEFAULT 0.95
) RETURNS bounds_result
    AS 'MODULE_PATHNAME', 'reliamaint_regression_quantile_bounds_jsonb'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;

COMMENT ON FUNCTION regression_quantile_bounds(life_regression_result, jsonb, float8, float8) IS
    'The age by which that share of such units has failed, with two-sided bounds; the factors are given as a JSON object.';

CREATE FUNCTION regression_quantile_bounds(
    fit life_regression_result, factors float8[], probability float8, confidence float8 DEFAULT 0.95
) RETURNS bounds_result
    AS 'MODULE_PATHNAME', 'reliamaint_regression_quantile_bounds_array'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;

COMMENT ON FUNCTION regression_quantile_bounds(life_regression_result, float8[], float8, float8) IS
    'The age by which that share of such units has failed, with two-sided bounds; the factors are given as an array.';

CREATE FUNCTION regression_quantile_bounds(
    fit life_regression_result, factors text, probability float8, confidence float8 DEFAULT 0.95
) RETURNS bounds_result
    AS 'MODULE_PATHNAME', 'reliamaint_regression_quantile_bounds_text'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;

COMMENT ON FUNCTION regression_quantile_bounds(life_regression_result, text, float8, float8) IS
    'The age by which that share of such units has failed, with two-sided bounds; the factors are given as the text of a JSON object or of an array.';

CREATE TYPE log_rank_test_result AS (
    groups integer, statistic float8, degrees integer, p_value float8,
    status text, group_names text[], observed float8[], expected float8[]
);

COMMENT ON TYPE log_rank_test_result IS
    'A chi-squared test of whether groups fail alike, with each group''s failures and those that it would expect if they did.';

CREATE FUNCTION log_rank_add(
    state internal, age float8, failed boolean, entry_age float8, weight float8, "group" text
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_log_rank_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2;

COMMENT ON FUNCTION log_rank_add(internal, float8, boolean, float8, float8, text) IS
    'Internal: keeps one row.';

CREATE FUNCTION log_rank_final(state internal) RETURNS log_rank_test_result
    AS 'MODULE_PATHNAME', 'reliamaint_log_rank_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION log_rank_final(internal) IS
    'Internal: the last step of log_rank_test.';

CREATE AGGREGATE log_rank_test(age float8, failed boolean, entry_age float8, weight float8, "group" text) (
    SFUNC = log_rank_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = log_rank_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);

COMMENT ON AGGREGATE log_rank_test(float8, boolean, float8, float8, text) IS
    'Tests whether the groups have the same life distribution, with no family assumed.';

CREATE AGGREGATE log_rank_test(age float8, failed failed_flag, entry_age float8, weight float8, "group" text) (
    SFUNC = log_rank_add, STYPE = internal, SSPACE = 8192,
    FINALFUNC = log_rank_final, COMBINEFUNC = factor_log_combine, PARALLEL = SAFE,
    SERIALFUNC = factor_log_serialize, DESERIALFUNC = factor_log_deserialize
);

COMMENT ON AGGREGATE log_rank_test(float8, failed_flag, float8, float8, text) IS
    'The same, where failed is an integer: 1 for a failure, 0 for a survivor.';

CREATE FUNCTION mtbf_bounds(
    total_time float8, failures float8, confidence float8 DEFAULT 0.9, ended_at_failure boolean DEFAULT false
) RETURNS bounds_result
    AS 'MODULE_PATHNAME', 'reliamaint_mtbf_bounds'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION mtbf_bounds(float8, float8, float8, boolean) IS
    'The mean time between failures that come at a steady rate, with two-sided chi-squared bounds. With no failures there is only a lower bound.';

CREATE TYPE mean_cumulative_function_result AS (
    age float8, at_risk float8, failures float8,
    mcf float8, standard_error float8, lower_bound float8, upper_bound float8
);

COMMENT ON TYPE mean_cumulative_function_result IS
    'One step of a mean cumulative function: mcf is the mean number of failures of one asset up to that age.';

CREATE TYPE trend_test_result AS (
    laplace float8, laplace_p float8, mil_hdbk float8, mil_hdbk_p float8, shape float8, scale float8, verdict text,
    tested_failures float8, between_assets_p float8, shape_lower float8, shape_upper float8, model life_model
);

COMMENT ON TYPE trend_test_result IS
    'Tests for a trend with two-sided p-values, and the fitted power law. The verdict is worsening, improving, mixed, older_fail_more, younger_fail_more, no_trend or too_little_data.';

CREATE FUNCTION mean_cumulative_function_final(state internal) RETURNS mean_cumulative_function_result[]
    AS 'MODULE_PATHNAME', 'reliamaint_mean_cumulative_function_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;

COMMENT ON FUNCTION mean_cumulative_function_final(internal) IS
    'Internal: the last step of mean_cumulative_function.';

CREATE FUNCTION trend_test_final(state internal) RETURNS trend_test_result
    AS 'MODULE_PATHNAME', 'reliamaint_trend_test_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10000;

COMMENT ON FUNCTION trend_test_final(internal) IS
    'Internal: the last step of trend_test.';

CREATE FUNCTION failure_log_add(state internal, asset anyelement, age float8, kind text)
    RETURNS internal AS 'MODULE_PATHNAME', 'reliamaint_failure_log_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;

COMMENT ON FUNCTION failure_log_add(internal, anyelement, float8, text) IS
    'Internal: keeps one row of a history.';

CREATE AGGREGATE mean_cumulative_function(asset anyelement, age float8, kind text) (
    SFUNC = failure_log_add, STYPE = internal, SSPACE = 4096,
    FINALFUNC = mean_cumulative_function_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);

COMMENT ON AGGREGATE mean_cumulative_function(anyelement, float8, text) IS
    'The mean number of failures of one asset by each age with a failure, with 95% bounds, from histories of failure, start and end rows. Unnest the array for one row a step.';

CREATE AGGREGATE trend_test(asset anyelement, age float8, kind text) (
    SFUNC = failure_log_add, STYPE = internal, SSPACE = 4096,
    FINALFUNC = trend_test_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);

COMMENT ON AGGREGATE trend_test(anyelement, float8, text) IS
    'Tests at 95% confidence whether repaired assets fail more or less often as they age, from histories of failure, start and end rows.';

CREATE FUNCTION failure_log_add(state internal, asset anyelement, age float8, kind text, confidence float8)
    RETURNS internal AS 'MODULE_PATHNAME', 'reliamaint_failure_log_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;

COMMENT ON FUNCTION failure_log_add(internal, anyelement, float8, text, float8) IS
    'Internal: keeps one row of a history.';

CREATE AGGREGATE mean_cumulative_function(asset anyelement, age float8, kind text, confidence float8) (
    SFUNC = failure_log_add, STYPE = internal, SSPACE = 4096,
    FINALFUNC = mean_cumulative_function_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);

COMMENT ON AGGREGATE mean_cumulative_function(anyelement, float8, text, float8) IS
    'The mean number of failures of one asset by each age with a failure, with bounds at that confidence.';

CREATE AGGREGATE trend_test(asset anyelement, age float8, kind text, confidence float8) (
    SFUNC = failure_log_add, STYPE = internal, SSPACE = 4096,
    FINALFUNC = trend_test_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);

COMMENT ON AGGREGATE trend_test(anyelement, float8, text, float8) IS
    'Tests at that confidence whether repaired assets fail more or less often as they age.';

COMMENT ON FUNCTION lcc_annual_cost(
    life_model, float8, float8, float8, float8, float8, float8, float8, float8[], float8[], float8, text, float8
) IS
    'The life-cycle cost of keeping a repairable asset for that service life, spread evenly over it.';

COMMENT ON FUNCTION lcc_breakdown(
    life_model, float8, float8, float8, float8, float8, float8, float8, float8[], float8[], float8, text, float8
) IS
    'The life-cycle cost split into investment, operation, maintenance, failure and disposal.';

COMMENT ON FUNCTION optimal_service_life(
    life_model, float8, float8, float8, float8, float8, float8, float8[], float8[], float8, text, float8, float8, float8
) IS
    'The service life of a repairable asset with the lowest annual cost, within any limits on its hazard and its life.';

COMMENT ON FUNCTION capital_recovery_factor(float8, float8) IS
    'The payment at the end of each year that repays an investment of 1 over that many years.';

COMMENT ON FUNCTION optimal_replacement_age(life_model, float8, float8, float8) IS
    'The cheapest age at which to replace a unit that is otherwise replaced when it fails.';

COMMENT ON FUNCTION replacement_cost_rate(life_model, float8, float8, float8, float8) IS
    'The long-run cost per unit of time of replacing a unit at that age, or at failure if that comes first.';

COMMENT ON FUNCTION optimal_pm_plan(life_model, float8, float8, float8, float8, float8, float8, int) IS
    'The maintenance interval and number of cycles with the lowest cost rate, such that every cycle meets min_reliability.';

COMMENT ON FUNCTION pm_cost_rate(life_model, int, float8, float8, float8, float8, float8, float8) IS
    'The long-run cost per unit of time of maintaining at that interval and replacing after that many cycles.';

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

COMMENT ON FUNCTION relay_unavailability(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, text
) IS
    'The long-run share of time for which a relay cannot protect, at a test interval. Times are in hours, and rates per hour.';

COMMENT ON FUNCTION relay_states(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, text
) IS
    'The long-run probability of each of a relay''s nine states, at a test interval. Times are in hours, and rates per hour.';

COMMENT ON FUNCTION optimal_test_interval(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, text, float8
) IS
    'The test interval with the least unavailability, and the longest one that meets max_unavailability. Times are in hours, and rates per hour.';

CREATE FUNCTION redundant_unavailability(
    test_interval float8, failure_rate float8, repair_time float8, channels int DEFAULT 2,
    needed int DEFAULT 1, self_test float8 DEFAULT 0.9, common_cause_share float8 DEFAULT 0
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_redundant_unavailability'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION redundant_unavailability(float8, float8, float8, int, int, float8, float8) IS
    'The long-run share of time for which fewer than the needed channels of a scheme work, when all are tested together on a calendar. Times are in hours, and rates per hour.';

COMMENT ON FUNCTION adc_task_effectiveness(float8[], float8[], float8[]) IS
    'The effectiveness at each of several tasks, where capability has a row for each state and a column for each task.';

COMMENT ON FUNCTION adc_matrices(float8, float8, float8) IS
    'The long-run availability of a device that is either up or down, and its transition matrix over a mission.';

COMMENT ON FUNCTION adc_sensitivity(float8, float8, float8, float8, float8) IS
    'The exact derivative and elasticity of adc_effectiveness by each argument.';

COMMENT ON FUNCTION work_capability_add(float8[], float8, float8) IS
    'Internal: adds a row to work_capability.';

COMMENT ON FUNCTION work_capability_combine(float8[], float8[]) IS
    'Internal: merges two partial states of work_capability.';

COMMENT ON FUNCTION work_capability_final(float8[]) IS
    'Internal: the result of work_capability.';

COMMENT ON FUNCTION benefit_index(float8[]) IS
    'A substation''s benefit index out of 100, from its indicators'' scores out of 10.';

COMMENT ON FUNCTION benefit_capability(float8, float8, float8) IS
    'The capability that a substation''s benefit lends its secondary devices: exp((benefit_index * secondary_share - offset_index) / 20).';

COMMENT ON FUNCTION overall_capability(float8, float8, float8) IS
    'The work and benefit capabilities, mixed with work_weight on the first.';

COMMENT ON FUNCTION ahp_weights(float8[]) IS
    'Weights by the analytic hierarchy process, where comparisons[i][j] says how many times more criterion i matters than criterion j.';

COMMENT ON FUNCTION om_annual_cost(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
    'A secondary device''s mean yearly cost of routine work, repairs, outages and energy. repair_rate is per hour.';

COMMENT ON FUNCTION om_life_cost(
    float8[], float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
    'A secondary device''s operating cost over its life, which has one year for each element of routine_costs. repair_rate is per hour.';

COMMENT ON FUNCTION om_cost_sensitivity(
    float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
    'The exact derivative and elasticity of om_annual_cost by each argument.';

COMMENT ON FUNCTION om_policy(float8, float8, float8, float8, float8, float8, float8) IS
    'How closely to watch a device and whether to maintain or replace it, from its effectiveness and costs.';

COMMENT ON FUNCTION defect_index(text, float8, float8) IS
    'A condition assessment as a number from 0 to 4. The grade is normal, attention, abnormal or serious, in English or Chinese.';

COMMENT ON FUNCTION condition_failure_rate(float8, float8, float8) IS
    'The failure rate that a defect index implies: base_rate * exp(growth * defect_index).';

COMMENT ON FUNCTION forced_unavailability(float8, float8) IS
    'The share of a year of 8760 hours spent under repair. failure_rate is per year.';

COMMENT ON FUNCTION outage_level(float8) IS
    'The level of an outage of this length, and the class of maintenance that it suggests.';

COMMENT ON FUNCTION state_probability(float8, float8[]) IS
    'The probability that one unit is down while all the others are up. The array includes the unit itself.';

COMMENT ON FUNCTION eens(float8, float8, float8) IS
    'The expected energy not supplied, in MWh: load_mw * probability * outage_hours.';

CREATE PROCEDURE import_csv(table_name text, content bytea, encoding text DEFAULT NULL, delimiter text DEFAULT NULL,
                            rename jsonb DEFAULT NULL, constants jsonb DEFAULT NULL)
    AS 'MODULE_PATHNAME', 'reliamaint_import_csv' LANGUAGE c;

COMMENT ON PROCEDURE import_csv(text, bytea, text, text, jsonb, jsonb) IS
    'Makes a table of text columns from a CSV file''s bytes, or refills it in place. Works out the encoding, the separator and the header row.';

CREATE FUNCTION read_date(cell text, day_first boolean DEFAULT NULL, latest_year int DEFAULT 2029)
    RETURNS date AS 'MODULE_PATHNAME', 'reliamaint_read_date'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;

COMMENT ON FUNCTION read_date(text, boolean, int) IS
    'A date as an export spells it, or NULL if it is none. One that can be read two ways needs day_first.';

CREATE FUNCTION read_number(cell text, decimal_mark text DEFAULT NULL)
    RETURNS float8 AS 'MODULE_PATHNAME', 'reliamaint_read_number'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;

COMMENT ON FUNCTION read_number(text, text) IS
    'A number as an export spells it, or NULL if it is none. One that can be read two ways needs decimal_mark.';

COMMENT ON FUNCTION fleet_ranking(regclass, regclass, regclass, regclass, date, float8, text, float8) IS
    'Ranks the assets in service by risk, or by their best action under the strategy whole_life, reliability, economy or cost_effectiveness.';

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

CREATE TYPE fleet_issue_summary_result AS (
    severity text, relation text, problem text, count bigint, example text, treatment text, remedy text
);

COMMENT ON TYPE fleet_issue_summary_result IS
    'A kind of problem in the data. The severity is serious, warning or note; the count is of the rows concerned.';

CREATE FUNCTION fleet_issue_summary(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date
) RETURNS SETOF fleet_issue_summary_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_issue_summary'
    LANGUAGE c STABLE COST 1000000 ROWS 10;

COMMENT ON FUNCTION fleet_issue_summary(regclass, regclass, regclass, regclass, date) IS
    'One row for each kind of problem in the data, the worst first, with an example and the remedy.';

CREATE TYPE fleet_whole_life_result AS (
    asset_id text, asset_class text, action text, best_year integer, planned_on date,
    action_cost float8, cost_of_delay float8, whole_life_cost float8, reason text
);

COMMENT ON TYPE fleet_whole_life_result IS
    'An asset''s best next action, its year, and the present cost of the asset''s whole future.';

CREATE FUNCTION fleet_whole_life(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    discount_rate float8 DEFAULT 0.05
) RETURNS SETOF fleet_whole_life_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_whole_life'
    LANGUAGE c STABLE COST 1000000 ROWS 10000;

COMMENT ON FUNCTION fleet_whole_life(regclass, regclass, regclass, regclass, date, float8) IS
    'For each asset in service, the best next action and its year when money is no limit, and what a year''s delay costs if it is due now.';

CREATE TYPE fleet_schedule_result AS (
    year integer, planned_on date, asset_id text, asset_class text, action text, action_cost float8,
    crew_days float8, best_year integer, cost_of_delay float8, reason text, whole_life_cost float8,
    lower_bound float8, optimal boolean, committed boolean
);

COMMENT ON TYPE fleet_schedule_result IS
    'One piece of work, with the whole-life cost of its schedule and a bound on the least possible.';

CREATE FUNCTION fleet_schedule(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    budgets float8[] DEFAULT NULL, years integer DEFAULT 5, discount_rate float8 DEFAULT 0.05,
    crew_days float8[] DEFAULT NULL
) RETURNS SETOF fleet_schedule_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_schedule'
    LANGUAGE c STABLE COST 1000000 ROWS 1000;

COMMENT ON FUNCTION fleet_schedule(regclass, regclass, regclass, regclass, date, float8[], integer, float8, float8[]) IS
    'Which asset gets which action in which year, for the least whole-life cost within each year''s money and crew days. The last entry of a limit repeats.';

CREATE TYPE fleet_outlook_result AS (
    year integer, asset_class text, actions bigint, spend float8, backlog float8,
    expected_failures float8, lower_bound float8, upper_bound float8, failure_cost float8,
    eens_mwh float8, mean_age float8, crew_days float8
);

COMMENT ON TYPE fleet_outlook_result IS
    'One year of a class under a schedule. A NULL class is the whole fleet.';

CREATE FUNCTION fleet_outlook(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    budgets float8[] DEFAULT NULL, years integer DEFAULT 10, discount_rate float8 DEFAULT 0.05,
    crew_days float8[] DEFAULT NULL, confidence float8 DEFAULT 0.9
) RETURNS SETOF fleet_outlook_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_outlook'
    LANGUAGE c STABLE COST 1000000 ROWS 60;

COMMENT ON FUNCTION fleet_outlook(regclass, regclass, regclass, regclass, date, float8[], integer, float8, float8[], float8) IS
    'Spend, backlog, failures with bounds, their cost and energy, and mean age in each year under the best schedule for those limits, successors included.';

CREATE TYPE fleet_spares_result AS (
    asset_class text, lead_time_days float8, expected_demand float8, spares integer, service_level float8
);

COMMENT ON TYPE fleet_spares_result IS
    'A class''s failures within its lead time, the spares to hold, and the chance that a failure then finds one.';

CREATE FUNCTION fleet_spares(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    service_level float8 DEFAULT 0.95, lead_time_days float8 DEFAULT NULL
) RETURNS SETOF fleet_spares_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_spares'
    LANGUAGE c STABLE COST 1000000 ROWS 10;

COMMENT ON FUNCTION fleet_spares(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'The spares that each class needs, so that a failure finds one in stock with that probability.';

CREATE TYPE fleet_test_rates_result AS (
    asset_class text, tests bigint, found_failed bigint, hidden_failure_rate float8,
    lower_bound float8, upper_bound float8, self_test float8, found_share float8, rate_source text,
    tested_years float8, revealed_failure_rate float8, fault_factor float8, model life_model
);

COMMENT ON TYPE fleet_test_rates_result IS
    'What a class''s routine tests found, and the rate of hidden failures that follows.';

CREATE FUNCTION fleet_test_rates(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    confidence float8 DEFAULT 0.9
) RETURNS SETOF fleet_test_rates_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_test_rates'
    LANGUAGE c STABLE COST 1000000 ROWS 10;

COMMENT ON FUNCTION fleet_test_rates(regclass, regclass, regclass, regclass, date, float8) IS
    'Each tested class''s hidden failures a year, with bounds, from its events of kind test and test_failed.';

CREATE TYPE fleet_tests_result AS (
    asset_id text, asset_class text, last_tested_on date, interval_days int, due_on date,
    days_overdue int, limited_by text, unavailability float8, failed_now_probability float8,
    reason text, meets_target boolean, hidden_failure_rate float8, rate_source text
);

COMMENT ON TYPE fleet_tests_result IS
    'A device in service, with the date of its next routine test and what set that date.';

CREATE FUNCTION fleet_tests(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    max_unavailability float8 DEFAULT NULL
) RETURNS SETOF fleet_tests_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_tests'
    LANGUAGE c STABLE COST 1000000 ROWS 10000;

COMMENT ON FUNCTION fleet_tests(regclass, regclass, regclass, regclass, date, float8) IS
    'When each device of a tested class is next due for a test, within its rule and max_unavailability. The earliest comes first.';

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

CREATE FUNCTION fleet_report(schema_name text) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_report_of_views'
    LANGUAGE c STABLE STRICT COST 100000 SET search_path = pg_catalog, pg_temp SET jit = off;

COMMENT ON FUNCTION fleet_report(text) IS
    'One self-contained HTML page from the stored results of the generated views, with no new fit. It leads with the schedule.';

CREATE OR REPLACE PROCEDURE create_fleet_views(
    schema_name text, assets regclass, events regclass, classes regclass DEFAULT NULL,
    actions regclass DEFAULT NULL, horizon float8 DEFAULT 1, budget float8 DEFAULT NULL,
    strategy text DEFAULT 'risk', objective text DEFAULT 'net_benefit',
    discount_rate float8 DEFAULT 0, years integer DEFAULT 10, as_of date DEFAULT current_date
) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
BEGIN
    IF schema_name IS NULL OR assets IS NULL OR events IS NULL THEN
        RETURN;
    END IF;
    IF schema_name = '' OR schema_name::name::text <> schema_name OR starts_with(schema_name, 'pg_') THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'schema_name must have 1 to 63 bytes and not start with pg_, but is %L', left(schema_name, 100));
    END IF;
    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        -- A new schema takes the same road as one that 0.1.0 made, so the two cannot differ.
        EXECUTE format('CALL %s.fleet_views_build($1)', home) USING schema_name;
    END IF;
    EXECUTE format($$CALL %s.configure_fleet_views(
                         $1, assets => $2, events => $3, classes => $4, actions => $5, horizon => $6, budget => $7,
                         strategy => $8, objective => $9, discount_rate => $10, years => $11,
                         reset => '{classes, actions, horizon, budget, strategy, objective, discount_rate, years}')$$, home)
        USING schema_name, assets, events, classes, actions, horizon, budget, strategy, objective, discount_rate, years;
    EXECUTE format('CALL %s.refresh_fleet_views($1, $2)', home) USING schema_name, as_of;
END
$body$;

COMMENT ON PROCEDURE create_fleet_views(
    text, regclass, regclass, regclass, regclass, float8, float8, text, text, float8, integer, date
) IS 'Creates a schema of plain-typed views of the fleet''s results, and fills it. Calling it again replaces the settings that it has arguments for, and keeps the history.';

CREATE OR REPLACE PROCEDURE refresh_fleet_views(schema_name text, as_of date DEFAULT current_date)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    issue_count bigint;
    serious text;
BEGIN
    IF schema_name IS NULL THEN
        RETURN;
    END IF;
    as_of := coalesce(as_of, current_date);
    EXECUTE format('CALL %s.fleet_views_open($1)', home) USING schema_name;
    EXECUTE format('CALL %s.fleet_views_store($1, $2, false)', home) USING schema_name, as_of;
    EXECUTE format('UPDATE %I.fleet_settings SET as_of = $1, refreshed_at = now()', schema_name) USING as_of;

    EXECUTE format($$SELECT (SELECT count(*) FROM %1$I.stored_issues), string_agg(problem, ', ' ORDER BY problem)
                     FROM %1$I.stored_issue_summary WHERE severity = 'serious'$$, schema_name)
        INTO issue_count, serious;
    IF issue_count > 0 THEN
        RAISE NOTICE 'issues in the fleet''s data: %; %.issues lists them', issue_count || coalesce(' (serious: ' || serious || ')', ''),
            quote_ident(schema_name);
    END IF;
END
$body$;

COMMENT ON PROCEDURE refresh_fleet_views(text, date) IS
    'Recomputes the views as of a date, and adds that ranking to their history. It is atomic, does not block readers, and refuses input that has shrunk by more than max_shrink.';

CREATE PROCEDURE backfill_fleet_history(schema_name text, dates date[], overwrite boolean DEFAULT false)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    max_dates CONSTANT integer := 1000;
    day date;
    is_live boolean;
    is_there boolean;
    kept date[];
BEGIN
    IF schema_name IS NULL OR dates IS NULL THEN
        RETURN;
    END IF;
    IF cardinality(dates) > max_dates THEN
        RAISE program_limit_exceeded USING
            MESSAGE = format('dates must have at most %s entries, but has %s', max_dates, cardinality(dates));
    END IF;
    FOR day IN SELECT given FROM unnest(dates) AS given WHERE isfinite(given) IS NOT TRUE LOOP
        RAISE invalid_parameter_value USING
            MESSAGE = format('dates must be finite, but one is %s', coalesce(day::text, 'NULL'));
    END LOOP;
    EXECUTE format('CALL %s.fleet_views_open($1)', home) USING schema_name;

    FOR day IN SELECT DISTINCT unnest(dates) ORDER BY 1 LOOP
        EXECUTE format('SELECT as_of = $1, EXISTS (SELECT FROM %1$I.stored_ranking WHERE as_of = $1)
                        FROM %1$I.fleet_settings', schema_name) INTO is_live, is_there USING day;
        IF is_live THEN
            RAISE NOTICE '% is the date of the live views, which only refresh_fleet_views changes', day;
        ELSIF is_there AND overwrite IS NOT TRUE THEN
            kept := kept || day;
        ELSE
            EXECUTE format('CALL %s.fleet_views_store($1, $2, true)', home) USING schema_name, day;
        END IF;
    END LOOP;
    IF kept IS NOT NULL THEN
        RAISE NOTICE 'kept what the history has for %', array_to_string(kept, ', ')
            USING HINT = 'Pass overwrite => true to rank again with today''s data and settings.';
    END IF;
END
$body$;

COMMENT ON PROCEDURE backfill_fleet_history(text, date[], boolean) IS
    'Adds the rankings of other dates to the history, and leaves the live views alone. A date that is there already is kept, unless overwrite is true.';

CREATE PROCEDURE configure_fleet_views(
    schema_name text, carry text[] DEFAULT NULL, budgets float8[] DEFAULT NULL, crew_days float8[] DEFAULT NULL,
    indicators regclass DEFAULT NULL, max_unavailability float8 DEFAULT NULL, title text DEFAULT NULL,
    currency text DEFAULT NULL, max_shrink float8 DEFAULT NULL, budget_multiples float8[] DEFAULT NULL,
    service_level float8 DEFAULT NULL, upper_threshold float8 DEFAULT NULL, lower_threshold float8 DEFAULT NULL,
    mission_days float8 DEFAULT NULL, stale_days float8 DEFAULT NULL, validate_up_to integer DEFAULT NULL,
    assets regclass DEFAULT NULL, events regclass DEFAULT NULL, classes regclass DEFAULT NULL,
    actions regclass DEFAULT NULL, horizon float8 DEFAULT NULL, budget float8 DEFAULT NULL,
    strategy text DEFAULT NULL, objective text DEFAULT NULL, discount_rate float8 DEFAULT NULL,
    years integer DEFAULT NULL, reset text[] DEFAULT NULL
) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET extra_float_digits = 1 AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    -- Relations go by name, so that they can be dropped and loaded again between refreshes.
    given CONSTANT jsonb := jsonb_strip_nulls(jsonb_build_object(
        'carry', carry, 'budgets', budgets, 'crew_days', crew_days, 'indicators', indicators::text,
        'max_unavailability', max_unavailability, 'title', title, 'currency', currency, 'max_shrink', max_shrink,
        'budget_multiples', budget_multiples, 'service_level', service_level, 'upper_threshold', upper_threshold,
        'lower_threshold', lower_threshold, 'mission_days', mission_days, 'stale_days', stale_days,
        'validate_up_to', validate_up_to, 'assets', assets::text, 'events', events::text, 'classes', classes::text,
        'actions', actions::text, 'horizon', horizon, 'budget', budget, 'strategy', strategy, 'objective', objective,
        'discount_rate', discount_rate, 'years', years));
    defaults jsonb;
    changes jsonb := '{}';
    setting text;
    relation regclass;
    target text;
    column_list text;
BEGIN
    IF schema_name IS NULL THEN
        RETURN;
    END IF;
    FOR setting, relation IN
        SELECT * FROM unnest('{assets, events, classes, actions, indicators}'::text[],
                             ARRAY[assets, events, classes, actions, indicators]) AS sources (name, source)
        WHERE source IS NOT NULL
          AND NOT EXISTS (SELECT FROM pg_class WHERE oid = source AND relkind IN ('r', 'p', 'v', 'm', 'f'))
    LOOP
        RAISE invalid_parameter_value USING MESSAGE = format('%s must be a table or a view, but is %s', setting, relation);
    END LOOP;
    EXECUTE format('SELECT %s.fleet_views_defaults()', home) INTO defaults;
    FOR setting IN SELECT lower(btrim(unnest(reset))) LOOP
        IF (defaults ? setting) IS NOT TRUE THEN
            RAISE invalid_parameter_value USING
                MESSAGE = format('reset must name settings that have a default, but has %L', left(setting, 100)),
                HINT = format('They are %s.', (SELECT string_agg(name, ', ' ORDER BY name) FROM jsonb_object_keys(defaults) AS name));
        END IF;
        changes := changes || jsonb_build_object(setting, defaults -> setting);
    END LOOP;
    changes := changes || given || CASE WHEN budget = 'Infinity' THEN '{"budget": null}' ELSE '{}' END::jsonb;

    EXECUTE format('CALL %s.fleet_views_open($1)', home) USING schema_name;
    FOR target, column_list IN
        SELECT attrelid::regclass::text, string_agg(quote_ident(attname), ', ') FROM pg_attribute
        WHERE attrelid IN (format('%I.fleet_settings', schema_name)::regclass,
                           format('%I.fleet_configuration', schema_name)::regclass) AND changes ? attname
        GROUP BY attrelid
    LOOP
        EXECUTE format('UPDATE %1$s SET (%2$s) = (SELECT %2$s FROM jsonb_populate_record(NULL::%1$s, $1))', target, column_list)
            USING changes;
    END LOOP;
    EXECUTE format('CALL %s.fleet_views_check_settings($1)', home) USING schema_name;
    IF changes ? 'carry' THEN
        EXECUTE format('CALL %s.fleet_views_add_carried($1)', home) USING schema_name;
        EXECUTE format('CALL %s.fleet_views_reshape($1)', home) USING schema_name;
    END IF;
    EXECUTE format('CALL %s.fleet_views_complete($1)', home) USING schema_name;
END
$body$;

COMMENT ON PROCEDURE configure_fleet_views(
    text, text[], float8[], float8[], regclass, float8, text, text, float8, float8[], float8, float8, float8, float8,
    float8, integer, regclass, regclass, regclass, regclass, float8, float8, text, text, float8, integer, text[]
) IS 'Changes the settings of a schema of views, for its next refresh. NULL leaves a setting as it is, and those that reset names return to their defaults.';

CREATE FUNCTION fleet_views_defaults() RETURNS jsonb LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
    "classes": null, "actions": null, "horizon": 1, "budget": null, "strategy": "risk", "objective": "net_benefit",
    "discount_rate": 0, "years": 10, "carry": [], "budgets": null, "crew_days": null, "budget_multiples": [0.5, 1.5, 2],
    "indicators": null, "max_unavailability": null, "title": null, "currency": null, "max_shrink": 0.5,
    "service_level": 0.95, "upper_threshold": 0.9, "lower_threshold": 0.75, "mission_days": 30, "stale_days": 365,
    "validate_up_to": 50000
}'::pg_catalog.jsonb;

COMMENT ON FUNCTION fleet_views_defaults() IS 'Internal: the default of each setting of the views.';

CREATE PROCEDURE fleet_views_check_settings(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    s record;
    complaint text;
BEGIN
    EXECUTE format('SELECT * FROM %1$I.fleet_settings, %1$I.fleet_configuration', schema_name) INTO STRICT s;
    complaint := CASE
        WHEN s.max_shrink NOT BETWEEN 0 AND 1 THEN format('max_shrink must be from 0 to 1, but is %s', s.max_shrink)
        WHEN s.validate_up_to < 0 THEN format('validate_up_to must be at least 0, but is %s', s.validate_up_to)
        WHEN length(s.title) > 200 THEN format('title must have at most 200 characters, but has %s', length(s.title))
        WHEN length(s.currency) > 40 THEN format('currency must have at most 40 characters, but has %s', length(s.currency))
        WHEN cardinality(s.budget_multiples) > 10 OR array_ndims(s.budget_multiples) > 1
             OR (0.001 <= ALL (s.budget_multiples) AND 1000 >= ALL (s.budget_multiples)) IS NOT TRUE
            THEN format('budget_multiples must be a list of at most 10 numbers from 0.001 to 1000, but is %s',
                        left(s.budget_multiples::text, 100))
        WHEN s.budgets IS NOT NULL AND s.actions IS NULL THEN 'budgets needs actions: pass actions, or reset budgets'
        END;
    IF complaint IS NOT NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = complaint;
    END IF;
    -- With no relations a fleet function only checks its arguments.
    EXECUTE (SELECT format('SELECT %s FROM %I.fleet_settings, %2$I.fleet_configuration',
                           string_agg(format('(SELECT count(*) FROM %s.fleet_%s($1, $1, $1, $1, NULL::date, %s))', home, name, arguments), ', '),
                           schema_name)
             FROM (VALUES ('ranking', 'horizon, strategy, discount_rate'),
                          ('plan', 'budget, horizon, objective, discount_rate'),
                          ('forecast', 'years, NULL::float8'),
                          ('schedule', 'budgets, least(years, 50), nullif(discount_rate, 0), crew_days'),
                          ('spares', 'service_level, NULL::float8'),
                          ('tests', 'max_unavailability'),
                          ('effectiveness', '$1, upper_threshold, lower_threshold, mission_days, stale_days')
                  ) AS calls (name, arguments))
        USING NULL::regclass;
END
$body$;

COMMENT ON PROCEDURE fleet_views_check_settings(text) IS 'Internal: raises an error if a setting of the views is out of range.';

CREATE PROCEDURE fleet_views_store(schema_name text, day date, is_backfill boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    message_level CONSTANT text := current_setting('client_min_messages');
    live jsonb;
    s record;
    result record;
    target text;
    column_list text;
    value_list text;
    carried_list text;
    carried_query text;
    carriers text[];
    steps text[];
BEGIN
    EXECUTE format('SELECT to_jsonb(live) FROM %1$I.stored_refreshes AS live JOIN %1$I.fleet_settings USING (as_of)', schema_name)
        INTO live;
    EXECUTE format('CALL %s.fleet_views_record_inputs($1, $2, $3)', home) USING schema_name, day, is_backfill;
    EXECUTE format('CALL %s.fleet_views_check_shrink($1, $2, $3)', home) USING schema_name, day, live;
    EXECUTE format('SELECT used.*, carry, validate_up_to FROM %1$I.stored_refreshes AS used, %1$I.fleet_configuration
                    WHERE as_of = $1', schema_name) INTO STRICT s USING day;
    carried_list := (SELECT string_agg(format(', %I', name), '') FROM unnest(s.carry) AS name);
    EXECUTE format('SELECT array_agg(name) FROM %s.fleet_views_catalog() WHERE carries', home) INTO carriers;

    -- In a query, "name(..." calls a function of the extension on the fleet, and ":name" is a setting as it was just recorded.
    FOR result IN
        SELECT * FROM (VALUES
            ('ranking', true, 'SELECT * FROM fleet_ranking(..., :horizon, :strategy, :discount_rate)'),
            ('models', true, 'SELECT * FROM fleet_models(..., 0.95::float8, :discount_rate)'),
            ('plan', s.actions IS NOT NULL, 'SELECT * FROM fleet_plan(..., :budget, :horizon, :objective, :discount_rate)'),
            ('forecast', true, 'SELECT * FROM fleet_forecast(..., :years, 0.9::float8)'),
            ('curves', true, 'SELECT * FROM fleet_curves(..., 40, :discount_rate)'),
            ('effects', true, 'SELECT * FROM fleet_effects(..., 0.95::float8)'),
            ('validation', s.asset_rows <= s.validate_up_to,
             'SELECT * FROM fleet_validate(..., NULL::date[], :horizon, 0.1::float8, 0.9::float8)'),
            ('tests', true, 'SELECT * FROM fleet_tests(..., :max_unavailability)'),
            ('effectiveness', s.indicators IS NOT NULL,
             'SELECT * FROM fleet_effectiveness(..., $6, :upper_threshold, :lower_threshold, :mission_days, :stale_days)'),
            ('spares', true, 'SELECT * FROM fleet_spares(..., :service_level, NULL::float8) WHERE lead_time_days IS NOT NULL'),
            ('schedule', s.budgets IS NOT NULL,
             'SELECT * FROM fleet_schedule(..., :budgets, :schedule_years, :schedule_rate, :crew_days)'),
            ('outlook', s.budgets IS NOT NULL,
             'SELECT * FROM fleet_outlook(..., :budgets, :schedule_years, :schedule_rate, :crew_days, 0.9::float8)'),
            -- Committed work is paid for in every scenario, even the one with no money.
            ('scenarios', s.budgets IS NOT NULL,
             $$SELECT 1::float8 AS budget_multiple, * FROM outlook WHERE asset_class IS NULL
               UNION ALL
               SELECT multiple, other.*
               FROM (SELECT DISTINCT multiple, CASE WHEN multiple IS NOT NULL THEN crew_days END AS crews,
                            (SELECT array_agg(CASE WHEN money < promised THEN promised ELSE money END ORDER BY this_year)
                             FROM generate_series(1, schedule_years) AS this_year,
                                  LATERAL (SELECT CASE WHEN multiple = 0 THEN 0 WHEN given BETWEEN 1e-300 AND 1e300 THEN multiple * given
                                                       ELSE given END AS money
                                           FROM unnest(budgets) WITH ORDINALITY AS limits (given, place)
                                           WHERE place <= this_year ORDER BY place DESC LIMIT 1) AS latest,
                                  LATERAL (SELECT sum(action_cost) AS promised FROM schedule WHERE committed AND year = this_year) AS taken
                             WHERE multiple IS NOT NULL) AS scaled
                     FROM used, unnest(budget_multiples || '{0, NULL}') AS multiple WHERE multiple IS DISTINCT FROM 1) AS others,
                    fleet_outlook(..., scaled, :schedule_years, :schedule_rate, crews, 0.9::float8) AS other
               WHERE asset_class IS NULL$$),
            -- Two years can be all but tied, so work is unfunded only if a schedule with no limits would have it too.
            ('unfunded', s.budgets IS NOT NULL,
             'SELECT * FROM fleet_whole_life(..., :schedule_rate)
              WHERE best_year <= :schedule_years
                AND asset_id IN (SELECT asset_id FROM fleet_schedule(..., NULL::float8[], :schedule_years, :schedule_rate, NULL::float8[])
                                 EXCEPT SELECT asset_id FROM schedule)'),
            ('issues', true,
             'SELECT * FROM fleet_issues(...) UNION ALL SELECT * FROM fleet_indicator_issues(..., $6) WHERE $6 IS NOT NULL'),
            ('issue_summary', true,
             $$SELECT * FROM fleet_issue_summary(...)
               UNION ALL
               SELECT 'warning', relation, problem, count(*), min(concat_ws(': ', asset_id, detail)), min(treatment),
                      'Correct these rows of indicators.'
               FROM issues WHERE relation = 'indicators' GROUP BY relation, problem$$)
        ) AS results (name, is_wanted, query)
        WHERE name = 'ranking' OR NOT is_backfill
    LOOP
        target := format('%I.%I', schema_name, 'stored_' || result.name);
        -- Only the ranking keeps its other dates.
        EXECUTE format('DELETE FROM %s WHERE as_of = $1 OR $2', target) USING day, result.name <> 'ranking';
        CONTINUE WHEN NOT result.is_wanted;

        steps := steps || format('%I AS (%s)', result.name, format(
            regexp_replace(regexp_replace(result.query, '(?<!:):([a-z_]+)', '(SELECT \1 FROM used)', 'g'),
                           '(\w+)\(\.\.\.', '%1$s.\1($1, $2, $3, $4, $5', 'g'), home));
        -- Columns that the user added are left to their defaults. BI tools have no Infinity, so it is stored as NULL.
        EXECUTE format($$SELECT string_agg(quote_ident(name), ', '),
                                string_agg(format(CASE type WHEN 'double precision' THEN $2 ELSE '%%I' END, name), ', ')
                         FROM %s.fleet_views_columns($1)$$, home)
            INTO column_list, value_list USING result.name, $$nullif(nullif(%I, 'Infinity'), '-Infinity')$$;
        steps := steps || format(
            CASE WHEN carried_list IS NOT NULL AND result.name = ANY (carriers)
                 THEN '%1$I AS (INSERT INTO %2$s (as_of, %3$s%6$s) SELECT $5, %4$s%6$s FROM %5$I LEFT JOIN carried USING (asset_id))'
                 ELSE '%1$I AS (INSERT INTO %2$s (as_of, %3$s) SELECT $5, %4$s FROM %5$I)' END,
            'store_' || result.name, target, column_list, value_list, result.name, carried_list);
    END LOOP;
    IF carried_list IS NOT NULL THEN
        EXECUTE format('SELECT %s.fleet_views_carried_query($1, $2, $3)', home) INTO carried_query USING schema_name, s.assets::regclass, s.carry;
        -- After the ranking, which it reads, and before the first insert.
        steps := steps[:1] || format('carried AS MATERIALIZED (%s)', carried_query) || steps[2:];
    END IF;

    -- One statement, so that the results share one snapshot and one fit. Their notices would all be the same.
    PERFORM set_config('client_min_messages', CASE message_level WHEN 'error' THEN 'error' ELSE 'warning' END, true);
    EXECUTE format('WITH used AS (SELECT *, least(years, 50) AS schedule_years, nullif(discount_rate, 0) AS schedule_rate
                                  FROM %I.stored_refreshes WHERE as_of = $5), %s SELECT',
                   schema_name, array_to_string(steps, ', '))
        USING s.assets::regclass, s.events::regclass, s.classes::regclass, s.actions::regclass, day, s.indicators::regclass;
    PERFORM set_config('client_min_messages', message_level, true);

    IF NOT is_backfill THEN
        EXECUTE format('UPDATE %1$I.stored_refreshes SET (usable_assets, failures) =
                            (SELECT coalesce(sum(assets), 0), coalesce(sum(failures), 0) FROM %1$I.stored_models)
                        WHERE as_of = $1', schema_name) USING day;
        EXECUTE format('CALL %s.fleet_views_check_shrink($1, $2, $3)', home) USING schema_name, day, live;
    END IF;
END
$body$;

COMMENT ON PROCEDURE fleet_views_store(text, date, boolean) IS
    'Internal: stores all the results of a date, or for a backfill its ranking.';

CREATE FUNCTION fleet_views_source(schema_name text, setting text, relation_name text) RETURNS regclass
LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp AS $body$
BEGIN
    -- Following a rename would be wrong: a load that sets the old table aside and then fails would go unnoticed.
    IF to_regclass(relation_name) IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('the views in %I read their %s from %s, which no longer exists', schema_name, setting, relation_name),
            HINT = format('Load it again. If it was renamed, CALL configure_fleet_views(%L, %s => ''its new name'').',
                          schema_name, setting);
    END IF;
    RETURN to_regclass(relation_name);
END
$body$;

COMMENT ON FUNCTION fleet_views_source(text, text, text) IS 'Internal: the relation that a setting of the views names.';

CREATE PROCEDURE fleet_views_record_inputs(schema_name text, day date, is_backfill boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    settings CONSTANT text := 'assets, events, classes, actions, indicators, horizon, strategy, discount_rate, budget,
                               objective, years, budgets, crew_days, budget_multiples, max_unavailability, service_level,
                               upper_threshold, lower_threshold, mission_days, stale_days';
    setting text;
    relation regclass;
    counts text;
BEGIN
    FOREACH setting IN ARRAY '{assets, events, classes, actions, indicators}'::text[] LOOP
        EXECUTE format('SELECT %s.fleet_views_source($1, $2, %I) FROM %3$I.fleet_settings, %3$I.fleet_configuration',
                       home, setting, schema_name) INTO relation USING schema_name, setting;
        counts := concat_ws(', ', counts, coalesce('(SELECT count(*) FROM ' || relation::text || ')', 'NULL'));
    END LOOP;
    EXECUTE format('DELETE FROM %I.stored_refreshes WHERE as_of = $1', schema_name) USING day;
    EXECUTE format('INSERT INTO %1$I.stored_refreshes (as_of, refreshed_at, backfilled, version, %2$s,
                                                       asset_rows, event_rows, class_rows, action_rows, indicator_rows)
                    SELECT $1, now(), $2, $3, %2$s, %3$s FROM %1$I.fleet_settings, %1$I.fleet_configuration',
                   schema_name, settings, counts)
        USING day, is_backfill, (SELECT extversion FROM pg_extension WHERE extname = 'reliamaint');
END
$body$;

COMMENT ON PROCEDURE fleet_views_record_inputs(text, date, boolean) IS
    'Internal: records the settings and the sizes of the relations behind a date.';

CREATE PROCEDURE fleet_views_check_shrink(schema_name text, day date, live jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    latest jsonb;
    max_shrink float8;
    shrunk record;
BEGIN
    EXECUTE format('SELECT to_jsonb(latest), max_shrink FROM %1$I.stored_refreshes AS latest, %1$I.fleet_configuration
                    WHERE as_of = $1', schema_name) INTO latest, max_shrink USING day;
    FOR shrunk IN
        SELECT what, latest ->> source AS relation, before, after
        FROM (VALUES (1, 'asset_rows', 'assets', 'rows'), (2, 'event_rows', 'events', 'rows'),
                     (3, 'class_rows', 'classes', 'rows'), (4, 'action_rows', 'actions', 'rows'),
                     (5, 'indicator_rows', 'indicators', 'rows'), (6, 'usable_assets', 'assets', 'usable assets'),
                     (7, 'failures', 'events', 'usable failures')) AS counts (place, name, source, what),
             LATERAL (SELECT (live ->> name)::bigint AS before, (latest ->> name)::bigint AS after) AS sizes
        -- Another relation is the user's own choice, and an earlier date has a shorter past.
        WHERE latest -> source = live -> source
          AND (what = 'rows' OR (day >= (live ->> 'as_of')::date AND latest -> 'assets' = live -> 'assets'))
          AND before - after > max_shrink::numeric * before
        ORDER BY place
    LOOP
        RAISE invalid_parameter_value USING
            MESSAGE = format('%s has shrunk from %s %s to %s, which is more than max_shrink (%s) allows',
                             shrunk.relation, shrunk.before, shrunk.what, shrunk.after, max_shrink),
            DETAIL = format('The views in %I keep their results of %s.', schema_name, live ->> 'as_of'),
            HINT = format('Check the export%s. If it is right, CALL configure_fleet_views(%L, max_shrink => 1), refresh, and set it back.',
                          CASE WHEN shrunk.what <> 'rows' THEN ' with fleet_issue_summary' END, schema_name);
    END LOOP;
END
$body$;

COMMENT ON PROCEDURE fleet_views_check_shrink(text, date, jsonb) IS
    'Internal: raises an error if the input of a date is smaller than max_shrink allows.';

CREATE FUNCTION fleet_views_find_column(assets regclass, wanted text, OUT name text, OUT type text)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $body$
BEGIN
    SELECT attname, CASE WHEN base = ANY ('{int2, int4, int8}'::regtype[]) THEN 'bigint'
                         WHEN base = ANY ('{float4, float8, numeric}'::regtype[]) THEN 'double precision'
                         WHEN base = ANY ('{boolean, date}'::regtype[]) THEN base::text
                         ELSE 'text' END
    INTO name, type
    FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid,
         LATERAL (SELECT coalesce(nullif(typbasetype, 0), atttypid)::regtype AS base) AS types
    WHERE attrelid = assets AND attnum > 0 AND NOT attisdropped
      AND regexp_replace(lower(btrim(attname::text COLLATE "default", ' .')), '[\s-]+', '_', 'g')
          = regexp_replace(lower(btrim(wanted COLLATE "default", ' .')), '[\s-]+', '_', 'g')
    ORDER BY attname::text = wanted DESC, attnum LIMIT 1;
    IF NOT FOUND THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('carry needs the column %L, but assets (%s) has no such column', left(wanted, 100), assets),
            DETAIL = format('Its columns are %s.', (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) FROM pg_attribute
                                                    WHERE attrelid = assets AND attnum > 0 AND NOT attisdropped)),
            HINT = 'Name the columns to carry with configure_fleet_views.';
    END IF;
END
$body$;

COMMENT ON FUNCTION fleet_views_find_column(regclass, text) IS 'Internal: the name and plain type of a column of assets.';

CREATE PROCEDURE fleet_views_add_carried(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    max_columns CONSTANT integer := 50;
    assets regclass;
    wanted text[];
    carry text[] := '{}';
    ours text[];
    reserved text[];
    tables regclass[];
    stored regclass;
    carried record;
BEGIN
    EXECUTE format($$SELECT %s.fleet_views_source($1, 'assets', assets), carry, carried_columns
                     FROM %2$I.fleet_settings, %2$I.fleet_configuration$$, home, schema_name) INTO assets, wanted, ours USING schema_name;
    IF cardinality(wanted) > max_columns THEN
        RAISE program_limit_exceeded USING
            MESSAGE = format('carry must name at most %s columns, but names %s', max_columns, cardinality(wanted));
    END IF;
    EXECUTE format($$SELECT array_agg(c.name),
                            array_agg(DISTINCT format('%%I.%%I', $1, 'stored_' || store)::regclass)
                     FROM %1$s.fleet_views_catalog() AS v, %1$s.fleet_views_columns(v.name) AS c WHERE carries$$, home)
        INTO reserved, tables USING schema_name;

    FOR carried IN EXECUTE format('SELECT name, type FROM unnest($2) WITH ORDINALITY AS given (wanted, place),
                                   %s.fleet_views_find_column($1, wanted) ORDER BY place', home) USING assets, wanted
    LOOP
        CONTINUE WHEN carried.name = ANY (carry || '{asset_id, asset_class}');
        IF carried.name = ANY (reserved) OR (carried.name <> ALL (ours) AND EXISTS (
            SELECT FROM pg_attribute WHERE attrelid = ANY (tables) AND attname = carried.name))
        THEN
            RAISE invalid_parameter_value USING
                MESSAGE = format('carry cannot have %I, because the views or their tables have a column of that name', carried.name),
                HINT = 'Give it another name in a view of assets.';
        END IF;
        carry := carry || carried.name;
        FOREACH stored IN ARRAY tables LOOP
            CONTINUE WHEN EXISTS (SELECT FROM pg_attribute WHERE attrelid = stored AND attname = carried.name);
            EXECUTE format('ALTER TABLE %s ADD %I %s', stored, carried.name, carried.type);
        END LOOP;
    END LOOP;
    EXECUTE format('UPDATE %I.fleet_configuration SET carry = $1', schema_name) USING carry;
END
$body$;

COMMENT ON PROCEDURE fleet_views_add_carried(text) IS 'Internal: adds the carried columns to the stored tables.';

CREATE FUNCTION fleet_views_carried_query(schema_name text, assets regclass, carry text[]) RETURNS text
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    find CONSTANT text := format('SELECT * FROM %s.fleet_views_find_column($1, $2)', home);
    id record;
    installed record;
    source record;
    carried text;
    stored_type text;
    value_list text;
BEGIN
    EXECUTE find INTO id USING assets, 'asset_id'::text;
    EXECUTE find INTO installed USING assets, 'installed_on'::text;
    FOREACH carried IN ARRAY carry LOOP
        EXECUTE find INTO source USING assets, carried;
        SELECT atttypid::regtype INTO stored_type FROM pg_attribute
        WHERE attrelid = format('%I.stored_ranking', schema_name)::regclass AND attname = carried;
        IF stored_type NOT IN ('text', source.type) AND (source.type, stored_type) <> ('bigint', 'double precision') THEN
            RAISE invalid_parameter_value USING
                MESSAGE = format('the carried column %I is now %s in %s, but the views have it as %s',
                                 carried, source.type, assets, stored_type),
                HINT = 'Cast it in a view of assets. Or leave it out of carry, which drops its history, and add it again.';
        END IF;
        value_list := concat(value_list, format(', source.%I::%s AS %I', source.name, stored_type, carried));
    END LOOP;
    RETURN format(
        'SELECT DISTINCT ON (source.%1$I::text COLLATE "C") source.%1$I::text COLLATE "default" AS asset_id%2$s
         FROM %3$s AS source LEFT JOIN ranking ON ranking.asset_id = source.%1$I::text COLLATE "default"
         ORDER BY source.%1$I::text COLLATE "C", %4$s',
        id.name, value_list, assets,
        format(CASE installed.type
                   WHEN 'date' THEN 'CASE WHEN isfinite(source.%2$I) THEN abs($5 - source.%2$I - ranking.age * 365.25) END'
                   ELSE $$least(abs($5 - %1$s.read_date(to_json(source.%2$I) #>> '{}', true, %3$s) - ranking.age * 365.25),
                                abs($5 - %1$s.read_date(to_json(source.%2$I) #>> '{}', false, %3$s) - ranking.age * 365.25))$$ END,
               home, installed.name, extract(year FROM current_date) + 1));
END
$body$;

COMMENT ON FUNCTION fleet_views_carried_query(text, regclass, text[]) IS 'Internal: a query for the carried columns of each asset.';

CREATE PROCEDURE fleet_views_reshape(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    carry text[];
    removed text[];
    entry record;
    shown text[];
    added text[];
    unwanted text[];
    widened text[];
    tables regclass[];
    stored regclass;
    column_name text;
    remaining text[] := '{}';
    readers text;
BEGIN
    EXECUTE format('SELECT carry, ARRAY(SELECT unnest(carried_columns) EXCEPT SELECT unnest(carry)) FROM %I.fleet_configuration', schema_name)
        INTO carry, removed;
    FOR entry IN EXECUTE format($$SELECT name, store, to_regclass(format('%%I.%%I', $1, name)) AS view,
                                         'as_of'::text || ARRAY(SELECT c.name FROM %1$s.fleet_views_columns(v.name) AS c) AS own_columns
                                  FROM %1$s.fleet_views_catalog() AS v WHERE carries$$, home) USING schema_name
    LOOP
        tables := tables || format('%I.%I', schema_name, 'stored_' || entry.store)::regclass;
        shown := ARRAY(SELECT attname::text FROM pg_attribute JOIN pg_class ON oid = attrelid
                       WHERE attrelid = entry.view AND relkind = 'v' ORDER BY attnum);
        -- The user may have dropped the view, or put something else in its place.
        CONTINUE WHEN shown[:cardinality(entry.own_columns)] <> entry.own_columns;
        shown := shown[cardinality(entry.own_columns) + 1:];
        added := ARRAY(SELECT name FROM unnest(carry) AS name WHERE name <> ALL (shown));
        unwanted := ARRAY(SELECT name FROM unnest(shown) AS name WHERE name = ANY (removed));
        IF added <> '{}' THEN
            widened := widened || entry.name;
            EXECUTE format('CALL %s.fleet_views_define($1, $2, $3)', home) USING schema_name, entry.name, shown || added;
        END IF;
        CONTINUE WHEN unwanted = '{}';
        BEGIN
            EXECUTE format('CALL %s.fleet_views_narrow($1, $2, $3, $4)', home)
                USING schema_name, entry.name, ARRAY(SELECT name FROM unnest(shown || added) AS name WHERE name <> ALL (unwanted)), unwanted;
        EXCEPTION WHEN dependent_objects_still_exist THEN
            RAISE NOTICE '% stays in %, empty, because other objects depend on that view', array_to_string(unwanted, ', '), entry.view;
        END;
    END LOOP;

    FOR stored, column_name IN SELECT attrelid, attname FROM pg_attribute WHERE attrelid = ANY (tables) AND attname = ANY (removed) LOOP
        BEGIN
            EXECUTE format('ALTER TABLE %s DROP %I', stored, column_name);
        EXCEPTION WHEN dependent_objects_still_exist THEN
            EXECUTE format('UPDATE %1$s SET %2$I = NULL WHERE %2$I IS NOT NULL', stored, column_name);
            remaining := array_remove(remaining, column_name) || column_name;
        END;
    END LOOP;
    EXECUTE format('UPDATE %I.fleet_configuration SET carried_columns = carry || $1', schema_name) USING remaining;

    IF widened IS NOT NULL THEN
        EXECUTE format($$SELECT array_to_string(%s.fleet_views_readers($1, $2), ', ')$$, home) INTO readers USING schema_name, widened;
        RAISE NOTICE 'the next refresh fills the carried columns%', coalesce(', which these roles can read: ' || readers, '');
    END IF;
END
$body$;

COMMENT ON PROCEDURE fleet_views_reshape(text) IS 'Internal: adds the carried columns to the views, and removes those that are no longer carried.';

CREATE PROCEDURE fleet_views_narrow(schema_name text, view_name text, carried text[], unwanted text[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    target CONSTANT text := format('%I.%I', schema_name, view_name);
    restore text;
    revoke text;
BEGIN
    WITH parts AS (
        SELECT NULL::name AS name, coalesce(relacl, acldefault('r', relowner)) AS acl, obj_description(oid, 'pg_class') AS comment
        FROM pg_class WHERE oid = target::regclass
        UNION ALL
        SELECT attname, attacl, col_description(attrelid, attnum) FROM pg_attribute
        WHERE attrelid = target::regclass AND attname <> ALL (unwanted)
    )
    SELECT string_agg(command, '; ') INTO restore FROM (
        SELECT format('GRANT %s %s ON %s TO %s %s', privilege_type, '(' || quote_ident(name) || ')', target,
                      coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'), CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END)
        FROM parts, aclexplode(acl)
        UNION ALL
        SELECT format('COMMENT ON %s IS %L', coalesce('COLUMN ' || target || '.' || quote_ident(name), 'VIEW ' || target), comment) FROM parts
        UNION ALL
        SELECT format('ALTER VIEW %s SET (%s)', target, unnest(reloptions)) FROM pg_class WHERE oid = target::regclass
        UNION ALL
        SELECT format('ALTER VIEW %s OWNER TO %s', target, relowner::regrole) FROM pg_class WHERE oid = target::regclass
    ) AS commands (command);

    EXECUTE format('DROP VIEW %s', target);
    EXECUTE format('CALL %s.fleet_views_define($1, $2, $3)', home) USING schema_name, view_name, carried;
    -- Default privileges must not let in a role that the old view kept out.
    SELECT string_agg(DISTINCT format('REVOKE ALL ON %s FROM %s;', target, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC')), ' ')
    INTO revoke FROM pg_class, aclexplode(relacl) WHERE oid = target::regclass AND grantee <> relowner;
    EXECUTE concat(revoke, restore);
END
$body$;

COMMENT ON PROCEDURE fleet_views_narrow(text, text, text[], text[]) IS 'Internal: makes one of the views again, with fewer carried columns.';

CREATE FUNCTION fleet_views_catalog(OUT name text, OUT store text, OUT since_format integer, OUT carries boolean, OUT description text)
RETURNS SETOF record LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 20
BEGIN ATOMIC
    VALUES
        ('ranking', 'ranking', 1, true, 'The assets in service, ranked at the last refresh.'),
        ('ranking_history', 'ranking', 1, true, 'The ranking on every date that was refreshed.'),
        ('models', 'models', 1, false, 'The life model of each class.'),
        ('plan', 'plan', 1, true, 'The actions that make the best use of the budget.'),
        ('forecast', 'forecast', 1, false, 'Failures and cost by class and year if nothing is done.'),
        ('issues', 'issues', 1, false, 'Problems in the data, and what was done about them.'),
        ('curves', 'curves', 1, false, 'Each model against its records, and annual cost against service life.'),
        ('schedule', 'schedule', 2, true, 'Which asset gets which work in which year. It is empty until budgets is set.'),
        ('unfunded', 'unfunded', 2, true, 'Work that falls due within the years of the schedule, on assets that it does nothing for.'),
        ('outlook', 'outlook', 2, false, 'Each year under the schedule. Sum either the classes or the rows with no class, which are the whole fleet.'),
        ('scenarios', 'scenarios', 2, false, 'Each year of the whole fleet with no budget, with multiples of the budget, and with no limit.'),
        ('spares', 'spares', 2, false, 'The spares that each class with a lead time needs.'),
        ('tests', 'tests', 2, true, 'When each device is next due for a routine test.'),
        ('effectiveness', 'effectiveness', 2, true, 'The effectiveness and tier of each device. It is empty until indicators is set.'),
        ('effects', 'effects', 2, false, 'What each risk factor does to the failure rate.'),
        ('validation', 'validation', 2, false, 'How the model and plain rules did from past dates. It is empty for a register of more than validate_up_to rows.'),
        ('issue_summary', 'issue_summary', 2, false, 'One row for each kind of problem in the data.'),
        ('changes', 'ranking', 2, true, 'The assets that moved since the previous date in the history, and why.'),
        ('refreshes', 'refreshes', 2, false, 'The settings and the size of the input behind each date in the history.'),
        ('settings', 'refreshes', 2, false, 'The settings behind the live views, with their title and currency.');
END;

COMMENT ON FUNCTION fleet_views_catalog() IS 'Internal: the views that create_fleet_views makes.';

CREATE FUNCTION fleet_views_columns(view_name text, OUT name text, OUT type text) RETURNS SETOF record
LANGUAGE plpgsql STABLE ROWS 20 SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    refreshes CONSTANT text := 'refreshed_at timestamptz, backfilled boolean, version text, assets text, events text, classes text,
        actions text, indicators text, horizon float8, strategy text, discount_rate float8, budget float8, objective text,
        years integer, budgets float8[], crew_days float8[], budget_multiples float8[], max_unavailability float8,
        service_level float8, upper_threshold float8, lower_threshold float8, mission_days float8, stale_days float8,
        asset_rows bigint, event_rows bigint, class_rows bigint, action_rows bigint, indicator_rows bigint,
        usable_assets bigint, failures bigint';
    own_columns CONSTANT text := CASE view_name
        WHEN 'refreshes' THEN refreshes
        WHEN 'settings' THEN refreshes || ', title text, currency text, carry text[], format_version integer'
        WHEN 'scenarios' THEN 'budget_multiple float8'
        WHEN 'changes' THEN 'previous_as_of date, asset_id text, asset_class text, rank bigint, previous_rank bigint,
            places_up bigint, risk_cost float8, previous_risk_cost float8, risk_change float8, new_failures bigint,
            action text, previous_action text, cause text, reason text' END;
    row_type CONSTANT text := format('fleet_%s_result', CASE view_name
        WHEN 'ranking_history' THEN 'ranking' WHEN 'validation' THEN 'validate' WHEN 'scenarios' THEN 'outlook'
        WHEN 'unfunded' THEN 'whole_life' ELSE view_name END);
BEGIN
    RETURN QUERY SELECT parts[1], parts[2]::regtype::text FROM regexp_matches(own_columns, '(\w+) ([^,]+)', 'g') AS parts;
    RETURN QUERY
        SELECT attname::text COLLATE "default", CASE attname WHEN 'model' THEN 'text' ELSE atttypid::regtype::text END
        FROM pg_extension JOIN pg_type ON typnamespace = extnamespace JOIN pg_attribute ON attrelid = typrelid
        WHERE extname = 'reliamaint' AND typname = row_type::name AND attnum > 0 AND NOT attisdropped
          AND (view_name, attname) <> ('scenarios', 'asset_class') AND view_name NOT IN ('refreshes', 'settings', 'changes')
        ORDER BY attnum;
END
$body$;

COMMENT ON FUNCTION fleet_views_columns(text) IS 'Internal: the columns of a view, in order.';

CREATE FUNCTION fleet_views_meanings() RETURNS jsonb LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
    "as_of": "The date that the results were computed for.",
    "asset_id": "The id of the asset, as text.",
    "asset_class": "The class of asset.",
    "action": "The work to do.",
    "reason": "Why, in words.",

    "year": "Year of the schedule. Year 1 starts on as_of.",
    "planned_on": "The date that the work is planned for.",
    "action_cost": "The cost of the work.",
    "schedule.crew_days": "The crew days that it takes.",
    "best_year": "The year in which it would be done with no limits.",
    "cost_of_delay": "What waiting one more year costs, in present value.",
    "schedule.whole_life_cost": "Present cost of the future of the whole fleet; the same in every row.",
    "schedule.lower_bound": "No schedule within the limits has a lower whole-life cost; the same in every row.",
    "optimal": "Whether the schedule is proven to be the best.",
    "committed": "Whether the work was already decided.",
    "unfunded.whole_life_cost": "Present cost of the future of the asset, if its work were done on time.",

    "outlook.asset_class": "The class of asset, or NULL for the whole fleet.",
    "budget_multiple": "The multiple of budgets: 0 for none, 1 for the schedule, and NULL for no limit on money or crews.",
    "outlook.actions": "Pieces of work in the year.",
    "scenarios.actions": "Pieces of work in the year.",
    "spend": "The cost of the work in the year.",
    "backlog": "The cost of the work that is due and not yet done at the end of the year.",
    "expected_failures": "Failures expected in the year.",
    "failure_cost": "Their expected cost, not discounted.",
    "eens_mwh": "Energy expected not to be supplied in the year, in MWh.",
    "mean_age": "Mean years since each unit was new.",
    "outlook.crew_days": "The crew days that the work takes.",
    "scenarios.crew_days": "The crew days that the work takes.",

    "lead_time_days": "How long a spare takes to arrive.",
    "expected_demand": "Failures expected within the lead time.",
    "spares": "How many spares to hold.",

    "last_tested_on": "The last routine test on record.",
    "interval_days": "Days from one test to the next.",
    "due_on": "When the next test is due.",
    "days_overdue": "Days since the test fell due.",
    "limited_by": "What set the interval: the rule, the target or the cost.",
    "unavailability": "Share of the time that the device cannot act, at this interval.",
    "failed_now_probability": "Probability that the device has a hidden failure now.",
    "meets_target": "Whether the interval keeps to max_unavailability.",
    "hidden_failure_rate": "Failures a year that go unnoticed.",
    "rate_source": "Where the hidden failure rate comes from.",

    "availability": "Probability that the device is working when it is needed.",
    "dependability": "Probability that it keeps working through the mission.",
    "capability": "The weighted utility of its indicators, from 0 to 1.",
    "effectiveness": "Availability times dependability times capability.",
    "weakest_indicator": "The indicator with the lowest utility.",
    "tier": "The policy tier that the effectiveness falls in.",
    "patrol": "How often to patrol the device.",
    "effectiveness.indicators": "How many indicators were measured.",
    "stale_indicators": "How many of them are older than stale_days.",
    "missing_indicators": "How many indicators of its class it lacks.",
    "oldest_measured_on": "The date of the oldest measurement in use.",

    "risk_factor": "A column of assets, or a kind of reading.",
    "level": "The category, or for a number the step that the ratio is for.",
    "effects.assets": "Assets at this level.",
    "effects.failures": "Their failures on record.",
    "rate_ratio": "Failure rate against that of a typical asset of the class, or for each step.",
    "effects.lower_bound": "Lower 95% bound on the ratio.",
    "effects.upper_bound": "Upper 95% bound on the ratio.",

    "ranked_on": "The past date on which the fleet was ranked.",
    "method": "The model, or a plain rule.",
    "caught_share": "Share of the later failures that fell on the top tenth of the assets.",
    "caught_share_by_exposure": "The same for the top tenth of the exposure.",
    "predicted_failures": "Failures that the model expected within the horizon.",
    "lower_bound": "Lower end of the 90% prediction interval for the failures.",
    "upper_bound": "Upper end of the 90% prediction interval for the failures.",
    "actual_failures": "Failures that happened within the horizon.",

    "severity": "serious, warning or note.",
    "relation": "Where the problem is: assets, events, classes, actions or indicators.",
    "problem": "The kind of problem.",
    "count": "How many rows have it.",
    "example": "One of them.",
    "treatment": "What was done about it.",
    "remedy": "What you can do about it.",

    "previous_as_of": "The latest earlier date in the history.",
    "rank": "Place in the ranking now, or NULL if the asset has left it.",
    "previous_rank": "Place on the previous date, or NULL if the asset is new.",
    "places_up": "Places moved towards the top; negative for a move down.",
    "risk_cost": "Expected cost of failures within the horizon, now.",
    "previous_risk_cost": "The same on the previous date.",
    "risk_change": "The rise in risk cost. An asset has none while it is not ranked.",
    "new_failures": "The rise in failures on record.",
    "changes.action": "The action that the ranking recommends now.",
    "previous_action": "The action that it recommended on the previous date.",
    "cause": "The first that applies of: new, left, replaced, failed, corrected, maintained, settings, cost, own rate, class rate, others, action.",

    "refreshed_at": "When the results were computed.",
    "backfilled": "Whether backfill_fleet_history computed them.",
    "version": "The version of reliamaint that did.",
    "assets": "The relation that held the assets.",
    "events": "The relation that held the events.",
    "classes": "The relation that held the classes.",
    "actions": "The relation that held the actions.",
    "indicators": "The relation that held the indicators.",
    "horizon": "Years that the ranking, the plan and the validation look ahead.",
    "strategy": "What the ranking is ordered by.",
    "discount_rate": "For each year. In the schedule and its outlook, 0 means 5%.",
    "budget": "The limit on the plan, or NULL for none.",
    "objective": "What the plan makes greatest.",
    "years": "Years in the forecast and, up to 50, in the schedule.",
    "budgets": "The limit on spending in each year of the schedule. The last one repeats.",
    "crew_days": "The limit on work in each year of the schedule. The last one repeats.",
    "budget_multiples": "The other budgets in scenarios, as multiples of budgets.",
    "max_unavailability": "The target for routine tests.",
    "service_level": "The probability that a failure finds a spare in stock.",
    "upper_threshold": "The effectiveness that divides the best tier from the middle one.",
    "lower_threshold": "The effectiveness that divides the middle tier from the worst one.",
    "mission_days": "The days that dependability covers.",
    "stale_days": "The age in days at which a measurement is stale.",
    "asset_rows": "Rows in assets.",
    "event_rows": "Rows in events.",
    "class_rows": "Rows in classes.",
    "action_rows": "Rows in actions.",
    "indicator_rows": "Rows in indicators.",
    "usable_assets": "Assets that the models rest on, retired ones included.",
    "failures": "Failures that the models rest on.",
    "title": "The title of the report.",
    "currency": "The unit of money, for the report.",
    "carry": "The columns of assets that the views carry.",
    "format_version": "The layout of this schema."
}'::pg_catalog.jsonb;

COMMENT ON FUNCTION fleet_views_meanings() IS 'Internal: the comments on the columns of the views.';

CREATE FUNCTION fleet_views_changes_query(schema_name text, carried text[]) RETURNS text
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $body$
    SELECT format($query$
        WITH dates AS (
            SELECT as_of, previous_as_of, (as_of - previous_as_of) / 365.25::float8 AS elapsed,
                   (SELECT concat_ws(', ', CASE WHEN now.horizon <> was.horizon THEN 'horizon' END,
                                     CASE WHEN lower(btrim(now.strategy)) <> lower(btrim(was.strategy)) THEN 'strategy' END,
                                     CASE WHEN now.discount_rate <> was.discount_rate THEN 'discount_rate' END,
                                     CASE WHEN now.version <> was.version THEN 'version of reliamaint' END)
                    FROM %1$I.stored_refreshes AS now, %1$I.stored_refreshes AS was
                    WHERE now.as_of = live.as_of AND was.as_of = previous_as_of) AS new_settings
            FROM %1$I.fleet_settings AS live,
                 LATERAL (SELECT max(as_of) AS previous_as_of FROM %1$I.stored_ranking WHERE as_of < live.as_of) AS previous
            WHERE previous_as_of IS NOT NULL LIMIT 1 -- The planner takes a table of one row for hundreds.
        ), pairs AS (
            SELECT dates.*, asset_id, coalesce(now.asset_class, was.asset_class) AS asset_class,
                   now.asset_class <> was.asset_class AS is_reclassed, now.rank, was.rank AS previous_rank,
                   now.risk_cost, was.risk_cost AS previous_risk_cost, now.action, was.action AS previous_action,
                   now.past_failures - was.past_failures AS new_failures, now.age, was.age + elapsed AS due_age,
                   now.equivalent_age, was.equivalent_age AS previous_equivalent_age,
                   now.age - now.equivalent_age AS years_saved, was.age - was.equivalent_age AS previous_years_saved,
                   -- In logarithms, which cannot overflow.
                   ln(nullif(now.expected_failures, 0)) - ln(nullif(was.expected_failures, 0)) AS rate_rise,
                   ln(nullif(now.risk_cost, 0)) - ln(nullif(was.risk_cost, 0)) AS risk_rise%2$s
            FROM dates,
                 (SELECT * FROM %1$I.stored_ranking WHERE as_of = (SELECT as_of FROM dates)) AS now
                 FULL JOIN (SELECT * FROM %1$I.stored_ranking WHERE as_of = (SELECT previous_as_of FROM dates)) AS was USING (asset_id)
        ), typical AS (
            -- A new estimate of what maintenance does scales the years saved throughout a class, with no new work.
            SELECT asset_class, percentile_cont(0.5) WITHIN GROUP (ORDER BY rate_rise) AS class_rise,
                   percentile_cont(0.5) WITHIN GROUP (ORDER BY years_saved / previous_years_saved)
                       FILTER (WHERE previous_years_saved > 0.1) AS rescaling
            FROM pairs GROUP BY asset_class
        ), causes AS (
            SELECT *, CASE
                WHEN previous_rank IS NULL THEN 'new'
                WHEN rank IS NULL THEN 'left'
                WHEN age <= elapsed AND age < due_age - 0.01 THEN 'replaced'
                WHEN new_failures > 0 THEN 'failed'
                WHEN is_reclassed OR new_failures < 0 OR abs(age - due_age) > 0.01 THEN 'corrected'
                WHEN years_saved - least(coalesce(rescaling, 1), 1.5) * previous_years_saved > greatest(0.1, 0.03 * previous_equivalent_age)
                    THEN 'maintained'
                WHEN new_settings <> '' THEN 'settings'
                WHEN abs(risk_rise - rate_rise) > 0.02 THEN 'cost'
                WHEN abs(rate_rise - class_rise) > 0.1 AND abs(rate_rise) > 0.02 THEN 'own rate'
                WHEN abs(rate_rise) > 0.02 THEN 'class rate'
                WHEN rank <> previous_rank THEN 'others'
                ELSE 'action' END AS cause
            FROM pairs JOIN typical USING (asset_class)
        )
        SELECT as_of, previous_as_of, asset_id, asset_class, rank, previous_rank, previous_rank - rank AS places_up,
               risk_cost, previous_risk_cost, coalesce(risk_cost - previous_risk_cost, risk_cost, -previous_risk_cost) AS risk_change,
               new_failures, action, previous_action, cause,
               CASE cause
                   WHEN 'new' THEN 'It is new in the ranking.'
                   WHEN 'left' THEN 'It was retired, or is no longer usable in the register.'
                   WHEN 'replaced' THEN 'A new asset has taken over its id.'
                   WHEN 'failed' THEN concat(new_failures, ' more failure', CASE WHEN new_failures > 1 THEN 's' END, ' on record.')
                   WHEN 'corrected' THEN concat('Its ', CASE WHEN is_reclassed THEN 'class' WHEN new_failures < 0 THEN 'failure record'
                                                             ELSE 'installation date' END, ' was changed.')
                   WHEN 'maintained' THEN concat('Maintenance or an assessment took its equivalent age from ',
                                                 round(previous_equivalent_age::numeric, 1), ' to ', round(equivalent_age::numeric, 1), '.')
                   WHEN 'settings' THEN concat('The ', new_settings, ' changed.')
                   WHEN 'cost' THEN concat('The cost of a failure changed by ', cost_percent, '.')
                   WHEN 'own rate' THEN concat('Its expected failures changed by ', rate_percent, ', and those of its class by ', class_percent, '.')
                   WHEN 'class rate' THEN concat('Its expected failures changed by ', rate_percent, ', much like those of its class.')
                   WHEN 'others' THEN 'Its own risk is about the same; other assets moved.'
                   ELSE 'Another action is now the best.' END AS reason%3$s
        FROM causes,
             LATERAL (SELECT %4$s AS rate_percent, %5$s AS class_percent, %6$s AS cost_percent) AS percents
        WHERE rank IS DISTINCT FROM previous_rank OR action IS DISTINCT FROM previous_action
           OR cause NOT IN ('settings', 'class rate', 'action')$query$,
        schema_name,
        -- Under numbers, so that no carried name can meet one of the query's own.
        (SELECT string_agg(format(', CASE WHEN now.rank IS NULL THEN was.%1$I ELSE now.%1$I END AS carried_%2$s', name, place), '')
         FROM unnest(carried) WITH ORDINALITY AS names (name, place)),
        (SELECT string_agg(format(', carried_%s AS %I', place, name), '' ORDER BY place)
         FROM unnest(carried) WITH ORDINALITY AS names (name, place)),
        format(percent, 'rate_rise'), format(percent, 'class_rise'), format(percent, 'risk_rise - rate_rise'))
    FROM (VALUES ($$to_char(100 * exp(greatest(-20, least(%s, 20))) - 100, 'FMSG99999999990"%%"')$$)) AS templates (percent)
$body$;

COMMENT ON FUNCTION fleet_views_changes_query(text, text[]) IS 'Internal: the query of the view changes.';

CREATE PROCEDURE fleet_views_define(schema_name text, view_name text, carried text[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    target CONSTANT text := format('%I.%I', schema_name, view_name);
    options CONSTANT text := (SELECT ' WITH (' || array_to_string(reloptions, ', ') || ')' FROM pg_class WHERE oid = to_regclass(target));
    is_new CONSTANT boolean := to_regclass(target) IS NULL;
    entry record;
    query text;
    comments text;
BEGIN
    -- Many BI tools cannot read an array.
    EXECUTE format($$SELECT store, description, %1$s.fleet_views_meanings() AS meanings,
                            (SELECT string_agg(format(CASE WHEN type LIKE '%%[]' THEN ', %%1$I::text AS %%1$I' ELSE ', %%I' END, name), '')
                             FROM %1$s.fleet_views_columns($1)) AS column_list
                     FROM %1$s.fleet_views_catalog() WHERE name = $1$$, home) INTO STRICT entry USING view_name;
    IF view_name = 'changes' THEN
        EXECUTE format('SELECT %s.fleet_views_changes_query($1, $2)', home) INTO query USING schema_name, carried;
    ELSE
        query := format('SELECT as_of%s%s FROM %I.%I', entry.column_list,
                        (SELECT string_agg(format(', %I', name), '') FROM unnest(carried) AS name), schema_name, 'stored_' || entry.store)
                 || format(CASE view_name
                     WHEN 'ranking' THEN ' WHERE as_of = (SELECT as_of FROM %1$I.fleet_settings)'
                     WHEN 'settings' THEN ' JOIN (SELECT as_of, format_version, title, currency, carry
                                                  FROM %1$I.fleet_settings, %1$I.fleet_configuration LIMIT 1) AS live USING (as_of)'
                     ELSE '' END, schema_name);
    END IF;
    EXECUTE format('CREATE OR REPLACE VIEW %s%s AS %s', target, options, query);
    IF is_new THEN
        EXECUTE format('COMMENT ON VIEW %1$s IS %2$L; ALTER VIEW %1$s OWNER TO %3$s', target, entry.description,
                       (SELECT relowner::regrole FROM pg_class WHERE oid = format('%I.fleet_settings', schema_name)::regclass));
    END IF;
    SELECT string_agg(format('COMMENT ON COLUMN %s.%I IS %L', target, attname,
                             CASE WHEN attname = ANY (carried) THEN 'Your own column of assets, as it was at the refresh.'
                                  ELSE coalesce(entry.meanings ->> (view_name || '.' || attname), entry.meanings ->> attname) END), '; ')
    INTO comments
    FROM pg_attribute WHERE attrelid = target::regclass AND col_description(attrelid, attnum) IS NULL;
    EXECUTE coalesce(comments, '');
END
$body$;

COMMENT ON PROCEDURE fleet_views_define(text, text, text[]) IS 'Internal: creates or widens one of the views.';

CREATE PROCEDURE fleet_views_complete(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    missing record;
BEGIN
    FOR missing IN EXECUTE format($$SELECT name, CASE WHEN carries THEN carry END AS carried
                                    FROM %s.fleet_views_catalog(), %I.fleet_configuration, format('%%I.%%I', $1, name) AS target
                                    WHERE since_format = 2 AND to_regclass(target) IS NULL AND to_regtype(target) IS NULL$$, home, schema_name)
        USING schema_name
    LOOP
        EXECUTE format('CALL %s.fleet_views_define($1, $2, $3)', home) USING schema_name, missing.name, missing.carried;
        EXECUTE format('UPDATE %I.fleet_configuration SET taken_names = array_remove(taken_names, $1)', schema_name) USING missing.name;
    END LOOP;
END
$body$;

COMMENT ON PROCEDURE fleet_views_complete(text) IS 'Internal: creates those views of format 2 that a schema lacks.';

CREATE PROCEDURE fleet_views_open(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    format_version integer;
BEGIN
    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('schema_name must hold fleet views, but %I does not', left(schema_name, 100)),
            HINT = 'Call create_fleet_views first.';
    END IF;
    -- The row lock makes a second writer wait. Readers never do.
    EXECUTE format('UPDATE %I.fleet_settings SET format_version = format_version RETURNING format_version', schema_name)
        INTO STRICT format_version;
    IF format_version = 1 THEN
        EXECUTE format('CALL %s.fleet_views_migrate($1)', home) USING schema_name;
    ELSIF format_version <> 2 THEN
        RAISE feature_not_supported USING
            MESSAGE = format('the views in %I come from a later version of reliamaint', schema_name);
    END IF;
END
$body$;

COMMENT ON PROCEDURE fleet_views_open(text) IS 'Internal: locks a schema of views, and brings it to the current format.';

CREATE PROCEDURE fleet_views_migrate(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    owner CONSTANT regrole := (SELECT relowner FROM pg_class WHERE oid = format('%I.fleet_settings', schema_name)::regclass);
    entry record;
    taken text[] := '{}';
    was_refreshed boolean;
BEGIN
    IF NOT pg_has_role(owner, 'USAGE') THEN
        RAISE insufficient_privilege USING
            MESSAGE = format('the views in %I need new tables, which only their owner %s can add', schema_name, owner),
            HINT = format('Refresh as %1$s, or GRANT %1$s TO %2$I.', owner, current_user);
    END IF;
    FOR entry IN EXECUTE format($$SELECT name, store, (SELECT string_agg(format('%%I %%s', c.name, type), ', ')
                                                       FROM %1$s.fleet_views_columns(v.name) AS c) AS definitions
                                  FROM %1$s.fleet_views_catalog() AS v WHERE since_format = 2$$, home)
    LOOP
        IF num_nonnulls(to_regclass(format('%I.%I', schema_name, entry.name)), to_regtype(format('%I.%I', schema_name, entry.name))) > 0 THEN
            taken := taken || entry.name;
            RAISE WARNING '%.% is your own, so the new view of that name was not made', quote_ident(schema_name), entry.name
                USING HINT = format('To get it, rename yours and CALL configure_fleet_views(%L).', schema_name);
        END IF;
        CONTINUE WHEN entry.name <> entry.store;
        -- A published table needs a replica identity before a refresh may delete from it.
        EXECUTE format('CREATE TABLE %1$s (as_of date NOT NULL, %2$s); ALTER TABLE %1$s %3$s, OWNER TO %4$s; COMMENT ON TABLE %1$s IS %5$L',
                       format('%I.%I', schema_name, 'stored_' || entry.name), entry.definitions,
                       CASE entry.name WHEN 'refreshes' THEN 'ADD PRIMARY KEY (as_of)' ELSE 'REPLICA IDENTITY FULL' END,
                       owner, format('The rows behind the view %s.', entry.name));
    END LOOP;

    EXECUTE format($$
        CREATE TABLE %1$I.fleet_configuration (
            carry text[] NOT NULL, budgets float8[], crew_days float8[], budget_multiples float8[], indicators text,
            max_unavailability float8, title text, currency text, max_shrink float8, service_level float8,
            upper_threshold float8, lower_threshold float8, mission_days float8, stale_days float8,
            validate_up_to integer, taken_names text[] NOT NULL, carried_columns text[] NOT NULL
        );
        ALTER TABLE %1$I.fleet_configuration REPLICA IDENTITY FULL, OWNER TO %2$s;
        COMMENT ON TABLE %1$I.fleet_configuration IS 'The settings beyond those in fleet_settings. Change them with configure_fleet_views.';
        COMMENT ON COLUMN %1$I.fleet_configuration.taken_names IS 'Views that were not made, because you had objects of their names.';
        COMMENT ON COLUMN %1$I.fleet_configuration.carried_columns IS 'The columns that carry has added to the tables, emptied ones included.'
    $$, schema_name, owner);
    EXECUTE format($$INSERT INTO %1$I.fleet_configuration
                     SELECT * FROM jsonb_populate_record(NULL::%1$I.fleet_configuration,
                                                         %2$s.fleet_views_defaults() || jsonb_build_object('taken_names', $1, 'carried_columns', '{}'))$$,
                   schema_name, home) USING taken;

    -- Format 1 knew the settings of its live date alone. The dates are found by hopping along the index.
    EXECUTE format($$
        INSERT INTO %1$I.stored_refreshes (as_of, backfilled, version, refreshed_at, assets, events, classes, actions, horizon,
                                           strategy, discount_rate, budget, objective, years, usable_assets, failures)
        WITH RECURSIVE dates (as_of) AS (
            SELECT min(as_of) FROM %1$I.stored_ranking
            UNION ALL
            SELECT (SELECT min(as_of) FROM %1$I.stored_ranking WHERE as_of > dates.as_of) FROM dates WHERE as_of IS NOT NULL
        )
        SELECT as_of, false, '0.1.0', refreshed_at, assets, events, classes, actions, horizon, strategy, discount_rate, budget,
               objective, years, usable_assets, failures
        FROM (TABLE dates UNION SELECT as_of FROM %1$I.fleet_settings) AS all_dates
        LEFT JOIN %1$I.fleet_settings USING (as_of)
        LEFT JOIN (SELECT as_of, sum(assets) AS usable_assets, sum(failures) AS failures FROM %1$I.stored_models GROUP BY 1) AS sizes USING (as_of)
        WHERE as_of IS NOT NULL$$, schema_name);
    EXECUTE format('UPDATE %I.fleet_settings SET format_version = 2 RETURNING as_of IS NOT NULL', schema_name) INTO was_refreshed;
    EXECUTE format('CALL %s.fleet_views_complete($1)', home) USING schema_name;
    IF was_refreshed THEN
        EXECUTE format('CALL %s.fleet_views_announce($1, $2)', home) USING schema_name, taken;
    END IF;
END
$body$;

COMMENT ON PROCEDURE fleet_views_migrate(text) IS 'Internal: adds the tables and views of format 2 to those of format 1.';

CREATE PROCEDURE fleet_views_announce(schema_name text, taken text[])
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    added text[];
    old_readers text[];
    new_readers text[];
    left_out text;
BEGIN
    EXECUTE format('SELECT added, %1$s.fleet_views_readers($1, kept), %1$s.fleet_views_readers($1, added)
                    FROM (SELECT array_agg(name) FILTER (WHERE since_format = 1) AS kept,
                                 array_agg(name) FILTER (WHERE since_format = 2 AND name <> ALL ($2)) AS added
                          FROM %1$s.fleet_views_catalog()) AS views', home)
        INTO added, old_readers, new_readers USING schema_name, taken;
    RAISE NOTICE '% has new views: %', quote_ident(schema_name), array_to_string(added, ', ');
    IF new_readers IS NOT NULL THEN
        RAISE WARNING 'by your default privileges, these roles can read the new views in %: %',
            quote_ident(schema_name), array_to_string(new_readers, ', ');
    END IF;
    left_out := (SELECT string_agg(reader, ', ') FROM unnest(old_readers) AS reader WHERE (reader = ANY (new_readers)) IS NOT TRUE);
    IF left_out IS NOT NULL THEN
        RAISE WARNING 'these roles read the old views in % as before, but were not granted the new ones: %', quote_ident(schema_name), left_out
            USING HINT = format('To let them: GRANT SELECT ON %s TO %s;',
                                (SELECT string_agg(format('%I.%I', schema_name, name), ', ') FROM unnest(added) AS name), left_out);
    END IF;
END
$body$;

COMMENT ON PROCEDURE fleet_views_announce(text, text[]) IS 'Internal: says which views a migration added, and who can read them.';

CREATE FUNCTION fleet_views_readers(schema_name text, view_names text[]) RETURNS text[]
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $body$
    SELECT array_agg(DISTINCT coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'))
    FROM unnest(view_names) AS name JOIN pg_class ON oid = to_regclass(format('%I.%I', schema_name, name)),
         LATERAL (SELECT relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = pg_class.oid) AS lists (acl),
         aclexplode(acl)
    WHERE privilege_type = 'SELECT' AND grantee <> relowner
$body$;

COMMENT ON FUNCTION fleet_views_readers(text, text[]) IS 'Internal: the roles that were granted any of these views, besides their owner.';


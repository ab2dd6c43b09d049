\echo Use "CREATE EXTENSION reliamaint" to load this file. \quit

-- The life_model type, with the ordering that GROUP BY and indexes need.

CREATE TYPE life_model;

CREATE FUNCTION life_model_in(cstring) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_in'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_in(cstring) IS
    'Internal: reads the text form.';

CREATE FUNCTION life_model_out(life_model) RETURNS cstring
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_out'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_out(life_model) IS
    'Internal: writes the text form.';

CREATE FUNCTION life_model_recv(internal) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_recv'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_recv(internal) IS
    'Internal: reads the binary form.';

CREATE FUNCTION life_model_send(life_model) RETURNS bytea
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_send'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_send(life_model) IS
    'Internal: writes the binary form.';

CREATE TYPE life_model (
    INPUT = life_model_in, OUTPUT = life_model_out, RECEIVE = life_model_recv, SEND = life_model_send,
    INTERNALLENGTH = VARIABLE, ALIGNMENT = double, STORAGE = plain
);
COMMENT ON TYPE life_model IS 'A lifetime distribution, written like weibull(shape=2.5, scale=40).';

CREATE FUNCTION life_model_lt(life_model, life_model) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_lt'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_lt(life_model, life_model) IS
    'Internal: the < operator.';

CREATE FUNCTION life_model_le(life_model, life_model) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_le'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_le(life_model, life_model) IS
    'Internal: the <= operator.';

CREATE FUNCTION life_model_eq(life_model, life_model) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_eq'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_eq(life_model, life_model) IS
    'Internal: the = operator.';

CREATE FUNCTION life_model_ne(life_model, life_model) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_ne'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_ne(life_model, life_model) IS
    'Internal: the <> operator.';

CREATE FUNCTION life_model_ge(life_model, life_model) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_ge'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_ge(life_model, life_model) IS
    'Internal: the >= operator.';

CREATE FUNCTION life_model_gt(life_model, life_model) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_gt'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_gt(life_model, life_model) IS
    'Internal: the > operator.';

CREATE FUNCTION life_model_cmp(life_model, life_model) RETURNS integer
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_cmp'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_cmp(life_model, life_model) IS
    'Internal: orders by family, then by parameters.';

CREATE FUNCTION life_model_hash(life_model) RETURNS integer
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_hash'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_hash(life_model) IS
    'Internal: the hash for joins and grouping.';

CREATE OPERATOR < (
    LEFTARG = life_model, RIGHTARG = life_model, FUNCTION = life_model_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (life_model, life_model) IS 'Compares by family, then by parameters.';

CREATE OPERATOR <= (
    LEFTARG = life_model, RIGHTARG = life_model, FUNCTION = life_model_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (life_model, life_model) IS 'Compares by family, then by parameters.';

CREATE OPERATOR = (
    LEFTARG = life_model, RIGHTARG = life_model, FUNCTION = life_model_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (life_model, life_model) IS 'Compares by family, then by parameters.';

CREATE OPERATOR <> (
    LEFTARG = life_model, RIGHTARG = life_model, FUNCTION = life_model_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (life_model, life_model) IS 'Compares by family, then by parameters.';

CREATE OPERATOR >= (
    LEFTARG = life_model, RIGHTARG = life_model, FUNCTION = life_model_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (life_model, life_model) IS 'Compares by family, then by parameters.';

CREATE OPERATOR > (
    LEFTARG = life_model, RIGHTARG = life_model, FUNCTION = life_model_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (life_model, life_model) IS 'Compares by family, then by parameters.';

CREATE OPERATOR CLASS life_model_ops DEFAULT FOR TYPE life_model USING btree AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 life_model_cmp(life_model, life_model);
CREATE OPERATOR CLASS life_model_ops DEFAULT FOR TYPE life_model USING hash AS
    OPERATOR 1 =, FUNCTION 1 life_model_hash(life_model);

-- Life models (docs/life-models.md)

CREATE FUNCTION weibull_model(shape float8, scale float8, base_rate float8 DEFAULT 0) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_weibull_model'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION weibull_model(float8, float8, float8) IS
    'A Weibull model, with cumulative hazard base_rate * t + (t / scale) ^ shape.';

CREATE FUNCTION exponential_model(rate float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_exponential_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION exponential_model(float8) IS
    'A model with a constant hazard.';

CREATE FUNCTION gompertz_model(initial_rate float8, growth float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_gompertz_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION gompertz_model(float8, float8) IS
    'A model with hazard initial_rate * exp(growth * t).';

CREATE FUNCTION lognormal_model(shape float8, scale float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_lognormal_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lognormal_model(float8, float8) IS
    'A lognormal model: scale is the median life, and shape the standard deviation of its logarithm.';

CREATE FUNCTION model_family(model life_model) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_model_family'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION model_family(life_model) IS
    'The name of the model''s family.';

CREATE FUNCTION model_parameter(model life_model, name text) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_model_parameter'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION model_parameter(life_model, text) IS
    'One parameter of the model, by its name in the text form.';

CREATE FUNCTION hazard(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_hazard'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION hazard(life_model, float8) IS
    'The failure rate at an age, for a unit that has reached it.';

CREATE FUNCTION cumulative_hazard(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_cumulative_hazard'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION cumulative_hazard(life_model, float8) IS
    'The integral of the hazard from 0 to an age.';

CREATE FUNCTION reliability(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_reliability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 4;
COMMENT ON FUNCTION reliability(life_model, float8) IS
    'The probability that a new unit reaches an age without failing.';

CREATE FUNCTION failure_probability(model life_model, age float8, horizon float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_failure_probability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 6;
COMMENT ON FUNCTION failure_probability(life_model, float8, float8) IS
    'The probability of failing within the horizon, given survival to the age.';

CREATE FUNCTION expected_failures(model life_model, age float8, horizon float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_expected_failures'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION expected_failures(life_model, float8, float8) IS
    'The expected number of failures within the horizon when each gets a minimal repair.';

CREATE FUNCTION life_quantile(model life_model, probability float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_life_quantile'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION life_quantile(life_model, float8) IS
    'The age by which that share of units has failed; 0.1 gives the B10 life.';

CREATE FUNCTION mean_life(model life_model) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_mean_life'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mean_life(life_model) IS
    'The mean time to failure of a new unit.';

CREATE FUNCTION remaining_life(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_remaining_life'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION remaining_life(life_model, float8) IS
    'The mean time to failure of a unit that has survived to an age.';

CREATE FUNCTION age_at_hazard(model life_model, rate float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_age_at_hazard'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION age_at_hazard(life_model, float8) IS
    'The first age at which the hazard equals a rate: 0 if it starts higher and does not fall, Infinity if it never gets there.';

-- The life_sample type, with the equality that GROUP BY and DISTINCT need.

CREATE TYPE life_sample;

CREATE FUNCTION life_sample_in(input cstring) RETURNS life_sample
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_in'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_in(cstring) IS
    'Internal: reads the text form.';

CREATE FUNCTION life_sample_out(sample life_sample) RETURNS cstring
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_out'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_out(life_sample) IS
    'Internal: writes the text form.';

CREATE FUNCTION life_sample_recv(message internal) RETURNS life_sample
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_recv'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_recv(internal) IS
    'Internal: reads the binary form.';

CREATE FUNCTION life_sample_send(sample life_sample) RETURNS bytea
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_send'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_send(life_sample) IS
    'Internal: writes the binary form.';

-- Not compressed by default: distinct ages do not compress, and trying takes longer than a fit.
CREATE TYPE life_sample (
    INPUT = life_sample_in, OUTPUT = life_sample_out,
    RECEIVE = life_sample_recv, SEND = life_sample_send,
    INTERNALLENGTH = VARIABLE, ALIGNMENT = double, STORAGE = external
);
COMMENT ON TYPE life_sample IS
    'An exact summary of failures and survivors that can be stored, merged and fitted.';

CREATE FUNCTION life_sample_eq(sample life_sample, other life_sample) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_eq'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_eq(life_sample, life_sample) IS
    'Internal: the = operator.';

CREATE FUNCTION life_sample_ne(sample life_sample, other life_sample) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_ne'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_ne(life_sample, life_sample) IS
    'Internal: the <> operator.';

CREATE FUNCTION life_sample_hash(sample life_sample) RETURNS integer
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_hash'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_hash(life_sample) IS
    'Internal: the hash for joins and grouping.';

CREATE OPERATOR = (
    LEFTARG = life_sample, RIGHTARG = life_sample, FUNCTION = life_sample_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES
);
COMMENT ON OPERATOR = (life_sample, life_sample) IS 'Whether both hold the same observations.';

CREATE OPERATOR <> (
    LEFTARG = life_sample, RIGHTARG = life_sample, FUNCTION = life_sample_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (life_sample, life_sample) IS 'Whether their observations differ.';

CREATE OPERATOR CLASS life_sample_ops DEFAULT FOR TYPE life_sample USING hash AS
    OPERATOR 1 =, FUNCTION 1 life_sample_hash(life_sample);

-- Fitting (docs/fitting.md)
--
-- Aggregates take no default arguments, hence the overloads. All share one state, of about 64 bytes
-- plus 8 to 32 for each row that it holds. SSPACE is that of a group of about a hundred plain ages.

CREATE FUNCTION life_sample_add(state internal, age float8) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_add(internal, float8) IS
    'Internal: adds a row to the state.';

CREATE FUNCTION life_sample_add(state internal, age float8, failed boolean) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_add(internal, float8, boolean) IS
    'Internal: adds a row to the state.';

CREATE FUNCTION life_sample_add(
    state internal, age float8, failed boolean, entry_age float8
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_add(internal, float8, boolean, float8) IS
    'Internal: adds a row to the state.';

CREATE FUNCTION life_sample_add(
    state internal, age float8, failed boolean, entry_age float8, weight float8
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_add(internal, float8, boolean, float8, float8) IS
    'Internal: adds a row to the state.';

CREATE FUNCTION life_sample_add_inspection(
    state internal, last_ok float8, found_failed float8
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add_inspection'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_add_inspection(internal, float8, float8) IS
    'Internal: adds an inspected unit to the state.';

CREATE FUNCTION life_sample_add_inspection(
    state internal, last_ok float8, found_failed float8, entry_age float8
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add_inspection'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_add_inspection(internal, float8, float8, float8) IS
    'Internal: adds an inspected unit to the state.';

CREATE FUNCTION life_sample_add_inspection(
    state internal, last_ok float8, found_failed float8, entry_age float8, weight float8
) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add_inspection'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_add_inspection(internal, float8, float8, float8, float8) IS
    'Internal: adds an inspected unit to the state.';

CREATE FUNCTION life_sample_add_sample(state internal, sample life_sample) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_add_sample'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION life_sample_add_sample(internal, life_sample) IS
    'Internal: adds a stored sample to the state.';

CREATE FUNCTION life_sample_combine(state internal, other internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_combine'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION life_sample_combine(internal, internal) IS
    'Internal: merges two states.';

CREATE FUNCTION life_sample_serialize(state internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_serialize'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION life_sample_serialize(internal) IS
    'Internal: packs a parallel worker''s state.';

CREATE FUNCTION life_sample_deserialize(packed bytea, unused internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_deserialize'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_sample_deserialize(bytea, internal) IS
    'Internal: unpacks a parallel worker''s state.';

CREATE FUNCTION life_sample_final(state internal) RETURNS life_sample
    AS 'MODULE_PATHNAME', 'reliamaint_life_sample_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION life_sample_final(internal) IS
    'Internal: turns the state into a life_sample.';

CREATE AGGREGATE life_sample_agg(age float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE life_sample_agg(float8) IS
    'A life_sample of the ages at which units failed.';

CREATE AGGREGATE life_sample_agg(age float8, failed boolean) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE life_sample_agg(float8, boolean) IS
    'A life_sample of failures and survivors; age is that at failure or at the last sight of the unit.';

CREATE AGGREGATE life_sample_agg(age float8, failed boolean, entry_age float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE life_sample_agg(float8, boolean, float8) IS
    'A life_sample of failures and survivors whose records began at entry_age.';

CREATE AGGREGATE life_sample_agg(age float8, failed boolean, entry_age float8, weight float8) (
    SFUNC = life_sample_add, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE life_sample_agg(float8, boolean, float8, float8) IS
    'A life_sample of failures and survivors whose records began at entry_age; each row stands for weight units.';

CREATE AGGREGATE inspection_sample_agg(last_ok float8, found_failed float8) (
    SFUNC = life_sample_add_inspection, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE inspection_sample_agg(float8, float8) IS
    'A life_sample of units that failed after age last_ok and by age found_failed; a NULL found_failed means still working.';

CREATE AGGREGATE inspection_sample_agg(last_ok float8, found_failed float8, entry_age float8) (
    SFUNC = life_sample_add_inspection, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE inspection_sample_agg(float8, float8, float8) IS
    'A life_sample of units that failed after age last_ok and by age found_failed, whose records began at entry_age.';

CREATE AGGREGATE inspection_sample_agg(last_ok float8, found_failed float8, entry_age float8, weight float8) (
    SFUNC = life_sample_add_inspection, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE inspection_sample_agg(float8, float8, float8, float8) IS
    'A life_sample of units that failed after age last_ok and by age found_failed, whose records began at entry_age; each row stands for weight units.';

CREATE AGGREGATE life_sample_merge(sample life_sample) (
    SFUNC = life_sample_add_sample, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE life_sample_merge(life_sample) IS
    'The life_sample of all the given samples'' observations together.';

-- Fitting (docs/fitting.md)

CREATE TYPE life_fit AS (
    status text, family text, method text,
    shape float8, scale float8,
    shape_lower float8, shape_upper float8, scale_lower float8, scale_upper float8,
    shape_se float8, scale_se float8,
    units float8, failures float8, dead_on_arrival float8,
    log_likelihood float8, aic float8, r_squared float8,
    model life_model
);
COMMENT ON TYPE life_fit IS
    'A fitted life model with its bounds and evidence. Unless the status is ok, the estimates are NULL.';

CREATE FUNCTION life_fit_model(fit life_fit) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_fit_model(life_fit) IS
    'Internal: the cast to life_model.';

CREATE CAST (life_fit AS life_model) WITH FUNCTION life_fit_model(life_fit) AS IMPLICIT;
COMMENT ON CAST (life_fit AS life_model) IS
    'Lets a fit stand wherever a model is wanted. A failed fit gives NULL.';

-- Without its own equality, the cast would make fit = fit ambiguous between rows and models.
CREATE FUNCTION life_fit_eq(fit life_fit, other life_fit) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_eq'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_fit_eq(life_fit, life_fit) IS
    'Internal: the = operator.';

CREATE OPERATOR = (
    LEFTARG = life_fit, RIGHTARG = life_fit, FUNCTION = life_fit_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel
);
COMMENT ON OPERATOR = (life_fit, life_fit) IS 'Whether every column is equal.';

CREATE FUNCTION life_fit_ne(fit life_fit, other life_fit) RETURNS boolean
    AS 'MODULE_PATHNAME', 'reliamaint_life_fit_ne'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_fit_ne(life_fit, life_fit) IS
    'Internal: the <> operator.';

CREATE OPERATOR <> (
    LEFTARG = life_fit, RIGHTARG = life_fit, FUNCTION = life_fit_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (life_fit, life_fit) IS 'Whether any column differs.';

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

CREATE FUNCTION fit_life(
    sample life_sample, family text DEFAULT 'weibull', method text DEFAULT 'mle',
    confidence float8 DEFAULT 0.95, bounds text DEFAULT 'fisher',
    fixed_shape float8 DEFAULT NULL
) RETURNS life_fit
    AS 'MODULE_PATHNAME', 'reliamaint_fit_life'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION fit_life(life_sample, text, text, float8, text, float8) IS
    'Fits a weibull, exponential, lognormal or gompertz model by maximum likelihood (mle), with fisher or likelihood bounds, or by rank regression (rry, rrx). With fixed_shape and no failures it gives a one-sided scale_lower.';

CREATE FUNCTION compare_fits(sample life_sample) RETURNS SETOF life_fit
    AS 'MODULE_PATHNAME', 'reliamaint_compare_fits'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 4;
COMMENT ON FUNCTION compare_fits(life_sample) IS
    'The maximum-likelihood fit of every family: the best AIC first, and failed fits last.';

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

-- Equivalent age (docs/equivalent-age.md)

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

-- Life-cycle cost and service life (docs/service-life.md)

CREATE TYPE lcc_breakdown_result AS (
    investment float8, operation float8, maintenance float8, failure float8, disposal float8,
    total float8, annual_cost float8, expected_failures float8
);
COMMENT ON TYPE lcc_breakdown_result IS
    'The present value of each part of an asset''s cost, their total, the equivalent annual cost, and the number of failures.';

CREATE TYPE optimal_service_life_result AS (
    status text, service_life float8, annual_cost float8, equivalent_age float8, hazard float8
);
COMMENT ON TYPE optimal_service_life_result IS
    'The cheapest service life and its annual cost, with the equivalent age and hazard at retirement.';

CREATE FUNCTION lcc_annual_cost(
        model life_model, service_life float8, investment float8, operating_cost float8, failure_cost float8,
        disposal_cost float8 DEFAULT 0, commissioning_cost float8 DEFAULT 0,
        maintenance_interval float8 DEFAULT NULL, maintenance_costs float8[] DEFAULT NULL,
        age_reductions float8[] DEFAULT NULL, decay float8 DEFAULT 0, memory text DEFAULT 'interval',
        discount_rate float8 DEFAULT 0) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_lcc_annual_cost'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lcc_annual_cost IS
    'The life-cycle cost of keeping a repairable asset for that service life, spread evenly over it.';

CREATE FUNCTION lcc_breakdown(
        model life_model, service_life float8, investment float8, operating_cost float8, failure_cost float8,
        disposal_cost float8 DEFAULT 0, commissioning_cost float8 DEFAULT 0,
        maintenance_interval float8 DEFAULT NULL, maintenance_costs float8[] DEFAULT NULL,
        age_reductions float8[] DEFAULT NULL, decay float8 DEFAULT 0, memory text DEFAULT 'interval',
        discount_rate float8 DEFAULT 0) RETURNS lcc_breakdown_result
    AS 'MODULE_PATHNAME', 'reliamaint_lcc_breakdown'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION lcc_breakdown IS
    'The life-cycle cost split into investment, operation, maintenance, failure and disposal.';

CREATE FUNCTION optimal_service_life(
        model life_model, investment float8, operating_cost float8, failure_cost float8,
        disposal_cost float8 DEFAULT 0, commissioning_cost float8 DEFAULT 0,
        maintenance_interval float8 DEFAULT NULL, maintenance_costs float8[] DEFAULT NULL,
        age_reductions float8[] DEFAULT NULL, decay float8 DEFAULT 0, memory text DEFAULT 'interval',
        discount_rate float8 DEFAULT 0, max_hazard float8 DEFAULT NULL, max_life float8 DEFAULT NULL)
    RETURNS optimal_service_life_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_service_life'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 500;
COMMENT ON FUNCTION optimal_service_life IS
    'The service life of a repairable asset with the lowest annual cost, within any limits on its hazard and its life.';

CREATE FUNCTION capital_recovery_factor(discount_rate float8, years float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_capital_recovery_factor'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION capital_recovery_factor IS
    'The payment at the end of each year that repays an investment of 1 over that many years.';

-- Replacement age (docs/replacement-age.md)

CREATE TYPE optimal_replacement_age_result AS (
    status text, replacement_age float8, cost_rate float8, run_to_failure_cost_rate float8
);
COMMENT ON TYPE optimal_replacement_age_result IS
    'The cheapest replacement age and its cost per unit of time, beside the cost of replacing only at failure.';

CREATE FUNCTION optimal_replacement_age(model life_model, replacement_cost float8, failure_cost float8,
                                        discount_rate float8 DEFAULT 0) RETURNS optimal_replacement_age_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_replacement_age'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION optimal_replacement_age IS
    'The cheapest age at which to replace a unit that is otherwise replaced when it fails.';

CREATE FUNCTION replacement_cost_rate(model life_model, replacement_age float8, replacement_cost float8,
                                      failure_cost float8, discount_rate float8 DEFAULT 0) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_replacement_cost_rate'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION replacement_cost_rate IS
    'The long-run cost per unit of time of replacing a unit at that age, or at failure if that comes first.';

-- Preventive maintenance (docs/preventive-maintenance.md)

CREATE TYPE optimal_pm_plan_result AS (
    status text, cycles int, pm_interval float8, replacement_age float8, cost_rate float8,
    reliability float8, expected_failures float8
);
COMMENT ON TYPE optimal_pm_plan_result IS
    'How often to maintain and after how many cycles to replace, with the cost per unit of time, the last cycle''s reliability and the failures in one life.';

CREATE FUNCTION optimal_pm_plan(model life_model, replacement_cost float8, pm_cost float8, failure_cost float8,
                                hazard_growth float8 DEFAULT 1, min_reliability float8 DEFAULT 0,
                                repair_time float8 DEFAULT 0, max_cycles int DEFAULT 100) RETURNS optimal_pm_plan_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_pm_plan'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION optimal_pm_plan IS
    'The maintenance interval and number of cycles with the lowest cost rate, such that every cycle meets min_reliability.';

CREATE FUNCTION pm_cost_rate(model life_model, cycles int, pm_interval float8, replacement_cost float8,
                             pm_cost float8, failure_cost float8, hazard_growth float8 DEFAULT 1,
                             repair_time float8 DEFAULT 0) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_pm_cost_rate'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION pm_cost_rate IS
    'The long-run cost per unit of time of maintaining at that interval and replacing after that many cycles.';

-- Rate curves (docs/rate-curves.md)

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

-- Estimating age reductions (docs/age-reduction.md)

CREATE TYPE age_reduction_fit_result AS (
    status text, shape float8, scale float8, kinds text[], age_reductions float8[],
    lower_bounds float8[], upper_bounds float8[], log_likelihood float8, model life_model
);
COMMENT ON TYPE age_reduction_fit_result IS
    'A Weibull model, and for each kind of event the share of age that it removes, with bounds. A factor that the data cannot identify is NULL.';

CREATE FUNCTION age_reduction_fit_final(state internal)
    RETURNS age_reduction_fit_result AS 'MODULE_PATHNAME', 'reliamaint_age_reduction_fit_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000000;
COMMENT ON FUNCTION age_reduction_fit_final(internal) IS
    'Internal: the last step of age_reduction_fit.';

CREATE FUNCTION age_reduction_add(state internal, asset anyelement, age float8, kind text)
    RETURNS internal AS 'MODULE_PATHNAME', 'reliamaint_age_reduction_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION age_reduction_add(internal, anyelement, float8, text) IS
    'Internal: keeps one event.';

CREATE AGGREGATE age_reduction_fit(asset anyelement, age float8, kind text) (
    SFUNC = age_reduction_add, STYPE = internal, SSPACE = 32768,
    FINALFUNC = age_reduction_fit_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);
COMMENT ON AGGREGATE age_reduction_fit(anyelement, float8, text) IS
    'Estimates how much a repair and each kind of maintenance rejuvenate an asset, from histories of failure, end and maintenance rows, under total memory and with 95% bounds.';

CREATE FUNCTION age_reduction_add(state internal, asset anyelement, age float8, kind text, memory text)
    RETURNS internal AS 'MODULE_PATHNAME', 'reliamaint_age_reduction_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION age_reduction_add(internal, anyelement, float8, text, text) IS
    'Internal: keeps one event.';

CREATE AGGREGATE age_reduction_fit(asset anyelement, age float8, kind text, memory text) (
    SFUNC = age_reduction_add, STYPE = internal, SSPACE = 32768,
    FINALFUNC = age_reduction_fit_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);
COMMENT ON AGGREGATE age_reduction_fit(anyelement, float8, text, text) IS
    'Estimates how much a repair and each kind of maintenance rejuvenate an asset, under the given memory, total or interval.';

CREATE FUNCTION age_reduction_add(state internal, asset anyelement, age float8, kind text, memory text, confidence float8)
    RETURNS internal AS 'MODULE_PATHNAME', 'reliamaint_age_reduction_add'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION age_reduction_add(internal, anyelement, float8, text, text, float8) IS
    'Internal: keeps one event.';

CREATE AGGREGATE age_reduction_fit(asset anyelement, age float8, kind text, memory text, confidence float8) (
    SFUNC = age_reduction_add, STYPE = internal, SSPACE = 32768,
    FINALFUNC = age_reduction_fit_final, FINALFUNC_MODIFY = READ_ONLY, PARALLEL = SAFE
);
COMMENT ON AGGREGATE age_reduction_fit(anyelement, float8, text, text, float8) IS
    'Estimates how much a repair and each kind of maintenance rejuvenate an asset, under the given memory, with bounds at that confidence.';

-- Markov chains (docs/markov-chains.md)

CREATE FUNCTION markov_steady_state(rates float8[]) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_markov_steady_state'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION markov_steady_state(float8[]) IS
    'The long-run probability of each state of a Markov chain, where rates[i][j] is the rate from state i to state j. The diagonal is ignored.';

CREATE FUNCTION markov_transient(rates float8[], initial float8[], elapsed float8) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_markov_transient'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION markov_transient(float8[], float8[], float8) IS
    'The probability of each state of a Markov chain after an elapsed time, which may be Infinity, from the initial probabilities.';

-- Relay testing (docs/relay-testing.md)

CREATE FUNCTION relay_unavailability(
    test_interval float8, failure_rate float8, test_duration float8, repair_time float8,
    self_test float8 DEFAULT 0.9, fault_rate float8 DEFAULT 0, common_cause_rate float8 DEFAULT 0,
    external_fault_rate float8 DEFAULT 0, hidden_trip_rate float8 DEFAULT 0,
    spurious_trip_rate float8 DEFAULT 0, component_repair_time float8 DEFAULT 8,
    reset_time float8 DEFAULT 0.003, switching_time float8 DEFAULT 0.5, testing text DEFAULT 'markov'
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_relay_unavailability'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION relay_unavailability IS
    'The long-run share of time for which a relay cannot protect, at a test interval. Times are in hours, and rates per hour.';

CREATE TYPE relay_states_result AS (state int, name text, probability float8, unavailable bool);
COMMENT ON TYPE relay_states_result IS
    'One state of the relay model, its long-run probability, and whether it counts as unavailable.';

CREATE FUNCTION relay_states(
    test_interval float8, failure_rate float8, test_duration float8, repair_time float8,
    self_test float8 DEFAULT 0.9, fault_rate float8 DEFAULT 0, common_cause_rate float8 DEFAULT 0,
    external_fault_rate float8 DEFAULT 0, hidden_trip_rate float8 DEFAULT 0,
    spurious_trip_rate float8 DEFAULT 0, component_repair_time float8 DEFAULT 8,
    reset_time float8 DEFAULT 0.003, switching_time float8 DEFAULT 0.5, testing text DEFAULT 'markov'
) RETURNS SETOF relay_states_result
    AS 'MODULE_PATHNAME', 'reliamaint_relay_states'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 500 ROWS 9;
COMMENT ON FUNCTION relay_states IS
    'The long-run probability of each of a relay''s nine states, at a test interval. Times are in hours, and rates per hour.';

CREATE TYPE optimal_test_interval_result AS (
    status text, test_interval float8, unavailability float8, longest_interval float8
);
COMMENT ON TYPE optimal_test_interval_result IS
    'A relay''s best test interval, its unavailability there, and the longest interval that meets the target.';

CREATE FUNCTION optimal_test_interval(
    failure_rate float8, test_duration float8, repair_time float8,
    self_test float8 DEFAULT 0.9, fault_rate float8 DEFAULT 0, common_cause_rate float8 DEFAULT 0,
    external_fault_rate float8 DEFAULT 0, hidden_trip_rate float8 DEFAULT 0,
    spurious_trip_rate float8 DEFAULT 0, component_repair_time float8 DEFAULT 8,
    reset_time float8 DEFAULT 0.003, switching_time float8 DEFAULT 0.5, testing text DEFAULT 'markov',
    max_unavailability float8 DEFAULT NULL
) RETURNS optimal_test_interval_result
    AS 'MODULE_PATHNAME', 'reliamaint_optimal_test_interval'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION optimal_test_interval IS
    'The test interval with the least unavailability, and the longest one that meets max_unavailability. Times are in hours, and rates per hour.';

-- Effectiveness (docs/effectiveness.md)

CREATE FUNCTION adc_effectiveness(
    failure_rate float8, repair_rate float8, mission_time float8, capability float8,
    initial_availability float8 DEFAULT NULL
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_adc_effectiveness'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 3;
COMMENT ON FUNCTION adc_effectiveness(float8, float8, float8, float8, float8) IS
    'Availability times dependability times capability, for a device that is either up or down. Without initial_availability it starts from its long-run availability, and mission_time has no effect.';

CREATE FUNCTION adc_effectiveness(
    availability float8[], dependability float8[], capability float8[]
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_adc_matrix_effectiveness'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION adc_effectiveness(float8[], float8[], float8[]) IS
    'The product A D C for any number of states: their starting probabilities, the transition matrix over the mission, and the capability in each.';

CREATE FUNCTION adc_task_effectiveness(
    availability float8[], dependability float8[], capability float8[]
) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_adc_task_effectiveness'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION adc_task_effectiveness IS
    'The effectiveness at each of several tasks, where capability has a row for each state and a column for each task.';

CREATE TYPE adc_matrices_result AS (availability float8[], dependability float8[]);
COMMENT ON TYPE adc_matrices_result IS
    'The availability vector and dependability matrix of a two-state device, up state first.';

CREATE FUNCTION adc_matrices(
    failure_rate float8, repair_rate float8, mission_time float8
) RETURNS adc_matrices_result
    AS 'MODULE_PATHNAME', 'reliamaint_adc_matrices'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION adc_matrices IS
    'The long-run availability of a device that is either up or down, and its transition matrix over a mission.';

CREATE TYPE sensitivity_result AS (parameter text, derivative float8, elasticity float8);
COMMENT ON TYPE sensitivity_result IS
    'A result''s derivative by one argument, and its elasticity: the per cent that it changes for one per cent more of that argument.';

CREATE FUNCTION adc_sensitivity(
    failure_rate float8, repair_rate float8, mission_time float8, capability float8,
    initial_availability float8 DEFAULT NULL
) RETURNS SETOF sensitivity_result
    AS 'MODULE_PATHNAME', 'reliamaint_adc_sensitivity'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 100 ROWS 5;
COMMENT ON FUNCTION adc_sensitivity IS
    'The exact derivative and elasticity of adc_effectiveness by each argument.';

CREATE FUNCTION work_capability_add(state float8[], utility float8, weight float8) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_work_capability_add'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION work_capability_add IS
    'Internal: adds a row to work_capability.';

CREATE FUNCTION work_capability_combine(state float8[], other float8[]) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_work_capability_combine'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION work_capability_combine IS
    'Internal: merges two partial states of work_capability.';

CREATE FUNCTION work_capability_final(state float8[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_work_capability_final'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION work_capability_final IS
    'Internal: the result of work_capability.';

CREATE AGGREGATE work_capability(utility float8, weight float8) (
    SFUNC = work_capability_add, STYPE = float8[], SSPACE = 48, INITCOND = '{0, 0, 0}',
    COMBINEFUNC = work_capability_combine, FINALFUNC = work_capability_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE work_capability(float8, float8) IS
    'The weighted mean of a device''s indicator utilities, each from 0 to 1. The weights need not sum to 1.';

CREATE FUNCTION benefit_index(scores float8[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_benefit_index'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION benefit_index IS
    'A substation''s benefit index out of 100, from its indicators'' scores out of 10.';

CREATE FUNCTION benefit_capability(
    benefit_index float8, secondary_share float8, offset_index float8 DEFAULT 15
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_benefit_capability'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2;
COMMENT ON FUNCTION benefit_capability IS
    'The capability that a substation''s benefit lends its secondary devices: exp((benefit_index * secondary_share - offset_index) / 20).';

CREATE FUNCTION overall_capability(work float8, benefit float8, work_weight float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_overall_capability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION overall_capability IS
    'The work and benefit capabilities, mixed with work_weight on the first.';

CREATE TYPE ahp_weights_result AS (weights float8[], consistency_ratio float8, consistent bool);
COMMENT ON TYPE ahp_weights_result IS
    'Weights that sum to 1, Saaty''s consistency ratio, and whether it is under 0.1.';

CREATE FUNCTION ahp_weights(comparisons float8[]) RETURNS ahp_weights_result
    AS 'MODULE_PATHNAME', 'reliamaint_ahp_weights'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION ahp_weights IS
    'Weights by the analytic hierarchy process, where comparisons[i][j] says how many times more criterion i matters than criterion j.';

-- Operating cost (docs/operating-cost.md)

CREATE FUNCTION om_annual_cost(
    routine_cost float8, penalty_factor float8, repair_cost float8, repair_rate float8,
    outage_price float8, outage_power float8, outage_hours float8, device_power float8,
    energy_price float8, years float8, inflation_rate float8 DEFAULT 0,
    discount_rate float8 DEFAULT 0
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_om_annual_cost'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION om_annual_cost IS
    'A secondary device''s mean yearly cost of routine work, repairs, outages and energy. repair_rate is per hour.';

CREATE FUNCTION om_life_cost(
    routine_costs float8[], penalty_factor float8, repair_cost float8, repair_rate float8,
    outage_price float8, outage_power float8, outage_hours float8, device_power float8,
    energy_price float8, inflation_rate float8 DEFAULT 0, discount_rate float8 DEFAULT 0
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_om_life_cost'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 20;
COMMENT ON FUNCTION om_life_cost IS
    'A secondary device''s operating cost over its life, which has one year for each element of routine_costs. repair_rate is per hour.';

CREATE FUNCTION om_cost_sensitivity(
    routine_cost float8, penalty_factor float8, repair_cost float8, repair_rate float8,
    outage_price float8, outage_power float8, outage_hours float8, device_power float8,
    energy_price float8, years float8, inflation_rate float8 DEFAULT 0,
    discount_rate float8 DEFAULT 0
) RETURNS SETOF sensitivity_result
    AS 'MODULE_PATHNAME', 'reliamaint_om_cost_sensitivity'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 200 ROWS 12;
COMMENT ON FUNCTION om_cost_sensitivity IS
    'The exact derivative and elasticity of om_annual_cost by each argument.';

CREATE TYPE om_policy_result AS (tier int, action text, patrol text, advice text);
COMMENT ON TYPE om_policy_result IS
    'A device''s tier from 1 (sound) to 3 (poor), with its maintenance action and patrols.';

CREATE FUNCTION om_policy(
    effectiveness float8, upper_threshold float8, lower_threshold float8,
    life_cost float8 DEFAULT NULL, life_cost_limit float8 DEFAULT NULL,
    maintenance_cost float8 DEFAULT NULL, maintenance_cost_limit float8 DEFAULT NULL
) RETURNS om_policy_result
    AS 'MODULE_PATHNAME', 'reliamaint_om_policy'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION om_policy IS
    'How closely to watch a device and whether to maintain or replace it, from its effectiveness and costs.';

-- Condition and energy not supplied (docs/condition.md)

CREATE FUNCTION defect_index(grade text, deductions float8, grade_maximum float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_defect_index'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION defect_index IS
    'A condition assessment as a number from 0 to 4. The grade is normal, attention, abnormal or serious, in English or Chinese.';

CREATE FUNCTION condition_failure_rate(
    defect_index float8, base_rate float8, growth float8
) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_condition_failure_rate'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION condition_failure_rate IS
    'The failure rate that a defect index implies: base_rate * exp(growth * defect_index).';

CREATE FUNCTION forced_unavailability(failure_rate float8, repair_hours float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_forced_unavailability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION forced_unavailability IS
    'The share of a year of 8760 hours spent under repair. failure_rate is per year.';

CREATE TYPE outage_level_result AS (level int, maintenance_class text);
COMMENT ON TYPE outage_level_result IS
    'An outage''s level from 1 (longest) to 5, and the class of maintenance that it suggests: A, B or C.';

CREATE FUNCTION outage_level(outage_hours float8) RETURNS outage_level_result
    AS 'MODULE_PATHNAME', 'reliamaint_outage_level'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION outage_level IS
    'The level of an outage of this length, and the class of maintenance that it suggests.';

CREATE FUNCTION state_probability(unavailability float8, all_unavailabilities float8[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_state_probability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION state_probability IS
    'The probability that one unit is down while all the others are up. The array includes the unit itself.';

CREATE FUNCTION eens(load_mw float8, probability float8, outage_hours float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_eens'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION eens IS
    'The expected energy not supplied, in MWh: load_mw * probability * outage_hours.';

-- The value of an action (docs/decisions.md)

CREATE TYPE evaluate_action_result AS (
    hazard_before float8, hazard_after float8, failures_avoided float8, risk_reduction float8,
    eens_reduction float8, lcc_change float8, cost_per_mwh float8
);
COMMENT ON TYPE evaluate_action_result IS
    'What an action would avoid and save over a horizon.';

CREATE FUNCTION evaluate_action(
    model life_model, age float8, age_reduction float8, cost float8, failure_cost float8,
    energy_per_failure float8 DEFAULT NULL, horizon float8 DEFAULT 1,
    discount_rate float8 DEFAULT 0, repairable boolean DEFAULT true
) RETURNS evaluate_action_result
    AS 'MODULE_PATHNAME', 'reliamaint_evaluate_action'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50;
COMMENT ON FUNCTION evaluate_action(
    life_model, float8, float8, float8, float8, float8, float8, float8, boolean
) IS 'The failures, cost and unsupplied energy avoided over the horizon by an action that takes a share of the equivalent age away.';

-- The fleet (docs/fleet.md)
-- These functions run the user's views, which may not be safe in a parallel worker.

CREATE TYPE fleet_ranking_result AS (
    rank bigint, asset_id text, asset_class text, age float8, equivalent_age float8,
    past_failures bigint, hazard float8, failure_probability float8, expected_failures float8,
    risk_cost float8, eens_mwh float8, years_to_economic_life float8, action text,
    action_cost float8, risk_reduction float8, eens_reduction float8, lcc_change float8,
    cost_per_mwh float8, model_source text, reason text
);
COMMENT ON TYPE fleet_ranking_result IS
    'An asset in service, with its rank, risk and recommended action.';

CREATE FUNCTION fleet_ranking(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 1, strategy text DEFAULT 'risk', discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_ranking_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_ranking'
    LANGUAGE c STABLE COST 1000000 ROWS 10000;
COMMENT ON FUNCTION fleet_ranking(regclass, regclass, regclass, regclass, date, float8, text, float8) IS
    'Ranks the assets in service by risk, or by their best action under the strategy reliability, economy or cost_effectiveness.';

CREATE TYPE fleet_models_result AS (
    asset_class text, model_source text, status text, assets bigint, failures bigint,
    shape float8, scale float8, shape_lower float8, shape_upper float8, scale_lower float8,
    scale_upper float8, heterogeneity float8, economic_life float8, model life_model,
    heterogeneity_lower float8, heterogeneity_upper float8, in_service bigint,
    repairable boolean
);
COMMENT ON TYPE fleet_models_result IS
    'The life model of a class of assets, with its bounds and evidence.';

CREATE FUNCTION fleet_models(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    confidence float8 DEFAULT 0.95, discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_models_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_models'
    LANGUAGE c STABLE COST 1000000 ROWS 10;
COMMENT ON FUNCTION fleet_models(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'The model behind the ranking for each class: given, fitted to its history, or pooled with the fleet.';

CREATE TYPE fleet_actions_result AS (
    asset_class text, action text, action_cost float8, source text, age_reduction float8,
    lower_bound float8, upper_bound float8, memory text, decay float8, cost_per_exposure float8
);
COMMENT ON TYPE fleet_actions_result IS
    'An action as it applies to a class of assets.';

CREATE FUNCTION fleet_actions(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    confidence float8 DEFAULT 0.95
) RETURNS SETOF fleet_actions_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_actions'
    LANGUAGE c STABLE COST 1000000 ROWS 30;
COMMENT ON FUNCTION fleet_actions(regclass, regclass, regclass, regclass, date, float8) IS
    'The age reduction used for each class and action, with bounds where it was estimated from the history.';

CREATE TYPE fleet_curves_result AS (
    asset_class text, age float8, hazard float8, reliability float8, observed_rate float8,
    failures bigint, exposure_years float8, annual_cost float8
);
COMMENT ON TYPE fleet_curves_result IS
    'A band of equivalent age, by its midpoint: the model there, and what was observed.';

CREATE FUNCTION fleet_curves(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    points integer DEFAULT 40, discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_curves_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_curves'
    LANGUAGE c STABLE COST 1000000 ROWS 400;
COMMENT ON FUNCTION fleet_curves(regclass, regclass, regclass, regclass, date, integer, float8) IS
    'Points for plotting each class: the model against the observed failure rate, and the annual cost against service life.';

CREATE TYPE fleet_issues_result AS (
    relation text, asset_id text, problem text, detail text, treatment text
);
COMMENT ON TYPE fleet_issues_result IS
    'A problem in the data, and what was done about it.';

CREATE FUNCTION fleet_issues(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date
) RETURNS SETOF fleet_issues_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_issues'
    LANGUAGE c STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION fleet_issues(regclass, regclass, regclass, regclass, date) IS
    'Lists every row that the fleet functions leave out or mend.';

CREATE TYPE fleet_backtest_result AS (
    method text, top_share float8, failures_caught bigint, predicted_failures float8,
    actual_failures bigint, caught_share float8
);
COMMENT ON TYPE fleet_backtest_result IS
    'How many later failures fell on the top of one ranking.';

CREATE FUNCTION fleet_backtest(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 5, top_share float8 DEFAULT 0.1
) RETURNS SETOF fleet_backtest_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_backtest'
    LANGUAGE c STABLE COST 1000000 ROWS 3;
COMMENT ON FUNCTION fleet_backtest(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'Ranks as of a past date and counts the later failures in the top share of the list, for the model and for two plain rules.';

CREATE TYPE fleet_options_result AS (
    asset_id text, asset_class text, action text, action_cost float8, hazard_before float8,
    hazard_after float8, failures_avoided float8, risk_reduction float8, eens_reduction float8,
    lcc_change float8, cost_per_mwh float8
);
COMMENT ON TYPE fleet_options_result IS
    'One action on one asset, and its value.';

CREATE FUNCTION fleet_options(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 1, discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_options_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_options'
    LANGUAGE c STABLE COST 1000000 ROWS 30000;
COMMENT ON FUNCTION fleet_options(regclass, regclass, regclass, regclass, date, float8, float8) IS
    'The value of every action on every asset in service.';

CREATE TYPE fleet_plan_result AS (
    asset_id text, asset_class text, action text, action_cost float8, hazard_before float8,
    hazard_after float8, failures_avoided float8, risk_reduction float8, eens_reduction float8,
    lcc_change float8, cost_per_mwh float8, benefit float8, total_cost float8,
    total_benefit float8, upper_bound float8, optimal boolean
);
COMMENT ON TYPE fleet_plan_result IS
    'A funded action, with the totals of its plan and a bound on the best possible total benefit.';

CREATE FUNCTION fleet_plan(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    budget float8 DEFAULT NULL, horizon float8 DEFAULT 1, objective text DEFAULT 'net_benefit',
    discount_rate float8 DEFAULT 0
) RETURNS SETOF fleet_plan_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_plan'
    LANGUAGE c STABLE COST 1000000 ROWS 1000;
COMMENT ON FUNCTION fleet_plan(regclass, regclass, regclass, regclass, date, float8, float8, text, float8) IS
    'At most one action for each asset, within the budget, for the greatest net_benefit, risk reduction or eens reduction.';

CREATE TYPE fleet_forecast_result AS (
    asset_class text, year integer, expected_failures float8, lower_bound float8,
    upper_bound float8, expected_cost float8
);
COMMENT ON TYPE fleet_forecast_result IS
    'The failures of a class in one year after as_of, counted from 1.';

CREATE FUNCTION fleet_forecast(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    years integer DEFAULT 10, confidence float8 DEFAULT 0.9
) RETURNS SETOF fleet_forecast_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_forecast'
    LANGUAGE c STABLE COST 1000000 ROWS 100;
COMMENT ON FUNCTION fleet_forecast(regclass, regclass, regclass, regclass, date, integer, float8) IS
    'Failures and their cost by class and year if nothing is done, with prediction intervals.';

-- The report (docs/report.md)

CREATE FUNCTION fleet_report(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date,
    horizon float8 DEFAULT 1, budget float8 DEFAULT NULL, strategy text DEFAULT 'risk',
    objective text DEFAULT 'net_benefit', discount_rate float8 DEFAULT 0
) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_report'
    LANGUAGE c STABLE COST 1000000;
COMMENT ON FUNCTION fleet_report(regclass, regclass, regclass, regclass, date, float8, float8, text, text, float8) IS
    'One self-contained HTML page with the ranking, plan, forecast, class models and data issues.';

-- BI views (docs/bi-views.md)
-- Everything that these procedures create belongs to the caller, uses only
-- built-in types, and depends on nothing in the extension. Names are always schema-qualified and
-- the search path is pinned, so a user's same-named objects cannot step in.

CREATE PROCEDURE refresh_fleet_views(schema_name text, as_of date DEFAULT current_date)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    message_level CONSTANT text := current_setting('client_min_messages');
    settings record;
    result record;
    target regclass;
    column_list text;
    value_list text;
    steps text[];
    issue_count bigint;
BEGIN
    IF schema_name IS NULL THEN
        RETURN;
    END IF;
    as_of := coalesce(as_of, current_date);
    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('schema_name must hold fleet views, but %I does not', schema_name),
            HINT = 'Call create_fleet_views first.';
    END IF;
    -- The row lock makes a second refresh wait. Readers never do.
    EXECUTE format('UPDATE %I.fleet_settings SET as_of = $1, refreshed_at = now() RETURNING *',
                   schema_name) INTO STRICT settings USING as_of;
    IF settings.format_version <> 1 THEN
        RAISE feature_not_supported USING
            MESSAGE = format('the views in %I come from a later version of reliamaint', schema_name);
    END IF;

    FOR result IN
        SELECT * FROM (VALUES
            ('ranking',  ', horizon => $6, strategy => $8, discount_rate => $10'),
            ('models',   ', confidence => 0.95::float8, discount_rate => $10'),
            ('plan',     ', budget => $7, horizon => $6, objective => $9, discount_rate => $10'),
            ('forecast', ', years => $11, confidence => 0.9::float8'),
            ('issues',   ''),
            ('curves',   ', points => 40, discount_rate => $10')
        ) AS results (name, arguments)
    LOOP
        target := format('%I.%I', schema_name, 'stored_' || result.name);
        -- Only the ranking keeps its other dates.
        EXECUTE format('DELETE FROM %s WHERE as_of = $1 OR $2', target) USING as_of, result.name <> 'ranking';
        CONTINUE WHEN result.name = 'plan' AND settings.actions IS NULL;

        -- By the table's own columns, as later versions may add some to the function's.
        -- BI tools have no Infinity, so it is stored as NULL.
        SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum),
               string_agg(format(CASE WHEN attname = 'as_of' THEN '$5'
                                      WHEN atttypid = 'float8'::regtype
                                          THEN 'nullif(nullif(%I, ''Infinity''), ''-Infinity'')'
                                      ELSE '%I' END, attname), ', ' ORDER BY attnum)
        INTO column_list, value_list
        FROM pg_attribute WHERE attrelid = target AND attnum > 0 AND NOT attisdropped;
        steps := steps || format(
            '%I AS (INSERT INTO %s (%s) SELECT %s FROM %s.%I($1, $2, $3, $4, $5%s))',
            result.name, target, column_list, value_list, home, 'fleet_' || result.name, result.arguments);
    END LOOP;

    -- One statement, so that every view sees the same data; and one notice instead of five.
    PERFORM set_config('client_min_messages', 'warning', true);
    EXECUTE format('WITH %s SELECT', array_to_string(steps, ', '))
        USING settings.assets::regclass, settings.events::regclass, settings.classes::regclass,
              settings.actions::regclass, as_of, settings.horizon, settings.budget,
              settings.strategy, settings.objective, settings.discount_rate, settings.years;
    PERFORM set_config('client_min_messages', message_level, true);

    EXECUTE format('SELECT count(*) FROM %I.stored_issues', schema_name) INTO issue_count;
    IF issue_count > 0 THEN
        RAISE NOTICE 'issues in the fleet''s data: %; %.issues lists them', issue_count,
            quote_ident(schema_name);
    END IF;
END
$body$;
COMMENT ON PROCEDURE refresh_fleet_views(text, date) IS
    'Recomputes the views that create_fleet_views made, as of a date, and adds that ranking to their history. It is atomic and does not block readers.';

CREATE PROCEDURE create_fleet_views(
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
    -- With no relations these only check their arguments, which a fleet with no actions would skip.
    EXECUTE format('SELECT FROM %s.fleet_plan($1, $1, $1, $1, $2, $3, $4, $5, $6)', home)
        USING NULL::regclass, as_of, budget, horizon, objective, discount_rate;
    IF EXISTS (SELECT FROM unnest(ARRAY[assets, events, classes, actions]) AS given
               WHERE given IS NOT NULL AND NOT EXISTS (SELECT FROM pg_class WHERE oid = given)) THEN
        RAISE invalid_parameter_value USING
            MESSAGE = 'assets, events, classes and actions must be tables or views that exist';
    END IF;

    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        EXECUTE format('CALL %s.fleet_views_build($1)', home) USING schema_name;
    END IF;
    -- By name, so that the relations can be dropped and loaded again between refreshes.
    EXECUTE format('UPDATE %I.fleet_settings
                    SET (assets, events, classes, actions, horizon, budget, strategy, objective,
                         discount_rate, years) = ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)', schema_name)
        USING assets::text, events::text, classes::text, actions::text, coalesce(horizon, 1),
              nullif(budget, 'Infinity'), coalesce(strategy, 'risk'), coalesce(objective, 'net_benefit'),
              coalesce(discount_rate, 0), coalesce(years, 10);
    EXECUTE format('CALL %s.refresh_fleet_views($1, $2)', home) USING schema_name, as_of;
END
$body$;
COMMENT ON PROCEDURE create_fleet_views(
    text, regclass, regclass, regclass, regclass, float8, float8, text, text, float8, integer, date
) IS 'Creates and fills plain-typed views of the ranking, its history, class models, plan, forecast, issues and curves in a schema. Calling it again changes the settings and keeps the history.';

-- The tables, views and comments that create_fleet_views makes, in format 1.

CREATE PROCEDURE fleet_views_build(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT oid := (SELECT extnamespace FROM pg_extension WHERE extname = 'reliamaint');
    -- By column, or by view.column where the meaning differs between views.
    meanings CONSTANT jsonb := '{
        "as_of": "The date that the results were computed for.",
        "rank": "Place in the ranking, from 1.",
        "asset_id": "The id of the asset, as text.",
        "asset_class": "The class of asset.",
        "age": "Years since installation.",
        "equivalent_age": "The age in years that the asset acts, after maintenance or by its assessment.",
        "past_failures": "Failures on record.",
        "hazard": "Failures a year, now.",
        "failure_probability": "Probability of at least one failure within the horizon.",
        "expected_failures": "Failures expected within the horizon.",
        "risk_cost": "Expected cost of failures within the horizon, discounted.",
        "eens_mwh": "Energy expected not to be supplied within the horizon, in MWh.",
        "years_to_economic_life": "Economic life less equivalent age: negative when overdue, NULL when there is none.",
        "action": "The recommended action.",
        "action_cost": "The cost of the action.",
        "risk_reduction": "Expected cost of the failures that the action avoids, discounted.",
        "eens_reduction": "Unsupplied energy that the action avoids, in MWh.",
        "lcc_change": "Action cost less risk reduction: negative when the action pays.",
        "cost_per_mwh": "Action cost for each MWh saved.",
        "model_source": "given, fitted, or pooled with the whole fleet.",
        "reason": "Why the asset ranks where it does.",
        "status": "ok, or why the class has no model.",
        "assets": "Assets in the class, retired ones included.",
        "failures": "Failures on record.",
        "shape": "Shape of the model. A Weibull shape above 1 means wear-out.",
        "scale": "Scale of the model, in years.",
        "shape_lower": "Lower 95% bound on the shape.",
        "shape_upper": "Upper 95% bound on the shape.",
        "scale_lower": "Lower 95% bound on the scale.",
        "scale_upper": "Upper 95% bound on the scale.",
        "heterogeneity": "Variance of the factor that sets assets of the class apart.",
        "heterogeneity_lower": "Lower 95% bound on the heterogeneity.",
        "heterogeneity_upper": "Upper 95% bound on the heterogeneity.",
        "economic_life": "The service life in years with the lowest annual cost, or NULL if there is none.",
        "model": "The life model, as text.",
        "in_service": "Assets in service.",
        "repairable": "Whether an asset goes on after a failure.",
        "hazard_before": "Failures a year before the action.",
        "hazard_after": "Failures a year after the action.",
        "failures_avoided": "Failures that the action avoids within the horizon.",
        "benefit": "What the action adds to the objective of the plan.",
        "total_cost": "Cost of the whole plan; the same in every row.",
        "total_benefit": "Benefit of the whole plan; the same in every row.",
        "plan.upper_bound": "No plan within the budget has a greater total benefit.",
        "optimal": "Whether the plan is proven to be the best.",
        "year": "Year after as_of, from 1.",
        "forecast.expected_failures": "Failures expected in that year.",
        "lower_bound": "Lower end of the 90% prediction interval.",
        "upper_bound": "Upper end of the 90% prediction interval.",
        "expected_cost": "Expected cost of the failures in that year, not discounted.",
        "relation": "Where the problem is: assets, events, classes or actions.",
        "problem": "The kind of problem.",
        "detail": "The values concerned.",
        "treatment": "What was done about it.",
        "curves.age": "Midpoint of a band of equivalent age, in years.",
        "curves.hazard": "Failures a year by the model, for an exposure of 1.",
        "reliability": "Probability by the model of reaching this age without a failure.",
        "observed_rate": "Failures in the band over its exposure years.",
        "curves.failures": "Failures on record in the band.",
        "exposure_years": "Years on record in the band, times exposure.",
        "annual_cost": "Annual cost of an asset that is replaced at this age."
    }';
    result record;
    stored text;
    definitions text;
    columns text[];
    column_name text;
BEGIN
    IF to_regnamespace(quote_ident(schema_name)) IS NULL THEN
        EXECUTE format('CREATE SCHEMA %I', schema_name);
    END IF;
    EXECUTE format($$
        CREATE TABLE %1$I.fleet_settings (
            format_version integer PRIMARY KEY, assets text, events text, classes text, actions text,
            horizon float8, budget float8, strategy text, objective text, discount_rate float8,
            years integer, as_of date, refreshed_at timestamptz
        );
        INSERT INTO %1$I.fleet_settings (format_version) VALUES (1);
        COMMENT ON TABLE %1$I.fleet_settings IS
            'What refresh_fleet_views computes, and when it last did. Change it with create_fleet_views.'
    $$, schema_name);

    FOR result IN
        SELECT * FROM (VALUES
            ('ranking_history', 'ranking', 'fleet_ranking_result', 'The ranking on every date that was refreshed.'),
            ('ranking', 'ranking', 'fleet_ranking_result', 'The assets in service, ranked at the last refresh.'),
            ('models', 'models', 'fleet_models_result', 'The life model of each class.'),
            ('plan', 'plan', 'fleet_plan_result', 'The actions that make the best use of the budget.'),
            ('forecast', 'forecast', 'fleet_forecast_result', 'Failures and cost by class and year if nothing is done.'),
            ('issues', 'issues', 'fleet_issues_result', 'Problems in the data, and what was done about them.'),
            ('curves', 'curves', 'fleet_curves_result', 'Each model against its records, and annual cost against service life.')
        ) AS results (view_name, store, row_type, description)
    LOOP
        SELECT 'as_of'::text || array_agg(attname::text ORDER BY attnum),
               string_agg(format('%I %s', attname,
                                 CASE attname WHEN 'model' THEN 'text' ELSE atttypid::regtype::text END),
                          ', ' ORDER BY attnum)
        INTO columns, definitions
        FROM pg_attribute JOIN pg_type ON typrelid = attrelid
        WHERE typnamespace = home AND typname = result.row_type AND attnum > 0 AND NOT attisdropped;

        stored := format('%I.%I', schema_name, 'stored_' || result.store);
        IF result.view_name <> 'ranking' THEN
            -- A published table needs a replica identity before a refresh may delete from it.
            EXECUTE format('CREATE TABLE %s (as_of date NOT NULL, %s)', stored, definitions);
            EXECUTE format(CASE result.store WHEN 'ranking' THEN 'ALTER TABLE %s ADD PRIMARY KEY (as_of, rank)'
                                             ELSE 'ALTER TABLE %s REPLICA IDENTITY FULL' END, stored);
            EXECUTE format('COMMENT ON TABLE %s IS %L', stored,
                           format('The rows behind the view %s.', result.view_name));
        END IF;
        EXECUTE format('CREATE VIEW %I.%I AS SELECT * FROM %s', schema_name, result.view_name, stored)
                || CASE result.view_name
                       WHEN 'ranking' THEN format(' WHERE as_of = (SELECT as_of FROM %I.fleet_settings)', schema_name)
                       ELSE '' END;
        EXECUTE format('COMMENT ON VIEW %I.%I IS %L', schema_name, result.view_name, result.description);
        FOREACH column_name IN ARRAY columns LOOP
            EXECUTE format('COMMENT ON COLUMN %I.%I.%I IS %L', schema_name, result.view_name, column_name,
                           coalesce(meanings ->> (result.view_name || '.' || column_name),
                                    meanings ->> column_name));
        END LOOP;
    END LOOP;
END
$body$;
COMMENT ON PROCEDURE fleet_views_build(text) IS 'Internal: creates the empty tables and views for create_fleet_views.';


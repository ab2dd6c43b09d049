-- Fitting (docs/life/fitting.md)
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

CREATE AGGREGATE inspection_sample_agg(last_ok float8, found_failed float8) (
    SFUNC = life_sample_add_inspection, STYPE = internal, SSPACE = 1024,
    FINALFUNC = life_sample_final, COMBINEFUNC = life_sample_combine, PARALLEL = SAFE,
    SERIALFUNC = life_sample_serialize, DESERIALFUNC = life_sample_deserialize
);
COMMENT ON AGGREGATE inspection_sample_agg(float8, float8) IS
    'A life_sample of units that failed after age last_ok and by age found_failed. A NULL found_failed means still working, and a NULL last_ok found failed at the first look.';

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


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

CREATE FUNCTION life_model_hash_extended(model life_model, seed bigint) RETURNS bigint
    AS 'MODULE_PATHNAME', 'reliamaint_life_model_hash_extended'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION life_model_hash_extended(life_model, bigint) IS
    'Internal: the hash for partitions.';

ALTER OPERATOR FAMILY life_model_ops USING hash ADD FUNCTION 2 life_model_hash_extended(life_model, bigint);

-- The life_sample type, with the ordering that GROUP BY and indexes need.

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

-- ALTER OPERATOR cannot set this before PostgreSQL 17, and users' views may depend on the operator.
UPDATE pg_catalog.pg_operator SET oprcanmerge = true
    WHERE oid = '=(life_sample, life_sample)'::pg_catalog.regoperator::pg_catalog.oid;

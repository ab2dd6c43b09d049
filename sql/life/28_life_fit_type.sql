-- The life_fit type, which can stand for its model.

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

-- Without operators of its own, the cast would make fit = fit ambiguous between rows and models.
-- Joins can hash and merge only on operators that belong to a class.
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

-- ALTER OPERATOR cannot set this before PostgreSQL 17, and users' views may depend on the operator.
UPDATE pg_catalog.pg_operator SET oprcanhash = true, oprcanmerge = true
    WHERE oid = '=(life_fit, life_fit)'::pg_catalog.regoperator::pg_catalog.oid;

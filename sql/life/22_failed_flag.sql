-- Lets an aggregate take `failed` as 0 or 1.
--
-- An overload on integer would make NULL, 'true' and an untyped parameter ambiguous. This type is in
-- boolean's category, where boolean is preferred, so only integers choose it. It is a boolean inside,
-- so its overloads use the boolean transition functions.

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

-- Comparing groups and factors (docs/life/regression.md)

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

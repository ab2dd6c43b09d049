-- Repairable equipment (docs/life/repairable.md)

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

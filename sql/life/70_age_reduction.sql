-- Estimating age reductions (docs/life/age-reduction.md)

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


-- Comparing groups and factors (docs/life/regression.md)
--
-- A quoted literal would fit both jsonb and float8[], so it has an overload on text.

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

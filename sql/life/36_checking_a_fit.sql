-- Checking a fit (docs/life/checking-a-fit.md)

CREATE TYPE goodness_of_fit_result AS (
    statistic float8, p_value float8, verdict text, reason text, degrees int, fitted_parameters int,
    from_age float8, to_age float8, observed_failures float8, expected_failures float8
);
COMMENT ON TYPE goodness_of_fit_result IS
    'A test of a model against a sample, and the ages where the two differ most. The verdict is consistent, slight_misfit, misfit or too_little_data.';

CREATE FUNCTION goodness_of_fit(
    sample life_sample, model life_model, confidence float8 DEFAULT 0.95
) RETURNS goodness_of_fit_result
    AS 'MODULE_PATHNAME', 'reliamaint_goodness_of_fit'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION goodness_of_fit(life_sample, life_model, float8) IS
    'Tests whether a model agrees with a sample of any kind. It notices which parameters were fitted to that sample, and allows for them.';

CREATE FUNCTION probability_plot(
    sample life_sample, family text DEFAULT 'weibull', confidence float8 DEFAULT 0.95, bounds text DEFAULT 'fisher',
    title text DEFAULT NULL, age_label text DEFAULT NULL, other_model life_model DEFAULT NULL
) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_probability_plot'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50000;
COMMENT ON FUNCTION probability_plot(life_sample, text, float8, text, text, text, life_model) IS
    'An SVG picture of a sample on the family''s probability paper, with the maximum-likelihood fit and its bounds, and another model to compare if one is given.';

-- Life models (docs/life/life-models.md)

CREATE FUNCTION weibull_model(shape float8, scale float8, base_rate float8 DEFAULT 0) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_weibull_model'
    LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION weibull_model(float8, float8, float8) IS
    'A Weibull model, with cumulative hazard base_rate * t + (t / scale) ^ shape.';

CREATE FUNCTION exponential_model(rate float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_exponential_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION exponential_model(float8) IS
    'A model with a constant hazard.';

CREATE FUNCTION gompertz_model(initial_rate float8, growth float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_gompertz_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION gompertz_model(float8, float8) IS
    'A model with hazard initial_rate * exp(growth * t).';

CREATE FUNCTION lognormal_model(shape float8, scale float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_lognormal_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lognormal_model(float8, float8) IS
    'A lognormal model: scale is the median life, and shape the standard deviation of its logarithm.';

CREATE FUNCTION model_family(model life_model) RETURNS text
    AS 'MODULE_PATHNAME', 'reliamaint_model_family'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION model_family(life_model) IS
    'The name of the model''s family.';

CREATE FUNCTION model_parameter(model life_model, name text) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_model_parameter'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION model_parameter(life_model, text) IS
    'One parameter of the model, by its name in the text form.';

CREATE FUNCTION hazard(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_hazard'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION hazard(life_model, float8) IS
    'The failure rate at an age, for a unit that has reached it.';

CREATE FUNCTION cumulative_hazard(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_cumulative_hazard'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION cumulative_hazard(life_model, float8) IS
    'The integral of the hazard from 0 to an age.';

CREATE FUNCTION reliability(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_reliability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 4;
COMMENT ON FUNCTION reliability(life_model, float8) IS
    'The probability that a new unit reaches an age without failing.';

CREATE FUNCTION failure_probability(model life_model, age float8, horizon float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_failure_probability'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 6;
COMMENT ON FUNCTION failure_probability(life_model, float8, float8) IS
    'The probability of failing within the horizon, given survival to the age.';

CREATE FUNCTION expected_failures(model life_model, age float8, horizon float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_expected_failures'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION expected_failures(life_model, float8, float8) IS
    'The expected number of failures within the horizon when each gets a minimal repair.';

CREATE FUNCTION life_quantile(model life_model, probability float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_life_quantile'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION life_quantile(life_model, float8) IS
    'The age by which that share of units has failed; 0.1 gives the B10 life.';

CREATE FUNCTION mean_life(model life_model) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_mean_life'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION mean_life(life_model) IS
    'The mean time to failure of a new unit.';

CREATE FUNCTION remaining_life(model life_model, age float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_remaining_life'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION remaining_life(life_model, float8) IS
    'The mean time to failure of a unit that has survived to an age.';

CREATE FUNCTION age_at_hazard(model life_model, rate float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_age_at_hazard'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION age_at_hazard(life_model, float8) IS
    'The first age at which the hazard equals a rate or has jumped past it: 0 if it starts higher and does not fall, Infinity if it never gets there.';


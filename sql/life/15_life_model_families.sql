-- More families (docs/life/families.md)

CREATE FUNCTION weibull3_model(shape float8, scale float8, location float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_weibull3_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION weibull3_model(float8, float8, float8) IS
    'A three-parameter Weibull model: no unit fails up to the age location, and a Weibull life starts there.';

CREATE FUNCTION limited_weibull_model(shape float8, scale float8, share float8) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_limited_weibull_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION limited_weibull_model(float8, float8, float8) IS
    'A model in which that share of the units has a Weibull life, and the rest never fail.';

CREATE FUNCTION weibull_mixture_model(
    shape1 float8, scale1 float8, shape2 float8, scale2 float8, share1 float8
) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_weibull_mixture_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION weibull_mixture_model(float8, float8, float8, float8, float8) IS
    'A model of two populations: share1 of the units have the first Weibull life, and the rest the second.';

CREATE FUNCTION competing_weibull_model(
    shape1 float8, scale1 float8, shape2 float8, scale2 float8
) RETURNS life_model
    AS 'MODULE_PATHNAME', 'reliamaint_competing_weibull_model'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION competing_weibull_model(float8, float8, float8, float8) IS
    'A model of two Weibull failure modes that threaten every unit, so that their hazards add.';

/* Every unit is open to two Weibull modes of failure, so their hazards add. */
#include <math.h>

#include "core/life/model/life_model.h"

enum {
    SHAPE1,
    SCALE1,
    SHAPE2,
    SCALE2
};

static double hazard(const double *p, double age)
{
    LifeModel first = weibull_model(p[SHAPE1], p[SCALE1], 0);
    LifeModel second = weibull_model(p[SHAPE2], p[SCALE2], 0);
    return model_hazard(&first, age) + model_hazard(&second, age);
}

static double hazard_over(const double *p, double age, double span)
{
    LifeModel first = weibull_model(p[SHAPE1], p[SCALE1], 0);
    LifeModel second = weibull_model(p[SHAPE2], p[SCALE2], 0);
    return model_hazard_over(&first, age, span) + model_hazard_over(&second, age, span);
}

/* The log of the size of a mode's term in the derivative of the hazard, at age 1. */
static double log_pull(double shape, double scale)
{
    return log(fabs(shape - 1)) + log(shape) - shape * log(scale);
}

/* A falling and a rising mode make a bathtub, whose bottom is where their derivatives cancel. */
static int turns(const double *p, double *ages)
{
    if (!(fmin(p[SHAPE1], p[SHAPE2]) < 1 && fmax(p[SHAPE1], p[SHAPE2]) > 1))
        return 0;
    double log_age =
        (log_pull(p[SHAPE1], p[SCALE1]) - log_pull(p[SHAPE2], p[SCALE2])) / (p[SHAPE2] - p[SHAPE1]);
    ages[0] = isfinite(log_age) ? exp(log_age) : p[p[SHAPE1] > 1 ? SCALE1 : SCALE2];
    return 1;
}

const Family competing_weibull_family = {
    .name = "competing_weibull",
    .parameter_count = 4,
    .parameters = {{"shape1", PARAMETER_POSITIVE},
                   {"scale1", PARAMETER_POSITIVE},
                   {"shape2", PARAMETER_POSITIVE},
                   {"scale2", PARAMETER_POSITIVE}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .turns = turns,
};

#include "core/life/repairable/gamma_tails.h"

#include <float.h>
#include <gsl/gsl_cdf.h>
#include <math.h>

#include "core/numeric/scalar.h"

/* From here GSL's series lose accuracy, and the cube root is all but normal (Wilson and Hilferty).
 */
#define LARGE_SHAPE 2e4

typedef struct Tail {
    double shape;
    double chance;
    bool is_upper;
} Tail;

double gamma_tail(double shape, double x, bool is_upper)
{
    if (shape <= LARGE_SHAPE)
        return is_upper ? gsl_cdf_gamma_Q(x, shape, 1) : gsl_cdf_gamma_P(x, shape, 1);
    double z = (cbrt(x / shape) - 1 + 1 / (9 * shape)) * 3 * sqrt(shape);
    return gsl_cdf_ugaussian_Q(is_upper ? z : -z);
}

static double tail_excess(double log_ratio, void *context)
{
    const Tail *tail = context;
    return gamma_tail(tail->shape, (tail->shape + 1) * exp(log_ratio), tail->is_upper) -
           tail->chance;
}

/* GSL's own inverse fails to converge for some shapes. */
double gamma_tail_point(double shape, double chance, bool is_upper)
{
    Tail tail = {shape, chance, is_upper};
    double root =
        find_root(tail_excess, &tail, log(DBL_MIN), log(1.5 + 100 / (shape + 1)), DBL_EPSILON);
    return isnan(root) ? 0 : (shape + 1) * exp(root);
}

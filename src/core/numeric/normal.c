#include "core/numeric/normal.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

/* From here on Laplace's continued fraction reaches full precision in its fixed number of terms. */
#define FAR_TAIL 8.0

static double far_tail_hazard(double z)
{
    double fraction = z;
    for (int term = 20; term >= 1; term--)
        fraction = z + term / fraction;
    return fraction;
}

static double log_density(double z)
{
    return -0.5 * z * z - LOG_SQRT_2PI;
}

double normal_log_tail(double z)
{
    if (z < 0)
        return log1p(-0.5 * erfc(-z * M_SQRT1_2));
    if (z < FAR_TAIL)
        return log(0.5 * erfc(z * M_SQRT1_2));
    return log_density(z) - log(far_tail_hazard(z));
}

double normal_hazard(double z)
{
    return z < FAR_TAIL ? exp(log_density(z)) / (0.5 * erfc(z * M_SQRT1_2)) : far_tail_hazard(z);
}

double normal_log_hazard(double z)
{
    return z < FAR_TAIL ? log_density(z) - normal_log_tail(z) : log(far_tail_hazard(z));
}

double normal_two_sided(double confidence)
{
    return gsl_cdf_ugaussian_Qinv((1 - confidence) / 2);
}

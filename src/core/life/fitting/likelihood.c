#include "core/life/fitting/likelihood.h"

void likelihood_begin(Likelihood *likelihood, const FitFamily *family, const LifeSample *sample,
                      const Census *census)
{
    likelihood->family = family;
    likelihood->sample = sample;
    likelihood->census = *census;
    likelihood->axis = (TimeAxis){census->oldest_at_risk, family->logarithmic};
    likelihood->exposure = exposure_begin(sample, likelihood->axis, census->least_age);
    likelihood->condensed =
        family->proportional_hazards ? NULL : condense(sample, census, likelihood->axis);
}

void likelihood_end(Likelihood *likelihood)
{
    exposure_end(&likelihood->exposure);
    if (likelihood->condensed)
        condensed_free(likelihood->condensed);
}

double likelihood_offset(Likelihood *likelihood)
{
    return -likelihood->census.exact_failures * log(likelihood->axis.reference) -
           (likelihood->axis.logarithmic ? exposure_failure_positions(&likelihood->exposure) : 0);
}

Jet log_failure_chance(Jet log_hazard_sum)
{
    double sum = exp(log_hazard_sum.value);
    if (sum > 700)
        return (Jet){0};
    if (sum < 1e-8)
        return jet_chain(log_hazard_sum.value - sum / 2, 1 - sum / 2, -sum / 2, log_hazard_sum);
    double odds = expm1(sum);
    double share = sum / odds;
    return jet_chain(-log1p(1 / odds), share, share * (1 - sum - share), log_hazard_sum);
}

#include "core/life/goodness/fitted.h"

#include "core/support/host.h"

#define NUDGE 1e-7
/* In standard errors from the maximum. It lets a fit's parameters be rounded. */
#define LEVEL_ENOUGH 0.01

static LifeModel nudged(const LifeModel *model, int parameter, double way)
{
    LifeModel other = *model;
    other.parameters[parameter] *= 1 + way * NUDGE;
    return other;
}

static double log_chance(const LifeModel *model, Observation seen)
{
    double chance = -model_hazard_over(model, seen.entry, seen.age - seen.entry);
    if (seen.found_failed > 0)
        chance += log(-expm1(-model_hazard_over(model, seen.age, seen.found_failed - seen.age)));
    else if (seen.failed)
        chance += log(model_hazard(model, seen.age));
    return chance;
}

bool was_fitted(const LifeSample *sample, const LifeModel *model, int parameter)
{
    LifeModel above = nudged(model, parameter, 1);
    LifeModel below = nudged(model, parameter, -1);
    if (model->parameters[parameter] == 0 || !model_is_valid(&above) || !model_is_valid(&below))
        return false;
    double slope = 0;
    double variance = 0;
    for (size_t row = 0; row < sample->count; row++) {
        host_poll_sometimes(row);
        Observation seen = sample_get(sample, row);
        if (is_dead_on_arrival(seen))
            continue;
        double change = (log_chance(&above, seen) - log_chance(&below, seen)) / (2 * NUDGE);
        slope += seen.weight * change;
        variance += seen.weight * change * change;
    }
    /* One row alone has no spread to judge by: its slope is then compared with 1. */
    double spread = sample->count == 1 ? sample_get(sample, 0).weight : variance;
    return isfinite(slope) && slope * slope < LEVEL_ENOUGH * LEVEL_ENOUGH * spread;
}

double hazard_response(const LifeModel *model, int parameter, double age)
{
    LifeModel above = nudged(model, parameter, 1);
    LifeModel below = nudged(model, parameter, -1);
    double response = log(model_hazard(&above, age) / model_hazard(&below, age)) / (2 * NUDGE);
    return isfinite(response) ? response : 0;
}

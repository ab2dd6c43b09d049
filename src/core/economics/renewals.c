#include "core/economics/renewals.h"

#include <stddef.h>

#include "core/economics/discount.h"
#include "core/economics/renewal_equation.h"

typedef struct ScaledModel {
    const LifeModel *model;
    double factor;
} ScaledModel;

static double scaled_level(double time, void *context)
{
    const ScaledModel *scaled = context;
    double level = model_cumulative_hazard(scaled->model, time);
    return level > 0 ? cost_of(scaled->factor, level) : 0;
}

void renewal_curve(const LifeModel *model, double factor, double step, int count, double *failures)
{
    ScaledModel scaled = {model, factor};
    solve_renewals(&(Lives){scaled_level, scaled_level, &scaled}, step, count, failures, NULL);
}

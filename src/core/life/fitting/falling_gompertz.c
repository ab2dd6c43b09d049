#include "core/life/fitting/falling_gompertz.h"

enum {
    INITIAL_RATE,
    GROWTH
};

/* A hazard that rises by less over the failures' mean age is level to the ridge solver. */
#define LEAST_RISE 1e-6

bool falling_is_best(const Search *search, const LifeFit *rising)
{
    if (search->peaks.count == 0 || search->peaks.items[0].at.x[GROWTH] > LEAST_RISE)
        return false;
    return rising->status != STATUS_OK ||
           search->log_likelihood > rising->log_likelihood + 1e-9 * search->surface.unit;
}

void describe_falling(Search *search, LifeFit *fit)
{
    Estimate growth = search_parameter(search, GROWTH);
    double scale = 1 / growth.value;
    double shape = search->model.parameters[INITIAL_RATE] * scale;
    double scale_error = growth.standard_error * scale * scale;
    if (scale > 0) {
        fit->shape = (Estimate){shape, 0, INFINITY, INFINITY};
        fit->scale = (Estimate){scale, 1 / growth.upper,
                                growth.lower > 0 ? 1 / growth.lower : INFINITY, scale_error};
        return;
    }
    /* The shape is minus all that the hazard ever adds up to. */
    Estimate log_total = search_log_cumulative_hazard(search, INFINITY);
    fit->shape = (Estimate){shape, -exp(log_total.upper), -exp(log_total.lower),
                            -shape * log_total.standard_error};
    fit->scale = (Estimate){scale, growth.upper < 0 ? 1 / growth.upper : -INFINITY,
                            1 / growth.lower, scale_error};
}

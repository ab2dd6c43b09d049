/* The pieces from which the forms build a unit's log-likelihood. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_TERMS_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_TERMS_H

#include "core/life/fitting/search/form.h"

/* The log of the hazard's integral between two ages, or where they are equal, of the hazard. */
typedef Expansion (*LogHazard)(const void *context, double from, double to);

Expansion term_from_hazard(LogHazard log_hazard, const void *context, Observation seen);

/* A Weibull life whose log shape and log scale are the unknowns from `index` on. */
typedef struct WeibullPart {
    TimeAxis axis;
    int index;
    double log_shape;
    double shape;
    double log_scale;
    /* If the life has a location, EDGE_UNKNOWN is the log of its gap from the first failure. */
    double location;
    double gap;
} WeibullPart;

static inline WeibullPart weibull_part(const Frame *frame, const double *x, int index)
{
    return (WeibullPart){frame->axis, index, x[index], exp(x[index]), x[index + 1], 0, 0};
}

/* The LogHazard of a WeibullPart. */
Expansion weibull_log_hazard(const void *context, double from, double to);

#endif

/* One peak of a likelihood: whether it is a strict maximum, and how uncertain it is. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_PEAK_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_PEAK_H

#include "core/life/fitting/search/surface.h"
#include "core/support/status.h"

/* Where a climb ended. Unless its status is ok, it is no strict maximum. */
typedef struct Peak {
    Status status;
    Unknowns at;
    double height;
    bool is_on_kink;
    Box box; /* of the models around it that are no spike */
    /* Independent steps of one standard error. */
    int axis_count;
    Unknowns axes[MAX_UNKNOWNS];
} Peak;

/* Settles the status of a climb's end, and if that is ok, its axes. */
void examine_peak(const Surface *surface, Peak *peak);

/* Of a function with these derivatives, by the delta method. */
double peak_standard_error(const Peak *peak, const double *gradient);

#endif

/* Confidence bounds on a Quantity. One that does not exist is -Infinity or Infinity. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_BOUNDS_H
#define RELIAMAINT_CORE_LIFE_FITTING_BOUNDS_H

#include "core/life/fitting/maximum.h"

typedef struct Bounds {
    double lower;
    double upper;
} Bounds;

/* By the delta method, from the observed information. The jet is the quantity's at the maximum. */
double standard_error(const Maximum *maximum, Jet quantity);

enum {
    FLAT_END,
    STEEP_END
};

/* The models whose log-likelihood is at least `cut`. */
typedef struct Region {
    Likelihood *likelihood;
    const Maximum *maximum;
    double cut;
    /* By end. An open end stops at a slope that stands for the limit. */
    double log_slopes[2];
    bool is_open[2];
} Region;

/* The drop is the one that the maximum was found with. */
Region likelihood_region(Likelihood *likelihood, const Maximum *maximum, double drop);

/* The quantity's range over the region, which is its profile-likelihood interval. */
Bounds region_bounds(const Region *region, Quantity quantity);

#endif

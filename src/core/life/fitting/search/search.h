/* The fit of a family that the ridge solver does not cover, and its bounds. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_SEARCH_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_SEARCH_H

#include "core/life/fitting/life_fit.h"
#include "core/life/fitting/search/reach.h"

/* Its parts point at each other, so it is not copied. */
typedef struct Search {
    Status status;
    /* Of the highest point that is no spike, even if the status is not ok; else NaN. */
    LifeModel model;
    double log_likelihood;
    int free_parameters;
    BoundsMethod bounds;
    double z; /* of the two-sided confidence */
    Surface surface;
    Peaks peaks;
    bool has_territory;
    Territory territory;
} Search;

/*
 * `simpler` is the ridge solver's fit, of the Weibull family or for Gompertz of a rising hazard.
 * The sample has a failure and some time at risk. The caller frees the result.
 */
Search *search_fit(const Form *form, const LifeSample *sample, FitOptions options,
                   const LifeFit *simpler);

/* The rest need a status of ok. */
Estimate search_parameter(Search *search, int index);
Estimate search_log_cumulative_hazard(Search *search, double age);
Estimate search_quantile(Search *search, double probability);

#endif

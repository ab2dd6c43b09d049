/* How far a quantity goes among the models within a drop of the highest log-likelihood. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_SEARCH_REACH_H
#define RELIAMAINT_CORE_LIFE_FITTING_SEARCH_REACH_H

#include "core/life/fitting/search/peaks.h"

/* A function of the unknowns, with one number to say which: an unknown's index, or an age. */
typedef struct Measure {
    Expansion (*at)(const Surface *surface, const double *x, double argument);
    double argument;
} Measure;

Measure measure_unknown(int index);

typedef struct Outpost {
    const Peak *peak;
    Unknowns inside; /* just within the region */
    Unknowns edge;
} Outpost;

/* The region of plausible models, with the points where each unknown is least and greatest. */
typedef struct Territory {
    const Surface *surface;
    const Peaks *peaks;
    double cut;
    int count;
    Outpost outposts[2 * MAX_UNKNOWNS];
} Territory;

/* The highest peak is a strict maximum. */
Territory survey_territory(const Surface *surface, const Peaks *peaks, double drop);

/* The plausible model where the measure is greatest (side 1) or least (side -1). */
Outpost farthest_outpost(const Territory *territory, Measure measure, double side);

#endif

/* A one-class fleet drawn from known parameters, written apart from the core's own replay. */
#ifndef RELIAMAINT_TEST_SIMULATED_FLEET_H
#define RELIAMAINT_TEST_SIMULATED_FLEET_H

#include "core/fleet/data/fleet.h"

#define SIMULATED_YEARS 10

typedef struct Truth {
    int assets;
    double shape;
    double scale;
    double heterogeneity;
    bool single_life;
    int action_count; /* the actions take turns, at random intervals of about four years */
    double age_reductions[2];
    Memory memory;
    int factor_count; /* they take turns: a maker of 4, a number from 0 to 10, a site of 60 */
    bool has_effects; /* for the first three: see below */
} Truth;

typedef struct SimulatedFleet {
    Fleet fleet; /* ages up to 30 years, records for the last 12, age reductions unknown */
    double later_failures[SIMULATED_YEARS]; /* in each year after as_of, with no maintenance */
    double *rates; /* of each asset in the coming year, if it was never maintained */
} SimulatedFleet;

#define TRUE_RATIO_PER_UNIT 1.12
double true_maker_ratio(int maker);

SimulatedFleet simulate_fleet(const Truth *truth);

#endif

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
} Truth;

typedef struct SimulatedFleet {
    Fleet fleet; /* ages up to 30 years, records for the last 12, age reductions unknown */
    double later_failures[SIMULATED_YEARS]; /* in each year after as_of, with no maintenance */
} SimulatedFleet;

SimulatedFleet simulate_fleet(const Truth *truth);

#endif

/* Simulated samples of a known model, under each way of watching units. */
#ifndef RELIAMAINT_TEST_SIMULATED_LIVES_H
#define RELIAMAINT_TEST_SIMULATED_LIVES_H

#include <gsl/gsl_rng.h>

#include "core/life/model/life_model.h"
#include "core/life/sample/sample.h"

typedef enum Watch {
    WATCH_TO_FAILURE,
    WATCH_RANDOM_ENDS,
    WATCH_FIRST_TENTH, /* all stop at the age by which a tenth fail */
    WATCH_LATE_ENTRY,
    WATCH_COMMON_ROUNDS, /* every unit is inspected at the same six ages */
    WATCH_OWN_ROUNDS,    /* at ages of its own, after late entry */
    WATCH_ONE_LOOK,
    WATCH_MIXED, /* each unit in one of the ways above */
    WATCH_COUNT
} Watch;

/* In canonical order. */
LifeSample simulate_lives(gsl_rng *rng, const LifeModel *model, Watch watch, int units);

#endif

/* The maximum of the likelihood, or the finding that there is none. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_MAXIMUM_H
#define RELIAMAINT_CORE_LIFE_FITTING_MAXIMUM_H

#include "core/life/fitting/line.h"
#include "core/support/status.h"

typedef struct Maximum {
    Status status;
    Ridge ridge;   /* with a fixed shape, only its summit is set */
    bool is_fixed; /* whether the shape is */
    Line line;     /* of the fixed shape */
    /* The outermost slopes that the search found within `drop` of the maximum. */
    double flattest_plausible;
    double steepest_plausible;
} Maximum;

/* The sample has a failure. */
Maximum maximise(Likelihood *likelihood, double drop);
Maximum maximise_with_shape(Likelihood *likelihood, double shape);

#endif

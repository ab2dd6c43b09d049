/* One life's expected failures and the log rates at its failures, with derivatives. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_LIFE_SUMS_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_LIFE_SUMS_H

#include "core/fleet/data/spans.h"
#include "core/fleet/model/estimate/design.h"
#include "core/life/age_reduction/age_slopes.h"
#include "core/numeric/newton.h"

/*
 * Derivatives are by the unknowns before the level. "Slow" ones are the age reductions and the
 * readings' terms, which most fleets lack.
 */
typedef struct LifeSums {
    const Design *design;
    const double *x;
    double shape;
    double log_reference;
    double period_levels[MAX_PERIODS + 1];
    int slow_count;

    SpanWalk walk;
    Span span;
    bool has_span; /* the first of the next life */
    AgeSlopes slopes;
    double *slow_terms; /* in the present span */
    double reading_log_rate;

    double failures;
    double expected;
    int extent;                       /* the derivatives from here on are 0 */
    double *first;                    /* of expected */
    double by_shape[MAX_PERIODS + 1]; /* of first, for the shape and the periods */
    double *by_slow;                  /* a row for each slow unknown */
} LifeSums;

LifeSums *new_life_sums(const Design *design, const double *x);
void free_life_sums(LifeSums *sums);

void begin_asset(LifeSums *sums, const Asset *asset);
/*
 * Sums the asset's next life at this multiple of the class's rate, and adds the log rates at its
 * failures, without that multiple, to the point. False if there is none.
 */
bool sum_next_life(LifeSums *sums, double factor, NewtonPoint *point);

/* After the last life: the coming year's failures at factor 1, and the slopes of their logarithm.
 */
double sum_coming_year(LifeSums *sums, double *slopes);

#endif

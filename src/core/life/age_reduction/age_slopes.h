/* Carries an equivalent age, and its derivatives by the age reductions, through a history. */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_AGE_SLOPES_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_AGE_SLOPES_H

#include "core/life/equivalent_age.h"

#define MAX_AGE_SLOPES 21
/* In place of an unknown's number, for a maintenance whose reduction is given. */
#define KNOWN_REDUCTION (-1)

/* The age after one maintenance, and its derivatives by the previous age and by the reduction. */
typedef struct AgeChange {
    double age;
    double by_previous;
    double by_reduction;
    double by_both; /* the only second derivative that is not 0 */
} AgeChange;

/*
 * As age_after_maintenance, but it takes kept = 1 - age reduction, so that a tiny kept share has
 * all its digits.
 */
static inline AgeChange age_change(double previous, double elapsed, double kept,
                                   double earlier_count, double decay, Memory memory)
{
    double base = memory == MEMORY_TOTAL ? previous + elapsed : elapsed;
    double left = kept * base;
    if (decay > 0) {
        left += earlier_count * decay;
        if (left > base)
            return (AgeChange){previous + elapsed, 1, 0, 0};
    }
    return memory == MEMORY_TOTAL ? (AgeChange){left, kept, -base, -1}
                                  : (AgeChange){previous + left, 1, -base, 0};
}

/* As of the last maintenance. Time adds to the age, and leaves the slopes as they are. */
typedef struct AgeSlopes {
    int count; /* of unknown reductions */
    double age;
    double by_reduction[MAX_AGE_SLOPES];
} AgeSlopes;

/* Starts a history, or starts again after a renewal, at an age that no unknown affects. */
static inline void age_slopes_begin(AgeSlopes *slopes, int count, double age)
{
    slopes->count = count;
    slopes->age = age;
    for (int i = 0; i < count; i++)
        slopes->by_reduction[i] = 0;
}

/* The change is that from slopes->age; `unknown` numbers its reduction, or is KNOWN_REDUCTION. */
static inline void age_slopes_apply(AgeSlopes *slopes, AgeChange change, int unknown)
{
    slopes->age = change.age;
    for (int i = 0; i < slopes->count; i++)
        slopes->by_reduction[i] *= change.by_previous;
    if (unknown != KNOWN_REDUCTION)
        slopes->by_reduction[unknown] += change.by_reduction;
}

#endif

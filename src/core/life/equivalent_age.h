/* The age that an asset acts, once maintenance has taken some of its years back. */
#ifndef RELIAMAINT_CORE_LIFE_EQUIVALENT_AGE_H
#define RELIAMAINT_CORE_LIFE_EQUIVALENT_AGE_H

#include <stddef.h>

/* The most maintenances of a regular schedule that one calculation steps through. */
#define MAX_MAINTENANCES 100000

/* What a maintenance takes its share of. */
typedef enum Memory {
    MEMORY_INTERVAL, /* the time since the previous one (Kijima I) */
    MEMORY_TOTAL     /* the whole equivalent age (Kijima II) */
} Memory;

/* The age that one maintenance removes, when earlier_count of them came before it. */
static inline double age_removed(double age_reduction, double base, double earlier_count,
                                 double decay)
{
    double removed = age_reduction * base - earlier_count * decay;
    return removed > 0 ? removed : 0;
}

typedef struct Maintenance {
    double age;
    double age_reduction;
} Maintenance;

/* The equivalent age just after a maintenance, from that just after the one `elapsed` earlier. */
static inline double age_after_maintenance(double previous, double elapsed, double age_reduction,
                                           double earlier_count, double decay, Memory memory)
{
    double kept = memory == MEMORY_TOTAL ? 0 : previous;
    double base = memory == MEMORY_TOTAL ? previous + elapsed : elapsed;
    return kept + (base - age_removed(age_reduction, base, earlier_count, decay));
}

/* How many periods fit in a span: a whole number if only rounding says otherwise, as in 2.1/0.7. */
double count_periods(double span, double period);

/* The history holds nothing later than the age. It is sorted in place. */
double equivalent_age(double age, Maintenance *history, size_t count, double decay, Memory memory);

/* With a maintenance at each multiple of the period, at most MAX_MAINTENANCES of them. */
double periodic_equivalent_age(double age, double period, double age_reduction, double decay,
                               Memory memory);

double max_effective_maintenances(double period, double age_reduction, double decay);

#endif

/* The age that an asset acts, once maintenance has taken some of its years back. */
#ifndef RELIAMAINT_CORE_EQUIVALENT_AGE_H
#define RELIAMAINT_CORE_EQUIVALENT_AGE_H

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

#endif

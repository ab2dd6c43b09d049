/* From a condition assessment to a failure rate and energy not supplied, after Zhang et al. */
#ifndef RELIAMAINT_CORE_PROTECTION_CONDITION_H
#define RELIAMAINT_CORE_PROTECTION_CONDITION_H

/* Each grade's number is where its part of the defect index starts. */
typedef enum Grade {
    GRADE_NORMAL,
    GRADE_ATTENTION,
    GRADE_ABNORMAL,
    GRADE_SERIOUS,
    GRADE_COUNT
} Grade;

typedef struct OutageLevel {
    int level;
    const char *maintenance_class;
} OutageLevel;

double defect_index(Grade grade, double deductions, double grade_maximum);
double condition_failure_rate(double index, double base_rate, double growth);

/* The rate is per year. */
double forced_unavailability(double failure_rate, double repair_hours);
OutageLevel outage_level(double outage_hours);

/* The index of the element that equals the unavailability but for rounding, or -1. */
int find_unit(double unavailability, const double *unavailabilities, int count);
/* The chance that this unit is down and every other is up. */
double state_probability(int unit, const double *unavailabilities, int count);

#endif

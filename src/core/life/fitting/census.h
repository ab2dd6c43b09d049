/* What one pass over a sample tells a fit. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_CENSUS_H
#define RELIAMAINT_CORE_LIFE_FITTING_CENSUS_H

#include "core/life/sample/sample.h"

typedef struct Census {
    double units;
    double dead_on_arrival;
    double failures; /* without those dead on arrival */
    double exact_failures;
    double oldest_at_risk; /* the highest age that a unit was watched to reach; 0 if none was */
    double least_age;      /* above 0, of any column */
    double greatest_age;
    bool has_late_entry;
    bool has_intervals;
} Census;

Census take_census(const LifeSample *sample);

#endif

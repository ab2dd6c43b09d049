/*
 * A device's unavailability at a test interval, by the nine-state model or as a redundant scheme.
 * States that last for hours are pauses between those that last for years, which gives a closed
 * form. Only where they are too long for that does it call the full models.
 */
#ifndef RELIAMAINT_CORE_PROTECTION_TESTING_DOWNTIME_H
#define RELIAMAINT_CORE_PROTECTION_TESTING_DOWNTIME_H

#include <math.h>

#include "core/life/model/life_model.h"

#define HOURS_PER_YEAR (24 * 365.25)

/* Times are in years, and rates per year. */
typedef struct TestedDevice {
    const LifeModel *ageing; /* of its hidden failures, or NULL */
    double hidden_rate;      /* with ageing, the factor on that model's hazard */
    double age;              /* when the interval starts */
    double revealed_rate;
    double test_time;
    double repair_time;
    double fault_rate;
    int channels; /* any one of them protects */
    double common_cause_share;
} TestedDevice;

/* A fault shows that a lone relay has failed. With a twin, the twin trips and nothing shows. */
static inline double exposing_rate(double fault_rate, int channels)
{
    return channels > 1 ? 0 : fault_rate;
}

/* The mean time until an event at a rate, or the end of a span. exp is much faster than expm1. */
static inline double wait_within(double rate, double span)
{
    double x = rate * span;
    return x < 1e-3 ? span * (1 - x / 2 * (1 - x / 3 * (1 - x / 4))) : (1 - exp(-x)) / rate;
}

/* The constant rate that would leave it failed for as long, over an interval. */
double hidden_rate_over(const TestedDevice *device, double interval);

double tested_unavailability(const TestedDevice *device, double interval);

/* The chance that this one device has failed unseen, so long after it was known to work. */
double failed_unseen(const TestedDevice *device, double elapsed);

#endif

/*
 * The sums where a Weibull or Gompertz fit spends its time. Each unit is at risk over a stretch of
 * the time axis that ends at its position and has a span; the sums integrate over all stretches.
 */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_EXPOSURE_H
#define RELIAMAINT_CORE_LIFE_FITTING_EXPOSURE_H

#include <float.h>

#include "core/life/fitting/time_axis.h"
#include "core/life/sample/sample.h"

/* The weighted integrals of e^(slope u), u e^(slope u) and u^2 e^(slope u). */
typedef struct Moments {
    double zeroth;
    double first;
    double second;
} Moments;

/* Finite stand-ins for infinity, so that multiplying them by 0 gives 0. */
#define NEVER_AT_RISK (-DBL_MAX)
#define ENDLESS_SPAN DBL_MAX

#define MAX_LANES 4

/* How many power sums the moments need at one slope, and how many give them at nearby slopes. */
enum {
    FEW_POWERS = 3,
    MANY_POWERS = 12
};

/* Some rows and their stretches. The arrays are padded to a multiple of MAX_LANES. */
typedef struct Batch {
    const double *rows;
    size_t count;
    int width;
    double *positions;
    double *spans; /* NULL when all are endless */
} Batch;

typedef struct ExposureKernel {
    /*
     * Fills the arrays for a log axis and ages that are not subnormal. Returns the weighted sum of
     * the exact failures' positions.
     */
    double (*locate)(const Batch *batch, double reference);
    /* For a batch with spans. */
    Moments (*integrate)(const Batch *batch, double slope);
    /* For one without: adds weight position^n e^(slope position) to sums[n], for each power. */
    void (*add_powers)(const Batch *batch, double slope, int powers, double *sums);
} ExposureKernel;

extern const ExposureKernel portable_kernel;
/* NULL where the processor lacks AVX2 or FMA. */
const ExposureKernel *avx2_kernel(void);

typedef struct Exposure {
    const LifeSample *sample;
    TimeAxis axis;
    const ExposureKernel *kernel;
    bool locates_by_kernel;
    bool keeps_stretches; /* else the arrays hold one batch, and each pass fills them again */
    double *positions;
    double *spans;
    double failure_positions; /* NaN before the first pass */
    double slope;             /* of the last pass, which left one of the next two */
    Moments moments;
    double power_sums[MANY_POWERS];
} Exposure;

/* No stretch may end after the axis's reference. least_age is the least above 0. */
Exposure exposure_begin(const LifeSample *sample, TimeAxis axis, double least_age);
void exposure_end(Exposure *exposure);

Moments exposure_moments(Exposure *exposure, double slope);

/* Summed over the exact failures, by weight. It is free once there are moments. */
double exposure_failure_positions(Exposure *exposure);

#endif

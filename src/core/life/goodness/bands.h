/*
 * A sample as a model sees it. Age is measured by the model's cumulative hazard, and cut into bands
 * in each of which the model expects the same number of failures of the units at risk.
 */
#ifndef RELIAMAINT_CORE_LIFE_GOODNESS_BANDS_H
#define RELIAMAINT_CORE_LIFE_GOODNESS_BANDS_H

#include "core/life/model/life_model.h"
#include "core/life/sample/sample.h"

#define BAND_COUNT 64

/* A stretch of age: part of its first band, part of its last, and all of those between. */
typedef struct Stretch {
    int first;
    int last;
    double head; /* the hazard in the first band */
    double tail; /* and in the last, if that is another */
    double weight;
} Stretch;

typedef struct Bands {
    double edges[BAND_COUNT + 1];
    double middles[BAND_COUNT];
    double widths[BAND_COUNT];
    double exact[BAND_COUNT];    /* failures at a known age */
    double survived[BAND_COUNT]; /* the hazard that units were seen to live through */
    double expected;
    /* With inspections: where a unit failed, and what each was seen to live through. */
    size_t failed_count;
    Stretch *failed;
    size_t lived_count;
    Stretch *lived;
    double impossible_age; /* of something that the model rules out, or NaN */
} Bands;

/* The bands are filled in only if nothing is impossible and some failures are expected. */
Bands find_bands(const LifeSample *sample, const LifeModel *model, bool has_intervals);
void bands_free(Bands *bands);

/* The integral of a value that is constant in each band, given its running integral at the edges.
 */
static inline double over_stretch(const Stretch *stretch, const double *values,
                                  const double *running)
{
    double between =
        stretch->last > stretch->first ? running[stretch->last] - running[stretch->first + 1] : 0;
    return stretch->head * values[stretch->first] + between + stretch->tail * values[stretch->last];
}

void integrate_bands(const Bands *bands, const double *values, double running[BAND_COUNT + 1]);

/* Hazard by band, summed over stretches in constant time for each. */
typedef struct BandSums {
    double parts[BAND_COUNT];
    double wholes[BAND_COUNT][BAND_COUNT]; /* the weight that runs from one band to another */
} BandSums;

static inline void add_stretch(BandSums *sums, const Stretch *stretch, double weight)
{
    sums->parts[stretch->first] += weight * stretch->head;
    sums->parts[stretch->last] += weight * stretch->tail;
    sums->wholes[stretch->first][stretch->last] += weight;
}

void total_by_band(const Bands *bands, const BandSums *sums, double totals[BAND_COUNT]);

#endif

#include "core/life/goodness/bent_fit.h"

#include "core/numeric/newton.h"
#include "core/support/host.h"

/*
 * A slight cost on each tested bend, worth a fifth of one failure. Without it, inspections that say
 * little let the hazard turn into spikes, which doubles the false alarms.
 */
#define RESTRAINT 0.2

typedef struct Bending {
    const Bands *bands;
    const Bends *bends;
    BandSums *pulls; /* workspace */
} Bending;

static double log_factor(const Bends *bends, const double *amounts, int band)
{
    double sum = 0;
    for (int i = 0; i < bends->count; i++)
        sum += amounts[i] * bends->patterns[i][band];
    return sum;
}

/* Adds the intervals' own terms, and gives their slope in each band's factor. */
static void add_intervals(const Bending *bending, const double *factors, NewtonPoint *point,
                          double *pulls)
{
    const Bands *bands = bending->bands;
    /* A row for each bend's slope, then the bent hazard, then the model's. */
    int bent = point->count;
    double values[MAX_BENDS + 2][BAND_COUNT];
    double running[MAX_BENDS + 2][BAND_COUNT + 1];
    for (int i = 0; i < bent + 2; i++) {
        for (int band = 0; band < BAND_COUNT; band++)
            values[i][band] = i < bent    ? factors[band] * bending->bends->patterns[i][band]
                              : i == bent ? factors[band]
                                          : 1;
        integrate_bands(bands, values[i], running[i]);
    }
    memset(bending->pulls, 0, sizeof(BandSums));
    for (size_t row = 0; row < bands->failed_count; row++) {
        host_poll_sometimes(row);
        const Stretch *stretch = &bands->failed[row];
        double sums[MAX_BENDS + 2] = {0};
        for (int i = 0; i < bent + 2; i++)
            sums[i] = over_stretch(stretch, values[i], running[i]);
        double chance = -expm1(-sums[bent]);
        double pull = stretch->weight * (1 - chance) / chance;
        point->value += stretch->weight * log(chance / -expm1(-sums[bent + 1]));
        add_stretch(bending->pulls, stretch, pull);
        for (int i = 0; i < bent; i++) {
            double stiffness = pull * sums[i] / chance;
            for (int j = 0; j <= i; j++)
                point->hessian[i * bent + j] -= stiffness * sums[j];
        }
    }
    total_by_band(bands, bending->pulls, pulls);
}

static void evaluate(NewtonPoint *point, void *context)
{
    const Bending *bending = context;
    const Bands *bands = bending->bands;
    const Bends *bends = bending->bends;
    double factors[BAND_COUNT];
    double pulls[BAND_COUNT] = {0};
    point->value = 0;
    for (int band = 0; band < BAND_COUNT; band++) {
        double logarithm = log_factor(bends, point->x, band);
        factors[band] = exp(logarithm);
        point->value += bands->exact[band] * logarithm - bands->survived[band] * expm1(logarithm);
    }
    for (int i = bends->fitted; i < point->count; i++) {
        point->value -= RESTRAINT * point->x[i] * point->x[i] / 2;
        point->gradient[i] -= RESTRAINT * point->x[i];
        *curvature_at(point, i, i) -= RESTRAINT;
    }
    if (bands->failed_count > 0)
        add_intervals(bending, factors, point, pulls);
    for (int band = 0; band < BAND_COUNT; band++) {
        double slope = factors[band] * (pulls[band] - bands->survived[band]);
        for (int i = 0; i < point->count; i++) {
            point->gradient[i] += (bands->exact[band] + slope) * bends->patterns[i][band];
            for (int j = 0; j <= i; j++)
                *curvature_at(point, i, j) +=
                    slope * bends->patterns[i][band] * bends->patterns[j][band];
        }
    }
}

void fit_bends(const Bands *bands, const Bends *bends, BentFit *fit)
{
    if (bends->count > 0) {
        Bending bending = {bands, bends, bands->failed_count > 0 ? NEW_ARRAY(BandSums, 1) : NULL};
        NewtonProblem problem = {
            .tolerance = 1e-8, .longest_step = 3, .evaluate = evaluate, .context = &bending};
        NewtonPoint point = new_newton_point(bends->count);
        memcpy(point.x, fit->amounts, bends->count * sizeof(double));
        /* Only a model that is far out leaves the climb unsettled, with ample gain by then. */
        newton_climb(&problem, &point);
        memcpy(fit->amounts, point.x, bends->count * sizeof(double));
        fit->gain = point.value;
        free_newton_point(&point);
        host_free(bending.pulls);
    }
    for (int band = 0; band < BAND_COUNT; band++)
        fit->factors[band] = exp(log_factor(bends, fit->amounts, band));
}

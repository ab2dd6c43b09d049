#include "core/life/goodness/bends.h"

#include "core/life/goodness/fitted.h"
#include "core/support/host.h"

/* A bend that is nearly one of the others, or that barely shows, would waste a degree of freedom.
 */
#define LEAST_NEW_SHARE 0.01
#define LEAST_INFORMATION 0.5

static double mean_product(const double *left, const double *right)
{
    double sum = 0;
    for (int band = 0; band < BAND_COUNT; band++)
        sum += left[band] * right[band];
    return sum / BAND_COUNT;
}

/* Leaves what is new in the next pattern. False if that is less than the given share of it. */
static bool make_orthogonal(Bends *bends, double least_share)
{
    double *pattern = bends->patterns[bends->count];
    double whole = mean_product(pattern, pattern);
    for (int other = 0; other < bends->count; other++) {
        double common = mean_product(pattern, bends->patterns[other]);
        for (int band = 0; band < BAND_COUNT; band++)
            pattern[band] -= common * bends->patterns[other][band];
    }
    double left = mean_product(pattern, pattern);
    if (!(left > least_share * whole))
        return false;
    for (int band = 0; band < BAND_COUNT; band++)
        pattern[band] /= sqrt(left);
    return true;
}

/* An inspection shows only a pattern's mean over a stretch. */
static void add_stretches(const Bends *bends, const Bands *bands, bool of_failures,
                          double *products)
{
    double running[MAX_BENDS][BAND_COUNT + 1];
    for (int i = 0; i <= bends->count; i++)
        integrate_bands(bands, bends->patterns[i], running[i]);
    size_t count = of_failures ? bands->failed_count : bands->lived_count;
    for (size_t row = 0; row < count; row++) {
        host_poll_sometimes(row);
        const Stretch *stretch = of_failures ? &bands->failed[row] : &bands->lived[row];
        double hazard = stretch->head + stretch->tail;
        if (stretch->last > stretch->first)
            hazard += bands->edges[stretch->last] - bands->edges[stretch->first + 1];
        double worth = of_failures ? hazard / expm1(hazard) : fmin(hazard, 1);
        double mean =
            over_stretch(stretch, bends->patterns[bends->count], running[bends->count]) / hazard;
        for (int i = 0; i <= bends->count; i++)
            products[i] += stretch->weight * worth * mean *
                           (over_stretch(stretch, bends->patterns[i], running[i]) / hazard);
    }
}

/* Roughly how many exact failures' worth the sample tells of the next pattern, beyond the others.
 */
static double new_information(Bends *bends, const Bands *bands)
{
    int next = bends->count;
    double *row = bends->factor[next];
    for (int i = 0; i <= next; i++) {
        row[i] = 0;
        for (int band = 0; band < BAND_COUNT; band++)
            row[i] += (bands->lived ? bands->exact[band]
                                    : (bands->exact[band] + bands->survived[band]) / 2) *
                      bends->patterns[next][band] * bends->patterns[i][band];
    }
    if (bands->lived) {
        add_stretches(bends, bands, true, row);
        add_stretches(bends, bands, false, row);
    }
    for (int i = 0; i <= next; i++) {
        for (int j = 0; j < i; j++)
            row[i] -= row[j] * bends->factor[i][j];
        if (i < next)
            row[i] /= bends->factor[i][i];
    }
    return row[next];
}

static bool accept(Bends *bends, const Bands *bands, double least_share, double least_information)
{
    if (!make_orthogonal(bends, least_share))
        return false;
    double information = new_information(bends, bands);
    if (!(information > least_information + 1e-10 * bands->expected))
        return false;
    bends->factor[bends->count][bends->count] = sqrt(information);
    bends->count++;
    return true;
}

void add_parameter_bend(Bends *bends, const Bands *bands, const LifeModel *model, int parameter)
{
    for (int band = 0; band < BAND_COUNT; band++)
        bends->patterns[bends->count][band] =
            hazard_response(model, parameter, model_span_to_level(model, 0, bands->middles[band]));
    bends->fitted += accept(bends, bands, 1e-10, 0);
}

void add_tested_bends(Bends *bends, const Bands *bands, int wanted)
{
    int last = bends->count + wanted;
    for (int degree = 0; degree <= last && bends->count < last; degree++) {
        for (int band = 0; band < BAND_COUNT; band++) {
            double place = (2.0 * band + 1) / BAND_COUNT - 1;
            bends->patterns[bends->count][band] = cos(degree * acos(place));
        }
        accept(bends, bands, LEAST_NEW_SHARE, LEAST_INFORMATION);
    }
}

#include "core/life/goodness/gap.h"

#include "core/support/host.h"

static double hazard_in(const Bands *bands, const Stretch *stretch, int band)
{
    return band == stretch->first  ? stretch->head
           : band == stretch->last ? stretch->tail
                                   : bands->widths[band];
}

/* Shares out an interval's failure, and its time at risk, as the bent hazard would. */
static void share_out(const Bands *bands, const Stretch *stretch, const double *factors,
                      double *observed, double *expected)
{
    double chances[BAND_COUNT];
    double alive = 1;
    double total = 0;
    for (int band = stretch->first; band <= stretch->last; band++) {
        chances[band] = alive * -expm1(-factors[band] * hazard_in(bands, stretch, band));
        alive -= chances[band];
        total += chances[band];
    }
    double later = 0; /* the weight that fails in a later band */
    for (int band = stretch->last; band >= stretch->first && total > 0; band--) {
        double hazard = hazard_in(bands, stretch, band);
        double failing = stretch->weight * (chances[band] / total);
        observed[band] += failing;
        /* The share of the band lived before failing, from 1/2 for a slight hazard down to 0. */
        double bent = factors[band] * hazard;
        double lived = bent < 0.1 ? 0.5 - bent / 12 : 1 / bent - 1 / expm1(bent);
        expected[band] += (later + failing * lived) * hazard;
        later += failing;
    }
}

/* A gap that matters, and that is two standard errors wide, comes before any slight one. */
static bool tells_more(Gap gap, Gap other)
{
    double deviance = count_deviance(gap.observed, gap.expected);
    double other_deviance = count_deviance(other.observed, other.expected);
    bool matters = deviance > 4 && !is_slight(gap.observed, gap.expected);
    bool other_matters = other_deviance > 4 && !is_slight(other.observed, other.expected);
    return matters != other_matters ? matters : deviance > other_deviance;
}

Gap widest_gap(const Bands *bands, const double factors[BAND_COUNT])
{
    double observed[BAND_COUNT];
    double expected[BAND_COUNT];
    memcpy(observed, bands->exact, sizeof observed);
    memcpy(expected, bands->survived, sizeof expected);
    for (size_t row = 0; row < bands->failed_count; row++) {
        host_poll_sometimes(row);
        share_out(bands, &bands->failed[row], factors, observed, expected);
    }
    Gap widest = {0};
    Gap run = {0};
    for (int band = 0; band < BAND_COUNT; band++) {
        run = (Gap){run.first, band + 1, run.observed + observed[band],
                    run.expected + expected[band]};
        if (run.end < BAND_COUNT && (factors[band] > 1) == (factors[band + 1] > 1))
            continue;
        if (widest.end == 0 || tells_more(run, widest))
            widest = run;
        run = (Gap){.first = run.end};
    }
    return widest;
}

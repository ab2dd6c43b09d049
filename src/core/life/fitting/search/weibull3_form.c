/* The unknowns are the logs of the shape, the scale and 1 - location / (the first failure's age).
 */
#include "core/life/fitting/search/guesses.h"
#include "core/life/fitting/search/terms.h"

#define LEAST_LOG_GAP (-22.0)

static double location_of(const Frame *frame, double log_gap)
{
    return frame->first_failure * (0 - expm1(log_gap));
}

static Expansion term(const Frame *frame, const double *x, Observation seen)
{
    WeibullPart part = weibull_part(frame, x, 0);
    part.location = location_of(frame, x[EDGE_UNKNOWN]);
    part.gap = frame->first_failure - part.location;
    return term_from_hazard(weibull_log_hazard, &part, seen);
}

static LifeModel model(const Frame *frame, const double *x)
{
    return (LifeModel){FAMILY_WEIBULL3,
                       {exp(x[0]), axis_age(frame->axis, x[1]), location_of(frame, x[2])}};
}

/* Gaps from the whole age down to a small part of the failures' spread. */
static int starts(const Frame *frame, const LifeSample *sample, Unknowns *points)
{
    static const double log_gaps[] = {0, -0.15, -0.4, -0.8, -1.5, -2.5, -4, -6, -9, -13};
    double log_spread = fmin(log(frame->axis.reference / frame->first_failure - 1), 0);
    int count = 0;
    for (size_t i = 0; i < sizeof log_gaps / sizeof *log_gaps; i++) {
        if (i > 0 && log_gaps[i] < log_spread - 7)
            break;
        Selection all = ALL_FAILURES;
        all.location = location_of(frame, log_gaps[i]);
        Guess guess = guess_weibull(frame, sample, all);
        points[count++] = (Unknowns){{guess.log_shape, guess.log_scale_of_all, log_gaps[i]}};
    }
    return count;
}

/* Under a shape below 1 the density at the first failure grows without limit as the gap closes. */
static bool shun_spikes(const Frame *frame, const LifeSample *sample, const double *x, Box *box)
{
    (void)sample;
    if (frame->first_is_exact && x[0] > 0)
        box->lower[0] = fmax(box->lower[0], 0);
    return x[EDGE_UNKNOWN] > LEAST_LOG_GAP + 2;
}

const Form weibull3_form = {
    .box = {{-LOG_SHAPE_LIMIT, -LOG_SCALE_LIMIT, LEAST_LOG_GAP},
            {LOG_SHAPE_LIMIT, LOG_SCALE_LIMIT, 0}},
    .longest_step = 2,
    .has_edge = true,
    .has_kinks = true,
    .term = term,
    .model = model,
    .starts = starts,
    .shun_spikes = shun_spikes,
};

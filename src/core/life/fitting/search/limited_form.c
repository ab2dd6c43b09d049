/* The limited Weibull family. The unknowns are the logs of the shape, the scale and the share. */
#include "core/life/fitting/search/guesses.h"
#include "core/life/fitting/search/terms.h"

/* Nearer to 1, the derivatives by the share would be lost in rounding. */
#define LEAST_SPARED 1e-30

/* ln(1 - share F(age)), written so that it holds up to a share of 1. */
static Expansion log_survival(const WeibullPart *part, double log_share, double age)
{
    Expansion weak = term_from_hazard(weibull_log_hazard, part, (Observation){.age = age});
    double share = exp(log_share);
    double spared = 0 - expm1(log_share);
    double failed = -share * expm1(weak.value);
    double left = share * exp(weak.value);
    double survival = spared + left;
    Expansion sum = {0};
    if (spared == 0 && left < LEAST_SPARED) {
        sum = weak;
        survival = LEAST_SPARED;
    } else if (left > 0) {
        expansion_add_chain(&sum, 0, left / survival, left * spared / survival / survival, &weak);
        for (int i = 0; i < EDGE_UNKNOWN; i++)
            sum.second[pair_of(EDGE_UNKNOWN, i)] = left / survival / survival * weak.first[i];
    }
    sum.value = failed < 0.5 ? log1p(-failed) : spared > 0 ? log(survival) : weak.value;
    sum.first[EDGE_UNKNOWN] = -failed / survival;
    sum.second[pair_of(EDGE_UNKNOWN, EDGE_UNKNOWN)] = -failed / survival / survival;
    return sum;
}

static Expansion term(const Frame *frame, const double *x, Observation seen)
{
    WeibullPart part = weibull_part(frame, x, 0);
    Observation from_new = seen;
    from_new.entry = 0;
    Expansion sum;
    if (seen.failed) {
        sum = term_from_hazard(weibull_log_hazard, &part, from_new);
        sum.value += x[EDGE_UNKNOWN];
        sum.first[EDGE_UNKNOWN] = 1;
    } else {
        sum = log_survival(&part, x[EDGE_UNKNOWN], seen.age);
    }
    if (seen.entry > 0) {
        Expansion entered = log_survival(&part, x[EDGE_UNKNOWN], seen.entry);
        expansion_add(&sum, -1, &entered);
    }
    return sum;
}

static LifeModel model(const Frame *frame, const double *x)
{
    return (LifeModel){FAMILY_LIMITED_WEIBULL, {exp(x[0]), axis_age(frame->axis, x[1]), exp(x[2])}};
}

/* Shares from that of the failures up to 1. */
static int starts(const Frame *frame, const LifeSample *sample, Unknowns *points)
{
    static const double powers[] = {1, 0.7, 0.4, 0.15, 0.02, 0};
    Guess guess = guess_weibull(frame, sample, ALL_FAILURES);
    int count = 0;
    for (size_t i = 0; i < sizeof powers / sizeof *powers; i++)
        points[count++] = (Unknowns){
            {guess.log_shape, powers[i] > 0.5 ? guess.log_scale_alone : guess.log_scale_of_all,
             powers[i] * log(guess.share)}};
    return count;
}

const Form limited_weibull_form = {
    .box = {{-LOG_SHAPE_LIMIT, -LOG_SCALE_LIMIT, -60}, {LOG_SHAPE_LIMIT, LOG_SCALE_LIMIT, 0}},
    .longest_step = 4,
    .has_edge = true,
    .term = term,
    .model = model,
    .starts = starts,
};

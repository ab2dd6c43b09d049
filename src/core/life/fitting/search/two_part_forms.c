/*
 * Two Weibull lives, mixed or competing. The unknowns are the logs of each shape and scale, and
 * for a mixture the log odds of the first share.
 */
#include "core/life/fitting/search/guesses.h"
#include "core/life/fitting/search/terms.h"
#include "core/life/model/mixing.h"
#include "core/support/host.h"

enum {
    SECOND_PART = 2,
    ODDS = 4
};

/* The log odds that the first part caused a failure. */
typedef double (*Blame)(const Frame *frame, const double *x, Observation seen);

/* Turns the logs of the shares among new units into those among units of that age. */
static void age_shares(Expansion log_shares[2], const WeibullPart parts[2], double age)
{
    for (int i = 0; i < 2; i++) {
        Expansion survival =
            term_from_hazard(weibull_log_hazard, &parts[i], (Observation){.age = age});
        expansion_add(&log_shares[i], 1, &survival);
    }
    Expansion total = expansion_log_sum(&log_shares[0], &log_shares[1]);
    for (int i = 0; i < 2; i++)
        expansion_add(&log_shares[i], -1, &total);
}

/* For each part, the log of the chance that a unit is of it and does what was seen. */
static void joint_terms(const Frame *frame, const double *x, Observation seen, Expansion joint[2])
{
    const WeibullPart parts[] = {weibull_part(frame, x, 0), weibull_part(frame, x, SECOND_PART)};
    double share = chance_of(x[ODDS]);
    double log_share = log_chance_of(x[ODDS]);
    for (int i = 0; i < 2; i++) {
        joint[i] = (Expansion){.value = log_share - i * x[ODDS]};
        joint[i].first[ODDS] = 1 - i - share;
        joint[i].second[pair_of(ODDS, ODDS)] = -share * (1 - share);
    }
    if (seen.entry > 0)
        age_shares(joint, parts, seen.entry);
    for (int i = 0; i < 2; i++) {
        Expansion term = term_from_hazard(weibull_log_hazard, &parts[i], seen);
        expansion_add(&joint[i], 1, &term);
    }
}

static LifeModel mixture_model(const Frame *frame, const double *x)
{
    return (LifeModel){FAMILY_WEIBULL_MIXTURE,
                       {exp(x[0]), axis_age(frame->axis, x[1]), exp(x[2]),
                        axis_age(frame->axis, x[3]), chance_of(x[ODDS])}};
}

static Expansion mixture_term(const Frame *frame, const double *x, Observation seen)
{
    Expansion joint[2];
    joint_terms(frame, x, seen, joint);
    Expansion sum = expansion_log_sum(&joint[0], &joint[1]);
    /* The sum loses the digits of a tiny chance of failure. */
    if (!seen.failed && sum.value > -1e-4) {
        LifeModel model = mixture_model(frame, x);
        sum.value = -model_hazard_over(&model, seen.entry, seen.age - seen.entry);
    }
    return sum;
}

static double mixture_blame(const Frame *frame, const double *x, Observation seen)
{
    Expansion joint[2];
    joint_terms(frame, x, seen, joint);
    return joint[0].value - joint[1].value;
}

static LifeModel competing_model(const Frame *frame, const double *x)
{
    return (LifeModel){
        FAMILY_COMPETING_WEIBULL,
        {exp(x[0]), axis_age(frame->axis, x[1]), exp(x[2]), axis_age(frame->axis, x[3])}};
}

static Expansion competing_log_hazard(const void *context, double from, double to)
{
    const WeibullPart *parts = context;
    Expansion first = weibull_log_hazard(&parts[0], from, to);
    Expansion second = weibull_log_hazard(&parts[1], from, to);
    return expansion_log_sum(&first, &second);
}

static Expansion competing_term(const Frame *frame, const double *x, Observation seen)
{
    const WeibullPart parts[] = {weibull_part(frame, x, 0), weibull_part(frame, x, SECOND_PART)};
    return term_from_hazard(competing_log_hazard, parts, seen);
}

static double competing_blame(const Frame *frame, const double *x, Observation seen)
{
    const WeibullPart parts[] = {weibull_part(frame, x, 0), weibull_part(frame, x, SECOND_PART)};
    return weibull_log_hazard(&parts[0], seen.age, failed_by(seen)).value -
           weibull_log_hazard(&parts[1], seen.age, failed_by(seen)).value;
}

/* One part gets the early failures, or for a mixture a middle stretch too, and the other the rest.
 */
static const Selection splits[] = {{.to = 0.02},
                                   {.to = 0.07},
                                   {.to = 0.15},
                                   {.to = 0.3},
                                   {.to = 0.5},
                                   {.to = 0.7},
                                   {.to = 0.85},
                                   {.to = 0.95},
                                   {.from = 0.05, .to = 0.35},
                                   {.from = 0.2, .to = 0.5},
                                   {.from = 0.35, .to = 0.65},
                                   {.from = 0.5, .to = 0.8},
                                   {.from = 0.65, .to = 0.95},
                                   {.from = 0.15, .to = 0.85}};

static Guess guess_the_rest(const Frame *frame, const LifeSample *sample, Selection selection)
{
    selection.is_inverted = true;
    return guess_weibull(frame, sample, selection);
}

static Unknowns mixture_start(Guess group, Guess rest)
{
    return (Unknowns){{group.log_shape, group.log_scale_alone, rest.log_shape,
                       rest.log_scale_of_all, log_odds(group.share)}};
}

/* The survivors may belong to either part. */
static int mixture_starts(const Frame *frame, const LifeSample *sample, Unknowns *points)
{
    int count = 0;
    for (size_t i = 0; i < sizeof splits / sizeof *splits; i++) {
        Guess chosen = guess_weibull(frame, sample, splits[i]);
        Guess rest = guess_the_rest(frame, sample, splits[i]);
        points[count++] = mixture_start(chosen, rest);
        if (splits[i].from == 0)
            points[count++] = mixture_start(rest, chosen);
    }
    return count;
}

static int competing_starts(const Frame *frame, const LifeSample *sample, Unknowns *points)
{
    int count = 0;
    for (size_t i = 0; splits[i].from == 0; i++) {
        Guess early = guess_weibull(frame, sample, splits[i]);
        Guess late = guess_the_rest(frame, sample, splits[i]);
        points[count++] = (Unknowns){
            {early.log_shape, early.log_scale_of_all, late.log_shape, late.log_scale_of_all}};
    }
    return count;
}

/*
 * A part can always gain by narrowing onto a few failures that lie close together by chance. So
 * one that explains n of them may be at most n^2 times as steep as the single Weibull fit. Ties at
 * an exact age count once, since a spike on them is unbounded however many they are.
 */
static bool shun_spikes(const Frame *frame, const LifeSample *sample, const double *x, Box *box,
                        Blame blame)
{
    double explained[2] = {0, 0};
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(sample, i);
        if (!seen.failed || is_dead_on_arrival(seen))
            continue;
        double count = seen.found_failed > 0 ? fmax(seen.weight, 1) : 1;
        double chance = chance_of(blame(frame, x, seen));
        explained[0] += count * chance;
        explained[1] += count * (1 - chance);
    }
    double log_shape = frame->is_simpler_known ? log(frame->simpler.parameters[0]) : 0;
    for (int part = 0; part < 2; part++) {
        double *steepest = &box->upper[part * SECOND_PART];
        *steepest = fmin(*steepest, log_shape + 2 * log(fmax(explained[part], 1)));
    }
    return x[0] < box->upper[0] && x[SECOND_PART] < box->upper[SECOND_PART];
}

static bool shun_mixture_spikes(const Frame *frame, const LifeSample *sample, const double *x,
                                Box *box)
{
    return shun_spikes(frame, sample, x, box, mixture_blame);
}

static bool shun_competing_spikes(const Frame *frame, const LifeSample *sample, const double *x,
                                  Box *box)
{
    return shun_spikes(frame, sample, x, box, competing_blame);
}

static void swap_parts(double *x)
{
    const Unknowns swapped = {{x[2], x[3], x[0], x[1], -x[ODDS]}};
    memcpy(x, swapped.x, sizeof swapped.x);
}

static void put_shorter_life_first(double *x)
{
    if (x[1] > x[SECOND_PART + 1])
        swap_parts(x);
}

static void put_lower_shape_first(double *x)
{
    if (x[0] > x[SECOND_PART])
        swap_parts(x);
}

const Form weibull_mixture_form = {
    .box = {{-LOG_SHAPE_LIMIT, -LOG_SCALE_LIMIT, -LOG_SHAPE_LIMIT, -LOG_SCALE_LIMIT, -35},
            {LOG_SHAPE_LIMIT, LOG_SCALE_LIMIT, LOG_SHAPE_LIMIT, LOG_SCALE_LIMIT, 35}},
    .longest_step = 2,
    .has_two_parts = true,
    /* Not the chi-squared test's 3.9, which one simulated Weibull sample in six exceeds. */
    .needed_gain = 6,
    .term = mixture_term,
    .model = mixture_model,
    .starts = mixture_starts,
    .shun_spikes = shun_mixture_spikes,
    .arrange = put_shorter_life_first,
};

const Form competing_weibull_form = {
    .box = {{-LOG_SHAPE_LIMIT, -LOG_SCALE_LIMIT, -LOG_SHAPE_LIMIT, -LOG_SCALE_LIMIT},
            {LOG_SHAPE_LIMIT, LOG_SCALE_LIMIT, LOG_SHAPE_LIMIT, LOG_SCALE_LIMIT}},
    .longest_step = 4,
    .has_two_parts = true,
    .needed_gain = 3,
    .term = competing_term,
    .model = competing_model,
    .starts = competing_starts,
    .shun_spikes = shun_competing_spikes,
    .arrange = put_lower_shape_first,
};

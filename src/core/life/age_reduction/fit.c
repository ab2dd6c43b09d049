/*
 * The likelihood can have several peaks. Climbs from scattered starts find most of them; a sweep
 * of each factor's profile over its whole range finds the rest, and shows where the bounds lie.
 */
#include "core/life/age_reduction/fit.h"

#include <math.h>

#include "core/life/age_reduction/ascent.h"
#include "core/support/host.h"
#include "core/numeric/normal.h"
#include "core/numeric/scalar.h"

enum {
    SWEEP_STEPS = 12,
    MAX_SWEEPS = 4,
    MAX_DETOURS = 3,
    /* Large samples have few peaks, and slow climbs. */
    MANY_STEPS = 5000
};

#define SWEEP_STEP (M_PI_2 / SWEEP_STEPS)
/* Tolerances on the log-likelihood. */
#define ROUGH 1e-4
#define FINE 1e-9
#define EXACT 0.0

typedef struct Survey {
    History *history;
    HistoryPoint best;
    /* Every point that a climb ended at. */
    HistoryPoint *seen;
    size_t seen_count;
} Survey;

typedef struct Profile {
    Survey *survey;
    int kind;
    HistoryPoint start;
    double critical; /* the root of twice the fall in log-likelihood at a bound */
} Profile;

static double reduction_at(double angle)
{
    return pow(sin(angle), 2);
}

static HistoryPoint climb(Survey *survey, HistoryPoint start, int held, double tolerance)
{
    HistoryPoint top = climb_likelihood(survey->history, start, held, tolerance);
    survey->seen = host_resize(survey->seen, survey->seen_count + 1, sizeof top);
    survey->seen[survey->seen_count++] = top;
    return top;
}

static HistoryPoint profile_at(Survey *survey, HistoryPoint start, int kind, double angle,
                               double tolerance)
{
    start.angles[kind] = angle;
    return climb(survey, start, kind, tolerance);
}

static void seek_peak(Survey *survey, HistoryPoint start)
{
    HistoryPoint top = climb(survey, start, HOLD_NOTHING, EXACT);
    if (top.log_likelihood > survey->best.log_likelihood)
        survey->best = top;
}

static bool is_endless(const HistoryPoint *point)
{
    return point->log_shape > log(MAX_HISTORY_SHAPE);
}

/* Steps of square roots of primes spread the starts evenly, and the same way on every run. */
static void scatter(Survey *survey)
{
    static const int primes[MAX_KINDS] = {2,  3,  5,  7,  11, 13, 17, 19, 23, 29, 31,
                                          37, 41, 43, 47, 53, 59, 61, 67, 71, 73};
    int kinds = survey->history->kind_count;
    int starts = survey->history->count > MANY_STEPS ? 4 : 4 + 12 * (kinds < 5 ? kinds : 5);
    for (int i = 0; i < starts && !is_endless(&survey->best); i++) {
        HistoryPoint start = {.log_shape = i % 2 == 0 ? 0 : 1.5};
        for (int kind = 0; kind < kinds; kind++)
            start.angles[kind] = M_PI_2 * (i < 3 ? i / 2.0 : fmod(i * sqrt(primes[kind]), 1));
        seek_peak(survey, start);
    }
}

/* Follows one factor's profile from the best point to one end, and climbs from each rise. */
static void sweep(Survey *survey, int kind, int direction)
{
    HistoryPoint last = survey->best;
    double cell = last.angles[kind] / SWEEP_STEP;
    bool rose = false;
    for (int i = (int)(direction > 0 ? floor(cell) : ceil(cell)) + direction;
         i >= 0 && i <= SWEEP_STEPS; i += direction) {
        /* Far below the best, only the lie of the land matters. */
        double tolerance = ROUGH + 1e-3 * (survey->best.log_likelihood - last.log_likelihood);
        HistoryPoint next = profile_at(survey, last, kind, M_PI_2 * i / SWEEP_STEPS, tolerance);
        bool rises = next.log_likelihood > last.log_likelihood + FINE;
        if (rose && !rises)
            seek_peak(survey, last);
        rose = rises;
        last = next;
    }
    if (rose)
        seek_peak(survey, last);
}

static void find_best(Survey *survey)
{
    scatter(survey);
    for (int round = 0; round < MAX_SWEEPS; round++) {
        double before = survey->best.log_likelihood;
        for (int kind = 0; kind < survey->history->kind_count; kind++) {
            if (is_endless(&survey->best))
                return;
            sweep(survey, kind, -1);
            sweep(survey, kind, 1);
        }
        if (!(survey->best.log_likelihood > before + ROUGH))
            return;
    }
}

/* Differences in log-likelihood below this are not evidence. */
static double negligible(const Survey *survey)
{
    return 1e-6 + 1e-12 * survey->history->failures;
}

/* A climb only approaches an end. Report 0 or 1 exactly where that is where it was heading. */
static void settle_on_ends(Survey *survey)
{
    for (int kind = 0; kind < survey->history->kind_count; kind++) {
        HistoryPoint moved = survey->best;
        moved.angles[kind] = moved.angles[kind] < M_PI_4 ? 0 : M_PI_2;
        moved.log_likelihood = likelihood_at(survey->history, &moved).log_likelihood;
        if (fabs(moved.angles[kind] - survey->best.angles[kind]) < 1e-3 &&
            moved.log_likelihood > survey->best.log_likelihood - 1e-3 * negligible(survey))
            survey->best = moved;
    }
}

/* False when the factor can move at no cost: it never acts, or another can make up for it. */
static bool is_identified(Survey *survey, int kind)
{
    for (int direction = -1; direction <= 1; direction += 2) {
        double moved = reduction_at(survey->best.angles[kind]) + direction * 0.02;
        if (moved >= 0 && moved <= 1 &&
            profile_at(survey, survey->best, kind, asin(sqrt(moved)), FINE).log_likelihood >
                survey->best.log_likelihood - negligible(survey))
            return false;
    }
    return true;
}

/* Positive outside the bounds, and nearly straight in the angle. */
static double excess_of(const Profile *profile, const HistoryPoint *point)
{
    double fall = profile->survey->best.log_likelihood - point->log_likelihood;
    return sqrt(2 * fmax(fall, 0)) - profile->critical;
}

static double excess_at(double angle, void *context)
{
    Profile *profile = context;
    HistoryPoint point = profile_at(profile->survey, profile->start, profile->kind, angle, FINE);
    double excess = excess_of(profile, &point);
    if (excess <= 0)
        profile->start = point;
    return excess;
}

/* At a bound: whether the other factors have another peak that passes it. If so, starts there. */
static bool find_way_past(Profile *profile, int direction)
{
    const History *history = profile->survey->history;
    double beyond = clamp(profile->start.angles[profile->kind] + direction * 1e-4, 0, M_PI_2);
    if (history->count * history->kind_count > MANY_STEPS)
        return false;
    for (int i = 0; i < 2 * history->kind_count; i++) {
        if (i / 2 == profile->kind)
            continue;
        HistoryPoint start = profile->start;
        start.angles[i / 2] = i % 2 == 0 ? 0 : M_PI_2;
        HistoryPoint top = profile_at(profile->survey, start, profile->kind, beyond, FINE);
        if (excess_of(profile, &top) < -1e-3) {
            profile->start = top;
            return true;
        }
    }
    return false;
}

/* The farthest value that the data do not reject, so that the bounds take in every good peak. */
static double find_bound(Survey *survey, int kind, int direction, double critical)
{
    Profile profile = {survey, kind, survey->best, critical};
    for (size_t i = 0; i < survey->seen_count; i++)
        if (excess_of(&profile, &survey->seen[i]) <= 0 &&
            direction * (survey->seen[i].angles[kind] - profile.start.angles[kind]) > 0)
            profile.start = survey->seen[i];

    for (int detours = 0;;) {
        double inside = profile.start.angles[kind];
        double outside = clamp(inside + direction * SWEEP_STEP, 0, M_PI_2);
        if (outside == inside)
            return reduction_at(inside);
        if (excess_at(outside, &profile) > 0) {
            find_root(excess_at, &profile, fmin(inside, outside), fmax(inside, outside), 1e-7);
            if (detours++ == MAX_DETOURS || !find_way_past(&profile, direction))
                return reduction_at(profile.start.angles[kind]);
        }
    }
}

static AgeReductionFit no_fit(Status status)
{
    AgeReductionFit fit = {.status = status, .shape = NAN, .scale = NAN, .log_likelihood = NAN};
    for (int kind = 0; kind < MAX_KINDS; kind++)
        fit.reductions[kind] = fit.lower_bounds[kind] = fit.upper_bounds[kind] = NAN;
    return fit;
}

static AgeReductionFit describe_fit(Survey *survey, double confidence)
{
    History *history = survey->history;
    if (is_endless(&survey->best))
        return no_fit(STATUS_NO_FINITE_ESTIMATE);
    if (!survey->best.converged)
        return no_fit(STATUS_NOT_CONVERGED);

    settle_on_ends(survey);
    AgeReductionFit fit = no_fit(STATUS_OK);
    fit.shape = exp(survey->best.log_shape);
    fit.scale = likelihood_at(history, &survey->best).scale * history->unit;
    fit.log_likelihood = survey->best.log_likelihood - history->failures * log(history->unit);
    if (!(fit.scale > 0 && fit.scale < INFINITY))
        return no_fit(STATUS_NO_FINITE_ESTIMATE);
    for (int kind = 0; kind < history->kind_count; kind++) {
        if (!is_identified(survey, kind))
            continue;
        fit.reductions[kind] = reduction_at(survey->best.angles[kind]);
        fit.lower_bounds[kind] = find_bound(survey, kind, -1, normal_two_sided(confidence));
        fit.upper_bounds[kind] = find_bound(survey, kind, 1, normal_two_sided(confidence));
    }
    return fit;
}

AgeReductionFit fit_age_reductions(History *history, double confidence)
{
    if (history->failures == 0)
        return no_fit(STATUS_NO_FAILURES);
    Survey survey = {.history = history, .best = {.log_likelihood = -INFINITY}};
    find_best(&survey);
    AgeReductionFit fit = describe_fit(&survey, confidence);
    host_free(survey.seen);
    return fit;
}

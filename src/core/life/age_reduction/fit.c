#include "core/life/age_reduction/fit.h"

#include <math.h>

#include "core/life/age_reduction/survey.h"
#include "core/numeric/newton_root.h"
#include "core/numeric/normal.h"
#include "core/numeric/scalar.h"

enum {
    MAX_DETOURS = 3
};

/* A factor that can move this far at no cost is not identified. */
#define FREE_PLAY 0.02

/* The search for one bound. A place is the factor's angle, signed so that it grows outwards. */
typedef struct Profile {
    Survey *survey;
    int kind;
    int direction;
    double critical;     /* the root of twice the fall in log-likelihood at a bound */
    HistoryPoint inside; /* the last point found within the bounds */
    HistoryPoint last;
    double correction; /* from the last point to the bound, once that is close */
} Profile;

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
        if (fabs(moved.angles[kind] - survey->best.angles[kind]) >= 1e-3)
            continue;
        measure_point(&survey->likelihood, &moved);
        if (moved.log_likelihood > survey->best.log_likelihood - 1e-3 * negligible(survey))
            survey->best = moved;
    }
}

/* Whether the factor can move that way at no cost: it never acts, or another makes up for it. */
static bool has_free_play(Survey *survey, int kind, int direction, double bound)
{
    double moved = reduction_at(survey->best.angles[kind]) + direction * FREE_PLAY;
    return direction * (bound - moved) >= 0 &&
           profile_at(survey, survey->best, kind, asin(sqrt(moved)), 1e-3 * negligible(survey))
                   .log_likelihood > survey->best.log_likelihood - negligible(survey);
}

/* Positive outside the bounds, and nearly straight in the angle. */
static double excess_of(const Profile *profile, double log_likelihood)
{
    double fall = profile->survey->best.log_likelihood - log_likelihood;
    return sqrt(2 * fmax(fall, 0)) - profile->critical;
}

static double place_of(const Profile *profile, const HistoryPoint *point)
{
    return profile->direction * point->angles[profile->kind];
}

static ProfileTrend outward_trend(const Profile *profile, const HistoryPoint *point)
{
    ProfileTrend trend = profile_trend(point, profile->survey->history->kind_count, profile->kind);
    trend.slope *= profile->direction;
    return trend;
}

static Probe probe_profile(double place, void *context)
{
    Profile *profile = context;
    /* A point well outside may belong to another peak. */
    bool is_near = fabs(excess_of(profile, profile->last.log_likelihood)) < 0.2;
    /* The more failures, the better the trend foretells what a climb would still gain. */
    double tolerance = fmin(1e-3, 1e-8 * profile->survey->history->failures);
    profile->last = profile_at(profile->survey, is_near ? profile->last : profile->inside,
                               profile->kind, fabs(place), tolerance);
    ProfileTrend trend = outward_trend(profile, &profile->last);
    double excess =
        excess_of(profile, fmin(trend.height, profile->last.log_likelihood + tolerance));
    double step = excess * (excess + profile->critical) / trend.slope;
    /* This step leaves an error of about its square, so it needs no further pass. */
    bool is_close = fabs(excess) < 1e-3 * profile->critical && fabs(step) < 1e-5;
    if (excess <= 0 || is_close)
        profile->inside = profile->last;
    profile->correction = is_close ? step : 0;
    return (Probe){is_close ? 0 : -excess, step};
}

/* How far the bound is from the point inside, if the profile is a parabola. */
static double expected_distance(const Profile *profile)
{
    ProfileTrend trend = outward_trend(profile, &profile->inside);
    double fall = profile->survey->best.log_likelihood - trend.height;
    double room = pow(profile->critical, 2) - 2 * fall;
    double distance = room / (sqrt(pow(trend.slope, 2) - trend.curvature * room) - trend.slope);
    return distance > 0 ? distance : SWEEP_STEP;
}

/* At a bound: whether the other factors have another peak that passes it. If so, goes there. */
static bool find_way_past(Profile *profile, double bound)
{
    const History *history = profile->survey->history;
    if (history->count * history->kind_count > MANY_STEPS)
        return false;
    for (int i = 0; i < 2 * history->kind_count; i++) {
        if (i / 2 == profile->kind)
            continue;
        HistoryPoint start = profile->inside;
        start.angles[profile->kind] = clamp(bound + profile->direction * 1e-4, 0, M_PI_2);
        start.angles[i / 2] = i % 2 == 0 ? 0 : M_PI_2;
        HistoryPoint top = climb_from(profile->survey, &start, profile->kind, 1e-7);
        if (excess_of(profile, top.log_likelihood) < -1e-3) {
            profile->inside = top;
            return true;
        }
    }
    return false;
}

/* The farthest value that the data do not reject, so that the bounds take in every good peak. */
static double find_bound(Survey *survey, int kind, int direction, double critical)
{
    Profile profile = {survey, kind, direction, critical, .inside = survey->best};
    for (size_t i = 0; i < survey->seen.count; i++) {
        const HistoryPoint *seen = &survey->seen.points[i];
        if (excess_of(&profile, seen->log_likelihood) <= 0 &&
            place_of(&profile, seen) > place_of(&profile, &profile.inside))
            profile.inside = *seen;
    }

    for (int detours = 0;;) {
        double nearest = place_of(&profile, &profile.inside);
        double farthest = fmin(nearest + SWEEP_STEP, direction > 0 ? M_PI_2 : 0);
        if (farthest == nearest)
            return reduction_at(nearest);
        profile.last = profile.inside;
        double place = newton_root(probe_profile, &profile, nearest + expected_distance(&profile),
                                   nearest, farthest);
        if (place == INFINITY)
            continue;
        double bound = clamp(direction * (fmax(place, nearest) + profile.correction), 0, M_PI_2);
        if (detours++ == MAX_DETOURS || !find_way_past(&profile, bound))
            return reduction_at(bound);
    }
}

static AgeReductionFit no_fit(Status status)
{
    AgeReductionFit fit = {.status = status, .shape = NAN, .scale = NAN, .log_likelihood = NAN};
    for (int kind = 0; kind < MAX_KINDS; kind++)
        fit.reductions[kind] = fit.lower_bounds[kind] = fit.upper_bounds[kind] = NAN;
    return fit;
}

static AgeReductionFit describe_fit(Survey *survey, double critical)
{
    const History *history = survey->history;
    if (is_endless(&survey->best))
        return no_fit(STATUS_NO_FINITE_ESTIMATE);
    if (!survey->best.converged)
        return no_fit(STATUS_NOT_CONVERGED);

    settle_on_ends(survey);
    AgeReductionFit fit = no_fit(STATUS_OK);
    fit.shape = exp(survey->best.log_shape);
    fit.scale = measure_point(&survey->likelihood, &survey->best) * history->unit;
    fit.log_likelihood = survey->best.log_likelihood - history->failures * log(history->unit);
    if (!(fit.scale > 0 && fit.scale < INFINITY))
        return no_fit(STATUS_NO_FINITE_ESTIMATE);
    for (int kind = 0; kind < history->kind_count; kind++) {
        double lower = find_bound(survey, kind, -1, critical);
        double upper = find_bound(survey, kind, 1, critical);
        if (has_free_play(survey, kind, -1, lower) || has_free_play(survey, kind, 1, upper))
            continue;
        fit.reductions[kind] = reduction_at(survey->best.angles[kind]);
        fit.lower_bounds[kind] = lower;
        fit.upper_bounds[kind] = upper;
    }
    return fit;
}

AgeReductionFit fit_age_reductions(const History *history, double confidence)
{
    if (history->failures == 0)
        return no_fit(STATUS_NO_FAILURES);
    double critical = normal_two_sided(confidence);
    Survey survey = survey_history(history, critical * critical / 2);
    AgeReductionFit fit = describe_fit(&survey, critical);
    free_survey(&survey);
    return fit;
}

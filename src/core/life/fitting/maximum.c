/* The level is maximised at each slope, which leaves a search along one ridge. */
#include "core/life/fitting/maximum.h"

#include "core/life/fitting/slope_limits.h"
#include "core/numeric/newton.h"
#include "core/numeric/newton_root.h"
#include "core/support/host.h"

enum {
    /* A sample of many times this size starts from the fit of a thinned copy. */
    PILOT_ROWS = 1 << 15,
    MAX_LANDMARKS = 1024
};

typedef struct Climb {
    Likelihood *likelihood;
    bool has_ridge;
    Ridge ridge;
} Climb;

static Probe probe_ridge(double log_slope, void *context)
{
    Climb *climb = context;
    double slope = exp(log_slope);
    climb->ridge = ridge_at(climb->likelihood, slope, climb->has_ridge ? &climb->ridge : NULL);
    climb->has_ridge = true;
    /* Newton's step in 1 / slope, where the score of a sample without late entry is near linear. */
    double step = -climb->ridge.rise / (climb->ridge.bend * slope);
    return (Probe){climb->ridge.rise, step < 0.8 ? -log1p(-step) : step};
}

static Maximum climb_between(Climb *climb, double start, double flattest, double steepest)
{
    double top = newton_root(probe_ridge, climb, log(start), log(flattest), log(steepest));
    if (!isfinite(top))
        return (Maximum){.status = isnan(top) ? STATUS_NOT_CONVERGED : STATUS_NO_FINITE_ESTIMATE};

    Maximum maximum = {.status = STATUS_OK, .ridge = climb->ridge};
    Summit *summit = &maximum.ridge.summit;
    double slope = exp(top);
    summit->at.level += maximum.ridge.drift * (slope - summit->at.slope);
    summit->at.slope = maximum.flattest_plausible = maximum.steepest_plausible = slope;
    if (!(isfinite(summit->value) && summit->curvature < 0 && maximum.ridge.bend < 0))
        maximum.status = STATUS_NOT_CONVERGED;
    return maximum;
}

/* NaN if the thinned sample has no fit. */
static double pilot_slope(const Likelihood *likelihood)
{
    const LifeSample *sample = likelihood->sample;
    /* An odd stride, so that alternating rows are both seen. */
    size_t stride = (sample->count / PILOT_ROWS + 1) | 1;
    LifeSample pilot = sample_new();
    for (size_t i = 0; i < sample->count; i += stride)
        sample_add(&pilot, sample_get(sample, i));

    double slope = NAN;
    Census census = take_census(&pilot);
    if (census.failures > 0 && census.oldest_at_risk > 0) {
        Likelihood thinned;
        likelihood_begin(&thinned, likelihood->family, &pilot, &census);
        Maximum maximum = maximise(&thinned, 0);
        if (maximum.status == STATUS_OK)
            slope = maximum.ridge.summit.at.slope;
        if (!likelihood->axis.logarithmic)
            slope *= likelihood->axis.reference / thinned.axis.reference;
        likelihood_end(&thinned);
    }
    host_free(pilot.rows);
    return slope;
}

static double first_slope(Likelihood *likelihood)
{
    bool needs_pilot = likelihood->sample->count > 4 * PILOT_ROWS && !likelihood->condensed;
    double slope = needs_pilot ? pilot_slope(likelihood) : NAN;
    /* The climb's first pass, made early because it also yields the failures' positions. */
    if (!isnan(slope) && likelihood->family->proportional_hazards)
        exposure_moments(&likelihood->exposure, exp(log(slope)));
    /* A Weibull shape is at least the inverse of the failures' mean distance from the reference. */
    if (isnan(slope))
        slope = -1.5 * likelihood->census.exact_failures /
                exposure_failure_positions(&likelihood->exposure);
    return slope > 0 && slope < INFINITY ? slope : 4 / data_extent(likelihood);
}

static void evaluate(NewtonPoint *point, void *likelihood)
{
    Jet jet = point->x[1] > 0 ? log_likelihood_at(likelihood, (Point){point->x[0], point->x[1]})
                              : (Jet){.value = NAN};
    point->value = jet.value;
    point->gradient[0] = jet.level;
    point->gradient[1] = jet.slope;
    *curvature_at(point, 0, 0) = jet.level_level;
    *curvature_at(point, 1, 0) = jet.level_slope;
    *curvature_at(point, 1, 1) = jet.slope_slope;
}

/*
 * Where the best level has no closed form, moving both unknowns at once takes half the passes. The
 * ridge then only confirms the top, or finds that there is none.
 */
static double climb_both_at_once(Climb *climb, double slope)
{
    NewtonProblem problem = {
        .tolerance = 1e-12, .evaluate = evaluate, .context = climb->likelihood};
    NewtonPoint point = new_newton_point(2);
    point.x[1] = slope;
    climb->has_ridge = newton_climb(&problem, &point);
    climb->ridge.summit.at = (Point){point.x[0], point.x[1]};
    free_newton_point(&point);
    return climb->has_ridge ? climb->ridge.summit.at.slope : slope;
}

/* The points of the profile that a survey has seen. */
typedef struct Survey {
    int count;
    struct {
        double slope;
        double value;
    } landmarks[MAX_LANDMARKS];
    double highest;
    Maximum best_peak;
} Survey;

static void note_landmark(Survey *survey, const Summit *summit)
{
    survey->landmarks[survey->count].slope = summit->at.slope;
    survey->landmarks[survey->count++].value = summit->value;
    survey->highest = fmax(survey->highest, summit->value);
}

static void note_peak(Survey *survey, Likelihood *likelihood, const Ridge *left, double right)
{
    Climb climb = {likelihood, true, *left};
    double slope = left->summit.at.slope;
    Maximum peak = climb_between(&climb, sqrt(slope * right), slope, right);
    if (peak.status != STATUS_OK)
        return;
    note_landmark(survey, &peak.ridge.summit);
    if (survey->best_peak.status != STATUS_OK ||
        peak.ridge.summit.value > survey->best_peak.ridge.summit.value)
        survey->best_peak = peak;
}

/* Walks up through the slopes, and climbs each peak on the way. Returns the last ridge. */
static Ridge walk_profile(Survey *survey, Likelihood *likelihood, SteepLimit limit)
{
    double extent = data_extent(likelihood);
    double settled = settled_slope(likelihood);
    double hopeless_drop = 40 + 50 * likelihood->census.failures;
    double slope = flattest_slope(likelihood);
    Ridge ridge = ridge_at(likelihood, slope, NULL);
    note_landmark(survey, &ridge.summit);

    while (slope < STEEPEST_SLOPE && survey->count + 2 <= MAX_LANDMARKS) {
        /* While the hazard hardly changes across the data, the profile is almost a parabola. */
        slope *= slope * extent < 0.005 ? 10 : 1.5;
        Ridge previous = ridge;
        ridge = ridge_at(likelihood, slope, &previous);
        note_landmark(survey, &ridge.summit);
        if (previous.rise > 0 && ridge.rise <= 0)
            note_peak(survey, likelihood, &previous, slope);

        bool is_hopeless = ridge.summit.value < survey->highest - hopeless_drop;
        if (limit == STEEP_LEVELS_OFF ? slope > settled
                                      : !(ridge.rise > 0) && (slope > settled || is_hopeless))
            break;
    }
    return ridge;
}

/* For a profile that may have several peaks. The best must also beat both ends. */
static Maximum survey_profile(Likelihood *likelihood, SteepLimit limit, double drop)
{
    Survey *survey = host_resize(NULL, 1, sizeof(Survey));
    survey->count = 0;
    survey->highest = -INFINITY;
    survey->best_peak = (Maximum){.status = STATUS_NO_FINITE_ESTIMATE};
    Ridge last = walk_profile(survey, likelihood, limit);

    Maximum maximum = survey->best_peak;
    double top = maximum.ridge.summit.value;
    double rounding = 1e-11 * (fabs(top) + likelihood->census.failures);
    if (top <= fmax(survey->landmarks[0].value, last.summit.value) + rounding)
        maximum.status = STATUS_NO_FINITE_ESTIMATE;
    for (int i = 0; i < survey->count; i++) {
        double slope = survey->landmarks[i].slope;
        if (survey->landmarks[i].value >= top - drop) {
            maximum.flattest_plausible = fmin(maximum.flattest_plausible, slope);
            maximum.steepest_plausible = fmax(maximum.steepest_plausible, slope);
        }
    }
    host_free(survey);
    return maximum;
}

Maximum maximise(Likelihood *likelihood, double drop)
{
    bool is_concave = profile_is_concave(likelihood);
    double start = is_concave ? first_slope(likelihood) : NAN;
    SteepLimit limit = steep_limit(likelihood);
    if (limit == STEEP_IS_BEST)
        return (Maximum){.status = STATUS_NO_FINITE_ESTIMATE};
    if (!is_concave)
        return survey_profile(likelihood, limit, drop);
    Climb climb = {.likelihood = likelihood};
    if (!likelihood->family->proportional_hazards)
        start = climb_both_at_once(&climb, start);
    return climb_between(&climb, start, flattest_slope(likelihood), STEEPEST_SLOPE);
}

Maximum maximise_with_shape(Likelihood *likelihood, double shape)
{
    Maximum maximum = {.is_fixed = true, .line = line_of_shape(likelihood, shape)};
    Summit summit = line_summit(&maximum.line, NAN);
    maximum.ridge.summit = summit;
    if (isinf(summit.coordinate))
        maximum.status = STATUS_NO_FINITE_ESTIMATE;
    else if (!(isfinite(summit.value) && summit.curvature < 0))
        maximum.status = STATUS_NOT_CONVERGED;
    return maximum;
}

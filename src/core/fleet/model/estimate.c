#include "core/fleet/model/estimate.h"

#include <float.h>
#include <math.h>

#include "core/support/host.h"
#include "core/numeric/normal.h"
#include "core/numeric/scalar.h"

/* A class stands alone only if it knows the log of its shape to this standard error. */
#define VAGUEST_LOG_SHAPE 0.5
#define STEEPEST_UNPROVEN_SHAPE 5.0
/* Half the 95% point of chi-squared: below it, the data allow every age reduction alike. */
#define TELLING_LIKELIHOOD_GAP 1.92

/* The standard error of a sum of the unknowns with these weights. */
static double standard_error(const ClassEstimate *estimate, const double weights[MAX_UNKNOWNS])
{
    double variance = 0;
    for (int axis = 0; axis < estimate->axis_count; axis++) {
        double step = 0;
        for (int i = 0; i < MAX_UNKNOWNS; i++)
            step += weights[i] * estimate->axes[axis][i];
        variance += step * step;
    }
    return sqrt(variance);
}

static double unknown_error(const ClassEstimate *estimate, int unknown)
{
    double weights[MAX_UNKNOWNS] = {0};
    weights[unknown] = 1;
    return standard_error(estimate, weights);
}

static LifeModel model_at(const ClassEstimate *estimate, const double *x)
{
    double shape = clamp(x[SHAPE], LEAST_SHAPE, MOST_SHAPE);
    double scale = exp(estimate->reference - x[LEVEL] / shape);
    return weibull_model(shape, clamp(scale, DBL_MIN, DBL_MAX), 0);
}

void set_class_unknowns(AssetClass *asset_class, const ClassEstimate *estimate, const double *x)
{
    if (asset_class->source != SOURCE_GIVEN) {
        asset_class->model = model_at(estimate, x);
        asset_class->heterogeneity = fmax(x[HETEROGENEITY], 0);
    }
    for (int k = 0; k < estimate->action_count; k++)
        asset_class->actions[estimate->actions[k]].age_reduction =
            clamp(x[MODEL_UNKNOWNS + k], 0, 1);
}

static bool is_inside_its_limits(const ClassEstimate *estimate)
{
    const double *x = estimate->x;
    return x[SHAPE] > LEAST_SHAPE && x[SHAPE] < MOST_SHAPE &&
           fabs(estimate->reference - x[LEVEL] / x[SHAPE]) < 700;
}

static void adopt(AssetClass *asset_class, const ClassEstimate *estimate, Source source)
{
    if (asset_class->source != SOURCE_GIVEN)
        asset_class->source = source;
    asset_class->estimate = host_resize(asset_class->estimate, 1, sizeof(ClassEstimate));
    *asset_class->estimate = *estimate;
    set_class_unknowns(asset_class, estimate, estimate->x);
    for (int k = 0; k < estimate->action_count; k++) {
        Action *action = &asset_class->actions[estimate->actions[k]];
        action->source = SOURCE_FITTED;
        action->standard_error = unknown_error(estimate, MODEL_UNKNOWNS + k);
    }
}

/* The most used of the actions that lack an age reduction. */
static void choose_actions(Objective *objective)
{
    const Fleet *fleet = objective->fleet;
    const AssetClass *asset_class = objective->asset_class;
    ClassEstimate *estimate = &objective->estimate;
    if (!lacks_age_reduction(asset_class))
        return;
    size_t *uses = NEW_ARRAY(size_t, asset_class->action_count);
    for (size_t i = 0; i < asset_class->members.count; i++) {
        const Asset *asset = visit_member(fleet, asset_class->members, i);
        const Event *events = fleet->events + asset->first_event;
        for (uint32_t e = 0; e < asset->event_count && events[e].day < fleet->as_of; e++)
            if (events[e].action != EVENT_FAILURE)
                uses[events[e].action] +=
                    asset_class->actions[events[e].action].source == SOURCE_NONE;
    }
    while (estimate->action_count < MAX_ESTIMATED_ACTIONS) {
        int most = 0;
        for (int a = 1; a < asset_class->action_count; a++)
            most = uses[a] > uses[most] ? a : most;
        if (uses[most] == 0)
            break;
        uses[most] = 0;
        objective->point.x[MODEL_UNKNOWNS + estimate->action_count] = 0.5;
        estimate->actions[estimate->action_count++] = most;
    }
    host_free(uses);
}

/* Moves one age reduction to the best of a grid, for there can be several peaks. */
static bool scan_is_telling(Objective *objective, int unknown)
{
    static const double grid[] = {0, 0.25, 0.5, 0.75, 0.9, 1};
    BoxPoint start = objective->point;
    BoxPoint best = start;
    double worst = INFINITY;
    best.value = -INFINITY;
    for (size_t i = 0; i < sizeof grid / sizeof *grid; i++) {
        objective->point = start;
        objective->point.x[unknown] = grid[i];
        climb_model(objective);
        worst = fmin(worst, objective->point.value);
        if (objective->point.value > best.value)
            best = objective->point;
    }
    objective->point = best;
    return best.value - worst > TELLING_LIKELIHOOD_GAP;
}

static void drop_action(Objective *objective, int k)
{
    ClassEstimate *estimate = &objective->estimate;
    int last = --estimate->action_count;
    objective->asset_class->actions[estimate->actions[k]].age_reduction = 0;
    estimate->actions[k] = estimate->actions[last];
    objective->point.x[MODEL_UNKNOWNS + k] = objective->point.x[MODEL_UNKNOWNS + last];
    gather_evidence(&objective->evidence, objective->fleet, objective->members);
}

static bool fit_alone(Objective *objective)
{
    ClassEstimate *estimate = &objective->estimate;
    choose_actions(objective);
    if (estimate->action_count > 0)
        climb_model(objective);
    for (int k = estimate->action_count - 1; k >= 0; k--)
        if (!scan_is_telling(objective, MODEL_UNKNOWNS + k))
            drop_action(objective, k);

    /* Actions that always come together cannot be told apart: give up the least used. */
    bool given = objective->asset_class->source == SOURCE_GIVEN;
    for (;;) {
        if (climb_to_estimate(objective) &&
            (given || (is_inside_its_limits(estimate) &&
                       unknown_error(estimate, SHAPE) <= VAGUEST_LOG_SHAPE * estimate->x[SHAPE])))
            return true;
        if (estimate->action_count == 0)
            return false;
        drop_action(objective, estimate->action_count - 1);
    }
}

bool estimate_alone(const Fleet *fleet, AssetClass *asset_class)
{
    for (int a = 0; a < asset_class->action_count; a++)
        if (asset_class->actions[a].source == SOURCE_FITTED) {
            asset_class->actions[a].source = SOURCE_NONE;
            asset_class->actions[a].age_reduction = 0;
        }
    host_free(asset_class->estimate);
    asset_class->estimate = NULL;
    if (asset_class->source != SOURCE_GIVEN)
        asset_class->source = SOURCE_NONE;

    Objective objective;
    objective_begin(&objective, fleet, asset_class, asset_class->members);
    bool fitted = objective.evidence.failures >= ENOUGH_FAILURES && fit_alone(&objective);
    free_evidence(&objective.evidence);
    if (fitted)
        adopt(asset_class, &objective.estimate, SOURCE_FITTED);
    return fitted;
}

/* A few failures close in age can suggest any steepness, so none beyond what a class has proved. */
static double steepest_credible_shape(const Fleet *fleet)
{
    double steepest = STEEPEST_UNPROVEN_SHAPE;
    for (int c = 0; c < fleet->class_count; c++)
        if (fleet->classes[c].source == SOURCE_FITTED)
            steepest = fmax(steepest, fleet->classes[c].model.parameters[0]);
    return steepest;
}

bool estimate_whole_fleet(const Fleet *fleet, ClassEstimate *estimate)
{
    Members members = {NEW_ARRAY(uint32_t, fleet->asset_count), 0};
    for (size_t i = 0; i < fleet->asset_count; i++) {
        host_poll_sometimes(i);
        const AssetClass *asset_class = &fleet->classes[fleet->assets[i].class_index];
        /* A model is often given because no failures are recorded, which says nothing of the rest.
         */
        bool unrecorded = asset_class->source == SOURCE_GIVEN && asset_class->failures == 0;
        if (fleet->assets[i].installed <= fleet->as_of && !unrecorded)
            members.indices[members.count++] = i;
    }
    Objective objective;
    objective_begin(&objective, fleet, NULL, members);
    objective.box.upper[SHAPE] = steepest_credible_shape(fleet);
    objective.point.x[SHAPE] = fmin(objective.point.x[SHAPE], objective.box.upper[SHAPE]);
    /* Weak: a handful of failures should give a tame model, in which a record still counts. */
    objective.prior.log_shape_precision = 1 / (0.5 * 0.5);
    if (objective.box.upper[HETEROGENEITY] > 0) {
        objective.prior.heterogeneity_rate = 2;
        objective.point.x[HETEROGENEITY] = 0.5;
    }
    bool fitted = objective.evidence.failures > 0 && climb_to_estimate(&objective);
    *estimate = objective.estimate;
    free_evidence(&objective.evidence);
    host_free(members.indices);
    return fitted;
}

/*
 * The fleet's say in a class's level fades as the class nears ENOUGH_FAILURES. It also fades when
 * the class has far fewer failures than the fleet's curve expects, as when that is stretched over a
 * longer-lived kind of asset: giving way downwards can put nothing wild at the top of the list.
 */
static double level_precision(const Objective *objective)
{
    BoxPoint centre = {.x = {objective->prior.level, exp(objective->prior.log_shape), 0}};
    weibull_likelihood(&objective->evidence, objective->estimate.reference, &centre);
    double failures = objective->evidence.failures;
    double expected = failures - centre.gradient[LEVEL];
    double shortfall = fmax(log(expected / (failures + 0.5)), 1);
    return fmax(fmin(1 - pow(failures / ENOUGH_FAILURES, 2), 1 / (shortfall * shortfall)), 0.02);
}

bool estimate_pooled(const Fleet *fleet, AssetClass *asset_class, const ClassEstimate *whole_fleet)
{
    const double *centre = whole_fleet->x;
    Objective objective;
    objective_begin(&objective, fleet, asset_class, asset_class->members);

    double shift = objective.estimate.reference - whole_fleet->reference;
    objective.prior = (Prior){.level = centre[LEVEL] + centre[SHAPE] * shift,
                              .log_shape = log(centre[SHAPE]),
                              .log_shape_precision = 1 / (0.3 * 0.3)};
    objective.prior.level_precision = level_precision(&objective);
    objective.box.upper[SHAPE] = fmax(STEEPEST_UNPROVEN_SHAPE, centre[SHAPE]);
    objective.point.x[LEVEL] = objective.prior.level;
    objective.point.x[SHAPE] = centre[SHAPE];
    objective.point.x[HETEROGENEITY] = objective.box.lower[HETEROGENEITY] =
        objective.box.upper[HETEROGENEITY] = asset_class->repairable ? centre[HETEROGENEITY] : 0;

    bool fitted = climb_to_estimate(&objective);
    free_evidence(&objective.evidence);
    if (fitted)
        adopt(asset_class, &objective.estimate, SOURCE_POOLED);
    return fitted;
}

static ErrorBand log_symmetric(double value, double log_margin)
{
    return (ErrorBand){value * exp(-log_margin), value * exp(log_margin)};
}

ModelBounds class_bounds(const AssetClass *asset_class, double confidence)
{
    ModelBounds bounds = {{NAN, NAN}, {NAN, NAN}, {NAN, NAN}};
    const ClassEstimate *estimate = asset_class->estimate;
    if (!estimate || asset_class->source == SOURCE_GIVEN)
        return bounds;

    double z = normal_two_sided(confidence);
    double shape = estimate->x[SHAPE];
    double log_scale_slopes[MAX_UNKNOWNS] = {-1 / shape, estimate->x[LEVEL] / (shape * shape)};
    bounds.shape = log_symmetric(shape, z * unknown_error(estimate, SHAPE) / shape);
    bounds.scale = log_symmetric(asset_class->model.parameters[1],
                                 z * standard_error(estimate, log_scale_slopes));

    /* Symmetric in ln(1 + θ), which unlike ln θ can reach 0. */
    double error = unknown_error(estimate, HETEROGENEITY);
    ErrorBand shifted =
        log_symmetric(1 + asset_class->heterogeneity, z * error / (1 + asset_class->heterogeneity));
    if (error > 0)
        bounds.heterogeneity = (ErrorBand){fmax(shifted.lower - 1, 0), shifted.upper - 1};
    return bounds;
}

ErrorBand age_reduction_bounds(const Action *action, double confidence)
{
    if (action->source != SOURCE_FITTED && action->source != SOURCE_POOLED)
        return (ErrorBand){NAN, NAN};
    double margin = normal_two_sided(confidence) * action->standard_error;
    return (ErrorBand){fmax(action->age_reduction - margin, 0),
                       fmin(action->age_reduction + margin, 1)};
}

#include "core/fleet/model/objective.h"

#include <math.h>
#include <string.h>

#include "core/numeric/newton.h"

#define REDUCTION_STEP 1e-3
/* With this many failures, a fit to one member in SAMPLE_STRIDE saves most passes over them all. */
#define FAILURES_WORTH_SAMPLING 20000
#define SAMPLE_STRIDE 13

static bool model_is_given(const Objective *objective)
{
    return objective->asset_class && objective->asset_class->source == SOURCE_GIVEN;
}

static void add_prior(const Prior *prior, BoxPoint *point)
{
    double shape = point->x[SHAPE];
    double level_gap = point->x[LEVEL] - prior->level;
    double shape_gap = log(shape) - prior->log_shape;
    point->value -= prior->level_precision * level_gap * level_gap / 2 +
                    prior->log_shape_precision * shape_gap * shape_gap / 2;
    point->gradient[LEVEL] -= prior->level_precision * level_gap;
    point->gradient[SHAPE] -= prior->log_shape_precision * shape_gap / shape;
    point->hessian[LEVEL][LEVEL] -= prior->level_precision;
    point->hessian[SHAPE][SHAPE] -= prior->log_shape_precision * (1 - shape_gap) / (shape * shape);

    if (prior->heterogeneity_rate > 0) {
        double theta = point->x[HETEROGENEITY];
        point->value += log(theta) - prior->heterogeneity_rate * theta;
        point->gradient[HETEROGENEITY] += 1 / theta - prior->heterogeneity_rate;
        point->hessian[HETEROGENEITY][HETEROGENEITY] -= 1 / (theta * theta);
    }
}

static void use_reductions(Objective *objective, const double *x)
{
    bool changed = false;
    for (int k = 0; k < objective->estimate.action_count; k++) {
        Action *action = &objective->asset_class->actions[objective->estimate.actions[k]];
        changed |= action->age_reduction != x[MODEL_UNKNOWNS + k];
        action->age_reduction = x[MODEL_UNKNOWNS + k];
    }
    if (changed && !model_is_given(objective))
        gather_evidence(&objective->evidence, objective->fleet, objective->members);
}

static void evaluate_model(BoxPoint *point, void *context)
{
    Objective *objective = context;
    use_reductions(objective, point->x);
    if (model_is_given(objective)) {
        point->value = given_model_likelihood(objective->fleet, objective->asset_class);
    } else {
        weibull_likelihood(&objective->evidence, objective->estimate.reference, point);
        add_prior(&objective->prior, point);
    }
}

static BoxPoint moved(Objective *objective, const BoxPoint *point, int k, double step)
{
    BoxPoint result = *point;
    result.x[k] += step;
    evaluate_model(&result, objective);
    return result;
}

/* An age reduction reshapes every later stretch, so its derivatives are taken by differences. */
static void evaluate_all(BoxPoint *point, void *context)
{
    Objective *objective = context;
    double steps[MAX_UNKNOWNS];
    double stepped_values[MAX_UNKNOWNS];
    evaluate_model(point, objective);

    for (int k = MODEL_UNKNOWNS; k < objective->box.count && isfinite(point->value); k++) {
        /* Towards the middle, so that the differences stay inside [0, 1]. */
        double h = steps[k] = point->x[k] < 0.5 ? REDUCTION_STEP : -REDUCTION_STEP;
        BoxPoint once = moved(objective, point, k, h);
        BoxPoint twice = moved(objective, &once, k, h);
        stepped_values[k] = once.value;
        point->gradient[k] = (4 * once.value - 3 * point->value - twice.value) / (2 * h);
        point->hessian[k][k] = (point->value - 2 * once.value + twice.value) / (h * h);
        for (int i = 0; i < MODEL_UNKNOWNS; i++)
            point->hessian[i][k] = point->hessian[k][i] =
                (once.gradient[i] - point->gradient[i]) / h;
        for (int j = MODEL_UNKNOWNS; j < k; j++) {
            double both = moved(objective, &once, j, steps[j]).value;
            point->hessian[j][k] = point->hessian[k][j] =
                (both - once.value - stepped_values[j] + point->value) / (h * steps[j]);
        }
    }
}

static void start_from_sample(Objective *objective)
{
    Members all = objective->members;
    Members some = {NEW_ARRAY(uint32_t, all.count / SAMPLE_STRIDE), all.count / SAMPLE_STRIDE};
    for (size_t i = 0; i < some.count; i++)
        some.indices[i] = all.indices[i * SAMPLE_STRIDE];

    Objective sample;
    objective_begin(&sample, objective->fleet, objective->asset_class, some);
    const double *x = sample.point.x;
    if (sample.evidence.failures >= 100 && climb_model(&sample)) {
        double shift = objective->estimate.reference - sample.estimate.reference;
        objective->point.x[LEVEL] = x[LEVEL] + x[SHAPE] * shift;
        objective->point.x[SHAPE] = x[SHAPE];
        objective->point.x[HETEROGENEITY] = x[HETEROGENEITY];
    }
    free_evidence(&sample.evidence);
    host_free(some.indices);
}

void objective_begin(Objective *objective, const Fleet *fleet, AssetClass *asset_class,
                     Members members)
{
    *objective = (Objective){
        .fleet = fleet,
        .asset_class = asset_class,
        .members = members,
        .evidence = new_evidence(fleet, members),
        .box = {.lower = {-INFINITY, LEAST_SHAPE, 0},
                .upper = {INFINITY, MOST_SHAPE, MOST_HETEROGENEITY}},
    };
    Evidence *evidence = &objective->evidence;
    gather_evidence(evidence, fleet, members);
    objective->estimate.reference = evidence->mean_log_exit;

    double *x = objective->point.x;
    x[SHAPE] = 1;
    if (model_is_given(objective)) {
        memcpy(objective->box.lower, x, sizeof objective->box.lower);
        memcpy(objective->box.upper, x, sizeof objective->box.upper);
    } else {
        x[LEVEL] = log(evidence->failures / evidence->exposure_years) + evidence->mean_log_exit;
        /* Without a repairable life that failed, nothing speaks for a difference between assets. */
        if (evidence->most_failures == 0)
            objective->box.upper[HETEROGENEITY] = 0;
        if (evidence->failures >= FAILURES_WORTH_SAMPLING && members.count >= 100 * SAMPLE_STRIDE)
            start_from_sample(objective);
    }
    for (int k = MODEL_UNKNOWNS; k < MAX_UNKNOWNS; k++)
        objective->box.upper[k] = 1;
}

static void evaluate_for_newton(NewtonPoint *point, void *context)
{
    Objective *objective = context;
    BoxPoint full = objective->point;
    memcpy(full.x, point->x, point->count * sizeof(double));
    objective->box.evaluate(&full, objective);
    point->value = full.value;
    for (int i = 0; i < point->count; i++) {
        point->gradient[i] = full.gradient[i];
        for (int j = 0; j <= i; j++)
            *curvature_at(point, i, j) = full.hessian[i][j];
    }
}

/* axes may be NULL. Returns their number, or -1 if there is no strict maximum. */
static int climb(Objective *objective, double tolerance, double *axes)
{
    const Box *box = &objective->box;
    NewtonProblem problem = {box->lower, box->upper, tolerance, 0, evaluate_for_newton, objective};
    NewtonPoint point = new_newton_point(box->count);
    memcpy(point.x, objective->point.x, box->count * sizeof(double));
    bool settled = newton_climb(&problem, &point);
    int axis_count = !settled ? -1 : axes ? newton_error_axes(&problem, &point, axes) : 0;
    memcpy(objective->point.x, point.x, box->count * sizeof(double));
    objective->point.value = point.value;
    free_newton_point(&point);
    return axis_count;
}

bool climb_model(Objective *objective)
{
    objective->box.count = MODEL_UNKNOWNS;
    objective->box.evaluate = evaluate_model;
    return climb(objective, 1e-4, NULL) == 0;
}

bool climb_to_estimate(Objective *objective)
{
    ClassEstimate *estimate = &objective->estimate;
    double axes[MAX_UNKNOWNS * MAX_UNKNOWNS];
    int count = objective->box.count = MODEL_UNKNOWNS + estimate->action_count;
    objective->box.evaluate = evaluate_all;
    estimate->axis_count = climb(objective, estimate->action_count > 0 ? 1e-5 : 1e-13, axes);
    memcpy(estimate->x, objective->point.x, sizeof estimate->x);
    memset(estimate->axes, 0, sizeof estimate->axes);
    for (int axis = 0; axis < estimate->axis_count; axis++)
        memcpy(estimate->axes[axis], axes + axis * count, count * sizeof(double));
    return estimate->axis_count >= 0;
}

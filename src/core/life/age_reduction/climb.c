#include "core/life/age_reduction/climb.h"

#include <float.h>
#include <math.h>

#include "core/numeric/cholesky.h"
#include "core/numeric/scalar.h"

/* Longer steps would leap from one peak's slope to another's. */
#define LONGEST_STEP 0.4

/* The unknowns are the log of the shape, then the angles. */
static double evaluate_angles(HistoryLikelihood *likelihood, NewtonPoint *point)
{
    double shape = exp(point->x[0]);
    double kept[MAX_KINDS];
    /* Derivatives of the shape and the reductions, by their unknowns. */
    double first[MAX_KINDS + 1] = {shape};
    double second[MAX_KINDS + 1] = {shape};
    for (int i = 1; i < point->count; i++) {
        kept[i - 1] = point->x[i] == M_PI_2 ? 0 : pow(cos(point->x[i]), 2);
        first[i] = sin(2 * point->x[i]);
        second[i] = 2 * cos(2 * point->x[i]);
    }
    double scale = history_likelihood(likelihood, shape, kept, point);

    for (int i = 0; i < point->count; i++) {
        for (int j = 0; j <= i; j++)
            *curvature_at(point, i, j) *= first[i] * first[j];
        *curvature_at(point, i, i) += second[i] * point->gradient[i];
        point->gradient[i] *= first[i];
    }
    return scale;
}

static void evaluate(NewtonPoint *point, void *context)
{
    HistoryLikelihood *likelihood = context;
    evaluate_angles(likelihood, point);
    /*
     * An angle bends upwards near an end that is no peak: with the sign turned, each step doubles
     * the distance from it. And where a direction is flat, rounding must not choose the step.
     */
    for (int i = 0; i < point->count; i++) {
        double *curvature = curvature_at(point, i, i);
        *curvature = -fabs(*curvature) - 1e-10 * likelihood->history->failures;
    }
}

static NewtonPoint unknowns_of(const HistoryPoint *point, int kind_count)
{
    NewtonPoint unknowns = new_newton_point(kind_count + 1);
    unknowns.x[0] = point->log_shape;
    for (int kind = 0; kind < kind_count; kind++)
        unknowns.x[kind + 1] = point->angles[kind];
    return unknowns;
}

double measure_point(HistoryLikelihood *likelihood, HistoryPoint *point)
{
    NewtonPoint unknowns = unknowns_of(point, likelihood->history->kind_count);
    double scale = evaluate_angles(likelihood, &unknowns);
    point->log_likelihood = unknowns.value;
    free_newton_point(&unknowns);
    return scale;
}

static int triangle_index(int i, int j)
{
    return i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
}

/* The likelihood is the same at an angle's mirror images in either end. */
static HistoryPoint folded_point(const NewtonPoint *point, bool converged)
{
    HistoryPoint folded = {.log_shape = point->x[0],
                           .log_likelihood = isfinite(point->value) ? point->value : -INFINITY,
                           .converged = converged};
    double signs[MAX_KINDS + 1] = {1};
    for (int i = 1; i < point->count; i++) {
        double angle = remainder(point->x[i], M_PI);
        folded.angles[i - 1] = fabs(angle);
        signs[i] = copysign(1, angle);
    }
    for (int i = 0; i < point->count; i++) {
        folded.gradient[i] = signs[i] * point->gradient[i];
        for (int j = 0; j <= i; j++)
            folded.hessian[triangle_index(i, j)] = signs[i] * signs[j] * *curvature_at(point, i, j);
    }
    return folded;
}

HistoryPoint climb_likelihood(HistoryLikelihood *likelihood, const HistoryPoint *start, int held,
                              double tolerance)
{
    const History *history = likelihood->history;
    NewtonPoint point = unknowns_of(start, history->kind_count);
    /* The slope of an angle is 0 at either end, so a climb starts a little inside. */
    double margin = fmin(0.02, 1 / sqrt(history->failures));
    double lower[MAX_KINDS + 1] = {-INFINITY};
    double upper[MAX_KINDS + 1] = {log(MAX_HISTORY_SHAPE)};
    for (int i = 1; i < point.count; i++) {
        bool is_held = i == held + 1;
        lower[i] = is_held ? point.x[i] : -INFINITY;
        upper[i] = is_held ? point.x[i] : INFINITY;
        if (!is_held)
            point.x[i] = clamp(point.x[i], margin, M_PI_2 - margin);
    }
    point.x[0] = fmin(point.x[0], upper[0]);
    double noise = 16 * DBL_EPSILON * history->failures;
    NewtonProblem problem = {lower,        upper,    fmax(tolerance, noise),
                             LONGEST_STEP, evaluate, likelihood};

    bool converged = newton_climb(&problem, &point);
    HistoryPoint top = folded_point(&point, converged);
    free_newton_point(&point);
    return top;
}

/* How the other unknowns' best values follow one angle: offset + rate times its move. */
typedef struct Drift {
    double offset[MAX_KINDS + 1];
    double rate[MAX_KINDS + 1];
} Drift;

/* All zeros where the others are not near a peak. */
static Drift drift_of(const HistoryPoint *point, int count, int held)
{
    double factor[(MAX_KINDS + 1) * (MAX_KINDS + 1)];
    Drift drift = {{0}, {0}};
    for (int i = 0; i < count; i++)
        for (int j = 0; j <= i; j++)
            factor[i * count + j] =
                i == held || j == held ? i == j : -point->hessian[triangle_index(i, j)];
    if (!cholesky_factorise(factor, count))
        return drift;
    for (int i = 0; i < count; i++) {
        drift.offset[i] = i == held ? 0 : point->gradient[i];
        drift.rate[i] = i == held ? 0 : point->hessian[triangle_index(i, held)];
    }
    cholesky_solve(factor, count, drift.offset);
    cholesky_solve(factor, count, drift.rate);
    return drift;
}

ProfileTrend profile_trend(const HistoryPoint *point, int kind_count, int kind)
{
    int held = kind + 1;
    Drift drift = drift_of(point, kind_count + 1, held);
    ProfileTrend trend = {point->log_likelihood, point->gradient[held],
                          point->hessian[triangle_index(held, held)]};
    for (int i = 0; i <= kind_count; i++) {
        trend.height += drift.offset[i] * point->gradient[i] / 2;
        trend.slope += drift.offset[i] * point->hessian[triangle_index(i, held)];
        trend.curvature += drift.rate[i] * point->hessian[triangle_index(i, held)];
    }
    return trend;
}

void slide_point(HistoryPoint *point, int kind_count, int kind, double angle)
{
    Drift drift = drift_of(point, kind_count + 1, kind + 1);
    double moves[MAX_KINDS + 1] = {0};
    bool is_near = true;
    for (int i = 0; i <= kind_count; i++) {
        moves[i] = drift.offset[i] + drift.rate[i] * (angle - point->angles[kind]);
        is_near &= fabs(moves[i]) < LONGEST_STEP;
    }
    if (is_near) {
        point->log_shape += moves[0];
        for (int other = 0; other < kind_count; other++)
            point->angles[other] += moves[other + 1];
    }
    point->angles[kind] = angle;
}

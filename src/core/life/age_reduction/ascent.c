/* BFGS with backtracking. GSL's version keeps its state in malloc memory, which a cancel leaks. */
#include "core/life/age_reduction/ascent.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/numeric/scalar.h"

enum {
    MAX_SIZE = MAX_KINDS + 1,
    MAX_STEPS = 1000
};

/* Longer steps would leap from one peak's slope to another's. */
#define LONGEST_STEP 0.4
/* The slope of an angle is 0 at either end, so a climb starts this far inside. */
#define END_MARGIN 0.02

/* The log of the shape, then the angles. */
typedef struct Position {
    double at[MAX_SIZE];
    double slope[MAX_SIZE];
    double height;
} Position;

typedef struct Climber {
    History *history;
    int size;
    int held;
    Position here;
    double inverse_curvature[MAX_SIZE][MAX_SIZE];
} Climber;

HistoryLikelihood likelihood_at(History *history, const HistoryPoint *point)
{
    double kept[MAX_KINDS];
    for (int kind = 0; kind < history->kind_count; kind++)
        kept[kind] = point->angles[kind] == M_PI_2 ? 0 : pow(cos(point->angles[kind]), 2);
    return history_likelihood(history, exp(point->log_shape), kept);
}

static double dot(const double *left, const double *right, int size)
{
    double sum = 0;
    for (int i = 0; i < size; i++)
        sum += left[i] * right[i];
    return sum;
}

static void survey(const Climber *climber, Position *position)
{
    HistoryPoint point = {.log_shape = position->at[0]};
    memcpy(point.angles, position->at + 1, sizeof point.angles);
    HistoryLikelihood found = likelihood_at(climber->history, &point);
    position->slope[0] = found.by_log_shape;
    for (int kind = 0; kind + 1 < climber->size; kind++)
        position->slope[kind + 1] =
            kind == climber->held ? 0 : -sin(2 * point.angles[kind]) * found.by_kept[kind];
    bool usable =
        isfinite(found.log_likelihood + dot(position->slope, position->slope, climber->size));
    position->height = usable ? found.log_likelihood : -INFINITY;
}

static void forget_curvature(Climber *climber)
{
    for (int i = 0; i < climber->size; i++)
        for (int j = 0; j < climber->size; j++)
            climber->inverse_curvature[i][j] = i == j ? 1 / climber->history->failures : 0;
}

static void learn_curvature(Climber *climber, const Position *next)
{
    int size = climber->size;
    double step[MAX_SIZE], fall[MAX_SIZE], expected[MAX_SIZE];
    for (int i = 0; i < size; i++) {
        step[i] = next->at[i] - climber->here.at[i];
        fall[i] = climber->here.slope[i] - next->slope[i];
    }
    double bend = dot(step, fall, size);
    if (!(bend > 0))
        return;
    for (int i = 0; i < size; i++)
        expected[i] = dot(climber->inverse_curvature[i], fall, size);
    double excess = 1 + dot(fall, expected, size) / bend;
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            climber->inverse_curvature[i][j] +=
                (excess * step[i] * step[j] - expected[i] * step[j] - step[i] * expected[j]) / bend;
}

static Position stride(const Climber *climber, const double *direction, double length)
{
    Position next = climber->here;
    for (int i = 0; i < climber->size; i++)
        next.at[i] += length * direction[i];
    survey(climber, &next);
    return next;
}

/* Takes one step, and gives the gain that it promised or made; 0 if there is none above noise. */
static double step_up(Climber *climber, double noise)
{
    int size = climber->size;
    double direction[MAX_SIZE];
    for (int i = 0; i < size; i++)
        direction[i] = dot(climber->inverse_curvature[i], climber->here.slope, size);
    double promise = dot(direction, climber->here.slope, size);
    double longest = LONGEST_STEP / sqrt(dot(direction, direction, size));
    double length = fmin(1, longest);
    if (!(promise > 0 && length > 0))
        return 0;

    Position next = stride(climber, direction, length);
    /* Where the slope has hardly eased, a longer step is needed to learn the curvature. */
    while (next.height > climber->here.height && length < longest &&
           dot(direction, next.slope, size) > 0.9 * promise) {
        Position farther = stride(climber, direction, fmin(4 * length, longest));
        if (farther.height <= next.height)
            break;
        next = farther;
        length = fmin(4 * length, longest);
    }
    while (next.height < climber->here.height + 1e-4 * length * promise - noise) {
        length /= 3;
        if (length * promise < noise)
            return 0;
        next = stride(climber, direction, length);
    }
    double gain = next.height - climber->here.height;
    learn_curvature(climber, &next);
    climber->here = next;
    return fmax(promise, gain);
}

HistoryPoint climb_likelihood(History *history, HistoryPoint start, int held, double tolerance)
{
    Climber climber = {.history = history, .size = history->kind_count + 1, .held = held};
    climber.here.at[0] = start.log_shape;
    for (int kind = 0; kind < history->kind_count; kind++)
        climber.here.at[kind + 1] =
            kind == held ? start.angles[kind]
                         : clamp(start.angles[kind], END_MARGIN, M_PI_2 - END_MARGIN);
    survey(&climber, &climber.here);
    forget_curvature(&climber);

    double noise = 64 * DBL_EPSILON * (history->failures + fabs(climber.here.height));
    int idle_steps = 0;
    for (int step = 0; step < MAX_STEPS && idle_steps < 2; step++) {
        if (climber.here.height == -INFINITY || climber.here.at[0] > log(MAX_HISTORY_SHAPE))
            break;
        double gain = step_up(&climber, noise);
        if (gain == 0)
            forget_curvature(&climber);
        idle_steps = gain <= fmax(tolerance, noise) ? idle_steps + 1 : 0;
    }

    HistoryPoint top = {.log_shape = climber.here.at[0],
                        .log_likelihood = climber.here.height,
                        .converged = idle_steps == 2};
    for (int kind = 0; kind < history->kind_count; kind++)
        top.angles[kind] = fabs(remainder(climber.here.at[kind + 1], M_PI));
    return top;
}

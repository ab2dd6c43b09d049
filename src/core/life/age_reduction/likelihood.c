/*
 * With the scale profiled out, n failures give
 *     n ln shape + (shape - 1) log_ages - n ln(wear / n) - n,
 * where log_ages sums ln age over the failures, and wear the gain in age^shape over the steps.
 *
 * A pass forwards finds the ages. One backwards carries the derivatives of both sums by the age,
 * which gives the gradient by every kind at once. A last pass forwards pairs those with the age's
 * own slopes, so that the second derivatives cost one row for each step, and not a matrix.
 */
#include "core/life/age_reduction/likelihood.h"

#include <math.h>

#include "core/numeric/array_math.h"
#include "core/support/host.h"

/* One quantity for each of the two sums. */
typedef struct Sums {
    double log_ages;
    double wear;
} Sums;

typedef struct StepTrace {
    double opening_age;
    Sums coupling; /* second derivatives by this step's reduction and by its opening age */
} StepTrace;

/* Derivatives by an age, or by a reduction. Those of wear lack their factors of the shape. */
typedef struct Derivatives {
    Sums first;
    Sums second;
    double wear_by_shape;
} Derivatives;

/* Ages are divided by the oldest, so that no power overflows. */
typedef struct Pass {
    const History *history;
    StepTrace *traces;
    const double *kept;
    double shape;
    double oldest;
    Sums sums;
    double wear_by_shape[2]; /* the first and second derivative */
    Derivatives by_age;      /* of the steps after the present one */
    Derivatives by_kind[MAX_KINDS];
} Pass;

HistoryLikelihood new_history_likelihood(const History *history)
{
    return (HistoryLikelihood){history, NEW_ARRAY(StepTrace, history->count)};
}

void free_history_likelihood(HistoryLikelihood *likelihood)
{
    host_free(likelihood->traces);
}

static inline AgeChange change_at(const Pass *pass, const HistoryStep *step, double age,
                                  double unit)
{
    return step->kind == KIND_END ? (AgeChange){0}
                                  : age_change(age, step->elapsed * unit, pass->kept[step->kind], 0,
                                               0, pass->history->memory);
}

static void trace_ages(Pass *pass)
{
    double age = 0;
    double oldest = 0;
    for (size_t i = 0; i < pass->history->count; i++) {
        const HistoryStep *step = &pass->history->steps[i];
        double closing = age + step->elapsed;
        host_poll_sometimes(i);
        pass->traces[i].opening_age = age;
        oldest = closing > oldest ? closing : oldest;
        age = change_at(pass, step, age, 1).age;
    }
    pass->oldest = oldest;
}

/* From derivatives by the age after an event to those by the age before it. */
static inline Derivatives pass_event(Derivatives after, AgeChange change, Derivatives *by_kind,
                                     Sums *coupling)
{
    double carry = change.by_previous;
    double reach = change.by_reduction;
    by_kind->first.log_ages += reach * after.first.log_ages;
    by_kind->first.wear += reach * after.first.wear;
    by_kind->second.log_ages += reach * reach * after.second.log_ages;
    by_kind->second.wear += reach * reach * after.second.wear;
    by_kind->wear_by_shape += reach * after.wear_by_shape;
    *coupling =
        (Sums){change.by_both * after.first.log_ages + carry * reach * after.second.log_ages,
               change.by_both * after.first.wear + carry * reach * after.second.wear};
    return (Derivatives){{carry * after.first.log_ages, carry * after.first.wear},
                         {carry * carry * after.second.log_ages, carry * carry * after.second.wear},
                         carry * after.wear_by_shape};
}

static void add_batch(Pass *pass, size_t first, int count)
{
    const ArrayMath *math = array_math();
    const HistoryStep *steps = pass->history->steps + first;
    StepTrace *traces = pass->traces + first;
    double unit = 1 / pass->oldest;
    double shape = pass->shape;
    /* Each step's opening age, then its closing age. */
    double ages[2 * ARRAY_BATCH], logs[2 * ARRAY_BATCH], powers[2 * ARRAY_BATCH];
    for (int i = 0; i < count; i++) {
        ages[2 * i] = traces[i].opening_age * unit;
        ages[2 * i + 1] = (traces[i].opening_age + steps[i].elapsed) * unit;
    }
    math->log_ratio(logs, ages, 1, 2 * count);
    math->exp(powers, logs, shape, 2 * count);

    Derivatives by_age = pass->by_age;
    Sums sums = {0, 0};
    double by_shape[2] = {0, 0};
    for (int i = count; i-- > 0;) {
        const HistoryStep *step = &steps[i];
        if (step->kind == KIND_END)
            by_age = (Derivatives){0};
        else
            by_age = pass_event(by_age, change_at(pass, step, ages[2 * i], unit),
                                &pass->by_kind[step->kind], &traces[i].coupling);
        if (step->elapsed == 0 && step->failures == 0)
            continue;

#pragma GCC unroll 2
        for (int closes = 0; closes <= 1; closes++) {
            int at = 2 * i + closes;
            if (!closes && ages[at] == 0)
                continue;
            double inverse = 1 / ages[at];
            double wear = closes ? powers[at] : -powers[at];
            double rate = wear * inverse;
            sums.wear += wear;
            by_shape[0] += wear * logs[at];
            by_shape[1] += wear * logs[at] * logs[at];
            by_age.first.wear += rate;
            by_age.second.wear += (shape - 1) * rate * inverse;
            by_age.wear_by_shape += rate * logs[at];
            if (closes) {
                sums.log_ages += step->failures * logs[at];
                by_age.first.log_ages += step->failures * inverse;
                by_age.second.log_ages -= step->failures * inverse * inverse;
            }
        }
    }
    pass->by_age = by_age;
    pass->sums.log_ages += sums.log_ages;
    pass->sums.wear += sums.wear;
    pass->wear_by_shape[0] += by_shape[0];
    pass->wear_by_shape[1] += by_shape[1];
}

static inline double weigh(Sums weights, Sums sums)
{
    return weights.log_ages * sums.log_ages + weights.wear * sums.wear;
}

/* rows[kind][other]: what comes of an event of that kind after one of the other. */
static void add_couplings(const Pass *pass, Sums weights, double rows[MAX_KINDS][MAX_KINDS])
{
    const History *history = pass->history;
    double unit = 1 / pass->oldest;
    AgeSlopes slopes;
    age_slopes_begin(&slopes, history->kind_count, 0);
    for (size_t i = 0; i < history->count; i++) {
        const HistoryStep *step = &history->steps[i];
        host_poll_sometimes(i);
        if (step->kind == KIND_END) {
            age_slopes_begin(&slopes, slopes.count, 0);
            continue;
        }
        double coupling = weigh(weights, pass->traces[i].coupling);
        for (int other = 0; other < slopes.count; other++)
            rows[step->kind][other] += coupling * slopes.by_reduction[other];
        age_slopes_apply(&slopes, change_at(pass, step, slopes.age, unit), step->kind);
    }
}

static void set_derivatives(const Pass *pass, NewtonPoint *point)
{
    double n = pass->history->failures;
    double shape = pass->shape;
    double wear = pass->sums.wear;
    double mean_log = pass->wear_by_shape[0] / wear;
    Sums weights = {shape - 1, -n * shape / wear};
    double rows[MAX_KINDS][MAX_KINDS] = {{0}};
    add_couplings(pass, weights, rows);

    point->gradient[0] = n / shape + pass->sums.log_ages - n * mean_log;
    *curvature_at(point, 0, 0) =
        -n * (1 / (shape * shape) + pass->wear_by_shape[1] / wear - mean_log * mean_log);
    for (int kind = 0; kind < pass->history->kind_count; kind++) {
        const Derivatives *by = &pass->by_kind[kind];
        point->gradient[kind + 1] = weigh(weights, by->first);
        *curvature_at(point, kind + 1, 0) =
            by->first.log_ages +
            weights.wear * (by->first.wear * (1 / shape - mean_log) + by->wear_by_shape);
        for (int other = 0; other <= kind; other++)
            *curvature_at(point, kind + 1, other + 1) =
                rows[kind][other] + rows[other][kind] +
                weights.wear * by->first.wear * weights.wear * pass->by_kind[other].first.wear / n;
        *curvature_at(point, kind + 1, kind + 1) += weigh(weights, by->second);
    }
}

double history_likelihood(HistoryLikelihood *likelihood, double shape, const double *kept,
                          NewtonPoint *point)
{
    const History *history = likelihood->history;
    Pass pass = {.history = history, .traces = likelihood->traces, .kept = kept, .shape = shape};
    trace_ages(&pass);
    for (size_t end = history->count; end > 0;) {
        int count = end < ARRAY_BATCH ? (int)end : ARRAY_BATCH;
        host_poll();
        end -= count;
        add_batch(&pass, end, count);
    }

    double n = history->failures;
    point->value = (shape - 1) * pass.sums.log_ages +
                   n * (log(shape * n / pass.sums.wear) - log(pass.oldest) - 1);
    set_derivatives(&pass, point);
    return pass.oldest * pow(pass.sums.wear / n, 1 / shape);
}

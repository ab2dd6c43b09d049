#include "core/fleet/model/likelihood.h"

#include <math.h>

#include "core/fleet/data/history.h"
#include "core/support/host.h"

/* An asset from new until it is renewed. Its spans follow those of the life before. */
typedef struct Life {
    double exposure;
    uint32_t span_count;
    uint32_t failures : 31;
    uint32_t has_factor : 1;
} Life;

typedef struct LogSpan {
    double entry;
    double exit;
} LogSpan;

Evidence new_evidence(const Fleet *fleet, Members members)
{
    size_t capacity = 0;
    size_t most_events = 0;
    for (size_t i = 0; i < members.count; i++) {
        size_t events = visit_member(fleet, members, i)->event_count;
        capacity += events + 1;
        most_events = events > most_events ? events : most_events;
    }
    /* Not zeroed, so the part that is never used costs no memory. */
    return (Evidence){.lives = host_resize(NULL, capacity, sizeof(Life)),
                      .spans = host_resize(NULL, capacity, sizeof(LogSpan)),
                      .lives_exceeding = NEW_ARRAY(double, most_events)};
}

void free_evidence(Evidence *evidence)
{
    host_free(evidence->lives);
    host_free(evidence->spans);
    host_free(evidence->lives_exceeding);
}

static void add_stretch(Evidence *evidence, Life *life, const HistoryStretch *stretch)
{
    if (stretch->exit > stretch->entry) {
        LogSpan span = {stretch->entry > 0 ? log(stretch->entry) : -INFINITY, log(stretch->exit)};
        evidence->spans[evidence->span_count++] = span;
        evidence->mean_log_exit += span.exit;
        evidence->exposure_years += life->exposure * (stretch->exit - stretch->entry);
        life->span_count++;
    }
    for (size_t i = 0; i < stretch->failure_count; i++) {
        host_poll_sometimes(i + 1);
        evidence->failure_log_ages += log(failure_age(stretch, i));
        if (life->has_factor) {
            if (life->failures == evidence->most_failures)
                evidence->lives_exceeding[evidence->most_failures++] = 0;
            evidence->lives_exceeding[life->failures]++;
        }
        life->failures++;
    }
    evidence->failures += stretch->failure_count;
}

void gather_evidence(Evidence *evidence, const Fleet *fleet, Members members)
{
    *evidence = (Evidence){.lives = evidence->lives,
                           .spans = evidence->spans,
                           .lives_exceeding = evidence->lives_exceeding};
    for (size_t i = 0; i < members.count; i++) {
        AssetHistory history = history_begin(fleet, visit_member(fleet, members, i));
        HistoryStretch stretch;
        while (history_next(&history, &stretch)) {
            if (stretch.starts_life)
                evidence->lives[evidence->life_count++] =
                    (Life){.exposure = history.asset->exposure,
                           .has_factor = history.asset_class->repairable};
            add_stretch(evidence, &evidence->lives[evidence->life_count - 1], &stretch);
        }
    }
    if (evidence->span_count > 0)
        evidence->mean_log_exit /= evidence->span_count;
}

/* The expected failures of a life, and their first two derivatives by the shape. */
typedef struct Expected {
    double count;
    double slope;
    double curvature;
} Expected;

static inline void add_end(Expected *expected, double weight, double log_age, const double *x)
{
    double level = weight * exp(x[LEVEL] + x[SHAPE] * log_age);
    expected->count += level;
    expected->slope += level * log_age;
    expected->curvature += level * log_age * log_age;
}

/* f(u) = (ln(1 + u) - u/(1 + u))/u² and its derivative, which cancel for a small u. */
static inline void gamma_terms(double u, double log_growth, double *f, double *derivative)
{
    if (u < 1e-3) {
        *f = 0.5 + u * (-2.0 / 3 + u * (0.75 - 0.8 * u));
        *derivative = -2.0 / 3 + u * (1.5 - 2.4 * u);
    } else {
        *f = (log_growth - u / (1 + u)) / (u * u);
        *derivative = (1 / ((1 + u) * (1 + u)) - 2 * *f) / u;
    }
}

static inline void add_life(BoxPoint *point, const Life *life, Expected expected)
{
    double theta = life->has_factor ? point->x[HETEROGENEITY] : 0;
    double n = life->failures;
    double m = expected.count;
    double u = theta * m;
    double log_growth = u > 0 ? log1p(u) : 0;
    double shrink = 1 / (1 + u);
    double z = (1 + n * theta) * shrink;
    double bend = z * theta * shrink;

    point->value -= u > 0 ? (n + 1 / theta) * log_growth : m;
    point->gradient[LEVEL] -= z * m;
    point->gradient[SHAPE] -= z * expected.slope;
    point->hessian[LEVEL][LEVEL] += (bend * m - z) * m;
    point->hessian[LEVEL][SHAPE] += (bend * m - z) * expected.slope;
    point->hessian[SHAPE][SHAPE] += bend * expected.slope * expected.slope - z * expected.curvature;
    if (!life->has_factor)
        return;

    double f;
    double f_derivative;
    double surprise = (m - n) * shrink * shrink;
    gamma_terms(u, log_growth, &f, &f_derivative);
    point->gradient[HETEROGENEITY] += m * (m * f - n * shrink);
    point->hessian[LEVEL][HETEROGENEITY] += surprise * m;
    point->hessian[SHAPE][HETEROGENEITY] += surprise * expected.slope;
    point->hessian[HETEROGENEITY][HETEROGENEITY] +=
        m * m * (m * f_derivative + n * shrink * shrink);
}

static void add_failures(BoxPoint *point, const Evidence *evidence, double reference)
{
    double n = evidence->failures;
    double shape = point->x[SHAPE];
    double log_ages = evidence->failure_log_ages - n * reference;
    point->value += n * (point->x[LEVEL] + log(shape)) + (shape - 1) * log_ages;
    point->gradient[LEVEL] += n;
    point->gradient[SHAPE] += n / shape + log_ages;
    point->hessian[SHAPE][SHAPE] -= n / (shape * shape);

    for (size_t j = 1; j < evidence->most_failures; j++) {
        double lives = evidence->lives_exceeding[j];
        double slope = j / (1 + j * point->x[HETEROGENEITY]);
        host_poll_sometimes(j);
        point->value += lives * log1p(j * point->x[HETEROGENEITY]);
        point->gradient[HETEROGENEITY] += lives * slope;
        point->hessian[HETEROGENEITY][HETEROGENEITY] -= lives * slope * slope;
    }
}

void weibull_likelihood(const Evidence *evidence, double reference, BoxPoint *point)
{
    BoxPoint sum = {.x = {point->x[LEVEL], point->x[SHAPE], point->x[HETEROGENEITY]}};
    size_t next = 0;
    for (size_t i = 0; i < evidence->life_count; i++) {
        const Life *life = &evidence->lives[i];
        Expected expected = {0};
        host_poll_sometimes(i);
        for (size_t end = next + life->span_count; next < end; next++) {
            const LogSpan *span = &evidence->spans[next];
            host_poll_sometimes(next);
            add_end(&expected, life->exposure, span->exit - reference, sum.x);
            if (span->entry > -INFINITY)
                add_end(&expected, -life->exposure, span->entry - reference, sum.x);
        }
        add_life(&sum, life, expected);
    }
    add_failures(&sum, evidence, reference);

    point->value = sum.value;
    for (int i = 0; i < MODEL_UNKNOWNS; i++) {
        point->gradient[i] = sum.gradient[i];
        for (int j = i; j < MODEL_UNKNOWNS; j++)
            point->hessian[i][j] = point->hessian[j][i] = sum.hessian[i][j];
    }
}

double given_model_likelihood(const Fleet *fleet, const AssetClass *asset_class)
{
    double total = 0;
    for (size_t i = 0; i < asset_class->members.count; i++) {
        AssetHistory history = history_begin(fleet, visit_member(fleet, asset_class->members, i));
        HistoryStretch stretch;
        double failures = 0;
        double expected = 0;
        while (history_next(&history, &stretch)) {
            expected += expected_in_stretch(&history, &stretch);
            failures += stretch.failure_count;
            for (size_t j = 0; j < stretch.failure_count; j++) {
                host_poll_sometimes(j + 1);
                total += log(model_hazard(&asset_class->model, failure_age(&stretch, j)));
            }
            if (history.renewed || history.finished) {
                total += log_mean_over_factor(failures, expected, asset_class->heterogeneity);
                failures = expected = 0;
            }
        }
    }
    return total;
}

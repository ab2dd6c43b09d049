#include "core/fleet/model/estimate/likelihood.h"

#include <gsl/gsl_sf_psi.h>

#include "core/fleet/model/estimate/life_sums.h"

#define MOST_SUMMED_FAILURES 200
#define ASSETS_FOR_A_TOTAL 5000

/* A function of θ, with two derivatives. */
typedef struct ByTheta {
    double value;
    double first;
    double second;
} ByTheta;

/* The sum over j < n of ln(1 + jθ). */
static ByTheta repeat_terms(double n, double theta)
{
    ByTheta sum = {0};
    if (n > MOST_SUMMED_FAILURES) {
        double k = 1 / theta;
        double rise = k * (gsl_sf_psi(n + k) - gsl_sf_psi(k));
        return (ByTheta){lgamma(n + k) - lgamma(k) - n * log(k), k * (n - rise),
                         -k * k * (n - 2 * rise + k * k * (gsl_sf_psi_1(k) - gsl_sf_psi_1(n + k)))};
    }
    double product = 1;
    for (int j = 1; j < n; j++) {
        double slope = j / (1 + j * theta);
        product *= 1 + j * theta;
        sum.first += slope;
        sum.second -= slope * slope;
        if (product > 1e100 || j + 1 >= n) {
            sum.value += log(product);
            product = 1;
        }
    }
    return sum;
}

/* f(u) = (ln(1 + u) - u/(1 + u))/u² and its derivative, which cancel for a small u. */
static void gamma_terms(double u, double log_growth, double *f, double *derivative)
{
    if (u < 1e-3) {
        *f = 0.5 + u * (-2.0 / 3 + u * (0.75 - 0.8 * u));
        *derivative = -2.0 / 3 + u * (1.5 - 2.4 * u);
    } else {
        *f = (log_growth - u / (1 + u)) / (u * u);
        *derivative = (1 / ((1 + u) * (1 + u)) - 2 * *f) / u;
    }
}

/* A life, and the asset's terms. */
typedef struct Life {
    const LifeSums *sums;
    const Term *terms;
    double theta;
    double theta_slope; /* by the unknown */
    double shrink;      /* 1/(1 + θm) */
    double log_growth;  /* ln(1 + θm) */
    double own_factor;
} Life;

static void add_heterogeneity(NewtonPoint *point, const Design *design, const Life *life)
{
    const LifeSums *sums = life->sums;
    double n = sums->failures;
    double m = sums->expected;
    double f;
    double f_derivative;
    ByTheta repeats = repeat_terms(n, life->theta);
    gamma_terms(life->theta * m, life->log_growth, &f, &f_derivative);
    double *row = curvature_at(point, design->heterogeneity, 0);
    double surprise = life->theta_slope * (m - n) * life->shrink * life->shrink;

    point->value += repeats.value;
    point->gradient[design->heterogeneity] +=
        life->theta_slope * (repeats.first + m * (m * f - n * life->shrink));
    row[design->heterogeneity] +=
        life->theta_slope * life->theta_slope *
        (repeats.second + m * m * (m * f_derivative + n * life->shrink * life->shrink));
    for (int j = 0; j < sums->extent; j++)
        row[j] += surprise * sums->first[j];
    for (int t = 0; t < design->terms_per_asset; t++)
        row[life->terms[t].unknown] += surprise * m * life->terms[t].value;
}

static inline void add_multiple(double *restrict row, double factor, const double *restrict values,
                                int count)
{
    int j = 0;
    for (; j + 1 < count; j += 2) {
        row[j] += factor * values[j];
        row[j + 1] += factor * values[j + 1];
    }
    if (j < count)
        row[j] += factor * values[j];
}

static void add_changing_unknowns(NewtonPoint *point, const Design *design, const Life *life)
{
    const LifeSums *sums = life->sums;
    double z = life->own_factor;
    double bend = z * life->theta * life->shrink;
    for (int i = 0; i < sums->extent; i++) {
        double *row = curvature_at(point, i, 0);
        point->gradient[i] -= z * sums->first[i];
        if (bend > 0)
            add_multiple(row, bend * sums->first[i], sums->first, i + 1);
        if (i >= design->first_reduction) {
            add_multiple(row, -z, sums->by_slow + (i - design->first_reduction) * design->level,
                         i + 1);
            continue;
        }
        row[LOG_SHAPE] -= z * sums->by_shape[i];
        if (i > 0)
            row[i] -= z * sums->first[i];
    }
}

static void add_terms(NewtonPoint *point, const Design *design, const Life *life)
{
    const LifeSums *sums = life->sums;
    double residual = sums->failures - life->own_factor * sums->expected;
    for (int t = 0; t < design->terms_per_asset; t++) {
        const Term *term = &life->terms[t];
        double *row = curvature_at(point, term->unknown, 0);
        double weight = -life->own_factor * life->shrink * term->value;
        point->gradient[term->unknown] += residual * term->value;
        add_multiple(row, weight, sums->first, sums->extent);
        for (const Term *other = life->terms; other <= term; other++)
            row[other->unknown] += weight * sums->expected * other->value;
    }
}

static double log_rate_of(const Design *design, const Term *terms, const double *x)
{
    double sum = 0;
    for (int t = 0; t < design->terms_per_asset; t++)
        sum += x[terms[t].unknown] * terms[t].value;
    return sum;
}

static void use_reductions(const Design *design, const double *x)
{
    for (int k = 0; k < design->reduction_count; k++)
        design->asset_class->actions[design->actions[k]].age_reduction =
            x[design->first_reduction + k];
}

static void add_asset(NewtonPoint *point, LifeSums *sums, size_t member, double theta,
                      Exchange *exchange)
{
    const Design *design = sums->design;
    const Asset *asset = visit_member(design->fleet, design->members, member);
    Life life = {.sums = sums,
                 .terms = design->terms + member * design->terms_per_asset,
                 .theta = joint_variance(theta, exchange->variance),
                 .theta_slope = theta * (1 + exchange->variance)};
    double log_rate = log_rate_of(design, life.terms, point->x);
    double factor = asset->exposure * exchange->factor * exp(log_rate);
    exchange->failures = exchange->expected = 0;
    for (begin_asset(sums, asset); sum_next_life(sums, factor, point);) {
        double u = life.theta * sums->expected;
        life.log_growth = u > 0 ? log1p(u) : 0;
        life.shrink = 1 / (1 + u);
        life.own_factor = (1 + life.theta * sums->failures) * life.shrink;
        point->value +=
            sums->failures * log_rate -
            (u > 1e-100 ? (sums->failures + 1 / life.theta) * life.log_growth : sums->expected);
        add_changing_unknowns(point, design, &life);
        add_terms(point, design, &life);
        if (design->heterogeneity != NO_UNKNOWN)
            add_heterogeneity(point, design, &life);
        exchange->failures += sums->failures;
        exchange->expected += sums->expected / exchange->factor;
    }
}

void add_likelihood(const Design *design, Exchange *exchanges, size_t stride, NewtonPoint *point)
{
    LifeSums *sums = new_life_sums(design, point->x);
    double theta = heterogeneity_at(design, point->x);
    Exchange alone = {.factor = 1};
    use_reductions(design, point->x);
    for (size_t i = 0; i < design->members.count; i += stride)
        add_asset(point, sums, i, theta,
                  exchanges ? &exchanges[design->members.indices[i]] : &alone);
    free_life_sums(sums);

    /* Taking logarithms adds the slope to the curvature. It is kept only where it steadies a step.
     */
    *curvature_at(point, LOG_SHAPE, LOG_SHAPE) -= fmax(point->gradient[LOG_SHAPE], 0);
    if (design->heterogeneity != NO_UNKNOWN)
        *curvature_at(point, design->heterogeneity, design->heterogeneity) +=
            fmin(point->gradient[design->heterogeneity], 0);
}

double slopes_of_total(const Design *design, const Exchange *exchanges, const double *x,
                       double *slopes)
{
    LifeSums *sums = new_life_sums(design, x);
    NewtonPoint unused = new_newton_point(design->level);
    double *own = NEW_ARRAY(double, design->level);
    double total = 0;
    double ages = 0;
    use_reductions(design, x);
    for (size_t i = 0; i < design->members.count;
         i += 1 + design->members.count / ASSETS_FOR_A_TOTAL) {
        const Asset *asset = visit_member(design->fleet, design->members, i);
        const Term *terms = design->terms + i * design->terms_per_asset;
        Exchange exchange =
            exchanges ? exchanges[design->members.indices[i]] : (Exchange){.factor = 1};
        double theta = joint_variance(heterogeneity_at(design, x), exchange.variance);
        double factor = asset->exposure * exchange.factor * exp(log_rate_of(design, terms, x));
        for (begin_asset(sums, asset); sum_next_life(sums, factor, &unused);)
            continue;
        double shrink = 1 / (1 + theta * sums->expected);
        double failures =
            factor * (1 + theta * sums->failures) * shrink * sum_coming_year(sums, own);
        if (!design->asset_class->repairable)
            failures = -expm1(-failures);
        if (!in_service(design->fleet, asset) || !isnormal(failures))
            continue;
        total += failures;
        ages += failures * (sums->walk.history.wear.age + 0.5);
        for (int j = 0; j < design->level; j++)
            slopes[j] += failures * (own[j] - theta * shrink * sums->first[j]);
        for (int t = 0; t < design->terms_per_asset; t++)
            slopes[terms[t].unknown] += failures * shrink * terms[t].value;
    }
    for (int j = 0; j < design->count; j++)
        slopes[j] = total > 0 ? slopes[j] / total : j == design->level;
    free_life_sums(sums);
    free_newton_point(&unused);
    host_free(own);
    return total > 0 ? ages / total : design->reference_age;
}

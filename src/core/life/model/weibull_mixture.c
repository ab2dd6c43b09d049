/* share1 of the units have one Weibull life, and the rest another. */
#include <float.h>
#include <math.h>

#include "core/life/model/life_model.h"
#include "core/life/model/mixing.h"
#include "core/numeric/scalar.h"
#include "core/numeric/sort.h"

enum {
    SHAPE1,
    SCALE1,
    SHAPE2,
    SCALE2,
    SHARE1
};

enum {
    STEPS_PER_PART = 112,
    /* With both ends of time, and the ages where the parts change places. */
    MAX_PROBES = 2 * STEPS_PER_PART + 5
};

static LifeModel part_of(const double *p, int part)
{
    return weibull_model(p[SHAPE1 + 2 * part], p[SCALE1 + 2 * part], 0);
}

static double log_level(const double *p, int part, double log_age)
{
    return p[SHAPE1 + 2 * part] * (log_age - log(p[SCALE1 + 2 * part]));
}

/* That a unit which has reached the age is of the first part. */
static double first_log_odds(const double *p, double age)
{
    LifeModel first = part_of(p, 0);
    LifeModel second = part_of(p, 1);
    double lead = model_cumulative_hazard(&second, age) - model_cumulative_hazard(&first, age);
    if (!isnan(lead))
        return log_odds(p[SHARE1]) + lead;
    /* Both overflow, and the part with the lower level is all that is left. */
    double gap = log_level(p, 1, log(age)) - log_level(p, 0, log(age));
    if (isnan(gap))
        gap = p[SHAPE1] != p[SHAPE2] ? p[SHAPE2] - p[SHAPE1] : p[SCALE1] - p[SCALE2];
    return copysign(INFINITY, gap);
}

static double hazard(const double *p, double age)
{
    LifeModel first = part_of(p, 0);
    LifeModel second = part_of(p, 1);
    double odds = first_log_odds(p, age);
    return weighted(odds, model_hazard(&first, age)) + weighted(-odds, model_hazard(&second, age));
}

static double hazard_over(const double *p, double age, double span)
{
    LifeModel first = part_of(p, 0);
    LifeModel second = part_of(p, 1);
    return mixed_level(first_log_odds(p, age), model_hazard_over(&first, age, span),
                       model_hazard_over(&second, age, span));
}

static double remaining_life(const double *p, double age)
{
    LifeModel first = part_of(p, 0);
    LifeModel second = part_of(p, 1);
    double odds = first_log_odds(p, age);
    return weighted(odds, model_remaining_life(&first, age)) +
           weighted(-odds, model_remaining_life(&second, age));
}

/* A very late takeover is too sudden for a double to resolve, so here it is drawn out a little. */
static double odds_at(double log_age, void *p)
{
    double first = log_level(p, 0, log_age);
    double second = log_level(p, 1, log_age);
    bool is_late = fmax(first, second) > 23 && !isnan(second - first);
    return is_late ? 1e10 * (second - first) : first_log_odds(p, exp(log_age));
}

/*
 * Positive where the hazard rises. With w a part's chance, k its shape and g its hazard times the
 * age, the derivative has the sign of w1 (k1 - 1) g1 + w2 (k2 - 1) g2 - w1 w2 (g1 - g2)^2. This
 * is the log of what adds over what takes away, which cannot overflow.
 */
static double hazard_trend(double log_age, void *context)
{
    const double *p = context;
    double odds = odds_at(log_age, context);
    double chances[] = {log_chance_of(odds), log_chance_of(-odds)};
    double paces[2];
    double sums[] = {-INFINITY, -INFINITY};
    for (int part = 0; part < 2; part++) {
        double shape = p[SHAPE1 + 2 * part];
        paces[part] = clamp(log(shape) + log_level(p, part, log_age), -1e300, 1e300);
        double term = chances[part] + log(fabs(shape - 1)) + paces[part];
        sums[shape < 1] = log_sum(sums[shape < 1], term);
    }
    double log_gap = fmax(paces[0], paces[1]) + log(-expm1(-fabs(paces[0] - paces[1])));
    double trend = sums[0] - log_sum(sums[1], chances[0] + chances[1] + 2 * log_gap);
    return isnan(trend) ? -1 : clamp(trend, -1e3, 1e3);
}

static int compare_numbers(const void *left, const void *right, void *context)
{
    (void)context;
    return compare_doubles(*(const double *)left, *(const double *)right);
}

/*
 * Log ages close enough that no turn of any size hides between two. They step through each part's
 * own ln H, finely where it fails. Where one part takes over from the other the hazard can drop
 * within a moment, so those ages are probes too.
 */
static int place_probes(const double *p, double *probes)
{
    int count = 0;
    probes[count++] = log(DBL_MIN);
    probes[count++] = log(DBL_MAX / 2);
    for (int part = 0; part < 2; part++)
        for (int step = 0; step < STEPS_PER_PART; step++) {
            double level = step < 32 ? step - 38 : (step - 32) / 8.0 - 6;
            double log_age = log(p[SCALE1 + 2 * part]) + level / p[SHAPE1 + 2 * part];
            probes[count++] = clamp(log_age, probes[0], probes[1]);
        }
    /* The odds move one way up to the age of equal hazards, and the other way after it. */
    double equal = (log(p[SHAPE1]) + log_level(p, 0, 0) - log(p[SHAPE2]) - log_level(p, 1, 0)) /
                   (p[SHAPE2] - p[SHAPE1]);
    equal = probes[count++] = fmin(fmax(equal, probes[0]), probes[1]);
    const double takeovers[] = {find_root(odds_at, (void *)p, probes[0], equal, 0),
                                find_root(odds_at, (void *)p, equal, probes[1], 0)};
    for (int i = 0; i < 2; i++)
        if (!isnan(takeovers[i]))
            probes[count++] = takeovers[i];
    sort_stable(probes, count, sizeof *probes, compare_numbers, NULL);
    return count;
}

static int turns(const double *p, double *ages)
{
    if (p[SHAPE1] <= 1 && p[SHAPE2] <= 1)
        return 0;
    double probes[MAX_PROBES];
    int probe_count = place_probes(p, probes);
    int count = 0;
    bool rises = hazard_trend(probes[0], (void *)p) > 0;
    for (int i = 1; i < probe_count && count < MAX_HAZARD_TURNS; i++)
        if ((hazard_trend(probes[i], (void *)p) > 0) != rises) {
            ages[count++] = exp(find_root(hazard_trend, (void *)p, probes[i - 1], probes[i], 0));
            rises = !rises;
        }
    return count;
}

const Family weibull_mixture_family = {
    .name = "weibull_mixture",
    .parameter_count = 5,
    .parameters = {{"shape1", PARAMETER_POSITIVE},
                   {"scale1", PARAMETER_POSITIVE},
                   {"shape2", PARAMETER_POSITIVE},
                   {"scale2", PARAMETER_POSITIVE},
                   {"share1", PARAMETER_PROPER_SHARE}},
    .hazard = hazard,
    .hazard_over = hazard_over,
    .turns = turns,
    .remaining_life = remaining_life,
};

#include "core/numeric/allocation/prices.h"

#include <math.h>
#include <string.h>

#include "core/numeric/newton.h"
#include "core/support/host.h"

/* In units of the softness: an alternative this much dearer has no weight. */
#define NEGLIGIBLE_GAP 20

typedef struct Dual {
    Market *market;
    double softness;
} Dual;

double least_priced_cost(const Allocation *problem, uint32_t group, const double *prices)
{
    double least = INFINITY;
    for (uint32_t a = problem->starts[group]; a < problem->starts[group + 1]; a++) {
        double cost = priced_cost(problem, a, prices);
        least = cost < least ? cost : least;
    }
    return least;
}

static double temperature_of(const Allocation *problem, uint32_t group, double softness)
{
    return softness * problem->alternatives[problem->starts[group]].cost + 1e-100;
}

double weigh_group(Market *market, uint32_t group, const double *prices, double softness)
{
    const Allocation *problem = market->problem;
    uint32_t first = problem->starts[group];
    uint32_t count = problem->starts[group + 1] - first;
    double *weights = market->weights;
    double temperature = temperature_of(problem, group, softness);
    double least = INFINITY;
    double total = 0;
    for (uint32_t a = 0; a < count; a++) {
        weights[a] = fits(problem, first + a, market->room)
                         ? priced_cost(problem, first + a, prices)
                         : INFINITY;
        least = weights[a] < least ? weights[a] : least;
    }
    for (uint32_t a = 0; a < count; a++) {
        double gap = weights[a] - least;
        total += weights[a] = gap == 0                             ? 1
                              : gap < NEGLIGIBLE_GAP * temperature ? exp(-gap / temperature)
                                                                   : 0;
    }
    market->work += count;
    if (total == 1)
        return least;
    for (uint32_t a = 0; a < count; a++)
        weights[a] /= total;
    return least - temperature * log(total);
}

/* The slopes are the group's mean uses, and the curvature their covariance over the temperature. */
static void add_group(NewtonPoint *point, const Dual *dual, uint32_t group, double *means)
{
    const Allocation *problem = dual->market->problem;
    uint32_t first = problem->starts[group];
    double sharpness = 1 / temperature_of(problem, group, dual->softness);
    int used[MAX_LIMITS];
    int used_count = 0;
    point->value += weigh_group(dual->market, group, point->x, dual->softness);
    for (uint32_t a = first; a < problem->starts[group + 1]; a++) {
        double weight = dual->market->weights[a - first];
        const Use *uses = uses_of(problem, a);
        for (uint32_t u = 0; weight > 0 && u < problem->alternatives[a].use_count; u++) {
            double mean = weight * uses[u].amount;
            point->gradient[uses[u].limit] += mean;
            if (weight == 1 || mean == 0)
                continue;
            if (means[uses[u].limit] == 0)
                used[used_count++] = uses[u].limit;
            means[uses[u].limit] += mean;
            for (uint32_t v = 0; v <= u; v++)
                *curvature_at(point, uses[u].limit, uses[v].limit) -=
                    sharpness * mean * uses[v].amount;
        }
    }
    for (int i = 0; i < used_count; i++)
        for (int j = 0; j <= i; j++)
            *curvature_at(point, used[i], used[j]) += sharpness * means[used[i]] * means[used[j]];
    for (int i = 0; i < used_count; i++)
        means[used[i]] = 0;
}

static void evaluate(NewtonPoint *point, void *context)
{
    const Dual *dual = context;
    const Market *market = dual->market;
    double means[MAX_LIMITS] = {0};
    double mean_price = 0;
    for (size_t i = 0; i < market->count; i++) {
        host_poll_sometimes(i);
        add_group(point, dual, market->groups[i], means);
    }
    for (int k = 0; k < point->count; k++)
        mean_price += point->x[k] / point->count;
    for (int k = 0; k < point->count; k++) {
        point->value -= point->x[k] * market->room->left[k];
        point->gradient[k] -= market->room->left[k];
        /* Where no choice is about to change there is no curvature. This keeps the step in scale.
         */
        *curvature_at(point, k, k) -=
            fabs(point->gradient[k]) / (point->x[k] + mean_price + 1e-3 * TOTAL_SAVING) + 1e-18;
    }
}

void settle_prices(Market *market, double softness, double *prices)
{
    const double zeros[MAX_LIMITS] = {0};
    Dual dual = {market, 4 * softness};
    NewtonProblem problem = {.lower = zeros, .evaluate = evaluate, .context = &dual};
    NewtonPoint point = new_newton_point(market->problem->limit_count);
    double saving = 0;
    for (size_t i = 0; i < market->count; i++)
        saving += market->problem->alternatives[market->problem->starts[market->groups[i]]].cost;
    memcpy(point.x, prices, point.count * sizeof *prices);
    while (dual.softness > LEAST_SOFTNESS) {
        dual.softness = fmax(dual.softness / 4, LEAST_SOFTNESS);
        problem.tolerance = 1e-2 * dual.softness * saving / fmax(market->count, 1);
        newton_climb(&problem, &point);
    }
    memcpy(prices, point.x, point.count * sizeof *prices);
    free_newton_point(&point);
}

#include "core/numeric/allocation/allocation.h"

#include <math.h>
#include <string.h>

#include "core/numeric/allocation/stages.h"
#include "core/numeric/key_order.h"
#include "core/support/host.h"

#define MOST_ROUNDINGS 8
#define MOST_WORK 2e7

/* The groups that have a choice to make, with the alternatives that fit and gain. */
typedef struct Scaled {
    Allocation problem;
    uint32_t *groups;  /* in the original */
    uint32_t *origins; /* of the alternatives */
    double unit;       /* of cost */
    double least;      /* the original cost that 0 stands for */
} Scaled;

static void add_alternative(Scaled *scaled, const Allocation *original, uint32_t a, uint32_t *count,
                            uint32_t *use_count)
{
    Allocation *problem = &scaled->problem;
    scaled->origins[*count] = a;
    problem->alternatives[*count] = (Alternative){original->alternatives[a].cost, *use_count, 0};
    for (uint32_t u = 0; u < original->alternatives[a].use_count; u++) {
        const Use *use = &uses_of(original, a)[u];
        if (use->amount > 0) {
            problem->uses[(*use_count)++] =
                (Use){use->limit, use->amount / original->limits[use->limit]};
            problem->alternatives[*count].use_count++;
        }
    }
    ++*count;
}

static Scaled scale_problem(const Allocation *original)
{
    size_t most = original->starts[original->group_count];
    size_t most_uses = most > 0 ? original->alternatives[most - 1].first_use +
                                      original->alternatives[most - 1].use_count
                                : 0;
    Scaled scaled = {{0,
                      NEW_ARRAY(uint32_t, original->group_count + 1),
                      NEW_ARRAY(Alternative, most),
                      NEW_ARRAY(Use, most_uses),
                      original->limit_count,
                      {0}},
                     NEW_ARRAY(uint32_t, original->group_count),
                     NEW_ARRAY(uint32_t, most),
                     0,
                     0};
    Allocation *problem = &scaled.problem;
    Room whole;
    for (int k = 0; k < original->limit_count; k++)
        whole.left[k] = original->limits[k] * (1 + LIMIT_ROUNDING);
    uint32_t count = 0;
    uint32_t use_count = 0;
    for (size_t g = 0; g < original->group_count; g++) {
        uint32_t first = original->starts[g];
        uint32_t start = count;
        double least = original->alternatives[first].cost;
        host_poll_sometimes(g);
        for (uint32_t a = first; a < original->starts[g + 1]; a++)
            if (a == first ||
                (original->alternatives[a].cost < original->alternatives[first].cost &&
                 fits(original, a, &whole))) {
                add_alternative(&scaled, original, a, &count, &use_count);
                least = fmin(least, original->alternatives[a].cost);
            }
        for (uint32_t a = start; a < count; a++)
            problem->alternatives[a].cost -= least;
        scaled.least += least;
        scaled.unit += problem->alternatives[start].cost / TOTAL_SAVING;
        if (count == start + 1) {
            count = start;
            continue;
        }
        scaled.groups[problem->group_count++] = g;
        problem->starts[problem->group_count] = count;
    }
    for (uint32_t a = 0; a < count; a++)
        problem->alternatives[a].cost /= scaled.unit;
    return scaled;
}

static void free_scaled(Scaled *scaled)
{
    host_free(scaled->problem.starts);
    host_free(scaled->problem.alternatives);
    host_free(scaled->problem.uses);
    host_free(scaled->groups);
    host_free(scaled->origins);
}

static void free_priced(Priced *priced)
{
    host_free(priced->by_size);
    host_free(priced->sizes);
    host_free(priced->least_costs);
}

static Priced price_problem(const Allocation *problem)
{
    Priced priced = {.problem = problem, .least_costs = NEW_ARRAY(double, problem->group_count)};
    SortKey *keys = NEW_ARRAY(SortKey, problem->group_count);
    double *sizes = NEW_ARRAY(double, problem->group_count);
    for (size_t g = 0; g < problem->group_count; g++) {
        uint32_t count = problem->starts[g + 1] - problem->starts[g];
        host_poll_sometimes(g);
        priced.most_alternatives =
            count > priced.most_alternatives ? count : priced.most_alternatives;
        for (uint32_t a = problem->starts[g]; a < problem->starts[g + 1]; a++)
            for (uint32_t u = 0; u < problem->alternatives[a].use_count; u++)
                sizes[g] = fmax(sizes[g], uses_of(problem, a)[u].amount);
        keys[g] = (SortKey){(float)sizes[g], (float)problem->alternatives[problem->starts[g]].cost};
    }
    priced.sizes = sizes;
    priced.by_size = order_by_keys(keys, problem->group_count);
    host_free(keys);
    for (int k = 0; k < problem->limit_count; k++)
        priced.whole.left[k] = 1 + LIMIT_ROUNDING;

    /* In the order of memory, which is much quicker. */
    uint32_t *groups = NEW_ARRAY(uint32_t, problem->group_count);
    for (size_t g = 0; g < problem->group_count; g++)
        groups[g] = g;
    Market market = {problem,
                     groups,
                     problem->group_count,
                     &priced.whole,
                     NEW_ARRAY(double, priced.most_alternatives),
                     0};
    settle_prices(&market, 0.08, priced.prices);
    for (size_t g = 0; g < problem->group_count; g++)
        priced.bound += priced.least_costs[g] = least_priced_cost(problem, g, priced.prices);
    for (int k = 0; k < problem->limit_count; k++)
        priced.bound -= priced.prices[k] * priced.whole.left[k];
    host_free(groups);
    host_free(market.weights);
    return priced;
}

/* Gives each group its cheapest alternative. False if they do not fit together. */
static bool all_can_have_their_best(const Allocation *problem, Choices *choices)
{
    bool all_fit = true;
    for (int k = 0; k < problem->limit_count; k++)
        choices->room.left[k] = 1 + LIMIT_ROUNDING;
    for (size_t g = 0; g < problem->group_count && all_fit; g++) {
        uint32_t best = problem->starts[g];
        host_poll_sometimes(g);
        while (problem->alternatives[best].cost > 0)
            best++;
        all_fit = fits(problem, best, &choices->room);
        take(problem, best, 1, &choices->room);
        choices->chosen[g] = best;
    }
    return all_fit;
}

/* Returns whether they are proven the best, and sets how much better the prices allow them to be.
 */
static bool choose(const Allocation *problem, Choices *best, double *gap)
{
    if (all_can_have_their_best(problem, best))
        return true;
    Priced priced = price_problem(problem);
    Choices trial = {.chosen = NEW_ARRAY(uint32_t, problem->group_count)};
    double work = 0;
    best->cost = INFINITY;
    for (int attempt = 0; attempt < MOST_ROUNDINGS && work < MOST_WORK &&
                          best->cost - priced.bound > CLOSE_ENOUGH * TOTAL_SAVING;
         attempt++) {
        work += round_choices(&priced, attempt - 1, &trial) +
                100.0 * problem->starts[problem->group_count];
        exchange_choices(&priced, &trial);
        if (trial.cost < best->cost - 1e-7) {
            Choices worse = *best;
            *best = trial;
            trial = worse;
        }
    }
    host_free(trial.chosen);
    bool is_proven = search_choices(&priced, best);
    *gap = fmax(best->cost - priced.bound, 0);
    free_priced(&priced);
    return is_proven;
}

Allocated allocate(const Allocation *problem)
{
    Allocated result = {.chosen = NEW_ARRAY(uint32_t, problem->group_count)};
    Scaled scaled = scale_problem(problem);
    Choices choices = {.chosen = NEW_ARRAY(uint32_t, scaled.problem.group_count)};
    double gap = 0;
    bool is_proven = !isnormal(scaled.unit) || choose(&scaled.problem, &choices, &gap);

    memcpy(result.chosen, problem->starts, problem->group_count * sizeof(uint32_t));
    for (size_t g = 0; isnormal(scaled.unit) && g < scaled.problem.group_count; g++)
        result.chosen[scaled.groups[g]] = scaled.origins[choices.chosen[g]];
    for (size_t g = 0; g < problem->group_count; g++)
        result.cost += problem->alternatives[result.chosen[g]].cost;
    result.bound = is_proven ? result.cost : result.cost - gap * scaled.unit;
    host_free(choices.chosen);
    free_scaled(&scaled);
    return result;
}

LimitPrices price_limits(const Allocation *problem)
{
    Scaled scaled = scale_problem(problem);
    Choices choices = {.chosen = NEW_ARRAY(uint32_t, scaled.problem.group_count)};
    LimitPrices result = {.bound = scaled.least};
    if (isnormal(scaled.unit) && !all_can_have_their_best(&scaled.problem, &choices)) {
        Priced priced = price_problem(&scaled.problem);
        result.bound += priced.bound * scaled.unit;
        for (int k = 0; k < problem->limit_count; k++)
            result.prices[k] =
                problem->limits[k] > 0 ? priced.prices[k] * scaled.unit / problem->limits[k] : 0;
        free_priced(&priced);
    }
    host_free(choices.chosen);
    free_scaled(&scaled);
    return result;
}

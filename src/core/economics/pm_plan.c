/*
 * Averaged over its cycles, a plan costs
 *     (planned + failure_cost wear H(T)) / (T + repair_time wear H(T))
 * per unit of time. Over T this has at most one local minimum on each rising piece of the hazard;
 * the only other candidates are the onset of failures and the longest interval allowed. The count
 * of cycles is found by branch and bound, since the cost need not have a single dip over it.
 */
#include "core/economics/pm_plan.h"

#include <math.h>

#include "core/economics/discount.h"
#include "core/life/model/hazard_course.h"
#include "core/support/host.h"
#include "core/numeric/turning_point.h"

/* Cost rates this close are equal, and then fewer cycles win. */
#define TIE 1e-13

typedef struct MeanCycle {
    const LifeModel *model;
    const PmTerms *terms;
    double planned; /* the cost of maintenance and replacement */
    double wear;    /* the factor on the hazard */
} MeanCycle;

/* The best interval for a range of cycle counts: exact for one count, else a bound on the cost. */
typedef struct Branch {
    int fewest;
    int most;
    double longest; /* the interval at which the fewest cycles reach the reliability limit */
    double interval;
    double cost_rate;
} Branch;

typedef struct Level {
    const LifeModel *model;
    double onset;
    double failures;
} Level;

typedef struct Search {
    const LifeModel *model;
    const PmTerms *terms;
    double allowed_failures; /* in the last cycle */
    HazardCourse course;
    Branch best;
} Search;

static double planned_cost(const PmTerms *terms, int cycles)
{
    return terms->replacement_cost / cycles + terms->pm_cost * ((cycles - 1.0) / cycles);
}

static MeanCycle mean_cycle(const LifeModel *model, const PmTerms *terms, int cycles)
{
    double excess = terms->hazard_growth - 1;
    double wear = excess == 0 || cycles == 1 ? 1 : expm1(cycles * log1p(excess)) / excess / cycles;
    return (MeanCycle){model, terms, planned_cost(terms, cycles), wear};
}

static double cost_rate_at(const MeanCycle *cycle, double interval)
{
    const PmTerms *terms = cycle->terms;
    double planned = cycle->planned / interval;
    double mean_hazard = interval == INFINITY
                             ? model_hazard(cycle->model, INFINITY)
                             : model_cumulative_hazard(cycle->model, interval) / interval;
    double failures = cycle->wear * mean_hazard;
    if (failures == INFINITY && terms->repair_time > 0 && planned < INFINITY)
        return terms->failure_cost / terms->repair_time;
    return (planned + cost_of(terms->failure_cost, failures)) /
           (1 + cost_of(terms->repair_time, failures));
}

double pm_cost_rate(const LifeModel *model, const PmTerms *terms, int cycles, double interval)
{
    MeanCycle cycle = mean_cycle(model, terms, cycles);
    return cost_rate_at(&cycle, interval);
}

/* Has the sign of the derivative. As a logarithm it is nearly straight over the log of time. */
static double cost_slope(double interval, void *context)
{
    const MeanCycle *cycle = context;
    double hazard = model_hazard(cycle->model, interval);
    double ageing = hazard * interval - model_cumulative_hazard(cycle->model, interval);
    double loss = cycle->terms->failure_cost / cycle->planned * cycle->wear * ageing;
    double gain = 1 + cost_of(cycle->terms->repair_time, cycle->wear * hazard);
    if (ageing <= 0)
        return -INFINITY;
    return isfinite(loss) ? log(loss / gain) : INFINITY;
}

static double last_wear(const PmTerms *terms, int cycles)
{
    return pow(terms->hazard_growth, cycles - 1);
}

static bool cheaper(const Branch *branch, const Branch *other)
{
    return branch->cost_rate < other->cost_rate * (1 - TIE);
}

/* Over the time since the onset, just after which H can be very steep. */
static double level_excess(double span, void *context)
{
    const Level *level = context;
    return log(model_hazard_over(level->model, level->onset, span) / level->failures);
}

/* Starting from a known branch is several times faster than model_span_to_level. */
static double longest_interval(const Search *search, int cycles, const Branch *near)
{
    if (cycles == near->fewest || search->terms->hazard_growth == 1 ||
        search->allowed_failures == INFINITY)
        return near->longest;
    Level level = {search->model, model_onset(search->model),
                   search->allowed_failures / last_wear(search->terms, cycles)};
    if (level.failures == 0)
        return level.onset;
    return level.onset +
           find_turning_point(level_excess, &level, near->longest - level.onset, 0, INFINITY);
}

/* Keeps the cheaper of the branch's interval and this one. */
static void try_interval(Branch *branch, const MeanCycle *cycle, double interval)
{
    if (!(interval > 0 && interval < branch->longest))
        return;
    double cost_rate = cost_rate_at(cycle, interval);
    if (cost_rate < branch->cost_rate * (1 - TIE)) {
        branch->interval = interval;
        branch->cost_rate = cost_rate;
    }
}

/* Gives the range the lowest planned cost of any of its counts, and the wear of the fewest. */
static Branch solve_branch(const Search *search, int fewest, int most, const Branch *near)
{
    MeanCycle cycle = mean_cycle(search->model, search->terms, fewest);
    cycle.planned = fmin(cycle.planned, planned_cost(search->terms, most));
    double longest = longest_interval(search, fewest, near);
    Branch end = {fewest, most, longest, longest, INFINITY};
    if (longest == 0 || cycle.wear == INFINITY)
        return end;

    Branch turn = end;
    try_interval(&turn, &cycle, model_onset(search->model));
    for (int i = 0; i < search->course.count && search->terms->failure_cost > 0; i++) {
        const HazardPiece *piece = &search->course.pieces[i];
        if (!piece_climbs(piece) || piece->from >= longest)
            continue;
        double interval = find_turning_point(cost_slope, &cycle, near->interval, piece->from,
                                             fmin(longest, piece->to));
        try_interval(&turn, &cycle, interval);
        if (interval > 0 && interval < longest && longest <= piece->to && longest < INFINITY)
            return turn;
    }
    /* A turn whose saving is lost in rounding is no reason to maintain. */
    end.cost_rate = cost_rate_at(&cycle, longest);
    return cheaper(&turn, &end) || isnan(end.cost_rate) ? turn : end;
}

static void explore(Search *search, const Branch *branch)
{
    host_poll();
    if (branch->fewest == branch->most) {
        if (cheaper(branch, &search->best))
            search->best = *branch;
        return;
    }
    /* The bound needs more wear to cost more, which fails if time under repair is the cheapest. */
    bool bounded =
        cost_of(search->terms->repair_time, search->best.cost_rate) <= search->terms->failure_cost;
    if (bounded && !cheaper(branch, &search->best))
        return;

    int middle = (int)sqrt((double)branch->fewest * branch->most);
    Branch fewer = solve_branch(search, branch->fewest, middle, branch);
    Branch more = solve_branch(search, middle + 1, branch->most, branch);
    bool more_first = cheaper(&more, &fewer);
    explore(search, more_first ? &more : &fewer);
    explore(search, more_first ? &fewer : &more);
}

static Branch best_branch(Search search, int max_cycles)
{
    double failures = planned_cost(search.terms, max_cycles) / search.terms->failure_cost;
    Branch guess = {.fewest = 1,
                    .longest = model_span_to_level(search.model, 0, search.allowed_failures),
                    .interval = model_span_to_level(search.model, 0, failures)};
    Branch all = solve_branch(&search, 1, max_cycles, &guess);
    explore(&search, &all);
    return search.best;
}

static Status plan_status(Search search, const Branch *best, int max_cycles)
{
    if (best->interval == INFINITY)
        return STATUS_RUN_TO_FAILURE;
    if (best->most == max_cycles) {
        Branch next = solve_branch(&search, max_cycles + 1, max_cycles + 1, best);
        if (cheaper(&next, best))
            return STATUS_AT_LIMIT;
    }
    if (best->interval == best->longest)
        return STATUS_CONSTRAINED;
    if (search.allowed_failures == INFINITY)
        return STATUS_OK;
    /* The limit also decides when it rules out a better plan without touching this one. */
    search.allowed_failures = INFINITY;
    Branch unlimited = best_branch(search, max_cycles);
    return cheaper(&unlimited, best) ? STATUS_CONSTRAINED : STATUS_OK;
}

static PmPlan describe_plan(const Search *search, Status status, int cycles, double interval)
{
    MeanCycle cycle = mean_cycle(search->model, search->terms, cycles);
    double failures = model_cumulative_hazard(search->model, interval);
    return (PmPlan){status,
                    cycles,
                    interval,
                    cost_rate_at(&cycle, interval),
                    exp(-last_wear(search->terms, cycles) * failures),
                    cycles * cycle.wear * failures};
}

PmPlan optimal_pm_plan(const LifeModel *model, const PmTerms *terms, double min_reliability,
                       int max_cycles)
{
    if (min_reliability == 1)
        return (PmPlan){STATUS_INFEASIBLE, 0, NAN, NAN, NAN, NAN};
    Search search = {
        model, terms, -log(min_reliability), hazard_course(model), {.cost_rate = INFINITY}};
    Branch best = best_branch(search, max_cycles);
    if (best.cost_rate == INFINITY)
        return (PmPlan){STATUS_NOT_CONVERGED, 0, NAN, NAN, NAN, NAN};

    Status status = plan_status(search, &best, max_cycles);
    PmPlan plan = describe_plan(&search, status, best.most, best.interval);
    /* Rounding must not leave the reliability a hair below its limit. */
    for (int bit = -52; bit < 0 && plan.reliability < min_reliability; bit++)
        plan = describe_plan(&search, status, best.most, best.interval * (1 - ldexp(1, bit)));
    return plan;
}

#include "core/fleet/decide/whole_life/menu.h"

#include <string.h>

#include "core/numeric/scalar.h"

/* For plans of several steps, shared out among the assets and the numbers of steps. */
#define PLANS_IN_ALL 6e6
/* Prices rule out nearly every plan, so a search under them can afford to be wider. */
#define NARROWEST_SEARCH 32
#define MOST_SEARCHES 6
/* Another search is not worth its time for this share of the cost, on 1,000 assets. */
#define SMALL_GAIN 2e-5

static Offers new_offers(const Allocation *like, size_t groups)
{
    Offers offers = {.problem = {.starts = NEW_ARRAY(uint32_t, groups + 1),
                                 .alternatives = host_resize(NULL, 0, sizeof(Alternative)),
                                 .uses = host_resize(NULL, 0, sizeof(Use)),
                                 .limit_count = like->limit_count},
                     .steps = host_resize(NULL, 0, sizeof(Step)),
                     .step_starts = NEW_ARRAY(uint32_t, 2)};
    memcpy(offers.problem.limits, like->limits, sizeof like->limits);
    return offers;
}

static void free_offers(Offers *offers)
{
    host_free(offers->problem.starts);
    host_free(offers->problem.alternatives);
    host_free(offers->problem.uses);
    host_free(offers->steps);
    host_free(offers->step_starts);
}

static void add_offer(Menu *menu, const Asset *asset, const Step *steps, int count, double value)
{
    Offers *offers = &menu->offers;
    Allocation *problem = &offers->problem;
    size_t a = offers->count++;
    problem->alternatives = with_room(problem->alternatives, a, sizeof(Alternative));
    offers->step_starts = with_room(offers->step_starts, a, sizeof(uint32_t));
    problem->alternatives[a] = (Alternative){fmin(value, 1e290), offers->use_count, 0};
    offers->step_starts[a + 1] = offers->step_starts[a];
    for (const Step *step = steps; step < steps + count; step++) {
        offers->steps = with_room(offers->steps, offers->step_starts[a + 1], sizeof(Step));
        offers->steps[offers->step_starts[a + 1]++] = *step;
        for (Resource r = 0; r < RESOURCE_COUNT; r++) {
            if (menu->limit_of[r][step->year] < 0)
                continue;
            problem->uses = with_room(problem->uses, offers->use_count, sizeof(Use));
            problem->uses[offers->use_count++] =
                (Use){menu->limit_of[r][step->year], amount_of(step->action, asset, r)};
            problem->alternatives[a].use_count++;
        }
    }
}

static void add_listed_offer(Menu *menu, const Asset *asset, const PlanList *list, int index)
{
    Step steps[MAX_SCHEDULE_YEARS];
    int count = steps_of(list, index, steps);
    double value = list->plans[index].value;
    for (int i = 0; i < count; i++)
        value -= charge_for(list->tariff, asset, steps[i].action, steps[i].year);
    add_offer(menu, asset, steps, count, value);
}

static void end_group(Offers *offers)
{
    offers->problem.starts[++offers->problem.group_count] = offers->count;
}

/* A plan that is no better than itself without its last step can never be the best. */
static bool is_worthwhile(const PlanList *list, int index)
{
    for (int i = list->plans[index].earlier; i >= 0; i = list->plans[i].earlier)
        if (!(list->plans[index].value < list->plans[i].value * (1 - 1e-11)))
            return false;
    return true;
}

static void add_asset(Menu *menu, PlanList *list, uint32_t index, const Commitment *commitment)
{
    const Asset *asset = &menu->fleet->assets[index];
    Position position = position_of(menu->planner, asset);
    Step committed = committed_step(menu->fleet, menu->planner, commitment);
    list_plans(list, &position, committed, menu->room.years);
    if (list->count == 1 && !committed.action) {
        menu->settled_cost += list->plans->value;
        return;
    }
    for (int i = 0; i < list->count; i++)
        if (is_worthwhile(list, i))
            add_listed_offer(menu, asset, list, i);
    menu->candidates[menu->offers.problem.group_count] =
        (Candidate){index, committed.action ? commitment : NULL, isfinite(list->least_dropped)};
    menu->is_complete &= isinf(list->least_dropped);
    end_group(&menu->offers);
}

static Allocation set_limits(Menu *menu, const Limits *limits)
{
    Allocation problem = {0};
    Limits taken = committed_amounts(menu->fleet, menu->planner, limits->years);
    menu->room.years = limits->years;
    for (Resource r = 0; r < RESOURCE_COUNT; r++)
        for (int year = 0; year < limits->years; year++) {
            double room = fmax(limits->amounts[r][year] - taken.amounts[r][year] * (1 - 1e-13), 0);
            menu->room.amounts[r][year] = room;
            menu->limit_of[r][year] = isinf(room) ? -1 : problem.limit_count;
            if (!isinf(room))
                problem.limits[problem.limit_count++] = room;
        }
    return problem;
}

static double least_offer(const Offers *offers, size_t group, const Asset *asset,
                          const Tariff *tariff)
{
    double least = INFINITY;
    for (uint32_t a = offers->problem.starts[group]; a < offers->problem.starts[group + 1]; a++) {
        double value = offers->problem.alternatives[a].cost;
        for (uint32_t s = offers->step_starts[a]; s < offers->step_starts[a + 1]; s++)
            value += charge_for(tariff, asset, offers->steps[s].action, offers->steps[s].year);
        least = fmin(least, value);
    }
    return least;
}

/* How far below the listed plans a search under the tariff came. */
typedef struct Gain {
    double found;
    double possible;
} Gain;

/* Adds the candidate's best plan under the list's tariff, if that is a new one. */
static Gain search_plans(Menu *menu, PlanList *list, const Candidate *candidate, double listed)
{
    const Asset *asset = &menu->fleet->assets[candidate->asset];
    Position position = position_of(menu->planner, asset);
    int best = 0;
    list->ceiling = listed;
    list_plans(list, &position, committed_step(menu->fleet, menu->planner, candidate->commitment),
               menu->room.years);
    for (int i = 0; i < list->count; i++)
        best = list->plans[i].value < list->plans[best].value ? i : best;
    bool is_new = list->plans[best].value < listed * (1 - 1e-11);
    if (is_new)
        add_listed_offer(menu, asset, list, best);
    double found = is_new ? listed - list->plans[best].value : 0;
    return (Gain){found, fmax(found, listed - list->least_dropped)};
}

/* Returns whether the new plans gain enough for another search. */
static bool add_priced_plans(Menu *menu, PlanList *list)
{
    Offers old = menu->offers;
    LimitPrices priced = price_limits(&old.problem);
    Tariff tariff = {.room = menu->room};
    Gain total = {0};
    for (Resource r = 0; r < RESOURCE_COUNT; r++)
        for (int year = 0; year < menu->room.years; year++)
            tariff.prices[r][year] =
                menu->limit_of[r][year] < 0 ? 0 : priced.prices[menu->limit_of[r][year]];
    list->tariff = &tariff;
    menu->offers = new_offers(&old.problem, old.problem.group_count);
    for (size_t group = 0; group < old.problem.group_count; group++) {
        const Candidate *candidate = &menu->candidates[group];
        const Asset *asset = &menu->fleet->assets[candidate->asset];
        host_poll();
        for (uint32_t a = old.problem.starts[group]; a < old.problem.starts[group + 1]; a++)
            add_offer(menu, asset, old.steps + old.step_starts[a],
                      (int)(old.step_starts[a + 1] - old.step_starts[a]),
                      old.problem.alternatives[a].cost);
        if (candidate->has_more_plans) {
            Gain gain =
                search_plans(menu, list, candidate, least_offer(&old, group, asset, &tariff));
            total = (Gain){total.found + gain.found, total.possible + gain.possible};
        }
        end_group(&menu->offers);
    }
    list->tariff = NULL;
    menu->bound = fmax(menu->bound, priced.bound - total.possible);
    free_offers(&old);
    return total.found > SMALL_GAIN * priced.bound * (double)old.problem.group_count / 1000;
}

Menu make_menu(const Fleet *fleet, Planner *planner, const Limits *limits)
{
    size_t count = count_in_service(fleet);
    Menu menu = {.fleet = fleet,
                 .planner = planner,
                 .is_complete = true,
                 .candidates = host_resize(NULL, count, sizeof(Candidate))};
    Allocation empty = set_limits(&menu, limits);
    menu.offers = new_offers(&empty, count);
    double share = PLANS_IN_ALL / limits->years / (count + 1.0) / (1 + limits->years / 10.0);
    PlanList list = {.most_at_a_depth = (int)clamp(share, 2, 2000), .ceiling = INFINITY};
    const Commitment *next = fleet->commitments;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Commitment *commitment =
            next < fleet->commitments + fleet->commitment_count && next->asset == i ? next++ : NULL;
        if (in_service(fleet, &fleet->assets[i]) && (fleet->states[i].model || commitment))
            add_asset(&menu, &list, i, commitment);
    }
    list.most_at_a_depth = (int)clamp(share, NARROWEST_SEARCH, 2000);
    for (int search = 0; !menu.is_complete && search < MOST_SEARCHES; search++)
        if (!add_priced_plans(&menu, &list))
            break;
    host_free(list.plans);
    return menu;
}

void free_menu(Menu *menu)
{
    free_offers(&menu->offers);
    host_free(menu->candidates);
}

#include "core/fleet/decide/whole_life/schedule.h"

#include "core/fleet/data/intervals.h"
#include "core/numeric/allocation/allocation.h"
#include "core/numeric/scalar.h"

/* For plans of several steps, shared out among the assets and the numbers of steps. */
#define PLANS_IN_ALL 6e6
#define LATEST_COMMITMENT 200

/* An asset that has a choice of plans, or committed work. */
typedef struct Candidate {
    uint32_t asset;
    const Commitment *commitment; /* or NULL */
    int first_cut_depth;
    double free_value; /* with no limits */
} Candidate;

typedef struct Scheduler {
    const Fleet *fleet;
    Planner *planner;
    int years;
    int limit_of[RESOURCE_COUNT][MAX_SCHEDULE_YEARS]; /* -1 where there is none */
    Allocation problem;
    Candidate *candidates; /* one for each group */
    Step *steps;
    uint32_t *step_starts; /* for each alternative, and one more */
    size_t alternative_count;
    size_t use_count;
    double settled_cost; /* of the other assets */
} Scheduler;

/* Work that is overdue is done now, unless the events show that it has been. */
static Step committed_step(const Fleet *fleet, Planner *planner, const Commitment *commitment)
{
    if (!commitment)
        return (Step){NULL, 0};
    const Asset *asset = &fleet->assets[commitment->asset];
    const AssetClass *asset_class = &fleet->classes[asset->class_index];
    const Action *action = commitment->action < asset_class->action_count
                               ? &asset_class->actions[commitment->action]
                               : &rules_of(planner, asset)->replacement;
    int32_t done = last_done(fleet, asset, action);
    if (years_between(done, commitment->day) < 1 &&
        (done > asset->installed || commitment->day <= done))
        return (Step){NULL, 0};
    return (Step){action, (int)clamp(floor(years_between(fleet->as_of, commitment->day) +
                                           0.75 / DAYS_PER_YEAR),
                                     0, LATEST_COMMITMENT)};
}

static double amount_of(const Action *action, const Asset *asset, Resource resource)
{
    return resource == RESOURCE_MONEY ? cost_for(action, asset) : action->crew_days;
}

Limits committed_amounts(const Fleet *fleet, Planner *planner, int years)
{
    Limits taken = {.years = years};
    for (const Commitment *commitment = fleet->commitments;
         commitment < fleet->commitments + fleet->commitment_count; commitment++) {
        Step step = committed_step(fleet, planner, commitment);
        host_poll();
        for (Resource r = 0; step.action && step.year < years && r < RESOURCE_COUNT; r++)
            taken.amounts[r][step.year] +=
                amount_of(step.action, &fleet->assets[commitment->asset], r);
    }
    return taken;
}

static void *with_room(void *items, size_t count, size_t size)
{
    return (count & (count - 1)) == 0 ? host_resize(items, 2 * count + 2, size) : items;
}

static void add_alternative(Scheduler *scheduler, const PlanList *list, int index,
                            const Asset *asset)
{
    Allocation *problem = &scheduler->problem;
    Step steps[MAX_SCHEDULE_YEARS];
    int count = steps_of(list, index, steps);
    size_t a = scheduler->alternative_count++;
    problem->alternatives = with_room(problem->alternatives, a, sizeof(Alternative));
    scheduler->step_starts = with_room(scheduler->step_starts, a, sizeof(uint32_t));
    problem->alternatives[a] =
        (Alternative){fmin(list->plans[index].value, 1e290), scheduler->use_count, 0};
    scheduler->step_starts[a + 1] = scheduler->step_starts[a];
    for (const Step *step = steps; step < steps + count; step++) {
        scheduler->steps = with_room(scheduler->steps, scheduler->step_starts[a + 1], sizeof(Step));
        scheduler->steps[scheduler->step_starts[a + 1]++] = *step;
        for (Resource r = 0; r < RESOURCE_COUNT; r++) {
            if (scheduler->limit_of[r][step->year] < 0)
                continue;
            problem->uses = with_room(problem->uses, scheduler->use_count, sizeof(Use));
            problem->uses[scheduler->use_count++] =
                (Use){scheduler->limit_of[r][step->year], amount_of(step->action, asset, r)};
            problem->alternatives[a].use_count++;
        }
    }
}

/* A plan that is no better than itself without its last step can never be the best. */
static bool is_worthwhile(const PlanList *list, int index)
{
    for (int i = list->plans[index].earlier; i >= 0; i = list->plans[i].earlier)
        if (!(list->plans[index].value < list->plans[i].value * (1 - 1e-11)))
            return false;
    return true;
}

static void add_asset(Scheduler *scheduler, PlanList *list, uint32_t index,
                      const Commitment *commitment)
{
    Allocation *problem = &scheduler->problem;
    const Asset *asset = &scheduler->fleet->assets[index];
    Position position = position_of(scheduler->planner, asset);
    Step committed = committed_step(scheduler->fleet, scheduler->planner, commitment);
    list_plans(list, &position, committed, scheduler->years);
    if (list->count == 1 && !committed.action) {
        scheduler->settled_cost += list->plans->value;
        return;
    }
    for (int i = 0; i < list->count; i++)
        if (is_worthwhile(list, i))
            add_alternative(scheduler, list, i, asset);
    size_t group = problem->group_count++;
    problem->starts[group + 1] = scheduler->alternative_count;
    scheduler->candidates[group] = (Candidate){
        index, committed.action ? commitment : NULL, list->first_cut_depth,
        list->first_cut_depth > 0 ? course_value(&position, list->plans->course, 0) : NAN};
}

static void pose_problem(Scheduler *scheduler, const Limits *limits)
{
    const Fleet *fleet = scheduler->fleet;
    Allocation *problem = &scheduler->problem;
    Limits taken = committed_amounts(fleet, scheduler->planner, limits->years);
    for (Resource r = 0; r < RESOURCE_COUNT; r++)
        for (int year = 0; year < limits->years; year++) {
            double limit = limits->amounts[r][year];
            scheduler->limit_of[r][year] = isinf(limit) ? -1 : problem->limit_count++;
            if (!isinf(limit))
                problem->limits[problem->limit_count - 1] =
                    fmax(limit - taken.amounts[r][year] * (1 - 1e-13), 0);
        }
    size_t count = count_in_service(fleet);
    problem->starts = NEW_ARRAY(uint32_t, count + 1);
    problem->alternatives = host_resize(NULL, 0, sizeof *problem->alternatives);
    problem->uses = host_resize(NULL, 0, sizeof *problem->uses);
    scheduler->candidates = host_resize(NULL, count, sizeof(Candidate));
    scheduler->step_starts = NEW_ARRAY(uint32_t, 2);
    PlanList list = {.most_at_a_depth = (int)clamp(PLANS_IN_ALL / limits->years / (count + 1.0) /
                                                       (1 + limits->years / 10.0),
                                                   2, 2000)};
    const Commitment *next = fleet->commitments;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Commitment *commitment =
            next < fleet->commitments + fleet->commitment_count && next->asset == i ? next++ : NULL;
        if (in_service(fleet, &fleet->assets[i]) && (fleet->states[i].model || commitment))
            add_asset(scheduler, &list, i, commitment);
    }
    host_free(list.plans);
}

/* A plan that was not listed costs at least the value with no limits, and the price of its steps.
 */
static double unlisted_gain(const Scheduler *scheduler, const Allocated *allocated, size_t group)
{
    const Candidate *candidate = &scheduler->candidates[group];
    const Asset *asset = &scheduler->fleet->assets[candidate->asset];
    const Rules *rules = rules_of(scheduler->planner, asset);
    double cheapest_step = INFINITY;
    for (int c = 0; c < rules->choice_count; c++)
        for (int year = 0; year < scheduler->years; year++) {
            double price = 0;
            for (Resource r = 0; r < RESOURCE_COUNT; r++)
                if (scheduler->limit_of[r][year] >= 0)
                    price += cost_of(amount_of(rules->choices[c], asset, r),
                                     allocated->prices[scheduler->limit_of[r][year]]);
            cheapest_step = fmin(cheapest_step, price);
        }
    double listed = INFINITY;
    for (uint32_t a = scheduler->problem.starts[group]; a < scheduler->problem.starts[group + 1];
         a++)
        listed = fmin(listed, priced_cost(&scheduler->problem, a, allocated->prices));
    return fmax(listed - candidate->free_value - candidate->first_cut_depth * cheapest_step, 0);
}

static uint32_t freest_alternative(const Allocation *problem, size_t group)
{
    uint32_t best = problem->starts[group];
    for (uint32_t a = best; a < problem->starts[group + 1]; a++)
        best = problem->alternatives[a].cost < problem->alternatives[best].cost ? a : best;
    return best;
}

/* Against doing it a year later, with the best after it either way. */
static double cost_of_delay(const Position *position, Course course, const Action *action)
{
    Course delayed = course;
    course_year(position, &delayed);
    course_act(position, &course, action);
    return course_value(position, delayed, 0) - course_value(position, course, 0);
}

static void add_work(Schedule *schedule, const Position *position, Course *course, Work work)
{
    while (course->unit.year < work.step.year)
        course_year(position, course);
    work.cost_of_delay =
        position->state->model ? cost_of_delay(position, *course, work.step.action) : NAN;
    course_act(position, course, work.step.action);
    schedule->work = with_room(schedule->work, schedule->count, sizeof(Work));
    schedule->work[schedule->count++] = work;
}

/* Where the best plan has no such step within the schedule's years, the next action after it. */
static Step best_step(const Position *position, const Course *course)
{
    const Setting *setting = setting_of(position, course);
    Advice advice = best_next_action(setting, course->unit);
    return advice.choice == NO_CHOICE
               ? (Step){NULL, -1}
               : (Step){setting->rules->choices[advice.choice], course->unit.year + advice.wait};
}

static void list_work(Schedule *schedule, const Scheduler *scheduler, size_t group, uint32_t chosen)
{
    const Candidate *candidate = &scheduler->candidates[group];
    const uint32_t *starts = scheduler->step_starts;
    if (starts[chosen] == starts[chosen + 1] && !candidate->commitment)
        return;
    Position position =
        position_of(scheduler->planner, &scheduler->fleet->assets[candidate->asset]);
    Course course = begin_course(&position);
    Step committed = committed_step(scheduler->fleet, scheduler->planner, candidate->commitment);
    if (committed.action && committed.year < scheduler->years) {
        Step best = best_step(&position, &course);
        add_work(schedule, &position, &course,
                 (Work){candidate->asset, committed, candidate->commitment->day, best.year,
                        best.action, 0});
    }
    uint32_t freest = freest_alternative(&scheduler->problem, group);
    for (uint32_t i = 0; i < starts[chosen + 1] - starts[chosen]; i++) {
        Step best = starts[freest] + i < starts[freest + 1] ? scheduler->steps[starts[freest] + i]
                                                            : best_step(&position, &course);
        add_work(schedule, &position, &course,
                 (Work){candidate->asset, scheduler->steps[starts[chosen] + i], NEVER, best.year,
                        best.action, 0});
    }
}

Schedule schedule_fleet(const Fleet *fleet, Planner *planner, const Limits *limits)
{
    Scheduler scheduler = {.fleet = fleet, .planner = planner, .years = limits->years};
    pose_problem(&scheduler, limits);
    Allocated allocated = allocate(&scheduler.problem);
    Schedule schedule = {.cost = scheduler.settled_cost + allocated.cost};
    double gain = 0;
    for (size_t group = 0; group < scheduler.problem.group_count; group++) {
        host_poll();
        list_work(&schedule, &scheduler, group, allocated.chosen[group]);
        if (scheduler.candidates[group].first_cut_depth > 0)
            gain += unlisted_gain(&scheduler, &allocated, group);
    }
    schedule.bound =
        scheduler.settled_cost + (gain > 0 ? allocated.priced_bound - gain : allocated.bound);
    host_free(scheduler.problem.alternatives);
    host_free(scheduler.problem.uses);
    host_free(scheduler.steps);
    host_free(scheduler.step_starts);
    host_free(scheduler.candidates);
    return schedule;
}

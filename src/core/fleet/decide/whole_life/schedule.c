#include "core/fleet/decide/whole_life/schedule.h"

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

static void list_work(Schedule *schedule, const Menu *menu, size_t group, uint32_t chosen)
{
    const Candidate *candidate = &menu->candidates[group];
    const uint32_t *starts = menu->offers.step_starts;
    if (starts[chosen] == starts[chosen + 1] && !candidate->commitment)
        return;
    Position position = position_of(menu->planner, &menu->fleet->assets[candidate->asset]);
    Course course = begin_course(&position);
    Step committed = committed_step(menu->fleet, menu->planner, candidate->commitment);
    if (committed.action && committed.year < menu->room.years) {
        Step best = best_step(&position, &course);
        add_work(schedule, &position, &course,
                 (Work){candidate->asset, committed, candidate->commitment->day, best.year,
                        best.action, 0});
    }
    uint32_t freest = freest_alternative(&menu->offers.problem, group);
    for (uint32_t i = 0; i < starts[chosen + 1] - starts[chosen]; i++) {
        Step best = starts[freest] + i < starts[freest + 1] ? menu->offers.steps[starts[freest] + i]
                                                            : best_step(&position, &course);
        add_work(schedule, &position, &course,
                 (Work){candidate->asset, menu->offers.steps[starts[chosen] + i], NEVER, best.year,
                        best.action, 0});
    }
}

Schedule schedule_fleet(const Fleet *fleet, Planner *planner, const Limits *limits)
{
    Menu menu = make_menu(fleet, planner, limits);
    Allocated allocated = allocate(&menu.offers.problem);
    /* The same costs, added up in another order, must not hide a proof. */
    double bound = menu.is_complete                            ? allocated.bound
                   : menu.bound < allocated.cost * (1 - 1e-11) ? menu.bound
                                                               : allocated.cost;
    Schedule schedule = {.cost = menu.settled_cost + allocated.cost,
                         .bound = menu.settled_cost + bound};
    for (size_t group = 0; group < menu.offers.problem.group_count; group++) {
        host_poll();
        list_work(&schedule, &menu, group, allocated.chosen[group]);
    }
    free_menu(&menu);
    return schedule;
}

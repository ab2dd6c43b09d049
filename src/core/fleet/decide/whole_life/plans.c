#include "core/fleet/decide/whole_life/plans.h"

#include "core/numeric/allocation/problem.h"
#include "core/numeric/sort.h"

/* A table's futures can be a little dearer than the best, so they rule a step out only beyond this.
 */
#define TABLE_ERROR 2e-3
#define LEAST_GAIN 1e-11

static void add_plan(PlanList *list, Plan plan)
{
    if (list->count == list->room)
        list->plans = host_resize(list->plans, list->room = 2 * list->room + 64, sizeof(Plan));
    list->plans[list->count++] = plan;
}

double charge_for(const Tariff *tariff, const Asset *asset, const Action *action, int year)
{
    double charge = 0;
    for (Resource r = 0; tariff && r < RESOURCE_COUNT; r++) {
        double amount = amount_of(action, asset, r);
        if (amount > tariff->room.amounts[r][year] * (1 + LIMIT_ROUNDING))
            return INFINITY;
        charge += cost_of(amount, tariff->prices[r][year]);
    }
    return charge;
}

/*
 * A further step is worth trying only if, with no limits after it, it beats leaving the plan as it
 * is. Until the new plan is valued it keeps that figure, which none of its extensions can beat.
 */
static void add_extensions(PlanList *list, const Position *position, int index, int years)
{
    Course course = list->plans[index].course;
    double to_beat = fmin(list->plans[index].value, list->ceiling) * (1 - LEAST_GAIN);
    const Setting *setting = setting_of(position, &course);
    const Rules *rules = setting->rules;
    for (; course.unit.year < years; course_year(position, &course))
        for (int c = 0; c < rules->choice_count; c++) {
            if (course.unit.year < course.unit.ready_in[c])
                continue;
            const Action *action = rules->choices[c];
            double charge =
                charge_for(list->tariff, position->state->asset, action, course.unit.year);
            double acting = course.weight * value_of_acting(setting, &course.unit, c);
            if (!(course.cost + charge + acting * (action_renews(action) ? 1 : 1 - TABLE_ERROR) <
                  to_beat))
                continue;
            Plan plan = {course, {action, course.unit.year}, index, course.cost + charge + acting};
            plan.course.cost += charge;
            course_act(position, &plan.course, action);
            add_plan(list, plan);
        }
}

static int compare_values(const void *left, const void *right, void *context)
{
    (void)context;
    return compare_doubles(((const Plan *)left)->value, ((const Plan *)right)->value);
}

/* Keeps the most promising, and a spread of the rest, whose years a tight limit may call for. */
static void thin_out(PlanList *list, int first)
{
    int count = list->count - first;
    int kept = list->most_at_a_depth;
    int best = (kept + 1) / 2;
    sort_stable(list->plans + first, count, sizeof(Plan), compare_values, NULL);
    list->least_dropped = fmin(list->least_dropped, list->plans[first + best].value);
    for (int i = best; i < kept; i++)
        list->plans[first + i] =
            list->plans[first + best + (int)((int64_t)(i - best) * (count - best) / (kept - best))];
    list->count = first + kept;
}

void list_plans(PlanList *list, const Position *position, Step committed, int years)
{
    Plan first = {begin_course(position), {NULL, 0}, -1, 0};
    if (committed.action) {
        while (first.course.unit.year < committed.year)
            course_year(position, &first.course);
        course_act(position, &first.course, committed.action);
    }
    first.value = course_value(position, first.course, years);
    list->count = 0;
    list->least_dropped = INFINITY;
    add_plan(list, first);

    for (int depth = 1, start = 0, end = 1; start < end; depth++, start = end, end = list->count) {
        for (int i = start; i < end; i++) {
            host_poll();
            add_extensions(list, position, i, years);
        }
        if (depth > 1 && list->count - end > list->most_at_a_depth)
            thin_out(list, end);
        for (Plan *plan = list->plans + end; plan < list->plans + list->count; plan++) {
            host_poll();
            plan->value = course_value(position, plan->course, years);
            if (list->tariff)
                list->ceiling = fmin(list->ceiling, plan->value);
        }
    }
}

int steps_of(const PlanList *list, int index, Step *steps)
{
    int count = 0;
    for (int i = index; i > 0; i = list->plans[i].earlier)
        count++;
    for (int i = index, place = count; i > 0; i = list->plans[i].earlier)
        steps[--place] = list->plans[i].step;
    return count;
}

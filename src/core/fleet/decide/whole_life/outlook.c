#include "core/fleet/decide/whole_life/outlook.h"

#include <string.h>

#include "core/fleet/data/intervals.h"
#include "core/fleet/decide/whole_life/successors.h"

/* One position on its way through the years. */
typedef struct Follower {
    Position position;
    Course course;
    double age;      /* since it was new */
    double variance; /* of its own factor */
    int next_look;   /* no action falls due before this year */
} Follower;

static const Work *first_work(const Schedule *schedule, uint32_t asset)
{
    size_t first = 0;
    for (size_t end = schedule->count; first < end;) {
        size_t middle = first + (end - first) / 2;
        if (schedule->work[middle].asset < asset)
            first = middle + 1;
        else
            end = middle;
    }
    return schedule->work + first;
}

static void do_work(Follower *follower, const Action *action, OutlookYear *year)
{
    year->actions++;
    year->spend += cost_for(action, follower->position.state->asset);
    year->crew_days += action->crew_days;
    course_act(&follower->position, &follower->course, action);
    follower->next_look = 0;
    if (action_renews(action)) {
        follower->age = 0;
        follower->variance = follower->position.state->asset_class->heterogeneity;
    }
}

static void count_backlog(Follower *follower, OutlookYear *year)
{
    const Course *course = &follower->course;
    const Setting *setting = setting_of(&follower->position, course);
    if (course->unit.year < follower->next_look || setting->rules->choice_count == 0)
        return;
    Advice advice = best_next_action(setting, course->unit);
    follower->next_look =
        advice.choice == NO_CHOICE ? MAX_SCHEDULE_YEARS : course->unit.year + advice.wait;
    if (advice.choice != NO_CHOICE && advice.wait == 0)
        year->backlog += course->survival * cost_for(setting->rules->choices[advice.choice],
                                                     follower->position.state->asset);
}

/* When in the year a failure comes on average, taking the hazard as level within it. */
static double mean_failure_time(double level)
{
    return level < 1e-4 ? 0.5 - level / 12 : 1 / level - 1 / expm1(level);
}

static void pass_year(Follower *follower, Successors *successors, OutlookYear *year)
{
    const Asset *asset = follower->position.state->asset;
    bool repairable = follower->position.state->asset_class->repairable;
    double before = follower->course.survival;
    double start = follower->course.unit.year;
    YearOutcome outcome = course_year(&follower->position, &follower->course);
    double failures = repairable ? outcome.level : before * (1 - outcome.survival);
    year->failures.mean += failures;
    year->failures.cost += failures * asset->failure_cost;
    year->failures.age_sum += failures * (follower->course.unit.wear.age - 0.5);
    /* A unit fails at most once, which narrows the count less where its successor may fail too. */
    year->failures.extra_variance += failures * failures *
                                     (repairable   ? follower->variance
                                      : successors ? -pow(outcome.survival, 4)
                                                   : -1);
    year->failures.most += repairable || successors ? INFINITY : 1;
    year->energy += isnan(asset->energy) ? 0 : failures * asset->energy;
    year->knows_energy |= !isnan(asset->energy);
    year->units += successors ? 1 : follower->course.survival;
    year->ages += follower->course.survival * ++follower->age;
    if (successors && failures > 0)
        add_successor(successors, asset, follower->position.present.position,
                      start + mean_failure_time(outcome.level), failures);
}

static void add_successors(Successors *successors, int years, OutlookYear *outlook)
{
    SuccessorYear later[MAX_SCHEDULE_YEARS] = {{0}};
    finish_successors(successors, later);
    for (int year = 0; year < years; year++) {
        CountForecast *failures = &outlook[year].failures;
        failures->mean += later[year].failures;
        failures->cost += later[year].cost;
        /* Their ages only widen the bounds, so a little over half the time so far will do. */
        failures->age_sum += later[year].failures * (year + 1) * 0.6;
        outlook[year].energy += later[year].energy;
        outlook[year].ages += later[year].ages;
    }
}

void class_outlook(const Fleet *fleet, Planner *planner, const Schedule *schedule,
                   const AssetClass *asset_class, int years, OutlookYear *outlook)
{
    bool has_model = asset_class->source != SOURCE_NONE;
    Successors *successors =
        has_model && !asset_class->repairable && asset_class->replaced_on_failure
            ? new_successors(&asset_class->model, years)
            : NULL;
    memset(outlook, 0, years * sizeof *outlook);
    for (size_t i = 0; i < asset_class->members.count; i++) {
        const Asset *asset = visit_member(fleet, asset_class->members, i);
        uint32_t index = asset_class->members.indices[i];
        if (!in_service(fleet, asset))
            continue;
        Follower follower = {.position = position_of(planner, asset),
                             .age = years_between(last_done(fleet, asset, NULL), fleet->as_of)};
        follower.course = begin_course(&follower.position);
        follower.variance = follower.position.state->factor_variance;
        const Work *work = schedule->count > 0 ? first_work(schedule, index) : NULL;
        for (int year = 0; year < years; year++) {
            if (work && work < schedule->work + schedule->count && work->asset == index &&
                work->step.year == year)
                do_work(&follower, work++->step.action, &outlook[year]);
            else
                count_backlog(&follower, &outlook[year]);
            pass_year(&follower, successors, &outlook[year]);
        }
    }
    if (successors)
        add_successors(successors, years, outlook);
    for (int year = 0; year < years; year++)
        add_class_doubt(&outlook[year].failures, fleet, asset_class, year, 1);
}

void add_outlook_year(OutlookYear *total, const OutlookYear *part)
{
    total->actions += part->actions;
    total->spend += part->spend;
    total->crew_days += part->crew_days;
    total->backlog += part->backlog;
    add_forecast(&total->failures, &part->failures);
    total->energy += part->energy;
    total->knows_energy |= part->knows_energy;
    total->units += part->units;
    total->ages += part->ages;
}

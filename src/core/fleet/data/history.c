#include "core/fleet/data/history.h"

#include "core/support/host.h"
#include "core/numeric/scalar.h"

Wear wear_after(Wear wear, const Action *action)
{
    if (action_renews(action))
        return (Wear){0};
    double base = action->memory == MEMORY_TOTAL ? wear.age : wear.since_maintenance;
    double removed = age_removed(action->age_reduction, base, wear.maintenances, action->decay);
    return (Wear){removed < wear.age ? wear.age - removed : 0, 0, wear.maintenances + 1};
}

static bool failure_is_next(const AssetHistory *history)
{
    return history->next < history->end && history->next->action == EVENT_FAILURE;
}

static void take_failures(AssetHistory *history, HistoryStretch *stretch)
{
    while (history->wear.age == 0 && failure_is_next(history) && history->next->day == history->day)
        history->next++;
    stretch->failures = history->next;
    while (failure_is_next(history)) {
        history->next++;
        if (!history->asset_class->repairable)
            break;
    }
    stretch->failure_count = history->next - stretch->failures;
}

bool history_next(AssetHistory *history, HistoryStretch *stretch)
{
    if (history->finished)
        return false;
    host_poll();
    take_failures(history, stretch);

    /* What cannot be repaired, yet stays in service after a failure, was replaced. */
    bool replaced = !history->asset_class->repairable && stretch->failure_count > 0;
    history->finished = !replaced && history->next == history->end;
    int32_t end_day = replaced            ? stretch->failures->day
                      : history->finished ? history->last_day
                                          : history->next->day;
    double length = years_between(history->day, end_day);

    stretch->starts_life = history->renewed;
    stretch->first_day = history->day;
    stretch->first_age = history->wear.age;
    stretch->entry_day = (int32_t)clamp(history->asset->records_from, history->day, end_day);
    stretch->exit_day = (int32_t)clamp(history->asset->records_until, stretch->entry_day, end_day);
    stretch->entry = history->wear.age + years_between(history->day, stretch->entry_day);
    stretch->exit = history->wear.age + years_between(history->day, stretch->exit_day);

    history->maintenance = NULL;
    history->day = end_day;
    history->wear.age += length;
    history->wear.since_maintenance += length;
    history->renewed = replaced;
    if (replaced) {
        history->wear = (Wear){0};
    } else if (!history->finished) {
        const Action *action = &history->asset_class->actions[history->next++->action];
        history->maintenance = action;
        history->wear_before = history->wear;
        history->wear = wear_after(history->wear, action);
        history->renewed = action_renews(action);
    }
    return true;
}

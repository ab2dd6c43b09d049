#include "core/fleet/data/intervals.h"

#include "core/numeric/key_order.h"

#define LOW_QUANTILE 0.1

static bool renews(const AssetClass *asset_class, const Event *event)
{
    return event->action == EVENT_FAILURE ? !asset_class->repairable
                                          : action_renews(&asset_class->actions[event->action]);
}

/* Each key is an action's index, and then the days since it was last done or the asset was new. */
static size_t list_gaps(const Fleet *fleet, const AssetClass *asset_class, KeyedIndex **gaps)
{
    size_t count = 0;
    int32_t *last_days = NEW_ARRAY(int32_t, asset_class->action_count);
    size_t *last_members = NEW_ARRAY(size_t, asset_class->action_count);
    for (size_t i = 0; i < asset_class->members.count; i++) {
        const Asset *asset = visit_member(fleet, asset_class->members, i);
        const Event *events = fleet->events + asset->first_event;
        int32_t new_on = asset->installed;
        for (const Event *event = events;
             event < events + asset->event_count && event->day <= fleet->as_of; event++) {
            if (renews(asset_class, event))
                new_on = event->day;
            if (event->action == EVENT_FAILURE ||
                !isnan(asset_class->actions[event->action].min_interval))
                continue;
            bool is_repeat =
                last_members[event->action] == i + 1 && last_days[event->action] > new_on;
            if ((count & (count - 1)) == 0)
                *gaps = host_resize(*gaps, 2 * count + 1, sizeof **gaps);
            (*gaps)[count++].key =
                (uint64_t)event->action << 32 |
                (uint32_t)((int64_t)event->day - (is_repeat ? last_days[event->action] : new_on));
            last_days[event->action] = event->day;
            last_members[event->action] = i + 1;
        }
    }
    host_free(last_days);
    host_free(last_members);
    return count;
}

void settle_intervals(const Fleet *fleet, AssetClass *asset_class)
{
    bool is_needed = false;
    for (Action *action = asset_class->actions;
         action < asset_class->actions + asset_class->action_count; action++) {
        if (action_renews(action))
            action->min_interval = 0;
        action->interval_is_usual |= isnan(action->min_interval);
        is_needed |= isnan(action->min_interval);
    }
    if (!is_needed)
        return;
    KeyedIndex *gaps = NULL;
    size_t count = list_gaps(fleet, asset_class, &gaps);
    sort_by_key(gaps, count, NULL, NULL);
    for (size_t first = 0, next = 0; first < count; first = next) {
        while (next < count && gaps[next].key >> 32 == gaps[first].key >> 32)
            host_poll_sometimes(next++);
        uint64_t key = gaps[first + (size_t)(LOW_QUANTILE * (next - first))].key;
        /* The shortest of n gaps is only the quantile 1/(n + 1), so for a few it is scaled down. */
        asset_class->actions[key >> 32].min_interval =
            (uint32_t)key / DAYS_PER_YEAR * fmin(LOW_QUANTILE * (next - first + 1), 1);
    }
    host_free(gaps);
    for (Action *action = asset_class->actions;
         action < asset_class->actions + asset_class->action_count; action++)
        if (action->interval_is_usual)
            action->min_interval = fmax(action->min_interval, 1);
}

int32_t last_done(const Fleet *fleet, const Asset *asset, const Action *action)
{
    const AssetClass *asset_class = &fleet->classes[asset->class_index];
    const Event *events = fleet->events + asset->first_event;
    for (uint32_t e = asset->event_count; e-- > 0;)
        if (events[e].day <= fleet->as_of && (renews(asset_class, &events[e]) ||
                                              (events[e].action != EVENT_FAILURE &&
                                               &asset_class->actions[events[e].action] == action)))
            return events[e].day;
    return asset->installed;
}

bool is_just_done(const Fleet *fleet, const Asset *asset, const Action *action)
{
    int32_t day = action->min_interval > 0 ? last_done(fleet, asset, action) : INT32_MIN;
    /* An interval that the user never asked for does not keep work off a young asset. */
    return years_between(day, fleet->as_of) < action->min_interval - INTERVAL_SLACK &&
           !(action->interval_is_usual && day == asset->installed);
}

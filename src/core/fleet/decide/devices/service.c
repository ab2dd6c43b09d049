#include "core/fleet/decide/devices/service.h"

#include <float.h>
#include <strings.h>

#include "core/fleet/model/asset_state.h"
#include "core/protection/testing/downtime.h"

/* A device that is sure to fail still needs a finite rate. */
#define HIGHEST_RATE 1e20

Service service_begin(const Fleet *fleet, const Asset *asset)
{
    const Event *first = fleet->events + asset->first_event;
    return (Service){&fleet->classes[asset->class_index], first, first + asset->event_count,
                     asset->installed};
}

/* An action named test leaves the same device in place, whatever its age reduction. */
static bool replaces(const AssetClass *asset_class, const Event *event)
{
    if (event->action == EVENT_FAILURE)
        return !asset_class->repairable;
    const Action *action = &asset_class->actions[event->action];
    return action_renews(action) && strcasecmp(action->name, "test") != 0;
}

void service_advance(Service *service, int32_t day)
{
    for (; service->next < service->end && service->next->day < day; service->next++)
        if (replaces(service->asset_class, service->next))
            service->since = service->next->day;
}

int32_t in_service_since(const Fleet *fleet, const Asset *asset)
{
    Service service = service_begin(fleet, asset);
    service_advance(&service, fleet->as_of + 1);
    return service.since;
}

double revealed_failure_rate(const Fleet *fleet, const Asset *asset, double years)
{
    AssetState state = asset_state(fleet, asset);
    Prospect prospect = asset_prospect(&state, (Horizon){years, 0});
    double expected = prospect.failures;
    if (!state.asset_class->repairable)
        expected =
            expected == 1 ? fmax(prospect.hazard * years, -log(DBL_EPSILON)) : -log1p(-expected);
    return expected / years > HIGHEST_RATE ? HIGHEST_RATE : expected / years;
}

double repair_years(const Fleet *fleet, const Asset *asset)
{
    return setting_or(fleet, asset, SETTING_REPAIR_HOURS, DEFAULT_REPAIR_HOURS) / HOURS_PER_YEAR;
}

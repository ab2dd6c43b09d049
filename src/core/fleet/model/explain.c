#include "core/fleet/model/explain.h"

#include "core/fleet/model/record.h"

static int add_risk_factors(const Fleet *fleet, const AssetState *state, Part *parts)
{
    const ClassFit *fit = state->asset_class->fit;
    SpanWalk walk;
    bool has_walked = false;
    for (int e = 0; e < fit->effect_count; e++) {
        int factor = fit->effects[e].factor;
        bool is_reading = fleet->factors[factor].kind == FACTOR_READING;
        if (is_reading && !has_walked) {
            walk_to_the_end(&walk, fleet, state->asset);
            has_walked = true;
        }
        double value =
            is_reading ? walk.readings[factor] : factor_value(fleet, state->asset, factor);
        parts[e] = (Part){PART_RISK_FACTOR, factor,
                          effect_at(fleet, &fit->effects[e], value).present, value};
    }
    return fit->effect_count;
}

static Part part(PartKind kind, double factor)
{
    return (Part){.kind = kind, .factor = factor};
}

static double ratio_or_one(double top, double bottom)
{
    return isnormal(bottom) && top < INFINITY ? top / bottom : 1;
}

int explain_asset(const Fleet *fleet, const AssetState *state, double horizon, double failures,
                  Part *parts)
{
    if (!state->model)
        return 0;
    const ClassFit *fit = state->asset_class->fit;
    double mean_rate = isnormal(fit->means.rate) ? fit->means.rate : 1;
    double mean_size = isnormal(fit->means.size) ? fit->means.size : 1;
    double by_age = model_hazard_over(state->model, state->wear.age, horizon);
    double rest = ratio_or_one(failures, by_age * asset_unit(state).factor);
    int count = 0;
    parts[count++] = part(PART_CLASS_RATE, mean_rate * mean_size * fit->means.past_level * horizon);
    parts[count++] = part(PART_PRESENT_LEVEL, 1 / fit->means.past_level);
    parts[count++] = part(PART_AGE, by_age / mean_rate / horizon);
    parts[count++] = part(PART_SIZE, size_factor(fit, state->asset->exposure) / mean_size);
    count += add_risk_factors(fleet, state, parts + count);
    if (!isnan(state->asset->assessed_rate)) {
        parts[count++] = part(PART_ASSESSMENT, state->own_factor);
    } else if (state->asset_class->repairable) {
        parts[count++] = part(PART_OWN_RECORD, state->own_factor);
        parts[count++] = part(PART_RECENT_RECORD, state->boost == 0 ? 1 : rest);
    }
    if (!state->asset_class->repairable)
        parts[count++] = part(PART_SINGLE_LIFE, rest);
    return count;
}

int32_t last_failure_day(const Fleet *fleet, const AssetState *state)
{
    const Event *events = fleet->events + state->asset->first_event;
    for (uint32_t e = state->asset->event_count; state->life_failures > 0 && e-- > 0;)
        if (events[e].action == EVENT_FAILURE && events[e].day <= fleet->as_of)
            return events[e].day;
    return NEVER;
}

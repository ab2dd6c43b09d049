#include "pg/register/stored_fit/write.h"

#include "common/shortest_dec.h"
#include "utils/builtins.h"
#include "utils/json.h"

#include "core/fleet/decide/devices/test_rates.h"
#include "pg/life/life_model_type.h"
#include "pg/register/days.h"
#include "pg/register/names.h"
#include "pg/register/record.h"
#include "pg/register/stored_fit/format.h"

/* The key is NULL for an element of an array. */
static void begin_value(StringInfo json, const char *key)
{
    if (!strchr("{[", json->data[json->len - 1]))
        appendStringInfoChar(json, ',');
    if (key) {
        escape_json(json, key);
        appendStringInfoChar(json, ':');
    }
}

static void write_bare(StringInfo json, const char *key, const char *value)
{
    begin_value(json, key);
    appendStringInfoString(json, value);
}

static void write_text(StringInfo json, const char *key, const char *value)
{
    begin_value(json, key);
    escape_json(json, value);
}

static void write_number(StringInfo json, const char *key, double value)
{
    if (isinf(value))
        write_text(json, key, "Infinity");
    else
        write_bare(json, key, isnan(value) ? "null" : double_to_shortest_decimal(value));
}

static double member_of(const void *holder, const NumberMember *member)
{
    return *(const double *)((const char *)holder + member->offset);
}

static void write_members(StringInfo json, const NumberMember *members, const void *holder)
{
    for (const NumberMember *member = members; member->key; member++)
        write_number(json, member->key, member_of(holder, member));
}

static void write_level(StringInfo json, const char *key, const LevelEffect *level)
{
    char digits[DOUBLE_SHORTEST_DECIMAL_LEN];
    begin_value(json, key);
    for (const NumberMember *member = level_members; member->key; member++) {
        appendStringInfoChar(json, member == level_members ? '"' : ' ');
        appendBinaryStringInfo(json, digits,
                               double_to_shortest_decimal_bufn(member_of(level, member), digits));
    }
    appendStringInfoChar(json, '"');
}

static void write_number_effect(StringInfo json, const FactorEffect *effect)
{
    write_members(json, number_members, effect);
    write_level(json, "trend", &(LevelEffect){.ratio = effect->trend, .change = 1});
    write_bare(json, "bands_matter", effect->bands_matter ? "true" : "false");
    write_bare(json, "bands", "[");
    for (int32 i = 0; i < effect->level_count; i++) {
        write_bare(json, NULL, "{");
        write_number(json, "up_to", effect->levels[i].key);
        write_level(json, "effect", &effect->levels[i]);
        appendStringInfoChar(json, '}');
    }
    appendStringInfoChar(json, ']');
}

static void write_effect(StringInfo json, const RiskFactor *factor, const FactorEffect *effect)
{
    write_bare(json, factor->name, "{");
    write_text(json, "kind", stored_factor_kinds[factor->kind]);
    write_level(json, "missing", &(LevelEffect){.ratio = effect->missing, .change = 1});
    if (factor->kind == FACTOR_CATEGORY) {
        write_bare(json, "levels", "{");
        for (int32 i = 0; i < effect->level_count; i++) {
            host_poll();
            write_level(json, factor->levels[(int32)effect->levels[i].key].key, &effect->levels[i]);
        }
        appendStringInfoChar(json, '}');
    } else {
        write_number_effect(json, effect);
    }
    appendStringInfoChar(json, '}');
}

static void write_periods(StringInfo json, const ClassFit *fit, int32 fitted_on)
{
    const Calendar *calendar = &fit->calendar;
    write_number(json, "records_end_days_ago",
                 calendar->count > 0 ? (double)fitted_on - calendar->last_days[1] : 0);
    write_bare(json, "periods", "[");
    for (int period = 1; period <= calendar->count; period++) {
        write_bare(json, NULL, "{");
        write_number(json, "days",
                     (double)calendar->last_days[period] - calendar->last_days[period + 1]);
        write_number(json, period_member.key, fit->past_levels[period]);
        appendStringInfoChar(json, '}');
    }
    appendStringInfoChar(json, ']');
}

static void write_actions(StringInfo json, const AssetClass *asset_class)
{
    write_bare(json, "actions", "{");
    for (int a = 0; a < asset_class->action_count; a++) {
        const Action *action = &asset_class->actions[a];
        host_poll();
        write_bare(json, folded(action->name), "{");
        write_text(json, "source", stored_sources[action->source]);
        write_members(json, action_members, action);
        write_bare(json, "interval_is_usual", action->interval_is_usual ? "true" : "false");
        appendStringInfoChar(json, '}');
    }
    appendStringInfoChar(json, '}');
}

static void write_typical(StringInfo json, const Typical *typical)
{
    write_bare(json, "typical", "{");
    write_members(json, typical_members, typical);
    if (typical->installed == NEVER)
        write_bare(json, "installed_on", "null");
    else
        write_text(json, "installed_on", day_text(typical->installed));
    write_bare(json, "stand_in_dates", "[");
    for (int i = 0; i < STAND_IN_COUNT; i++)
        if (typical->stand_ins >> i & 1)
            write_text(json, NULL, day_text(stand_in_days[i]));
    appendStringInfoString(json, "]}");
}

static void write_hidden_failures(StringInfo json, HiddenFailures hidden)
{
    write_bare(json, "hidden_failures", hidden.covered ? "{" : "null");
    if (!hidden.covered)
        return;
    write_text(json, "source", stored_rate_sources[hidden.source]);
    /* A constant rate may be 0, which no life model allows. */
    if (hidden.source == RATE_AGEING)
        write_text(json, "model", model_to_text(&hidden.model));
    else
        write_number(json, "rate", hidden.model.parameters[0]);
    write_members(json, hidden_members, &hidden);
    appendStringInfoChar(json, '}');
}

Datum write_class_fit(const Fleet *fleet, const AssetClass *asset_class)
{
    const ClassFit *fit = asset_class->fit;
    StringInfo json = makeStringInfo();
    appendStringInfoChar(json, '{');
    write_number(json, "format", FIT_FORMAT);
    write_text(json, "asset_class", asset_class->name);
    write_text(json, "fitted_on", day_text(fleet->as_of));
    write_bare(json, "repairable", asset_class->repairable ? "true" : "false");
    write_text(json, "source", stored_sources[asset_class->source]);
    if (asset_class->source != SOURCE_NONE)
        write_text(json, "model", model_to_text(&asset_class->model));
    write_members(json, class_members, asset_class);
    write_members(json, fit_members, fit);
    write_periods(json, fit, fleet->as_of);
    write_typical(json, &asset_class->typical);
    write_actions(json, asset_class);
    write_hidden_failures(json, class_test_rates(fleet, asset_class, NAN).hidden);
    write_bare(json, "risk_factors", "{");
    for (int e = 0; e < fit->effect_count; e++)
        write_effect(json, &fleet->factors[fit->effects[e].factor], &fit->effects[e]);
    appendStringInfoString(json, "}}");
    return DirectFunctionCall1(jsonb_in, CStringGetDatum(json->data));
}

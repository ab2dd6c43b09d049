/* Why assets fail as they do: fleet_explain and fleet_effects. */
#include "pg/fleet/call.h"

#include "core/fleet/model/class_fit.h"
#include "pg/fleet/causes.h"

static const char *const part_names[] = {[PART_CLASS_RATE] = "class rate",
                                         [PART_PRESENT_LEVEL] = "present level",
                                         [PART_AGE] = "age",
                                         [PART_SIZE] = "size",
                                         [PART_OWN_RECORD] = "own record",
                                         [PART_RECENT_RECORD] = "recent record",
                                         [PART_ASSESSMENT] = "assessment",
                                         [PART_SINGLE_LIFE] = "single life"};

SQL_FUNCTION(fleet_explain)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double horizon = arg_horizon(&call->args, 1);
    if (!open_fleet(call))
        return 0;

    const Fleet *fleet = &call->fleet;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        CHECK_FOR_INTERRUPTS();
        if (!in_service(fleet, &fleet->assets[i]))
            continue;
        const AssetState *state = &fleet->states[i];
        Part parts[MAX_PARTS];
        int count = explain_asset(fleet, state, horizon,
                                  asset_prospect(state, (Horizon){horizon, 0}).failures, parts);
        for (const Part *part = parts; part < parts + count; part++) {
            Row *row = begin_fleet_row(call);
            StringInfo detail = makeStringInfo();
            append_part(detail, fleet, state, part);
            put_text(row, state->asset->id);
            put_text(row, part->kind == PART_RISK_FACTOR ? fleet->factors[part->risk_factor].name
                                                         : part_names[part->kind]);
            put_number(row, part->factor);
            put_text(row, detail->data);
            end_fleet_row(call);
        }
    }
    return 0;
}

typedef struct EffectRows {
    FleetCall *call;
    const AssetClass *asset_class;
    const RiskFactor *factor;
    double confidence;
} EffectRows;

/* The level may be in the row's memory. */
static void finish_effect_row(const EffectRows *rows, Row *row, const char *level,
                              const Ratio *ratio)
{
    ErrorBand bounds = log_symmetric_bounds(ratio->value, ratio->log_error, rows->confidence);
    put_text(row, rows->asset_class->name);
    put_text(row, rows->factor->name);
    put_text(row, level);
    put_bigint(row, (int64)ratio->assets);
    put_bigint(row, (int64)ratio->failures);
    put_number(row, ratio->value);
    put_number(row, bounds.lower);
    put_number(row, bounds.upper);
    end_fleet_row(rows->call);
}

static const char *band_name(const FactorEffect *effect, int32 band)
{
    const char *highest = number_text(effect->levels[band].key);
    return band == 0 ? psprintf("up to %s, beyond the trend", highest)
                     : psprintf("over %s up to %s, beyond the trend",
                                number_text(effect->levels[band - 1].key), highest);
}

static void add_effect_rows(const EffectRows *rows, const FactorEffect *effect)
{
    bool is_category = rows->factor->kind == FACTOR_CATEGORY;
    if (!is_category && effect->trend.assets > 0) {
        Row *row = begin_fleet_row(rows->call);
        finish_effect_row(rows, row,
                          effect->step > 0 ? psprintf("per %g", effect->step) : "per doubling",
                          &effect->trend);
    }
    for (int32 i = 0; (is_category || effect->bands_matter) && i < effect->level_count; i++) {
        const LevelEffect *level = &effect->levels[i];
        if (level->ratio.assets == 0)
            continue;
        Row *row = begin_fleet_row(rows->call);
        Ratio present = level->ratio;
        present.value *= level->change;
        finish_effect_row(rows, row,
                          is_category ? rows->factor->levels[(int32)level->key].name
                                      : band_name(effect, i),
                          &present);
    }
    if (effect->missing.assets > 0)
        finish_effect_row(rows, begin_fleet_row(rows->call), "(missing)", &effect->missing);
}

SQL_FUNCTION(fleet_effects)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    EffectRows rows = {.call = call,
                       .confidence =
                           arg_number_or(&call->args, "confidence", RANGE_OPEN_FRACTION, 0.95)};
    if (!open_fleet(call))
        return 0;
    if (call->fleet.factor_count == 0)
        ereport(NOTICE, errmsg("no class has risk factors, so there are no effects"),
                errhint("List columns of assets, or kinds of reading, in classes.risk_factors."));

    for (int c = 0; c < call->fleet.class_count; c++) {
        rows.asset_class = &call->fleet.classes[c];
        const ClassFit *fit = rows.asset_class->fit;
        for (const FactorEffect *effect = fit->effects; effect < fit->effects + fit->effect_count;
             effect++) {
            rows.factor = &call->fleet.factors[effect->factor];
            add_effect_rows(&rows, effect);
        }
    }
    return 0;
}

/* What was learnt about each class: fleet_models, fleet_actions, fleet_curves and fleet_fit. */
#include "pg/fleet/call.h"

#include "core/fleet/decide/economics.h"
#include "core/fleet/model/class_fit.h"
#include "core/fleet/data/observed.h"
#include "core/support/host.h"
#include "pg/life/life_model_type.h"
#include "pg/life/equivalent_age.h"
#include "pg/register/stored_fit/write.h"

#define MAX_CURVE_POINTS 1000

static void put_interval(Row *row, ErrorBand interval)
{
    put_number(row, interval.lower);
    put_number(row, interval.upper);
}

SQL_FUNCTION(fleet_models)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double confidence = arg_number_or(&call->args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    double discount_rate = arg_discount_rate(&call->args);
    if (!open_fleet(call))
        return 0;

    for (int c = 0; c < call->fleet.class_count; c++) {
        const AssetClass *asset_class = &call->fleet.classes[c];
        bool has_model = asset_class->source != SOURCE_NONE;
        ModelBounds bounds = class_bounds(asset_class, confidence);
        ShapeAndScale figures = model_shape_and_scale(&asset_class->model);
        Row *row = begin_fleet_row(call);
        put_text(row, asset_class->name);
        put_text(row, source_word(asset_class->source));
        put_text(row, status_name(has_model                   ? STATUS_OK
                                  : asset_class->failures > 0 ? STATUS_NO_FINITE_ESTIMATE
                                                              : STATUS_NO_FAILURES));
        put_bigint(row, (int64)asset_class->members.count);
        put_bigint(row, (int64)asset_class->failures);
        put_number(row, has_model ? figures.shape : NAN);
        put_number(row, has_model ? figures.scale : NAN);
        put_interval(row, bounds.shape);
        put_interval(row, bounds.scale);
        put_number(row, has_model ? asset_class->heterogeneity : NAN);
        put_number(row, class_economic_life(asset_class, discount_rate));
        put_model(row, has_model ? &asset_class->model : NULL);
        put_interval(row, bounds.heterogeneity);
        put_bigint(row, (int64)asset_class->in_service);
        put_bool(row, asset_class->repairable);
        end_fleet_row(call);
    }
    return 0;
}

SQL_FUNCTION(fleet_actions)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double confidence = arg_number_or(&call->args, "confidence", RANGE_OPEN_FRACTION, 0.95);
    if (!open_fleet(call))
        return 0;

    for (int c = 0; c < call->fleet.class_count; c++) {
        const AssetClass *asset_class = &call->fleet.classes[c];
        for (int a = 0; a < asset_class->action_count; a++) {
            const Action *action = &asset_class->actions[a];
            Row *row = begin_fleet_row(call);
            put_text(row, asset_class->name);
            put_text(row, action->name);
            put_number(row, action->cost);
            put_text(row, source_word(action->source));
            put_number(row, action->source == SOURCE_NONE ? NAN : action->age_reduction);
            put_interval(row, age_reduction_bounds(action, confidence));
            put_text(row, memory_words[action->memory]);
            put_number(row, action->decay);
            put_number(row, action->cost_per_exposure);
            end_fleet_row(call);
        }
    }
    return 0;
}

static void add_curve(FleetCall *call, const AssetClass *asset_class, int points,
                      double discount_rate)
{
    bool has_model = asset_class->source != SOURCE_NONE;
    double width = curve_range(oldest_equivalent_age(&call->fleet, asset_class),
                               class_economic_life(asset_class, discount_rate)) /
                   points;
    AgeBand *bands = observe_class(&call->fleet, asset_class, points, width);
    for (int i = 0; i < points; i++) {
        double age = (i + 0.5) * width;
        Row *row = begin_fleet_row(call);
        put_text(row, asset_class->name);
        put_number(row, age);
        put_number(row, has_model ? model_hazard(&asset_class->model, age) : NAN);
        put_number(row, has_model ? exp(-model_cumulative_hazard(&asset_class->model, age)) : NAN);
        put_number(row, observed_rate(&bands[i]));
        put_bigint(row, (int64)bands[i].failures);
        put_number(row, bands[i].exposure_years);
        put_number(row, class_annual_cost(asset_class, age, discount_rate));
        end_fleet_row(call);
    }
    host_free(bands);
}

SQL_FUNCTION(fleet_curves)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    int points = arg_count_or(&call->args, "points", 1, MAX_CURVE_POINTS, 40);
    double discount_rate = arg_discount_rate(&call->args);
    if (!open_fleet(call))
        return 0;
    for (int c = 0; c < call->fleet.class_count; c++)
        add_curve(call, &call->fleet.classes[c], points, discount_rate);
    return 0;
}

SQL_FUNCTION(fleet_fit)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    call->source.ignores_fits = true;
    if (!open_fleet(call))
        return 0;
    for (int c = 0; c < call->fleet.class_count; c++) {
        Row *row = begin_fleet_row(call);
        put_text(row, call->fleet.classes[c].name);
        put_datum(row, write_class_fit(&call->fleet, &call->fleet.classes[c]));
        end_fleet_row(call);
    }
    return 0;
}

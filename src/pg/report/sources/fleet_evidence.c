/* What a fitted fleet says of its classes, its tests and its data. */
#include "pg/report/sources/from_fleet.h"

#include "core/fleet/data/observed.h"
#include "core/fleet/decide/devices/due.h"
#include "core/fleet/decide/economics.h"
#include "core/fleet/model/forecast.h"
#include "core/numeric/key_order.h"
#include "core/support/host.h"
#include "pg/register/advice.h"
#include "pg/register/record.h"

/* As in the generated views. */
#define CURVE_POINTS 40
#define FORECAST_YEARS 10
#define FORECAST_CONFIDENCE 0.9
#define MODEL_CONFIDENCE 0.95

static List *forecast_years(const CountForecast *forecasts)
{
    List *years = NIL;
    for (int i = 0; i < FORECAST_YEARS; i++) {
        ErrorBand band = prediction_interval(&forecasts[i], FORECAST_CONFIDENCE);
        *ADD_ITEM(years, ForecastYear) =
            (ForecastYear){{forecasts[i].mean, band.lower, band.upper}, forecasts[i].cost};
    }
    return years;
}

static ClassLine *add_class(Report *report, const Fleet *fleet, const AssetClass *asset_class)
{
    ClassLine *line = ADD_ITEM(report->classes.items, ClassLine);
    *line = (ClassLine){.name = asset_class->name,
                        .source = source_word(asset_class->source),
                        .in_service = (double)asset_class->in_service,
                        .failures = (double)asset_class->failures,
                        .economic_life = class_economic_life(asset_class, report->discount_rate)};
    if (!line->source)
        return line;
    ShapeAndScale figures = model_shape_and_scale(&asset_class->model);
    ErrorBand shape = class_bounds(asset_class, MODEL_CONFIDENCE).shape;
    line->shape = (Estimate){figures.shape, shape.lower, shape.upper};
    line->scale = figures.scale;

    double width =
        curve_range(oldest_equivalent_age(fleet, asset_class), line->economic_life) / CURVE_POINTS;
    const AgeBand *bands = observe_class(fleet, asset_class, CURVE_POINTS, width);
    for (int i = 0; i < CURVE_POINTS; i++) {
        double age = (i + 0.5) * width;
        *ADD_ITEM(line->curve, CurvePoint) = (CurvePoint){
            age, model_hazard(&asset_class->model, age), (double)bands[i].failures,
            bands[i].exposure_years, class_annual_cost(asset_class, age, report->discount_rate)};
    }
    return line;
}

static const uint32_t *classes_by_risk(const Fleet *fleet, const Ranking *ranking)
{
    SortKey *risks = NEW_ARRAY(SortKey, fleet->class_count);
    for (size_t i = 0; i < ranking->count; i++) {
        host_poll_sometimes(i);
        risks[ranking->assets[i].state->asset->class_index].first += ranking->assets[i].risk_cost;
    }
    return order_by_keys(risks, fleet->class_count);
}

static void add_classes(Report *report, const Fleet *fleet, const Ranking *ranking)
{
    const uint32_t *order = classes_by_risk(fleet, ranking);
    CountForecast total[FORECAST_YEARS] = {{0}};
    CountForecast forecasts[FORECAST_YEARS];
    bool any_forecast = false;
    for (int place = 0; place < fleet->class_count; place++) {
        const AssetClass *asset_class = &fleet->classes[order[place]];
        if (asset_class->in_service == 0)
            continue;
        ClassLine *line =
            ++report->classes.total <= MOST_CLASSES ? add_class(report, fleet, asset_class) : NULL;
        if (asset_class->source == SOURCE_NONE)
            continue;
        forecast_class(fleet, asset_class, FORECAST_YEARS, forecasts);
        for (int i = 0; i < FORECAST_YEARS; i++)
            add_forecast(&total[i], &forecasts[i]);
        if (line)
            line->forecast = forecast_years(forecasts);
        any_forecast = true;
    }
    if (any_forecast)
        report->forecast = forecast_years(total);
}

static void add_tests(Testing *testing, const Fleet *fleet)
{
    DueList list = list_due_tests(fleet, NAN);
    testing->devices = (double)list.count;
    for (size_t i = 0; i < list.count; i++) {
        const DueTest *test = &list.tests[list.order[i]];
        double days_overdue = (double)fleet->as_of - test->due;
        host_poll_sometimes(i);
        if (days_overdue <= 0)
            testing->due_within_a_year += days_overdue > -365;
        else if (++testing->overdue.total <= MOST_OVERDUE)
            *ADD_ITEM(testing->overdue.items, OverdueTest) =
                (OverdueTest){{test->asset_id, test->class_name, NULL},
                              test->last_tested == NEVER ? NULL : day_text(test->last_tested),
                              day_text(test->due),
                              days_overdue,
                              test->failed_now};
    }
}

/* Keeps the highest few in order. */
static void weigh_driver(Report *report, Driver driver, const Ratio *ratio, double change)
{
    if (ratio->assets == 0)
        return;
    ErrorBand bounds =
        log_symmetric_bounds(ratio->value * change, ratio->log_error, MODEL_CONFIDENCE);
    report->effects++;
    if (!(bounds.lower > 1 || bounds.upper < 1))
        return;
    driver.assets = (double)ratio->assets;
    driver.failures = (double)ratio->failures;
    driver.ratio = (Estimate){ratio->value * change, bounds.lower, bounds.upper};
    List *kept = report->drivers.items;
    int place = list_length(kept);
    while (place > 0 && ((Driver *)list_nth(kept, place - 1))->ratio.value < driver.ratio.value)
        place--;
    report->drivers.total++;
    if (place < MOST_EFFECTS)
        report->drivers.items = list_truncate(
            list_insert_nth(kept, place, memcpy(palloc(sizeof driver), &driver, sizeof driver)),
            MOST_EFFECTS);
}

static void add_drivers(Report *report, const Fleet *fleet, const AssetClass *asset_class)
{
    for (int e = 0; e < asset_class->fit->effect_count; e++) {
        const FactorEffect *effect = &asset_class->fit->effects[e];
        const RiskFactor *factor = &fleet->factors[effect->factor];
        Driver driver = {.asset_class = asset_class->name, .factor = factor->name};
        host_poll();
        if (factor->kind != FACTOR_CATEGORY) {
            driver.level = effect->step > 0 ? psprintf("per %g", effect->step) : "per doubling";
            weigh_driver(report, driver, &effect->trend, 1);
        }
        for (int32 i = 0; factor->kind == FACTOR_CATEGORY && i < effect->level_count; i++) {
            const LevelEffect *level = &effect->levels[i];
            host_poll_sometimes(i);
            driver.level = factor->levels[(int32)level->key].name;
            weigh_driver(report, driver, &level->ratio, level->change);
        }
        driver.level = "(missing)";
        weigh_driver(report, driver, &effect->missing, 1);
    }
}

static void add_issues(Report *report, Issues *issues)
{
    sort_worst_first(issues);
    for (const IssueKind *kind = issues->kinds; kind < issues->kinds + issues->kind_count; kind++)
        *ADD_ITEM(report->issues, DataIssue) = (DataIssue){severity_word(severity_of(issues, kind)),
                                                           kind->problem.relation,
                                                           kind->problem.name,
                                                           (double)kind->count,
                                                           example_of(kind),
                                                           kind->problem.treatment,
                                                           remedy_for(kind)};
}

void describe_from_fleet(Report *report, const FleetSource *source)
{
    const Fleet *fleet = &source->call->fleet;
    add_classes(report, fleet, &source->ranking);
    add_tests(&report->testing, fleet);
    for (int c = 0; c < fleet->class_count; c++)
        add_drivers(report, fleet, &fleet->classes[c]);
    add_issues(report, &source->call->issues);
}

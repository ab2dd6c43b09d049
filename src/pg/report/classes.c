/* The report's charts for each class: the model against the records, and cost against life. */
#include "pg/report/report.h"

#include "core/fleet/decide/economics.h"
#include "core/fleet/model/class_fit.h"
#include "core/fleet/data/observed.h"
#include "core/numeric/normal.h"

#define CURVE_POINTS 60
#define AGE_BANDS 12

/* Byar's approximation to a 90% Poisson interval. */
static ErrorBand rate_interval(const AgeBand *band)
{
    const double z = normal_two_sided(0.9);
    double low = band->failures;
    double high = low + 1;
    low = low > 0 ? low * pow(1 - 1 / (9 * low) - z / (3 * sqrt(low)), 3) : 0;
    high *= pow(1 - 1 / (9 * high) + z / (3 * sqrt(high)), 3);
    return (ErrorBand){low / band->exposure_years, high / band->exposure_years};
}

static void write_rate_chart(const Report *report, const AssetClass *asset_class, double oldest)
{
    double width = oldest / AGE_BANDS;
    const AgeBand *bands = observe_class(&report->call->fleet, asset_class, AGE_BANDS, width);
    double ages[CURVE_POINTS];
    double rates[CURVE_POINTS];
    double highest = 0;
    for (int i = 0; i < CURVE_POINTS; i++) {
        ages[i] = oldest * (i + 0.25) / (CURVE_POINTS - 0.75);
        rates[i] = model_hazard(&asset_class->model, ages[i]);
        if (ages[i] >= width / 2)
            highest = fmax(highest, rates[i]);
    }
    /* One failure in a band with hardly any records must not flatten the rest. */
    for (int i = 0; i < AGE_BANDS; i++)
        if (bands[i].failures > 1 || observed_rate(&bands[i]) < 4 * highest)
            highest = fmax(highest, observed_rate(&bands[i]));

    Chart chart = begin_chart(report->page, "Failures a year: model and records",
                              "Age in years, after maintenance", oldest, highest);
    chart_line(&chart, ages, rates, CURVE_POINTS);
    for (int i = 0; i < AGE_BANDS; i++)
        if (bands[i].exposure_years > 0) {
            ErrorBand interval = rate_interval(&bands[i]);
            chart_point(&chart, (i + 0.5) * width, observed_rate(&bands[i]), interval.lower,
                        interval.upper);
        }
    end_chart(&chart);
}

static void write_cost_chart(const Report *report, const AssetClass *asset_class, double oldest,
                             double economic_life)
{
    double range = curve_range(oldest, economic_life);
    double lives[CURVE_POINTS];
    double costs[CURVE_POINTS];
    double lowest = INFINITY;
    for (int i = 0; i < CURVE_POINTS; i++) {
        lives[i] = range * (i + 1) / CURVE_POINTS;
        costs[i] = class_annual_cost(asset_class, lives[i], report->horizon.discount_rate);
        lowest = fmin(lowest, costs[i]);
    }
    Chart chart = begin_chart(report->page, "Annual cost of an asset", "Service life in years",
                              range, 2.5 * lowest);
    chart_line(&chart, lives, costs, CURVE_POINTS);
    if (economic_life <= range)
        chart_marker(&chart, economic_life, psprintf("lowest at %s years", figure(economic_life)));
    end_chart(&chart);
}

static void describe_class(StringInfo page, const AssetClass *asset_class, double economic_life)
{
    APPEND_PHRASE(page, "<p>In service: #. Failures on record: #. ", asset_class->in_service,
                  asset_class->failures);
    if (asset_class->source == SOURCE_NONE) {
        appendStringInfoString(page, "There is no model.");
    } else if (asset_class->source == SOURCE_GIVEN) {
        appendStringInfo(page, "The %s model was given.",
                         life_families[asset_class->model.family]->name);
    } else {
        ErrorBand shape = class_bounds(asset_class, 0.95).shape;
        APPEND_PHRASE(page, "Weibull shape # (# to #) and scale # years",
                      asset_class->model.parameters[0], shape.lower, shape.upper,
                      asset_class->model.parameters[1]);
        appendStringInfoString(page, asset_class->source == SOURCE_POOLED
                                         ? ", partly borrowed from the whole fleet."
                                     : shape.lower > 1 ? ": it wears out."
                                     : shape.upper < 1 ? ": failures fall with age."
                                                       : ": age has no clear effect.");
    }
    if (economic_life > LONGEST_SHOWN_LIFE)
        appendStringInfoString(page, " Replacing by age does not pay.");
    else if (!isnan(economic_life))
        APPEND_PHRASE(page, " Its economic life is # years.", economic_life);
    appendStringInfoString(page, "</p>\n");
}

static void write_class(const Report *report, const AssetClass *asset_class)
{
    StringInfo page = report->page;
    double economic_life = class_economic_life(asset_class, report->horizon.discount_rate);
    appendStringInfoString(page, "<article>\n<h3>");
    html_text(page, asset_class->name);
    appendStringInfoString(page, "</h3>\n");
    describe_class(page, asset_class, economic_life);
    if (asset_class->source != SOURCE_NONE) {
        double oldest = fmax(oldest_equivalent_age(&report->call->fleet, asset_class), 1);
        appendStringInfoString(page, "<div class=\"pair\">\n");
        write_rate_chart(report, asset_class, oldest);
        if (isnan(economic_life))
            appendStringInfoString(page, "<p>Give the class a replacement_cost to see its annual "
                                         "cost against service life.</p>\n");
        else
            write_cost_chart(report, asset_class, oldest, economic_life);
        appendStringInfoString(page, "</div>\n");
    }
    appendStringInfoString(page, "</article>\n");
}

void write_classes(const Report *report)
{
    StringInfo page = report->page;
    int count = report->call->fleet.class_count;
    appendStringInfoString(page,
                           "<section>\n<h2>How each class ages</h2>\n<p>Lines are the models, "
                           "for an exposure of 1. Dots are the recorded rates, with their 90% "
                           "intervals.");
    if (report->shown_classes < count)
        APPEND_PHRASE(page, " Of the # classes, these # carry the most risk.", count,
                      report->shown_classes);
    appendStringInfoString(page, "</p>\n");
    for (int place = 0; place < report->shown_classes; place++)
        write_class(report, shown_class(report, place));
    appendStringInfoString(page, "</section>\n");
}

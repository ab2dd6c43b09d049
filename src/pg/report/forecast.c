/* The report's forecast. */
#include "pg/report/report.h"

#include "core/fleet/model/forecast.h"

#define YEARS 10
#define CONFIDENCE 0.9

static void write_forecast_chart(StringInfo page, const CountForecast *total)
{
    double years[YEARS];
    double means[YEARS];
    double lower[YEARS];
    double upper[YEARS];
    double highest = 0;
    for (int i = 0; i < YEARS; i++) {
        ErrorBand band = prediction_interval(&total[i], CONFIDENCE);
        years[i] = i + 1;
        means[i] = total[i].mean;
        lower[i] = band.lower;
        upper[i] = band.upper;
        highest = fmax(highest, isfinite(band.upper) ? band.upper : means[i]);
    }
    Chart chart =
        begin_chart(page, "Failures a year in the whole fleet", "Years ahead", YEARS, highest);
    chart_band(&chart, years, lower, upper, YEARS);
    chart_line(&chart, years, means, YEARS);
    end_chart(&chart);
}

static void write_forecast_row(StringInfo page, const char *style, const char *name,
                               const CountForecast *forecasts)
{
    double cost = 0;
    begin_table_row(page);
    text_cell(page, style, name);
    for (int i = 0; i < YEARS; i++) {
        cost += forecasts[i].cost;
        if (i > 0 && i < YEARS - 1)
            continue;
        ErrorBand band = prediction_interval(&forecasts[i], CONFIDENCE);
        text_cell(page, "figure",
                  psprintf("%s (%s to %s)", figure(forecasts[i].mean), figure(band.lower),
                           figure(band.upper)));
    }
    figure_cell(page, cost);
    end_table_row(page);
}

void write_forecast(const Report *report)
{
    StringInfo page = report->page;
    const Fleet *fleet = &report->call->fleet;
    StringInfo rows = makeStringInfo();
    CountForecast total[YEARS] = {{0}};
    CountForecast forecasts[YEARS];
    for (int place = 0; place < fleet->class_count; place++) {
        const AssetClass *asset_class = shown_class(report, place);
        if (asset_class->source == SOURCE_NONE || asset_class->in_service == 0)
            continue;
        forecast_class(fleet, asset_class, YEARS, forecasts);
        for (int i = 0; i < YEARS; i++)
            add_forecast(&total[i], &forecasts[i]);
        if (place < report->shown_classes)
            write_forecast_row(rows, "name", asset_class->name, forecasts);
    }

    appendStringInfoString(page, "<section>\n<h2>Forecast if nothing is done</h2>\n");
    if (rows->len == 0) {
        appendStringInfoString(page, "<p>With no failures on record there is no forecast.</p>\n");
    } else {
        APPEND_PHRASE(page,
                      "<p>The band, like the figures in brackets, holds a year's count with a "
                      "probability of #%.</p>\n<div class=\"pair\">\n",
                      100 * CONFIDENCE);
        write_forecast_chart(page, total);
        begin_table(page, psprintf("Class|#Year 1|#Year %d|#Cost over %d years", YEARS, YEARS));
        appendStringInfoString(page, rows->data);
        write_forecast_row(page, "id", "Whole fleet", total);
        end_table(page);
        appendStringInfoString(page, "</div>\n");
    }
    appendStringInfoString(page, "</section>\n");
}

/* The years ahead if nothing is done. A schedule has its own figures for that. */
#include "pg/report/sections/sections.h"

#include "pg/report/markup/chart.h"

static void write_forecast_chart(const Page *page, const List *forecast)
{
    int count = list_length(forecast);
    double *years = palloc(count * sizeof(double));
    double *means = palloc(count * sizeof(double));
    double *lower = palloc(count * sizeof(double));
    double *upper = palloc(count * sizeof(double));
    double highest = 0;
    for (int i = 0; i < count; i++) {
        const Estimate *failures = &((ForecastYear *)list_nth(forecast, i))->failures;
        years[i] = i + 1;
        means[i] = failures->value;
        lower[i] = failures->lower;
        upper[i] = failures->upper;
        highest = fmax(highest, isfinite(upper[i]) ? upper[i] : means[i]);
    }
    Chart chart = begin_chart(
        page, (ChartLabels){"Failures a year in the whole fleet", "Year", NULL}, 1, count, highest);
    if (!isnan(upper[0]))
        chart_band(&chart, years, lower, upper, count);
    chart_line(&chart, "line", years, means, count);
    end_chart(&chart);
}

static void write_forecast_row(Table *table, const char *style, const char *name,
                               const List *forecast)
{
    const Estimate *first = &((ForecastYear *)linitial(forecast))->failures;
    const Estimate *last = &((ForecastYear *)llast(forecast))->failures;
    double cost = 0;
    ListCell *each;
    foreach (each, forecast)
        cost += ((ForecastYear *)lfirst(each))->cost;
    begin_table_row(table, style);
    name_cell(table, name);
    range_cell(table, first->value, first->lower, first->upper);
    range_cell(table, last->value, last->lower, last->upper);
    figure_cell(table, cost);
}

void write_forecast(const Page *page, const Report *report)
{
    int years = list_length(report->forecast);
    if (report->decision.kind == YEARLY_SCHEDULE)
        return;
    begin_section(page, "forecast", "Forecast if nothing is done");
    if (years == 0) {
        put_html(page, "<p>With no failures on record there is no forecast.</p>\n");
        end_section(page);
        return;
    }
    put_html(page, "<p>Nine years in ten, the failures should fall within the brackets.</p>\n"
                   "<div class=\"pair\">\n");
    if (years > 1)
        write_forecast_chart(page, report->forecast);
    Table table = begin_table(page, psprintf("Class|#Year 1|%s|%s",
                                             years > 1 ? psprintf("#Year %d", years) : "",
                                             report->has_costs ? "$Cost, all years" : ""));
    const ClassLine *line;
    for (int i = 0; (line = item_for(&table, SMALL_TABLE, report->classes.items, i)); i++) {
        if (line->forecast)
            write_forecast_row(&table, NULL, line->name, line->forecast);
    }
    write_forecast_row(&table, "total", "Whole fleet", report->forecast);
    end_table(&table);
    put_html(page, "</div>\n");
    end_section(page);
}

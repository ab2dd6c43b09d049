/* The charts for each class: the model against the records, and cost against life. */
#include "pg/report/sections/sections.h"

#include "core/fleet/decide/economics.h"
#include "core/numeric/normal.h"
#include "pg/report/markup/chart.h"

#define MOST_DOTS 12
#define ROOM_FOR_CLASSES 45000

/* Byar's approximation to a 90% Poisson interval. */
static Estimate band_rate(const CurvePoint *band)
{
    const double z = normal_two_sided(0.9);
    double low = band->failures;
    double high = low + 1;
    low = low > 0 ? low * pow(1 - 1 / (9 * low) - z / (3 * sqrt(low)), 3) : 0;
    high *= pow(1 - 1 / (9 * high) + z / (3 * sqrt(high)), 3);
    return (Estimate){band->failures / band->exposure_years, low / band->exposure_years,
                      high / band->exposure_years};
}

static const CurvePoint *point_at(const ClassLine *line, int index)
{
    return list_nth(line->curve, index);
}

/* The curve's bands are too narrow to show a rate each, so neighbours are merged. */
static int merge_bands(const ClassLine *line, int count, CurvePoint *dots)
{
    int each = (count + MOST_DOTS - 1) / MOST_DOTS;
    int dot_count = 0;
    for (int first = 0; first < count; first += each) {
        int last = Min(first + each, count) - 1;
        CurvePoint dot = {.age = (point_at(line, first)->age + point_at(line, last)->age) / 2};
        for (int i = first; i <= last; i++) {
            dot.failures += point_at(line, i)->failures;
            dot.exposure_years += point_at(line, i)->exposure_years;
        }
        if (dot.exposure_years > 0)
            dots[dot_count++] = dot;
    }
    return dot_count;
}

static void write_rate_chart(const Page *page, const ClassLine *line, const double *ages)
{
    int count = list_length(line->curve);
    while (count > 0 && !(point_at(line, count - 1)->exposure_years > 0))
        count--;
    CurvePoint dots[MOST_DOTS];
    int dot_count = merge_bands(line, count, dots);
    count = count < 4 ? list_length(line->curve) : count;

    double *rates = palloc(count * sizeof(double));
    double highest = 0;
    for (int i = 0; i < count; i++) {
        rates[i] = point_at(line, i)->hazard;
        highest = fmax(highest, i >= count / (2 * MOST_DOTS) ? rates[i] : 0);
    }
    /* One failure in a band with hardly any records must not flatten the rest. */
    for (int i = 0; i < dot_count; i++)
        if (dots[i].failures > 1 || band_rate(&dots[i]).value < 4 * highest)
            highest = fmax(highest, band_rate(&dots[i]).value);

    ChartLabels labels = {"Failures a year: model and records", "Age in years, after maintenance",
                          NULL};
    Chart chart = begin_chart(page, labels, 0, ages[count - 1] + ages[0], highest);
    chart_line(&chart, "line", ages, rates, count);
    for (int i = 0; i < dot_count; i++) {
        Estimate rate = band_rate(&dots[i]);
        chart_point(&chart, dots[i].age, rate.value, rate.lower, rate.upper);
    }
    end_chart(&chart);
}

static void write_cost_chart(const Page *page, const ClassLine *line, const double *ages)
{
    int count = list_length(line->curve);
    double *costs = palloc(count * sizeof(double));
    double lowest = INFINITY;
    for (int i = 0; i < count; i++) {
        costs[i] = point_at(line, i)->annual_cost;
        lowest = fmin(lowest, costs[i]);
    }
    Chart chart =
        begin_chart(page, (ChartLabels){"Annual cost of an asset", "Service life in years", NULL},
                    0, ages[count - 1] + ages[0], 2.5 * lowest);
    chart_line(&chart, "line", ages, costs, count);
    if (line->economic_life <= chart.x_end)
        chart_marker(&chart, line->economic_life,
                     psprintf("lowest at %s years", figure(line->economic_life)));
    end_chart(&chart);
}

static void describe_class(const Page *page, const ClassLine *line)
{
    APPEND_PHRASE(page->html, "<p>In service: #. Failures on record: #. ", line->in_service,
                  line->failures);
    if (!line->source) {
        put_html(page, "There is no model.");
    } else if (strcmp(line->source, "given") == 0) {
        put_html(page, "The model was given.");
    } else {
        put_html(page, strcmp(line->source, "pooled") == 0
                           ? "Its model is partly borrowed from the whole fleet"
                       : line->shape.lower > 1 ? "It wears out"
                       : line->shape.upper < 1 ? "Failures fall with age"
                                               : "Age has no clear effect");
        APPEND_PHRASE(page->html,
                      isnan(line->shape.lower) ? ": Weibull scale # years, shape #."
                                               : ": Weibull scale # years, shape # (# to #).",
                      line->scale, line->shape.value, line->shape.lower, line->shape.upper);
    }
    if (line->economic_life > LONGEST_SHOWN_LIFE)
        put_html(page, " Replacing by age does not pay.");
    else if (!isnan(line->economic_life))
        APPEND_PHRASE(page->html, " Its economic life is # years.", line->economic_life);
    put_html(page, "</p>\n");
}

static void write_class(const Page *page, const ClassLine *line)
{
    put_html(page, "<article>\n<h3>%s</h3>\n", escaped(line->name));
    describe_class(page, line);
    if (line->source && line->curve) {
        double *ages = palloc(list_length(line->curve) * sizeof(double));
        for (int i = 0; i < list_length(line->curve); i++)
            ages[i] = point_at(line, i)->age;
        put_html(page, "<div class=\"pair\">\n");
        write_rate_chart(page, line, ages);
        if (isnan(line->economic_life))
            put_html(page, "<p>Give the class a <code>replacement_cost</code> to see its annual "
                           "cost against service life.</p>\n");
        else
            write_cost_chart(page, line, ages);
        put_html(page, "</div>\n");
    }
    put_html(page, "</article>\n");
}

void write_classes(const Page *page, const Report *report)
{
    int end = page->html->len + ROOM_FOR_CLASSES;
    int shown = 0;
    begin_section(page, "classes", "How each class ages");
    put_html(page, "<p>The class with the most risk comes first. Lines are the models, for a "
                   "typical asset with an exposure of 1. Dots are the recorded rates, with their "
                   "90%% intervals.</p>\n");
    while (shown < list_length(report->classes.items) && page->html->len < end)
        write_class(page, list_nth(report->classes.items, shown++));
    note_cut_off(page, report, shown, report->classes.total, "models");
    end_section(page);
}

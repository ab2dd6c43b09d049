/* A sample with its fit and bounds on probability paper, as SVG that stands alone or inside a page.
 */
#include "pg/life/life_model_type.h"
#include "pg/life/life_sample_type.h"
#include "pg/life/plot/marks.h"
#include "pg/support/short_number.h"
#include "pg/support/xml_text.h"

#include "utils/builtins.h"

#include "core/life/fitting/fit.h"

#define PAGE_WIDTH 750
#define PAGE_HEIGHT 580
#define FRAME_LEFT 80
#define FRAME_TOP 76
#define KEY_TOP (FRAME_HEIGHT + 64)
#define MAX_LABEL_WIDTH 64

static const char *const bounds_choices[] = {
    [BOUNDS_FISHER] = "fisher", [BOUNDS_LIKELIHOOD] = "likelihood", NULL};
static const char *const point_names[] = {[POINTS_MEDIAN_RANKS] = "Median ranks",
                                          [POINTS_KAPLAN_MEIER] = "Kaplan-Meier",
                                          [POINTS_TURNBULL] = "Turnbull"};

typedef struct Plot {
    LifeSample sample;
    FitOptions options;
    const char *title;
    const char *age_label;
    const LifeModel *other; /* may be NULL, like the next */
    const LifeModel *fitted;
    LifeFit fit;
    PlotPoints points;
    Paper paper;
    StringInfoData svg;
    int key_x;
} Plot;

static void add_text(Plot *plot, const char *attributes, const char *text, int max_width)
{
    appendStringInfo(&plot->svg, "<text %s>", attributes);
    append_xml_text(&plot->svg, text, max_width);
    appendStringInfoString(&plot->svg, "</text>\n");
}

static char *describe_fit(const Plot *plot)
{
    const Family *family = life_families[plot->options.family];
    if (!plot->fitted)
        return psprintf("No %s fit: %s", family->name, status_name(plot->fit.status));
    char *words = psprintf("%s:", family->name);
    for (int i = 0; i < family->parameter_count; i++)
        if (family->parameters[i].kind != PARAMETER_OPTIONAL)
            words = psprintf("%s%s %s %s", words, i > 0 ? "," : "", family->parameters[i].name,
                             short_number(plot->fitted->parameters[i]));
    return words;
}

static char *describe_sample(Census census)
{
    char *words = psprintf("%s of %s units failed", short_number(census.failures),
                           short_number(census.units - census.dead_on_arrival));
    if (census.dead_on_arrival > 0)
        return psprintf("%s; %s dead on arrival left out", words,
                        short_number(census.dead_on_arrival));
    return words;
}

static void draw_labels(Plot *plot)
{
    add_text(plot, "y=\"-50\" font-size=\"16\" font-weight=\"bold\"", plot->title, MAX_LABEL_WIDTH);
    add_text(plot, "y=\"-29\"", describe_fit(plot), PG_INT32_MAX);
    add_text(plot, "y=\"-11\"", describe_sample(plot->fit.census), PG_INT32_MAX);
    add_text(
        plot,
        psprintf("x=\"%d\" y=\"%d\" text-anchor=\"middle\"", FRAME_WIDTH / 2, FRAME_HEIGHT + 38),
        plot->age_label, MAX_LABEL_WIDTH);
    add_text(plot,
             psprintf("transform=\"translate(-60 %d) rotate(-90)\" text-anchor=\"middle\"",
                      FRAME_HEIGHT / 2),
             psprintf("Percent failed (%s paper)", plot->paper.name), PG_INT32_MAX);
    if (plot->points.from_age > 0)
        add_text(plot, psprintf("y=\"%d\"", KEY_TOP + 26),
                 psprintf(plot->fitted ? "Few units were watched before age %s, so the points "
                                         "start from the fit there."
                                       : "The points are for units that outlived age %s.",
                          short_number(plot->points.from_age)),
                 PG_INT32_MAX);
}

static void add_to_key(Plot *plot, const char *style, const char *shape, const char *label)
{
    appendStringInfo(&plot->svg,
                     "<g transform=\"translate(%d %d)\"><path %s d=\"%s\"/><text x=\"24\" "
                     "y=\"4\">%s</text></g>\n",
                     plot->key_x, KEY_TOP, style, shape, label);
    plot->key_x += 40 + 7 * (int)strlen(label);
}

static void draw_marks(Plot *plot, double oldest)
{
    StringInfo svg = &plot->svg;
    /* An inner picture clips without an id, which two plots in one page would share. */
    appendStringInfo(svg, "<svg width=\"%d\" height=\"%d\">\n", FRAME_WIDTH, FRAME_HEIGHT);
    bool has_bounds =
        plot->fitted && draw_bounds(svg, &plot->paper, plot->fitted, &plot->sample, plot->options);
    bool has_survivors = draw_survivors(svg, &plot->paper, &plot->sample);
    draw_points(svg, &plot->paper, &plot->points, oldest);
    if (plot->other)
        draw_model(svg, &plot->paper, plot->other, "other-model", OTHER_STYLE);
    if (plot->fitted)
        draw_model(svg, &plot->paper, plot->fitted, "fit", FIT_STYLE);
    appendStringInfoString(svg, "</svg>\n");

    if (plot->points.count > 0)
        add_to_key(plot, POINT_STYLE, "M12 0h.01", point_names[plot->points.method]);
    if (has_survivors)
        add_to_key(plot, SURVIVOR_STYLE, "M6 4v-8m5 8v-8m5 8v-8", "Survivors");
    if (plot->fitted)
        add_to_key(plot, FIT_STYLE, "M0 0h18", "Fit");
    if (has_bounds)
        add_to_key(plot, BOUNDS_STYLE, "M0-6h18v12h-18z",
                   psprintf("%g%% bounds", 100 * plot->options.confidence));
    if (plot->other)
        add_to_key(plot, OTHER_STYLE, "M0 0h18", "Other model");
}

static void draw_plot(Plot *plot)
{
    plot->fit = fit_life(&plot->sample, plot->options);
    plot->fitted = plot->fit.status == STATUS_OK ? &plot->fit.model : NULL;
    plot->points = find_plot_points(&plot->sample, plot->fitted);
    double oldest = plot->fit.census.greatest_age > 0 ? plot->fit.census.greatest_age : 1;
    plot->paper = choose_paper(plot->options.family, &plot->points,
                               fmin(plot->fit.census.least_age, oldest), oldest, plot->fitted);

    StringInfo svg = &plot->svg;
    initStringInfo(svg);
    appendStringInfo(
        svg,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
        "%d\" "
        "role=\"img\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#1c2530\">\n<title>",
        PAGE_WIDTH, PAGE_HEIGHT, PAGE_WIDTH, PAGE_HEIGHT);
    append_xml_text(svg, plot->title, MAX_LABEL_WIDTH);
    appendStringInfo(svg,
                     "</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n<g "
                     "transform=\"translate(%d %d)\">\n",
                     FRAME_LEFT, FRAME_TOP);
    draw_grid(svg, &plot->paper);
    draw_marks(plot, oldest);
    draw_labels(plot);
    appendStringInfoString(svg, "</g>\n</svg>");
}

static const char *arg_label_or(Args *args, const char *fallback)
{
    Datum datum;
    return arg_datum_if_given(args, &datum) ? TextDatumGetCString(datum) : fallback;
}

SQL_FUNCTION(probability_plot)
{
    Args args = args_begin(fcinfo);
    Plot plot = {.sample = arg_sample(&args), .options = DEFAULT_FIT_OPTIONS};
    FitOptions *options = &plot.options;
    options->family = arg_choice_or(&args, "family", family_words(), options->family);
    options->confidence =
        arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, options->confidence);
    options->bounds = arg_choice_or(&args, "bounds", bounds_choices, options->bounds);
    plot.title = arg_label_or(&args, "Probability plot");
    plot.age_label = arg_label_or(&args, "Age");
    Datum given;
    LifeModel other;
    if (arg_datum_if_given(&args, &given)) {
        other = model_from_datum(given);
        plot.other = &other;
    }
    if (args.missing)
        PG_RETURN_NULL();
    draw_plot(&plot);
    PG_RETURN_TEXT_P(cstring_to_text_with_len(plot.svg.data, plot.svg.len));
}

#include "pg/life/plot/paper.h"

#include <float.h>
#include <gsl/gsl_cdf.h>

#define FAR_OUTSIDE 9999
#define MARGIN 0.05
#define LEAST_ROW_GAP 17

static double plain_height(double level)
{
    return level;
}

static double normal_height(double level)
{
    return level < M_LN2 ? gsl_cdf_ugaussian_Pinv(-expm1(-level))
                         : gsl_cdf_ugaussian_Qinv(exp(-level));
}

static Paper blank_paper(FamilyId family)
{
    switch (family) {
    case FAMILY_EXPONENTIAL:
        return (Paper){.name = "exponential", .height_of = plain_height};
    case FAMILY_GOMPERTZ:
        return (Paper){.name = "extreme-value", .height_of = log};
    case FAMILY_LOGNORMAL:
        return (Paper){.name = "lognormal", .has_log_ages = true, .height_of = normal_height};
    default:
        return (Paper){.name = "Weibull", .has_log_ages = true, .height_of = log};
    }
}

static void span_ages(Paper *paper, double youngest, double oldest)
{
    if (!paper->has_log_ages) {
        paper->right = fmin(fmax(oldest, 1e-300) * (1 + MARGIN), DBL_MAX);
        return;
    }
    double length = log(oldest) - log(youngest);
    double margin = length > 1e-3 ? MARGIN * length : 0.5;
    paper->left = log(youngest) - margin;
    paper->right = log(oldest) + margin;
}

static double bounded_height(const Paper *paper, double level)
{
    return paper->height_of(fmin(fmax(level, 1e-300), 700));
}

static void span_levels(Paper *paper, double lowest, double highest)
{
    double bottom = paper->height_of == plain_height ? 0 : bounded_height(paper, lowest);
    double top = bounded_height(paper, highest);
    double margin = fmax(2 * MARGIN * (top - bottom), paper->height_of == plain_height ? 0 : 0.3);
    paper->bottom = paper->height_of == plain_height ? 0 : bottom - margin;
    paper->top = top + margin;
}

Paper choose_paper(FamilyId family, const PlotPoints *points, double youngest, double oldest,
                   const LifeModel *model)
{
    Paper paper = blank_paper(family);
    double lowest = 0.01;
    double highest = 2;
    if (points->count > 0) {
        youngest = points->items[0].age;
        lowest = points->items[0].level;
        highest = points->items[points->count - 1].level;
    }
    if (points->count > 0 && model) {
        lowest = fmin(lowest, fmax(model_cumulative_hazard(model, youngest), lowest / 5));
        highest =
            fmax(highest, fmin(model_cumulative_hazard(model, oldest), fmin(highest * 20, 7)));
    }
    span_ages(&paper, youngest, oldest);
    span_levels(&paper, lowest, highest);
    return paper;
}

static double near_frame(double pixels)
{
    return fmin(fmax(pixels, -FAR_OUTSIDE), FAR_OUTSIDE);
}

double paper_x(const Paper *paper, double age)
{
    double place = paper->has_log_ages ? log(age) : age;
    return near_frame(FRAME_WIDTH * ((place - paper->left) / (paper->right - paper->left)));
}

double paper_y(const Paper *paper, double level)
{
    return near_frame(FRAME_HEIGHT *
                      ((paper->top - paper->height_of(level)) / (paper->top - paper->bottom)));
}

double paper_age(const Paper *paper, double x)
{
    double place = paper->left + x / FRAME_WIDTH * (paper->right - paper->left);
    return fmin(paper->has_log_ages ? exp(place) : place, DBL_MAX);
}

static void draw_column(StringInfo svg, const Paper *paper, double age, bool has_label)
{
    double x = paper_x(paper, age);
    if (x < 0 || x > FRAME_WIDTH)
        return;
    appendStringInfo(svg, "<path d=\"M%.1f 0V%d\" stroke=\"%s\"/>", x, FRAME_HEIGHT,
                     has_label ? "#d5d9de" : "#eef0f2");
    if (has_label)
        appendStringInfo(svg, "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%.7g</text>", x,
                         FRAME_HEIGHT + 17, age);
    appendStringInfoChar(svg, '\n');
}

static void draw_even_columns(StringInfo svg, const Paper *paper, double youngest, double oldest)
{
    double rough = (oldest - youngest) / 8;
    double step = pow(10, floor(log10(rough)));
    step *= rough > 5 * step ? 10 : rough > 2 * step ? 5 : rough > step ? 2 : 1;
    for (int i = 0; i <= 9 && step > 0; i++)
        draw_column(svg, paper, (floor(youngest / step) + i) * step, true);
}

static void draw_columns(StringInfo svg, const Paper *paper)
{
    double decades = (paper->right - paper->left) / M_LN10;
    if (!paper->has_log_ages || decades < 0.9) {
        draw_even_columns(svg, paper, paper_age(paper, 0), paper_age(paper, FRAME_WIDTH));
        return;
    }
    int stride = (int)ceil(decades / 9);
    int last = (int)(paper->right / M_LN10);
    for (int power = stride * (int)floor(paper->left / M_LN10 / stride); power <= last;
         power += stride)
        for (int digit = 1; digit <= (decades < 6 ? 9 : 1); digit++)
            draw_column(svg, paper, digit * pow(10, power),
                        digit == 1 || (decades < 3.5 && (digit == 2 || digit == 5)));
}

typedef struct Rows {
    int count;
    double ys[FRAME_HEIGHT / LEAST_ROW_GAP + 2];
} Rows;

/* Skipped if outside the frame, or too near a row that is there already. */
static void draw_row(StringInfo svg, const Paper *paper, Rows *rows, double percent)
{
    double y = paper_y(paper, -log1p(-percent / 100));
    if (y < 0 || y > FRAME_HEIGHT)
        return;
    for (int i = 0; i < rows->count; i++)
        if (fabs(y - rows->ys[i]) < LEAST_ROW_GAP)
            return;
    rows->ys[rows->count++] = y;
    appendStringInfo(svg,
                     "<path d=\"M0 %.1fH%d\" stroke=\"#d5d9de\"/><text x=\"-7\" y=\"%.1f\" "
                     "text-anchor=\"end\">%.7g</text>\n",
                     y, FRAME_WIDTH, y + 4, percent);
}

/* The roundest figures get their place first. */
static void draw_rows(StringInfo svg, const Paper *paper)
{
    static const double high[] = {50, 90, 99, 99.9, 99.99, 99.999};
    static const double digits[] = {1, 5, 2, 3};
    static const double fillers[] = {70, 80, 95, 40, 60};
    Rows rows = {0};
    if (paper->height_of == plain_height)
        draw_row(svg, paper, &rows, 0);
    for (size_t i = 0; i < lengthof(high); i++)
        draw_row(svg, paper, &rows, high[i]);
    for (size_t i = 0; i < lengthof(digits); i++)
        for (int power = 1; power > -20; power--)
            draw_row(svg, paper, &rows, digits[i] * pow(10, power));
    for (size_t i = 0; i < lengthof(fillers); i++)
        draw_row(svg, paper, &rows, fillers[i]);
}

void draw_grid(StringInfo svg, const Paper *paper)
{
    draw_columns(svg, paper);
    draw_rows(svg, paper);
    appendStringInfo(svg, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#7a838d\"/>\n",
                     FRAME_WIDTH, FRAME_HEIGHT);
}

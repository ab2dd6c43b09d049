#include "core/life/fitting/line.h"

#include "core/numeric/newton_root.h"

#define FARTHEST_LEVEL 1e100

typedef struct Search {
    const Line *line;
    double cut;
    double side;
    /* The last evaluation, and its derivatives by the coordinate. */
    double coordinate;
    Jet jet;
    double rise;
    double curvature;
} Search;

static bool has_fixed_slope(const Line *line)
{
    return !isnan(line->slope);
}

Line line_of_shape(Likelihood *likelihood, double shape)
{
    if (likelihood->family == &gompertz_fitting)
        return (Line){likelihood, NAN, shape};
    return line_of_slope(likelihood, likelihood->family->point(shape, 0).slope);
}

static Point line_point(const Line *line, double coordinate)
{
    return has_fixed_slope(line) ? (Point){coordinate, line->slope}
                                 : gompertz_fitting.point(line->gompertz_shape, -coordinate);
}

Point line_direction(const Line *line, Point at)
{
    return has_fixed_slope(line) ? (Point){1, 0} : (Point){1 + at.slope, at.slope};
}

static void evaluate(Search *search, double coordinate)
{
    Point at = line_point(search->line, coordinate);
    Jet jet = log_likelihood_at(search->line->likelihood, at);
    search->coordinate = coordinate;
    search->jet = jet;
    search->rise = jet.level;
    search->curvature = jet.level_level;
    if (has_fixed_slope(search->line))
        return;
    Point way = line_direction(search->line, at);
    search->rise = jet.level * way.level + jet.slope * way.slope;
    search->curvature =
        (jet.level_level * way.level + 2 * jet.level_slope * way.slope) * way.level +
        (jet.slope_slope * way.slope + jet.level + jet.slope) * way.slope;
}

/* A coordinate where the model expects about that many failures. */
static double coordinate_expecting(const Line *line, double failures)
{
    Likelihood *likelihood = line->likelihood;
    if (!has_fixed_slope(line))
        return log(
            log1p(fmin(failures / likelihood->census.units / line->gompertz_shape, DBL_MAX)));
    if (!likelihood->family->proportional_hazards)
        return 0;
    return log(failures / exposure_moments(&likelihood->exposure, line->slope).zeroth);
}

static double farthest(const Line *line)
{
    return has_fixed_slope(line) ? FARTHEST_LEVEL : 700;
}

static Probe probe_rise(double coordinate, void *context)
{
    Search *search = context;
    evaluate(search, coordinate);
    return (Probe){search->rise, -search->rise / search->curvature};
}

Summit line_summit(const Line *line, double guess)
{
    const Likelihood *likelihood = line->likelihood;
    /* Without intervals, proportional hazards start at the summit itself. */
    if (!isfinite(guess) || likelihood->family->proportional_hazards)
        guess = coordinate_expecting(line, likelihood->census.failures);
    Search search = {.line = line};
    double top = newton_root(probe_rise, &search, guess, -farthest(line), farthest(line));
    double last_step = top - search.coordinate;
    search.jet.slope += search.jet.level_slope * last_step;
    return (Summit){top, line_point(line, top), search.jet.value + search.rise * last_step / 2,
                    search.curvature, search.jet};
}

/* In the coordinate times the side, so that the edge is always above the summit. */
static Probe probe_edge(double outward, void *context)
{
    Search *search = context;
    evaluate(search, search->side * outward);
    double room = search->jet.value - search->cut;
    return (Probe){room, -room / (search->side * search->rise)};
}

Point line_edge(const Line *line, const Summit *summit, double cut, double side)
{
    if (!(summit->value > cut))
        return summit->at;
    Search search = {.line = line, .cut = cut, .side = side};
    double top = side * summit->coordinate;
    double distance = fmin(sqrt(2 * (cut - summit->value) / summit->curvature), 2 + fabs(top));
    double edge = newton_root(probe_edge, &search, top + distance, top, farthest(line));
    return line_point(line, side * (edge == -INFINITY ? top : edge));
}

Point line_edge_without_failures(const Line *line, double cut)
{
    Search search = {.line = line, .cut = cut, .side = 1};
    return line_point(line, newton_root(probe_edge, &search, coordinate_expecting(line, -cut),
                                        -farthest(line), farthest(line)));
}

Ridge ridge_at(Likelihood *likelihood, double slope, const Ridge *nearby)
{
    double guess = NAN;
    if (nearby) {
        /* The tangent is only trusted up to twice the slope. */
        Point from = nearby->summit.at;
        guess = from.level + nearby->drift * fmin(slope - from.slope, from.slope);
    }
    Line line = line_of_slope(likelihood, slope);
    Summit summit = line_summit(&line, guess);
    double drift = -summit.jet.level_slope / summit.curvature;
    return (Ridge){summit, summit.jet.slope,
                   summit.jet.slope_slope + summit.jet.level_slope * drift, drift};
}

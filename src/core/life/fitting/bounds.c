#include "core/life/fitting/bounds.h"

#include "core/numeric/newton_root.h"
#include "core/life/fitting/slope_limits.h"
#include "core/numeric/scalar.h"

/* How far past the search's range of slopes the limit is taken. */
#define LIMIT_FACTOR 1e12

double standard_error(const Maximum *maximum, Jet quantity)
{
    const Ridge *ridge = &maximum->ridge;
    double along_line = quantity.level;
    double along_ridge = 0;
    if (maximum->is_fixed) {
        Point way = line_direction(&maximum->line, ridge->summit.at);
        along_line = quantity.level * way.level + (way.slope > 0 ? quantity.slope * way.slope : 0);
    } else {
        along_ridge = (quantity.slope + quantity.level * ridge->drift) / sqrt(-ridge->bend);
    }
    /* The estimate's errors in these two directions are uncorrelated. */
    double error = hypot(along_line / sqrt(-ridge->summit.curvature), along_ridge);
    return isnan(error) ? INFINITY : error;
}

typedef struct Walk {
    const Region *region;
    double side; /* 1 or -1: the end of the region, or the bound, that is sought */
    Ridge ridge;
    Quantity quantity;
    double level_side; /* the way in which the level moves the quantity toward that bound */
} Walk;

static void move_to(Walk *walk, double log_slope)
{
    walk->ridge = ridge_at(walk->region->likelihood, exp(log_slope), &walk->ridge);
}

static Probe probe_end(double outward, void *context)
{
    Walk *walk = context;
    move_to(walk, walk->side * outward);
    double room = walk->ridge.summit.value - walk->region->cut;
    return (Probe){room, -room / (walk->side * walk->ridge.rise * walk->ridge.summit.at.slope)};
}

static void find_end(Region *region, int end, double inside, double limit, double drop)
{
    const Ridge *top = &region->maximum->ridge;
    Walk walk = {.region = region, .side = end == STEEP_END ? 1 : -1, .ridge = *top};
    double from = walk.side * log(inside);
    double to = walk.side * log(limit);
    double distance = fmin(sqrt(-2 * drop / top->bend) / top->summit.at.slope, 1);
    double found = newton_root(probe_end, &walk, from + distance, from, to);
    region->is_open[end] = !(found < INFINITY);
    region->log_slopes[end] = walk.side * (region->is_open[end] ? to : fmax(found, from));
}

Region likelihood_region(Likelihood *likelihood, const Maximum *maximum, double drop)
{
    Region region = {
        .likelihood = likelihood, .maximum = maximum, .cut = maximum->ridge.summit.value - drop};
    if (maximum->is_fixed)
        return region;
    double steepest = steep_limit(likelihood) == STEEP_LEVELS_OFF
                          ? settled_slope(likelihood) * LIMIT_FACTOR
                          : STEEPEST_SLOPE;
    find_end(&region, FLAT_END, maximum->flattest_plausible,
             flattest_slope(likelihood) / LIMIT_FACTOR, drop);
    find_end(&region, STEEP_END, maximum->steepest_plausible, steepest, drop);
    return region;
}

/* How far toward the bound the region takes the quantity, at the walk's present slope. */
static double reach_here(const Walk *walk, double level_side)
{
    const Region *region = walk->region;
    Point at = walk->ridge.summit.at;
    if (level_side != 0) {
        Line line = line_of_slope(region->likelihood, at.slope);
        at = line_edge(&line, &walk->ridge.summit, region->cut, level_side);
    }
    double reach = walk->side * quantity_at(region->likelihood, walk->quantity, at).value;
    return isnan(reach) ? INFINITY : reach;
}

/* At an open end, a quantity that is still on the move has no bound. */
static double reach_at_end(Walk *walk, int end)
{
    double log_slope = walk->region->log_slopes[end];
    double before = INFINITY;
    walk->ridge = walk->region->maximum->ridge;
    if (walk->region->is_open[end]) {
        move_to(walk, log_slope + (end == FLAT_END ? 5 : -5));
        before = reach_here(walk, walk->level_side);
    }
    move_to(walk, log_slope);
    double reach = reach_here(walk, walk->level_side);
    return reach > before + 1 ? INFINITY : reach;
}

/*
 * Goes round the region's outline by an angle, in which it is smooth even at its ends. From 0 to pi
 * lies the half that faces the bound.
 */
static double shortfall_at(double angle, void *context)
{
    Walk *walk = context;
    const double *ends = walk->region->log_slopes;
    move_to(walk, ends[FLAT_END] + (ends[STEEP_END] - ends[FLAT_END]) * (1 - cos(angle)) / 2);
    /* A profile with several peaks leaves gaps in the region. */
    double rounding = 1e-9 * (1 + fabs(walk->region->cut));
    if (walk->ridge.summit.value < walk->region->cut - rounding)
        return INFINITY;
    return -reach_here(walk, sin(angle) < 0 ? -walk->level_side : walk->level_side);
}

static double reach_between_ends(Walk *walk)
{
    const double *ends = walk->region->log_slopes;
    int steps = 6 + (int)(3 * (ends[STEEP_END] - ends[FLAT_END]));
    double step = M_PI / steps;
    double best_angle = M_PI / 2;
    double least = INFINITY;
    walk->ridge = walk->region->maximum->ridge;
    for (int i = 0; i < steps; i++) {
        double shortfall = shortfall_at((i + 0.5) * step, walk);
        if (shortfall < least) {
            least = shortfall;
            best_angle = (i + 0.5) * step;
        }
    }
    best_angle =
        find_minimum(shortfall_at, walk, best_angle - step, best_angle, best_angle + step, 1e-5);
    return -shortfall_at(best_angle, walk);
}

static double region_bound(const Region *region, Quantity quantity, double side)
{
    const Maximum *maximum = region->maximum;
    const Summit *summit = &maximum->ridge.summit;
    Jet estimate = quantity_at(region->likelihood, quantity, summit->at);
    double reach = side * estimate.value;

    if (maximum->is_fixed) {
        double way = quantity.kind == LOG_CUMULATIVE_HAZARD ? side : -side;
        Point edge = line_edge(&maximum->line, summit, region->cut, way);
        double bound = side * quantity_at(region->likelihood, quantity, edge).value;
        return side * (isnan(bound) ? INFINITY : fmax(reach, bound));
    }
    Walk walk = {.region = region,
                 .side = side,
                 .quantity = quantity,
                 .level_side = side * ((estimate.level > 0) - (estimate.level < 0))};
    reach = fmax(reach, reach_at_end(&walk, FLAT_END));
    reach = fmax(reach, reach_at_end(&walk, STEEP_END));
    if (walk.level_side != 0 && reach < INFINITY)
        reach = fmax(reach, reach_between_ends(&walk));
    return side * reach;
}

Bounds region_bounds(const Region *region, Quantity quantity)
{
    return (Bounds){region_bound(region, quantity, -1), region_bound(region, quantity, 1)};
}

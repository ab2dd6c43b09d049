/*
 * The bathtub curve is base + height x, with x = (age / reference)^power and power = shape - 1. For
 * a given power that is a straight line, so only the power is searched for, over its whole range.
 */
#include "core/life/rate_curves.h"

#include <math.h>
#include <stdbool.h>

#include "core/support/host.h"
#include "core/numeric/scalar.h"
#include "core/numeric/sort.h"

/* One point for each age, with ages, rates and weights in units of their largest. */
typedef struct Table {
    RatePoint *points;
    size_t count;
    RatePoint unit;
    double scatter; /* the sum of squares among points of one age, which no curve removes */
    double *log_ages;
    double *x; /* what the rates are regressed on */
} Table;

typedef struct Line {
    double base;
    double height;
    double sse;
} Line;

typedef struct Curve {
    double power;
    Line line;
    double sse_slope; /* has the sign of the derivative by the power */
} Curve;

static int compare_points(const void *left, const void *right, void *context)
{
    const RatePoint *a = left;
    const RatePoint *b = right;
    (void)context;
    if (a->age != b->age)
        return compare_doubles(a->age, b->age);
    return a->rate != b->rate ? compare_doubles(a->rate, b->rate)
                              : compare_doubles(a->weight, b->weight);
}

static RatePoint largest_of(const RatePoint *points, size_t count)
{
    RatePoint largest = {0, 0, 0};
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        largest = (RatePoint){fmax(largest.age, points[i].age), fmax(largest.rate, points[i].rate),
                              fmax(largest.weight, points[i].weight)};
    }
    return largest;
}

static Table tabulate(RatePoint *points, size_t count, RatePoint unit)
{
    Table table = {.points = points, .unit = unit};
    sort_stable(points, count, sizeof *points, compare_points, NULL);
    for (size_t i = 0; i < count; i++) {
        RatePoint point = {points[i].age > 0 ? points[i].age / unit.age : 0,
                           points[i].rate / unit.rate, points[i].weight / unit.weight};
        host_poll_sometimes(i);
        if (point.weight == 0)
            continue;
        if (table.count == 0 || points[table.count - 1].age != point.age) {
            points[table.count++] = point;
            continue;
        }
        RatePoint *merged = &points[table.count - 1];
        double gap = point.rate - merged->rate;
        double share = point.weight / (merged->weight + point.weight);
        table.scatter += merged->weight * share * gap * gap;
        merged->rate += share * gap;
        merged->weight += point.weight;
    }
    table.x = NEW_ARRAY(double, table.count);
    return table;
}

static double residual(const Table *table, const Line *line, size_t i)
{
    return table->points[i].rate - line->base - line->height * table->x[i];
}

/* Weighted least squares of the rates on x; if `bounded`, with neither coefficient below 0. */
static Line fit_line(const Table *table, bool bounded)
{
    const RatePoint *points = table->points;
    double weight = 0, mean_x = 0, mean_rate = 0, xx = 0, xy = 0;
    for (size_t i = 0; i < table->count; i++) {
        host_poll_sometimes(i);
        double share = points[i].weight / (weight + points[i].weight);
        double dx = table->x[i] - mean_x;
        double dy = points[i].rate - mean_rate;
        xx += weight * share * dx * dx;
        xy += weight * share * dx * dy;
        mean_x += share * dx;
        mean_rate += share * dy;
        weight += points[i].weight;
    }
    Line line = {.height = bounded && !(xy > 0) ? 0 : xy / xx};
    line.base = mean_rate - line.height * mean_x;
    if (bounded && line.base < 0)
        line =
            (Line){.height = (xy / weight + mean_x * mean_rate) / (xx / weight + mean_x * mean_x)};
    for (size_t i = 0; i < table->count; i++) {
        host_poll_sometimes(i);
        line.sse += points[i].weight * pow(residual(table, &line, i), 2);
    }
    return line;
}

/* The reference is the age where the curve is highest, so that x never overflows. */
static double log_reference(const Table *table, double power)
{
    return table->log_ages[power > 0 ? table->count - 1 : 0];
}

static Curve curve_at(Table *table, double power)
{
    double reference = log_reference(table, power);
    for (size_t i = 0; i < table->count; i++) {
        host_poll_sometimes(i);
        double log_x = power * (table->log_ages[i] - reference);
        /* Smaller values change nothing, and lead to slow arithmetic on denormals. */
        table->x[i] = log_x > -100 ? exp(log_x) : 0;
    }
    Curve curve = {power, fit_line(table, true), 0};
    for (size_t i = 0; i < table->count; i++) {
        host_poll_sometimes(i);
        if (table->x[i] > 0 && curve.line.height > 0)
            curve.sse_slope -= table->points[i].weight * residual(table, &curve.line, i) *
                               table->x[i] * (table->log_ages[i] - reference);
    }
    return curve;
}

static double sse_slope_at(double power, void *table)
{
    return curve_at(table, power).sse_slope;
}

/*
 * Scans the powers of one sign, from almost 0 outwards, for dips that beat the best. Gives the
 * lower sse at the two ends, which stand for curves that no Weibull model reaches.
 */
static double scan_powers(Table *table, int sign, double farthest, Curve *best)
{
    double size = 1e-9;
    Curve last = curve_at(table, sign * size);
    double nearest_sse = last.line.sse;
    while (size < farthest) {
        size *= size < 0.01 ? 2.5 : 1.15;
        /* Falling curves end at a power of -1, where the shape is 0. */
        Curve next = curve_at(table, sign > 0 ? size : -size / (1 + size));
        if (sign * last.sse_slope < 0 && sign * next.sse_slope >= 0) {
            double power = find_root(sse_slope_at, table, fmin(last.power, next.power),
                                     fmax(last.power, next.power), 1e-13 * fabs(next.power));
            Curve dip = curve_at(table, power);
            if (dip.line.sse < best->line.sse)
                *best = dip;
        }
        last = next;
    }
    return fmin(nearest_sse, last.line.sse);
}

static RateFit no_fit(Status status)
{
    return (RateFit){status, weibull_model(NAN, NAN, NAN), NAN};
}

static RateFit finish_fit(const Table *table, LifeModel model, double sse)
{
    if (!model_is_valid(&model))
        return no_fit(STATUS_NO_FINITE_ESTIMATE);
    return (RateFit){STATUS_OK, model,
                     (sse + table->scatter) * table->unit.rate * table->unit.weight *
                         table->unit.rate};
}

RateFit fit_bathtub(RatePoint *points, size_t count)
{
    RatePoint unit = largest_of(points, count);
    if (unit.rate == 0)
        return no_fit(STATUS_NO_FAILURES);
    Table table = tabulate(points, count, unit);
    if (table.count < 3)
        return no_fit(STATUS_NO_FINITE_ESTIMATE);

    table.log_ages = NEW_ARRAY(double, table.count);
    for (size_t i = 0; i < table.count; i++) {
        host_poll_sometimes(i);
        table.log_ages[i] = log(points[i].age);
    }
    Curve best = {.line.sse = INFINITY};
    /* By this power x has vanished at every age but the last. */
    double steepest = 40 / (table.log_ages[table.count - 1] - table.log_ages[table.count - 2]);
    double limiting_sse = scan_powers(&table, 1, clamp(steepest, 1, 1e7), &best);
    /* A falling hazard is infinite at age 0. */
    if (points[0].age > 0)
        limiting_sse = fmin(limiting_sse, scan_powers(&table, -1, 1e3, &best));
    if (!(best.line.sse < limiting_sse * (1 - 1e-9) - 1e-28))
        return no_fit(STATUS_NO_FINITE_ESTIMATE);

    double shape = best.power + 1;
    double log_age = log_reference(&table, best.power) + log(unit.age);
    double log_wear = log(best.line.height / shape) + log(unit.rate) + log_age;
    LifeModel model =
        weibull_model(shape, exp(log_age - log_wear / shape), best.line.base * unit.rate);
    return finish_fit(&table, model, best.line.sse);
}

RateFit fit_gompertz_rates(RatePoint *points, size_t count)
{
    RatePoint unit = largest_of(points, count);
    if (unit.rate == 0)
        return no_fit(STATUS_NO_FAILURES);
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        if (points[i].rate == 0)
            return no_fit(STATUS_NO_FINITE_ESTIMATE);
        points[i].rate = log(points[i].rate);
    }
    unit.rate = 1;
    Table table = tabulate(points, count, unit);
    if (table.count < 2)
        return no_fit(STATUS_NO_FINITE_ESTIMATE);

    for (size_t i = 0; i < table.count; i++)
        table.x[i] = points[i].age;
    Line line = fit_line(&table, false);
    return finish_fit(
        &table, (LifeModel){FAMILY_GOMPERTZ, {exp(line.base), line.height / unit.age}}, line.sse);
}

/*
 * The best test interval, and the longest that meets a target. The search doubles the interval
 * until no further minimum is possible, refines each one that it passes, and compares the best with
 * never testing. Intervals are in test durations until the end.
 */
#include <math.h>

#include "core/numeric/scalar.h"
#include "core/protection/relay/model.h"

#define SHORTEST_INTERVAL (1.0 / 16)
/* Tests that lower the unavailability by a smaller share than this do not pay. */
#define NEGLIGIBLE 1e-9

typedef struct Point {
    double interval;
    double unavailability;
} Point;

typedef struct Search {
    RelayModel model;
    double target;
    double longest_allowed;
    double untested;
    Point best;
    double last_on_target; /* the longest interval seen that meets the target, or 0 */
} Search;

static Point visit(Search *search, double interval)
{
    Point point = {interval, relay_model_unavailability(&search->model, interval)};
    if (point.unavailability < search->best.unavailability)
        search->best = point;
    if (point.unavailability <= search->target && interval > search->last_on_target)
        search->last_on_target = interval;
    return point;
}

static double unavailability_at_log(double log_interval, void *search)
{
    return visit(search, SHORTEST_INTERVAL * exp(log_interval)).unavailability;
}

/* The lowest point of the parabola in ln(interval) through three points; NaN if it has none. */
static double vertex(Point before, Point middle, Point after)
{
    double left = log(middle.interval / before.interval);
    double right = log(after.interval / middle.interval);
    double fall = (before.unavailability - middle.unavailability) / left;
    double rise = (after.unavailability - middle.unavailability) / right;
    if (!(fall + rise > 0))
        return NAN;
    return middle.interval * exp((fall * right - rise * left) / (fall + rise) / 2);
}

static double last_place(double interval, int binary_digits)
{
    return ldexp(1, ilogb(interval) + 1 - binary_digits);
}

/* Improves a guess at a minimum from its neighbours with so many digits. NaN if it was far out. */
static double sharpen(Search *search, double guess, int binary_digits)
{
    if (isnan(guess))
        return NAN;
    double step = last_place(guess, binary_digits);
    double nearest = round(guess / step) * step;
    Point before = visit(search, nearest - step);
    Point middle = visit(search, nearest);
    double better = vertex(before, middle, visit(search, nearest + step));
    return fabs(better - nearest) <= 2 * step ? better : NAN;
}

/*
 * Intervals with few binary digits cost the ladder far less, so those come first. Brent's method
 * takes over where the curve is not smooth enough for them.
 */
static void refine_minimum(Search *search, Point before, Point middle, Point after)
{
    double guess = sharpen(search, sharpen(search, vertex(before, middle, after), 6), 12);
    if (isnan(guess)) {
        double start = log(middle.interval / SHORTEST_INTERVAL);
        find_minimum(unavailability_at_log, search, start - M_LN2, start, start + M_LN2, 0);
    } else {
        double step = last_place(guess, 24);
        visit(search, round(guess / step) * step);
    }
}

static bool like_untested(const Search *search, Point point)
{
    return fabs(point.unavailability - search->untested) <= NEGLIGIBLE * search->untested;
}

/*
 * Once a calendar's interval is long enough for the relay to forget its start, any further time is
 * spent as if untested. So the curve stays above the lower of those two levels, to within twice
 * what is still remembered.
 */
static bool nothing_lies_beyond(Search *search, Point point)
{
    double level = fmin(point.unavailability, search->untested);
    double margin = level - fmax(search->best.unavailability, search->target);
    return relay_model_forgets(&search->model, point.interval,
                               fmax(margin, NEGLIGIBLE * level) / 2);
}

/* From a power of 2 upwards. True if it has found the only minimum that there can be. */
static bool scan(Search *search, double start)
{
    Point before = visit(search, start);
    Point middle = visit(search, 2 * start);
    if (start == SHORTEST_INTERVAL && before.unavailability <= middle.unavailability)
        find_minimum(unavailability_at_log, search, 0, 1e-5, M_LN2, 1e-7);
    while (2 * middle.interval <= search->longest_allowed) {
        Point after = visit(search, 2 * middle.interval);
        if (middle.unavailability < before.unavailability &&
            middle.unavailability <= after.unavailability) {
            refine_minimum(search, before, middle, after);
            /* Random tests give a ratio of quadratics, which dips once, rounding aside. */
            if (search->model.testing == TESTING_MARKOV &&
                before.unavailability > middle.unavailability * (1 + 1e-12))
                return true;
        }
        if (search->model.testing == TESTING_PERIODIC && nothing_lies_beyond(search, middle))
            break;
        if (like_untested(search, middle) && like_untested(search, after))
            break;
        before = middle;
        middle = after;
    }
    return false;
}

/* Where there is one minimum at most, it is usually just above the square-root rule's interval. */
static void search_everywhere(Search *search)
{
    double rule = 1 / sqrt(search->model.rates[RELAY_WELL][RELAY_HIDDEN_FAILURE]);
    if (search->model.testing == TESTING_MARKOV && rule > 1 && rule < search->longest_allowed &&
        scan(search, last_place(rule, 2)))
        visit(search, SHORTEST_INTERVAL);
    else
        scan(search, SHORTEST_INTERVAL);
}

static double excess_over_target(double interval, void *context)
{
    Search *search = context;
    return relay_model_unavailability(&search->model, interval) / search->target - 1;
}

/* In hours, and rounded down so that relay_unavailability confirms it. */
static double longest_on_target(Search *search, double unit)
{
    double lower = search->last_on_target;
    double upper = ldexp(2, ilogb(lower));
    while (excess_over_target(upper, search) <= 0) {
        if (upper >= search->longest_allowed)
            return RELAY_LARGEST;
        lower = upper;
        upper *= 2;
    }
    double root = find_root(excess_over_target, search, lower, upper, 1e-12 * lower);
    for (int digits = 40; digits > 0; digits -= 2) {
        double hours = fmin(fmax(root * (1 - ldexp(1, -digits)), lower) * unit, RELAY_LARGEST);
        if (excess_over_target(hours / unit, search) <= 0)
            return hours;
    }
    return lower * unit;
}

static TestPlan best_plan(const Search *search, double unit)
{
    Point best = search->best;
    if (!(best.unavailability < search->untested * (1 - NEGLIGIBLE)))
        return (TestPlan){STATUS_RUN_TO_FAILURE, INFINITY, search->untested, NAN};
    bool at_limit =
        best.interval == SHORTEST_INTERVAL || 2 * best.interval > search->longest_allowed;
    return (TestPlan){at_limit ? STATUS_AT_LIMIT : STATUS_OK, best.interval * unit,
                      best.unavailability, NAN};
}

TestPlan optimal_test_interval(const Relay *relay, double max_unavailability)
{
    double unit = relay->test_duration;
    Search search = {.target = max_unavailability,
                     .longest_allowed = RELAY_LARGEST / unit,
                     .best = {NAN, INFINITY}};
    relay_model_begin(&search.model, relay);
    search.untested = relay_model_unavailability(&search.model, INFINITY);
    if (search.untested > 0)
        search_everywhere(&search);

    TestPlan plan = best_plan(&search, unit);
    if (search.untested <= max_unavailability)
        plan.longest_interval = INFINITY;
    else if (plan.unavailability <= max_unavailability)
        plan.longest_interval = longest_on_target(&search, unit);
    else if (!isnan(max_unavailability))
        plan.status = STATUS_INFEASIBLE;
    relay_model_end(&search.model);
    return plan;
}

/*
 * The best test interval, and the longest that meets a target. The search doubles the interval
 * until no further minimum is possible, refines each one that it passes, and compares the best with
 * never testing. Intervals are in test durations until the end.
 */
#include <math.h>

#include "core/numeric.h"
#include "core/relay/model.h"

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

static void refine_minimum(Search *search, double interval)
{
    double middle = log(interval / SHORTEST_INTERVAL);
    find_minimum(unavailability_at_log, search, middle - M_LN2, middle, middle + M_LN2, 0);
}

static bool like_untested(const Search *search, Point point)
{
    return fabs(point.unavailability - search->untested) <= NEGLIGIBLE * search->untested;
}

static void scan(Search *search)
{
    Point before = visit(search, SHORTEST_INTERVAL);
    Point middle = visit(search, 2 * SHORTEST_INTERVAL);
    while (2 * middle.interval <= search->longest_allowed) {
        Point after = visit(search, 2 * middle.interval);
        bool dips = middle.unavailability < before.unavailability &&
                    middle.unavailability <= after.unavailability;
        if (dips)
            refine_minimum(search, middle.interval);
        /*
         * Under random tests the curve is a ratio of quadratics, with one minimum at most. On a
         * calendar it is a + b / interval once the relay forgets its last test.
         */
        bool no_more_minima = search->model.testing == TESTING_MARKOV
                                  ? dips
                                  : relay_model_forgets(&search->model, middle.interval);
        if (no_more_minima || (like_untested(search, middle) && like_untested(search, after)))
            return;
        before = middle;
        middle = after;
    }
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
        scan(&search);

    TestPlan plan = best_plan(&search, unit);
    if (search.untested <= max_unavailability)
        plan.longest_interval = INFINITY;
    else if (plan.unavailability <= max_unavailability)
        plan.longest_interval = longest_on_target(&search, unit);
    else if (!isnan(max_unavailability))
        plan.status = STATUS_INFEASIBLE;
    return plan;
}

/*
 * The downtime in one interval is convex in its length. So the unavailability falls and then rises,
 * and so does the cost. Both searches interpolate between whole days: they need half the steps of
 * GSL's, which matters in a large fleet.
 */
#include "core/protection/testing/choice.h"

#include <math.h>

#include "core/numeric/scalar.h"

#define YEARS_PER_DAY (24 / HOURS_PER_YEAR)
/* After so many steps by interpolation, a search halves its range instead. */
#define PATIENCE 12

typedef struct Trial {
    int days;
    double unavailability;
} Trial;

static Trial try_days(const TestedDevice *device, double days)
{
    return (Trial){(int)days, tested_unavailability(device, (int)days * YEARS_PER_DAY)};
}

/* A test's price is the days of downtime whose missed trips would cost as much. */
static double burden(Trial trial, double price)
{
    return trial.unavailability + price / trial.days;
}

/* Where a/T + b + c T through three trials is lowest; NaN or Infinity if it has no such point. */
static double lowest_through(const Trial *trials, double price)
{
    double x[3];
    double y[3];
    for (int i = 0; i < 3; i++) {
        x[i] = trials[i].days;
        y[i] = x[i] * trials[i].unavailability + price;
    }
    double slope = (y[1] - y[0]) / (x[1] - x[0]);
    double curve = ((y[2] - y[1]) / (x[2] - x[1]) - slope) / (x[2] - x[0]);
    return sqrt((y[0] - slope * x[0]) / curve + x[0] * x[1]);
}

/* Whether the trials are near enough to a day for the curve through them to be trusted there. */
static bool is_close(const Trial *trials, double days)
{
    for (int i = 0; i < 3; i++)
        if (fabs(trials[i].days - days) > 0.5 * days)
            return false;
    return true;
}

/* The least burden up to a limit. It stops early at an unavailability that is low enough. */
static Trial least_burden(const TestedDevice *device, Trial limit, double price, double enough)
{
    if (limit.days == 1)
        return limit;
    Trial best = try_days(device, limit.days - 1);
    if (!(burden(best, price) < burden(limit, price)))
        return limit;

    Trial recent[3] = {limit, limit, best};
    int below = 0;
    int above = limit.days;
    /* The square-root rule, with the slope that the limit suggests. */
    double guess =
        sqrt((price + device->test_time / YEARS_PER_DAY) * limit.days / limit.unavailability);
    for (int step = 0; above - below > 2 && !(best.unavailability <= enough); step++) {
        bool more_room_below = best.days - below > above - best.days;
        double days = floor(guess + 0.5);
        if (days == best.days && step >= 3 && is_close(recent, days))
            break;
        if (!(days > below && days < above) || step > PATIENCE)
            days = floor((best.days + (more_room_below ? below : above)) / 2.0);
        if (days == best.days)
            days += more_room_below ? -1 : 1;

        Trial trial = try_days(device, days);
        recent[step % 3] = trial;
        if (burden(trial, price) < burden(best, price)) {
            Trial beaten = best;
            best = trial;
            trial = beaten;
        }
        *(trial.days < best.days ? &below : &above) = trial.days;
        guess = clamp(lowest_through(recent, price), 1, limit.days);
    }
    return best;
}

/* Between a trial that meets the target and a longer one that misses it, by the secant method. */
static Trial longest_on_target(const TestedDevice *device, Trial meets, Trial misses, double target)
{
    Trial previous = misses;
    Trial latest = meets;
    for (int step = 0; misses.days - meets.days > 1; step++) {
        double days = latest.days + (target - latest.unavailability) *
                                        (previous.days - latest.days) /
                                        (previous.unavailability - latest.unavailability);
        if (!(days >= meets.days && days <= misses.days) || step > PATIENCE)
            days = (meets.days + misses.days) / 2.0;
        previous = latest;
        latest = try_days(device, clamp(days, meets.days + 1, misses.days - 1));
        *(latest.unavailability <= target ? &meets : &misses) = latest;
    }
    return meets;
}

static Trial shorten_for_target(const TestedDevice *device, Trial rule, double target)
{
    /* Unavailability is roughly proportional to the interval, so a step or two usually meets it. */
    Trial misses = rule;
    for (int step = 0; step < 2; step++) {
        double share = fmax(0.7 * target / misses.unavailability, 0.1);
        Trial shorter = try_days(device, ceil(share * misses.days));
        if (shorter.unavailability <= target)
            return longest_on_target(device, shorter, misses, target);
        misses = shorter;
    }
    Trial least = least_burden(device, rule, 0, target);
    return least.unavailability > target ? least : longest_on_target(device, least, rule, target);
}

TestChoice choose_test_interval(const TestedDevice *device, const TestDemands *demands)
{
    Trial rule = try_days(device, demands->longest_days);
    Trial longest = rule.unavailability > demands->target
                        ? shorten_for_target(device, rule, demands->target)
                        : rule;
    double price = device->channels * demands->test_cost /
                   (device->fault_rate * YEARS_PER_DAY * demands->missed_trip_cost);
    /* A price only lengthens the best interval, so the cheapest one meets the target too. */
    Trial chosen = isfinite(price) && !(longest.unavailability > demands->target)
                       ? least_burden(device, longest, price, NAN)
                       : longest;
    return (TestChoice){chosen.days, chosen.unavailability,
                        chosen.days < longest.days ? LIMIT_COST
                        : longest.days < rule.days ? LIMIT_TARGET
                                                   : LIMIT_RULE};
}

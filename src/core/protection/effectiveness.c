#include "core/protection/effectiveness.h"

#include <gsl/gsl_sf_gamma.h>
#include <math.h>

#include "core/support/host.h"

/* Failures and repairs as one stream of events, each of which leaves the device up or down afresh.
 */
typedef struct Events {
    double up;        /* the long-run availability */
    double down;      /* its complement, without cancellation */
    double mean_wait; /* 1 / (failure_rate + repair_rate) */
    double expected;  /* within the mission */
    double none;      /* the chance of no event in the mission */
    double some;
} Events;

static Events events_of(const Mission *mission)
{
    double larger = fmax(mission->failure_rate, mission->repair_rate);
    if (larger == 0)
        return (Events){.none = 1};
    double failure = mission->failure_rate / larger;
    double repair = mission->repair_rate / larger;
    double expected = larger * mission->mission_time * (failure + repair);
    return (Events){.up = repair / (failure + repair),
                    .down = failure / (failure + repair),
                    .mean_wait = 1 / (failure + repair) / larger,
                    .expected = expected,
                    .none = exp(-expected),
                    .some = -expm1(-expected)};
}

static double up_at_end(const Mission *mission, Events events)
{
    double start = mission->initial_availability;
    return isnan(start) ? events.up : fmin(start * events.none + events.up * events.some, 1);
}

double mission_effectiveness(const Mission *mission)
{
    return mission->capability * up_at_end(mission, events_of(mission));
}

/* 1 - e^-x (1 + x), which cancels for a small x. */
static double chance_of_two_or_more(double expected)
{
    gsl_sf_result chance;
    if (expected > 50)
        return 1;
    return gsl_sf_gamma_inc_P_e(2, expected, &chance) == 0 ? chance.val : 0;
}

Mission mission_derivatives(const Mission *mission)
{
    Events events = events_of(mission);
    double capability = mission->capability;
    double start = mission->initial_availability;
    if (isnan(start))
        return (Mission){.failure_rate = -capability * events.up * events.mean_wait,
                         .repair_rate = capability * events.down * events.mean_wait,
                         .capability = events.up};

    /* Arranged so that the derivatives by the rates are sums of terms of one sign. */
    double quiet = mission->mission_time * events.none;
    double busy = chance_of_two_or_more(events.expected) * events.mean_wait;
    double drift = mission->repair_rate * (1 - start) - mission->failure_rate * start;
    return (Mission){.failure_rate = -capability * (start * quiet + events.up * busy),
                     .repair_rate = capability * ((1 - start) * quiet + events.down * busy),
                     .mission_time = capability * events.none * drift,
                     .capability = up_at_end(mission, events),
                     .initial_availability = capability * events.none};
}

void mission_matrices(const Mission *mission, double availability[2], double dependability[4])
{
    Events events = events_of(mission);
    availability[0] = events.up;
    availability[1] = events.down;
    for (int from = 0; from < 2; from++)
        for (int to = 0; to < 2; to++)
            dependability[2 * from + to] =
                fmin(availability[to] * events.some + (from == to ? events.none : 0), 1);
}

static void add_row_times_matrix(const double *row, const double *matrix, int rows, int columns,
                                 double *sums)
{
    for (int i = 0; i < rows; i++) {
        host_poll();
        for (int j = 0; j < columns; j++)
            sums[j] += row[i] * matrix[i * columns + j];
    }
}

void task_effectiveness(int states, int tasks, const double *availability,
                        const double *dependability, const double *capability,
                        double *effectiveness)
{
    double *at_end = NEW_ARRAY(double, states);
    add_row_times_matrix(availability, dependability, states, states, at_end);
    for (int task = 0; task < tasks; task++)
        effectiveness[task] = 0;
    add_row_times_matrix(at_end, capability, states, tasks, effectiveness);
    host_free(at_end);
}

double benefit_index(const double *scores, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += scores[i];
    return 10 * sum / count;
}

double benefit_capability(double index, double secondary_share, double offset_index)
{
    return exp((index * secondary_share - offset_index) / 20);
}

WeightedMean weighted_mean_merge(WeightedMean a, WeightedMean b)
{
    if (a.largest_weight < b.largest_weight)
        return weighted_mean_merge(b, a);
    double ratio = b.largest_weight > 0 ? b.largest_weight / a.largest_weight : 0;
    return (WeightedMean){a.largest_weight, a.weights + ratio * b.weights,
                          a.weighted_values + ratio * b.weighted_values};
}

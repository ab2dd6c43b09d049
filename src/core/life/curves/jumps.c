/*
 * Few cells have a jump. So each round takes those that do, adds the most promising cell from each
 * gap between them, and makes a Newton step on that smaller problem (Wang's constrained Newton).
 */
#include "core/life/curves/jumps.h"

#include <float.h>
#include <math.h>

#include "core/life/curves/quadratic.h"
#include "core/support/host.h"

/* Of a cell's slope, relative to the weight that survived it. */
#define TOLERANCE 1e-10
#define MAX_ROUNDS 200
/* Ordinary samples take hundreds. This stops those where rounding has the upper hand. */
#define MAX_PRODUCTS 60000
#define LARGEST_START 700

/* The problem over some of the cells. */
typedef struct Part {
    Spans failures;
    double *survived;
    double *jumps;
    double *slopes;
} Part;

static double *kept_values(const double *values, const bool *kept, size_t cells, size_t kept_count)
{
    double *chosen = NEW_ARRAY(double, kept_count + 1);
    for (size_t cell = 0, next = 0; cell < cells; cell++) {
        host_poll_sometimes(cell);
        if (kept[cell])
            chosen[next++] = values[cell];
    }
    return chosen;
}

static Part part_begin(const Part *whole, const bool *kept)
{
    Spans failures = spans_within(&whole->failures, kept);
    size_t cells = whole->failures.cells;
    return (Part){failures, kept_values(whole->survived, kept, cells, failures.cells),
                  kept_values(whole->jumps, kept, cells, failures.cells),
                  kept_values(whole->slopes, kept, cells, failures.cells)};
}

static void part_end(Part *part, Part *whole, const bool *kept)
{
    for (size_t cell = 0, next = 0; cell < whole->failures.cells; cell++) {
        host_poll_sometimes(cell);
        if (kept[cell])
            whole->jumps[cell] = part->jumps[next++];
    }
    spans_free(&part->failures);
    host_free(part->survived);
    host_free(part->jumps);
    host_free(part->slopes);
}

/* Shares each failure evenly among its cells. Where each has one cell, that is the answer. */
static void start_jumps(Part *part, double *by_span)
{
    const Spans *failures = &part->failures;
    for (size_t i = 0; i < failures->count; i++) {
        host_poll_sometimes(i);
        Span span = failures->items[i];
        by_span[i] = span.weight / (span.end - span.first);
    }
    sum_over_spans(failures, by_span, part->jumps);
    for (size_t cell = 0; cell < failures->cells; cell++) {
        host_poll_sometimes(cell);
        double odds = fmax(part->jumps[cell] / part->survived[cell], DBL_MIN);
        part->jumps[cell] = fmin(log1p(odds), LARGEST_START);
    }
}

/* For each span, the odds against failing in it. */
static void find_odds(const Part *part, double *odds)
{
    sum_over_cells(&part->failures, part->jumps, odds);
    for (size_t i = 0; i < part->failures.count; i++) {
        host_poll_sometimes(i);
        odds[i] = 1 / expm1(odds[i]);
    }
}

static void find_stiffness(const Spans *failures, const double *odds, double *stiffness)
{
    for (size_t i = 0; i < failures->count; i++) {
        host_poll_sometimes(i);
        stiffness[i] = failures->items[i].weight * odds[i] * (1 + odds[i]);
    }
}

static void find_slopes(Part *whole, double *by_span)
{
    find_odds(whole, by_span);
    for (size_t i = 0; i < whole->failures.count; i++) {
        host_poll_sometimes(i);
        by_span[i] *= whole->failures.items[i].weight;
    }
    sum_over_spans(&whole->failures, by_span, whole->slopes);
}

/* Marks the next round's cells, and gives the largest relative slope that a step could follow. */
static double choose_cells(Part *whole, bool *kept)
{
    double largest = 0;
    double best = TOLERANCE; /* in the present gap */
    size_t best_cell = SIZE_MAX;
    for (size_t cell = 0; cell < whole->failures.cells; cell++) {
        host_poll_sometimes(cell);
        whole->slopes[cell] -= whole->survived[cell];
        double slope = whole->survived[cell] > 0 ? whole->slopes[cell] / whole->survived[cell] : 0;
        bool has_jump = whole->jumps[cell] > 0;
        if (isnan(slope))
            return INFINITY;
        largest = fmax(largest, has_jump ? fabs(slope) : slope);
        kept[cell] = has_jump || slope > best;
        if (has_jump) {
            best = TOLERANCE;
            best_cell = SIZE_MAX;
        } else if (slope > best) {
            if (best_cell != SIZE_MAX)
                kept[best_cell] = false;
            best = slope;
            best_cell = cell;
        }
    }
    return largest;
}

/* Takes as much of the step as raises the likelihood enough; false if none does. */
static bool take_step(Part *part, const double *step, const double *odds, double *by_span)
{
    const Spans *failures = &part->failures;
    double promise = 0;
    double cost = 0;
    double rounding = 0;
    for (size_t cell = 0; cell < failures->cells; cell++) {
        host_poll_sometimes(cell);
        promise += part->slopes[cell] * step[cell];
        cost += part->survived[cell] * step[cell];
        rounding += 1e-13 * part->survived[cell] * fabs(step[cell]);
    }
    sum_over_cells(failures, step, by_span);
    for (int halvings = 0; halvings < 60 && promise > 0; halvings++) {
        double length = ldexp(1, -halvings);
        /* The change itself is summed: near the top, two likelihoods differ only by rounding. */
        double gain = -length * cost;
        for (size_t i = 0; i < failures->count; i++) {
            host_poll_sometimes(i);
            double change = -expm1(-length * by_span[i]) * odds[i];
            /* Newton's method climbs back only slowly from a chance that has all but vanished. */
            gain += change > -0.9 ? failures->items[i].weight * log1p(change) : -INFINITY;
        }
        if (gain >= length * (0.1 * promise - rounding)) {
            for (size_t cell = 0; cell < failures->cells; cell++) {
                host_poll_sometimes(cell);
                part->jumps[cell] = fmax(part->jumps[cell] + length * step[cell], 0);
            }
            return true;
        }
    }
    return false;
}

static bool improve(Part *part, double distance, double *by_span, int *products)
{
    double *odds = NEW_ARRAY(double, part->failures.count);
    double *step = NEW_ARRAY(double, part->failures.cells);
    find_odds(part, odds);
    find_stiffness(&part->failures, odds, by_span);
    *products += climb_quadratic(&part->failures, by_span, part->slopes, part->jumps,
                                 fmin(0.03, sqrt(distance)), step);
    bool moved = take_step(part, step, odds, by_span);
    host_free(step);
    host_free(odds);
    return moved;
}

/* A jump that tends to 0 may stop just short. It goes if no slope would notice. */
static void drop_traces(Part *whole, double *by_span)
{
    double *curvatures = whole->slopes;
    find_odds(whole, by_span);
    find_stiffness(&whole->failures, by_span, by_span);
    sum_over_spans(&whole->failures, by_span, curvatures);
    for (size_t cell = 0; cell < whole->failures.cells; cell++) {
        host_poll_sometimes(cell);
        if (whole->jumps[cell] * curvatures[cell] < 10 * TOLERANCE * whole->survived[cell])
            whole->jumps[cell] = 0;
    }
}

bool most_likely_jumps(const Spans *failures, double *survived, double *jumps)
{
    Part whole = {*failures, survived, jumps, NEW_ARRAY(double, failures->cells + 1)};
    double *by_span = NEW_ARRAY(double, failures->count + 1);
    bool *kept = NEW_ARRAY(bool, failures->cells + 1);
    spans_pierce(failures, kept);
    Part part = part_begin(&whole, kept);
    start_jumps(&part, by_span);
    part_end(&part, &whole, kept);

    double distance = INFINITY;
    int products = 0;
    bool moved = true;
    for (int round = 0; round < MAX_ROUNDS && moved; round++) {
        find_slopes(&whole, by_span);
        distance = choose_cells(&whole, kept);
        if (distance <= TOLERANCE || distance == INFINITY)
            break;
        part = part_begin(&whole, kept);
        moved = improve(&part, distance, by_span, &products) && products < MAX_PRODUCTS;
        part_end(&part, &whole, kept);
    }
    if (distance <= TOLERANCE)
        drop_traces(&whole, by_span);
    host_free(kept);
    host_free(by_span);
    host_free(whole.slopes);
    return distance <= TOLERANCE;
}

/*
 * Conjugate gradients on the free cells, and a projected search that pins those which reach 0 (More
 * and Toraldo). A product with the Hessian takes one pass over the spans, so none is ever stored.
 */
#include "core/life/curves/quadratic.h"

#include <math.h>

#include "core/support/host.h"

/* With late entry the Hessian can be singular. This share of each row's sum joins its diagonal. */
#define DAMPING 1e-11
#define MAX_CONJUGATE_STEPS 200
#define MAX_FACES 50

typedef struct Quadratic {
    const Spans *spans;
    const double *stiffness;
    double *by_span; /* workspace */
    bool *pinned;
    double *slopes; /* at the step so far */
    double *row_sums;
    /*
     * Seen from the cumulative hazard, the Hessian is a set of springs between the cells' ends.
     * The ladder keeps those across one cell as rungs, and ties each longer one to the ground.
     */
    double *rungs;
    double *ground; /* at each cell's upper end */
    double *held;   /* the ground's stiffness there, with all that later rungs pass on */
    double *give;   /* 1 / (rung + held), or 0 when pinned */
    double *direction, *residual, *eased, *search, *product;
    int products;
} Quadratic;

/* A loop's condition, which also lets the user cancel. */
static inline bool is_cell(const Quadratic *problem, size_t cell)
{
    host_poll_sometimes(cell);
    return cell < problem->spans->cells;
}

static double dot(const Quadratic *problem, const double *left, const double *right)
{
    double sum = 0;
    for (size_t cell = 0; is_cell(problem, cell); cell++)
        sum += left[cell] * right[cell];
    return sum;
}

static void multiply(Quadratic *problem, const double *vector)
{
    problem->products++;
    sum_over_cells(problem->spans, vector, problem->by_span);
    for (size_t i = 0; i < problem->spans->count; i++) {
        host_poll_sometimes(i);
        problem->by_span[i] *= problem->stiffness[i];
    }
    sum_over_spans(problem->spans, problem->by_span, problem->product);
    for (size_t cell = 0; is_cell(problem, cell); cell++)
        problem->product[cell] += DAMPING * problem->row_sums[cell] * vector[cell];
}

static void build_ladder(Quadratic *problem)
{
    for (size_t i = 0; i < problem->spans->count; i++) {
        host_poll_sometimes(i);
        Span span = problem->spans->items[i];
        double stiffness = problem->stiffness[i];
        problem->by_span[i] = stiffness * (span.end - span.first);
        if (span.end - span.first == 1) {
            problem->rungs[span.first] += stiffness;
            continue;
        }
        problem->ground[span.end - 1] += stiffness;
        if (span.first > 0)
            problem->ground[span.first - 1] += stiffness;
    }
    sum_over_spans(problem->spans, problem->by_span, problem->row_sums);
    for (size_t cell = 0; is_cell(problem, cell); cell++) {
        problem->pinned[cell] = !(problem->row_sums[cell] > 0);
        problem->rungs[cell] += DAMPING * problem->row_sums[cell];
    }
}

static double passed_on(const Quadratic *problem, size_t cell)
{
    return problem->pinned[cell] ? 1 : problem->rungs[cell] * problem->give[cell];
}

static void factorise_ladder(Quadratic *problem)
{
    double later = 0;
    for (size_t cell = problem->spans->cells; cell-- > 0;) {
        host_poll_sometimes(cell);
        double held = problem->held[cell] = problem->ground[cell] + later;
        problem->give[cell] = problem->pinned[cell] ? 0 : 1 / (problem->rungs[cell] + held);
        later = passed_on(problem, cell) * held;
    }
}

/*
 * The preconditioner. The ladder is right for quick ripples in the residual and the row sums for
 * slow ones, so their two answers together take about as many steps for any size of sample.
 */
static void ease_residual(Quadratic *problem)
{
    const double *residual = problem->residual;
    double *eased = problem->eased;
    double later = 0;
    for (size_t cell = problem->spans->cells; cell-- > 0;) {
        host_poll_sometimes(cell);
        eased[cell] = residual[cell] + later;
        later = passed_on(problem, cell) * eased[cell] - residual[cell];
    }
    double risen = 0;
    for (size_t cell = 0; is_cell(problem, cell); cell++) {
        double rise = (eased[cell] - problem->held[cell] * risen) * problem->give[cell];
        risen += rise;
        eased[cell] = problem->pinned[cell] ? 0 : rise + residual[cell] / problem->row_sums[cell];
    }
}

/* The way to the top over the free cells. */
static void find_direction(Quadratic *problem, double tolerance)
{
    factorise_ladder(problem);
    for (size_t cell = 0; is_cell(problem, cell); cell++) {
        problem->direction[cell] = problem->search[cell] = 0;
        problem->residual[cell] = problem->pinned[cell] ? 0 : problem->slopes[cell];
    }
    double enough = 0;
    double previous = INFINITY;
    for (int turn = 0; turn < MAX_CONJUGATE_STEPS; turn++) {
        ease_residual(problem);
        double size = dot(problem, problem->residual, problem->eased);
        if (turn == 0)
            enough = tolerance * tolerance * size;
        if (!(size > enough))
            return;
        double carried = size / previous;
        for (size_t cell = 0; is_cell(problem, cell); cell++)
            problem->search[cell] = problem->eased[cell] + carried * problem->search[cell];
        multiply(problem, problem->search);
        double length = size / dot(problem, problem->search, problem->product);
        if (!(length > 0 && length < INFINITY))
            return;
        for (size_t cell = 0; is_cell(problem, cell); cell++) {
            problem->direction[cell] += length * problem->search[cell];
            if (!problem->pinned[cell])
                problem->residual[cell] -= length * problem->product[cell];
        }
        previous = size;
    }
}

/* How far along the direction a cell reaches 0. */
static double reach_of(const Quadratic *problem, size_t cell, double jump)
{
    return problem->direction[cell] < 0 ? fmax(jump, 0) / -problem->direction[cell] : INFINITY;
}

/* Moves as far as pays, stopping each cell at 0. True when that was all the way, and none stopped.
 */
static bool advance(Quadratic *problem, const double *jumps, double *step)
{
    double nearest = INFINITY;
    for (size_t cell = 0; is_cell(problem, cell); cell++)
        nearest = fmin(nearest, reach_of(problem, cell, jumps[cell] + step[cell]));
    double *move = problem->search;
    double length = 1;
    for (;;) {
        for (size_t cell = 0; is_cell(problem, cell); cell++)
            move[cell] = fmax(length * problem->direction[cell], -(jumps[cell] + step[cell]));
        multiply(problem, move);
        if (length <= nearest ||
            dot(problem, move, problem->slopes) > dot(problem, move, problem->product) / 2)
            break;
        /* Cells that are at 0 already are pinned where they stand. */
        length = nearest == 0 && length < 0.1 ? 0 : fmax(length / 4, nearest);
    }
    for (size_t cell = 0; is_cell(problem, cell); cell++) {
        problem->pinned[cell] |= reach_of(problem, cell, jumps[cell] + step[cell]) <= length;
        step[cell] = problem->pinned[cell] ? -jumps[cell] : step[cell] + move[cell];
        problem->slopes[cell] -= problem->product[cell];
    }
    return nearest > 1;
}

int climb_quadratic(const Spans *spans, const double *stiffness, const double *slopes,
                    const double *jumps, double tolerance, double *step)
{
    Quadratic problem = {.spans = spans,
                         .stiffness = stiffness,
                         .by_span = NEW_ARRAY(double, spans->count),
                         .pinned = NEW_ARRAY(bool, spans->cells)};
    double **vectors[] = {&problem.slopes, &problem.row_sums, &problem.rungs,     &problem.ground,
                          &problem.held,   &problem.give,     &problem.direction, &problem.residual,
                          &problem.eased,  &problem.search,   &problem.product};
    size_t vector_count = sizeof vectors / sizeof *vectors;
    double *memory = NEW_ARRAY(double, vector_count * spans->cells);
    for (size_t i = 0; i < vector_count; i++)
        *vectors[i] = memory + i * spans->cells;

    build_ladder(&problem);
    for (size_t cell = 0; is_cell(&problem, cell); cell++) {
        problem.slopes[cell] = slopes[cell];
        step[cell] = 0;
    }
    for (int face = 0; face < MAX_FACES; face++) {
        find_direction(&problem, tolerance);
        if (advance(&problem, jumps, step))
            break;
    }
    host_free(memory);
    host_free(problem.pinned);
    host_free(problem.by_span);
    return problem.products;
}

/*
 * The first failure has come by t if some failure was the last before t, so F(t) is the integral
 * of R(t - x) dN(x). In each step N is a chord plus a parabola, and R is integrated against both:
 * that is exact for a constant hazard, however short the lives. N is least smooth at its start, so
 * the first steps come from a finer grid, whose first steps come from a finer one still.
 */
#include "core/economics/renewal_equation.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "core/support/host.h"

enum {
    REFINEMENT = 4,
    FEWEST_REFINED = 12,
    DEEPEST_SPLIT = 24
};

#define SHORTEST_STEP 1e-290
/* Below this cumulative hazard a second failure is too rare to need a finer grid. */
#define RARE_LEVEL 1e-3

/* The integrals of R and of 6 (1 - 2u) R, as u goes from 0 to 1 across a step. */
typedef struct Survival {
    double mean;
    double tilt;
} Survival;

typedef struct Grid {
    double step;
    int count;
    int known; /* steps that a finer grid has settled */
    Survival *survival;
    double *rises;
    double *bulges;
} Grid;

typedef struct Quadrature {
    const Lives *lives;
    int splits_left;
} Quadrature;

static double surviving(const Lives *lives, double time)
{
    return exp(-lives->later(time, lives->context));
}

static Survival join(Survival left, Survival right)
{
    return (Survival){(left.mean + right.mean) / 2,
                      1.5 * (left.mean - right.mean) + (left.tilt + right.tilt) / 4};
}

/* Lobatto's five points, split where Simpson's three disagree with them. */
static Survival survival_over(Quadrature *quadrature, double from, double width, double first,
                              double last, double tolerance, int depth)
{
    const double offset = 0.32732683535398857; /* sqrt(3/28) */
    if (first - last <= DBL_EPSILON * first)
        return (Survival){first, 0};
    double early = surviving(quadrature->lives, from + (0.5 - offset) * width);
    double middle = surviving(quadrature->lives, from + 0.5 * width);
    double late = surviving(quadrature->lives, from + (0.5 + offset) * width);
    double mean = (9 * (first + last) + 49 * (early + late) + 64 * middle) / 180;
    if (fabs(mean - (first + 4 * middle + last) / 6) <= tolerance || depth == DEEPEST_SPLIT ||
        quadrature->splits_left == 0)
        return (Survival){mean, (9 * (first - last) + 98 * offset * (early - late)) / 30};
    quadrature->splits_left--;
    width /= 2;
    Survival left = survival_over(quadrature, from, width, first, middle, 2 * tolerance, depth + 1);
    return join(left, survival_over(quadrature, from + width, width, middle, last, 2 * tolerance,
                                    depth + 1));
}

static void integrate_survival(const Lives *lives, Grid *grid)
{
    Quadrature quadrature = {lives, 8 * grid->count};
    double tolerance = 1e-7 * (grid->known > 0 ? grid->survival[0].mean : 1);
    double first = surviving(lives, grid->known * grid->step);
    for (int i = grid->known; i < grid->count; i++) {
        double last = first > 0 ? surviving(lives, (i + 1) * grid->step) : 0;
        grid->survival[i] =
            survival_over(&quadrature, i * grid->step, grid->step, first, last, tolerance, 0);
        first = last;
    }
}

/* What the steps before step i add to the chance of a first failure by its end. */
static double earlier_share(const Grid *grid, int i)
{
    double chords[2] = {0, 0};
    double parabolas[2] = {0, 0};
    const Survival *back = &grid->survival[i];
    int j = 0;
    /* Two sums at once, because each addition waits for the one before. */
    for (; j + 1 < i; j += 2) {
        chords[0] += grid->rises[j] * back[-j].mean;
        chords[1] += grid->rises[j + 1] * back[-j - 1].mean;
        parabolas[0] += grid->bulges[j] * back[-j].tilt;
        parabolas[1] += grid->bulges[j + 1] * back[-j - 1].tilt;
    }
    if (j < i)
        chords[0] += grid->rises[j] * back[-j].mean - grid->bulges[j] * back[-j].tilt;
    return chords[0] + chords[1] - parabolas[0] - parabolas[1];
}

static void find_rises(Grid *grid, const double *failed)
{
    Survival own = grid->survival[0];
    for (int i = grid->known; i < grid->count; i++) {
        if (i % 64 == 0)
            host_poll();
        double rest = failed[i] - earlier_share(grid, i) + grid->bulges[i] * own.tilt;
        grid->rises[i] = clamp(rest / fmax(own.mean, DBL_MIN), 0, MOST_RENEWALS);
    }
}

/* A first pass with chords alone shows how the curve bends. */
static void solve_grid(const Lives *lives, Grid *grid, double *failed)
{
    integrate_survival(lives, grid);
    for (int i = grid->known; i < grid->count; i++) {
        failed[i] = -expm1(-lives->first((i + 1) * grid->step, lives->context));
        grid->bulges[i] = 0;
    }
    find_rises(grid, failed);
    for (int i = grid->known; i < grid->count; i++) {
        int before = i > 0 ? i - 1 : i;
        int after = i + 1 < grid->count ? i + 1 : i;
        double bulge = (grid->rises[before] - grid->rises[after]) / (12 * (after - before));
        grid->bulges[i] = clamp(bulge, -grid->rises[i] / 2, grid->rises[i] / 2);
    }
    find_rises(grid, failed);
}

/* Doubles the step of the first so many steps, in place. */
static void join_pairs(Grid *grid, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        double left = grid->rises[2 * i];
        double right = grid->rises[2 * i + 1];
        grid->survival[i] = join(grid->survival[2 * i], grid->survival[2 * i + 1]);
        grid->bulges[i] = (grid->bulges[2 * i] + grid->bulges[2 * i + 1]) / 2 + (left - right) / 4;
        grid->rises[i] = left + right;
    }
}

static int steps_to_refine(int count)
{
    return count / 8 > FEWEST_REFINED ? count / 8 : FEWEST_REFINED;
}

/* Each grid goes one step further than is asked of it, to see the bend of the last. */
static void solve_from_finest(const Lives *lives, Grid *grid, double step, int count,
                              double *failed)
{
    int known = steps_to_refine(count);
    double span = known * step;
    if (step > SHORTEST_STEP &&
        fmax(lives->first(span, lives->context), lives->later(span, lives->context)) > RARE_LEVEL) {
        solve_from_finest(lives, grid, step / REFINEMENT, known * REFINEMENT, failed);
        for (int steps = known * REFINEMENT; steps > known; steps /= 2)
            join_pairs(grid, steps);
        grid->known = known;
    }
    grid->step = step;
    grid->count = count + 1;
    solve_grid(lives, grid, failed);
}

void solve_renewals(const Lives *lives, double step, int count, double *failures, double *bulges)
{
    size_t room = (size_t)count + (size_t)REFINEMENT * FEWEST_REFINED + 1;
    double *failed = NEW_ARRAY(double, 3 * room);
    Grid grid = {
        .survival = NEW_ARRAY(Survival, room), .rises = failed + room, .bulges = failed + 2 * room};
    if (count > 0)
        solve_from_finest(lives, &grid, step, count, failed);
    failures[0] = 0;
    for (int i = 0; i < count; i++)
        failures[i + 1] = fmin(failures[i] + grid.rises[i], MOST_RENEWALS);
    if (bulges)
        memcpy(bulges, grid.bulges, count * sizeof *bulges);
    host_free(grid.survival);
    host_free(failed);
}

#include "core/numeric/newton.h"

#include <math.h>
#include <string.h>

#include "core/numeric/cholesky.h"
#include "core/numeric/scalar.h"
#include "core/support/host.h"

enum {
    MAX_STEPS = 200,
    MAX_HALVINGS = 30,
    MAX_POLISHES = 6
};

/* The unknowns that no bound holds, and the Cholesky factor of their information. */
typedef struct FreeSystem {
    int count;
    int *unknowns;
    double *factor;
    double *solution;
} FreeSystem;

static size_t numbers_in_point(int count)
{
    return (size_t)count * (count + 2);
}

NewtonPoint new_newton_point(int count)
{
    double *numbers = NEW_ARRAY(double, numbers_in_point(count));
    return (NewtonPoint){count, 0, numbers, numbers + count, numbers + 2 * count};
}

void copy_newton_point(NewtonPoint *to, const NewtonPoint *from)
{
    to->value = from->value;
    memcpy(to->x, from->x, numbers_in_point(from->count) * sizeof(double));
}

void free_newton_point(NewtonPoint *point)
{
    host_free(point->x);
    *point = (NewtonPoint){0};
}

void newton_evaluate(const NewtonProblem *problem, NewtonPoint *point)
{
    host_poll();
    point->value = 0;
    memset(point->gradient, 0, (numbers_in_point(point->count) - point->count) * sizeof(double));
    problem->evaluate(point, problem->context);
}

static FreeSystem new_system(int count)
{
    return (FreeSystem){0, NEW_ARRAY(int, count), NEW_ARRAY(double, (size_t)count *count),
                        NEW_ARRAY(double, count)};
}

static void free_system(FreeSystem *system)
{
    host_free(system->unknowns);
    host_free(system->factor);
    host_free(system->solution);
}

static double lowest(const NewtonProblem *problem, int i)
{
    return problem->lower ? problem->lower[i] : -INFINITY;
}

static double highest(const NewtonProblem *problem, int i)
{
    return problem->upper ? problem->upper[i] : INFINITY;
}

static bool is_held(const NewtonProblem *problem, const NewtonPoint *point, int i)
{
    return (point->x[i] <= lowest(problem, i) && point->gradient[i] <= 0) ||
           (point->x[i] >= highest(problem, i) && point->gradient[i] >= 0);
}

static bool factorise(const NewtonProblem *problem, const NewtonPoint *point, double damping,
                      FreeSystem *system)
{
    int n = 0;
    for (int i = 0; i < point->count; i++)
        if (!is_held(problem, point, i))
            system->unknowns[n++] = i;
    system->count = n;

    for (int i = 0; i < n; i++) {
        double *row = system->factor + (size_t)i * n;
        for (int j = 0; j <= i; j++)
            row[j] = -*curvature_at(point, system->unknowns[i], system->unknowns[j]);
        row[i] += damping * (fabs(row[i]) + 1e-3);
    }
    return cholesky_factorise(system->factor, n);
}

/* Fills in the step, and returns twice the gain that it promises; NaN if there is none. */
static double newton_step(const NewtonProblem *problem, const NewtonPoint *point,
                          FreeSystem *system, double *step)
{
    double damping = 0;
    /* Away from the maximum the surface need not be concave. */
    while (!factorise(problem, point, damping, system)) {
        damping = damping == 0 ? 1e-3 : damping * 8;
        if (damping > 1e12)
            return NAN;
    }
    for (int i = 0; i < system->count; i++)
        system->solution[i] = point->gradient[system->unknowns[i]];
    cholesky_solve(system->factor, system->count, system->solution);

    double promise = 0;
    double longest = 0;
    for (int i = 0; i < system->count; i++) {
        promise += system->solution[i] * point->gradient[system->unknowns[i]];
        longest = fmax(longest, fabs(system->solution[i]));
    }
    bool is_too_long = problem->longest_step > 0 && longest > problem->longest_step;
    memset(step, 0, point->count * sizeof *step);
    for (int i = 0; i < system->count; i++)
        step[system->unknowns[i]] =
            system->solution[i] * (is_too_long ? problem->longest_step / longest : 1);
    return promise;
}

static bool take_step(const NewtonProblem *problem, NewtonPoint *point, NewtonPoint *trial,
                      const double *step, int halvings)
{
    for (int halving = 0; halving <= halvings; halving++) {
        for (int i = 0; i < point->count; i++)
            trial->x[i] = clamp(point->x[i] + ldexp(step[i], -halving), lowest(problem, i),
                                highest(problem, i));
        newton_evaluate(problem, trial);
        if (isfinite(trial->value) && trial->value > point->value) {
            copy_newton_point(point, trial);
            return true;
        }
    }
    return false;
}

bool newton_climb(const NewtonProblem *problem, NewtonPoint *point)
{
    /* A step that promises this little moves by 3% of a standard error; rounding can refuse it. */
    const double negligible = 1e-3;
    FreeSystem system = new_system(point->count);
    NewtonPoint trial = new_newton_point(point->count);
    double *step = NEW_ARRAY(double, point->count);
    bool settled = false;

    newton_evaluate(problem, point);
    for (int i = 0; i < MAX_STEPS && isfinite(point->value); i++) {
        double promise = newton_step(problem, point, &system, step);
        settled = promise <= problem->tolerance;
        if (settled || !isfinite(promise))
            break;
        if (!take_step(problem, point, &trial, step, promise < negligible ? 2 : MAX_HALVINGS)) {
            settled = promise < negligible;
            break;
        }
    }
    free_system(&system);
    free_newton_point(&trial);
    host_free(step);
    return settled;
}

void newton_polish(const NewtonProblem *problem, NewtonPoint *point, double precision, double *step)
{
    FreeSystem system = new_system(point->count);
    NewtonPoint trial = new_newton_point(point->count);
    memset(step, 0, point->count * sizeof *step);
    for (int round = 0; isfinite(newton_step(problem, point, &system, step)); round++) {
        bool is_precise = true;
        for (int i = 0; i < point->count; i++) {
            trial.x[i] = clamp(point->x[i] + step[i], lowest(problem, i), highest(problem, i));
            is_precise &= fabs(step[i]) <= precision * (1 + fabs(point->x[i]));
        }
        if (is_precise || round == MAX_POLISHES)
            break;
        newton_evaluate(problem, &trial);
        if (!(isfinite(trial.value) &&
              trial.value > point->value - 1e-9 * (1 + fabs(point->value))))
            break;
        copy_newton_point(point, &trial);
    }
    free_system(&system);
    free_newton_point(&trial);
}

/* On a bound: a standard error such that 1.96 of them cost 1.92 of log-likelihood, as usual. */
static double error_at_bound(const NewtonProblem *problem, const NewtonPoint *point, int i)
{
    const double z = 1.96;
    double slope = fabs(point->gradient[i]);
    double curvature = fmax(-*curvature_at(point, i, i), 0);
    double reach = z * z / (slope + sqrt(slope * slope + curvature * z * z));
    return fmin(reach, highest(problem, i) - lowest(problem, i)) / z;
}

int newton_error_axes(const NewtonProblem *problem, const NewtonPoint *point, double *axes)
{
    size_t width = point->count;
    FreeSystem system = new_system(point->count);
    int count = -1;
    if (factorise(problem, point, 0, &system)) {
        memset(axes, 0, width * width * sizeof *axes);
        for (count = 0; count < system.count; count++) {
            cholesky_error_axis(system.factor, system.count, count, system.solution);
            for (int i = 0; i < system.count; i++)
                axes[count * width + system.unknowns[i]] = system.solution[i];
        }
        for (int i = 0; i < point->count; i++)
            if (is_held(problem, point, i) && lowest(problem, i) < highest(problem, i))
                axes[count++ * width + i] = error_at_bound(problem, point, i);
    }
    free_system(&system);
    return count;
}

#include "core/fleet/box_newton.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

#include "core/numeric.h"

enum {
    MAX_STEPS = 200,
    MAX_HALVINGS = 30
};

/* The unknowns that no bound holds, and the Cholesky factor of their information. */
typedef struct FreeSystem {
    int count;
    int unknowns[MAX_UNKNOWNS];
    double storage[MAX_UNKNOWNS * MAX_UNKNOWNS];
    gsl_matrix_view factor;
} FreeSystem;

static bool is_held(const BoxProblem *problem, const BoxPoint *point, int i)
{
    return (point->x[i] <= problem->lower[i] && point->gradient[i] <= 0) ||
           (point->x[i] >= problem->upper[i] && point->gradient[i] >= 0);
}

static bool factorise(const BoxProblem *problem, const BoxPoint *point, double damping,
                      FreeSystem *system)
{
    int n = 0;
    for (int i = 0; i < problem->count; i++)
        if (!is_held(problem, point, i))
            system->unknowns[n++] = i;
    system->count = n;
    if (n == 0)
        return true;

    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++)
            system->storage[i * n + j] = -point->hessian[system->unknowns[i]][system->unknowns[j]];
        system->storage[i * n + i] += damping * (fabs(system->storage[i * n + i]) + 1e-3);
    }
    system->factor = gsl_matrix_view_array(system->storage, n, n);
    return gsl_linalg_cholesky_decomp1(&system->factor.matrix) == GSL_SUCCESS;
}

/* Fills in the step, and returns twice the gain that it promises; NaN if there is none. */
static double newton_step(const BoxProblem *problem, const BoxPoint *point, double *step)
{
    FreeSystem system;
    double damping = 0;
    /* Away from the maximum the surface need not be concave. */
    while (!factorise(problem, point, damping, &system)) {
        damping = damping == 0 ? 1e-3 : damping * 8;
        if (damping > 1e12)
            return NAN;
    }
    if (system.count == 0)
        return 0;

    double solution[MAX_UNKNOWNS] = {0};
    for (int i = 0; i < system.count; i++)
        solution[i] = point->gradient[system.unknowns[i]];
    gsl_vector_view vector = gsl_vector_view_array(solution, system.count);
    if (gsl_linalg_cholesky_svx(&system.factor.matrix, &vector.vector) != GSL_SUCCESS)
        return NAN;
    double promise = 0;
    for (int i = 0; i < system.count; i++) {
        step[system.unknowns[i]] = solution[i];
        promise += solution[i] * point->gradient[system.unknowns[i]];
    }
    return promise;
}

static bool take_step(const BoxProblem *problem, BoxPoint *point, const double *step, int halvings)
{
    BoxPoint trial = *point;
    for (int halving = 0; halving <= halvings; halving++) {
        for (int i = 0; i < problem->count; i++)
            trial.x[i] =
                clamp(point->x[i] + ldexp(step[i], -halving), problem->lower[i], problem->upper[i]);
        problem->evaluate(&trial, problem->context);
        if (isfinite(trial.value) && trial.value > point->value) {
            *point = trial;
            return true;
        }
    }
    return false;
}

bool climb(const BoxProblem *problem, BoxPoint *point)
{
    /* A step that promises this little moves by 3% of a standard error; rounding can refuse it. */
    const double negligible = 1e-3;
    problem->evaluate(point, problem->context);
    for (int i = 0; i < MAX_STEPS && isfinite(point->value); i++) {
        double step[MAX_UNKNOWNS] = {0};
        double promise = newton_step(problem, point, step);
        if (!isfinite(promise))
            return false;
        if (promise <= problem->tolerance)
            return true;
        if (!take_step(problem, point, step, promise < negligible ? 2 : MAX_HALVINGS))
            return promise < negligible;
    }
    return false;
}

/* On a bound: a standard error such that 1.96 of them cost 1.92 of log-likelihood, as usual. */
static double error_at_bound(const BoxProblem *problem, const BoxPoint *point, int i)
{
    const double z = 1.96;
    double slope = fabs(point->gradient[i]);
    double curvature = fmax(-point->hessian[i][i], 0);
    double reach = z * z / (slope + sqrt(slope * slope + curvature * z * z));
    return fmin(reach, problem->upper[i] - problem->lower[i]) / z;
}

int error_axes(const BoxProblem *problem, const BoxPoint *point, double axes[][MAX_UNKNOWNS])
{
    FreeSystem system;
    if (!factorise(problem, point, 0, &system))
        return -1;
    memset(axes, 0, problem->count * sizeof *axes);

    /* With information L L', the columns of the inverse of L' are such steps. */
    int count = 0;
    for (; count < system.count; count++) {
        double column[MAX_UNKNOWNS] = {0};
        gsl_vector_view vector = gsl_vector_view_array(column, system.count);
        column[count] = 1;
        if (gsl_blas_dtrsv(CblasLower, CblasTrans, CblasNonUnit, &system.factor.matrix,
                           &vector.vector) != GSL_SUCCESS)
            return -1;
        for (int i = 0; i < system.count; i++)
            axes[count][system.unknowns[i]] = column[i];
    }
    for (int i = 0; i < problem->count; i++)
        if (is_held(problem, point, i) && problem->lower[i] < problem->upper[i])
            axes[count++][i] = error_at_bound(problem, point, i);
    return count;
}

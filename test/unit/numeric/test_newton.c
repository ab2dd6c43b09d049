#include <math.h>

#include "core/numeric/newton.h"
#include "core/support/host.h"
#include "harness.h"

/* -(x - 1)' T (x - 1) / 2, where T has 2 on its diagonal and -1 beside it. */
static void chain(NewtonPoint *point, void *context)
{
    (void)context;
    for (int i = 0; i < point->count; i++) {
        double before = i > 0 ? point->x[i - 1] - 1 : 0;
        double after = i + 1 < point->count ? point->x[i + 1] - 1 : 0;
        point->gradient[i] = before + after - 2 * (point->x[i] - 1);
        point->value += (point->x[i] - 1) * point->gradient[i] / 2;
        *curvature_at(point, i, i) = -2;
        if (i > 0)
            *curvature_at(point, i, i - 1) = 1;
    }
}

TEST(many_unknowns_reach_the_peak_with_the_closed_form_covariance)
{
    const int n = 300;
    NewtonProblem problem = {.tolerance = 1e-12, .evaluate = chain};
    NewtonPoint point = new_newton_point(n);
    double *axes = NEW_ARRAY(double, n *n);
    CHECK(newton_climb(&problem, &point));
    CHECK(newton_error_axes(&problem, &point, axes) == n);
    for (int i = 0; i < n; i++) {
        double variance = 0;
        for (int axis = 0; axis < n; axis++)
            variance += axes[axis * n + i] * axes[axis * n + i];
        CHECK_NEAR(point.x[i], 1, 1e-9);
        CHECK_NEAR(variance, (i + 1.0) * (n - i) / (n + 1), 1e-9);
    }
}

/* With the first unknown held at 0, the rest lie on a straight line from there. */
TEST(a_bound_holds_one_unknown_and_the_rest_adapt)
{
    const double upper[] = {0, 9, 9, 9};
    NewtonProblem problem = {.upper = upper, .tolerance = 1e-14, .evaluate = chain};
    NewtonPoint point = new_newton_point(4);
    point.x[0] = -3;
    CHECK(newton_climb(&problem, &point));
    for (int i = 0; i < 4; i++)
        CHECK_NEAR(point.x[i], i / 4.0, 1e-9);
}

static void rosenbrock(NewtonPoint *point, void *context)
{
    double x = point->x[0];
    double gap = point->x[1] - x * x;
    (void)context;
    point->value = -(1 - x) * (1 - x) - 100 * gap * gap;
    point->gradient[0] = 2 * (1 - x) + 400 * x * gap;
    point->gradient[1] = -200 * gap;
    *curvature_at(point, 0, 0) = -2 + 400 * gap - 800 * x * x;
    *curvature_at(point, 1, 0) = 400 * x;
    *curvature_at(point, 1, 1) = -200;
}

TEST(a_curved_ridge_is_climbed_from_anywhere)
{
    NewtonProblem problem = {.tolerance = 1e-16, .evaluate = rosenbrock};
    NewtonPoint point = new_newton_point(2);
    for (int i = 0; i < 100; i++) {
        problem.longest_step = i % 2 == 0 ? 0 : 0.5;
        point.x[0] = random_between(-3, 3);
        point.x[1] = random_between(-3, 3);
        CHECK(newton_climb(&problem, &point));
        CHECK_NEAR(point.x[0], 1, 1e-6);
        CHECK_NEAR(point.x[1], 1, 1e-6);
    }
}

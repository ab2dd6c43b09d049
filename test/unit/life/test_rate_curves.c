#include <gsl/gsl_fit.h>
#include <gsl/gsl_randist.h>
#include <math.h>

#include "core/life/rate_curves.h"
#include "harness.h"

enum {
    COUNT = 20
};

typedef struct Observed {
    RatePoint points[COUNT];
} Observed;

/* Ages repeat, and the noise multiplies. */
static Observed observe(const LifeModel *model, double life, double noise)
{
    Observed observed;
    double size = random_log_between(1e-6, 1e6);
    for (int i = 0; i < COUNT; i++) {
        double age = life * ceil(random_between(0, 24)) / 20;
        double rate = model_hazard(model, age) * gsl_ran_lognormal(test_rng, 0, noise);
        observed.points[i] = (RatePoint){age, rate, size * random_between(0.2, 5)};
    }
    return observed;
}

static RateFit fit_copy(RateFit (*fit)(RatePoint *, size_t), Observed observed)
{
    return fit(observed.points, COUNT);
}

static double sse_of(const Observed *observed, LifeModel model)
{
    double sse = 0;
    for (const RatePoint *p = observed->points; p < observed->points + COUNT; p++)
        sse += p->weight * pow(p->rate - model_hazard(&model, p->age), 2);
    return sse;
}

/* The best curve of one shape, with a base rate and without, by GSL's straight lines. */
static double lowest_sse(const Observed *observed, double life, double shape)
{
    double x[COUNT], y[COUNT], w[COUNT], base, height, unused, with_base, without;
    for (int i = 0; i < COUNT; i++) {
        x[i] = pow(observed->points[i].age / life, shape - 1);
        y[i] = observed->points[i].rate;
        w[i] = observed->points[i].weight;
    }
    gsl_fit_wmul(x, 1, w, 1, y, 1, COUNT, &height, &unused, &without);
    gsl_fit_wlinear(x, 1, w, 1, y, 1, COUNT, &base, &height, &unused, &unused, &unused, &with_base);
    return base >= 0 && height > 0 ? with_base : without;
}

TEST(exact_rates_give_back_their_model)
{
    for (int i = 0; i < 500; i++) {
        double life = random_log_between(1e-9, 1e12);
        double shape = i % 5 == 0 ? 1 + (i % 2 - 0.5) * random_log_between(2e-3, 0.05)
                                  : random_log_between(0.1, 20);
        double base_rate = i % 5 < 2 ? 0 : random_log_between(0.01, 10) / life;
        LifeModel truth = weibull_model(shape, life, base_rate);
        RateFit fit = fit_copy(fit_bathtub, observe(&truth, life, 0));
        CHECK(fit.status == STATUS_OK);
        CHECK_NEAR(fit.model.parameters[0], shape, 1e-6);
        CHECK_NEAR(fit.model.parameters[1], life, 1e-5);
        CHECK(fabs(fit.model.parameters[2] - base_rate) * life < 1e-5);

        truth = (LifeModel){FAMILY_GOMPERTZ, {shape / life, random_between(-9, 9) / life}};
        fit = fit_copy(fit_gompertz_rates, observe(&truth, life, 0));
        CHECK_NEAR(fit.model.parameters[0], truth.parameters[0], 1e-10);
        CHECK_NEAR(fit.model.parameters[1], truth.parameters[1], 1e-10);
    }
}

TEST(no_grid_point_beats_the_bathtub_curve)
{
    int fitted = 0;
    for (int i = 0; i < 500; i++) {
        double life = random_log_between(1e-9, 1e12);
        LifeModel truth = random_model(life);
        Observed observed = observe(&truth, life, random_log_between(0.01, 1));
        RateFit fit = fit_copy(fit_bathtub, observed);
        double lowest = INFINITY;
        for (int step = 0; step <= 1000; step++)
            lowest = fmin(lowest, lowest_sse(&observed, life, 0.05 * pow(2000, step / 1000.0)));
        if (fit.status == STATUS_OK) {
            fitted++;
            CHECK(fit.sse <= lowest * (1 + 1e-9));
            CHECK_NEAR(sse_of(&observed, fit.model), fit.sse, 1e-8);
        } else {
            double limit =
                fmin(lowest_sse(&observed, life, 1e-3), lowest_sse(&observed, life, 1000));
            CHECK(limit <= lowest * (1 + 1e-6));
        }
    }
    CHECK(fitted > 400);
}

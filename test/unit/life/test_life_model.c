#include <float.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf_expint.h>
#include <gsl/gsl_sf_gamma.h>
#include <math.h>

#include "core/life/model/hazard_course.h"
#include "core/numeric/scalar.h"
#include "harness.h"

static double hazard_at(double age, void *model)
{
    return model_hazard(model, age);
}

TEST(hazard_over_a_span_is_the_integral_of_the_hazard)
{
    for (int i = 0; i < 3000; i++) {
        double life = random_log_between(1e-9, 1e12);
        LifeModel model = random_model(life);
        double age = model_onset(&model) + life * random_log_between(0.3, 5);
        double end = age * (1 + random_log_between(1e-12, 2));
        CHECK_NEAR(model_hazard_over(&model, age, end - age),
                   integrate(hazard_at, &model, age, end, 0), 1e-10);
    }
}

static double share_failed(const LifeModel *model, double age)
{
    return -expm1(-model_cumulative_hazard(model, age));
}

TEST(quantiles_invert_the_cumulative_hazard)
{
    for (int i = 0; i < 3000; i++) {
        LifeModel model = random_model(random_log_between(1e-9, 1e12));
        double probability = random_log_between(1e-12, 1);
        double age = model_quantile(&model, probability);
        CHECK(share_failed(&model, fmin(age, DBL_MAX) * (1 - 1e-13)) <= probability * (1 + 1e-11));
        CHECK(age == INFINITY ||
              share_failed(&model, age * (1 + 1e-13)) >= probability * (1 - 1e-11));
    }
}

TEST(age_at_hazard_finds_the_first_such_age)
{
    for (int i = 0; i < 3000; i++) {
        double life = random_log_between(1e-9, 1e12);
        LifeModel model = random_model(life);
        double age = life * random_log_between(0.3, 5);
        double rate = model_hazard(&model, age);
        double found = model_age_at_hazard(&model, rate);
        bool has_jumped = model_onset(&model) > 0 && model.parameters[0] < 1 && rate > 0;
        if (has_jumped)
            CHECK(found == nextafter(model_onset(&model), INFINITY));
        else if (isnormal(found) && isnormal(rate))
            CHECK_NEAR(model_hazard(&model, found), rate, 1e-9);
        CHECK(found <= age * (1 + 1e-6) ||
              fabs(model_hazard(&model, found / 1.001) / rate - 1) < 1e-9);
    }
}

TEST(the_hazard_is_monotone_on_each_piece_of_its_course)
{
    int most_pieces = 0;
    for (int i = 0; i < 1500; i++) {
        LifeModel model = i % 2 ? random_model(1) : random_model_of(FAMILY_WEIBULL_MIXTURE, 1);
        if (i % 6 == 0)
            model.parameters[4] = random_log_between(1e-9, 1);
        HazardCourse course = hazard_course(&model);
        most_pieces = course.count > most_pieces ? course.count : most_pieces;
        const HazardPiece *piece = course.pieces;
        double before = piece->first;
        bool is_monotone = true;
        for (int step = -2000; step <= 1000; step++) {
            double age = exp(step / 200.0);
            for (; age > piece->to; piece++)
                before = piece->last;
            double now = model_hazard(&model, age);
            is_monotone &= piece->last > piece->first ? now >= before * (1 - 1e-4)
                                                      : now <= before * (1 + 1e-4) + DBL_MIN;
            before = now;
        }
        CHECK(is_monotone);
    }
    CHECK(most_pieces >= 5);
}

static double survival_in_log_age(double log_age, void *model)
{
    return exp(log_age - model_cumulative_hazard(model, exp(log_age)));
}

TEST(remaining_life_is_the_area_under_the_survival_curve)
{
    for (int i = 0; i < 200; i++) {
        LifeModel model = random_model(1);
        double age = random_log_between(0.01, 1);
        double area = 0;
        for (int step = 0; step < 300; step++)
            area += integrate(survival_in_log_age, &model, log(age) + step * 0.1,
                              log(age) + (step + 1) * 0.1, 1e-14);
        bool some_never_fail = model_cumulative_hazard(&model, INFINITY) < INFINITY;
        CHECK_NEAR(model_remaining_life(&model, age),
                   some_never_fail ? INFINITY : area / (1 - share_failed(&model, age)), 1e-7);
    }
}

TEST(lognormal_hazard_is_highest_at_its_peak)
{
    for (int i = 0; i < 500; i++) {
        LifeModel model = {FAMILY_LOGNORMAL, {random_log_between(1e-5, 10), 7}};
        double peak = hazard_course(&model).pieces[0].to;
        CHECK(model_hazard(&model, peak) > model_hazard(&model, peak * 1.001));
        CHECK(model_hazard(&model, peak) > model_hazard(&model, peak / 1.001));
    }
}

TEST(remaining_life_matches_closed_forms)
{
    for (int i = 0; i < 300; i++) {
        double scale = random_log_between(1e-9, 1e12);
        double shape = random_log_between(0.05, 50);
        double level = random_log_between(1e-6, 300);
        LifeModel weibull = weibull_model(shape, scale, 0);
        CHECK_NEAR(model_remaining_life(&weibull, scale * pow(level, 1 / shape)),
                   scale / shape * exp(level) * gsl_sf_gamma_inc(1 / shape, level), 1e-9);

        LifeModel gompertz = {FAMILY_GOMPERTZ, {level / scale, 1 / scale}};
        CHECK_NEAR(model_remaining_life(&gompertz, 0), scale * gsl_sf_expint_E1_scaled(level),
                   1e-9);

        double sigma = random_log_between(0.003, 5);
        double z = random_between(-5, 5);
        double age = scale * exp(sigma * z);
        LifeModel lognormal = {FAMILY_LOGNORMAL, {sigma, scale}};
        double tail_mean = scale * exp(sigma * sigma / 2) * gsl_cdf_ugaussian_Q(z - sigma);
        CHECK_NEAR(model_remaining_life(&lognormal, age), tail_mean / gsl_cdf_ugaussian_Q(z) - age,
                   1e-9);
    }
}

TEST(discounted_time_alive_of_a_constant_hazard)
{
    LifeModel model = {FAMILY_EXPONENTIAL, {0.25}};
    CHECK_NEAR(model_time_alive(&model, 3, 7, 0.05), -expm1(-0.3 * 7) / 0.3, 1e-12);
    CHECK_NEAR(model_time_alive(&model, 0, INFINITY, 0.05), 1 / 0.3, 1e-12);
}

TEST(extreme_models_and_ages_never_give_nan)
{
    static const double extremes[] = {DBL_TRUE_MIN, 1e-300, 1e-9, 0.5, 1, 2, 1e9, 1e300, DBL_MAX};
    for (int i = 0; i < 50000; i++) {
        double pick[7];
        for (int j = 0; j < 7; j++)
            pick[j] = extremes[gsl_rng_uniform_int(test_rng, sizeof extremes / sizeof *extremes)];
        LifeModel model = {i % FAMILY_COUNT,
                           {pick[0], pick[1], i % 3 ? 0 : pick[2], pick[5], pick[6]}};
        if (model.family == FAMILY_GOMPERTZ)
            model.parameters[1] *= i % 3 - 1;
        if (!model_is_valid(&model))
            continue;
        double age = i % 7 ? pick[3] : 0;
        double span = i % 11 ? pick[4] : INFINITY;
        CHECK(model_hazard(&model, age) >= 0);
        CHECK(model_hazard(&model, span) >= 0);
        CHECK(model_hazard_over(&model, age, span) >= 0);
        CHECK(model_quantile(&model, fmin(age, 0.9)) >= 0);
        CHECK(model_age_at_hazard(&model, age) >= 0);
        CHECK(model_remaining_life(&model, age) >= 0);
    }
}

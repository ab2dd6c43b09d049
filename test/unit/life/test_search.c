/* Properties of the fits that the general search makes. */
#include <gsl/gsl_randist.h>

#include "core/life/fitting/search/search.h"
#include "fitting_cases.h"
#include "simulated_lives.h"

/* Models whose extra parameters leave a clear mark on a sample. */
static const struct {
    LifeModel truth;
    const Form *form;
} cases[] = {
    {{FAMILY_WEIBULL3, {1.8, 1, 0.7}}, &weibull3_form},
    {{FAMILY_LIMITED_WEIBULL, {2.5, 1, 0.6}}, &limited_weibull_form},
    {{FAMILY_WEIBULL_MIXTURE, {1.5, 0.2, 6, 1, 0.3}}, &weibull_mixture_form},
    {{FAMILY_COMPETING_WEIBULL, {0.6, 4, 7, 1}}, &competing_weibull_form},
};

enum {
    CASE_COUNT = sizeof cases / sizeof *cases
};

static int parameter_count(const LifeModel *model)
{
    return life_families[model->family]->parameter_count;
}

static LifeModel jostled(LifeModel model, double reach)
{
    for (int i = 0; i < parameter_count(&model); i++)
        model.parameters[i] *= exp(gsl_ran_gaussian(test_rng, reach));
    return model;
}

static void check_derivatives(const Form *form, int count, const LifeSample *sample, Unknowns at)
{
    const double step = 1e-6;
    Surface surface = {
        .form = form, .frame = {.axis = {0.8, true}, .first_failure = INFINITY}, .count = count};
    for (size_t i = 0; i < sample->count; i++)
        surface.frame.first_failure =
            fmin(surface.frame.first_failure, failed_by(sample_get(sample, i)));
    surface_use(&surface, sample);
    Expansion here = surface_at(&surface, at.x);
    LifeModel model = form->model(&surface.frame, at.x);
    CHECK_NEAR(here.value - take_census(sample).exact_failures * log(0.8),
               model_log_likelihood(sample, &model), 1e-10);
    for (int i = 0; i < count; i++) {
        Unknowns above = at, below = at;
        above.x[i] += step;
        below.x[i] -= step;
        Expansion change = surface_at(&surface, above.x);
        Expansion lower = surface_at(&surface, below.x);
        expansion_add(&change, -1, &lower);
        double noise = 1e-6 * (1 + fabs(here.value));
        CHECK(fabs(change.value / (2 * step) - here.first[i]) < noise);
        for (int j = 0; j <= i; j++)
            CHECK(fabs(change.first[j] / (2 * step) - here.second[pair_of(i, j)]) < 10 * noise);
    }
}

TEST(each_form_has_its_models_likelihood_and_the_right_derivatives)
{
    for (int turn = 0; turn < 100; turn++) {
        LifeSample sample =
            simulate_lives(test_rng, &cases[turn % CASE_COUNT].truth, WATCH_MIXED, 40);
        Unknowns at = {{random_between(-1, 1), random_between(-1, 1), random_between(-2, -0.01),
                        random_between(-1, 1), random_between(-3, 3)}};
        check_derivatives(cases[turn % CASE_COUNT].form,
                          parameter_count(&cases[turn % CASE_COUNT].truth), &sample, at);
        if (take_census(&sample).greatest_age < 50)
            check_derivatives(&gompertz_form, 2, &sample, at);
    }
}

TEST(neither_the_truth_nor_a_model_nearby_is_more_likely)
{
    int fitted[CASE_COUNT] = {0};
    for (int turn = 0; turn < CASE_COUNT * WATCH_COUNT; turn++) {
        const LifeModel *truth = &cases[turn % CASE_COUNT].truth;
        LifeSample sample = simulate_lives(test_rng, truth, turn / CASE_COUNT, 250);
        LifeFit fit = fit_life(&sample, options_for(truth->family, BOUNDS_FISHER));
        CHECK(fit.status != STATUS_NOT_CONVERGED);
        if (fit.status != STATUS_OK)
            continue;
        fitted[turn % CASE_COUNT]++;
        CHECK_NEAR(model_log_likelihood(&sample, &fit.model), fit.log_likelihood, 1e-10);
        CHECK(fit.log_likelihood >= model_log_likelihood(&sample, truth));
        for (int i = 0; i < 40; i++) {
            LifeModel other = jostled(fit.model, random_log_between(1e-5, 0.03));
            CHECK(!model_is_valid(&other) ||
                  !(model_log_likelihood(&sample, &other) > fit.log_likelihood + 1e-8));
        }
    }
    for (int i = 0; i < CASE_COUNT; i++)
        CHECK(fitted[i] >= 5);
}

TEST(a_location_is_fitted_where_inspections_put_a_cusp_in_the_likelihood)
{
    const LifeModel truth = {FAMILY_WEIBULL3, {0.6, 1, 0.5}};
    for (int turn = 0; turn < 6; turn++) {
        LifeSample sample =
            simulate_lives(test_rng, &truth, turn % 2 ? WATCH_OWN_ROUNDS : WATCH_ONE_LOOK, 150);
        LifeFit fit = fit_life(&sample, options_for(truth.family, BOUNDS_FISHER));
        CHECK(fit.status == STATUS_OK &&
              fit.log_likelihood >= model_log_likelihood(&sample, &truth));
    }
}

/* The parameters come first, then the B20 life and the cumulative hazard at age 0.9. */
static double figure_of(const LifeModel *model, int figure)
{
    int count = parameter_count(model);
    return figure < count    ? model->parameters[figure]
           : figure == count ? model_quantile(model, 0.2)
                             : model_cumulative_hazard(model, 0.9);
}

static int estimate_figures(const LifeSample *sample, FitOptions options, Estimate *figures)
{
    int count = life_families[options.family]->parameter_count;
    if (estimate_parameters(sample, options, figures) != STATUS_OK)
        return 0;
    Estimate alive = estimate_reliability(sample, options, 0.9);
    figures[count] = estimate_quantile(sample, options, 0.2);
    figures[count + 1] = (Estimate){-log(alive.value), -log(alive.upper), -log(alive.lower), NAN};
    return count + 2;
}

/* How far a random walk among the plausible models takes a figure. */
static double walk_out(const LifeSample *sample, const LifeFit *fit, int figure, double side)
{
    LifeModel best = fit->model;
    double room = 3.841458820694124 / 2;
    double cut = fit->log_likelihood - room;
    double start = figure_of(&best, figure);
    for (int step = 0; step < 600; step++) {
        /* Early on, room to move counts for more than the figure. */
        double worth = 0.1 * pow(1e-3, step / 600.0);
        LifeModel other = jostled(best, random_log_between(1e-3, 0.2));
        double other_room = model_is_valid(&other) ? model_log_likelihood(sample, &other) - cut : 0;
        double gain = side * (figure_of(&other, figure) - figure_of(&best, figure)) / start;
        if (other_room > 0 && gain + worth * log(other_room / room) > 0) {
            best = other;
            room = other_room;
        }
    }
    return figure_of(&best, figure);
}

TEST(no_random_walk_gets_past_a_likelihood_bound)
{
    for (int turn = 0; turn < CASE_COUNT; turn++) {
        const LifeModel *truth = &cases[turn % CASE_COUNT].truth;
        LifeSample sample = simulate_lives(test_rng, truth, WATCH_MIXED, 150);
        FitOptions options = options_for(truth->family, BOUNDS_LIKELIHOOD);
        LifeFit fit = fit_life(&sample, options);
        Estimate figures[MAX_MODEL_PARAMETERS + 2];
        int count = estimate_figures(&sample, options, figures);
        for (int i = 0; CHECK(count > 0) && i < 2 * count; i++) {
            Estimate figure = figures[i / 2];
            double reached = walk_out(&sample, &fit, i / 2, i % 2 ? 1 : -1);
            CHECK(reached >= figure.lower * (1 - 1e-6) && reached <= figure.upper * (1 + 1e-6));
        }
    }
}

TEST(each_likelihood_bound_belongs_to_a_model_on_the_cut)
{
    for (int turn = 0; turn < CASE_COUNT; turn++) {
        const LifeModel *truth = &cases[turn].truth;
        LifeSample sample = simulate_lives(test_rng, truth, WATCH_LATE_ENTRY, 300);
        LifeFit simpler = fit_life(&sample, DEFAULT_FIT_OPTIONS);
        Search *search = search_fit(cases[turn].form, &sample,
                                    options_for(truth->family, BOUNDS_LIKELIHOOD), &simpler);
        for (int i = 0; CHECK(search->status == STATUS_OK) && i < parameter_count(truth); i++) {
            Estimate estimate = search_parameter(search, i);
            for (int side = -1; side <= 1; side += 2) {
                Outpost outpost = farthest_outpost(&search->territory, measure_unknown(i), side);
                LifeModel model = cases[turn].form->model(&search->surface.frame, outpost.edge.x);
                if (model.parameters[i] == estimate.lower || model.parameters[i] == estimate.upper)
                    CHECK_NEAR(search->log_likelihood - model_log_likelihood(&sample, &model),
                               3.841458820694124 / 2, 1e-5);
                else
                    CHECK(outpost.edge.x[i] ==
                          (side > 0 ? outpost.peak->box.upper : outpost.peak->box.lower)[i]);
            }
        }
    }
}

TEST(both_kinds_of_searched_bounds_agree_on_much_data)
{
    for (int turn = 0; turn < 2 * CASE_COUNT; turn++) {
        const LifeModel *truth = &cases[turn % CASE_COUNT].truth;
        LifeSample sample = simulate_lives(test_rng, truth, WATCH_MIXED, 120);
        for (size_t i = 0; i < sample.count; i++)
            sample.rows[i * sample.width + COLUMN_WEIGHT] *= 1e7;
        Estimate fisher[MAX_MODEL_PARAMETERS + 2], ratio[MAX_MODEL_PARAMETERS + 2];
        int count = estimate_figures(&sample, options_for(truth->family, BOUNDS_FISHER), fisher);
        estimate_figures(&sample, options_for(truth->family, BOUNDS_LIKELIHOOD), ratio);
        for (int i = 0; i < count; i++)
            CHECK_NEAR(ratio[i].upper - ratio[i].lower, fisher[i].upper - fisher[i].lower, 1e-3);
    }
}

TEST(the_unit_of_time_changes_no_searched_fit)
{
    for (int turn = 0; turn < 2 * CASE_COUNT; turn++) {
        const LifeModel *truth = &cases[turn % CASE_COUNT].truth;
        double factor = turn < CASE_COUNT ? 1e-200 : 1e12;
        LifeSample sample = simulate_lives(test_rng, truth, WATCH_MIXED, 100);
        LifeSample other = rescaled(&sample, factor);
        FitOptions options = options_for(truth->family, BOUNDS_FISHER);
        Estimate life = estimate_quantile(&sample, options, 0.2);
        Estimate other_life = estimate_quantile(&other, options, 0.2);
        if (!CHECK(isnan(life.value) == isnan(other_life.value)) || isnan(life.value))
            continue;
        CHECK_NEAR(other_life.value, life.value * factor, 1e-9);
        CHECK_NEAR(other_life.upper, life.upper * factor, 1e-8);
    }
}

TEST(a_large_sample_gives_back_its_model)
{
    for (int turn = 0; turn < CASE_COUNT; turn++) {
        const LifeModel *truth = &cases[turn].truth;
        LifeSample sample = simulate_lives(test_rng, truth, WATCH_RANDOM_ENDS, 13000);
        Estimate found[MAX_MODEL_PARAMETERS];
        CHECK(estimate_parameters(&sample, options_for(truth->family, BOUNDS_FISHER), found) ==
              STATUS_OK);
        for (int i = 0; i < parameter_count(truth); i++) {
            CHECK(fabs(found[i].value - truth->parameters[i]) < 4 * found[i].standard_error);
            CHECK(found[i].standard_error < 0.1 * found[i].value);
        }
    }
}

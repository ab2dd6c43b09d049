#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

#include "core/life/age_reduction/fit.h"
#include "core/life/age_reduction/likelihood.h"
#include "core/support/host.h"
#include "core/numeric/scalar.h"
#include "harness.h"

#define CHI_SQUARED_95 3.841458820694124

enum {
    MAX_EVENTS = 4000,
    KIND_SERVICE = 1
};

/* Events are in order, and each asset has an end. */
typedef struct Fleet {
    HistoryEvent events[MAX_EVENTS];
    size_t count;
    int kind_count;
    Memory memory;
    double reductions[2];
} Fleet;

static double rejuvenate(const Fleet *fleet, double age, double elapsed, double reduction)
{
    return fleet->memory == MEMORY_TOTAL ? (age + elapsed) * (1 - reduction)
                                         : age + elapsed * (1 - reduction);
}

/* Scale 1. Under two kinds, services come at random about as often as failures. */
static void simulate(Fleet *fleet, double shape, int assets, double duration)
{
    fleet->count = 0;
    for (int asset = 0; asset < assets && fleet->count < MAX_EVENTS / 2; asset++) {
        double time = 0;
        double age = 0;
        for (int kind = 0; kind != KIND_END;) {
            double wait = pow(pow(age, shape) + gsl_ran_exponential(test_rng, 1), 1 / shape) - age;
            double service = fleet->kind_count > 1 ? random_between(0, 2) : INFINITY;
            kind = service < wait ? KIND_SERVICE : KIND_FAILURE;
            wait = fmax(fmin(wait, service), 1e-9);
            if (time + wait > duration || fleet->count == MAX_EVENTS - 1)
                kind = KIND_END;
            else
                age = rejuvenate(fleet, age, wait, fleet->reductions[kind]);
            time = fmin(time + wait, duration);
            fleet->events[fleet->count++] = (HistoryEvent){asset, time, kind};
        }
    }
}

static AgeReductionFit fit(const Fleet *fleet, double unit)
{
    HistoryEvent *events = NEW_ARRAY(HistoryEvent, fleet->count);
    memcpy(events, fleet->events, fleet->count * sizeof *events);
    gsl_ran_shuffle(test_rng, events, fleet->count, sizeof *events);
    for (size_t i = 0; i < fleet->count; i++)
        events[i].age *= unit;
    History history = history_from_events(events, fleet->count, fleet->kind_count, fleet->memory);
    return fit_age_reductions(&history, 0.95);
}

/* From the definition, at the fleet's own reductions and the best scale. */
static double negative_log_likelihood(double log_shape, void *context)
{
    const Fleet *fleet = context;
    double shape = exp(log_shape);
    double time = 0, age = 0, failures = 0, log_hazards = 0, wear = 0;
    for (size_t i = 0; i < fleet->count; i++) {
        const HistoryEvent *event = &fleet->events[i];
        double elapsed = event->age - time;
        wear += pow(age + elapsed, shape) - pow(age, shape);
        if (event->kind == KIND_FAILURE) {
            failures++;
            log_hazards += log_shape + (shape - 1) * log(age + elapsed);
        }
        bool ends = event->kind == KIND_END;
        age = ends ? 0 : rejuvenate(fleet, age, elapsed, fleet->reductions[event->kind]);
        time = ends ? 0 : event->age;
    }
    return failures * (log(wear / failures) + 1) - log_hazards;
}

static double best_over_shape(Fleet *fleet, double repair, double service)
{
    fleet->reductions[KIND_FAILURE] = repair;
    fleet->reductions[KIND_SERVICE] = service;
    return -negative_log_likelihood(find_minimum(negative_log_likelihood, fleet, -6, 0, 5, 1e-6),
                                    fleet);
}

static void random_fleet(Fleet *fleet, int kind_count)
{
    fleet->kind_count = kind_count;
    fleet->memory = gsl_rng_uniform_int(test_rng, 2);
    for (int kind = 0; kind < 2; kind++)
        fleet->reductions[kind] = clamp(random_between(-0.2, 1.2), 0, 1);
    simulate(fleet, random_log_between(0.6, 2.5), (int)random_between(2, 5), random_between(3, 6));
}

/* Checks one grid point against the fit, and gives its log-likelihood. */
static double check_point(Fleet *fleet, const AgeReductionFit *found, double repair, double service)
{
    double height = best_over_shape(fleet, repair, service);
    CHECK(height <= found->log_likelihood + 1e-7);
    for (int kind = 0; kind < fleet->kind_count; kind++)
        if (2 * (found->log_likelihood - height) < CHI_SQUARED_95)
            CHECK(!(fleet->reductions[kind] < found->lower_bounds[kind] - 1e-6 ||
                    fleet->reductions[kind] > found->upper_bounds[kind] + 1e-6));
    return height;
}

static double grid_value(int step, int steps)
{
    return pow(sin(M_PI_2 * step / steps), 2);
}

TEST(one_factor_is_the_global_maximum_with_exact_bounds)
{
    static Fleet fleet;
    int with_several_peaks = 0;
    int on_an_end = 0;
    for (int i = 0; i < 200; i++) {
        random_fleet(&fleet, 1);
        AgeReductionFit found = fit(&fleet, 1);
        if (found.status != STATUS_OK) {
            CHECK(fleet.count < 9);
            continue;
        }
        double heights[83] = {[0] = -INFINITY, [82] = -INFINITY};
        for (int step = 0; step <= 80; step++)
            heights[step + 1] = check_point(&fleet, &found, grid_value(step, 80), 0);
        int peaks = 0;
        for (int step = 1; step <= 81; step++)
            peaks += heights[step] > fmax(heights[step - 1], heights[step + 1]);
        with_several_peaks += peaks > 1;
        on_an_end += found.reductions[0] == 0 || found.reductions[0] == 1;

        CHECK_NEAR(best_over_shape(&fleet, found.reductions[0], 0), found.log_likelihood, 1e-7);
        const double bounds[] = {found.lower_bounds[0], found.upper_bounds[0]};
        for (int side = 0; side < 2; side++)
            if (bounds[side] > 0 && bounds[side] < 1 - 1e-6)
                CHECK_NEAR(2 * (found.log_likelihood - best_over_shape(&fleet, bounds[side], 0)),
                           CHI_SQUARED_95, 1e-3);
    }
    CHECK(with_several_peaks > 20 && on_an_end > 20);
}

TEST(no_grid_point_beats_two_factors_or_escapes_their_bounds)
{
    static Fleet fleet;
    int fitted = 0;
    for (int i = 0; i < 40; i++) {
        random_fleet(&fleet, 2);
        AgeReductionFit found = fit(&fleet, 1);
        fitted += found.status == STATUS_OK;
        for (int cell = 0; cell < 21 * 21 && found.status == STATUS_OK; cell++)
            check_point(&fleet, &found, grid_value(cell / 21, 20), grid_value(cell % 21, 20));
    }
    CHECK(fitted > 35);
}

/* The repair's profile leaves the peak with no effect of service, and ends with a full one. */
TEST(bounds_follow_the_other_factor_to_its_other_peak)
{
    /* Negative for a service. Both assets are observed until 4.931. */
    static const double ages[2][13] = {{-0.803, -1.757, 2.259, 2.315, -3.163, -3.414, -3.493, 3.750,
                                        3.827, 4.225, 4.489, 4.530, 4.900},
                                       {0.531, -0.712, -0.844, 1.451, 2.220, 2.270, -2.843, -2.998,
                                        3.248, 3.885, -4.458, 4.544, -4.922}};
    static Fleet fleet = {.kind_count = 2, .memory = MEMORY_TOTAL};
    for (int asset = 0; asset < 2; asset++) {
        for (const double *age = ages[asset]; age < ages[asset] + 13; age++)
            fleet.events[fleet.count++] =
                (HistoryEvent){asset, fabs(*age), *age < 0 ? KIND_SERVICE : KIND_FAILURE};
        fleet.events[fleet.count++] = (HistoryEvent){asset, 4.931, KIND_END};
    }
    AgeReductionFit found = fit(&fleet, 1);
    CHECK_NEAR(2 * (found.log_likelihood - best_over_shape(&fleet, found.upper_bounds[0], 1)),
               CHI_SQUARED_95, 1e-4);
}

TEST(bounds_cover_the_truth_inside_the_range_and_at_its_ends)
{
    static const double truths[][2] = {{0.3, 0.7}, {0, 1}};
    static Fleet fleet = {.kind_count = 2, .memory = MEMORY_TOTAL};
    for (int truth = 0; truth < 2; truth++) {
        int covered = 0;
        memcpy(fleet.reductions, truths[truth], sizeof fleet.reductions);
        for (int i = 0; i < 100; i++) {
            simulate(&fleet, 2.5, 10, 5);
            AgeReductionFit found = fit(&fleet, 1);
            for (int kind = 0; kind < 2; kind++)
                covered += found.lower_bounds[kind] <= truths[truth][kind] &&
                           truths[truth][kind] <= found.upper_bounds[kind];
        }
        /* 190 of 200 are expected, with a standard deviation of 3. */
        CHECK(covered >= 181);
    }
}

TEST(age_reductions_ignore_the_unit_of_time)
{
    static Fleet fleet;
    for (int i = 0; i < 50; i++) {
        random_fleet(&fleet, 2);
        double unit = random_log_between(1e-100, 1e100);
        AgeReductionFit before = fit(&fleet, 1);
        AgeReductionFit after = fit(&fleet, unit);
        if (!CHECK(after.status == before.status) || before.status != STATUS_OK)
            continue;
        CHECK_NEAR(after.shape, before.shape, 1e-5);
        CHECK_NEAR(after.scale, before.scale * unit, 1e-4);
        for (int kind = 0; kind < 2; kind++)
            CHECK(fabs(after.reductions[kind] - before.reductions[kind]) < 1e-4 &&
                  fabs(after.upper_bounds[kind] - before.upper_bounds[kind]) < 1e-4);
    }
}

TEST(derivatives_equal_differences_of_the_likelihood)
{
    static Fleet fleet;
    const double step = 1e-6;
    for (int trial = 0; trial < 30; trial++) {
        random_fleet(&fleet, 2);
        simulate(&fleet, 2, 10 * trial + 3, 3);
        History history = history_from_events(fleet.events, fleet.count, 2, fleet.memory);
        HistoryLikelihood likelihood = new_history_likelihood(&history);
        NewtonPoint here = new_newton_point(3), up = new_newton_point(3),
                    down = new_newton_point(3);
        double shape = random_between(0.5, 4);
        double kept[2] = {random_between(0.05, 0.95), random_between(0.05, 0.95)};
        history_likelihood(&likelihood, shape, kept, &here);
        for (int i = 0; i < 3; i++) {
            for (int sign = -1; sign <= 1; sign += 2)
                history_likelihood(
                    &likelihood, shape + (i == 0) * sign * step,
                    (double[]){kept[0] - (i == 1) * sign * step, kept[1] - (i == 2) * sign * step},
                    sign > 0 ? &up : &down);
            double allowed = 1e-5 * history.failures;
            CHECK(fabs(here.gradient[i] - (up.value - down.value) / (2 * step)) < allowed);
            for (int j = 0; j < 3; j++)
                CHECK(fabs(*curvature_at(&here, i, j) -
                           (up.gradient[j] - down.gradient[j]) / (2 * step)) < allowed);
        }
    }
}

/* The fleet's first `common` events come in many copies, and the rest once, as the last assets. */
static AgeReductionFit fit_copies(const Fleet *fleet, size_t common, size_t copies)
{
    HistoryEvent *events = NEW_ARRAY(HistoryEvent, common * copies + fleet->count);
    size_t count = 0;
    for (size_t copy = 1; copy <= copies; copy++) {
        for (size_t i = 0; i < (copy < copies ? common : fleet->count); i++) {
            events[count] = fleet->events[i];
            events[count++].asset += copy * MAX_EVENTS;
        }
    }
    History history = history_from_events(events, count, fleet->kind_count, fleet->memory);
    return fit_age_reductions(&history, 0.95);
}

/* Copies multiply the log-likelihood, so a long history can keep a short one's several peaks. */
TEST(a_long_history_finds_the_same_highest_peak)
{
    static Fleet fleet;
    for (int i = 0; i < 30; i++) {
        random_fleet(&fleet, 1 + i % 2);
        AgeReductionFit once = fit(&fleet, 1);
        size_t copies = 12000 / fleet.count;
        if (once.status == STATUS_OK)
            CHECK_NEAR(fit_copies(&fleet, fleet.count, copies).log_likelihood,
                       copies * once.log_likelihood, 1e-8);
    }
}

static void check_with_odd_asset(int odd_failures)
{
    static Fleet fleet = {.kind_count = 1, .memory = MEMORY_TOTAL};
    simulate(&fleet, 3, 40, 1.5);
    size_t common = fleet.count;
    size_t copies = 12000 / common;
    for (int i = 1; i <= odd_failures; i++)
        fleet.events[fleet.count++] = (HistoryEvent){40, 10 * i + sin(i), KIND_FAILURE};
    AgeReductionFit found = fit_copies(&fleet, common, copies);

    double best = -INFINITY;
    for (int cell = 0; cell < 21 * 20; cell++) {
        double shape = 0.4 + 0.2 * (cell % 20);
        double log_hazards = 0, wear = 0, failures = 0, age = 0, time = 0;
        for (size_t i = 0; i < fleet.count; i++) {
            double weight = i < common ? copies : 1;
            double closing = age + fleet.events[i].age - time;
            bool ends = fleet.events[i].kind == KIND_END;
            wear += weight * (pow(closing, shape) - pow(age, shape));
            failures += ends ? 0 : weight;
            log_hazards += ends ? 0 : weight * (log(shape) + (shape - 1) * log(closing));
            age = ends ? 0 : closing * (1 - grid_value(cell / 20, 20));
            time = ends ? 0 : fleet.events[i].age;
        }
        best = fmax(best, log_hazards - failures * (log(wear / failures) + 1));
    }
    CHECK(found.log_likelihood >= best);
}

/* A sample of the assets would miss the one very old one, which decides the fit. */
TEST(one_odd_asset_can_outweigh_a_long_history)
{
    check_with_odd_asset(30);
    check_with_odd_asset(300);
}

#include "core/life/curves/turnbull.h"
#include "core/life/fitting/kaplan_meier.h"
#include "harness.h"
#include "simulated_lives.h"

/* Whether a fall at that very age is one that the unit was seen to live through. */
static bool lived_through(Observation seen, double age)
{
    return (age > seen.entry || seen.entry == 0) &&
           (age < seen.age || (age == seen.age && !is_exact_failure(seen)));
}

static bool could_fail_at(Observation seen, double age)
{
    return is_exact_failure(seen) ? age == seen.age : age > seen.age && age <= seen.found_failed;
}

/* The log-likelihood's relative slope in a jump at that age, straight from its definition. */
static double slope_at(const LifeSample *sample, const StepCurve *curve, double age)
{
    double gain = 0;
    double loss = 0;
    for (size_t row = 0; row < sample->count; row++) {
        Observation seen = sample_get(sample, row);
        loss += lived_through(seen, age) * seen.weight;
        if (!could_fail_at(seen, age))
            continue;
        double hazard = 0;
        for (size_t i = 0; i < curve->count; i++)
            if (could_fail_at(seen, curve->steps[i].upper))
                hazard += curve->steps[i].jump;
        gain += seen.weight / expm1(hazard);
    }
    return gain == loss ? 0 : gain / loss - 1;
}

/* The likelihood is concave, so these conditions hold at its maximum and nowhere else. */
static void check_is_maximum(const LifeSample *sample)
{
    StepCurve curve = turnbull(sample);
    CHECK(curve.converged);
    for (size_t i = 0; i < curve.count; i++)
        CHECK(fabs(slope_at(sample, &curve, curve.steps[i].upper)) < 1e-7);
    for (size_t row = 0; row < sample->count; row++) {
        Observation seen = sample_get(sample, row);
        double ages[] = {seen.entry, seen.age, nextafter(seen.age, INFINITY), seen.found_failed};
        for (int i = 0; i < 4; i++)
            CHECK(slope_at(sample, &curve, ages[i]) < 1e-7);
    }
    host_free_all();
}

TEST(no_other_curve_is_more_likely)
{
    for (int turn = 0; turn < 30 * WATCH_COUNT; turn++) {
        LifeModel model = weibull_model(random_log_between(0.5, 5), 10, 0);
        LifeSample sample =
            simulate_lives(test_rng, &model, turn % WATCH_COUNT, (int)random_log_between(1, 200));
        check_is_maximum(&sample);
    }
}

static LifeSample tied_sample(int rows, bool has_intervals, double heaviest)
{
    LifeSample sample = sample_new();
    for (int row = 0; row < rows; row++) {
        double entry = fmax(floor(random_between(-6, 6)), 0);
        double age = entry + floor(random_between(0, 6));
        double width = has_intervals ? floor(random_between(0, 6)) : 0;
        double weight = random_log_between(1, heaviest);
        sample_add(&sample, random_between(0, 1) < 0.3
                                ? (Observation){age, weight, entry, 0, false}
                                : failure_between(age, age + width, entry, weight));
    }
    sample_sort(&sample);
    return sample;
}

TEST(nor_with_ties_and_uneven_weights)
{
    for (int turn = 0; turn < 3000; turn++) {
        LifeSample sample = tied_sample(1 + turn % 29, true, pow(1000, turn % 4));
        check_is_maximum(&sample);
    }
}

TEST(without_intervals_it_is_kaplan_meier)
{
    for (int turn = 0; turn < 300; turn++) {
        LifeSample sample = tied_sample(1 + turn % 40, false, 10);
        SurvivalCurve expected = kaplan_meier(&sample, 0.9);
        StepCurve curve = turnbull(&sample);
        if (!CHECK(curve.count >= expected.count))
            continue;
        double level = 0;
        for (size_t i = 0; i < expected.count; i++) {
            level += curve.steps[i].jump;
            CHECK(curve.steps[i].lower == expected.steps[i].age);
            CHECK(curve.steps[i].upper == expected.steps[i].age);
            CHECK_NEAR(exp(-level), expected.steps[i].reliability, 1e-12);
        }
    }
}

TEST(large_samples_converge_on_the_truth)
{
    LifeModel model = weibull_model(2, 10, 0);
    for (Watch watch = WATCH_COMMON_ROUNDS; watch < WATCH_COUNT; watch++) {
        LifeSample sample = simulate_lives(test_rng, &model, watch, 20000);
        StepCurve curve = turnbull(&sample);
        CHECK(curve.converged);
        double level = 0;
        for (size_t i = 0; i < curve.count && curve.steps[i].upper < 14; i++) {
            level += curve.steps[i].jump;
            double truth = exp(-model_cumulative_hazard(&model, curve.steps[i].upper));
            CHECK(fabs(exp(-level) - truth) < 0.08);
        }
    }
}

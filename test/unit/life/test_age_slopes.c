#include <math.h>

#include "core/life/age_reduction/age_slopes.h"
#include "harness.h"

enum {
    EVENTS = 8,
    UNKNOWNS = 3
};

typedef struct Visits {
    double gaps[EVENTS];
    int kinds[EVENTS]; /* kind UNKNOWNS has a known reduction */
    double reductions[UNKNOWNS + 1];
    double decay;
    Memory memory;
} Visits;

static double age_after(Visits visits, int moved, double step)
{
    double age = 0;
    visits.reductions[moved] += step;
    for (int i = 0; i < EVENTS; i++)
        age = age_after_maintenance(age, visits.gaps[i], visits.reductions[visits.kinds[i]], i,
                                    visits.decay, visits.memory);
    return age;
}

TEST(slopes_equal_differences_of_the_equivalent_age)
{
    for (int trial = 0; trial < 200; trial++) {
        Visits visits = {.decay = trial % 4 < 2 ? 0 : random_between(0, 0.4), .memory = trial % 2};
        AgeSlopes slopes;
        for (int kind = 0; kind <= UNKNOWNS; kind++)
            visits.reductions[kind] = random_between(0.01, 0.99);
        age_slopes_begin(&slopes, UNKNOWNS, 0);
        for (int i = 0; i < EVENTS; i++) {
            int kind = visits.kinds[i] = (int)gsl_rng_uniform_int(test_rng, UNKNOWNS + 1);
            visits.gaps[i] = random_between(0, 3);
            age_slopes_apply(&slopes,
                             age_change(slopes.age, visits.gaps[i], 1 - visits.reductions[kind], i,
                                        visits.decay, visits.memory),
                             kind == UNKNOWNS ? KNOWN_REDUCTION : kind);
        }
        CHECK_NEAR(slopes.age, age_after(visits, 0, 0), 1e-13);
        for (int kind = 0; kind < UNKNOWNS; kind++) {
            double rise = age_after(visits, kind, 1e-7) - age_after(visits, kind, -1e-7);
            CHECK(fabs(slopes.by_reduction[kind] - rise / 2e-7) < 1e-6);
        }
    }
}

TEST(a_reduction_of_zero_has_a_slope)
{
    CHECK(age_change(2, 3, 1, 0, 0.1, MEMORY_TOTAL).by_reduction == -5);
    CHECK(age_change(2, 3, 1, 4, 0, MEMORY_INTERVAL).by_reduction == -3);
}

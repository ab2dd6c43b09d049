#include <float.h>
#include <math.h>

#include "core/numeric/array_math.h"
#include "harness.h"

enum {
    LONGEST = 70
};

static void check_against_the_library(const ArrayMath *math, int count)
{
    double x[LONGEST] = {0}, y[LONGEST] = {0};
    double logs[LONGEST], powers[LONGEST], products[LONGEST], sums[LONGEST];
    double dot = 0;
    for (int i = 0; i < count; i++) {
        x[i] = exp(random_between(-740, 700));
        sums[i] = y[i] = random_between(-350, 350);
        dot += y[i] * y[i];
    }
    math->log_ratio(logs, x, 3, count);
    math->exp(powers, y, 2, count);
    math->multiply(products, y, logs, count);
    math->add_multiple(sums, y, 3, count);
    for (int i = 0; i < count; i++) {
        CHECK_NEAR(logs[i], (double)logl(x[i] / 3.0L), 2e-15);
        CHECK_NEAR(powers[i], exp(2 * y[i]), 2e-15);
        CHECK(products[i] == y[i] * logs[i]);
        CHECK_NEAR(sums[i], 4 * y[i], 1e-15);
    }
    CHECK_NEAR(math->dot(y, y, count), dot, 1e-14);
}

TEST(arrays_of_every_length_match_the_c_library)
{
    for (int count = 1; count <= LONGEST; count++) {
        check_against_the_library(&portable_array_math, count);
        check_against_the_library(array_math(), count);
    }
}

TEST(zero_overflow_and_nan_come_through)
{
    const ArrayMath *both[] = {&portable_array_math, array_math()};
    for (int i = 0; i < 2; i++) {
        double x[] = {0, DBL_MAX, -INFINITY, 800, NAN, INFINITY, -800};
        both[i]->log_ratio(x, x, DBL_MAX, 2);
        both[i]->exp(x + 2, x + 2, 1, 5);
        CHECK(x[0] == -INFINITY && x[1] == 0 && x[2] == 0 && x[3] == INFINITY);
        CHECK(isnan(x[4]) && x[5] == INFINITY && x[6] == 0);
    }
}

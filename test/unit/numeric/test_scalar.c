#include <math.h>

#include "core/numeric/scalar.h"
#include "harness.h"

static double rectified_wave(double x, void *context)
{
    (void)context;
    return fabs(sin(x));
}

/* Each arch has area 2, and each kink between two arches takes many subintervals. */
TEST(an_integral_is_within_its_tolerance_or_nan)
{
    int refused = 0;
    for (int arches = 3; arches < 3000; arches = 2 * arches + 1) {
        double area = integrate(rectified_wave, NULL, 0, arches * M_PI, 0);
        if (isnan(area))
            refused++;
        else
            CHECK_NEAR(area, 2 * arches, 1e-9);
    }
    CHECK(refused > 0);
    CHECK_NEAR(integrate(rectified_wave, NULL, 0, 11 * M_PI, 0), 22, 1e-10);
}

#include "core/numeric/newton_root.h"

#include <math.h>
#include <stdbool.h>

#include "core/support/host.h"
#include "core/numeric/scalar.h"

#define TOLERANCE 1e-9

enum {
    MAX_PROBES = 400
};

double newton_root(Prober probe, void *context, double start, double lowest, double highest)
{
    double x = clamp(start, lowest, highest);
    double below = -INFINITY;
    double above = INFINITY;
    double reach = 2 + fabs(x);
    double last_stride = INFINITY;
    double earlier_stride = INFINITY;

    for (int i = 0; i < MAX_PROBES && !isnan(x); i++) {
        host_poll();
        Probe here = probe(x, context);
        double heading = here.value > 0 ? 1 : -1;
        double stride = heading * here.step;
        double tolerance = TOLERANCE * (1 + fabs(x));
        *(heading > 0 ? &below : &above) = x;

        if (here.value == 0)
            return x;
        if (stride > 0 && stride <= tolerance)
            return x + here.step;
        if (above - below <= 1e-3 * tolerance)
            return isnan(here.value) ? NAN : x;

        bool is_slow = stride > earlier_stride / 2;
        if (above - below < INFINITY) {
            if (!(stride > 0 && stride < above - below) || is_slow)
                stride = (above - below) / 2;
        } else if (x == (heading > 0 ? highest : lowest)) {
            return isnan(here.value) ? NAN : heading * INFINITY;
        } else if (!(stride > 0 && stride < reach) || is_slow) {
            stride = reach;
            reach *= 4;
        }
        earlier_stride = last_stride;
        last_stride = stride;
        x = clamp(x + heading * stride, lowest, highest);
    }
    return NAN;
}

#include "core/life/repairable/age_contrast.h"

#include <math.h>

#include "core/support/host.h"

/* A window that a failure closes is short for the very reason that its asset fails often. */
static bool is_usable(Window window)
{
    return window.end > window.start && !window.ends_at_failure;
}

double age_contrast(const FailureLog *log)
{
    double *failures = NEW_ARRAY(double, log->assets + 1);
    for (size_t i = 0; i < log->count; i++) {
        host_poll_sometimes(i);
        failures[log->failures[i].asset]++;
    }
    double unit = 0; /* the oldest age, so that no square overflows */
    for (size_t asset = 0; asset < log->assets; asset++) {
        host_poll_sometimes(asset);
        if (is_usable(log->windows[asset]))
            unit = fmax(unit, log->windows[asset].end);
    }
    double time = 0;
    double mean_age = 0;
    double count = 0;
    for (size_t asset = 0; asset < log->assets; asset++) {
        host_poll_sometimes(asset);
        Window window = log->windows[asset];
        if (!is_usable(window))
            continue;
        double length = (window.end - window.start) / unit;
        time += length;
        count += failures[asset];
        mean_age += length / time * (window.end / unit - length / 2 - mean_age);
    }
    /* Assets that differ spread more than Poisson counts do, so the larger variance holds. */
    double score = 0;
    double seen_variance = 0;
    double poisson_variance = 0;
    for (size_t asset = 0; asset < log->assets; asset++) {
        host_poll_sometimes(asset);
        Window window = log->windows[asset];
        if (!is_usable(window))
            continue;
        double length = (window.end - window.start) / unit;
        double seniority = window.end / unit - length / 2 - mean_age;
        double expected = count * length / time;
        double term = seniority * (failures[asset] - expected);
        score += term;
        seen_variance += term * term;
        poisson_variance += seniority * seniority * expected;
    }
    host_free(failures);
    return poisson_variance > 1e-20 * count ? score / sqrt(fmax(seen_variance, poisson_variance))
                                            : NAN;
}

#include "core/life/sample/thinning.h"

#include "core/support/host.h"

/* The rows of one fate, cut into strata of which the middle row is kept. */
typedef struct Strata {
    double total;
    double rows;
    double passed;
    double gathered; /* in the present stratum */
    Observation middle;
} Strata;

static bool is_informative(Observation seen)
{
    return seen.age > 0 || seen.found_failed > 0;
}

static void close_stratum(Strata *strata, LifeSample *thinned)
{
    if (strata->gathered == 0)
        return;
    strata->middle.weight = strata->gathered;
    sample_add(thinned, strata->middle);
    strata->passed += strata->gathered;
    strata->gathered = 0;
}

LifeSample thinned_sample(const LifeSample *sample, size_t failures)
{
    Strata fates[2] = {0};
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(sample, i);
        fates[seen.failed].total += is_informative(seen) * seen.weight;
        fates[seen.failed].rows += is_informative(seen);
    }
    LifeSample thinned = sample_new();
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(sample, i);
        if (!is_informative(seen))
            continue;
        Strata *strata = &fates[seen.failed];
        double wanted = seen.failed ? (double)failures : failures / 2.0;
        double size = strata->rows > wanted ? strata->total / wanted : 0;
        if (seen.failed)
            size = fmin(size, strata->passed * 30 / wanted);
        /* A heavy row keeps its own age. */
        if (seen.weight > size)
            close_stratum(strata, &thinned);
        if (strata->gathered <= size / 2)
            strata->middle = seen;
        strata->gathered += seen.weight;
        if (strata->gathered >= size)
            close_stratum(strata, &thinned);
    }
    close_stratum(&fates[false], &thinned);
    close_stratum(&fates[true], &thinned);
    sample_sort(&thinned);
    return thinned;
}

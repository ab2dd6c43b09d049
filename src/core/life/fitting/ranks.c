#include "core/life/fitting/ranks.h"

#include <gsl/gsl_cdf.h>

#include "core/support/host.h"

Ranks ranks_begin(const LifeSample *sample)
{
    Ranks ranks = {.sample = sample};
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        Observation seen = sample_get(sample, i);
        if (seen.age > 0)
            ranks.units += seen.weight;
        else
            ranks.next_row++;
    }
    ranks.units_left = ranks.units;
    return ranks;
}

bool ranks_next(Ranks *ranks)
{
    host_poll_sometimes(++ranks->steps);
    while (ranks->failures_left == 0) {
        if (ranks->next_row == ranks->sample->count)
            return false;
        host_poll_sometimes(ranks->next_row);
        Observation seen = sample_get(ranks->sample, ranks->next_row++);
        ranks->age = seen.age;
        if (seen.failed)
            ranks->failures_left = seen.weight;
        else
            ranks->units_left -= seen.weight;
    }
    /* Johnson's adjusted rank, then Bernard's approximation of its median. */
    ranks->rank += (ranks->units + 1 - ranks->rank) / (ranks->units_left + 1);
    ranks->probability = (ranks->rank - 0.3) / (ranks->units + 0.4);
    ranks->units_left--;
    ranks->failures_left--;
    return true;
}

/* Means and centred sums of products, by Welford's updates. */
typedef struct Scatter {
    double count;
    double x, y;
    double xx, xy, yy;
} Scatter;

static void scatter_add(Scatter *scatter, double x, double y)
{
    double dx = x - scatter->x;
    double dy = y - scatter->y;
    scatter->count++;
    scatter->x += dx / scatter->count;
    scatter->y += dy / scatter->count;
    scatter->xx += dx * (x - scatter->x);
    scatter->xy += dx * (y - scatter->y);
    scatter->yy += dy * (y - scatter->y);
}

RankLine regress_ranks(const LifeSample *sample, TimeAxis axis, FitOptions options)
{
    bool is_normal = options.family == FAMILY_LOGNORMAL;
    Scatter scatter = {0};
    for (Ranks ranks = ranks_begin(sample); ranks_next(&ranks);)
        scatter_add(&scatter, axis_position(axis, ranks.age),
                    is_normal ? gsl_cdf_ugaussian_Pinv(ranks.probability)
                              : weibull_score(ranks.probability));

    double slope = options.method == METHOD_RRY ? scatter.xy / scatter.xx : scatter.yy / scatter.xy;
    double shape = is_normal ? 1 / slope : slope;
    if (!isnan(options.fixed_shape)) {
        shape = options.fixed_shape;
        slope = is_normal ? 1 / shape : shape;
    }
    double r_squared = scatter.xy / scatter.xx * (scatter.xy / scatter.yy);
    return (RankLine){shape, scatter.x - scatter.y / slope, r_squared > 1 ? 1 : r_squared};
}

#include "core/economics/spares.h"

#include <float.h>
#include <math.h>

#include "core/support/host.h"

#define RESCALE_ABOVE 1e100

/* The chances are added up from a demand of 0, in a unit that grows so that none underflows. */
Stock stock_for(double mean, double dispersion, double service_level)
{
    if (!(mean <= MOST_SPARES))
        return (Stock){MOST_SPARES + 1, NAN};
    dispersion = fmin(dispersion, 1e100);
    double excess = mean * dispersion;
    double log_first = excess > DBL_EPSILON ? -log1p(excess) / dispersion : -mean;
    double unit = exp(log_first);
    double chance = 1;
    double total = 1;
    int rescalings = 0;
    int demand = 0;
    /* Rounding can keep the total just short of a level that is nearly 1. */
    while (total * unit < service_level && (demand <= mean || total + chance > total)) {
        host_poll_sometimes(demand);
        chance *= mean * (1 + demand * dispersion) / ((1 + excess) * (demand + 1));
        total += chance;
        if (++demand == MOST_SPARES)
            return (Stock){MOST_SPARES + 1, NAN};
        if (total > RESCALE_ABOVE) {
            chance /= RESCALE_ABOVE;
            total /= RESCALE_ABOVE;
            unit = exp(log_first + ++rescalings * log(RESCALE_ABOVE));
        }
    }
    return (Stock){demand + 1, fmin(fmax(total * unit, service_level), 1)};
}

#include "core/life/equivalent_age.h"

#include <float.h>
#include <math.h>

#include "core/support/host.h"
#include "core/numeric/sort.h"

double count_periods(double span, double period)
{
    double count = span / period;
    double whole = rint(count);
    return fabs(count - whole) <= 4 * DBL_EPSILON * whole ? whole : count;
}

/* At one age the deepest comes first, so that the order of the input never matters. */
static int compare_maintenances(const void *left, const void *right, void *context)
{
    const Maintenance *a = left;
    const Maintenance *b = right;
    (void)context;
    return a->age != b->age ? compare_doubles(a->age, b->age)
                            : compare_doubles(b->age_reduction, a->age_reduction);
}

double equivalent_age(double age, Maintenance *history, size_t count, double decay, Memory memory)
{
    double equivalent = 0;
    double last = 0;
    sort_stable(history, count, sizeof *history, compare_maintenances, NULL);
    for (size_t i = 0; i < count; i++) {
        host_poll_sometimes(i);
        equivalent = age_after_maintenance(equivalent, history[i].age - last,
                                           history[i].age_reduction, i, decay, memory);
        last = history[i].age;
    }
    return fmin(equivalent + (age - last), age);
}

double periodic_equivalent_age(double age, double period, double age_reduction, double decay,
                               Memory memory)
{
    double periods = count_periods(age, period);
    int count = (int)periods;
    double equivalent = 0;
    for (int i = 0; i < count; i++)
        equivalent = age_after_maintenance(equivalent, period, age_reduction, i, decay, memory);
    double since = count == 0 ? age : count == periods ? 0 : age - count * period;
    return fmin(equivalent + since, age);
}

double max_effective_maintenances(double period, double age_reduction, double decay)
{
    return decay == 0 ? INFINITY : count_periods(age_reduction * period, decay) + 1;
}

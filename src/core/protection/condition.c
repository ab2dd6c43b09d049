#include "core/protection/condition.h"

#include <math.h>

#include "core/support/host.h"

double defect_index(Grade grade, double deductions, double grade_maximum)
{
    return grade + deductions / grade_maximum;
}

double condition_failure_rate(double index, double base_rate, double growth)
{
    return base_rate * exp(growth * index);
}

double forced_unavailability(double failure_rate, double repair_hours)
{
    return failure_rate * repair_hours / 8760;
}

OutageLevel outage_level(double outage_hours)
{
    if (outage_hours >= 30 * 24)
        return (OutageLevel){1, "A"};
    if (outage_hours >= 7 * 24)
        return (OutageLevel){2, "A"};
    if (outage_hours >= 24)
        return (OutageLevel){3, "B"};
    if (outage_hours >= 2)
        return (OutageLevel){4, "B"};
    return (OutageLevel){5, "C"};
}

int find_unit(double unavailability, const double *unavailabilities, int count)
{
    int nearest = 0;
    for (int i = 1; i < count; i++) {
        host_poll_sometimes(i);
        if (fabs(unavailabilities[i] - unavailability) <
            fabs(unavailabilities[nearest] - unavailability))
            nearest = i;
    }
    /* Wide enough for a value that has been through a float4 column. */
    return fabs(unavailabilities[nearest] - unavailability) <= 1e-6 * unavailability ? nearest : -1;
}

double state_probability(int unit, const double *unavailabilities, int count)
{
    double log_others_up = 0;
    for (int i = 0; i < count; i++) {
        host_poll_sometimes(i);
        log_others_up += i == unit ? 0 : log1p(-unavailabilities[i]);
    }
    return unavailabilities[unit] * exp(log_others_up);
}

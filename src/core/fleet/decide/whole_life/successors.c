#include "core/fleet/decide/whole_life/successors.h"

#include "core/economics/renewals.h"
#include "core/numeric/scalar.h"

#define STEPS 8 /* in a year */
#define FACTORS_IN_A_DOUBLING 3
/* On each side of 1. */
#define MOST_FACTORS (FACTORS_IN_A_DOUBLING * 340)

typedef struct Births {
    double count;
    double cost;
    double energy;
} Births;

struct Successors {
    const LifeModel *model;
    int steps;
    Births *by_factor[2 * MOST_FACTORS + 2]; /* each by time, or NULL */
};

static double factor_at(int index)
{
    return exp2((double)(index - MOST_FACTORS) / FACTORS_IN_A_DOUBLING);
}

Successors *new_successors(const LifeModel *model, int years)
{
    Successors *successors = NEW_ARRAY(Successors, 1);
    successors->model = model;
    successors->steps = years * STEPS;
    return successors;
}

/* Shared between the two nearest times and factors, which is exact for a constant hazard. */
void add_successor(Successors *successors, const Asset *asset, double factor, double time,
                   double count)
{
    int index =
        (int)clamp(floor(FACTORS_IN_A_DOUBLING * log2(factor)) + MOST_FACTORS, 0, 2 * MOST_FACTORS);
    double higher =
        clamp((factor / factor_at(index) - 1) / (factor_at(MOST_FACTORS + 1) - 1), 0, 1);
    int step = (int)fmin(time * STEPS, successors->steps - 1);
    double later = time * STEPS - step;
    for (int corner = 0; corner < 4; corner++) {
        double share =
            count * (corner & 1 ? higher : 1 - higher) * (corner & 2 ? later : 1 - later);
        Births **births = &successors->by_factor[index + (corner & 1)];
        if (share == 0)
            continue;
        *births = *births ? *births : NEW_ARRAY(Births, successors->steps + 1);
        Births *cell = &(*births)[step + corner / 2];
        *cell = (Births){cell->count + share, cell->cost + share * asset->failure_cost,
                         cell->energy + (isnan(asset->energy) ? 0 : share * asset->energy)};
    }
}

/* The mean age of whichever unit holds the position, at each step after a birth. */
static void find_ages(const Successors *successors, double factor, const double *failures,
                      double *ages)
{
    double *lasting =
        ages + successors->steps + 1; /* age times survival, at the middle of each step */
    for (int i = 0; i <= successors->steps; i++) {
        double time = (double)i / STEPS;
        double middle = time + 0.5 / STEPS;
        host_poll();
        lasting[i] = middle * exp(-factor * model_cumulative_hazard(successors->model, middle));
        ages[i] = time * exp(-factor * model_cumulative_hazard(successors->model, time));
        for (int j = 0; j < i; j++)
            ages[i] += cost_of(lasting[i - 1 - j], failures[j + 1] - failures[j]);
        ages[i] = fmin(ages[i], time);
    }
}

void finish_successors(Successors *successors, SuccessorYear *years)
{
    int steps = successors->steps;
    double *failures = NEW_ARRAY(double, 3 * (steps + 1));
    double *ages = failures + steps + 1;
    for (int index = 0; index < 2 * MOST_FACTORS + 2; index++) {
        Births *births = successors->by_factor[index];
        if (!births)
            continue;
        renewal_curve(successors->model, factor_at(index), 1.0 / STEPS, steps, failures);
        find_ages(successors, factor_at(index), failures, ages);
        for (int end = STEPS; end <= steps; end += STEPS)
            for (int born = 0; born < end; born++) {
                SuccessorYear *year = &years[end / STEPS - 1];
                double each = fmin(failures[end - born], 1e100) -
                              (end - born > STEPS ? fmin(failures[end - born - STEPS], 1e100) : 0);
                year->failures += births[born].count * each;
                year->cost += births[born].cost * each;
                year->energy += births[born].energy * each;
                year->ages += births[born].count * ages[end - born];
            }
        host_free(births);
    }
    host_free(failures);
    host_free(successors);
}

/*
 * Lawless and Nadeau's variance is the sum of the squares of each asset's lead over the mean. A
 * step moves the leads of all assets at risk alike, but for those that failed, so it is updated
 * from those.
 */
#include "core/life/repairable/mean_cumulative.h"

#include "core/numeric/key_order.h"
#include "core/numeric/normal.h"
#include "core/support/host.h"

typedef struct Sweep {
    const FailureLog *log;
    size_t windows;
    KeyedIndex *starts, *ends;
    size_t started, ended;
    double *credits; /* an asset's lead is its credit less the debit */
    double debit;
    double leads; /* summed over the assets at risk */
    double variance;
} Sweep;

static Sweep sweep_begin(const FailureLog *log)
{
    Sweep sweep = {.log = log,
                   .starts = NEW_ARRAY(KeyedIndex, log->assets + 1),
                   .ends = NEW_ARRAY(KeyedIndex, log->assets + 1),
                   .credits = NEW_ARRAY(double, log->assets + 1)};
    for (size_t asset = 0; asset < log->assets; asset++) {
        host_poll_sometimes(asset);
        Window window = log->windows[asset];
        if (window.end < window.start)
            continue;
        sweep.starts[sweep.windows] = (KeyedIndex){number_key(window.start), asset};
        sweep.ends[sweep.windows++] = (KeyedIndex){number_key(window.end), asset};
    }
    sort_by_key(sweep.starts, sweep.windows, NULL, NULL);
    sort_by_key(sweep.ends, sweep.windows, NULL, NULL);
    return sweep;
}

/* Returns the number of assets at risk there. */
static double move_to(Sweep *sweep, double age)
{
    uint64_t key = number_key(age);
    while (sweep->started < sweep->windows && sweep->starts[sweep->started].key <= key) {
        host_poll_sometimes(sweep->started);
        sweep->credits[sweep->starts[sweep->started++].index] = sweep->debit;
    }
    while (sweep->ended < sweep->windows && sweep->ends[sweep->ended].key < key) {
        host_poll_sometimes(sweep->ended);
        sweep->leads -= sweep->credits[sweep->ends[sweep->ended++].index] - sweep->debit;
    }
    return sweep->started - sweep->ended;
}

/* Takes in the failures at the age of the one at *next, and counts them. */
static double add_failures(Sweep *sweep, size_t *next, double at_risk)
{
    const FailureLog *log = sweep->log;
    size_t first = *next;
    for (; *next < log->count && log->failures[*next].age == log->failures[first].age; ++*next) {
        host_poll_sometimes(*next);
        double *credit = &sweep->credits[log->failures[*next].asset];
        sweep->variance += (2 * (*credit - sweep->debit) + 1 / at_risk) / at_risk;
        *credit += 1 / at_risk;
    }
    double failures = *next - first;
    double debit = failures / (at_risk * at_risk);
    sweep->variance -= debit * (2 * sweep->leads + failures / at_risk);
    sweep->debit += debit;
    return failures;
}

size_t count_failure_ages(const FailureLog *log)
{
    size_t ages = 0;
    for (size_t i = 0; i < log->count; i++) {
        host_poll_sometimes(i);
        ages += i == 0 || log->failures[i].age != log->failures[i - 1].age;
    }
    return ages;
}

void mean_cumulative_function(const FailureLog *log, double confidence, CumulativeStep *steps)
{
    Sweep sweep = sweep_begin(log);
    double z = normal_two_sided(confidence);
    double mean = 0;
    bool has_spread = false;
    for (size_t next = 0; next < log->count;) {
        double age = log->failures[next].age;
        double at_risk = move_to(&sweep, age);
        double failures = add_failures(&sweep, &next, at_risk);
        mean += failures / at_risk;
        has_spread |= at_risk > 1;
        /* Where every asset has kept pace with the mean, only rounding is left. */
        double error = sweep.variance > 1e-14 * sweep.debit ? sqrt(sweep.variance) : 0;
        if (!has_spread)
            error = NAN;
        double factor = exp(z * error / mean);
        *steps++ =
            (CumulativeStep){age, at_risk, failures, {mean, mean / factor, mean * factor, error}};
    }
    host_free(sweep.starts);
    host_free(sweep.ends);
    host_free(sweep.credits);
}

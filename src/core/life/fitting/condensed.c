#include "core/life/fitting/condensed.h"

#include "core/support/host.h"

enum {
    LEAST_ROWS = 512,
    ROWS_PER_BIN = 8
};

/* Within a bin a place runs from -1 to 1. These are the roots of Legendre's polynomial. */
static const double places[NODES_PER_BIN] = {
    -0.9602898564975363, -0.7966664774136267, -0.5255324099163290, -0.1834346424956498,
    0.1834346424956498,  0.5255324099163290,  0.7966664774136267,  0.9602898564975363};

/* Weighted sums of the powers of a place, from the 0th on. */
typedef struct PowerSums {
    double of[NODES_PER_BIN + 1];
} PowerSums;

typedef struct Bin {
    PowerSums failures;
    PowerSums departures; /* less the entries */
} Bin;

/* By node, the coefficients of the polynomial that is 1 there and 0 at the others. */
typedef struct Basis {
    double of[NODES_PER_BIN][NODES_PER_BIN];
} Basis;

static Basis lagrange_basis(void)
{
    Basis basis = {0};
    for (int node = 0; node < NODES_PER_BIN; node++) {
        double *product = basis.of[node];
        product[0] = 1;
        for (int other = 0; other < NODES_PER_BIN; other++)
            for (int power = NODES_PER_BIN - 1; power >= 0 && other != node; power--)
                product[power] =
                    ((power > 0 ? product[power - 1] : 0) - places[other] * product[power]) /
                    (places[node] - places[other]);
    }
    return basis;
}

static inline void add_powers(PowerSums *sums, double weight, double place)
{
#pragma GCC unroll 9
    for (int power = 0; power <= NODES_PER_BIN; power++) {
        sums->of[power] += weight;
        weight *= place;
    }
}

static void set_nodes(const Condensed *condensed, const Basis *basis, int level, size_t bin,
                      const PowerSums *failures, const PowerSums *exposure)
{
    double width = ldexp(condensed->extent, -level);
    for (int i = 0; i < NODES_PER_BIN; i++) {
        Node node = {.position = condensed->start + width * (bin + (1 + places[i]) / 2)};
        for (int power = 0; power < NODES_PER_BIN; power++) {
            node.failures += basis->of[i][power] * failures->of[power];
            node.exposure += basis->of[i][power] * exposure->of[power];
        }
        condensed->levels[level][bin * NODES_PER_BIN + i] = node;
    }
}

typedef struct Ruler {
    double start;
    double bins_per_length;
    int last_bin;
} Ruler;

static inline int bin_of(Ruler ruler, double position, double *place)
{
    double offset = (position - ruler.start) * ruler.bins_per_length;
    int bin = offset < ruler.last_bin ? (int)offset : ruler.last_bin;
    *place = 2 * (offset - bin) - 1;
    return bin;
}

/* Returns the late entrants' mean time at risk, in bins. */
static double fill_bins(Condensed *condensed, const LifeSample *sample, TimeAxis axis, Bin *bins)
{
    int count = 1 << condensed->halvings;
    Ruler ruler = {condensed->start, count / condensed->extent, count - 1};
    double log_reference = log(axis.reference);
    double entrants = 0, entrants_time = 0, place;
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(sample, i);
        if (seen.age == 0)
            continue;
        double position = log(seen.age) - log_reference;
        Bin *bin = &bins[bin_of(ruler, position, &place)];
        add_powers(&bin->failures, is_exact_failure(seen) * seen.weight, place);
        add_powers(&bin->departures, seen.weight, place);
        if (seen.entry == 0) {
            condensed->new_units += seen.weight;
            continue;
        }
        double entry = log(seen.entry) - log_reference;
        bin = &bins[bin_of(ruler, entry, &place)];
        add_powers(&bin->departures, -seen.weight, place);
        entrants += seen.weight;
        entrants_time += seen.weight * (position - entry);
    }
    return entrants > 0 ? entrants_time / entrants * ruler.bins_per_length : INFINITY;
}

/* From the oldest age back, so that rounding in the count at risk falls where hazards are low. */
static void set_finest_nodes(const Condensed *condensed, const Basis *basis, const Bin *bins)
{
    double half_width = ldexp(condensed->extent, -condensed->halvings - 1);
    double at_risk_after = 0;
    for (size_t bin = (size_t)1 << condensed->halvings; bin-- > 0;) {
        const double *departures = bins[bin].departures.of;
        double at_risk_before = at_risk_after + departures[0];
        PowerSums exposure = {0};
        /* The number at risk is a step function, integrated by parts. */
        for (int power = 0; power < NODES_PER_BIN; power++)
            exposure.of[power] = half_width / (power + 1) *
                                 (at_risk_after + departures[power + 1] +
                                  (power % 2 ? -at_risk_before : at_risk_before));
        set_nodes(condensed, basis, condensed->halvings, bin, &bins[bin].failures, &exposure);
        at_risk_after = at_risk_before;
    }
}

static void merge_into(const Condensed *condensed, const Basis *basis, int level)
{
    for (size_t bin = 0; bin < (size_t)1 << level; bin++) {
        const Node *halves = condensed->levels[level + 1] + bin * 2 * NODES_PER_BIN;
        PowerSums failures = {0}, exposure = {0};
        for (int i = 0; i < 2 * NODES_PER_BIN; i++) {
            double place = (places[i % NODES_PER_BIN] + (i < NODES_PER_BIN ? -1 : 1)) / 2;
            add_powers(&failures, halves[i].failures, place);
            add_powers(&exposure, halves[i].exposure, place);
        }
        set_nodes(condensed, basis, level, bin, &failures, &exposure);
    }
}

Condensed *condense(const LifeSample *sample, const Census *census, TimeAxis axis)
{
    double extent = axis_distance(axis, census->least_age, census->greatest_age);
    /* Plain logarithms must resolve the ages. */
    if (sample->count < LEAST_ROWS || !(extent > 1e-3))
        return NULL;
    Condensed *condensed = NEW_ARRAY(Condensed, 1);
    condensed->start = axis_position(axis, census->least_age);
    condensed->extent = extent;
    condensed->halvings = (int)fmin(log2((double)sample->count / ROWS_PER_BIN), MAX_BIN_HALVINGS);
    condensed->levels[0] = NEW_ARRAY(Node, NODES_PER_BIN * ((size_t)2 << condensed->halvings));
    for (int level = 1; level <= condensed->halvings; level++)
        condensed->levels[level] = condensed->levels[level - 1] + (NODES_PER_BIN << (level - 1));

    Bin *bins = NEW_ARRAY(Bin, (size_t)1 << condensed->halvings);
    /* A time at risk is the difference of two places, which cancels if it is tiny. */
    bool is_precise = fill_bins(condensed, sample, axis, bins) > 1e-3;
    Basis basis = lagrange_basis();
    set_finest_nodes(condensed, &basis, bins);
    host_free(bins);
    for (int level = condensed->halvings - 1; level >= 0; level--)
        merge_into(condensed, &basis, level);
    if (is_precise)
        return condensed;
    condensed_free(condensed);
    return NULL;
}

void condensed_free(Condensed *condensed)
{
    host_free(condensed->levels[0]);
    host_free(condensed);
}

const Node *condensed_nodes(const Condensed *condensed, double widest_bin, size_t *count)
{
    int level = 0;
    while (level < condensed->halvings && ldexp(condensed->extent, -level) > widest_bin)
        level++;
    *count = ldexp(condensed->extent, -level) <= widest_bin ? (size_t)NODES_PER_BIN << level : 0;
    return condensed->levels[level];
}

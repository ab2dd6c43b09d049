#include "core/economics/successor_table.h"

#include <stdint.h>
#include <string.h>

#include "core/economics/discount.h"
#include "core/economics/renewals.h"

enum {
    CELLS = 128,
    KEPT_PANELS = 16,
    KEY_WORDS = MAX_MODEL_PARAMETERS + 4,
    SETS = 512,
    WAYS = 8
};

/* Across a cell, -dG is (mass + slope (1 - 2u)) du. */
typedef struct Cell {
    double mass;
    double slope;
} Cell;

struct SuccessorTable {
    Cell cells[COUNTINGS][CELLS];
    Moments panels[KEPT_PANELS];
};

typedef struct Slot {
    uint64_t key[KEY_WORDS];
    uint64_t last_use; /* 0 while it holds no finished table */
} Slot;

static Moments panel_moments(const SuccessorTable *table, Panel panel)
{
    static const double nodes[] = {0.1127016653792583, 0.5, 0.8872983346207417};
    static const double weights[] = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    Panel first = 1U << (31 - __builtin_clz(panel));
    double width = (double)CELLS / first;
    double from = (panel - first) * width;
    double piece = fmin(width, 1);
    Moments moments = {0};
    for (int i = 0; i < width; i++)
        for (int node = 0; node < 3; node++) {
            int index = (int)from + i;
            double offset = i + nodes[node] * piece;
            double lean = 1 - 2 * (from + offset - index);
            double u = offset / width;
            for (Counting counting = 0; counting < COUNTINGS; counting++) {
                Cell cell = table->cells[counting][index];
                double term = weights[node] * piece * (cell.mass + cell.slope * lean);
                for (int power = 0; power < PANEL_POWERS; power++) {
                    moments.of[counting][power] += term;
                    term *= u;
                }
            }
        }
    return moments;
}

void add_moments(Moments *sum, const SuccessorTable *table, Panel panel, double weight)
{
    Moments part = panel < KEPT_PANELS ? table->panels[panel] : panel_moments(table, panel);
    for (Counting counting = 0; counting < COUNTINGS; counting++)
        for (int power = 0; power < PANEL_POWERS; power++)
            sum->of[counting][power] += weight * part.of[counting][power];
}

/* The failures in the first share of a step, discounted to its start, by Simpson's rule. */
static double discounted_rise(double rise, double bulge, double share, double exponent)
{
    double middle = exp(-exponent * share / 2);
    return share / 6 *
           (rise + 6 * bulge + 4 * middle * (rise + 6 * bulge * (1 - share)) +
            middle * middle * (rise + 6 * bulge * (1 - 2 * share)));
}

/* The later the unit fails, the less is left of the span: the cells run against the curve. */
static void fill_table(SuccessorTable *table, const LifeModel *model, double factor, double span,
                       double discount)
{
    double failures[CELLS + 1];
    double bulges[CELLS];
    double exponent = discount * (span / CELLS);
    double discounted = 0;
    double at_end = 0;
    renewal_curve_with_bulges(model, factor, span / CELLS, CELLS, failures, bulges);
    for (int i = 0; i < CELLS; i++) {
        int cell = CELLS - 1 - i;
        double rise = failures[i + 1] - failures[i];
        double weight = exp(-exponent * i);
        double at_middle = exp(-exponent * (cell + 0.5)) *
                           (discounted + weight * discounted_rise(rise, bulges[i], 0.5, exponent));
        discounted += weight * discounted_rise(rise, bulges[i], 1, exponent);
        double at_start = exp(-exponent * cell) * discounted;
        table->cells[COUNTED_IN_FULL][cell] = (Cell){rise, -6 * bulges[i]};
        table->cells[COUNTED_DISCOUNTED][cell] =
            (Cell){at_start - at_end, 2 * (at_start + at_end) - 4 * at_middle};
        at_end = at_start;
    }
    for (Panel panel = 1; panel < KEPT_PANELS; panel++)
        table->panels[panel] = panel_moments(table, panel);
}

static size_t set_of(const uint64_t *key)
{
    uint64_t hash = 0;
    for (int i = 0; i < KEY_WORDS; i++)
        hash = (hash ^ hash >> 32 ^ key[i]) * UINT64_C(0x9e3779b97f4a7c15);
    return hash / (UINT64_MAX / SETS + 1);
}

const SuccessorTable *successor_table(const LifeModel *model, double factor, double span,
                                      double discount)
{
    static Slot slots[SETS][WAYS];
    static SuccessorTable tables[WAYS][SETS];
    static uint64_t uses;
    double numbers[KEY_WORDS] = {model->family, factor, span, discount};
    uint64_t key[KEY_WORDS];
    for (int i = 0; i < life_families[model->family]->parameter_count; i++)
        numbers[KEY_WORDS - 1 - i] = model->parameters[i];
    memcpy(key, numbers, sizeof key);

    size_t index = set_of(key);
    Slot *set = slots[index];
    int oldest = 0;
    for (int way = 0; way < WAYS; way++) {
        if (set[way].last_use > 0 && memcmp(set[way].key, key, sizeof key) == 0) {
            set[way].last_use = ++uses;
            return &tables[way][index];
        }
        if (set[way].last_use < set[oldest].last_use)
            oldest = way;
    }
    /* The filling can be cancelled. */
    set[oldest].last_use = 0;
    fill_table(&tables[oldest][index], model, factor, span, discount);
    memcpy(set[oldest].key, key, sizeof key);
    set[oldest].last_use = ++uses;
    return &tables[oldest][index];
}

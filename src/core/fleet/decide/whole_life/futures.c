#include "core/fleet/decide/whole_life/futures.h"

#include "core/fleet/decide/whole_life/stages.h"

#define MOST_IMPROVEMENTS 12
#define MOST_SWEEPS 200
#define TOLERANCE 1e-5

static UnitState maintained_unit(const Setting *setting, int index, double factor)
{
    int row = index / TABLE_AGES;
    UnitState unit = unit_in_stage(setting->rules, row / setting->table->counts, factor);
    unit.wear = (Wear){table_age(index), 0, 1 + row % setting->table->counts};
    return unit;
}

/* Returns the change in its value, as a share. */
static double follow(const Setting *setting, FutureTable *table, int index, const Advice *advice,
                     double factor)
{
    Tally tally = advice->until_then;
    Tally *stored = &table->tallies[index];
    if (advice->weight > 0)
        tally = add_tallies(tally, advice->weight, table_tally(table, advice->place, factor));
    Tally change = add_tallies(tally, -1,
                               (Tally){stored->failures * factor, stored->fixed_cost,
                                       stored->sized_cost, stored->new_units});
    double value =
        direct_cost(&tally, &setting->prices) + tally.new_units * setting->prices.new_units;
    *stored = (Tally){tally.failures / factor, tally.fixed_cost, tally.sized_cost, tally.new_units};
    return fabs(direct_cost(&change, &setting->prices) +
                change.new_units * setting->prices.new_units) /
           value;
}

static double value_at(const Setting *setting, const FutureTable *table, int index, double factor)
{
    Tally tally = table->tallies[index];
    tally.failures *= factor;
    return direct_cost(&tally, &setting->prices) + tally.new_units * setting->prices.new_units;
}

/* By the smaller of the curvatures on each side, so that a change of plan does not pass for one. */
static void set_sags(const Setting *setting, FutureTable *table, double factor)
{
    for (int i = 0; i < table->rows * TABLE_AGES; i++) {
        if (i % TABLE_AGES == 0 || i % TABLE_AGES >= TABLE_AGES - 2)
            continue;
        double slopes[3];
        for (int k = 0; k < 3; k++)
            slopes[k] = (value_at(setting, table, i + k, factor) -
                         value_at(setting, table, i + k - 1, factor)) /
                        (table_age(i + k) - table_age(i + k - 1));
        double bend = fmin(slopes[1] - slopes[0], slopes[2] - slopes[1]);
        double sag =
            bend * (table_age(i + 1) - table_age(i)) / 8 / (setting->prices.failures * factor);
        table->sags[i] = sag > 0 ? fmin(sag, 0.01 * table->tallies[i].failures) : 0;
    }
}

/* The oldest first, since a maintenance mostly leaves a unit older than the one before did. */
static double improve(const Setting *setting, FutureTable *table, Advice *policy, double factor)
{
    double change = 0;
    for (int age = TABLE_AGES; age-- > 0;) {
        host_poll();
        for (int i = (table->rows - 1) * TABLE_AGES + age; i >= 0; i -= TABLE_AGES) {
            policy[i] = best_next_action(setting, maintained_unit(setting, i, factor));
            change = fmax(change, follow(setting, table, i, &policy[i], factor));
        }
    }
    double moved = change;
    set_sags(setting, table, factor);
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > TOLERANCE / 10; sweep++) {
        host_poll();
        moved = 0;
        for (int i = 0; i < table->rows * TABLE_AGES; i++)
            if (policy[i].weight > 0)
                moved = fmax(moved, follow(setting, table, i, &policy[i], factor));
    }
    return change;
}

FutureTable solve_futures(Setting setting, double factor)
{
    int counts = setting.rules->has_decay ? DECAY_COUNTS : 1;
    int rows = counts * setting.rules->stage_count;
    FutureTable table = {.counts = counts,
                         .rows = rows,
                         .tallies = host_alloc(rows * TABLE_AGES, sizeof(Tally) + sizeof(double))};
    table.sags = (double *)(table.tallies + rows * TABLE_AGES);
    Advice *policy = NEW_ARRAY(Advice, rows * TABLE_AGES);
    bool seeks_new_value = isnan(setting.prices.new_units);
    setting.table = &table;
    /* Dearer than any real future, so that the first policy ends without maintenance where it must.
     */
    for (int i = 0; i < rows * TABLE_AGES; i++)
        table.tallies[i] = (Tally){.fixed_cost = 1e150, .sized_cost = 1e150};

    for (int round = 0; round < MOST_IMPROVEMENTS; round++) {
        double before = setting.prices.new_units;
        if (seeks_new_value) {
            setting.prices.new_units = NAN;
            setting.prices.new_units =
                best_next_action(&setting, new_unit(setting.rules, factor, 0)).value;
        }
        if (improve(&setting, &table, policy, factor) < TOLERANCE &&
            fabs(before - setting.prices.new_units) <= TOLERANCE * before)
            break;
    }
    table.new_value = setting.prices.new_units;
    host_free(policy);
    return table;
}

#include "core/fleet/decide/whole_life/stages.h"

/* Enough for intervals of 3, 6 and 12 years. Decay multiplies the rows, and so allows fewer. */
#define MOST_STAGES 128
#define MOST_STAGES_WITH_DECAY 24

/* That follow this choice, or for NO_CHOICE any maintenance that has no clock. */
static double stages_after(const Rules *rules, int choice)
{
    double count = 1;
    for (int i = 0; i < rules->clock_count; i++)
        count *= rules->clocks[i] == choice ? 1 : rules->intervals[rules->clocks[i]];
    return count;
}

static double count_stages(const Rules *rules, int kinds)
{
    double count = kinds > rules->clock_count ? stages_after(rules, NO_CHOICE) : 0;
    for (int i = 0; i < rules->clock_count; i++)
        count += stages_after(rules, rules->clocks[i]);
    return count;
}

/* Equal intervals are dropped together, so that the order of the actions decides nothing. */
static void drop_shortest_clocks(Rules *rules)
{
    int shortest = INT16_MAX;
    int kept = 0;
    for (int i = 0; i < rules->clock_count; i++)
        if (rules->intervals[rules->clocks[i]] < shortest)
            shortest = rules->intervals[rules->clocks[i]];
    for (int i = 0; i < rules->clock_count; i++)
        if (rules->intervals[rules->clocks[i]] > shortest)
            rules->clocks[kept++] = rules->clocks[i];
    rules->clock_count = kept;
}

void set_stages(Rules *rules)
{
    int kinds = 0;
    for (int c = 0; c < rules->choice_count; c++) {
        kinds += !action_renews(rules->choices[c]);
        if (!action_renews(rules->choices[c]) && rules->intervals[c] > 1)
            rules->clocks[rules->clock_count++] = c;
    }
    while (count_stages(rules, kinds) > (rules->has_decay ? MOST_STAGES_WITH_DECAY : MOST_STAGES))
        drop_shortest_clocks(rules);
    int next = rules->stage_count = (int)count_stages(rules, kinds);
    for (int i = 0; i < rules->clock_count; i++)
        rules->first_stages[rules->clocks[i]] = next -= (int)stages_after(rules, rules->clocks[i]);
}

UnitState unit_in_stage(const Rules *rules, int stage, double factor)
{
    UnitState unit = new_unit(rules, factor, 0);
    int done = NO_CHOICE;
    for (int i = 0; i < rules->clock_count && done == NO_CHOICE; i++)
        if (stage >= rules->first_stages[rules->clocks[i]])
            done = rules->clocks[i];
    stage -= done == NO_CHOICE ? 0 : rules->first_stages[done];
    for (int i = rules->clock_count; i-- > 0;) {
        int c = rules->clocks[i];
        if (c == done)
            continue;
        unit.ready_in[c] = (int16_t)(1 + stage % rules->intervals[c]);
        stage /= rules->intervals[c];
    }
    return unit;
}

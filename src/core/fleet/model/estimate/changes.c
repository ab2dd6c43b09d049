#include "core/fleet/model/estimate/changes.h"

#include "core/fleet/model/record.h"

enum {
    WALKS = 6,
    SHOCKS = 4,
    MOST_SCORED_LEVELS = 400
};

/* Variances for a year. */
static const double walks[WALKS] = {0, 0.002, 0.008, 0.03, 0.1, 0.3};
static const double walk_weights[WALKS] = {20, 3, 2, 1, 0.5, 0.25};
static const double shocks[SHOCKS] = {0, 0.02, 0.1, 0.5};
static const double shock_weights[SHOCKS] = {6, 2, 1, 0.5};

/* Of an asset or a level, in one period. */
typedef struct Cell {
    float failures;
    float expected;
} Cell;

typedef struct Motion {
    double walk;
    double shock;
} Motion;

typedef struct Track {
    double ratio;
    double variance; /* of its logarithm */
    double log_likelihood;
} Track;

/* A gamma filter over a level's periods, from the earliest. */
static Track follow_level(const Cell *cells, const Calendar *calendar, Motion motion, bool scores)
{
    Track track = {1, 0, 0};
    bool has_begun = false;
    for (int period = calendar->count; period > 0; period--) {
        double n = cells[period - 1].failures;
        double m = track.ratio * cells[period - 1].expected;
        double years = period_start(calendar, period) - period_end(calendar, period);
        /* Its ratio is 1 on average over its record, so it starts somewhere else. */
        track.variance += motion.walk * (has_begun ? years
                                         : m > 0   ? period_start(calendar, period) / 3
                                                   : 0);
        has_begun |= m > 0;
        if (m <= 0)
            continue;
        double shock = motion.shock / years;
        double doubt = track.variance + shock + 1e-6;
        if (scores)
            track.log_likelihood +=
                (n > 0 ? lgamma(n + 1 / doubt) - lgamma(1 / doubt) + n * log(doubt * m) : 0) -
                (n + 1 / doubt) * log1p(doubt * m);
        double weight = track.variance / (1 + shock * m);
        track.ratio *= (1 + weight * n) / (1 + weight * m);
        track.variance /= 1 + weight * n;
    }
    return track;
}

static Motion weigh_motions(const Cell *levels, int32_t count, const Calendar *calendar)
{
    double scores[WALKS][SHOCKS] = {{0}};
    double best = -INFINITY;
    for (int w = 0; w < WALKS; w++)
        for (int s = 0; s < SHOCKS; s++) {
            host_poll();
            for (int32_t level = 0; level < count; level += 1 + count / MOST_SCORED_LEVELS)
                scores[w][s] += follow_level(levels + (size_t)level * calendar->count, calendar,
                                             (Motion){walks[w], shocks[s]}, true)
                                    .log_likelihood;
            best = fmax(best, scores[w][s]);
        }
    Motion sum = {0, 0};
    double total = 0;
    for (int w = 0; w < WALKS; w++)
        for (int s = 0; s < SHOCKS; s++) {
            double weight = walk_weights[w] * shock_weights[s] * exp(scores[w][s] - best);
            total += weight;
            sum = (Motion){sum.walk + weight * walks[w], sum.shock + weight * shocks[s]};
        }
    return total > 0 ? (Motion){sum.walk / total, sum.shock / total} : (Motion){0, 0};
}

static Cell *weigh_members(const Design *design)
{
    const Fleet *fleet = design->fleet;
    const Calendar *calendar = &design->calendar;
    Cell *cells = NEW_ARRAY(Cell, design->members.count * calendar->count);
    for (size_t i = 0; i < design->members.count; i++) {
        const Asset *asset = visit_member(fleet, design->members, i);
        Cell *own = cells + i * calendar->count - 1;
        LifeRecord record;
        weigh_record(&record, fleet, asset, true);
        double factor = own_factor(&record, design->asset_class->heterogeneity);
        for (int period = 1; period <= calendar->count; period++)
            own[period].expected = (float)fmin(
                record.in_earlier_lives[period] + factor * record.by_period[period], 1e20);
        for (const Event *event = fleet->events + asset->first_event;
             event < record.walk.history.end; event++)
            if (event->action == EVENT_FAILURE && period_of(calendar, event->day) > 0)
                own[period_of(calendar, event->day)].failures += (float)event->count;
    }
    return cells;
}

/* What all the levels share in a period is the class's own drift. */
static void balance_periods(Cell *levels, int32_t count, int periods)
{
    for (int p = 0; p < periods; p++) {
        double failures = 1;
        double expected = 1;
        host_poll();
        for (size_t level = 0; level < (size_t)count; level++) {
            failures += levels[level * periods + p].failures;
            expected += levels[level * periods + p].expected;
        }
        for (size_t level = 0; level < (size_t)count; level++)
            levels[level * periods + p].expected *= (float)(failures / expected);
    }
}

static Cell *total_levels(const Design *design, const FactorEffect *effect, const Cell *members,
                          int32_t *places)
{
    size_t periods = design->calendar.count;
    Cell *levels = NEW_ARRAY(Cell, effect->level_count * periods);
    for (size_t i = 0; i < design->members.count; i++) {
        double value = factor_value(design->fleet, visit_member(design->fleet, design->members, i),
                                    effect->factor);
        places[i] = isnan(value) ? -1 : find_level(effect->levels, effect->level_count, value);
        for (size_t p = 0; places[i] >= 0 && p < periods; p++) {
            levels[places[i] * periods + p].failures += members[i * periods + p].failures;
            levels[places[i] * periods + p].expected += members[i * periods + p].expected;
        }
    }
    balance_periods(levels, effect->level_count, design->calendar.count);
    return levels;
}

/* The changes leave the class's level as it is. */
static void adopt_changes(FactorEffect *effect, const Cell *levels, const Calendar *calendar,
                          Motion motion)
{
    double before = 0;
    double after = 0;
    for (int32_t level = 0; level < effect->level_count; level++) {
        LevelEffect *own = &effect->levels[level];
        const Cell *cells = levels + (size_t)level * calendar->count;
        Track track = follow_level(cells, calendar, motion, false);
        host_poll_sometimes(level);
        own->change = clamp(track.ratio, 1e-3, 1e3);
        own->ratio.log_error = sqrt(pow(own->ratio.log_error, 2) + track.variance);
        before += cells->expected;
        after += cells->expected * own->change;
    }
    for (int32_t level = 0; after > 0 && level < effect->level_count; level++)
        effect->levels[level].change *= before / after;
}

/* So that a second factor that tells the same story does not count it again. */
static void take_up_changes(const Design *design, const FactorEffect *effect, Cell *members,
                            const int32_t *places, const Cell *levels, Motion motion)
{
    size_t periods = design->calendar.count;
    for (size_t i = 0; i < design->members.count; i++) {
        host_poll_sometimes(i);
        for (size_t p = 0; places[i] >= 0 && p < periods; p++) {
            const Cell *level = &levels[places[i] * periods + p];
            double doubt =
                motion.walk * period_start(&design->calendar, design->calendar.count) / 3;
            double prior = p == 0 ? effect->levels[places[i]].change : 1;
            members[i * periods + p].expected *=
                (float)(p == 0 ? prior
                               : (1 + doubt * level->failures) / (1 + doubt * level->expected));
        }
    }
}

void estimate_changes(const Design *design)
{
    ClassFit *fit = design->asset_class->fit;
    if (fit->effect_count == 0 || design->calendar.count < 2 || design->failures == 0)
        return;
    Cell *members = weigh_members(design);
    int32_t *places = NEW_ARRAY(int32_t, design->members.count);
    FactorSet done = 0;
    /* Those with the fewest levels first, for they have the clearest counts. */
    for (;;) {
        FactorEffect *next = NULL;
        for (FactorEffect *effect = fit->effects; effect < fit->effects + fit->effect_count;
             effect++)
            if (!has_factor(done, effect->factor) &&
                (!next || effect->level_count < next->level_count))
                next = effect;
        if (!next)
            break;
        done |= (FactorSet)1 << next->factor;
        if (next->level_count < 2)
            continue;
        Cell *levels = total_levels(design, next, members, places);
        Motion motion = weigh_motions(levels, next->level_count, &design->calendar);
        adopt_changes(next, levels, &design->calendar, motion);
        take_up_changes(design, next, members, places, levels, motion);
        host_free(levels);
    }
    host_free(members);
    host_free(places);
}

#include "core/fleet/model/estimate/design.h"

#include "core/fleet/data/history.h"

static Members dated_members(const Fleet *fleet, Members all)
{
    Members dated = {NEW_ARRAY(uint32_t, all.count), 0};
    for (size_t i = 0; i < all.count; i++)
        if (!visit_member(fleet, all, i)->undated)
            dated.indices[dated.count++] = all.indices[i];
    return dated;
}

/* The most used of the actions that lack an age reduction. Unused ones can still borrow. */
static void choose_actions(Design *design, Pool *pool, int *shared)
{
    const Fleet *fleet = design->fleet;
    AssetClass *asset_class = design->asset_class;
    if (!lacks_age_reduction(asset_class))
        return;
    size_t *uses = NEW_ARRAY(size_t, asset_class->action_count);
    for (int a = 0; a < asset_class->action_count; a++)
        uses[a] = asset_class->actions[a].source == SOURCE_NONE;
    for (size_t i = 0; i < design->members.count; i++) {
        const Asset *asset = visit_member(fleet, design->members, i);
        const Event *events = fleet->events + asset->first_event;
        for (uint32_t e = 0; e < asset->event_count && events[e].day < observed_until(fleet, asset);
             e++)
            if (events[e].action != EVENT_FAILURE && uses[events[e].action] > 0)
                uses[events[e].action]++;
    }
    while (design->reduction_count < MAX_ESTIMATED_ACTIONS) {
        int most = 0;
        for (int a = 1; a < asset_class->action_count; a++)
            most = uses[a] > uses[most] ? a : most;
        if (uses[most] == 0)
            break;
        uses[most] = 0;
        if ((shared[design->reduction_count] =
                 share_reduction(pool, &asset_class->actions[most])) == NOT_SHARED)
            continue;
        asset_class->actions[most].age_reduction = 0.5;
        design->actions[design->reduction_count++] = most;
    }
    host_free(uses);
}

/* Returns whether the exposures differ. */
static bool measure_records(Design *design)
{
    const Fleet *fleet = design->fleet;
    int32_t first_day = NEVER;
    int32_t last_day = INT32_MIN;
    double failure_ages = 0;
    /* One year at age 1 stands in for the records of a class that has none yet. */
    double years = 1;
    double age_years = 1;
    bool sizes_differ = false;
    for (size_t i = 0; i < design->members.count; i++) {
        const Asset *asset = visit_member(fleet, design->members, i);
        AssetHistory history = history_begin(fleet, asset);
        sizes_differ |= asset->exposure != fleet->assets[design->members.indices[0]].exposure;
        design->mean_log_exposure += log(asset->exposure) / design->members.count;
        for (HistoryStretch stretch; history_next(&history, &stretch);) {
            for (size_t j = 0; j < stretch.failure_count; j++) {
                design->failures += stretch.failures[j].count;
                failure_ages += stretch.failures[j].count * failure_age(&stretch, j);
            }
            if (stretch.exit_day == stretch.entry_day)
                continue;
            first_day = stretch.entry_day < first_day ? stretch.entry_day : first_day;
            last_day = stretch.exit_day > last_day ? stretch.exit_day : last_day;
            years += stretch.exit - stretch.entry;
            age_years += (stretch.exit - stretch.entry) * (stretch.exit + stretch.entry) / 2;
            design->exposure_years += asset->exposure * (stretch.exit - stretch.entry);
            design->oldest_age = fmax(design->oldest_age, stretch.exit);
        }
    }
    /* Near the failures' mean age, the level is known almost apart from the shape. */
    design->reference_age = (failure_ages + 2 * age_years / years) / (design->failures + 2);
    if (first_day == NEVER)
        first_day = last_day = fleet->as_of < fleet->today ? fleet->as_of : fleet->today;
    design->calendar = design->is_given ? no_calendar() : calendar_between(first_day, last_day);
    /* A single life's hazard can be taken as level only over a period that is short beside it. */
    design->blurred_periods = design->is_given                  ? 0
                              : design->asset_class->repairable ? MAX_PERIODS
                              : design->reference_age > 3 * period_start(&design->calendar, 1)
                                  ? EQUAL_PERIODS
                                  : 0;
    return sizes_differ;
}

static int add_unknown(Design *design, int shared)
{
    design->shared[design->count] = shared;
    return design->count++;
}

static bool is_column_term(const Design *design, int factor)
{
    return is_in_fit(design->surveys, design->asset_class, factor) &&
           !is_reading_in(design, factor) && design->surveys[factor].role != ROLE_MANY_LEVELS;
}

/* Writes one asset's terms with their places in the pool, and returns their number. */
static int list_terms(const Design *design, const Pool *pool, const Asset *asset, Term *terms)
{
    int count = 0;
    for (int f = 0; f < design->fleet->factor_count; f++) {
        if (!is_column_term(design, f))
            continue;
        int first = pool->first_of_factor[f];
        double value = factor_value(design->fleet, asset, f);
        double values[NUMBER_TERMS] = {0};
        if (design->surveys[f].role == ROLE_FEW_LEVELS) {
            terms[count++] = (Term){first + group_of(&design->surveys[f], value), 1};
            continue;
        }
        if (!isnan(value))
            number_terms(scale_in(design, f), value, values);
        terms[count++] = (Term){first + TERM_LINEAR, (float)values[TERM_LINEAR]};
        terms[count++] = isnan(value)
                             ? (Term){first + TERM_MISSING, 1}
                             : (Term){first + TERM_LOGARITHM, (float)values[TERM_LOGARITHM]};
    }
    return count;
}

/* A class has unknowns only for the levels that its assets have. */
static void add_columns(Design *design, const Pool *pool)
{
    Term own[2 * MAX_RISK_FACTORS];
    int fixed = 1 + (design->size != NO_UNKNOWN);
    int width = fixed + (design->members.count == 0
                             ? 0
                             : list_terms(design, pool,
                                          visit_member(design->fleet, design->members, 0), own));
    int *unknowns = NEW_ARRAY(int, pool->count);
    design->terms_per_asset = width;
    design->terms = NEW_ARRAY(Term, design->members.count * width);
    for (size_t i = 0; i < design->members.count; i++) {
        const Asset *asset = visit_member(design->fleet, design->members, i);
        Term *terms = design->terms + i * width;
        terms[0] = (Term){design->level, 1};
        if (design->size != NO_UNKNOWN)
            terms[1] =
                (Term){design->size, (float)(log(asset->exposure) - design->mean_log_exposure)};
        list_terms(design, pool, asset, terms + fixed);
        for (int t = fixed; t < width; t++)
            unknowns[terms[t].unknown] = true;
    }
    for (int s = 0; s < pool->count; s++)
        if (unknowns[s])
            unknowns[s] = add_unknown(design, s);
    for (size_t i = 0; i < design->members.count; i++) {
        host_poll_sometimes(i);
        for (Term *term = design->terms + i * width + fixed; term < design->terms + (i + 1) * width;
             term++)
            term->unknown = unknowns[term->unknown];
    }
    host_free(unknowns);
}

Design design_class(const Fleet *fleet, AssetClass *asset_class, const FactorSurvey *surveys,
                    Pool *pool)
{
    Design design = {.fleet = fleet,
                     .asset_class = asset_class,
                     .surveys = surveys,
                     .members = dated_members(fleet, asset_class->members),
                     .is_given = asset_class->source == SOURCE_GIVEN};
    int reductions[MAX_ESTIMATED_ACTIONS] = {0};
    choose_actions(&design, pool, reductions);
    bool sizes_differ = measure_records(&design);

    design.shared = NEW_ARRAY(int, MAX_PERIODS + pool->count);
    add_unknown(&design, design.is_given ? NOT_SHARED : SHARED_SHAPE);
    for (int period = 1; period <= design.calendar.count; period++)
        add_unknown(&design, NOT_SHARED);
    design.first_reduction = design.count;
    for (int k = 0; k < design.reduction_count; k++)
        add_unknown(&design, reductions[k]);
    design.first_reading = design.count;
    for (int f = 0; f < fleet->factor_count; f++)
        for (int term = 0; is_reading_in(&design, f) && term <= TERM_MISSING; term++)
            add_unknown(&design, pool->first_of_factor[f] + term);
    design.level = add_unknown(&design, design.is_given ? NOT_SHARED : SHARED_LEVEL);
    design.size = sizes_differ && !design.is_given ? add_unknown(&design, SHARED_SIZE) : NO_UNKNOWN;
    add_columns(&design, pool);
    design.heterogeneity = asset_class->repairable && !design.is_given
                               ? add_unknown(&design, SHARED_HETEROGENEITY)
                               : NO_UNKNOWN;
    return design;
}

int unknown_for(const Design *design, int shared)
{
    for (int j = 0; j < design->count; j++)
        if (design->shared[j] == shared)
            return j;
    return NO_UNKNOWN;
}

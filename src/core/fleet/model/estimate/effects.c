#include "core/fleet/model/estimate/effects.h"

#include <string.h>

#include "core/fleet/data/spans.h"
#include "core/numeric/key_order.h"

/* In log-likelihood: with less, a number's bands are too faint to be worth listing. */
#define TELLING_GAIN 5

/* One factor in one class. */
typedef struct Description {
    const ClassEstimate *estimate;
    const FactorSurvey *survey;
    const Grouping *grouping;
    int first_shared;
    const double *failures; /* for each member */
    double *values;         /* likewise */
    double *mean_slopes;    /* of the log of the mean ratio, by the unknowns */
    FactorEffect *effect;
} Description;

static double present_value_of(const Design *design, const Asset *asset, int factor)
{
    if (!is_reading_in(design, factor))
        return factor_value(design->fleet, asset, factor);
    SpanWalk walk;
    walk_to_the_end(&walk, design->fleet, asset);
    return walk.readings[factor];
}

static int unknown_at(const Description *description, int place)
{
    return unknown_for(&description->estimate->design, description->first_shared + place);
}

static double value_at(const Description *description, int place)
{
    int unknown = unknown_at(description, place);
    return unknown == NO_UNKNOWN ? 0 : description->estimate->x[unknown];
}

static void count_asset(Ratio *ratio, double failures)
{
    ratio->assets++;
    ratio->failures += failures;
}

static void list_levels(Description *description, size_t count)
{
    FactorEffect *effect = description->effect;
    KeyedIndex *order = NEW_ARRAY(KeyedIndex, count);
    size_t known = 0;
    for (size_t i = 0; i < count; i++)
        if (!isnan(description->values[i]))
            order[known++] = (KeyedIndex){(uint64_t)description->values[i], i};
    sort_by_key(order, known, NULL, NULL);
    effect->levels = NEW_ARRAY(LevelEffect, known < (size_t)description->survey->level_count
                                                ? known
                                                : (size_t)description->survey->level_count);
    for (size_t i = 0; i < known; i++) {
        host_poll_sometimes(i);
        if (i == 0 || order[i].key != order[i - 1].key)
            effect->levels[effect->level_count++] = (LevelEffect){.key = order[i].key, .change = 1};
        count_asset(&effect->levels[effect->level_count - 1].ratio,
                    description->failures[order[i].index]);
    }
    host_free(order);
}

/* The standard error of one unknown against the class's mean. */
static double error_against_mean(const Description *description, int unknown)
{
    double *slopes = description->mean_slopes;
    if (unknown != NO_UNKNOWN)
        slopes[unknown] -= 1;
    double variance = covariance_of(description->estimate, slopes, slopes);
    if (unknown != NO_UNKNOWN)
        slopes[unknown] += 1;
    return sqrt(fmax(variance, 0));
}

/* The levels, and then the missing value. */
static Ratio *ratio_at(const Description *description, int32_t index, int32_t *place)
{
    FactorEffect *effect = description->effect;
    *place = group_of(description->survey,
                      index < effect->level_count ? effect->levels[index].key : NAN);
    return index < effect->level_count ? &effect->levels[index].ratio : &effect->missing;
}

static double describe_category(Description *description, size_t count)
{
    bool has_unknowns = description->survey->role == ROLE_FEW_LEVELS;
    int32_t place;
    double total = 0;
    list_levels(description, count);
    for (int32_t i = 0; i <= description->effect->level_count; i++) {
        Ratio *ratio = ratio_at(description, i, &place);
        ratio->value = has_unknowns ? exp(value_at(description, place))
                                    : group_factor(description->grouping, place);
        total += ratio->value * ratio->assets;
    }
    for (int32_t i = 0; i <= description->effect->level_count; i++) {
        Ratio *ratio = ratio_at(description, i, &place);
        ratio->value = ratio->assets > 0 ? ratio->value * count / total : 1;
        if (has_unknowns && unknown_at(description, place) != NO_UNKNOWN)
            description->mean_slopes[unknown_at(description, place)] =
                ratio->value * ratio->assets / count;
    }
    for (int32_t i = 0; i <= description->effect->level_count; i++) {
        Ratio *ratio = ratio_at(description, i, &place);
        host_poll_sometimes(i);
        ratio->log_error = has_unknowns
                               ? error_against_mean(description, unknown_at(description, place))
                               : group_log_error(description->grouping, place);
    }
    return total / count;
}

/* The straight line that best follows both terms together, in the value or in its logarithm. */
static void describe_trend(const Description *description, const Moments *moments)
{
    const ClassEstimate *estimate = description->estimate;
    FactorEffect *effect = description->effect;
    const double *units = effect->scale.units;
    bool by_doubling = units[TERM_LOGARITHM] > 0 &&
                       fabs(effect->slopes[TERM_LOGARITHM]) > 2 * fabs(effect->slopes[TERM_LINEAR]);
    int axis = by_doubling ? TERM_LOGARITHM : TERM_LINEAR;
    effect->step = by_doubling              ? 0
                   : units[TERM_LINEAR] > 0 ? pow(10, floor(log10(2 * units[TERM_LINEAR]) + 1e-9))
                                            : 1;

    double *weights = NEW_ARRAY(double, estimate->design.count);
    double log_ratio = 0;
    for (int term = 0; term < NUMBER_TERMS; term++) {
        int unknown = unknown_at(description, term);
        double along = term == axis ? 1
                       : moments->variances[axis] > 0
                           ? moments->covariance / moments->variances[axis]
                           : 0;
        if (unknown == NO_UNKNOWN || units[term] == 0)
            continue;
        weights[unknown] = (by_doubling ? M_LN2 : effect->step) * along / units[term];
        log_ratio += weights[unknown] * effect->slopes[term];
    }
    effect->trend.value = exp(clamp(log_ratio, -200, 200));
    effect->trend.log_error = sqrt(fmax(covariance_of(estimate, weights, weights), 0));
    host_free(weights);
}

static void list_bands(const Description *description)
{
    FactorEffect *effect = description->effect;
    const Grouping *grouping = description->grouping;
    if (is_reading_in(&description->estimate->design, effect->factor))
        return;
    effect->level_count = description->survey->level_count;
    effect->levels = NEW_ARRAY(LevelEffect, effect->level_count);
    effect->bands_matter = grouping->gain > TELLING_GAIN;
    for (int32_t band = 0; band < effect->level_count; band++) {
        effect->levels[band] = (LevelEffect){description->survey->bands[band].key, {.value = 1}, 1};
        if (grouping->count > 0)
            effect->levels[band].ratio = (Ratio){.value = group_factor(grouping, band),
                                                 .log_error = group_log_error(grouping, band)};
    }
}

static double describe_number(Description *description, size_t count)
{
    const Design *design = &description->estimate->design;
    FactorEffect *effect = description->effect;
    effect->scale = *scale_in(design, effect->factor);
    for (int term = 0; term < NUMBER_TERMS; term++)
        effect->slopes[term] = value_at(description, term);
    effect->missing.value = exp(value_at(description, TERM_MISSING));
    list_bands(description);
    describe_trend(description,
                   &description->survey->moments[design->asset_class - design->fleet->classes]);

    double total = 0;
    double sums[TERM_MISSING + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        double value = description->values[i];
        double ratio = effect_at(design->fleet, effect, value).past;
        double terms[TERM_MISSING + 1] = {[TERM_MISSING] = isnan(value) ? 1 : 0};
        host_poll_sometimes(i);
        if (!isnan(value)) {
            number_terms(&effect->scale, value, terms);
            count_asset(&effect->trend, description->failures[i]);
            if (effect->level_count > 0)
                count_asset(&effect->levels[group_of(description->survey, value)].ratio,
                            description->failures[i]);
        }
        total += ratio;
        for (int term = 0; term <= TERM_MISSING; term++)
            sums[term] += ratio * terms[term];
    }
    for (int term = 0; term <= TERM_MISSING; term++)
        if (unknown_at(description, term) != NO_UNKNOWN)
            description->mean_slopes[unknown_at(description, term)] = sums[term] / total;
    effect->intercept = -log(total / count);
    /* A column with no gaps so far says nothing of one, but every asset starts without a reading.
     */
    bool knows_missing = unknown_at(description, TERM_MISSING) != NO_UNKNOWN;
    effect->missing.value = knows_missing ? effect->missing.value * count / total : 1;
    effect->missing.log_error =
        error_against_mean(description, unknown_at(description, TERM_MISSING));
    return total / count;
}

double describe_effects(ClassFit *fit, const ClassEstimate *estimate, const Pool *pool,
                        const Groupings *groupings, double *level_slopes)
{
    const Design *design = &estimate->design;
    const Fleet *fleet = design->fleet;
    Members members = design->asset_class->members;
    if (design->asset_class->factors == 0)
        return 0;
    double *failures = NEW_ARRAY(double, 2 * members.count + design->count);
    double *values = failures + members.count;
    double *mean_slopes = values + members.count;
    for (size_t i = 0; i < members.count; i++)
        failures[i] =
            count_failures(fleet, visit_member(fleet, members, i), -INFINITY, fleet->as_of);

    double log_mean = 0;
    fit->effects = NEW_ARRAY(FactorEffect, __builtin_popcountll(design->asset_class->factors));
    for (int f = 0; f < fleet->factor_count; f++) {
        if (!is_in_fit(design->surveys, design->asset_class, f))
            continue;
        FactorEffect *effect = &fit->effects[fit->effect_count++];
        Description description = {estimate,
                                   &design->surveys[f],
                                   &groupings->by_factor[f],
                                   pool->first_of_factor[f],
                                   failures,
                                   values,
                                   mean_slopes,
                                   effect};
        effect->factor = f;
        memset(mean_slopes, 0, design->count * sizeof *mean_slopes);
        for (size_t i = 0; i < members.count; i++)
            if (isnan(values[i] = present_value_of(design, visit_member(fleet, members, i), f)))
                count_asset(&effect->missing, failures[i]);
        log_mean +=
            log((design->surveys[f].role == ROLE_NUMBER ? describe_number : describe_category)(
                &description, members.count));
        for (int j = 0; j < design->count; j++)
            level_slopes[j] += mean_slopes[j];
    }
    host_free(failures);
    return log_mean;
}

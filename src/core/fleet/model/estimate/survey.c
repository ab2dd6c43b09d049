#include "core/fleet/model/estimate/survey.h"

#include <string.h>

#include "core/numeric/sort.h"

enum {
    MOST_FEW_LEVELS = 40,
    /* A class's fit takes time as the cube of its unknowns, and memory as their square. */
    FEW_LEVELS_IN_ALL = 300,
    SAMPLED_VALUES = 20000,
    MOST_SINGLE_VALUE_BANDS = 64,
    QUANTILE_BANDS = 16,
    FEWEST_FOR_AN_ID = 20
};

typedef struct Values {
    double *values; /* by class, without the missing ones */
    size_t *starts;
    size_t count;
    bool has_missing;
} Values;

static void add_readings(Values *found, const Fleet *fleet, uint32_t asset, int factor)
{
    for (uint32_t r = fleet->reading_starts[asset]; r < fleet->reading_starts[asset + 1]; r++)
        if (fleet->readings[r].factor == factor && fleet->readings[r].day <= fleet->as_of)
            found->values[found->count++] = fleet->readings[r].value;
    found->has_missing = true;
}

static Values collect_values(const Fleet *fleet, int factor)
{
    bool is_reading = fleet->factors[factor].kind == FACTOR_READING;
    size_t most = is_reading ? fleet->reading_starts[fleet->asset_count] : fleet->asset_count;
    Values found = {host_resize(NULL, most, sizeof(double)),
                    NEW_ARRAY(size_t, fleet->class_count + 1), 0, false};
    for (int c = 0; c < fleet->class_count; c++) {
        Members members = fleet->classes[c].members;
        for (size_t i = 0; has_factor(fleet->classes[c].factors, factor) && i < members.count;
             i++) {
            double value = factor_value(fleet, visit_member(fleet, members, i), factor);
            if (is_reading)
                add_readings(&found, fleet, members.indices[i], factor);
            else if (isnan(value))
                found.has_missing = true;
            else
                found.values[found.count++] = value;
        }
        found.starts[c + 1] = found.count;
    }
    return found;
}

static void survey_category(FactorSurvey *survey, const RiskFactor *factor, const Values *found)
{
    survey->places = NEW_ARRAY(int32_t, factor->level_count);
    for (size_t i = 0; i < found->count; i++) {
        host_poll_sometimes(i);
        survey->places[(int32_t)found->values[i]] = 1;
    }
    for (int32_t level = 0; level < factor->level_count; level++)
        survey->places[level] = survey->places[level] ? survey->level_count++ : -1;
    survey->role = survey->level_count + found->has_missing < 2 ? ROLE_CONSTANT
                   : found->count >= FEWEST_FOR_AN_ID && survey->level_count > 0.95 * found->count
                       ? ROLE_ID
                       : ROLE_MANY_LEVELS;
}

static int compare_values(const void *left, const void *right, void *context)
{
    (void)context;
    return compare_doubles(*(const double *)left, *(const double *)right);
}

/* A number with few values may be a size or a zone, so each of those is a band of its own. */
static void choose_bands(FactorSurvey *survey, const double *sorted, size_t count, size_t distinct)
{
    survey->bands = NEW_ARRAY(LevelEffect, MOST_SINGLE_VALUE_BANDS);
    size_t steps = distinct <= MOST_SINGLE_VALUE_BANDS ? count : QUANTILE_BANDS;
    for (size_t step = 1; step <= steps; step++) {
        double value = sorted[step * count / steps - 1];
        if (survey->level_count == 0 || value > survey->bands[survey->level_count - 1].key)
            survey->bands[survey->level_count++].key = value;
    }
}

static Moments moments_of(const double *values, size_t count, double shift)
{
    Moments moments = {.count = count};
    for (size_t i = 0; i < count; i++) {
        double terms[] = {values[i], isnan(shift) ? 0 : log(values[i] + shift)};
        double gaps[NUMBER_TERMS];
        host_poll_sometimes(i);
        for (int t = 0; t < NUMBER_TERMS; t++) {
            gaps[t] = terms[t] - moments.means[t];
            moments.means[t] += gaps[t] / (i + 1);
            moments.variances[t] += gaps[t] * (terms[t] - moments.means[t]) / count;
        }
        moments.covariance +=
            gaps[TERM_LINEAR] * (terms[TERM_LOGARITHM] - moments.means[TERM_LOGARITHM]) / count;
    }
    return moments;
}

/* Each class has its own centre. One with a narrow range keeps the fleet's unit, so as to borrow.
 */
static void choose_scales(FactorSurvey *survey, const Fleet *fleet, const Values *found,
                          double shift, double least_unit)
{
    double pooled[NUMBER_TERMS] = {0};
    survey->moments = NEW_ARRAY(Moments, fleet->class_count);
    survey->scales = NEW_ARRAY(NumberScale, fleet->class_count);
    for (int c = 0; c < fleet->class_count; c++) {
        size_t count = found->starts[c + 1] - found->starts[c];
        survey->moments[c] = moments_of(found->values + found->starts[c], count, shift);
        for (int t = 0; t < NUMBER_TERMS; t++)
            pooled[t] += survey->moments[c].variances[t] * count / fmax(found->count, 1);
    }
    for (int c = 0; c < fleet->class_count; c++) {
        const Moments *moments = &survey->moments[c];
        NumberScale *scale = &survey->scales[c];
        scale->shift = isnan(shift) ? 0 : shift;
        for (int t = 0; t < NUMBER_TERMS && moments->count > 0; t++) {
            scale->centres[t] = isfinite(moments->means[t]) ? moments->means[t] : 0;
            scale->units[t] = fmax(sqrt(fmax(moments->variances[t], pooled[t])),
                                   t == TERM_LINEAR ? least_unit : 0);
        }
    }
    if (pooled[TERM_LINEAR] == 0 && !found->has_missing)
        survey->role = ROLE_CONSTANT;
}

static bool is_named_like_an_id(const char *name)
{
    const char *last = strrchr(name, '_');
    last = last ? last + 1 : name;
    return strcmp(last, "id") == 0 || strcmp(last, "no") == 0 || strcmp(last, "number") == 0 ||
           strstr(name, "serial");
}

static void survey_number(FactorSurvey *survey, const Fleet *fleet, const RiskFactor *factor,
                          const Values *found)
{
    double lowest = INFINITY;
    double highest = -INFINITY;
    bool all_whole = true;
    for (size_t i = 0; i < found->count; i++) {
        host_poll_sometimes(i);
        lowest = found->values[i] < lowest ? found->values[i] : lowest;
        highest = found->values[i] > highest ? found->values[i] : highest;
        all_whole &= found->values[i] == rint(found->values[i]);
    }
    size_t count = found->count < SAMPLED_VALUES ? found->count : SAMPLED_VALUES;
    double *sorted = NEW_ARRAY(double, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = found->values[i * found->count / count];
    sort_stable(sorted, count, sizeof *sorted, compare_values, NULL);
    size_t distinct = 0;
    size_t zeros = 0;
    for (size_t i = 0; i < count; i++) {
        distinct += i == 0 || sorted[i] > sorted[i - 1];
        zeros += sorted[i] == 0;
    }

    bool counts_up = highest - lowest < 10.0 * found->count || is_named_like_an_id(factor->name);
    survey->role = count == 0 ? ROLE_CONSTANT
                   : factor->kind == FACTOR_NUMBER && all_whole && count >= FEWEST_FOR_AN_ID &&
                           distinct == count && counts_up
                       ? ROLE_ID
                       : ROLE_NUMBER;
    if (survey->role == ROLE_NUMBER) {
        /* Zeros get a logarithm by adding a tenth of the usual value. */
        double shift = lowest < 0 || distinct <= 2 ? NAN
                       : lowest > 0                ? 0
                                                   : sorted[(zeros + count) / 2] / 10;
        choose_bands(survey, sorted, count, distinct);
        choose_scales(survey, fleet, found, shift, distinct <= 2 ? (highest - lowest) / 2 : 0);
    }
    host_free(sorted);
}

/* The categories with the fewest levels first. */
static void choose_few_levels(const Fleet *fleet, FactorSurvey *surveys)
{
    double room = fmin(FEW_LEVELS_IN_ALL, sqrt(1e7 / fleet->class_count));
    for (int32_t levels = 1; levels <= MOST_FEW_LEVELS; levels++)
        for (int f = 0; f < fleet->factor_count; f++)
            if (surveys[f].role == ROLE_MANY_LEVELS && surveys[f].level_count == levels &&
                levels < room) {
                surveys[f].role = ROLE_FEW_LEVELS;
                room -= levels + 1;
            }
}

FactorSurvey *survey_factors(const Fleet *fleet)
{
    FactorSurvey *surveys = NEW_ARRAY(FactorSurvey, fleet->factor_count);
    FactorSet used = 0;
    for (int c = 0; c < fleet->class_count; c++)
        used |= fleet->classes[c].members.count > 0 ? fleet->classes[c].factors : 0;
    for (int f = 0; f < fleet->factor_count; f++) {
        if (!has_factor(used, f))
            continue;
        Values found = collect_values(fleet, f);
        surveys[f].has_missing = found.has_missing;
        if (fleet->factors[f].kind == FACTOR_CATEGORY)
            survey_category(&surveys[f], &fleet->factors[f], &found);
        else
            survey_number(&surveys[f], fleet, &fleet->factors[f], &found);
        host_free(found.values);
        host_free(found.starts);
    }
    choose_few_levels(fleet, surveys);
    return surveys;
}

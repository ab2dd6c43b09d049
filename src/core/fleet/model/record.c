#include "core/fleet/model/record.h"

#include <string.h>

#include "core/numeric/array_math.h"
#include "core/numeric/scalar.h"

double mean_fade(double from, double to, double years)
{
    return exp(-from / years) * expm1_ratio((from - to) / years);
}

double reading_ratio(const Fleet *fleet, const ClassFit *fit, const SpanWalk *walk)
{
    double ratio = 1;
    for (const FactorEffect *effect = fit->effects; effect < fit->effects + fit->effect_count;
         effect++)
        if (fleet->factors[effect->factor].kind == FACTOR_READING)
            ratio *= effect_at(fleet, effect, walk->readings[effect->factor]).present;
    return ratio;
}

static Effect position_factor(const Fleet *fleet, const ClassFit *fit, const Asset *asset)
{
    double size = size_factor(fit, asset->exposure);
    Effect factor = {size, size};
    for (const FactorEffect *effect = fit->effects; effect < fit->effects + fit->effect_count;
         effect++) {
        if (fleet->factors[effect->factor].kind == FACTOR_READING)
            continue;
        Effect own = effect_at(fleet, effect, factor_value(fleet, asset, effect->factor));
        factor = (Effect){fmin(factor.past * own.past, 1e200),
                          fmin(factor.present * own.present, 1e200)};
    }
    return factor;
}

/* For a fitted model, whose plain Weibull form needs one power for each period, not three. */
static void add_periods(LifeRecord *record, const AssetClass *asset_class, const Span *span,
                        double factor)
{
    const ClassFit *fit = asset_class->fit;
    int earliest = period_of(&fit->calendar, span->after + 1);
    double totals[MAX_PERIODS + 4] = {0};
    int count = 0;
    totals[count++] = age_on(&record->walk, span->after);
    for (int period = earliest; fit->calendar.last_days[period] < span->until; period--)
        totals[count++] = age_on(&record->walk, fit->calendar.last_days[period]);
    totals[count++] = age_on(&record->walk, span->until);

    /* The ages become cumulative hazards. Whole vectors are quicker than a remainder. */
    const ArrayMath *math = array_math();
    math->log_ratio(totals, totals, asset_class->model.parameters[1], (count + 3) & ~3);
    math->exp(totals, totals, asset_class->model.parameters[0], (count + 3) & ~3);
    for (int i = 1; i < count && totals[i - 1] < INFINITY; i++) {
        int period = earliest - (i - 1);
        double expected = factor * fit->past_levels[period] * fmax(totals[i] - totals[i - 1], 0);
        record->by_period[period] += expected;
        record->expected += expected;
    }
}

static void begin_life(LifeRecord *record, const AssetClass *asset_class, const Span *span)
{
    for (int period = 0; record->expected > 0 && period <= asset_class->fit->calendar.count;
         period++) {
        record->in_earlier_lives[period] +=
            own_factor(record, asset_class->heterogeneity) * record->by_period[period];
        record->by_period[period] = 0;
    }
    record->failures = record->expected = 0;
    record->first_event = span->failures;
}

void weigh_record(LifeRecord *record, const Fleet *fleet, const Asset *asset, bool wants_expected)
{
    const AssetClass *asset_class = &fleet->classes[asset->class_index];
    const ClassFit *fit = asset_class->fit;
    SpanWalk *walk = &record->walk;
    record->position = position_factor(fleet, fit, asset);
    record->expected = 0;
    memset(record->by_period, 0, sizeof record->by_period);
    memset(record->in_earlier_lives, 0, sizeof record->in_earlier_lives);
    spans_begin(walk, fleet, asset);
    for (Span span; spans_next(walk, &span);) {
        if (span.starts_life)
            begin_life(record, asset_class, &span);
        for (size_t i = 0; i < span.failure_count; i++)
            record->failures += span.failures[i].count;
        if (!wants_expected || span.until == span.after)
            continue;
        double factor = record->position.past * reading_ratio(fleet, fit, walk);
        if (fit->calendar.count > 0)
            add_periods(record, asset_class, &span, factor);
        else
            record->expected = record->by_period[0] +=
                factor * model_hazard_over(&asset_class->model, age_on(walk, span.after),
                                           years_between(span.after, span.until));
    }
}

#include "core/fleet/model/asset_state.h"

#include "core/fleet/model/record.h"
#include "core/life/model/hazard_course.h"

/* A nearly flat hazard would need an absurd age to reach an assessed rate. */
#define OLDEST_ASSESSED_AGE 200.0

/* On the hazard's last rise within reach, which is a bathtub's wear-out; NaN if it never rises. */
static double age_at_rate(const LifeModel *model, double rate)
{
    HazardCourse course = hazard_course(model);
    double age = NAN;
    for (const HazardPiece *piece = course.pieces; piece < course.pieces + course.count; piece++)
        if (piece->last > piece->first && piece->from < OLDEST_ASSESSED_AGE &&
            (isnan(age) || rate > piece->first))
            age = fmin(piece_age_at_hazard(model, piece, rate), OLDEST_ASSESSED_AGE);
    return age;
}

/* The assessed rate is the asset's hazard: the nearest age on a rising curve, then a factor. */
static void apply_assessment(AssetState *state)
{
    static const LifeModel constant = {FAMILY_EXPONENTIAL, {1}};
    const LifeModel *model = state->model = state->model ? state->model : &constant;
    double rate = state->asset->assessed_rate / fmax(state->position * state->condition, 1e-200);
    double age = age_at_rate(model, rate);
    /* At age 0 a falling hazard can be infinite, and no factor would help. */
    state->wear.age = isnan(age) ? fmax(state->wear.age, 1 / DAYS_PER_YEAR) : age;
    double hazard = model_hazard(model, state->wear.age);
    state->own_factor = hazard == rate ? 1 : fmin(cost_of(rate, 1 / hazard), 1e200);
    state->factor_variance = state->boost = 0;
}

/* A second gamma factor, on counts that fade. It returns to 1 at the same rate. */
static void apply_recency(AssetState *state, const Fleet *fleet, const LifeRecord *record)
{
    const ClassFit *fit = state->asset_class->fit;
    const Calendar *calendar = &fit->calendar;
    double years = fit->recency.years;
    int32_t last_day = observed_until(fleet, state->asset);
    double failures = 0;
    double expected = 0;
    for (const Event *event = record->first_event; event < record->walk.history.end; event++)
        if (event->action == EVENT_FAILURE)
            failures += event->count * exp(-years_between(event->day, last_day) / years);
    for (int period = 0; period <= calendar->count; period++)
        if (record->by_period[period] > 0)
            expected +=
                record->by_period[period] *
                mean_fade(fmax(years_between(calendar->last_days[period], last_day), 0),
                          fmax(years_between(calendar->last_days[period + 1], last_day), 0), years);

    double variance = fit->recency.variance;
    double gap = fmax(years_between(last_day, fleet->as_of), 0);
    double lasting = mean_fade(gap, gap + 1, years);
    double factor =
        (1 + variance * failures) / (1 + variance * cost_of(state->own_factor, expected));
    state->boost = (factor - 1) * lasting;
    state->factor_variance +=
        variance / (1 + variance * failures) * pow(factor * lasting / (1 + state->boost), 2);
}

AssetState find_asset_state(const Fleet *fleet, const Asset *asset, bool use_assessment)
{
    const AssetClass *asset_class = &fleet->classes[asset->class_index];
    double theta = asset_class->heterogeneity;
    LifeRecord record;
    weigh_record(&record, fleet, asset, theta > 0);
    AssetState state = {
        .asset = asset,
        .asset_class = asset_class,
        .model = asset_class->source != SOURCE_NONE ? &asset_class->model : NULL,
        .wear = record.walk.history.wear,
        .life_failures = record.failures,
        .life_expected = record.expected,
        .position = record.position.present,
        .condition = reading_ratio(fleet, asset_class->fit, &record.walk),
        .own_factor = own_factor(&record, theta),
        .factor_variance = theta / (1 + theta * record.failures),
        .survival = 1,
    };
    if (asset_class->fit->recency.variance > 0)
        apply_recency(&state, fleet, &record);
    if (use_assessment && !isnan(asset->assessed_rate)) {
        apply_assessment(&state);
    } else if (state.model && !asset_class->repairable && fleet->as_of > fleet->today) {
        Unit unit = asset_unit(&state);
        double ahead = fmin(years_between(fleet->today, fleet->as_of), unit.age);
        unit.age -= ahead;
        state.survival = 1 - unit_failures(&unit, ahead);
    }
    return state;
}

double boost_fade(const AssetState *state)
{
    return exp(-1 / state->asset_class->fit->recency.years);
}

/* The boost is level within each year, so that the years of a forecast add up to any horizon. */
static void add_boost(Prospect *prospect, const AssetState *state, Horizon horizon)
{
    Unit unit = asset_unit(state);
    double boost = state->boost;
    double first_year = horizon.length <= 1 ? prospect->failures : unit_failures(&unit, 1);
    prospect->hazard *= 1 + boost;
    for (int year = 0;
         year < horizon.length && fabs(boost) > 1e-13 && prospect->failures < INFINITY; year++) {
        double span = fmin(horizon.length - year, 1);
        unit.age = state->wear.age + year;
        double extra = boost * (year == 0 ? first_year : unit_failures(&unit, span));
        prospect->failures += extra;
        prospect->discounted_failures +=
            horizon.discount_rate > 0 ? extra * pow(1 + horizon.discount_rate, -year - span / 2)
                                      : extra;
        boost *= year + 1 < horizon.length ? boost_fade(state) : 0;
    }
}

Prospect asset_prospect(const AssetState *state, Horizon horizon)
{
    if (!state->model)
        return (Prospect){NAN, NAN, NAN};
    Unit unit = asset_unit(state);
    Prospect prospect = unit_prospect(&unit, horizon);
    if (state->boost != 0)
        add_boost(&prospect, state, horizon);
    prospect.failures *= state->survival;
    prospect.discounted_failures *= state->survival;
    return prospect;
}

double asset_failure_probability(const AssetState *state, const Prospect *prospect)
{
    if (!state->asset_class->repairable)
        return prospect->failures;
    /* The chance of none is the mean of e^(-z m) over a gamma factor z of mean 1. */
    double variance = state->factor_variance;
    return -expm1(variance > 1e-100 ? -(1 / variance) * log1p(variance * prospect->failures)
                                    : -prospect->failures);
}

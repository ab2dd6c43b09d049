#include "pg/fleet/causes.h"

#include "core/fleet/model/class_fit.h"

/* A smaller factor is not worth a mention, and a second one must be larger still. */
#define NOTABLE_RATIO 1.2
#define NOTABLE_SECOND_RATIO 1.5
#define NO_DIFFERENCE 0.005

static void append_effect(StringInfo text, double factor)
{
    APPEND_PHRASE(text,
                  fabs(factor - 1) < NO_DIFFERENCE ? " makes no difference"
                                                   : " multiplies its rate by #",
                  factor);
}

static void append_risk_factor(StringInfo text, const RiskFactor *factor, const Part *part)
{
    bool is_reading = factor->kind == FACTOR_READING;
    appendStringInfoString(text, isnan(part->value) ? "having no "
                                 : is_reading       ? "its latest "
                                                    : "its ");
    appendStringInfoString(text, factor->name);
    if (is_reading)
        appendStringInfoString(text, " reading");
    if (isnan(part->value)) {
        appendStringInfoString(text, " on record");
    } else if (factor->kind == FACTOR_CATEGORY) {
        appendStringInfoString(text, " (");
        appendStringInfoString(text, factor->levels[(int32)part->value].name);
        appendStringInfoChar(text, ')');
    } else {
        APPEND_PHRASE(text, " (#)", part->value);
    }
    append_effect(text, part->factor);
}

static void append_own_record(StringInfo text, const AssetState *state)
{
    if (state->life_failures == 0)
        appendStringInfoString(text, "it has had no failures");
    else
        APPEND_PHRASE(text,
                      state->life_failures == 1 ? "it has had # failure" : "it has had # failures",
                      state->life_failures);
    if (state->asset_class->heterogeneity > 0)
        APPEND_PHRASE(text, " where similar assets average #", state->life_expected);
    else
        appendStringInfoString(text, ", which does not count under a given model");
}

static void append_recent_record(StringInfo text, const Fleet *fleet, const AssetState *state,
                                 double factor)
{
    int32 day = last_failure_day(fleet, state);
    double days = (double)fleet->as_of - day;
    if (factor <= 1)
        appendStringInfoString(text, "its recent record");
    else if (days < 730)
        APPEND_PHRASE(text,
                      days == 1 ? "its last failure, # day ago," : "its last failure, # days ago,",
                      days);
    else
        APPEND_PHRASE(text, "its last failure, # years ago,", floor(days / DAYS_PER_YEAR));
    append_effect(text, factor);
}

static void append_age(StringInfo text, const Fleet *fleet, const AssetState *state)
{
    double age = state->wear.age;
    bool is_own = fabs(age - years_between(state->asset->installed, fleet->as_of)) < 0.05;
    age = age < 2 ? rint(10 * age) / 10 : rint(age);
    appendStringInfoString(text, state->asset->undated ? "its assumed age"
                                 : is_own              ? "its age"
                                                       : "its equivalent age");
    APPEND_PHRASE(text, age == 1 ? " (# year)" : " (# years)", age);
}

void append_part(StringInfo text, const Fleet *fleet, const AssetState *state, const Part *part)
{
    const ClassMeans *means = &state->asset_class->fit->means;
    switch (part->kind) {
    case PART_CLASS_RATE:
        APPEND_PHRASE(text, "the average asset of its class fails # times a year",
                      means->rate * means->size * means->past_level);
        break;
    case PART_PRESENT_LEVEL:
        APPEND_PHRASE(text,
                      fabs(part->factor - 1) < NO_DIFFERENCE
                          ? "its class fails as often as in recent years, age for age"
                          : "its class now fails # times as often as in recent years, age for age",
                      part->factor);
        break;
    case PART_AGE:
        append_age(text, fleet, state);
        append_effect(text, part->factor);
        break;
    case PART_SIZE:
        APPEND_PHRASE(text, "its size (exposure #)", state->asset->exposure);
        append_effect(text, part->factor);
        break;
    case PART_RISK_FACTOR:
        append_risk_factor(text, &fleet->factors[part->risk_factor], part);
        break;
    case PART_OWN_RECORD:
        append_own_record(text, state);
        break;
    case PART_RECENT_RECORD:
        append_recent_record(text, fleet, state, part->factor);
        break;
    case PART_ASSESSMENT:
        APPEND_PHRASE(text, "its condition is assessed at # failures a year",
                      state->asset->assessed_rate);
        break;
    case PART_SINGLE_LIFE:
        appendStringInfoString(text, state->survival < 1
                                         ? "it can fail only once, and may have done so by then"
                                         : "it can fail only once");
        break;
    }
}

/* Two causes are no part of the expected failures: the class against the fleet, and the cost. */
typedef struct Causes {
    Part parts[MAX_PARTS + 1];
    int count; /* the last is the cost */
} Causes;

static void append_cause(StringInfo text, const Fleet *fleet, const AssetState *state,
                         const Causes *causes, int index)
{
    const Part *part = &causes->parts[index];
    if (index == causes->count - 1)
        APPEND_PHRASE(text, "a failure costs # times its class's average", part->factor);
    else if (part->kind == PART_CLASS_RATE)
        APPEND_PHRASE(text, "its class fails # times as often as the fleet's average",
                      part->factor);
    else
        append_part(text, fleet, state, part);
}

/* The strongest on the side of the fleet's mean where the asset's risk lies, or -1. */
static int strongest_cause(const Causes *causes, bool is_high, double least, int taken)
{
    int strongest = -1;
    for (int i = 0; i < causes->count; i++) {
        double strength = is_high ? causes->parts[i].factor : 1 / causes->parts[i].factor;
        if (i != taken && causes->parts[i].kind != PART_SINGLE_LIFE && strength > least) {
            strongest = i;
            least = strength;
        }
    }
    return strongest;
}

void append_causes(StringInfo text, const Fleet *fleet, const AssetState *state, double horizon,
                   double failures, Comparison comparison)
{
    const ClassMeans *means = &state->asset_class->fit->means;
    if (!isnan(state->asset->assessed_rate)) {
        append_part(text, fleet, state, &(Part){.kind = PART_ASSESSMENT});
        return;
    }
    Causes causes;
    causes.count = explain_asset(fleet, state, horizon, failures, causes.parts);
    causes.parts[0].factor =
        comparison == AGAINST_FLEET ? means->rate * means->size / means->fleet_rate : 1;
    causes.parts[causes.count++] =
        (Part){.factor = state->asset->failure_cost /
                         (means->cost_ratio * state->asset_class->failure_cost)};
    double product = 1;
    for (int i = 0; i < causes.count; i++)
        product *= isnan(causes.parts[i].factor) || causes.parts[i].kind == PART_SINGLE_LIFE
                       ? 1
                       : causes.parts[i].factor;

    bool is_high = product >= 1 || comparison == ABOVE_CLASS;
    int first = strongest_cause(&causes, is_high, NOTABLE_RATIO, -1);
    /* What sets it apart within its class matters even when the class itself matters more. */
    int second =
        strongest_cause(&causes, is_high, first == 0 ? NOTABLE_RATIO : NOTABLE_SECOND_RATIO, first);
    if (first >= 0)
        append_cause(text, fleet, state, &causes, first);
    else if (comparison == ABOVE_CLASS)
        APPEND_PHRASE(text, "it can expect # failures a year, at # each", failures / horizon,
                      state->asset->failure_cost);
    else
        APPEND_PHRASE(text, "its whole class fails at about this rate, # times a year on average",
                      means->rate * means->size);
    if (second >= 0) {
        appendStringInfoString(text, ", and ");
        append_cause(text, fleet, state, &causes, second);
    }
    if (state->asset->undated)
        appendStringInfoString(
            text, ". It has no installation date, so its class's typical age is assumed");
}

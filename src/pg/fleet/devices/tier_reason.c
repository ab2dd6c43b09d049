/* A reason places the device, says what costs it most, and then what is not known about it. */
#include "pg/fleet/figures.h"

#include "pg/fleet/devices/tier_reason.h"
#include "pg/register/relation.h"

static void append_place(StringInfo text, const DeviceTier *tier, const TierRules *rules)
{
    double shown = round(1000 * tier->effectiveness) / 1000;
    double upper = rules->upper_threshold;
    double lower = rules->lower_threshold;
    APPEND_PHRASE(text, "Its effectiveness is #, ", shown);
    if (tier->policy.tier == 1)
        APPEND_PHRASE(text, shown > upper ? "above #." : "just above #.", upper);
    else if (tier->policy.tier == 2)
        APPEND_PHRASE(text, "between # and #.", lower, upper);
    else
        APPEND_PHRASE(text, shown < lower ? "below #." : "just below #.", lower);
}

static void append_causes(StringInfo text, const DeviceTier *tier, const TierRules *rules,
                          const char *const *names)
{
    double up = tier->availability * tier->dependability;
    if (tier->policy.tier > 1 && !isnan(up) && !(tier->capability <= up)) {
        if (tier->dependability <= tier->availability)
            APPEND_PHRASE(text, " The main cause is its #% chance of failing within # days.",
                          100 * (1 - tier->dependability), rules->mission_days);
        else
            APPEND_PHRASE(text, " The main cause is that it is under repair #% of the time.",
                          100 * (1 - tier->availability));
    }
    if (tier->weakest) {
        appendStringInfo(text, " Its weakest indicator is %s", names[tier->weakest->indicator]);
        APPEND_PHRASE(text, ", with a utility of #.", round(100 * tier->weakest->utility) / 100);
    }
}

static void append_gaps(StringInfo text, const DeviceTier *tier, const char *const *names)
{
    if (isnan(tier->failure_rate))
        appendStringInfoString(text, " With no failure on record, only its indicators count.");
    if (isnan(tier->capability)) {
        appendStringInfo(text, " %s, so only its failure record counts, and it may be worse.",
                         tier->measured > 0 ? "Its indicators all have a weight of 0"
                                            : "It has no indicators");
        return;
    }
    if (tier->stale > 0) {
        APPEND_PHRASE(text,
                      tier->stale == 1 ? " One indicator is stale: "
                                       : " It has # stale indicators, of which ",
                      tier->stale);
        appendStringInfo(text, "%s was last measured on %s.", names[tier->oldest->indicator],
                         day_text(tier->oldest->day));
    }
    if (tier->missing > 0) {
        appendStringInfo(text, " It has no measurement of %s", names[tier->first_missing]);
        if (tier->missing > 1)
            APPEND_PHRASE(text, tier->missing == 2 ? " or # other" : " or # others",
                          tier->missing - 1);
        appendStringInfoString(text, ", which most of its class has.");
    }
}

char *tier_reason(const DeviceTier *tier, const TierRules *rules, const char *const *names,
                  uint32_t unusable_rows)
{
    StringInfoData text;
    initStringInfo(&text);
    if (isnan(tier->effectiveness)) {
        appendStringInfoString(&text, "It has no indicators and no failure record to judge it by.");
    } else {
        append_place(&text, tier, rules);
        append_causes(&text, tier, rules, names);
        append_gaps(&text, tier, names);
    }
    if (unusable_rows > 0)
        APPEND_PHRASE(&text,
                      unusable_rows == 1 ? " One of its measurements could not be used."
                                         : " It has # measurements that could not be used.",
                      unusable_rows);
    return text.data;
}

#include "core/fleet/model/estimate/suspects.h"

/* So many assets must go against the odds, and so nearly all of a group. */
#define FEWEST_SURPRISES 15
#define NEARLY_ALL 0.97

typedef struct Tally {
    double assets;
    double failed;
    double expected; /* to have failed, by time on record and size alone */
} Tally;

static void add_tally(Tally *sum, const Tally *part, double sign)
{
    sum->assets += sign * part->assets;
    sum->failed += sign * part->failed;
    sum->expected += sign * part->expected;
}

static bool all_failed(const Tally *group)
{
    return group->failed >= NEARLY_ALL * group->assets &&
           group->failed - group->expected >= FEWEST_SURPRISES &&
           group->expected < 0.6 * group->assets;
}

static bool none_failed(const Tally *group, const Tally *whole)
{
    return group->failed <= (1 - NEARLY_ALL) * group->expected &&
           group->expected >= fmax(2 * FEWEST_SURPRISES, whole->expected / 4);
}

/* Each level alone and all the others; for a number, all the values up to each band too. */
static bool splits_too_well(const Tally *groups, const FactorSurvey *survey)
{
    Tally whole = {0};
    Tally below = {0};
    for (int32_t g = 0; g <= survey->level_count; g++)
        add_tally(&whole, &groups[g], 1);
    for (int32_t g = 0; g <= survey->level_count; g++) {
        add_tally(&below, &groups[g], 1);
        const Tally *parts[] = {&groups[g], survey->role == ROLE_NUMBER ? &below : &groups[g]};
        for (int i = 0; i < 2; i++) {
            Tally rest = whole;
            add_tally(&rest, parts[i], -1);
            /* Among hundreds of sites, a few with nothing but failures are no surprise. */
            bool is_notable =
                survey->role != ROLE_MANY_LEVELS || parts[i]->failed >= whole.failed / 10;
            if ((is_notable && all_failed(parts[i])) || all_failed(&rest) ||
                (none_failed(parts[i], &whole) && rest.failed > rest.assets / 2))
                return true;
        }
    }
    return false;
}

static void tally_class(Tally **tallies, const Design *design)
{
    const Fleet *fleet = design->fleet;
    for (size_t i = 0; i < design->members.count; i++) {
        const Asset *asset = visit_member(fleet, design->members, i);
        int32_t first_day =
            asset->records_from > asset->installed ? asset->records_from : asset->installed;
        double years = fmax(years_between(first_day, observed_until(fleet, asset)), 0);
        double expected = design->failures * asset->exposure * years / design->exposure_years;
        Tally own = {1, count_failures(fleet, asset, -INFINITY, fleet->as_of) > 0,
                     -expm1(-expected)};
        for (int f = 0; f < fleet->factor_count; f++)
            if (tallies[f] && has_factor(design->asset_class->factors, f))
                add_tally(&tallies[f][group_of(&design->surveys[f], factor_value(fleet, asset, f))],
                          &own, 1);
    }
}

/* A reading that comes just before nearly every failure was most likely taken after it. */
static FactorSet suspect_readings(const Design *design)
{
    const Fleet *fleet = design->fleet;
    const int32_t days = 3;
    double heralded[MAX_RISK_FACTORS] = {0};
    double readings[MAX_RISK_FACTORS] = {0};
    for (size_t i = 0; fleet->readings && i < design->members.count; i++) {
        const Asset *asset = visit_member(fleet, design->members, i);
        const Event *event = fleet->events + asset->first_event;
        const Event *end = event + asset->event_count;
        const uint32_t *starts = fleet->reading_starts + design->members.indices[i];
        for (const Reading *reading = fleet->readings + starts[0];
             reading < fleet->readings + starts[1] && reading->day <= fleet->as_of - days;
             reading++) {
            while (event < end && (event->day <= reading->day || event->action != EVENT_FAILURE))
                event++;
            readings[reading->factor]++;
            heralded[reading->factor] += event < end && event->day <= reading->day + days;
        }
    }
    FactorSet suspects = 0;
    double chance = design->failures / design->exposure_years * exp(design->mean_log_exposure) *
                    days / DAYS_PER_YEAR;
    for (int f = 0; f < fleet->factor_count; f++)
        if (heralded[f] >= fmax(FEWEST_SURPRISES, 20 * chance * readings[f]))
            suspects |= (FactorSet)1 << f;
    return suspects;
}

FactorSet find_suspect_factors(const ClassEstimate *estimates, int count)
{
    const Fleet *fleet = estimates->design.fleet;
    const FactorSurvey *surveys = estimates->design.surveys;
    Tally *tallies[MAX_RISK_FACTORS] = {0};
    FactorSet suspects = 0;
    for (int f = 0; f < fleet->factor_count; f++)
        if (surveys[f].role >= ROLE_NUMBER && fleet->factors[f].kind != FACTOR_READING)
            tallies[f] = NEW_ARRAY(Tally, surveys[f].level_count + 1);
    for (int c = 0; c < count; c++) {
        const Design *design = &estimates[c].design;
        if (design->asset_class->factors == 0 || design->exposure_years == 0)
            continue;
        tally_class(tallies, design);
        suspects |= suspect_readings(design);
    }
    for (int f = 0; f < fleet->factor_count; f++) {
        if (tallies[f] && splits_too_well(tallies[f], &surveys[f]))
            suspects |= (FactorSet)1 << f;
        host_free(tallies[f]);
    }
    return suspects;
}

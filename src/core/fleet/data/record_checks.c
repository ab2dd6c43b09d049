#include "core/fleet/data/record_checks.h"

#include <gsl/gsl_cdf.h>

#define DISTANT_DAYS 63
#define AGE_BANDS 150
/* Shorter ones may be a quiet season, or an export that is a little behind. */
#define MIN_SILENT_DAYS 300
#define RECENT_YEARS 10

static int32_t earlier(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static int32_t later(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static int32_t record_start(const Asset *asset)
{
    return later(asset->installed, asset->records_from);
}

static int32_t record_end(const Asset *asset, int32_t last_day)
{
    return earlier(earlier(asset->retired, asset->records_until), last_day);
}

/* The failures among some events that lie at most so many days back. */
typedef struct Lookback {
    const Event *oldest;
    size_t failures;
} Lookback;

static size_t look_back(Lookback *window, const Event *now, int days)
{
    for (; (int64_t)now->day - window->oldest->day > days; window->oldest++)
        window->failures -= window->oldest->action == EVENT_FAILURE;
    return window->failures++;
}

static void add_failures(const Asset *asset, const Event *events, double days, ClassRecords *sums)
{
    Lookback close = {events, 0}, distant = {events, 0};
    double count = 0;
    for (uint32_t i = 0; i < asset->event_count; i++) {
        const Event *event = &events[i];
        host_poll_sometimes(i + 1);
        if (event->action != EVENT_FAILURE)
            continue;
        size_t close_pairs = look_back(&close, event, CLOSE_DAYS);
        sums->close_failures += close_pairs > 0;
        sums->distant_pairs += (double)(look_back(&distant, event, DISTANT_DAYS) - close_pairs);
        sums->final_failures += (int64_t)asset->retired - event->day <= 31;
        sums->last_failure = later(sums->last_failure, event->day);
        if (asset->records_from == INT32_MIN)
            sums->first_failure = earlier(sums->first_failure, event->day);
        sums->failures++;
        count++;
    }
    if (count > 1)
        sums->close_if_even += count * (count - 1) * (CLOSE_DAYS + 0.5) / (days + 1);
}

ClassRecords *summarise_records(const Fleet *fleet, int32_t last_day)
{
    ClassRecords *records = NEW_ARRAY(ClassRecords, fleet->class_count);
    for (int c = 0; c < fleet->class_count; c++)
        records[c] = (ClassRecords){
            .first_installed = NEVER, .first_failure = NEVER, .last_failure = INT32_MIN};
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        ClassRecords *sums = &records[asset->class_index];
        double days = (double)record_end(asset, last_day) - record_start(asset);
        host_poll_sometimes(i);
        sums->asset_years += days > 0 ? days / DAYS_PER_YEAR : 0;
        sums->retired += asset->retired != NEVER;
        sums->first_installed = earlier(sums->first_installed, asset->installed);
        add_failures(asset, fleet->events + asset->first_event, days, sums);
    }
    return records;
}

/*
 * However assets differ, and however their rates drift over the years, two failures of one asset
 * are as likely to be days apart as weeks apart. Where pairs are too few to show that, an even
 * spread stands in, with room for failures to crowd into old age.
 */
double close_failures_by_chance(const ClassRecords *records)
{
    double by_weeks = records->distant_pairs * (CLOSE_DAYS + 0.5) / (DISTANT_DAYS - CLOSE_DAYS);
    double generous = fmax(2 * by_weeks, 4 * records->close_if_even);
    double close = (double)records->close_failures;
    if (close < 2 || close < 0.05 * (double)records->failures || close <= generous)
        return NAN;
    bool is_clear = close - generous > 10 * sqrt(close) ||
                    gsl_cdf_poisson_Q((unsigned)close - 1, generous) < 1e-3;
    return is_clear ? fmax(by_weeks, records->close_if_even) : NAN;
}

/* Exposure by year of age. An entry of `below` counts once for each younger year. */
typedef struct AgeProfile {
    double within[AGE_BANDS + 1];
    double below[AGE_BANDS + 1];
} AgeProfile;

static double age_on(const Asset *asset, int32_t day)
{
    double age = years_between(asset->installed, day);
    return age < 0 ? 0 : age > AGE_BANDS ? AGE_BANDS : age;
}

static void add_ages_up_to(AgeProfile *profile, double age, double weight)
{
    profile->within[(int)age] += weight * (age - (int)age);
    profile->below[(int)age] += weight;
}

static void finish_profile(AgeProfile *profile)
{
    double older = 0;
    for (int band = AGE_BANDS; band >= 0; band--) {
        profile->within[band] += older;
        older += profile->below[band];
    }
}

/* The log of the chance that all these failures fall in the first of two exposures. */
static double log_chance_of_silence(double failures, double heard, double silent)
{
    return heard > 0 && silent > 0 ? -failures * log1p(silent / heard) : 0;
}

/*
 * The silent years are set against later years of assets that were one year younger, so wear-out
 * cannot raise the alarm. An asset counts once for each year of age, so one bad asset cannot
 * either.
 */
bool records_begin_late(const Fleet *fleet, Members members, const ClassRecords *records,
                        int32_t last_day)
{
    int32_t first = records->first_failure;
    if (first == NEVER || records->failures < 5 ||
        years_between(records->first_installed, first) < 2)
        return false;
    AgeProfile silent = {0}, heard = {0};
    double failures[AGE_BANDS + 1] = {0};
    for (size_t i = 0; i < members.count; i++) {
        const Asset *asset = visit_member(fleet, members, i);
        if (asset->records_from != INT32_MIN || asset->undated)
            continue;
        int32_t end = record_end(asset, last_day);
        double silent_until = age_on(asset, earlier(first, end));
        add_ages_up_to(&silent, silent_until, asset->exposure);
        add_ages_up_to(&heard, age_on(asset, end), asset->exposure);
        add_ages_up_to(&heard, silent_until, -asset->exposure);
        const Event *events = fleet->events + asset->first_event;
        int counted = -1;
        for (uint32_t e = 0; e < asset->event_count; e++) {
            int band = (int)age_on(asset, events[e].day);
            if (events[e].action == EVENT_FAILURE && band != counted)
                failures[counted = band]++;
        }
    }
    finish_profile(&silent);
    finish_profile(&heard);
    double log_chance = 0;
    for (int band = 0; band + 1 < AGE_BANDS; band++)
        log_chance +=
            log_chance_of_silence(failures[band], heard.within[band], silent.within[band + 1]);
    return log_chance < log(1e-6);
}

static double days_within(const Asset *asset, double from, int32_t until)
{
    return fmax(0, record_end(asset, until) - fmax(from, record_start(asset)));
}

int32_t early_end_of_records(const Fleet *fleet, const ClassRecords *records, int32_t last_day)
{
    int32_t last = INT32_MIN;
    for (int c = 0; c < fleet->class_count; c++)
        last = later(last, records[c].last_failure);
    if (last == INT32_MIN || (double)earlier(last_day, fleet->today) - last < MIN_SILENT_DAYS)
        return NEVER;

    struct Recent {
        double failures, heard, silent;
    } *recent = NEW_ARRAY(struct Recent, fleet->class_count);
    double since = last - RECENT_YEARS * DAYS_PER_YEAR;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        struct Recent *sums = &recent[asset->class_index];
        const Event *events = fleet->events + asset->first_event;
        double counted = since - 30;
        host_poll_sometimes(i);
        sums->heard += asset->exposure * days_within(asset, since, last);
        if ((double)record_end(asset, last_day) - last >= MIN_SILENT_DAYS)
            sums->silent += asset->exposure * days_within(asset, last, last_day);
        /* A burst of one asset's failures counts once a month. */
        for (uint32_t e = 0; e < asset->event_count; e++)
            if (events[e].action == EVENT_FAILURE && events[e].day > counted + 30) {
                counted = events[e].day;
                sums->failures++;
            }
    }
    double log_chance = 0;
    for (int c = 0; c < fleet->class_count; c++)
        log_chance += log_chance_of_silence(recent[c].failures, recent[c].heard, recent[c].silent);
    host_free(recent);
    return log_chance < log(1e-5) ? last : NEVER;
}

/* What is wrong with a register as a whole, though no single row is. Nothing here changes a result.
 */
#include "pg/register/loader.h"

#include "utils/memutils.h"

#include "core/fleet/data/record_checks.h"

#define MIN_FINAL_FAILURES 5
#define MIN_SPOTLESS_YEARS 500
#define MAX_RARE_ASSETS 3
#define MAX_COMPARED_CLASSES 300

static const Problem late_records = {"events", "records seem to begin late",
                                     "the years before count as free of failures"};
static const Problem stale_log = {"events", "records seem to end early",
                                  "the time since counts as free of failures"};
static const Problem close_failures = {"events", "failures close together",
                                       "each counts as a failure"};
static const Problem final_failures = {"classes", "failures end their assets",
                                       "the class is taken as repairable"};
static const Problem survivors = {"assets", "survivors only",
                                  "used as it is, which understates the risk"};
static const Problem rare_class = {"assets", "misspelt class", "kept as a class of its own"};

static void audit_class(Loader *loader, int c, const ClassRecords *records)
{
    const Fleet *fleet = loader->fleet;
    const AssetClass *asset_class = &fleet->classes[c];
    const KnownClass *row = loader->class_rows[c];
    const char *name = asset_class->name;
    bool is_fitted = asset_class->source != SOURCE_GIVEN && !row->fit;

    if (is_fitted &&
        records_begin_late(fleet, asset_class->members, records, loader->source->last_day))
        add_issue(loader->issues, late_records, NULL,
                  "%s has no failure before %s; set records_from to when records began", name,
                  day_text(records->first_failure));

    double by_chance = isnan(row->repeat_days) ? close_failures_by_chance(records) : NAN;
    if (!isnan(by_chance))
        add_issue_of_rows(
            loader->issues, close_failures, (int64)records->close_failures, NULL,
            "%s has %zu of %zu failures within %d days of the asset's last, where chance gives "
            "about %.0f; if they are follow-up orders for one fault, set repeat_days",
            name, records->close_failures, records->failures, CLOSE_DAYS, by_chance);

    if (!row->says_repairable && records->final_failures >= MIN_FINAL_FAILURES &&
        10 * records->final_failures >= 9 * records->failures)
        add_issue(loader->issues, final_failures, NULL,
                  "%s was retired after %zu of its %zu failures; set repairable to false", name,
                  records->final_failures, records->failures);

    if (is_fitted && !asset_class->repairable && records->failures == 0 && records->retired == 0 &&
        records->asset_years >= MIN_SPOTLESS_YEARS &&
        years_between(records->first_installed, fleet->as_of) >= 10)
        add_issue(loader->issues, survivors, NULL,
                  "%s cannot be repaired, yet none has failed or been retired in %.0f asset-years; "
                  "add the retired assets, with retired_on and their failures",
                  name, records->asset_years);
}

/* The failures on record after a day, of assets that the register has. */
static double known_failures_after(const Fleet *fleet, double day)
{
    const Asset *last = &fleet->assets[fleet->asset_count - 1];
    double count = 0;
    for (size_t i = 0; i < (size_t)last->first_event + last->event_count; i++) {
        host_poll_sometimes(i);
        count += fleet->events[i].action == EVENT_FAILURE && fleet->events[i].day > day;
    }
    return count;
}

/*
 * Assets that were deleted on retirement leave failures behind, which thin out towards the present.
 * Those of assets that a view filters out do not.
 */
static void check_orphans(Loader *loader, const ClassRecords *records)
{
    const Fleet *fleet = loader->fleet;
    double orphans = (double)loader->unmatched_count, known = 0, first = INFINITY, last = -INFINITY;
    for (int c = 0; c < fleet->class_count; c++) {
        if (records[c].retired > 0)
            return;
        known += (double)records[c].failures;
        last = fmax(last, records[c].last_failure);
    }
    if (orphans < 10 || orphans < 0.05 * known || orphans > 2 * known)
        return;
    for (size_t i = 0; i < loader->unmatched_count; i++)
        first = fmin(first, loader->unmatched_failures[i]);
    double since = last - (last - first) / 5, recent_orphans = 0;
    for (size_t i = 0; i < loader->unmatched_count; i++)
        recent_orphans += loader->unmatched_failures[i] > since;
    double expected =
        (recent_orphans + known_failures_after(fleet, since)) * orphans / (orphans + known);
    if (recent_orphans < expected / 2 && expected - recent_orphans > 4 * sqrt(expected))
        add_issue(loader->issues, survivors, NULL,
                  "no asset is retired, and %.0f failures, mostly early ones, are of assets that "
                  "the register lacks; add the retired assets, with retired_on",
                  orphans);
}

static void check_rare_class(Loader *loader, const AssetClass *rare)
{
    const Fleet *fleet = loader->fleet;
    for (int c = 0; c < fleet->class_count; c++)
        if (fleet->classes[c].members.count >= 3 * rare->members.count &&
            looks_like(rare->name, fleet->classes[c].name)) {
            add_issue_of_rows(loader->issues, rare_class, (int64)rare->members.count,
                              fleet->assets[rare->members.indices[0]].id,
                              "the class %s has %s, and %s has %zu", rare->name,
                              counted((int64)rare->members.count, "asset"), fleet->classes[c].name,
                              fleet->classes[c].members.count);
            return;
        }
}

void audit_register(Loader *loader)
{
    const Fleet *fleet = loader->fleet;
    ClassRecords *records = summarise_records(fleet, loader->source->last_day);
    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    int32 last_failure = early_end_of_records(fleet, records, loader->source->last_day);
    if (last_failure != NEVER)
        add_issue(loader->issues, stale_log, NULL,
                  "there is no failure after %s; if the log ends there, set records_until to its "
                  "last day",
                  day_text(last_failure));
    check_orphans(loader, records);
    for (int c = 0; c < fleet->class_count; c++) {
        size_t size = fleet->classes[c].members.count;
        host_poll();
        audit_class(loader, c, &records[c]);
        if (size > 0 && size <= MAX_RARE_ASSETS && !loader->class_rows[c]->listed &&
            fleet->class_count <= MAX_COMPARED_CLASSES)
            check_rare_class(loader, &fleet->classes[c]);
        MemoryContextReset(scratch);
    }
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
    host_free(records);
    host_free(loader->unmatched_failures);
}

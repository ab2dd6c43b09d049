/* Tells whether 1900-01-01 and its like are real dates, from the dates of the other assets. */
#include "pg/register/asset_rows.h"

#include "utils/memutils.h"

#include "pg/register/days.h"
#include "pg/register/tally.h"

#define NEARBY_DAYS (15 * 366)
#define YEARS_FROM_1800 400
#define MIN_HEAP 5
#define HEAP_RATIO 4

static const Problem stand_in = {"assets", "stand-in date", "read as NULL"};
static const Problem doubtful = {"assets", "doubtful installation date", "used as it is"};

/* The assets that were installed on one day, and those on other days that could be real. */
typedef struct Company {
    size_t on_the_day;
    size_t in_service; /* of those */
    size_t others;
    size_t nearby;
    size_t largest_batch; /* on one nearby day, or any 1 January */
    struct ClassCompany {
        bool has_others;
        bool has_nearby;
    } * classes;
} Company;

static bool is_dated(const Asset *asset)
{
    return asset->class_index >= 0 && !asset->undated;
}

/* Registers that know only the year put every asset on a 1 January, so heaps there are normal. */
static uint32 *batch_of(int32 installed, int32 day, uint32 *nearby_days, uint32 *new_years)
{
    if (llabs((int64)installed - day) <= NEARBY_DAYS)
        return &nearby_days[installed - day + NEARBY_DAYS];
    int year = (int)lround(years_between(YEAR_1800, installed));
    bool is_new_year =
        year >= 0 && year < YEARS_FROM_1800 && calendar_day(1800 + year, 1, 1) == installed;
    return is_new_year ? &new_years[year] : NULL;
}

static Company company_of(const AssetRows *assets, int32 day)
{
    Company company = {
        .classes = NEW_ARRAY(struct ClassCompany, assets->loader->class_names.folded.count)};
    uint32 *nearby_days = NEW_ARRAY(uint32, 2 * NEARBY_DAYS + 1);
    uint32 new_years[YEARS_FROM_1800] = {0};
    for (size_t i = 0; i < assets->count; i++) {
        const Asset *asset = &assets->rows[i];
        host_poll_sometimes(i);
        if (!is_dated(asset))
            continue;
        company.on_the_day += asset->installed == day;
        company.in_service += asset->installed == day && asset->retired == NEVER;
        if (is_stand_in_day(asset->installed))
            continue;
        bool is_nearby = llabs((int64)asset->installed - day) <= NEARBY_DAYS;
        uint32 *batch = batch_of(asset->installed, day, nearby_days, new_years);
        if (batch && ++*batch > company.largest_batch)
            company.largest_batch = *batch;
        company.others++;
        company.nearby += is_nearby;
        company.classes[asset->class_index].has_others = true;
        company.classes[asset->class_index].has_nearby |= is_nearby;
    }
    host_free(nearby_days);
    return company;
}

static void settle_installations(AssetRows *assets, int index)
{
    int32 day = stand_in_days[index];
    Loader *loader = assets->loader;
    Company company = company_of(assets, day);
    bool is_old = day < YEAR_1970 - 1;
    bool is_heap =
        company.on_the_day >= MIN_HEAP && company.on_the_day > HEAP_RATIO * company.largest_batch;
    /* A whole fleet on one day may be ages turned into dates, or a plant that was built at once. */
    bool is_whole_fleet = company.others == 0 || (!is_old && company.on_the_day > company.others);
    if (is_whole_fleet && loader->fit_bytes == 0 &&
        (is_old ? company.in_service > 0 && years_between(day, loader->fleet->as_of) > 100
                : is_heap && company.others > 0))
        add_issue_of_rows(loader->issues, doubtful, (int64)company.on_the_day, NULL,
                          "most assets were installed on %s, which often stands for an unknown "
                          "date; set such dates to NULL",
                          day_text(day));

    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    for (size_t i = 0; i < assets->count; i++) {
        Asset *asset = &assets->rows[i];
        host_poll_sometimes(i);
        if (asset->installed != day || !is_dated(asset))
            continue;
        KnownClass *known = &loader->known_classes[asset->class_index];
        struct ClassCompany own = company.classes[asset->class_index];
        bool is_alone = own.has_others ? !own.has_nearby : company.nearby == 0;
        /* A stored fit remembers what the whole fleet showed. */
        if (!known->fit && !is_whole_fleet && (is_heap || (is_old && is_alone)))
            known->asset_class.typical.stand_ins |= 1U << index;
        if (known->asset_class.typical.stand_ins >> index & 1)
            lose_date(loader, asset, NULL);
        MemoryContextReset(scratch);
    }
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
}

/* For each of the stand-in days, then for all earlier ones. */
typedef struct EndSigns {
    size_t impossible[STAND_IN_COUNT + 1];
    Tally mended;
} EndSigns;

static int slot_of(int32 day)
{
    return day < YEAR_1800 ? STAND_IN_COUNT : find_stand_in(day);
}

static void note_end(EndSigns *signs, const Asset *asset, int32 day)
{
    if (day <= YEAR_1970 && day <= asset->installed && slot_of(day) >= 0)
        signs->impossible[slot_of(day)]++;
}

/* A day that is impossible for several assets is a stand-in for all that have it. */
static void mend_end(Loader *loader, EndSigns *signs, const Asset *asset, int32 *day, int32 none)
{
    if (*day > YEAR_1970 || slot_of(*day) < 0 ||
        (*day > asset->installed && signs->impossible[slot_of(*day)] < 2))
        return;
    tally_row(&signs->mended, loader->memory, asset->id, *day);
    *day = none;
}

static void report_ends(Loader *loader, const Tally *mended, const char *column)
{
    if (mended->rows > 0)
        add_issue_of_rows(loader->issues, stand_in, mended->rows, mended->id,
                          "%s is a stand-in for no date in %s, such as %s", column,
                          counted(mended->rows, "row"), day_text(mended->day));
}

void settle_stand_ins(AssetRows *assets)
{
    Loader *loader = assets->loader;
    EndSigns retirements = {0}, record_ends = {0};
    bool is_used[STAND_IN_COUNT] = {false};
    bool any_early_end = false;
    for (size_t i = 0; i < assets->count; i++) {
        const Asset *asset = &assets->rows[i];
        host_poll_sometimes(i);
        if (!is_dated(asset))
            continue;
        if (find_stand_in(asset->installed) >= 0)
            is_used[find_stand_in(asset->installed)] = true;
        note_end(&retirements, asset, asset->retired);
        note_end(&record_ends, asset, asset->records_until);
        any_early_end |= Min(asset->retired, asset->records_until) <= YEAR_1970;
    }
    for (size_t i = 0; i < assets->count && any_early_end; i++) {
        Asset *asset = &assets->rows[i];
        host_poll_sometimes(i);
        if (!is_dated(asset))
            continue;
        mend_end(loader, &retirements, asset, &asset->retired, NEVER);
        mend_end(loader, &record_ends, asset, &asset->records_until, loader->fleet->today);
    }
    report_ends(loader, &retirements.mended, "retired_on");
    report_ends(loader, &record_ends.mended, "records_until");
    for (int i = 0; i < STAND_IN_COUNT; i++)
        if (is_used[i])
            settle_installations(assets, i);
}

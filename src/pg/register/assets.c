/* Reads the rows of `assets`. */
#include "pg/register/asset_rows.h"
#include "pg/register/days.h"
#include "pg/register/factors.h"
#include "pg/register/retirement_signs.h"
#include "pg/register/test_settings.h"

#include "utils/date.h"

enum {
    ID,
    CLASS,
    INSTALLED_ON,
    RETIRED_ON,
    RECORDS_FROM,
    EXPOSURE,
    FAILURE_COST,
    LOAD_MW,
    OUTAGE_HOURS,
    CURRENT_FAILURE_RATE,
    RECORDS_UNTIL,
    COMMITTED_ACTION,
    COMMITTED_ON,
    TEST_SETTINGS,
    FACTORS = TEST_SETTINGS + TEST_SETTING_COUNT
};

static const Column own_columns[] = {
    [ID] = {"asset_id", COLUMN_NAME, REQUIRED},
    [CLASS] = {"asset_class", COLUMN_NAME, REQUIRED},
    [INSTALLED_ON] = {"installed_on", COLUMN_DATE, REQUIRED},
    [RETIRED_ON] = {"retired_on", COLUMN_END_DATE, OPTIONAL},
    [RECORDS_FROM] = {"records_from", COLUMN_DATE, OPTIONAL},
    [EXPOSURE] = {"exposure", COLUMN_NUMBER, OPTIONAL},
    [FAILURE_COST] = {"failure_cost", COLUMN_NUMBER, OPTIONAL},
    [LOAD_MW] = {"load_mw", COLUMN_NUMBER, OPTIONAL},
    [OUTAGE_HOURS] = {"outage_hours", COLUMN_NUMBER, OPTIONAL},
    [CURRENT_FAILURE_RATE] = {"current_failure_rate", COLUMN_NUMBER, OPTIONAL},
    [RECORDS_UNTIL] = {"records_until", COLUMN_END_DATE, IF_IT_FITS},
    [COMMITTED_ACTION] = {"committed_action", COLUMN_REFERENCE, IF_IT_FITS},
    [COMMITTED_ON] = {"committed_on", COLUMN_END_DATE, IF_IT_FITS},
};

#define RANGE_EXPOSURE ((Range){1e-50, 1e50, "between 1e-50 and 1e50", HINT_NONE})
#define ID_BLOCK_BYTES 65536
#define MAX_ID_BYTES_IN_ALL 2e9

static const Problem no_id = {"assets", "no id", "asset left out"};
static const Problem no_class = {"assets", "no class", "asset left out"};
static const Problem far_future = {"assets", "installed far in the future", "asset left out"};
static const Problem retired_early = {"assets", "retired before installation", "asset left out"};

typedef struct AssetReader {
    Loader *loader;
    AssetRows assets;
    int32 implausible_day;
    bool has_test_settings;
    FactorReader factors;
    RetirementSigns signs;
    char *id_space;
    size_t id_space_left;
    double id_bytes;
} AssetReader;

/* Packed into blocks: palloc's header and rounding would triple a short id. */
static const char *keep_id(AssetReader *reader, const char *id)
{
    size_t size = strlen(id) + 1;
    if (size > reader->id_space_left) {
        if ((reader->id_bytes += ID_BLOCK_BYTES) > MAX_ID_BYTES_IN_ALL)
            reject_size("the length in bytes of all asset ids", reader->id_bytes,
                        MAX_ID_BYTES_IN_ALL);
        reader->id_space = MemoryContextAlloc(reader->loader->memory, ID_BLOCK_BYTES);
        reader->id_space_left = ID_BLOCK_BYTES;
    }
    char *kept = memcpy(reader->id_space, id, size);
    reader->id_space += size;
    reader->id_space_left -= size;
    return kept;
}

static void read_amounts(Loader *loader, const Record *record, Asset *asset)
{
    const ClassDefaults *defaults = &loader->known_classes[asset->class_index].defaults;
    const char *id = asset->id;
    double exposure = read_number(loader, record, EXPOSURE, RANGE_EXPOSURE, id, NULL);
    double repair = read_number(loader, record, FAILURE_COST, RANGE_AMOUNT, id, NULL);
    double load = read_number(loader, record, LOAD_MW, RANGE_AMOUNT, id, NULL);
    double hours = read_number(loader, record, OUTAGE_HOURS, RANGE_AMOUNT, id, NULL);
    asset->assessed_rate =
        read_number(loader, record, CURRENT_FAILURE_RATE, RANGE_AMOUNT, id, NULL);
    asset->exposure = exposure;
    asset->energy = or_else(load, defaults->load_mw) * or_else(hours, defaults->outage_hours);

    repair = or_else(repair, defaults->failure_cost);
    double outage = defaults->energy_value * asset->energy;
    asset->failure_cost = isnan(repair) ? outage : repair + or_else(outage, 0);
}

/* Returns the asset's class, or why it has no place in the fleet. Stand-ins are settled later. */
static int admit(const AssetReader *reader, Record *record, Asset *asset)
{
    Loader *loader = reader->loader;
    const char *class_name = record_text(record, CLASS);
    if (lacks_real_date(asset, loader->fleet->as_of)) {
        int known =
            is_blank(class_name) ? NOT_FOUND : find_word(&loader->class_names, class_name, NULL);
        const char *cause = record_is_unreadable(record, INSTALLED_ON)
                                ? unreadable_cell(record, INSTALLED_ON, NULL)
                            : !record_has(record, INSTALLED_ON) ? "installed_on is NULL"
                                                                : NULL;
        asset->class_index = known == NOT_FOUND ? ASSET_LEFT_OUT : known;
        lose_date(loader, asset, cause);
        return asset->class_index;
    }
    if (asset->retired < asset->installed && !is_stand_in_day(asset->retired))
        add_issue(loader->issues, retired_early, asset->id, "installed on %s, retired on %s",
                  day_text(asset->installed), day_text(asset->retired));
    else if (asset->installed > reader->implausible_day)
        add_issue(loader->issues, far_future, asset->id,
                  "installed on %s; was the year written with two digits?",
                  day_text(asset->installed));
    else if (asset->installed > loader->source->last_day)
        return ASSET_NOT_YET_INSTALLED;
    else if (is_blank(class_name))
        add_issue(loader->issues, no_class, asset->id, "asset_class is empty");
    else
        return know_class(loader, class_name);
    return ASSET_LEFT_OUT;
}

static void begin_assets(const Record *record, void *context)
{
    AssetReader *reader = context;
    reader->assets.ids_are_numbers = is_number_type(record->fields[ID].type);
    reader->has_test_settings = has_test_columns(record, TEST_SETTINGS);
    settle_factor_kinds(&reader->factors, record);
}

/* What few registers have is kept beside the assets, by row. */
static void read_extras(AssetReader *reader, Record *record, const Asset *asset)
{
    Loader *loader = reader->loader;
    Fleet *fleet = loader->fleet;
    read_factors(&reader->factors, record, asset);
    if (reader->has_test_settings) {
        fleet->test_settings =
            room_for_next(loader, fleet->test_settings, asset->row, sizeof(TestSettings));
        fleet->test_settings[asset->row] =
            asset->class_index < 0
                ? no_test_settings()
                : read_test_settings(loader, record, TEST_SETTINGS, asset->id, NULL);
    }
    if (has_column(record, COMMITTED_ACTION)) {
        const char *action = record_text(record, COMMITTED_ACTION);
        loader->promises = room_for_next(loader, loader->promises, asset->row, sizeof(Promise));
        loader->promises[asset->row] =
            (Promise){is_blank(action) ? NULL : keep_id(reader, action),
                      read_moment(loader, record, COMMITTED_ON, NEVER, asset->id).day};
    }
}

/* A year or a month stands for its middle, unless that would put the dates out of order. */
static void fit_partial_dates(Loader *loader, Asset *asset, Precisions precisions)
{
    Period installed = period_around(asset->installed, precisions.installed);
    Period retired = period_around(asset->retired, precisions.retired);
    int32 limit = Min(asset->retired, loader->fleet->today);
    if (asset->installed > limit && installed.first <= limit)
        asset->installed = installed.first;
    if (asset->retired < asset->installed && retired.last >= asset->installed)
        asset->retired = retired.last;
    if (asset->retired > loader->fleet->today && retired.first <= loader->fleet->today)
        asset->retired = Max(retired.first, asset->installed);
    loader->precisions = room_for_next(loader, loader->precisions, asset->row, sizeof precisions);
    loader->precisions[asset->row] = precisions;
}

static void read_dates(Loader *loader, const Record *record, Asset *asset)
{
    Moment installed = record_has(record, INSTALLED_ON) ? record_moment(record, INSTALLED_ON)
                                                        : (Moment){.day = DATEVAL_NOBEGIN};
    Moment retired = read_moment(loader, record, RETIRED_ON, NEVER, asset->id);
    Moment from = read_moment(loader, record, RECORDS_FROM, DATEVAL_NOBEGIN, asset->id);
    Moment until = read_moment(loader, record, RECORDS_UNTIL, NEVER, asset->id);
    asset->installed = installed.day;
    asset->retired = retired.day;
    asset->records_from = period_around(from.day, from.precision).first;
    asset->records_until =
        Min(period_around(until.day, until.precision).last, loader->fleet->today);
    if (record->fields[INSTALLED_ON].text || record->fields[RETIRED_ON].text)
        fit_partial_dates(loader, asset, (Precisions){installed.precision, retired.precision});
    if (asset->retired > loader->source->last_day)
        asset->retired = NEVER;
}

static void take_asset(Record *record, void *context)
{
    AssetReader *reader = context;
    Loader *loader = reader->loader;
    AssetRows *assets = &reader->assets;
    const char *id = record_text(record, ID);
    if (is_blank(id)) {
        int32 day =
            record_has(record, INSTALLED_ON) ? record_moment(record, INSTALLED_ON).day : NEVER;
        if (day <= loader->source->last_day || day == NEVER)
            add_issue(loader->issues, no_id, NULL, "asset_id is empty");
        return;
    }

    Asset asset = {.id = keep_id(reader, id), .row = assets->count};
    read_dates(loader, record, &asset);
    asset.class_index = admit(reader, record, &asset);
    loader->issues->asset_rows += asset.class_index != ASSET_NOT_YET_INSTALLED;
    if (asset.class_index >= 0)
        read_amounts(loader, record, &asset);
    if (asset.class_index >= 0 && reader->signs.count > 0 && !record_has(record, RETIRED_ON))
        look_for_retirement(loader, &reader->signs, record, &asset);
    read_extras(reader, record, &asset);
    assets->rows = room_for_next(loader, assets->rows, assets->count, sizeof(Asset));
    assets->rows[assets->count++] = asset;
}

void load_assets(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    /* PostgreSQL reads the year 68 as 2068. A past ranking knows nothing of later rows. */
    DateADT today = fleet->today;
    AssetReader reader = {.loader = loader,
                          .assets.loader = loader,
                          .implausible_day = fleet->as_of < today
                                                 ? NEVER
                                                 : Max(loader->source->last_day, today + 3653)};
    Column columns[FACTORS + MAX_RISK_FACTORS + MAX_RETIREMENT_SIGNS];
    memcpy(columns, own_columns, sizeof own_columns);
    list_test_columns(columns + TEST_SETTINGS);
    reader.factors = begin_factors(loader, columns, FACTORS);
    reader.signs = find_retirement_signs(loader, columns, FACTORS + fleet->factor_count);
    scan_relation(&(RelationScan){"assets", loader->source->assets, InvalidOid, columns,
                                  reader.signs.first_column + reader.signs.count, MAX_ASSETS,
                                  take_asset, &reader, loader->issues, begin_assets});
    report_retirement_signs(loader, &reader.signs, columns);
    order_levels(&reader.factors, reader.assets.count);
    settle_stand_ins(&reader.assets);
    date_the_undated(&reader.assets);
    index_assets(&reader.assets);
    host_free(reader.assets.rows);
    order_factor_values(fleet);
}

/* Reads `assets`, puts them in the order of their ids, and indexes the ids. */
#include "pg/register/factors.h"
#include "pg/register/test_settings.h"

#include "utils/date.h"
#include "utils/memutils.h"

#include "core/support/host.h"
#include "core/numeric/key_order.h"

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
    [RETIRED_ON] = {"retired_on", COLUMN_DATE, OPTIONAL},
    [RECORDS_FROM] = {"records_from", COLUMN_DATE, OPTIONAL},
    [EXPOSURE] = {"exposure", COLUMN_NUMBER, OPTIONAL},
    [FAILURE_COST] = {"failure_cost", COLUMN_NUMBER, OPTIONAL},
    [LOAD_MW] = {"load_mw", COLUMN_NUMBER, OPTIONAL},
    [OUTAGE_HOURS] = {"outage_hours", COLUMN_NUMBER, OPTIONAL},
    [CURRENT_FAILURE_RATE] = {"current_failure_rate", COLUMN_NUMBER, OPTIONAL},
    [RECORDS_UNTIL] = {"records_until", COLUMN_DATE, IF_IT_FITS},
    [COMMITTED_ACTION] = {"committed_action", COLUMN_REFERENCE, IF_IT_FITS},
    [COMMITTED_ON] = {"committed_on", COLUMN_DATE, IF_IT_FITS},
};

#define RANGE_EXPOSURE ((Range){1e-50, 1e50, "between 1e-50 and 1e50", HINT_NONE})
#define ID_BLOCK_BYTES 65536
#define MAX_ID_BYTES_IN_ALL 2e9

static const Problem no_id = {"assets", "no id", "asset left out"};
static const Problem no_class = {"assets", "no class", "asset left out"};
static const Problem no_date = {"assets", "no installation date", "asset left out"};
static const Problem infinite_date = {"assets", "infinite installation date", "asset left out"};
static const Problem far_future = {"assets", "installed far in the future", "asset left out"};
static const Problem retired_early = {"assets", "retired before installation", "asset left out"};
static const Problem duplicate_id = {"assets", "duplicate id",
                                     "row left out; the one installed first is used"};

typedef struct AssetReader {
    Loader *loader;
    Asset *rows;
    size_t count;
    int32 implausible_day;
    bool ids_are_numbers;
    bool has_test_settings;
    FactorReader factors;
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

static int32 read_day(const Record *record, int column, int32 fallback)
{
    return record_has(record, column) ? record_moment(record, column).day : fallback;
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

/* Returns the asset's class, or why it has no place in the fleet. */
static int admit(const AssetReader *reader, Record *record, const Asset *asset)
{
    Loader *loader = reader->loader;
    const char *class_name = record_text(record, CLASS);
    if (!record_has(record, INSTALLED_ON))
        add_issue(loader->issues, no_date, asset->id, "installed_on is NULL");
    else if (DATE_NOT_FINITE(asset->installed))
        add_issue(loader->issues, infinite_date, asset->id, "installed_on is %s",
                  day_text(asset->installed));
    else if (asset->retired < asset->installed)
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
    reader->ids_are_numbers = is_number_type(record->fields[ID].type);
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
        loader->promises[asset->row] = (Promise){is_blank(action) ? NULL : keep_id(reader, action),
                                                 read_day(record, COMMITTED_ON, NEVER)};
    }
}

static void take_asset(Record *record, void *context)
{
    AssetReader *reader = context;
    Loader *loader = reader->loader;
    int32 last_day = loader->source->last_day;
    const char *id = record_text(record, ID);
    Asset asset = {.installed = read_day(record, INSTALLED_ON, DATEVAL_NOBEGIN),
                   .retired = read_day(record, RETIRED_ON, NEVER),
                   .records_from = read_day(record, RECORDS_FROM, DATEVAL_NOBEGIN),
                   .records_until = read_day(record, RECORDS_UNTIL, NEVER),
                   .row = reader->count};
    asset.records_until = Min(asset.records_until, loader->fleet->today);
    if (asset.retired > last_day)
        asset.retired = NEVER;
    if (is_blank(id)) {
        if (asset.installed <= last_day || DATE_NOT_FINITE(asset.installed))
            add_issue(loader->issues, no_id, NULL, "asset_id is empty");
        return;
    }

    asset.id = keep_id(reader, id);
    asset.class_index = admit(reader, record, &asset);
    if (asset.class_index >= 0)
        read_amounts(loader, record, &asset);
    read_extras(reader, record, &asset);
    reader->rows = room_for_next(loader, reader->rows, reader->count, sizeof(Asset));
    reader->rows[reader->count++] = asset;
}

/* How many bytes all ids begin with, such as "RELAY-". */
static size_t shared_prefix(const AssetReader *reader)
{
    size_t length = reader->count > 0 ? strlen(reader->rows[0].id) : 0;
    for (size_t i = 1; i < reader->count && length > 0; i++) {
        size_t same = 0;
        host_poll_sometimes(i);
        while (same < length && reader->rows[i].id[same] == reader->rows[0].id[same])
            same++;
        length = same;
    }
    return length;
}

static uint64 leading_bytes(const char *text)
{
    uint64 key = 0;
    for (size_t i = 0; i < sizeof key; i++) {
        key = key << 8 | (unsigned char)*text;
        text += *text != '\0';
    }
    return key;
}

enum {
    CLAIM_NUMBERS = 9
};

static void list_claim(const Asset *asset, double numbers[CLAIM_NUMBERS])
{
    const double claim[CLAIM_NUMBERS] = {
        asset->class_index < 0, asset->installed,     -(double)asset->retired,
        asset->records_from,    asset->exposure,      asset->failure_cost,
        asset->energy,          asset->assessed_rate, -(double)asset->records_until};
    memcpy(numbers, claim, sizeof claim);
}

static int compare_extras(const Loader *loader, uint32 a, uint32 b)
{
    const Fleet *fleet = loader->fleet;
    size_t width = fleet->factor_count;
    int order = width == 0 ? 0
                           : compare_claims(fleet->factor_values + a * width,
                                            fleet->factor_values + b * width, (int)width);
    if (order == 0 && fleet->test_settings)
        order = compare_claims(fleet->test_settings[a].values, fleet->test_settings[b].values,
                               TEST_SETTING_COUNT);
    if (order != 0 || !loader->promises)
        return order;
    const Promise *left = &loader->promises[a];
    const Promise *right = &loader->promises[b];
    order = strcmp(right->action ? right->action : "", left->action ? left->action : "");
    return order != 0 ? order : compare_doubles(left->day, right->day);
}

/* By id, and among rows with one id the one to use comes first. */
static int compare_rows(const void *left, const void *right, void *context)
{
    const AssetReader *reader = context;
    const Asset *a = &reader->rows[((const KeyedIndex *)left)->index];
    const Asset *b = &reader->rows[((const KeyedIndex *)right)->index];
    int order = strcmp(a->id, b->id);
    if (order != 0)
        return order;

    double claims[2][CLAIM_NUMBERS];
    list_claim(a, claims[0]);
    list_claim(b, claims[1]);
    order = compare_claims(claims[0], claims[1], CLAIM_NUMBERS);
    if (order != 0 || a->class_index < 0)
        return order;
    const KnownClass *known = reader->loader->known_classes;
    order = strcmp(known[a->class_index].asset_class.name, known[b->class_index].asset_class.name);
    return order != 0 ? order : compare_extras(reader->loader, a->row, b->row);
}

/* Numbers sort by value and all else by bytes, so that no collation can change a ranking. */
static KeyedIndex *order_by_id(AssetReader *reader)
{
    KeyedIndex *order = NEW_ARRAY(KeyedIndex, reader->count);
    size_t prefix = shared_prefix(reader);
    for (size_t i = 0; i < reader->count; i++) {
        const char *id = reader->rows[i].id;
        host_poll_sometimes(i);
        order[i].index = i;
        order[i].key =
            reader->ids_are_numbers ? number_key(strtod(id, NULL)) : leading_bytes(id + prefix);
    }
    sort_by_key(order, reader->count, compare_rows, reader);
    return order;
}

/* The row, then its id, then the id's place in the index: each needs the one before. */
static void prefetch_rows(const AssetReader *reader, const KeyedIndex *order, size_t i)
{
    if (i + 3 * PREFETCH_DISTANCE >= reader->count)
        return;
    const Asset *farthest = &reader->rows[order[i + 3 * PREFETCH_DISTANCE].index];
    NameKey key = name_key(reader->rows[order[i + PREFETCH_DISTANCE].index].id);
    __builtin_prefetch(farthest);
    __builtin_prefetch(&farthest->assessed_rate);
    __builtin_prefetch(reader->rows[order[i + 2 * PREFETCH_DISTANCE].index].id);
    prefetch_key(&reader->loader->asset_ids, &key);
}

void load_assets(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    /* PostgreSQL reads the year 68 as 2068. A past ranking knows nothing of later rows. */
    DateADT today = fleet->today;
    AssetReader reader = {.loader = loader,
                          .implausible_day = fleet->as_of < today
                                                 ? NEVER
                                                 : Max(loader->source->last_day, today + 3653)};
    Column columns[FACTORS + MAX_RISK_FACTORS];
    memcpy(columns, own_columns, sizeof own_columns);
    list_test_columns(columns + TEST_SETTINGS);
    reader.factors = begin_factors(loader, columns, FACTORS);
    scan_relation(&(RelationScan){"assets", loader->source->assets, InvalidOid, columns,
                                  FACTORS + fleet->factor_count, MAX_ASSETS, take_asset, &reader,
                                  loader->issues, begin_assets});
    order_levels(&reader.factors, reader.count);
    KeyedIndex *order = order_by_id(&reader);

    /* Assets that are not in the fleet fill the array from its end, to explain their events. */
    size_t others = reader.count;
    const Asset *used = NULL;
    fleet->assets = host_resize(NULL, reader.count, sizeof(Asset));
    loader->asset_ids = new_name_table(reader.count);
    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    for (size_t i = 0; i < reader.count; i++) {
        const Asset *row = &reader.rows[order[i].index];
        host_poll_sometimes(i);
        prefetch_rows(&reader, order, i);
        if (!used || strcmp(row->id, used->id) != 0) {
            size_t index = row->class_index >= 0 ? fleet->asset_count++ : --others;
            fleet->assets[index] = *row;
            add_name(&loader->asset_ids, row->id, (int)index);
            used = row;
        } else if (row->class_index >= 0) {
            add_issue(loader->issues, duplicate_id, row->id,
                      "installed on %s; the row that is used says %s", day_text(row->installed),
                      day_text(used->installed));
            MemoryContextReset(scratch);
        }
    }
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
    host_free(order);
    host_free(reader.rows);
}

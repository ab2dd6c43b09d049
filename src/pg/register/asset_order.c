/* Puts the assets in the order of their ids, sorts out rows that share one, and indexes the ids. */
#include "pg/register/asset_rows.h"

#include "utils/memutils.h"

#include "core/numeric/key_order.h"

/* A successor may be booked in a little before its predecessor is booked out. */
#define MAX_OVERLAP_DAYS 31

static const Problem duplicate_id = {"assets", "duplicate id",
                                     "row left out; the one installed first is used"};
static const Problem overlap = {"assets", "lives overlap",
                                "the later is taken as installed when the earlier was retired"};

/* How many bytes all ids begin with, such as "RELAY-". */
static size_t shared_prefix(const AssetRows *assets)
{
    size_t length = assets->count > 0 ? strlen(assets->rows[0].id) : 0;
    for (size_t i = 1; i < assets->count && length > 0; i++) {
        size_t same = 0;
        host_poll_sometimes(i);
        while (same < length && assets->rows[i].id[same] == assets->rows[0].id[same])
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
    CLAIM_NUMBERS = 10
};

static void list_claim(const Asset *asset, double numbers[CLAIM_NUMBERS])
{
    const double claim[CLAIM_NUMBERS] = {asset->class_index < 0, asset->undated,
                                         asset->installed,       -(double)asset->retired,
                                         asset->records_from,    asset->exposure,
                                         asset->failure_cost,    asset->energy,
                                         asset->assessed_rate,   -(double)asset->records_until};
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
    const AssetRows *assets = context;
    const Asset *a = &assets->rows[((const KeyedIndex *)left)->index];
    const Asset *b = &assets->rows[((const KeyedIndex *)right)->index];
    int order = strcmp(a->id, b->id);
    if (order != 0)
        return order;

    double claims[2][CLAIM_NUMBERS];
    list_claim(a, claims[0]);
    list_claim(b, claims[1]);
    order = compare_claims(claims[0], claims[1], CLAIM_NUMBERS);
    if (order != 0 || a->class_index < 0)
        return order;
    const KnownClass *known = assets->loader->known_classes;
    order = strcmp(known[a->class_index].asset_class.name, known[b->class_index].asset_class.name);
    return order != 0 ? order : compare_extras(assets->loader, a->row, b->row);
}

/* Numbers sort by value and all else by bytes, so that no collation can change a ranking. */
static KeyedIndex *order_by_id(AssetRows *assets)
{
    KeyedIndex *order = NEW_ARRAY(KeyedIndex, assets->count);
    size_t prefix = shared_prefix(assets);
    for (size_t i = 0; i < assets->count; i++) {
        const char *id = assets->rows[i].id;
        host_poll_sometimes(i);
        order[i].index = i;
        order[i].key =
            assets->ids_are_numbers ? number_key(strtod(id, NULL)) : leading_bytes(id + prefix);
    }
    sort_by_key(order, assets->count, compare_rows, assets);
    return order;
}

/* The row, then its id, then the id's place in the index: each needs the one before. */
static void prefetch_rows(const AssetRows *assets, const KeyedIndex *order, size_t i)
{
    if (i + 3 * PREFETCH_DISTANCE >= assets->count)
        return;
    const Asset *farthest = &assets->rows[order[i + 3 * PREFETCH_DISTANCE].index];
    NameKey key = name_key(assets->rows[order[i + PREFETCH_DISTANCE].index].id);
    __builtin_prefetch(farthest);
    __builtin_prefetch(&farthest->assessed_rate);
    __builtin_prefetch(assets->rows[order[i + 2 * PREFETCH_DISTANCE].index].id);
    prefetch_key(&assets->loader->asset_ids, &key);
}

/* Whether the row is the next life under the same id. If so, the two are made to fit together. */
static bool succeeds(Loader *loader, Asset *row, Asset *last)
{
    if (last->retired == NEVER || row->retired <= last->retired)
        return false;
    if (row->undated)
        row->installed = last->retired;
    if (row->installed < last->installed + (row->installed < last->retired) ||
        (int64)last->retired - row->installed > MAX_OVERLAP_DAYS)
        return false;
    if (row->installed < last->retired) {
        add_issue(loader->issues, overlap, row->id,
                  "one row was retired on %s, and the next installed on %s",
                  day_text(last->retired), day_text(row->installed));
        row->installed = last->retired;
    }
    /* Lives of one id share its address, by which the events find them. */
    row->id = last->id;
    return true;
}

void index_assets(AssetRows *assets)
{
    Loader *loader = assets->loader;
    Fleet *fleet = loader->fleet;
    KeyedIndex *order = order_by_id(assets);

    /* Assets that are not in the fleet fill the array from its end, to explain their events. */
    size_t others = assets->count;
    Asset *last = NULL;
    fleet->assets = host_resize(NULL, assets->count, sizeof(Asset));
    loader->asset_ids = new_name_table(assets->count);
    MemoryContext scratch = new_scratch_context();
    MemoryContextSwitchTo(scratch);
    for (size_t i = 0; i < assets->count; i++) {
        Asset *row = &assets->rows[order[i].index];
        host_poll_sometimes(i);
        prefetch_rows(assets, order, i);
        if (!last || strcmp(row->id, last->id) != 0) {
            size_t index = row->class_index >= 0 ? fleet->asset_count++ : --others;
            last = memcpy(&fleet->assets[index], row, sizeof *row);
            add_name(&loader->asset_ids, row->id, (int)index);
        } else if (row->class_index >= 0) {
            if (succeeds(loader, row, last))
                last = memcpy(&fleet->assets[fleet->asset_count++], row, sizeof *row);
            else
                add_issue(loader->issues, duplicate_id, row->id,
                          "installed on %s; the row that is used says %s", day_text(row->installed),
                          day_text(last->installed));
            MemoryContextReset(scratch);
        }
    }
    loader->first_other = others;
    loader->asset_slots = assets->count;
    MemoryContextSwitchTo(loader->memory);
    MemoryContextDelete(scratch);
    host_free(order);
}

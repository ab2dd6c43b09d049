/* Reads `classes`. */
#include "pg/register/loader.h"

enum {
    NAME,
    MODEL,
    REPAIRABLE,
    FAILURE_COST,
    REPLACEMENT_COST,
    LOAD_MW,
    OUTAGE_HOURS,
    ENERGY_VALUE,
    HETEROGENEITY
};

static const Column columns[] = {
    [NAME] = {"asset_class", COLUMN_NAME, true},
    [MODEL] = {"model", COLUMN_MODEL, false},
    [REPAIRABLE] = {"repairable", COLUMN_BOOLEAN, false},
    [FAILURE_COST] = {"failure_cost", COLUMN_NUMBER, false},
    [REPLACEMENT_COST] = {"replacement_cost", COLUMN_NUMBER, false},
    [LOAD_MW] = {"load_mw", COLUMN_NUMBER, false},
    [OUTAGE_HOURS] = {"outage_hours", COLUMN_NUMBER, false},
    [ENERGY_VALUE] = {"energy_value", COLUMN_NUMBER, false},
    [HETEROGENEITY] = {"heterogeneity", COLUMN_NUMBER, false},
};

static const Problem no_class = {"classes", "no class", "row left out"};
static const Problem duplicate_class = {"classes", "duplicate class", "one of the rows is used"};
static const Problem invalid_model = {"classes", "invalid model", "the class is fitted instead"};

int know_class(Loader *loader, const char *name)
{
    bool is_new_spelling;
    int index = find_word(&loader->class_names, name, &is_new_spelling);
    if (index == NOT_FOUND) {
        index = add_word(&loader->class_names, name);
        if (index >= MAX_CLASSES)
            reject_size("the number of classes", index + 1, MAX_CLASSES);
        loader->known_classes =
            room_for_next(loader, loader->known_classes, index, sizeof(KnownClass));
        loader->known_classes[index] =
            (KnownClass){.asset_class = {.repairable = true, .replacement_cost = NAN},
                         .defaults = {NAN, NAN, NAN, NAN},
                         .fleet_index = NOT_FOUND};
    }
    /* The spelling in `classes` is shown, or else the first in byte order. */
    KnownClass *known = &loader->known_classes[index];
    if (is_new_spelling && !known->listed) {
        const char *bare = trimmed(name);
        if (!known->asset_class.name || strcmp(bare, known->asset_class.name) < 0)
            known->asset_class.name = MemoryContextStrdup(loader->memory, bare);
    }
    return index;
}

enum {
    CLAIM_NUMBERS = 12
};

static void list_claim(const KnownClass *known, double numbers[CLAIM_NUMBERS])
{
    const AssetClass *asset_class = &known->asset_class;
    const double claim[CLAIM_NUMBERS] = {
        -(double)asset_class->source,     known->defaults.failure_cost,
        asset_class->replacement_cost,    known->defaults.load_mw,
        known->defaults.outage_hours,     known->defaults.energy_value,
        asset_class->repairable,          asset_class->model.family,
        asset_class->model.parameters[0], asset_class->model.parameters[1],
        asset_class->model.parameters[2], asset_class->heterogeneity};
    memcpy(numbers, claim, sizeof claim);
}

static bool comes_first(const KnownClass *row, const KnownClass *other)
{
    double left[CLAIM_NUMBERS];
    double right[CLAIM_NUMBERS];
    list_claim(row, left);
    list_claim(other, right);
    int order = compare_claims(left, right, CLAIM_NUMBERS);
    return (order != 0 ? order : strcmp(row->asset_class.name, other->asset_class.name)) < 0;
}

static void take_class(Record *record, void *context)
{
    Loader *loader = context;
    const char *name = record_text(record, NAME);
    if (is_blank(name)) {
        add_issue(loader->issues, no_class, NULL, "asset_class is empty");
        return;
    }
    name = MemoryContextStrdup(loader->memory, trimmed(name));

    KnownClass row = {.asset_class.name = name, .listed = true, .fleet_index = NOT_FOUND};
    AssetClass *asset_class = &row.asset_class;
    asset_class->repairable = !record_has(record, REPAIRABLE) || record_boolean(record, REPAIRABLE);
    asset_class->replacement_cost =
        read_number(loader, record, REPLACEMENT_COST, RANGE_AMOUNT, NULL, name);
    row.defaults.failure_cost = read_number(loader, record, FAILURE_COST, RANGE_AMOUNT, NULL, name);
    row.defaults.load_mw = read_number(loader, record, LOAD_MW, RANGE_AMOUNT, NULL, name);
    row.defaults.outage_hours = read_number(loader, record, OUTAGE_HOURS, RANGE_AMOUNT, NULL, name);
    row.defaults.energy_value = read_number(loader, record, ENERGY_VALUE, RANGE_AMOUNT, NULL, name);
    double heterogeneity = read_number(loader, record, HETEROGENEITY, RANGE_AMOUNT, NULL, name);
    if (record_has(record, MODEL) && !is_blank(record_text(record, MODEL))) {
        const char *complaint = record_model(record, MODEL, &asset_class->model);
        if (complaint) {
            add_issue(loader->issues, invalid_model, NULL, "the model of %s: %s", name, complaint);
        } else {
            asset_class->source = SOURCE_GIVEN;
            asset_class->heterogeneity = asset_class->repairable ? or_else(heterogeneity, 0) : 0;
        }
    }

    int index = know_class(loader, name);
    KnownClass *known = &loader->known_classes[index];
    if (known->listed)
        add_issue(loader->issues, duplicate_class, NULL, "%s has more than one row", name);
    if (!known->listed || comes_first(&row, known))
        *known = row;
}

void load_classes(Loader *loader)
{
    if (OidIsValid(loader->source->classes))
        scan_relation(&(RelationScan){"classes", loader->source->classes,
                                      loader->source->model_type, columns, lengthof(columns),
                                      MAX_CLASSES, take_class, loader, loader->issues});
}

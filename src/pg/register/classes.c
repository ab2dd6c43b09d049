/* Reads `classes`. */
#include "pg/register/stored_fit/stored_fit.h"
#include "pg/register/test_settings.h"

enum {
    NAME,
    MODEL,
    REPAIRABLE,
    FAILURE_COST,
    REPLACEMENT_COST,
    LOAD_MW,
    OUTAGE_HOURS,
    ENERGY_VALUE,
    HETEROGENEITY,
    RISK_FACTORS,
    REPLACED_ON_FAILURE,
    LEAD_TIME_DAYS,
    REPEAT_DAYS,
    RANK_UNDATED,
    FIT,
    TEST_SETTINGS,
    COLUMN_COUNT = TEST_SETTINGS + TEST_SETTING_COUNT
};

static const Column own_columns[] = {
    [NAME] = {"asset_class", COLUMN_NAME, REQUIRED},
    [MODEL] = {"model", COLUMN_MODEL, OPTIONAL},
    [REPAIRABLE] = {"repairable", COLUMN_BOOLEAN, OPTIONAL},
    [FAILURE_COST] = {"failure_cost", COLUMN_NUMBER, OPTIONAL},
    [REPLACEMENT_COST] = {"replacement_cost", COLUMN_NUMBER, OPTIONAL},
    [LOAD_MW] = {"load_mw", COLUMN_NUMBER, OPTIONAL},
    [OUTAGE_HOURS] = {"outage_hours", COLUMN_NUMBER, OPTIONAL},
    [ENERGY_VALUE] = {"energy_value", COLUMN_NUMBER, OPTIONAL},
    [HETEROGENEITY] = {"heterogeneity", COLUMN_NUMBER, OPTIONAL},
    [RISK_FACTORS] = {"risk_factors", COLUMN_NAME_LIST, IF_IT_FITS},
    [REPLACED_ON_FAILURE] = {"replaced_on_failure", COLUMN_BOOLEAN, IF_IT_FITS},
    [LEAD_TIME_DAYS] = {"lead_time_days", COLUMN_NUMBER, IF_IT_FITS},
    [REPEAT_DAYS] = {"repeat_days", COLUMN_NUMBER, IF_IT_FITS},
    [RANK_UNDATED] = {"rank_undated", COLUMN_BOOLEAN, IF_IT_FITS},
    [FIT] = {"fit", COLUMN_JSON, IF_IT_FITS},
};

#define RANGE_DAYS ((Range){0, 36525, "between 0 and 36525", HINT_NONE})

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
            (KnownClass){.asset_class = {.repairable = true,
                                         .replacement_cost = NAN,
                                         .replaced_on_failure = true,
                                         .lead_time_days = NAN,
                                         .typical.installed = NEVER,
                                         .test_settings = no_test_settings()},
                         .defaults = {NAN, NAN, NAN, NAN},
                         .repeat_days = NAN,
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
    CLAIM_NUMBERS = 14
};

static void list_claim(const KnownClass *known, double numbers[CLAIM_NUMBERS])
{
    const AssetClass *asset_class = &known->asset_class;
    const double claim[CLAIM_NUMBERS] = {
        -(double)asset_class->source,  known->defaults.failure_cost,
        asset_class->replacement_cost, known->defaults.load_mw,
        known->defaults.outage_hours,  known->defaults.energy_value,
        asset_class->repairable,       asset_class->model.family,
        asset_class->heterogeneity,    asset_class->replaced_on_failure,
        asset_class->lead_time_days,   known->repeat_days,
        known->rank_undated,           !known->says_repairable};
    memcpy(numbers, claim, sizeof claim);
}

static bool comes_first(const KnownClass *row, const KnownClass *other)
{
    double left[CLAIM_NUMBERS];
    double right[CLAIM_NUMBERS];
    list_claim(row, left);
    list_claim(other, right);
    int order = compare_claims(left, right, CLAIM_NUMBERS);
    if (order == 0)
        order = compare_claims(row->asset_class.model.parameters,
                               other->asset_class.model.parameters, MAX_MODEL_PARAMETERS);
    if (order == 0)
        order = compare_claims(row->asset_class.test_settings.values,
                               other->asset_class.test_settings.values, TEST_SETTING_COUNT);
    if (order == 0)
        order = row->fit && other->fit ? compareJsonbContainers(&row->fit->root, &other->fit->root)
                                       : !row->fit - !other->fit;
    if (order == 0)
        order = list_length(other->factor_names) - list_length(row->factor_names);
    for (int i = 0; order == 0 && i < list_length(row->factor_names); i++)
        order = strcmp(list_nth(row->factor_names, i), list_nth(other->factor_names, i));
    return (order != 0 ? order : strcmp(row->asset_class.name, other->asset_class.name)) < 0;
}

static List *read_factor_names(Loader *loader, const Record *record)
{
    List *given = record_has(record, RISK_FACTORS) ? record_names(record, RISK_FACTORS) : NIL;
    List *names = NIL;
    ListCell *cell;
    if (list_length(given) > MAX_RISK_FACTORS)
        reject_size("the number of risk factors", list_length(given), MAX_RISK_FACTORS);
    foreach (cell, given) {
        if (strlen(lfirst(cell)) > MAX_NAME_BYTES)
            reject_size("the length in bytes of a risk factor's name", strlen(lfirst(cell)),
                        MAX_NAME_BYTES);
        const char *name = folded(lfirst(cell));
        MemoryContext row_memory = MemoryContextSwitchTo(loader->memory);
        if (*name != '\0')
            names = lappend(names, pstrdup(name));
        MemoryContextSwitchTo(row_memory);
    }
    return names;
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

    KnownClass row = {.asset_class = {.name = name, .typical.installed = NEVER},
                      .listed = true,
                      .fleet_index = NOT_FOUND};
    AssetClass *asset_class = &row.asset_class;
    asset_class->repairable = read_boolean(loader, record, REPAIRABLE, true, name);
    row.says_repairable = record_has(record, REPAIRABLE);
    row.repeat_days = read_number(loader, record, REPEAT_DAYS, RANGE_DAYS, NULL, name);
    row.rank_undated = read_boolean(loader, record, RANK_UNDATED, false, name);
    asset_class->replacement_cost =
        read_number(loader, record, REPLACEMENT_COST, RANGE_AMOUNT, NULL, name);
    row.defaults.failure_cost = read_number(loader, record, FAILURE_COST, RANGE_AMOUNT, NULL, name);
    row.defaults.load_mw = read_number(loader, record, LOAD_MW, RANGE_AMOUNT, NULL, name);
    row.defaults.outage_hours = read_number(loader, record, OUTAGE_HOURS, RANGE_AMOUNT, NULL, name);
    row.defaults.energy_value = read_number(loader, record, ENERGY_VALUE, RANGE_AMOUNT, NULL, name);
    row.factor_names = read_factor_names(loader, record);
    asset_class->replaced_on_failure =
        read_boolean(loader, record, REPLACED_ON_FAILURE, true, name);
    asset_class->lead_time_days =
        read_number(loader, record, LEAD_TIME_DAYS, RANGE_DAYS, NULL, name);
    asset_class->test_settings = read_test_settings(loader, record, TEST_SETTINGS, NULL, name);
    double heterogeneity = read_number(loader, record, HETEROGENEITY, RANGE_AMOUNT, NULL, name);
    if (record_has(record, MODEL) &&
        !(is_text_type(record->fields[MODEL].type) && is_blank(record_text(record, MODEL)))) {
        const char *complaint = record_model(record, MODEL, &asset_class->model);
        if (complaint) {
            add_issue(loader->issues, invalid_model, NULL, "the model of %s: %s", name, complaint);
        } else {
            asset_class->source = SOURCE_GIVEN;
            asset_class->heterogeneity = asset_class->repairable ? or_else(heterogeneity, 0) : 0;
        }
    }

    read_fit_header(loader, record, FIT, &row);

    int index = know_class(loader, name);
    KnownClass *known = &loader->known_classes[index];
    if (known->listed)
        add_issue(loader->issues, duplicate_class, NULL, "%s has more than one row", folded(name));
    if (!known->listed || comes_first(&row, known))
        *known = row;
}

void load_classes(Loader *loader)
{
    Column columns[COLUMN_COUNT];
    memcpy(columns, own_columns, sizeof own_columns);
    list_test_columns(columns + TEST_SETTINGS);
    if (OidIsValid(loader->source->classes))
        scan_relation(&(RelationScan){"classes", loader->source->classes,
                                      loader->source->model_type, columns, lengthof(columns),
                                      MAX_CLASSES, take_class, loader, loader->issues, NULL});
}

/* Reads `actions`, and gives each class those that apply to it. */
#include "pg/register/loader.h"
#include "pg/life/equivalent_age.h"

#include "catalog/pg_type.h"
#include "common/shortest_dec.h"

#include "core/support/host.h"
#include "core/numeric/sort.h"

enum {
    NAME,
    COST,
    CLASS,
    AGE_REDUCTION,
    MEMORY,
    DECAY,
    COST_PER_EXPOSURE,
    OFFERED,
    MIN_INTERVAL_YEARS,
    CREW_DAYS
};

static const Column columns[] = {
    [NAME] = {"action", COLUMN_NAME, REQUIRED},
    [COST] = {"cost", COLUMN_NUMBER, REQUIRED},
    [CLASS] = {"asset_class", COLUMN_NAME, OPTIONAL},
    [AGE_REDUCTION] = {"age_reduction", COLUMN_NUMBER, OPTIONAL},
    [MEMORY] = {"memory", COLUMN_NAME, OPTIONAL},
    [DECAY] = {"decay", COLUMN_NUMBER, OPTIONAL},
    [COST_PER_EXPOSURE] = {"cost_per_exposure", COLUMN_NUMBER, OPTIONAL},
    [OFFERED] = {"offered", COLUMN_BOOLEAN, IF_IT_FITS},
    [MIN_INTERVAL_YEARS] = {"min_interval_years", COLUMN_NUMBER, IF_IT_FITS},
    [CREW_DAYS] = {"crew_days", COLUMN_NUMBER, IF_IT_FITS},
};

static const Problem no_name = {"actions", "no action name", "row left out"};
static const Problem named_failure = {"actions", "action named failure", "row left out"};
static const Problem no_cost = {"actions", "no cost", "used for the history, never recommended"};
static const Problem unknown_memory = {"actions", "unknown memory", "read as total"};
static const Problem duplicate_action = {"actions", "duplicate action", "the cheapest row is used"};

#define EVERY_CLASS (-1)

typedef struct ActionRow {
    Action action;
    const char *folded_name;
    int class_index;
} ActionRow;

typedef struct ActionReader {
    Loader *loader;
    ActionRow *rows;
    size_t count;
} ActionReader;

static Memory read_memory(Loader *loader, Record *record, const char *name)
{
    const char *word = record_text(record, MEMORY);
    int memory = is_blank(word) ? MEMORY_TOTAL : find_choice(word, memory_words);
    if (memory < 0)
        add_issue(loader->issues, unknown_memory, NULL, "memory of %s is %s, but must be %s", name,
                  word, list_choices(memory_words));
    return memory < 0 ? MEMORY_TOTAL : memory;
}

static Action read_action(Loader *loader, Record *record, const char *name)
{
    Action action = {.name = MemoryContextStrdup(loader->memory, name), .standard_error = NAN};
    double age_reduction = read_number(loader, record, AGE_REDUCTION, RANGE_FRACTION, NULL, name);
    action.age_reduction = or_else(age_reduction, 0);
    action.source = isnan(age_reduction) ? SOURCE_NONE : SOURCE_GIVEN;
    action.cost = read_number(loader, record, COST, RANGE_AMOUNT, NULL, name);
    double per_exposure = read_number(loader, record, COST_PER_EXPOSURE, RANGE_AMOUNT, NULL, name);
    action.cost_per_exposure = or_else(per_exposure, 0);
    action.decay = or_else(read_number(loader, record, DECAY, RANGE_AMOUNT, NULL, name), 0);
    action.memory = read_memory(loader, record, name);
    action.offered = read_boolean(loader, record, OFFERED, true, name);
    action.min_interval = read_number(loader, record, MIN_INTERVAL_YEARS, RANGE_AMOUNT, NULL, name);
    action.crew_days = or_else(read_number(loader, record, CREW_DAYS, RANGE_AMOUNT, NULL, name), 0);
    /* The real 12.3 is 12.3000002 as a double, and ten of those would not fit a budget of 123. */
    if (record->fields[COST].type == FLOAT4OID && !isnan(action.cost))
        action.cost = strtod(float_to_shortest_decimal((float)action.cost), NULL);
    if (record_is_unreadable(record, COST))
        return action;
    if (!record_has(record, COST) && !isnan(per_exposure))
        action.cost = 0;
    else if (!record_has(record, COST) && action.offered)
        add_issue(loader->issues, no_cost, NULL, "cost of %s is NULL", name);
    return action;
}

static void take_action(Record *record, void *context)
{
    ActionReader *reader = context;
    Loader *loader = reader->loader;
    const char *name = record_text(record, NAME);
    if (is_blank(name)) {
        add_issue(loader->issues, no_name, NULL, "action is empty");
        return;
    }
    if (find_word(&loader->kinds, name, NULL) == KIND_FAILURE) {
        add_issue(loader->issues, named_failure, NULL, "a repair after a failure is no action");
        return;
    }

    ActionRow row = {read_action(loader, record, trimmed(name)),
                     MemoryContextStrdup(loader->memory, folded(name)), EVERY_CLASS};
    const char *class_name = record_text(record, CLASS);
    if (!is_blank(class_name)) {
        int known = find_word(&loader->class_names, class_name, NULL);
        if (known == NOT_FOUND)
            check_unused_class(loader, "actions", class_name);
        if (known == NOT_FOUND || loader->known_classes[known].fleet_index == NOT_FOUND)
            return; /* a class with no assets needs no actions */
        row.class_index = loader->known_classes[known].fleet_index;
    }
    reader->rows = room_for_next(loader, reader->rows, reader->count, sizeof(ActionRow));
    reader->rows[reader->count++] = row;
}

/* By name; then rows for one class before the row for every class; then the row to use. */
static int compare_rows(const void *left, const void *right, void *context)
{
    const ActionRow *rows[] = {left, right};
    double claims[2][10];
    (void)context;
    for (int i = 0; i < 2; i++) {
        const Action *action = &rows[i]->action;
        const double claim[] = {-rows[i]->class_index,     action->cost,    -(double)action->source,
                                -action->age_reduction,    action->memory,  action->decay,
                                action->cost_per_exposure, action->offered, action->min_interval,
                                action->crew_days};
        memcpy(claims[i], claim, sizeof claim);
    }
    int order = strcmp(rows[0]->folded_name, rows[1]->folded_name);
    if (order == 0)
        order = compare_claims(claims[0], claims[1], lengthof(claims[0]));
    return order != 0 ? order : strcmp(rows[0]->action.name, rows[1]->action.name);
}

/* Returns whether the class took it: a row for its own class has come first. */
static bool offer(Loader *loader, AssetClass *asset_class, const Action *action)
{
    if (asset_class->action_count > 0 &&
        asset_class->actions[asset_class->action_count - 1].kind == action->kind)
        return false;
    asset_class->actions =
        room_for_next(loader, asset_class->actions, asset_class->action_count, sizeof(Action));
    asset_class->actions[asset_class->action_count++] = *action;
    return true;
}

int know_kind(Loader *loader, const char *name)
{
    int kind = find_word(&loader->kinds, name, NULL);
    if (kind == NOT_FOUND) {
        kind = add_word(&loader->kinds, name);
        loader->kind_names[kind] = name;
    }
    return kind;
}

static int compare_kinds(const void *left, const void *right, void *context)
{
    (void)context;
    return ((const Action *)left)->kind - ((const Action *)right)->kind;
}

static int compare_kind_to_action(const void *kind, const void *action)
{
    return *(const int *)kind - ((const Action *)action)->kind;
}

int find_action(const AssetClass *asset_class, int kind)
{
    const Action *action = asset_class->action_count == 0
                               ? NULL
                               : bsearch(&kind, asset_class->actions, asset_class->action_count,
                                         sizeof(Action), compare_kind_to_action);
    return action ? (int)(action - asset_class->actions) : NOT_FOUND;
}

void load_actions(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    ActionReader reader = {.loader = loader};
    static const char *const fixed_kinds[] = {
        [KIND_FAILURE] = "failure", [KIND_TEST] = "test", [KIND_TEST_FAILED] = "test_failed"};
    for (size_t i = 0; i < lengthof(fixed_kinds); i++)
        add_word(&loader->kinds, fixed_kinds[i]);
    if (OidIsValid(loader->source->actions))
        scan_relation(&(RelationScan){"actions", loader->source->actions, InvalidOid, columns,
                                      lengthof(columns), MAX_ACTION_ROWS, take_action, &reader,
                                      loader->issues, NULL});
    sort_stable(reader.rows, reader.count, sizeof(ActionRow), compare_rows, NULL);

    size_t pairs = 0;
    int kind = KIND_FAILURE;
    loader->kind_names =
        NEW_ARRAY(const char *, lengthof(fixed_kinds) + reader.count + fleet->factor_count);
    memcpy(loader->kind_names, fixed_kinds, sizeof fixed_kinds);
    for (size_t i = 0; i < reader.count; i++) {
        ActionRow *row = &reader.rows[i];
        host_poll();
        if (i == 0 || strcmp(row->folded_name, row[-1].folded_name) != 0) {
            kind = know_kind(loader, row->action.name);
        } else if (row->class_index == row[-1].class_index) {
            add_issue(loader->issues, duplicate_action, NULL, "%s has more than one row for %s",
                      row->action.name,
                      row->class_index == EVERY_CLASS ? "every class"
                                                      : fleet->classes[row->class_index].name);
            continue;
        }
        row->action.kind = kind;
        bool is_general = row->class_index == EVERY_CLASS;
        int end = is_general ? fleet->class_count : row->class_index + 1;
        for (int c = is_general ? 0 : row->class_index; c < end; c++)
            pairs += offer(loader, &fleet->classes[c], &row->action);
        if (pairs > MAX_CLASS_ACTIONS)
            reject_size("the number of pairs of a class and an action", pairs, MAX_CLASS_ACTIONS);
    }
    /* An action that is named like a test has one of the first kinds. */
    for (int c = 0; c < fleet->class_count; c++)
        sort_stable(fleet->classes[c].actions, fleet->classes[c].action_count, sizeof(Action),
                    compare_kinds, NULL);
}

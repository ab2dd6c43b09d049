#include "pg/register/stored_fit/node.h"

#include "utils/builtins.h"
#include "utils/date.h"
#include "utils/datetime.h"

#include "pg/life/life_model_type.h"
#include "pg/register/record.h"
#include "pg/support/args.h"

#define LONGEST_TEXT 100000

void reject_fit(const char *class_name, const char *complaint)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("the stored fit of class %s %s", class_name, complaint),
            errhint("Store a new one from fleet_fit, or set classes.fit to NULL to estimate the "
                    "class afresh."));
}

void reject_node(const FitNode *node, const char *expected)
{
    reject_fit(node->class_name,
               psprintf("is damaged: %s must be %s", *node->path ? node->path : "it", expected));
}

static JsonbContainer *container_of(const FitNode *node, bool is_object)
{
    JsonbContainer *container = node->value.type == jbvBinary ? node->value.val.binary.data : NULL;
    if (!container || JsonContainerIsScalar(container) ||
        JsonContainerIsObject(container) != is_object)
        reject_node(node, is_object ? "a JSON object" : "a JSON array");
    return container;
}

FitNode top_node(Jsonb *fit, const char *class_name)
{
    return (FitNode){
        class_name, "", {.type = jbvBinary, .val.binary = {(int)VARSIZE(fit), &fit->root}}};
}

static char *path_to(const FitNode *object, const char *key)
{
    return psprintf(*object->path ? "%s.%s" : "%s%s", object->path, key);
}

bool find_node(const FitNode *object, const char *key, FitNode *found)
{
    found->class_name = object->class_name;
    found->path = path_to(object, key);
    return getKeyJsonValueFromContainer(container_of(object, true), key, (int)strlen(key),
                                        &found->value) != NULL;
}

FitNode node_at(const FitNode *object, const char *key)
{
    FitNode found;
    if (!find_node(object, key, &found))
        reject_fit(object->class_name, psprintf("is damaged: it has no %s", found.path));
    return found;
}

List *node_keys(const FitNode *object, int most)
{
    JsonbContainer *container = container_of(object, true);
    if (JsonContainerSize(container) > (uint32)most)
        reject_node(object, psprintf("an object with at most %d keys", most));
    JsonbIterator *iterator = JsonbIteratorInit(container);
    List *keys = NIL;
    JsonbValue value;
    for (JsonbIteratorToken token; (token = JsonbIteratorNext(&iterator, &value, true));) {
        if (token == WJB_KEY &&
            (value.val.string.len == 0 || value.val.string.len > MAX_NAME_BYTES))
            reject_node(object, "an object with names for its keys");
        if (token == WJB_KEY)
            keys = lappend(keys, pnstrdup(value.val.string.val, value.val.string.len));
    }
    return keys;
}

int node_length(const FitNode *array, int most)
{
    uint32 length = JsonContainerSize(container_of(array, false));
    if (length > (uint32)most)
        reject_node(array, psprintf("an array of at most %d elements", most));
    return (int)length;
}

FitNode node_element(const FitNode *array, int index)
{
    return (FitNode){array->class_name, psprintf("%s[%d]", array->path, index),
                     *getIthJsonbValueFromContainer(container_of(array, false), index)};
}

char *node_text(const FitNode *node)
{
    if (node->value.type != jbvString || node->value.val.string.len > LONGEST_TEXT)
        reject_node(node, "a short string");
    return pnstrdup(node->value.val.string.val, node->value.val.string.len);
}

double node_number(const FitNode *node, double least, double most)
{
    double value = NAN;
    if (node->value.type == jbvNumeric)
        value = DatumGetFloat8(DirectFunctionCall1(numeric_float8_no_overflow,
                                                   NumericGetDatum(node->value.val.numeric)));
    else if (node->value.type == jbvString && strcmp(node_text(node), "Infinity") == 0)
        value = INFINITY;
    if (!(value >= least && value <= most))
        reject_node(node, psprintf("a number from %g to %g", least, most));
    return value;
}

int32 node_day(const FitNode *node)
{
    const char *text = node_text(node);
    char *end;
    long year = strtol(text, &end, 10);
    long month = *end ? strtol(end + 1, &end, 10) : 0;
    long day = *end ? strtol(end + 1, &end, 10) : 0;
    if (year > 0 && year < JULIAN_MAXYEAR && month > 0 && month <= 12 && day > 0 && day <= 31) {
        year = *end ? 1 - year : year; /* BC */
        int32 number = IS_VALID_JULIAN(year, month, day)
                           ? date2j((int)year, (int)month, (int)day) - POSTGRES_EPOCH_JDATE
                           : DATEVAL_NOEND;
        if (IS_VALID_DATE(number) && strcmp(day_text(number), text) == 0)
            return number;
    }
    reject_node(node, "a date such as 2026-01-31");
}

static double *member_in(void *holder, const NumberMember *member)
{
    return (double *)((char *)holder + member->offset);
}

LevelEffect node_level(const FitNode *node)
{
    LevelEffect level = {0};
    char *end = node_text(node);
    bool is_sound = true;
    for (const NumberMember *member = level_members; member->key; member++) {
        const char *start = end;
        double value = *member_in(&level, member) = strtod(start, &end);
        is_sound &=
            end != start && (isnan(value) ? member->may_be_unknown
                                          : value >= member->least && value <= member->most);
    }
    if (!is_sound || *end != '\0')
        reject_node(node, "five numbers, none of them negative");
    return level;
}

double stored_number(const FitNode *object, const char *key, double least, double most)
{
    FitNode node = node_at(object, key);
    return node_number(&node, least, most);
}

bool stored_boolean(const FitNode *object, const char *key)
{
    FitNode node = node_at(object, key);
    if (node.value.type != jbvBool)
        reject_node(&node, "true or false");
    return node.value.val.boolean;
}

int stored_choice(const FitNode *object, const char *key, const char *const *choices)
{
    FitNode node = node_at(object, key);
    int choice = find_choice(node_text(&node), choices);
    if (choice < 0)
        reject_node(&node, list_choices(choices));
    return choice;
}

LifeModel stored_life_model(const FitNode *object, const char *key)
{
    FitNode node = node_at(object, key);
    LifeModel model;
    const char *complaint = model_from_text(node_text(&node), &model);
    if (complaint)
        reject_node(&node, psprintf("a life model, but %s", complaint));
    return model;
}

LevelEffect stored_level(const FitNode *object, const char *key)
{
    FitNode node = node_at(object, key);
    return node_level(&node);
}

void read_members(const FitNode *object, const NumberMember *members, void *holder)
{
    for (const NumberMember *member = members; member->key; member++) {
        FitNode node = node_at(object, member->key);
        *member_in(holder, member) = member->may_be_unknown && node.value.type == jbvNull
                                         ? NAN
                                         : node_number(&node, member->least, member->most);
    }
}

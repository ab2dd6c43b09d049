#include "pg/register/factors.h"

#include "catalog/pg_type.h"

#include "core/numeric/sort.h"
#include "core/support/host.h"
#include "pg/register/stored_fit/stored_fit.h"
#include "pg/register/text_fields.h"

#define MAX_LEVELS 2000000

static const Problem unknown_factor = {"classes", "unknown risk factor", "risk factor ignored"};

static int find_factor(const Fleet *fleet, const char *key)
{
    for (int f = 0; f < fleet->factor_count; f++)
        if (strcmp(fleet->factors[f].name, key) == 0)
            return f;
    return NOT_FOUND;
}

static int compare_factors(const void *left, const void *right, void *context)
{
    (void)context;
    return strcmp(((const RiskFactor *)left)->name, ((const RiskFactor *)right)->name);
}

void collect_factors(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    size_t class_count = loader->class_names.folded.count;
    ListCell *cell;
    fleet->factors = NEW_ARRAY(RiskFactor, MAX_RISK_FACTORS);
    for (size_t k = 0; k < class_count; k++) {
        host_poll();
        foreach (cell, loader->known_classes[k].factor_names) {
            if (find_factor(fleet, lfirst(cell)) != NOT_FOUND)
                continue;
            if (fleet->factor_count == MAX_RISK_FACTORS)
                reject_size("the number of risk factors", MAX_RISK_FACTORS + 1, MAX_RISK_FACTORS);
            fleet->factors[fleet->factor_count++].name = lfirst(cell);
        }
    }
    sort_stable(fleet->factors, fleet->factor_count, sizeof(RiskFactor), compare_factors, NULL);
    for (size_t k = 0; k < class_count; k++) {
        KnownClass *known = &loader->known_classes[k];
        host_poll();
        foreach (cell, known->factor_names)
            known->asset_class.factors |= (FactorSet)1 << find_factor(fleet, lfirst(cell));
    }
}

FactorReader begin_factors(Loader *loader, Column *columns, int first_column)
{
    const Fleet *fleet = loader->fleet;
    FactorReader reader = {loader, first_column, NEW_ARRAY(Vocabulary, fleet->factor_count)};
    for (int f = 0; f < fleet->factor_count; f++) {
        columns[first_column + f] = (Column){fleet->factors[f].name, COLUMN_FACTOR, OPTIONAL};
        reader.level_names[f] = new_vocabulary();
    }
    return reader;
}

/* A stored fit decides where it can, because a part of a fleet may look unlike the whole. */
static FactorKind kind_of_factor(const Record *record, int column, int stored_kind)
{
    const Field *field = &record->fields[column];
    if (!has_column(record, column) || stored_kind == FACTOR_READING)
        return FACTOR_READING;
    if (stored_kind == FACTOR_CATEGORY)
        return FACTOR_CATEGORY;
    return is_number_type(field->type) || holds_numbers(field) ||
                   (stored_kind == FACTOR_NUMBER && field->text)
               ? FACTOR_NUMBER
               : FACTOR_CATEGORY;
}

void settle_factor_kinds(const FactorReader *reader, const Record *record)
{
    Fleet *fleet = reader->loader->fleet;
    for (int f = 0; f < fleet->factor_count; f++) {
        int column = reader->first_column + f;
        fleet->factors[f].kind = kind_of_factor(
            record, column, stored_factor_kind(reader->loader, fleet->factors[f].name));
        settle_factor_field(record, column, fleet->factors[f].kind == FACTOR_NUMBER);
    }
}

static double read_level(FactorReader *reader, Record *record, int f)
{
    Loader *loader = reader->loader;
    RiskFactor *factor = &loader->fleet->factors[f];
    int column = reader->first_column + f;
    const char *name = record_text(record, column);
    if (is_blank(name))
        return NAN;
    if (record->fields[column].type == BOOLOID)
        name = record_boolean(record, column) ? "true" : "false";

    bool is_new_spelling;
    int level = find_word(&reader->level_names[f], name, &is_new_spelling);
    if (level == NOT_FOUND) {
        level = add_word(&reader->level_names[f], name);
        if (level >= MAX_LEVELS)
            reject_size(psprintf("the number of levels of %s", factor->name), level + 1,
                        MAX_LEVELS);
        factor->levels = room_for_next(loader, factor->levels, level, sizeof(FactorLevel));
        factor->levels[factor->level_count++] =
            (FactorLevel){MemoryContextStrdup(loader->memory, folded(name)), NULL};
    }
    /* The first spelling in byte order is shown. */
    FactorLevel *known = &factor->levels[level];
    if (is_new_spelling && (!known->name || strcmp(trimmed(name), known->name) < 0))
        known->name = MemoryContextStrdup(loader->memory, trimmed(name));
    return level;
}

void read_factors(FactorReader *reader, Record *record, const Asset *asset)
{
    Loader *loader = reader->loader;
    Fleet *fleet = loader->fleet;
    if (fleet->factor_count == 0)
        return;
    fleet->factor_values = room_for_next(loader, fleet->factor_values, asset->row,
                                         fleet->factor_count * sizeof(double));
    double *values = fleet->factor_values + (size_t)asset->row * fleet->factor_count;
    FactorSet used =
        asset->class_index >= 0 ? loader->known_classes[asset->class_index].asset_class.factors : 0;
    for (int f = 0; f < fleet->factor_count; f++)
        values[f] = !has_factor(used, f) || fleet->factors[f].kind == FACTOR_READING ? NAN
                    : fleet->factors[f].kind == FACTOR_CATEGORY
                        ? read_level(reader, record, f)
                        : read_number(loader, record, reader->first_column + f, RANGE_FACTOR,
                                      asset->id, NULL);
}

static int compare_levels(const void *left, const void *right, void *context)
{
    const FactorLevel *levels = context;
    return strcmp(levels[*(const int32 *)left].key, levels[*(const int32 *)right].key);
}

/* Returns each old level's new index. */
static int32 *sort_levels(RiskFactor *factor)
{
    int32 count = factor->level_count;
    int32 *order = NEW_ARRAY(int32, count);
    int32 *places = NEW_ARRAY(int32, count);
    FactorLevel *sorted = NEW_ARRAY(FactorLevel, count);
    for (int32 i = 0; i < count; i++)
        order[i] = i;
    sort_stable(order, count, sizeof *order, compare_levels, factor->levels);
    for (int32 i = 0; i < count; i++) {
        sorted[i] = factor->levels[order[i]];
        places[order[i]] = i;
    }
    host_free(order);
    host_free(factor->levels);
    factor->levels = sorted;
    return places;
}

void order_levels(const FactorReader *reader, size_t row_count)
{
    Fleet *fleet = reader->loader->fleet;
    for (int f = 0; f < fleet->factor_count; f++) {
        if (fleet->factors[f].level_count == 0)
            continue;
        int32 *places = sort_levels(&fleet->factors[f]);
        for (size_t row = 0; row < row_count; row++) {
            double *value = &fleet->factor_values[row * fleet->factor_count + f];
            host_poll_sometimes(row);
            if (!isnan(*value))
                *value = places[(int32)*value];
        }
        host_free(places);
    }
}

void order_factor_values(Fleet *fleet)
{
    size_t width = fleet->factor_count;
    if (!fleet->factor_values)
        return;
    double *ordered = host_resize(NULL, fleet->asset_count, width * sizeof(double));
    for (size_t i = 0; i < fleet->asset_count; i++) {
        host_poll_sometimes(i);
        memcpy(ordered + i * width, fleet->factor_values + fleet->assets[i].row * width,
               width * sizeof(double));
    }
    host_free(fleet->factor_values);
    fleet->factor_values = ordered;
}

void drop_unknown_factors(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    FactorSet recorded = 0;
    FactorSet used = 0;
    for (uint32 i = 0; fleet->readings && i < fleet->reading_starts[fleet->asset_count]; i++) {
        host_poll_sometimes(i);
        recorded |= (FactorSet)1 << fleet->readings[i].factor;
    }
    for (int c = 0; c < fleet->class_count; c++)
        used |= loader->class_rows[c]->fit ? 0 : fleet->classes[c].factors;
    for (int f = 0; f < fleet->factor_count; f++) {
        if (fleet->factors[f].kind != FACTOR_READING || !has_factor(used & ~recorded, f))
            continue;
        add_issue(loader->issues, unknown_factor, NULL,
                  "%s is neither a column of assets nor the kind of an event with a reading",
                  fleet->factors[f].name);
        for (int c = 0; c < fleet->class_count; c++)
            if (!loader->class_rows[c]->fit)
                fleet->classes[c].factors &= ~((FactorSet)1 << f);
    }
}

#include "pg/register/loader.h"

#include "core/support/host.h"
#include "core/numeric/sort.h"

char *unreadable_cell(const Record *record, int column, const char *subject)
{
    const TextField *text = record->fields[column].text;
    static const char *const wanted[] = {[TEXT_DATES] = "a date as the column spells them",
                                         [TEXT_NUMBERS] = "a number as the column spells them",
                                         [TEXT_YES_NO] = "yes or no"};
    return psprintf("%s%s%s is \"%s\", which %s%s", record->scan->columns[column].name,
                    subject ? " of " : "", subject ? subject : "",
                    excerpt(record_cell(record, column)),
                    text->status == CELL_TWO_WAYS ? "can be read two ways" : "is not ",
                    text->status == CELL_TWO_WAYS ? "" : wanted[text->column->kind]);
}

/* Whether the column has a value in this row. Text that cannot be read is reported. */
static inline bool has_value(Loader *loader, const Record *record, int column, const char *problem,
                             const char *asset_id, const char *subject)
{
    if (record_is_unreadable(record, column))
        add_issue(loader->issues, (Problem){record->scan->role, problem, "read as NULL"}, asset_id,
                  "%s", unreadable_cell(record, column, subject));
    return record_has(record, column);
}

bool read_boolean(Loader *loader, const Record *record, int column, bool fallback,
                  const char *subject)
{
    return has_value(loader, record, column, "unreadable yes or no", NULL, subject)
               ? record_boolean(record, column)
               : fallback;
}

Moment read_moment(Loader *loader, const Record *record, int column, int32 fallback,
                   const char *asset_id)
{
    return has_value(loader, record, column, "unreadable date", asset_id, NULL)
               ? record_moment(record, column)
               : (Moment){.day = fallback};
}

double read_number(Loader *loader, const Record *record, int column, Range range,
                   const char *asset_id, const char *subject)
{
    if (!has_value(loader, record, column, "invalid number", asset_id, subject))
        return NAN;
    double value = record_number(record, column);
    if (in_range(value, range))
        return value + 0.0;
    add_issue(loader->issues, (Problem){record->scan->role, "invalid number", "read as NULL"},
              asset_id, "%s%s%s is %s, but must be %s", record->scan->columns[column].name,
              subject ? " of " : "", subject ? subject : "", number_text(value), range.wording);
    return NAN;
}

double read_whole_number(Loader *loader, const Record *record, int column, Range range,
                         const char *asset_id, const char *subject)
{
    if (record_has(record, column) && fmod(record_number(record, column), 1) != 0)
        range.lowest = INFINITY;
    return read_number(loader, record, column, range, asset_id, subject);
}

void *room_for_next(Loader *loader, void *items, size_t count, size_t size)
{
    if (count == 0 && !items)
        return MemoryContextAlloc(loader->memory, size);
    bool is_full = count > 0 && (count & (count - 1)) == 0;
    return is_full ? host_resize(items, 2 * count, size) : items;
}

int compare_claims(const double *left, const double *right, int count)
{
    int order = 0;
    /* A value comes before none. */
    for (int i = 0; order == 0 && i < count; i++)
        order = compare_doubles(or_else(left[i], INFINITY), or_else(right[i], INFINITY));
    return order;
}

#include "pg/register/retirement_signs.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"

#include "pg/register/columns.h"
#include "pg/register/days.h"

static const Problem other_column = {"assets", "retired by another column",
                                     "the assets are ranked as in service"};

/* Parts of words, in UTF-8 and folded. */
static const char *const retirement_words[] = {
    "retire",    "scrap",    "decom",      "dispos",     "remov",     "abandon",
    "dismantl",  "demolish", "withdraw",   "deinstall",  "uninstall", "written_off",
    "write_off", "stillleg", "stillgeleg", "verschrott", "abgang",    "ausgebaut",
    "ausbau",    "demont",   "réform",     "dépos",      "rebut",     "baja",
    "dismiss",   "退役",     "报废",       "拆除",       "退运",      NULL};
/* As a status these may be passing, but as the name of a date they mark an end. */
static const char *const ending_words[] = {
    "out_of_service", "end_date", "enddate",   "end_of_service", "service_end",  "ended",
    "valid_to",       "replaced", "deactivat", "ausserbetrieb",  "außerbetrieb", "hors_service",
    "停用",           NULL};
static const char *const other_words[] = {
    "plan",     "expect", "due",       "target",    "forecast", "estimat", "sched", "warrant",
    "contract", "lease",  "recommend", "extend",    "last",     "cost",    "value", "reason",
    "pending",  "to_be",  "not_",      "removable", "计划",     "预计",    "待",    NULL};
static const char *const status_words[] = {"status", "state", "lifecycle", "zustand", "状态", NULL};

static bool has_any(const char *key, const char *const *words)
{
    const char *utf8 = to_utf8(span_of(key)).bytes;
    for (; *words; words++)
        if (strstr(utf8, *words))
            return true;
    return false;
}

RetirementSigns find_retirement_signs(const Loader *loader, Column *columns, int first_column)
{
    RetirementSigns signs = {.first_column = first_column};
    List *names = readable_columns("assets", loader->source->assets);
    bool has_retired_on = false;
    ListCell *cell;
    foreach (cell, names)
        has_retired_on |= strcmp(column_key(lfirst(cell)), "retired_on") == 0;
    foreach (cell, names) {
        const char *key = column_key(lfirst(cell));
        bool is_status = has_any(key, status_words);
        bool is_ending =
            !has_retired_on && (has_any(key, retirement_words) || has_any(key, ending_words));
        if ((is_status || is_ending) && !has_any(key, other_words) &&
            signs.count < MAX_RETIREMENT_SIGNS) {
            signs.is_status[signs.count] = !is_ending;
            columns[first_column + signs.count++] =
                (Column){lfirst(cell), COLUMN_REFERENCE, OPTIONAL};
        }
    }
    return signs;
}

static bool is_past_end(const Loader *loader, const Asset *asset, int32 day)
{
    return day <= loader->source->last_day && (asset->undated || day >= asset->installed) &&
           !is_stand_in_day(day);
}

static bool says_retired(const Loader *loader, Record *record, int column, bool is_status,
                         const Asset *asset)
{
    Oid type = record->fields[column].type;
    if (!is_text_type(type))
        return !is_status &&
               (type == BOOLOID ? record_boolean(record, column)
                                : is_past_end(loader, asset, record_moment(record, column).day));
    const char *text = record_text(record, column);
    if (is_status) {
        const char *key = column_key(text);
        return has_any(key, retirement_words) && !has_any(key, other_words);
    }
    Span cell = cell_in_utf8(span_of(text));
    WrittenDate date;
    bool is_yes;
    CellStatus status = date_alone(cell, ORDER_COUNT, year_of(loader->fleet->today) + 30, &date);
    if (status == CELL_READ || status == CELL_TWO_WAYS)
        return is_past_end(loader, asset, date.day);
    return yes_no_in_column(&(YesNoColumn){0}, cell, &is_yes) == CELL_READ && is_yes;
}

void look_for_retirement(Loader *loader, RetirementSigns *signs, Record *record, const Asset *asset)
{
    for (int i = 0; i < signs->count; i++) {
        int column = signs->first_column + i;
        if (record_has(record, column) &&
            says_retired(loader, record, column, signs->is_status[i], asset))
            tally_row(&signs->retired[i], loader->memory, asset->id, 0);
    }
}

void report_retirement_signs(Loader *loader, const RetirementSigns *signs, const Column *columns)
{
    for (int i = 0; i < signs->count; i++) {
        const Tally *retired = &signs->retired[i];
        if (retired->rows > 0)
            add_issue_of_rows(
                loader->issues, other_column, retired->rows, retired->id,
                "the column %s shows %s as gone, such as %s, but only a date in retired_on counts",
                quote_identifier(columns[signs->first_column + i].name),
                counted(retired->rows, "asset"), retired->id);
    }
}

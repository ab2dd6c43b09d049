/* The parts of the page, in their order. One that has nothing to say writes nothing. */
#ifndef RELIAMAINT_PG_REPORT_SECTIONS_SECTIONS_H
#define RELIAMAINT_PG_REPORT_SECTIONS_SECTIONS_H

#include "pg/report/markup/table.h"
#include "pg/report/report.h"

void write_headline(const Page *page, const Report *report);
void write_decision(const Page *page, const Report *report);
void write_budgets(const Page *page, const Report *report);
/* Lists as many as fit in about that many bytes. */
void write_jobs(const Page *page, const Report *report, int room);
void write_unfunded(const Page *page, const Report *report);
void write_ranking(const Page *page, const Report *report);
void write_breakdowns(const Page *page, const Report *report);
void write_tests(const Page *page, const Report *report);
void write_drivers(const Page *page, const Report *report);
void write_validation(const Page *page, const Report *report);
void write_issues(const Page *page, const Report *report);
void write_forecast(const Page *page, const Report *report);
void write_classes(const Page *page, const Report *report);
void write_methods(const Page *page, const Report *report);

/* Bytes for a table's rows, so that no names, however long, can swell the page. */
#define SMALL_TABLE 5000
#define LARGE_TABLE 14000

/* The list's item of that index, or NULL if there is none or the table has used up its room. */
static inline const void *item_for(const Table *table, int room, const List *list, int index)
{
    return index < list_length(list) && table->body->len < room ? list_nth(list, index) : NULL;
}

static inline double plan_period(const Report *report)
{
    return report->decision.kind == YEARLY_SCHEDULE ? list_length(report->decision.years)
                                                    : report->horizon;
}

/* "the next year" or "the next 5 years". */
static inline const char *coming(double years)
{
    return years == 1 ? "the next year" : psprintf("the next %s years", figure(years));
}

/* A table whose first columns name an asset. */
Table begin_asset_table(const Page *page, const Report *report, const char *other_headings);
void begin_asset_row(Table *table, const AssetName *asset);

/* The view of that name, or the function, as HTML. */
char *source_of(const Report *report, const char *name);
/* If only some were shown, says so and where the rest are. */
void note_cut_off(const Page *page, const Report *report, int shown, double total,
                  const char *name);

#endif

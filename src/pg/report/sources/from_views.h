/* Fills a report from the stored results of the generated views. */
#ifndef RELIAMAINT_PG_REPORT_SOURCES_FROM_VIEWS_H
#define RELIAMAINT_PG_REPORT_SOURCES_FROM_VIEWS_H

#include "pg/report/sources/view_reader.h"

/* In this order. The first returns the carried columns' names, and sets views->column. */
List *read_settings(Report *report, Views *views);
void decide_from_views(Report *report, const Views *views, const List *carried);
void describe_from_views(Report *report, const Views *views);

#endif

/* The whole page. */
#ifndef RELIAMAINT_PG_REPORT_SECTIONS_PAGE_H
#define RELIAMAINT_PG_REPORT_SECTIONS_PAGE_H

#include "pg/report/report.h"

text *report_page(const Report *report);

#endif

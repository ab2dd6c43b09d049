/* The columns of a scan that should hold dates, numbers or yes and no, and arrive as text. */
#ifndef RELIAMAINT_PG_REGISTER_TEXT_FIELDS_H
#define RELIAMAINT_PG_REGISTER_TEXT_FIELDS_H

#include "pg/register/record.h"

/* These run in the order declared here; survey and read once for each row. */
void begin_text_fields(const Record *record);
void survey_text_fields(Record *record);
/* Raises an error if a column can be read two ways. Leaves risk factors to settle_factor_field. */
void settle_text_fields(const Record *record);
void read_text_fields(const Record *record);
void report_text_fields(const Record *record);

/* Whether a risk factor's text is nearly all numbers, and none is a code with leading zeros. */
bool holds_numbers(const Field *field);
void settle_factor_field(const Record *record, int column, bool as_numbers);

#endif

/* Columns other than retired_on that say an asset is gone. They are reported, and never used. */
#ifndef RELIAMAINT_PG_REGISTER_RETIREMENT_SIGNS_H
#define RELIAMAINT_PG_REGISTER_RETIREMENT_SIGNS_H

#include "pg/register/loader.h"
#include "pg/register/tally.h"

#define MAX_RETIREMENT_SIGNS 4

typedef struct RetirementSigns {
    int first_column;
    int count;
    bool is_status[MAX_RETIREMENT_SIGNS]; /* it holds words, rather than dates or yes and no */
    Tally retired[MAX_RETIREMENT_SIGNS];
} RetirementSigns;

/* Picks them by their names, and fills in a column for each from first_column on. */
RetirementSigns find_retirement_signs(const Loader *loader, Column *columns, int first_column);
/* For a row with no retired_on. */
void look_for_retirement(Loader *loader, RetirementSigns *signs, Record *record,
                         const Asset *asset);
void report_retirement_signs(Loader *loader, const RetirementSigns *signs, const Column *columns);

#endif

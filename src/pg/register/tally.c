#include "pg/register/tally.h"

#include "pg/register/record.h"

bool tally_row(Tally *tally, MemoryContext memory, const char *id, int32 day)
{
    if (tally->rows++ > 0) {
        int order = strcmp(id, tally->id);
        if (order > 0 || (order == 0 && day >= tally->day))
            return false;
        pfree(tally->id);
    }
    tally->id = MemoryContextStrdup(memory, id);
    tally->day = day;
    return true;
}

char *tally_example(const Tally *tally)
{
    return tally->rows == 1 ? psprintf("on %s", day_text(tally->day))
                            : psprintf("such as %s on %s", tally->id, day_text(tally->day));
}

/* What the readers of dates, numbers and yes or no share. */
#ifndef RELIAMAINT_CORE_IMPORT_CELL_CELL_H
#define RELIAMAINT_CORE_IMPORT_CELL_CELL_H

#include "core/import/characters.h"

/* No date or number is longer, padding aside. */
#define MAX_PLAIN_BYTES 100
#define MAX_PADDED_BYTES 4000

typedef enum CellStatus {
    CELL_READ,
    CELL_EMPTY,
    CELL_UNREADABLE,
    CELL_TWO_WAYS
} CellStatus;

/* What one cell says about its column. The rivals are day and month first, or point and comma. */
typedef enum Evidence {
    EVIDENCE_NONE,
    EVIDENCE_FIRST,
    EVIDENCE_SECOND,
    EVIDENCE_TWO_WAYS,
    EVIDENCE_COUNT
} Evidence;

typedef struct PlainCell {
    char text[MAX_PLAIN_BYTES + 5];
    size_t length;
} PlainCell;

/* In lower case and trimmed, with single spaces, and ASCII for full-width forms and dashes. */
CellStatus make_plain(Span cell, PlainCell *plain);

/* Whether so few cells are slips, which leave the spelling of the others beyond doubt. */
static inline bool are_strays(int64_t count, int64_t total)
{
    return 4 * count <= total && (count <= 1 || 50 * count <= total);
}

#endif

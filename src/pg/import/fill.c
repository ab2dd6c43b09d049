#include "pg/import/fill.h"

#include "commands/copy.h"
#include "nodes/makefuncs.h"
#include "parser/parse_relation.h"
#include "storage/lockdefs.h"
#include "utils/snapmgr.h"

#define BATCH_BYTES 65536

/* Rows in COPY's text format, of which `cursor` bytes have been handed over. */
typedef struct Feed {
    Table *table;
    const ImportColumns *columns;
    StringInfoData batch;
} Feed;

/* COPY passes its callback no context. */
static Feed *current_feed;

static char *put_cell(char *out, CsvCell cell)
{
    static const char escapes[256] = {['\\'] = '\\', ['\t'] = 't', ['\n'] = 'n', ['\r'] = 'r'};
    /* The value goes in the second half of its room, and is escaped from there. */
    char *value = out + cell.text.length;
    size_t length = copy_cell(cell, value);
    if (length == 0) {
        *out++ = '\\';
        *out++ = 'N';
    }
    for (size_t i = 0; i < length; i++) {
        char byte = value[i];
        char escape = escapes[(unsigned char)byte];
        if (unlikely(escape)) {
            *out++ = '\\';
            byte = escape;
        }
        *out++ = byte;
    }
    return out;
}

static void add_row(Feed *feed)
{
    const CsvRow *row = &feed->table->row;
    StringInfo batch = &feed->batch;
    for (int i = 0; i < feed->columns->count; i++) {
        const ImportColumn *column = &feed->columns->items[i];
        bool is_in_row = column->position >= 0 && column->position < row->count;
        CsvCell cell = is_in_row ? row->cells[column->position] : column->constant;
        int room = 2 * (int)cell.text.length + 3;
        if (batch->maxlen - batch->len <= room)
            enlargeStringInfo(batch, room);
        char *end = put_cell(batch->data + batch->len, cell);
        *end++ = i + 1 < feed->columns->count ? '\t' : '\n';
        batch->len = (int)(end - batch->data);
    }
}

static int read_feed(void *buffer, int least, int most)
{
    StringInfo batch = &current_feed->batch;
    (void)least;
    if (batch->cursor == batch->len) {
        resetStringInfo(batch);
        while (batch->len < BATCH_BYTES && next_table_row(current_feed->table))
            add_row(current_feed);
    }
    int count = Min(most, batch->len - batch->cursor);
    memcpy(buffer, batch->data + batch->cursor, count);
    batch->cursor += count;
    return count;
}

void fill_table(Relation target, Table *table, const ImportColumns *columns)
{
    Feed feed = {.table = table, .columns = columns};
    initStringInfo(&feed.batch);
    List *names = NIL;
    for (int i = 0; i < columns->count; i++)
        names = lappend(names, makeString(columns->items[i].name));
    List *options =
        list_make1(makeDefElem(pstrdup("encoding"), (Node *)makeString(pstrdup("UTF8")), -1));
    ParseState *parser = make_parsestate(NULL);
    addRangeTableEntryForRelation(parser, target, RowExclusiveLock, NULL, false, false);
    CopyFromState copy =
        BeginCopyFrom(parser, target, NULL, NULL, false, read_feed, names, options);

    /* A trigger may start an import of its own. */
    Feed *outer = current_feed;
    PushActiveSnapshot(GetTransactionSnapshot());
    PG_TRY();
    {
        current_feed = &feed;
        CopyFrom(copy);
    }
    PG_FINALLY();
    {
        current_feed = outer;
    }
    PG_END_TRY();
    PopActiveSnapshot();
    EndCopyFrom(copy);
}

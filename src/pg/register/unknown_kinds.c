#include "pg/register/unknown_kinds.h"

#include "core/numeric/sort.h"
#include "pg/register/tally.h"

/* Beyond this the column is free text, and the rest share one issue. */
#define MAX_UNKNOWN_KINDS 10000

static const Problem unknown_kind = {"events", "unknown kind", "event left out"};

typedef struct UnknownKind {
    const char *name; /* the first spelling in byte order */
    Tally events;
} UnknownKind;

struct UnknownKinds {
    Loader *loader;
    Vocabulary names;
    UnknownKind *kinds;
};

UnknownKinds *new_unknown_kinds(Loader *loader)
{
    UnknownKinds *unknown = palloc(sizeof(UnknownKinds));
    *unknown = (UnknownKinds){loader, new_vocabulary(), NULL};
    return unknown;
}

void count_unknown_kind(UnknownKinds *unknown, const char *kind, const char *id, int32 day)
{
    Loader *loader = unknown->loader;
    const char *name = is_blank(kind) ? "no kind" : kind;
    bool is_new_spelling;
    int index = find_word(&unknown->names, name, &is_new_spelling);
    if (index == NOT_FOUND && unknown->names.folded.count >= MAX_UNKNOWN_KINDS)
        index = find_word(&unknown->names, name = "other kinds", &is_new_spelling);
    if (index == NOT_FOUND) {
        index = add_word(&unknown->names, name);
        unknown->kinds = room_for_next(loader, unknown->kinds, index, sizeof(UnknownKind));
        unknown->kinds[index] = (UnknownKind){0};
    }
    UnknownKind *known = &unknown->kinds[index];
    if (is_new_spelling && (!known->name || strcmp(trimmed(name), known->name) < 0))
        known->name = MemoryContextStrdup(loader->memory, trimmed(name));
    tally_row(&known->events, loader->memory, id, day);
}

static int compare_names(const void *left, const void *right, void *context)
{
    (void)context;
    return strcmp(((const UnknownKind *)left)->name, ((const UnknownKind *)right)->name);
}

void report_unknown_kinds(const UnknownKinds *unknown)
{
    size_t count = unknown->names.folded.count;
    sort_stable(unknown->kinds, count, sizeof(UnknownKind), compare_names, NULL);
    for (size_t i = 0; i < count; i++) {
        const Tally *events = &unknown->kinds[i].events;
        host_poll();
        add_issue_of_rows(
            unknown->loader->issues, unknown_kind, events->rows, events->id,
            "%s%s %s; the kind must be failure, test, test_failed or an action of the asset's "
            "class. List an action that is never to be recommended with offered false",
            unknown->kinds[i].name,
            events->rows > 1 ? psprintf(" in %s,", counted(events->rows, "event")) : "",
            tally_example(events));
    }
}

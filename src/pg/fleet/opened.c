#include "pg/fleet/opened.h"

#include "lib/ilist.h"
#include "utils/memutils.h"

#include "pg/fleet/doubts.h"
#include "pg/support/args.h"

#define MAX_FIT_CELLS 1e8

typedef struct Kept {
    OpenedFleet *opened;
    MemoryContext memory; /* a child of the query's, whose end forgets the fleet */
    Oid user;
    MemoryContextCallback on_end;
    dlist_node link;
} Kept;

/* Each running query keeps only its latest fleet, so that one over many dates does not hold them
 * all. */
static dlist_head all_kept = DLIST_STATIC_INIT(all_kept);

static void forget(void *ending)
{
    dlist_delete(&((Kept *)ending)->link);
}

static Kept *kept_by(MemoryContext query_memory)
{
    dlist_iter each;
    dlist_foreach(each, &all_kept)
    {
        Kept *kept = dlist_container(Kept, link, each.cur);
        if (MemoryContextGetParent(kept->memory) == query_memory)
            return kept;
    }
    return NULL;
}

/* Each class keeps a matrix of its unknowns. */
static void check_fit_size(const Fleet *fleet)
{
    double cells = 0;
    for (int c = 0; c < fleet->class_count; c++)
        if (fleet->classes[c].factors != 0)
            cells += pow(20 + 3 * __builtin_popcountll(fleet->classes[c].factors), 2);
    if (cells > MAX_FIT_CELLS)
        reject_size("the size of the fit, from its classes and their risk factors,", cells,
                    MAX_FIT_CELLS);
}

static OpenedFleet *load_and_fit(const Register *source, int32 as_of, Row *listing)
{
    OpenedFleet *opened = palloc0(sizeof(OpenedFleet));
    opened->source = *source;
    opened->fleet.as_of = as_of;
    opened->issues.memory = CurrentMemoryContext;
    opened->issues.listing = listing;
    opened->unfitted = load_register(&opened->source, &opened->fleet, &opened->issues);
    check_fit_size(&opened->fleet);
    FactorDoubts doubts = fit_fleet(&opened->fleet);
    report_doubts(&opened->fleet, doubts, &opened->issues);
    opened->issues.listing = NULL;
    return opened;
}

static bool can_serve(const OpenedFleet *opened, const Register *source, int32 as_of, Row *listing)
{
    const Register *own = &opened->source;
    return own->assets == source->assets && own->events == source->events &&
           own->classes == source->classes && own->actions == source->actions &&
           own->last_day == source->last_day && own->ignores_fits == source->ignores_fits &&
           opened->fleet.as_of == as_of &&
           (!listing || list_length(opened->issues.lines) == opened->issues.count);
}

OpenedFleet *open_shared_fleet(const Register *source, int32 as_of, MemoryContext query_memory,
                               Row *listing)
{
    if (!query_memory)
        return load_and_fit(source, as_of, listing);
    Kept *kept = kept_by(query_memory);
    if (kept) {
        if (kept->user == GetUserId() && can_serve(kept->opened, source, as_of, listing)) {
            ListCell *cell;
            foreach (cell, listing ? kept->opened->issues.lines : NIL)
                list_issue(listing, lfirst(cell));
            return kept->opened;
        }
        MemoryContextDelete(kept->memory);
    }

    MemoryContext memory =
        AllocSetContextCreate(query_memory, "reliamaint fleet", ALLOCSET_DEFAULT_SIZES);
    MemoryContext caller = MemoryContextSwitchTo(memory);
    Kept *fresh = palloc(sizeof(Kept));
    *fresh = (Kept){
        load_and_fit(source, as_of, listing), memory, GetUserId(), {forget, fresh, NULL}, {0}};
    dlist_push_head(&all_kept, &fresh->link);
    MemoryContextRegisterResetCallback(memory, &fresh->on_end);
    MemoryContextSwitchTo(caller);
    return fresh->opened;
}

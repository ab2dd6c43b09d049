/* A loaded and fitted fleet. The fleet functions of one query share it while their tables agree. */
#ifndef RELIAMAINT_PG_FLEET_OPENED_H
#define RELIAMAINT_PG_FLEET_OPENED_H

#include "pg/register/register.h"

typedef struct OpenedFleet {
    Register source;
    Fleet fleet;
    Fleet unfitted;
    Issues issues;
    bool has_given_notice;
} OpenedFleet;

/*
 * query_memory belongs to the running query, whose snapshot the fleet is read under; with NULL
 * nothing is shared. The issues are added to the listing, which may be NULL.
 */
OpenedFleet *open_shared_fleet(const Register *source, int32 as_of, MemoryContext query_memory,
                               Row *listing);

#endif

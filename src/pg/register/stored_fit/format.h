/*
 * The members of a stored fit, shared by its writer and its reader. Users keep fits for years:
 * a member may be added, but any other change needs a new version and a reader for the old one.
 */
#ifndef RELIAMAINT_PG_REGISTER_STORED_FIT_FORMAT_H
#define RELIAMAINT_PG_REGISTER_STORED_FIT_FORMAT_H

#include <stddef.h>

#include "core/fleet/model/class_fit.h"

#define FIT_FORMAT 1

/* A double within a struct. A list of them ends with a NULL key. */
typedef struct NumberMember {
    const char *key;
    size_t offset;
    double least;
    double most;
    bool may_be_unknown; /* NaN, which is stored as null */
} NumberMember;

extern const NumberMember class_members[];   /* of AssetClass */
extern const NumberMember typical_members[]; /* of Typical */
extern const NumberMember fit_members[];     /* of ClassFit */
extern const NumberMember action_members[];  /* of Action */
extern const NumberMember number_members[];  /* of FactorEffect */
extern const NumberMember hidden_members[];  /* of HiddenFailures */
extern const NumberMember period_member;     /* a bare double */
/* Of LevelEffect. Levels are many, so each is one string with these numbers in this order. */
extern const NumberMember level_members[];

extern const char *const stored_sources[];
extern const char *const stored_factor_kinds[];
extern const char *const stored_rate_sources[];

#endif

/* What a register knows about its assets besides their age and size. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_RISK_FACTOR_H
#define RELIAMAINT_CORE_FLEET_DATA_RISK_FACTOR_H

#include <stdbool.h>
#include <stdint.h>

#define MAX_RISK_FACTORS 64

typedef enum FactorKind {
    FACTOR_NUMBER,   /* a numeric column of assets */
    FACTOR_CATEGORY, /* any other column */
    FACTOR_READING   /* a dated number among the events */
} FactorKind;

typedef struct FactorLevel {
    const char *key; /* the same for every spelling */
    const char *name;
} FactorLevel;

typedef struct RiskFactor {
    const char *name;
    FactorKind kind;
    FactorLevel *levels; /* of a category, in the byte order of their keys */
    int32_t level_count;
} RiskFactor;

/* Some of the fleet's risk factors, a bit for each. */
typedef uint64_t FactorSet;

static inline bool has_factor(FactorSet set, int factor)
{
    return set >> factor & 1;
}

typedef struct Reading {
    int32_t day;
    int32_t factor;
    double value;
} Reading;

#endif

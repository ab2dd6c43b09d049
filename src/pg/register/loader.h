/* What the readers of the four relations share. They run in the order declared here. */
#ifndef RELIAMAINT_PG_REGISTER_LOADER_H
#define RELIAMAINT_PG_REGISTER_LOADER_H

#include "pg/support/args.h"
#include "pg/register/names.h"
#include "pg/register/relation.h"
#include "pg/register/source.h"

#include "utils/jsonb.h"

#include "core/fleet/data/fleet.h"

#define MAX_ASSETS 20000000
#define MAX_EVENTS 100000000
#define MAX_CLASSES 100000
#define MAX_ACTION_ROWS 100000
#define MAX_CLASS_ACTIONS 2000000

/* Low enough for products and sums to stay finite. */
#define RANGE_AMOUNT ((Range){0, 1e50, "between 0 and 1e50", HINT_NONE})
#define RANGE_FACTOR ((Range){-1e50, 1e50, "between -1e50 and 1e50", HINT_NONE})

/* In an asset's class_index, for those that follow the fleet's own in the array. */
enum {
    ASSET_LEFT_OUT = -1,
    ASSET_NOT_YET_INSTALLED = -2
};

/* The kinds of event that need no row in actions. Actions follow them, and then readings. */
enum {
    KIND_FAILURE,
    KIND_TEST,
    KIND_TEST_FAILED
};

/* What a class's assets inherit; NaN where it is not given. */
typedef struct ClassDefaults {
    double failure_cost;
    double load_mw;
    double outage_hours;
    double energy_value;
} ClassDefaults;

/* A class by its number in the vocabulary. The fleet gets those that have assets. */
typedef struct KnownClass {
    AssetClass asset_class;
    ClassDefaults defaults;
    List *factor_names;
    List *factor_kinds; /* as the fit has them */
    Jsonb *fit;         /* or NULL */
    double repeat_days; /* or NaN */
    bool rank_undated;
    bool says_repairable; /* one way or the other */
    bool listed;          /* it has a row in classes */
    int fleet_index;
} KnownClass;

/* An asset's commitment, until the actions are known. */
typedef struct Promise {
    const char *action; /* or NULL */
    int32 day;
} Promise;

/* Of an asset's dates that were given as a year or a month. */
typedef struct Precisions {
    uint8 installed;
    uint8 retired;
} Precisions;

typedef struct Loader {
    const Register *source;
    Fleet *fleet;
    Issues *issues;
    MemoryContext memory;
    Vocabulary class_names;
    KnownClass *known_classes;
    Vocabulary kinds;
    const char **kind_names;
    const KnownClass **class_rows; /* by the fleet's index */
    NameTable asset_ids;           /* to the first life of each */
    /* Assets that are not in the fleet fill the end of its array, from first_other on. */
    size_t first_other;
    size_t asset_slots;
    Precisions *precisions;    /* by row; NULL unless the dates are text */
    int32 *unmatched_failures; /* the days of those whose asset is unknown */
    size_t unmatched_count;
    Promise *promises; /* by row; NULL if assets has no committed_action */
    double fit_bytes;
    bool events_have_readings;
} Loader;

void load_classes(Loader *loader);
void load_assets(Loader *loader);
void settle_classes(Loader *loader);
void load_actions(Loader *loader);
void settle_commitments(Loader *loader);
void load_events(Loader *loader);
/* After group_fleet: reports what is wrong with the data as a whole. */
void audit_register(Loader *loader);

/* The class's number, adding it if it is new. The name is not blank. */
int know_class(Loader *loader, const char *name);

/* The same for a kind of event, once the actions have been read. The name must outlive the call. */
int know_kind(Loader *loader, const char *name);
/* The index among the class's actions, or NOT_FOUND. */
int find_action(const AssetClass *asset_class, int kind);

/* For a class name that no asset has: reports it if it looks like a slip for one that some have. */
void check_unused_class(Loader *loader, const char *relation, const char *name);

/* NaN for NULL, and for a number out of range, which is reported. subject is the row's name. */
double read_number(Loader *loader, const Record *record, int column, Range range,
                   const char *asset_id, const char *subject);

/* The fallback stands for NULL, and for text that cannot be read, which is reported. */
bool read_boolean(Loader *loader, const Record *record, int column, bool fallback,
                  const char *subject);
Moment read_moment(Loader *loader, const Record *record, int column, int32 fallback,
                   const char *asset_id);
/* Says what is wrong with a cell for which record_is_unreadable holds. */
char *unreadable_cell(const Record *record, int column, const char *subject);

double read_whole_number(Loader *loader, const Record *record, int column, Range range,
                         const char *asset_id, const char *subject);

/* Makes room for one more after `count` items, in an array that only this function has sized. */
void *room_for_next(Loader *loader, void *items, size_t count, size_t size);

/* Orders the numbers of two rows that claim one name, so that row order cannot pick the winner. */
int compare_claims(const double *left, const double *right, int count);

static inline double or_else(double value, double fallback)
{
    return isnan(value) ? fallback : value;
}

#endif

/* Decides which classes the fleet has, and fills in what their assets lack. */
#include "pg/register/loader.h"

#include "utils/memutils.h"

#include "core/support/host.h"
#include "core/numeric/sort.h"

/* Each unused name is compared with every class. */
#define MAX_COMPARED_CLASSES 1000

static const Problem no_cost = {"classes", "no failure cost", "a failure costs 1"};
static const Problem no_exposure = {"assets", "no exposure", "the class's mean is used"};

void check_unused_class(Loader *loader, const char *relation, const char *name)
{
    bool from_classes = strcmp(relation, "classes") == 0;
    size_t known_count = loader->class_names.folded.count;
    if (known_count > MAX_COMPARED_CLASSES)
        return;
    MemoryContext scratch = new_scratch_context();
    MemoryContext caller = MemoryContextSwitchTo(scratch);
    for (size_t k = 0; k < known_count; k++) {
        const KnownClass *known = &loader->known_classes[k];
        host_poll();
        /* A class with a row of its own was not meant by another row. */
        if (known->fleet_index == NOT_FOUND || (from_classes && known->listed) ||
            !looks_like(name, known->asset_class.name))
            continue;
        add_issue(loader->issues, (Problem){relation, "misspelt class", "row left out"}, NULL,
                  "no asset has the class %s, but some have a class that is nearly the same", name);
        break;
    }
    MemoryContextSwitchTo(caller);
    MemoryContextDelete(scratch);
}

typedef struct ClassTotals {
    size_t assets;
    size_t without_cost;
    double failure_cost;
    double energy;
    size_t with_exposure;
    double exposure;
} ClassTotals;

static int compare_class_names(const void *left, const void *right, void *context)
{
    const KnownClass *known = context;
    return strcmp(known[*(const int *)left].asset_class.name,
                  known[*(const int *)right].asset_class.name);
}

/* Where nearly all have one, in metres say, a NULL is a gap in the records and 1 is no guess. */
static bool exposure_is_recorded(const ClassTotals *totals)
{
    return totals->with_exposure >= 10 && totals->with_exposure > totals->assets / 2;
}

static void settle_typical(KnownClass *known, const ClassTotals *totals)
{
    const ClassDefaults *defaults = &known->defaults;
    Typical *typical = &known->asset_class.typical;
    double energy_value = or_else(defaults->energy_value, 0);
    if (!known->fit) {
        typical->energy = totals->energy / totals->assets;
        typical->repair_cost =
            fmax(totals->failure_cost / totals->assets - energy_value * typical->energy, 0);
        typical->exposure =
            exposure_is_recorded(totals) ? totals->exposure / totals->with_exposure : 1;
    }
    known->asset_class.failure_cost =
        or_else(defaults->failure_cost, typical->repair_cost) +
        energy_value * or_else(defaults->load_mw * defaults->outage_hours, typical->energy);
}

void settle_classes(Loader *loader)
{
    Fleet *fleet = loader->fleet;
    size_t known_count = loader->class_names.folded.count;
    ClassTotals *totals = NEW_ARRAY(ClassTotals, known_count);
    bool any_cost = false;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        Asset *asset = &fleet->assets[i];
        ClassTotals *sums = &totals[asset->class_index];
        host_poll_sometimes(i);
        any_cost |= !isnan(asset->failure_cost);
        sums->assets++;
        sums->without_cost += isnan(asset->failure_cost) != 0;
        asset->failure_cost = or_else(asset->failure_cost, 1);
        sums->failure_cost += asset->failure_cost;
        sums->with_exposure += !isnan(asset->exposure);
        sums->exposure += or_else(asset->exposure, 0);
        sums->energy += or_else(asset->energy, 0);
    }

    int *used = NEW_ARRAY(int, known_count);
    for (size_t k = 0; k < known_count; k++)
        if (totals[k].assets > 0)
            used[fleet->class_count++] = (int)k;
    sort_stable(used, fleet->class_count, sizeof(int), compare_class_names, loader->known_classes);
    fleet->classes = NEW_ARRAY(AssetClass, fleet->class_count);
    loader->class_rows = NEW_ARRAY(const KnownClass *, fleet->class_count);
    for (int c = 0; c < fleet->class_count; c++) {
        KnownClass *known = &loader->known_classes[used[c]];
        const ClassTotals *sums = &totals[used[c]];
        known->fleet_index = c;
        loader->class_rows[c] = known;
        settle_typical(known, sums);
        fleet->classes[c] = known->asset_class;
        if (any_cost && sums->without_cost > 0)
            add_issue(loader->issues, no_cost, NULL, "%s has %zu of %zu assets without one",
                      known->asset_class.name, sums->without_cost, sums->assets);
        if ((known->fit ? known->asset_class.typical.exposure != 1 : exposure_is_recorded(sums)) &&
            sums->with_exposure < sums->assets)
            add_issue(loader->issues, no_exposure, NULL, "%s has %zu of %zu assets without one",
                      known->asset_class.name, sums->assets - sums->with_exposure, sums->assets);
    }
    for (size_t k = 0; k < known_count; k++)
        if (totals[k].assets == 0 && loader->known_classes[k].listed)
            check_unused_class(loader, "classes", loader->known_classes[k].asset_class.name);
    for (size_t i = 0; i < fleet->asset_count; i++) {
        Asset *asset = &fleet->assets[i];
        const KnownClass *known = &loader->known_classes[asset->class_index];
        host_poll_sometimes(i);
        asset->exposure = or_else(asset->exposure, known->asset_class.typical.exposure);
        asset->class_index = known->fleet_index;
    }
}

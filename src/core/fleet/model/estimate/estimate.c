#include "core/fleet/model/estimate/estimate.h"

#include "core/fleet/model/class_fit.h"
#include "core/fleet/model/estimate/adopt.h"
#include "core/fleet/model/estimate/changes.h"
#include "core/fleet/model/estimate/pooling.h"
#include "core/fleet/model/estimate/recency.h"
#include "core/fleet/model/estimate/suspects.h"

/* The same number for any data, so that the result changes smoothly with them. */
#define ROUNDS 10
/* With so many, the groups' factors hardly move after two updates, and each is dear. */
#define FAILURES_THAT_SETTLE_GROUPS 500000

typedef struct Estimation {
    Pool pool;
    Groupings *groupings;
    ClassEstimate *estimates;
    int count;
} Estimation;

/* A model is often given because no failures are recorded, which says nothing of the rest. */
static bool needs_estimate(const AssetClass *asset_class)
{
    return asset_class->members.count > 0 && !asset_class->fit->is_stored &&
           (asset_class->source != SOURCE_GIVEN || asset_class->factors != 0 ||
            lacks_age_reduction(asset_class));
}

static void give_up(ClassEstimate *estimate)
{
    const Design *design = &estimate->design;
    for (int k = 0; k < design->reduction_count; k++)
        design->asset_class->actions[design->actions[k]].age_reduction = 0;
}

/* The log of the mean rate of the classes to be fitted, or of the given ones if those never failed.
 */
static double overall_level(const Fleet *fleet, const Design *designs, int count)
{
    double failures = 0;
    double exposure_years = 0;
    for (int c = 0; c < count; c++)
        if (!designs[c].is_given) {
            failures += designs[c].failures;
            exposure_years += designs[c].exposure_years;
        }
    for (size_t i = 0, none = failures == 0; none && i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        const AssetClass *asset_class = &fleet->classes[asset->class_index];
        int32_t first_day =
            asset->records_from > asset->installed ? asset->records_from : asset->installed;
        host_poll_sometimes(i);
        if ((asset_class->source != SOURCE_GIVEN && !asset_class->fit->is_stored) ||
            asset_class->failures == 0)
            continue;
        failures += count_failures(fleet, asset, -INFINITY, fleet->as_of);
        exposure_years +=
            asset->exposure * fmax(years_between(first_day, observed_until(fleet, asset)), 0);
    }
    return log(failures / exposure_years);
}

static void begin_estimates(Estimation *estimation, const Fleet *fleet, const FactorSurvey *surveys)
{
    Design *designs = NEW_ARRAY(Design, fleet->class_count);
    int count = 0;
    bool any_own_failure = false;
    for (int c = 0; c < fleet->class_count; c++) {
        if (!needs_estimate(&fleet->classes[c]))
            continue;
        Design *design = &designs[count++];
        *design = design_class(fleet, &fleet->classes[c], surveys, &estimation->pool);
        any_own_failure |= !design->is_given && design->failures > 0;
        if (design->is_given && design->failures == 0)
            design->members.count = 0;
    }
    double level = overall_level(fleet, designs, count);
    Shared *shared = &estimation->pool.shared[SHARED_LEVEL];
    shared->value = shared->centre = isfinite(level) ? level : 0;
    if (!any_own_failure)
        *shared->spread = new_spread(1, 0);

    estimation->estimates = NEW_ARRAY(ClassEstimate, count);
    for (int c = 0; c < count; c++) {
        ClassEstimate estimate = begin_estimate(&designs[c], &estimation->pool);
        if (isfinite(level) || designs[c].is_given)
            estimation->estimates[estimation->count++] = estimate;
        else
            give_up(&estimate);
    }
    host_free(designs);
}

static void climb_classes(Estimation *estimation)
{
    int kept = 0;
    for (int c = 0; c < estimation->count; c++) {
        ClassEstimate *estimate = &estimation->estimates[c];
        if (climb_class(estimate, &estimation->pool, estimation->groupings->exchanges))
            estimation->estimates[kept++] = *estimate;
        else
            give_up(estimate);
    }
    estimation->count = kept;
}

static void run_rounds(Estimation *estimation)
{
    double failures = 0;
    for (int c = 0; c < estimation->count; c++)
        failures += estimation->estimates[c].design.failures;
    int last_regrouping = failures < FAILURES_THAT_SETTLE_GROUPS ? ROUNDS - 2 : 4;
    for (int round = 1; round <= ROUNDS; round++) {
        host_progress("estimating the model", round - 1, ROUNDS + 1);
        climb_classes(estimation);
        if (estimation->count == 0)
            return;
        if (round % 3 == 1)
            update_drifts(estimation->estimates, estimation->count);
        update_shared(&estimation->pool, estimation->estimates, estimation->count);
        update_spreads(&estimation->pool, estimation->estimates, estimation->count);
        /* New group factors cost every class another pass over its records. */
        if (estimation->groupings->exchanges && round % 2 == 0 && round <= last_regrouping) {
            update_groupings(estimation->groupings, estimation->estimates, estimation->count);
            for (int c = 0; c < estimation->count; c++)
                forget_last_pass(&estimation->estimates[c]);
        }
    }
    climb_classes(estimation);
    update_shared(&estimation->pool, estimation->estimates, estimation->count);
    climb_classes(estimation);
}

static void free_estimates(Estimation *estimation)
{
    for (ClassEstimate *estimate = estimation->estimates;
         estimate < estimation->estimates + estimation->count; estimate++) {
        forget_last_pass(estimate);
        host_free(estimate->covariance);
        host_free(estimate->design.terms);
        host_free(estimate->design.members.indices);
    }
    host_free(estimation->estimates);
    free_groupings(estimation->groupings);
}

FactorDoubts estimate_fleet(Fleet *fleet)
{
    FactorDoubts doubts = {0};
    bool is_needed = false;
    for (int c = 0; c < fleet->class_count; c++)
        is_needed |= needs_estimate(&fleet->classes[c]);
    if (!is_needed)
        return doubts;

    host_progress("estimating the model", 0, ROUNDS + 1);
    FactorSurvey *surveys = survey_factors(fleet);
    for (int f = 0; f < fleet->factor_count; f++) {
        doubts.constant |= (FactorSet)(surveys[f].role == ROLE_CONSTANT) << f;
        doubts.ids |= (FactorSet)(surveys[f].role == ROLE_ID) << f;
    }
    Estimation estimation = {new_pool(fleet, surveys), begin_groupings(fleet, surveys), NULL, 0};
    begin_estimates(&estimation, fleet, surveys);
    run_rounds(&estimation);
    for (int c = 0; c < estimation.count; c++)
        adopt_estimate(&estimation.estimates[c], &estimation.pool, estimation.groupings);
    for (int c = 0; c < estimation.count; c++)
        estimate_changes(&estimation.estimates[c].design);
    if (estimation.count > 0) {
        estimate_recency(estimation.estimates, estimation.count, estimation.groupings);
        doubts.too_telling = find_suspect_factors(estimation.estimates, estimation.count);
    }
    free_estimates(&estimation);
    return doubts;
}

/* Assets whose installation date is unknown. */
#include "pg/register/asset_rows.h"

#include "utils/date.h"

#include "core/numeric/key_order.h"
#include "pg/register/days.h"

#define MAX_AGE_YEARS 230

static const Problem no_date = {"assets", "no installation date", "asset left out"};
static const Problem infinite_date = {"assets", "infinite installation date", "asset left out"};
static const Problem stand_in = {"assets", "stand-in installation date", "asset left out"};
static const Problem undated = {"assets", "undated asset", "ranked at its class's typical age"};

bool lacks_real_date(const Asset *asset, int32 as_of)
{
    if (asset->installed >= YEAR_1800)
        return asset->installed == DATEVAL_NOEND ||
               (means_never(asset->installed) && asset->installed > as_of);
    int32 end = asset->retired > asset->installed ? Min(asset->retired, as_of) : as_of;
    return asset->installed == DATEVAL_NOBEGIN ||
           years_between(asset->installed, end) > MAX_AGE_YEARS;
}

void lose_date(Loader *loader, Asset *asset, const char *cause)
{
    bool is_finite = !DATE_NOT_FINITE(asset->installed);
    Problem problem = cause ? no_date : is_finite ? stand_in : infinite_date;
    if (!cause)
        cause = psprintf("installed_on is %s%s", day_text(asset->installed),
                         is_finite ? ", which stands for an unknown date" : "");
    if (is_stand_in_day(asset->retired))
        asset->retired = NEVER;
    /* A retired asset has no rank, and with no age it teaches the model nothing. */
    bool is_in_service = asset->retired > loader->fleet->as_of;
    asset->undated = is_in_service && asset->class_index >= 0 &&
                     loader->known_classes[asset->class_index].rank_undated;
    if (asset->undated) {
        add_issue(loader->issues, undated, asset->id, "%s", cause);
    } else {
        add_issue(loader->issues, problem, asset->id, "%s%s", cause,
                  is_finite && is_in_service
                      ? "; give the real one, or set rank_undated for its class"
                      : "");
        asset->class_index = ASSET_LEFT_OUT;
    }
}

/* The median installation day of each class's dated assets in service, then the whole fleet's. */
static int32 *typical_days(const AssetRows *assets, size_t class_count)
{
    int32 as_of = assets->loader->fleet->as_of;
    KeyedIndex *order = NEW_ARRAY(KeyedIndex, assets->count);
    size_t *ahead = NEW_ARRAY(size_t, class_count + 1);
    int32 *days = NEW_ARRAY(int32, class_count + 1);
    size_t count = 0;
    for (size_t i = 0; i < assets->count; i++) {
        const Asset *asset = &assets->rows[i];
        host_poll_sometimes(i);
        if (asset->class_index < 0 || asset->undated || asset->installed > as_of ||
            asset->retired <= as_of)
            continue;
        order[count++] = (KeyedIndex){.key = number_key(asset->installed), .index = i};
        ahead[asset->class_index]++;
    }
    ahead[class_count] = count;
    for (size_t k = 0; k <= class_count; k++) {
        ahead[k] = (ahead[k] + 1) / 2;
        days[k] = NEVER;
    }
    sort_by_key(order, count, NULL, NULL);
    for (size_t i = 0; i < count; i++) {
        const Asset *asset = &assets->rows[order[i].index];
        host_poll_sometimes(i);
        if (--ahead[asset->class_index] == 0)
            days[asset->class_index] = asset->installed;
        if (--ahead[class_count] == 0)
            days[class_count] = asset->installed;
    }
    host_free(order);
    host_free(ahead);
    return days;
}

void date_the_undated(AssetRows *assets)
{
    Loader *loader = assets->loader;
    size_t class_count = loader->class_names.folded.count;
    int32 *days = NULL;
    for (size_t i = 0; i < assets->count; i++) {
        Asset *asset = &assets->rows[i];
        host_poll_sometimes(i);
        if (!asset->undated)
            continue;
        int32 *typical = &loader->known_classes[asset->class_index].asset_class.typical.installed;
        if (*typical == NEVER) {
            days = days ? days : typical_days(assets, class_count);
            *typical =
                days[asset->class_index] != NEVER ? days[asset->class_index] : days[class_count];
        }
        asset->installed = *typical == NEVER ? NEVER : Min(*typical, loader->fleet->as_of);
        if (asset->installed == NEVER) {
            add_issue(loader->issues, no_date, asset->id,
                      "no asset in service has a date to take a typical age from");
            asset->class_index = ASSET_LEFT_OUT;
        }
    }
    host_free(days);
}

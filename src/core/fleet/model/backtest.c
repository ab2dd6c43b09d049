#include "core/fleet/model/backtest.h"

#include "core/fleet/model/forecast.h"
#include "core/numeric/key_order.h"

/* A single life's prediction is for that unit, so its successors' failures are not counted. */
static double later_failures(const Fleet *fleet, const Asset *asset, double until)
{
    double count = count_failures(fleet, asset, fleet->as_of, until);
    return fleet->classes[asset->class_index].repairable ? count : fmin(count, 1);
}

Backtest begin_backtest(const Fleet *fleet, double horizon, int32_t last_day)
{
    Backtest result = {.outcomes = NEW_ARRAY(Outcome, count_in_service(fleet))};
    CountForecast *by_class = NEW_ARRAY(CountForecast, fleet->class_count);
    double *years_by_class = NEW_ARRAY(double, fleet->class_count);
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        host_poll_sometimes(i);
        int32_t recorded = asset->records_until < last_day ? asset->records_until : last_day;
        if (!in_service(fleet, asset) || recorded <= fleet->as_of)
            continue;
        /* An assessment has no date, so it could give away what happened next. */
        AssetState state =
            isnan(asset->assessed_rate) ? fleet->states[i] : find_asset_state(fleet, asset, false);
        double years = years_between(fleet->as_of, recorded + 1) > horizon
                           ? horizon
                           : years_between(fleet->as_of, recorded);
        Outcome *outcome = &result.outcomes[result.count++];
        *outcome = (Outcome){asset_prospect(&state, (Horizon){horizon, 0}).failures,
                             years_between(asset->installed, fleet->as_of), asset->exposure,
                             count_failures(fleet, asset, -INFINITY, fleet->as_of),
                             later_failures(fleet, asset, fleet->as_of + horizon * DAYS_PER_YEAR)};
        add_asset_failures(&by_class[asset->class_index], &state,
                           years == horizon ? outcome->expected
                                            : asset_prospect(&state, (Horizon){years, 0}).failures,
                           years / 2);
        years_by_class[asset->class_index] = fmax(years_by_class[asset->class_index], years);
        result.actual += outcome->later_failures;
    }
    for (int c = 0; c < fleet->class_count; c++) {
        add_class_doubt(&by_class[c], fleet, &fleet->classes[c], 0, years_by_class[c]);
        add_forecast(&result.predicted, &by_class[c]);
    }
    host_free(by_class);
    host_free(years_by_class);
    return result;
}

static SortKey listed_key(const Outcome *outcome, RankingRule rule)
{
    return rule == RULE_MODEL
               ? (SortKey){outcome->expected, isnan(outcome->expected) ? outcome->age : 0}
           : rule == RULE_OLDEST_FIRST ? (SortKey){outcome->age, 0}
                                       : (SortKey){outcome->past_failures, outcome->age};
}

double failures_caught(const Backtest *backtest, RankingRule rule, double top_share)
{
    SortKey *keys = NEW_ARRAY(SortKey, backtest->count);
    for (size_t i = 0; i < backtest->count; i++) {
        host_poll_sometimes(i);
        keys[i] = listed_key(&backtest->outcomes[i], rule);
    }
    uint32_t *order = order_by_keys(keys, backtest->count);
    /* The margin keeps 0.1 of 30 assets from rounding up to 4. */
    size_t top_assets = (size_t)ceil(top_share * backtest->count * (1 - 1e-12));
    double caught = 0;
    for (size_t i = 0; i < top_assets; i++) {
        host_poll_sometimes(i);
        caught += backtest->outcomes[order[i]].later_failures;
    }
    host_free(order);
    host_free(keys);
    return caught;
}

static SortKey fair_key(const Outcome *outcome, RankingRule rule, bool by_exposure)
{
    switch (rule) {
    case RULE_MODEL:
        /* Rounded, so that dividing by the exposure does not part assets that tie. */
        return (SortKey){(float)log(outcome->expected / (by_exposure ? outcome->exposure : 1)),
                         isnan(outcome->expected) ? outcome->age : 0};
    case RULE_OLDEST_FIRST:
        return (SortKey){outcome->age, 0};
    case RULE_MOST_PAST_FAILURES:
        return (SortKey){outcome->past_failures,
                         by_exposure ? -outcome->exposure : outcome->exposure};
    default:
        return (SortKey){outcome->past_failures / outcome->exposure,
                         by_exposure ? 0 : outcome->exposure};
    }
}

static bool keys_tie(SortKey one, SortKey other)
{
    return number_key(one.first) == number_key(other.first) && one.second == other.second;
}

double fair_catch(const Backtest *backtest, RankingRule rule, double top_share, bool by_exposure)
{
    SortKey *keys = NEW_ARRAY(SortKey, backtest->count);
    double room = 0;
    for (size_t i = 0; i < backtest->count; i++) {
        host_poll_sometimes(i);
        keys[i] = fair_key(&backtest->outcomes[i], rule, by_exposure);
        room += top_share * (by_exposure ? backtest->outcomes[i].exposure : 1);
    }
    uint32_t *order = order_by_keys(keys, backtest->count);
    double caught = 0;
    for (size_t first = 0, next = 0; first < backtest->count && room > 0; first = next) {
        double size = 0;
        double failures = 0;
        for (; next < backtest->count && keys_tie(keys[order[first]], keys[order[next]]); next++) {
            host_poll_sometimes(next);
            size += by_exposure ? backtest->outcomes[order[next]].exposure : 1;
            failures += backtest->outcomes[order[next]].later_failures;
        }
        caught += failures * fmin(room / size, 1);
        room -= size;
    }
    host_free(order);
    host_free(keys);
    return caught / backtest->actual;
}

static double failures_until(const Fleet *fleet, int32_t day)
{
    double count = 0;
    for (size_t i = 0; i < fleet->asset_count && count < ENOUGH_FAILURES; i++) {
        host_poll_sometimes(i);
        count += count_failures(fleet, &fleet->assets[i], -INFINITY, day);
    }
    return count;
}

int choose_backtest_days(const Fleet *fleet, double horizon, int most, int32_t *days)
{
    double last_day = -INFINITY;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        host_poll_sometimes(i);
        last_day = fmax(last_day, observed_until(fleet, &fleet->assets[i]));
    }
    double step = fmax(floor(horizon * DAYS_PER_YEAR), 1);
    int count = 0;
    while (count < most && last_day - (count + 1) * step > INT32_MIN &&
           failures_until(fleet, (int32_t)(last_day - (count + 1) * step)) >= ENOUGH_FAILURES)
        count++;
    for (int i = 0; i < count; i++)
        days[i] = (int32_t)(last_day - (count - i) * step);
    return count;
}

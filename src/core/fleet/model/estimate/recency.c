#include "core/fleet/model/estimate/recency.h"

#include "core/fleet/model/record.h"

enum {
    FADES = 4,
    VARIANCES = 7,
    /* A larger class is sampled, with its failed assets and its others apart. */
    MOST_SCORED_ASSETS = 1500,
    /* The other classes' scores count for a class as at most this many failures of its own. */
    MOST_BORROWED_FAILURES = 200
};

static const double fade_years[FADES] = {0.25, 0.75, 2, 6};
static const double variances[VARIANCES] = {0, 0.05, 0.15, 0.4, 1, 2.5, 6};
static const double prior_weights[VARIANCES] = {40, 3, 2, 1, 0.5, 0.25, 0.1};

typedef struct Scores {
    double log_likelihoods[FADES][VARIANCES];
    double failures;
} Scores;

typedef struct Scorer {
    const Calendar *calendar;
    double ends[FADES][MAX_PERIODS + 1];  /* what is left of a weight after each period */
    double means[FADES][MAX_PERIODS + 1]; /* and its mean over the period */
    Scores *scores;
} Scorer;

/* An asset's periods so far. */
typedef struct Past {
    double failures;
    double expected;
    double faded_failures[FADES];
    double faded_expected[FADES];
} Past;

static void score_period(const Scorer *scorer, const Past *past, int period, double theta,
                         double failures, double expected, double weight)
{
    double own = (1 + theta * past->failures) / (1 + theta * past->expected);
    /* Negative binomial, so that one asset's burst of failures does not outvote the rest. */
    double doubt = theta / (1 + theta * past->failures) + 0.5;
    for (int f = 0; f < FADES; f++)
        for (int v = 1; v < VARIANCES; v++) {
            double recent = (1 + variances[v] * past->faded_failures[f]) /
                            (1 + variances[v] * own * past->faded_expected[f]);
            double ratio = 1 + (recent - 1) * scorer->means[f][period];
            double mean = own * expected;
            double score =
                -(failures + 1 / doubt) * log1p(doubt * mean * (ratio - 1) / (1 + doubt * mean));
            scorer->scores->log_likelihoods[f][v] +=
                weight * (failures > 0 ? score + failures * log(ratio) : score);
        }
    scorer->scores->failures += weight * failures;
}

static void score_asset(const Scorer *scorer, const LifeRecord *record, double factor, double theta,
                        double weight)
{
    const Event *event = record->first_event;
    Past past = {0};
    for (int period = scorer->calendar->count; period > 0; period--) {
        int32_t last_day = scorer->calendar->last_days[period];
        double expected = factor * record->by_period[period];
        double failures = 0;
        double faded[FADES] = {0};
        for (; event < record->walk.history.end && event->day <= last_day; event++) {
            host_poll();
            if (event->action != EVENT_FAILURE)
                continue;
            failures += event->count;
            for (int f = 0; f < FADES; f++)
                faded[f] +=
                    event->count * exp(-years_between(event->day, last_day) / fade_years[f]);
        }
        if (expected > 0 && past.expected > 0)
            score_period(scorer, &past, period, theta, failures, expected, weight);
        past.failures += failures;
        past.expected += expected;
        for (int f = 0; f < FADES; f++) {
            past.faded_failures[f] = past.faded_failures[f] * scorer->ends[f][period] + faded[f];
            past.faded_expected[f] = past.faded_expected[f] * scorer->ends[f][period] +
                                     expected * scorer->means[f][period];
        }
    }
}

static void score_class(Scores *scores, const Design *design, const Groupings *groupings)
{
    const Fleet *fleet = design->fleet;
    Scorer scorer = {.calendar = &design->calendar, .scores = scores};
    for (int f = 0; f < FADES; f++)
        for (int period = 1; period <= design->calendar.count; period++) {
            double length =
                period_start(&design->calendar, period) - period_end(&design->calendar, period);
            scorer.ends[f][period] = exp(-length / fade_years[f]);
            scorer.means[f][period] = mean_fade(0, length, fade_years[f]);
        }
    size_t strides[] = {1 + design->members.count / MOST_SCORED_ASSETS,
                        1 + (size_t)fmin(design->members.count, design->failures) /
                                MOST_SCORED_ASSETS};
    size_t seen[2] = {0};
    for (size_t i = 0; i < design->members.count; i++) {
        const Asset *asset = visit_member(fleet, design->members, i);
        bool has_failed = count_failures(fleet, asset, -INFINITY, fleet->as_of) > 0;
        if (seen[has_failed]++ % strides[has_failed] != 0)
            continue;
        uint32_t index = design->members.indices[i];
        Exchange others =
            groupings->exchanges ? groupings->exchanges[index] : (Exchange){.factor = 1};
        LifeRecord record;
        weigh_record(&record, fleet, asset, true);
        if (record.expected < 1e30)
            score_asset(&scorer, &record, others.factor / whole_factor(groupings, index),
                        joint_variance(design->asset_class->heterogeneity, others.variance),
                        (double)strides[has_failed] / strides[true]);
    }
}

static Recency weigh_choices(const Scores *own, const Scores *all)
{
    double share =
        MOST_BORROWED_FAILURES / (MOST_BORROWED_FAILURES + fmax(all->failures - own->failures, 0));
    double scores[FADES][VARIANCES];
    double best = 0;
    for (int f = 0; f < FADES; f++)
        for (int v = 0; v < VARIANCES; v++)
            best = fmax(best, scores[f][v] = (1 - share) * own->log_likelihoods[f][v] +
                                             share * all->log_likelihoods[f][v]);
    double total = 0;
    double variance = 0;
    double log_years = 0;
    for (int f = 0; f < FADES; f++)
        for (int v = 0; v < VARIANCES; v++) {
            double weight = prior_weights[v] * exp(scores[f][v] - best);
            total += weight;
            variance += weight * variances[v];
            log_years += weight * variances[v] * log(fade_years[f]);
        }
    return variance > 0 ? (Recency){variance / total, exp(log_years / variance)} : (Recency){0, 1};
}

void estimate_recency(const ClassEstimate *estimates, int count, const Groupings *groupings)
{
    Scores *scores = NEW_ARRAY(Scores, count);
    Scores all = {0};
    for (int c = 0; c < count; c++) {
        if (estimates[c].design.heterogeneity == NO_UNKNOWN)
            continue;
        score_class(&scores[c], &estimates[c].design, groupings);
        all.failures += scores[c].failures;
        for (int f = 0; f < FADES; f++)
            for (int v = 0; v < VARIANCES; v++)
                all.log_likelihoods[f][v] += scores[c].log_likelihoods[f][v];
    }
    for (int c = 0; c < count; c++)
        if (estimates[c].design.heterogeneity != NO_UNKNOWN)
            estimates[c].design.asset_class->fit->recency = weigh_choices(&scores[c], &all);
    host_free(scores);
}

/*
 * The covariance of observed minus expected failures is that of a network: each pair of groups has
 * a link, the sum over the failure ages of their two risk sets times a weight. A link is only
 * brought up to date when one of its groups changes, so a row costs one step for each group.
 */
#include "core/life/regression/log_rank.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <stdbool.h>

#include "core/numeric/key_order.h"
#include "core/support/host.h"

typedef struct Group {
    double at_risk;
    size_t rows;    /* counted too, so that an empty risk set is exactly 0 */
    double pending; /* the weights of the failure ages since it last changed */
} Group;

typedef struct Tally {
    const FactorRows *rows;
    int count;
    Group *groups;
    double *links; /* count by count; a link is the sum of its two cells */
    LogRankTest test;
} Tally;

static void settle_links(Tally *tally, int changing)
{
    Group *group = &tally->groups[changing];
    double *links = tally->links + (size_t)changing * tally->count;
    for (int i = 0; i < tally->count && group->pending > 0; i++) {
        const Group *other = &tally->groups[i];
        double pending = other->pending < group->pending ? other->pending : group->pending;
        links[i] += group->at_risk * pending * other->at_risk;
    }
    group->pending = 0;
}

static void change_risk(Tally *tally, const double *row, int sign)
{
    int place = level_place(tally->rows, row, 0);
    Group *group = &tally->groups[place];
    settle_links(tally, place);
    group->rows += sign;
    group->at_risk = group->rows > 0 ? fmax(group->at_risk + sign * row[CELL_WEIGHT], 0) : 0;
}

static void add_failure_age(Tally *tally, double failures, bool leaves_survivors)
{
    double at_risk = 0;
    for (int i = 0; i < tally->count; i++)
        at_risk += tally->groups[i].at_risk;
    at_risk = fmax(at_risk, failures);
    /* The correction for ties, which has no meaning below one failure. */
    double untied = !leaves_survivors ? 0 : failures > 1 ? (at_risk - failures) / (at_risk - 1) : 1;
    double share = failures / at_risk;
    for (int i = 0; i < tally->count; i++) {
        tally->test.expected[i] += tally->groups[i].at_risk * share;
        tally->groups[i].pending += share * untied / at_risk;
    }
    tally->test.failures += failures;
}

/* What a row does at one age. */
typedef enum Move {
    MOVE_ENTERS,
    MOVE_EXITS,
    MOVE_FAILS_AT_ENTRY, /* it is at risk at that age, and at no other */
    MOVES
} Move;

/* Each index is a row's times MOVES, plus the move. Ages descend. */
static KeyedIndex *list_moves(const FactorRows *rows, size_t *count)
{
    size_t late = 0;
    for (size_t i = 0; i < rows->count; i++) {
        host_poll_sometimes(i);
        late += row_at(rows, i)[CELL_ENTRY] > 0;
    }
    KeyedIndex *moves = host_resize(NULL, rows->count + late, sizeof *moves);
    *count = 0;
    for (size_t i = 0; i < rows->count; i++) {
        const double *row = row_at(rows, i);
        double age = fabs(row[CELL_AGE]);
        bool is_late = row[CELL_ENTRY] > 0;
        host_poll_sometimes(i);
        if (is_late && age == row[CELL_ENTRY]) {
            if (signbit(row[CELL_AGE]))
                moves[(*count)++] = (KeyedIndex){~number_key(age), i * MOVES + MOVE_FAILS_AT_ENTRY};
            continue;
        }
        moves[(*count)++] = (KeyedIndex){~number_key(age), i * MOVES + MOVE_EXITS};
        if (is_late)
            moves[(*count)++] = (KeyedIndex){~number_key(row[CELL_ENTRY]), i * MOVES + MOVE_ENTERS};
    }
    sort_by_key(moves, *count, NULL, NULL);
    return moves;
}

/* Going from old to young, risk sets mostly grow, so that their sums lose no digits. */
static void sweep_ages(Tally *tally)
{
    size_t count;
    KeyedIndex *moves = list_moves(tally->rows, &count);
    size_t rows_at_risk = 0;
    for (size_t first = 0, next = 0; first < count; first = next) {
        double failures = 0;
        size_t failure_rows = 0;
        for (; next < count && moves[next].key == moves[first].key; next++) {
            const double *row = row_at(tally->rows, moves[next].index / MOVES);
            int sign = moves[next].index % MOVES == MOVE_ENTERS ? -1 : 1;
            host_poll_sometimes(next);
            change_risk(tally, row, sign);
            rows_at_risk += sign;
            if (sign > 0 && signbit(row[CELL_AGE])) {
                tally->test.observed[level_place(tally->rows, row, 0)] += row[CELL_WEIGHT];
                failures += row[CELL_WEIGHT];
                failure_rows++;
            }
        }
        if (failure_rows > 0)
            add_failure_age(tally, failures, rows_at_risk > failure_rows);
        for (size_t i = first; i < next && failure_rows > 0; i++) {
            host_poll_sometimes(i);
            if (moves[i].index % MOVES == MOVE_FAILS_AT_ENTRY) {
                change_risk(tally, row_at(tally->rows, moves[i].index / MOVES), -1);
                rows_at_risk--;
            }
        }
    }
    for (int place = 0; place < tally->count; place++)
        settle_links(tally, place);
    host_free(moves);
}

/*
 * Removes one group at a time, and shares its links and its excess among the rest. Nothing is
 * subtracted from a link, so the rank comes out exactly.
 */
static void eliminate_groups(Tally *tally)
{
    int count = tally->count;
    double *links = tally->links;
    double *excess = NEW_ARRAY(double, count);
    for (int i = 0; i < count; i++) {
        excess[i] = tally->test.observed[i] - tally->test.expected[i];
        for (int j = 0; j < i; j++)
            links[i * count + j] += links[j * count + i];
    }
    for (int last = count - 1; last > 0; last--) {
        const double *own = links + last * count;
        double variance = 0;
        host_poll();
        for (int i = 0; i < last; i++)
            variance += own[i];
        if (!(variance > 0))
            continue;
        tally->test.degrees++;
        tally->test.statistic += excess[last] / variance * excess[last];
        for (int i = 0; i < last; i++) {
            double share = own[i] / variance;
            excess[i] += share * excess[last];
            for (int j = 0; j < i; j++)
                links[i * count + j] += share * own[j];
        }
    }
    host_free(excess);
}

LogRankTest log_rank_test(const FactorRows *rows)
{
    int count = rows->factors[0].level_count;
    Tally tally = {rows,
                   count,
                   NEW_ARRAY(Group, count),
                   NEW_ARRAY(double, (size_t)count *count),
                   {.observed = NEW_ARRAY(double, count), .expected = NEW_ARRAY(double, count)}};
    sweep_ages(&tally);
    eliminate_groups(&tally);
    host_free(tally.groups);
    host_free(tally.links);

    LogRankTest test = tally.test;
    if (test.degrees == 0 || !isfinite(test.statistic))
        test.statistic = test.p_value = NAN;
    else
        test.p_value = gsl_cdf_chisq_Q(test.statistic, test.degrees);
    return test;
}

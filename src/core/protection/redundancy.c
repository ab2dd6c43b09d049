/*
 * The channels, and the common cause in series with them, are independent blocks. Each is well,
 * failed unseen or under repair, and its chance of being down has a closed form. Every sum below is
 * of terms of one sign, so that small probabilities keep their digits.
 */
#include "core/protection/redundancy.h"

#include <math.h>

#include "core/numeric/scalar.h"

/* Each piece of the interval is this many times longer than the last. */
#define PIECE_RATIO 8

/* Between tests, a block's probabilities decay at two rates. */
typedef struct Block {
    double repair_rate; /* Infinity when a repair takes no time */
    double slow;
    double fast;
    double slow_share;
    double fast_share;
    double starts_well; /* just after a test */
    double starts_in_repair;
} Block;

typedef struct Blocks {
    const Scheme *scheme;
    Block channel;
    Block common;
} Blocks;

static double down_from_well(const Block *block, double time)
{
    return -block->slow_share * expm1(-block->slow * time) -
           block->fast_share * expm1(-block->fast * time);
}

/* (e^(-slow t) - e^(-fast t)) / (fast - slow) */
static double between_decays(const Block *block, double time)
{
    return exp(-block->slow * time) * time * expm1_ratio((block->slow - block->fast) * time);
}

static double down_from_repair(const Block *block, double time)
{
    double in_repair =
        block->fast_share * exp(-block->slow * time) + block->slow_share * exp(-block->fast * time);
    double hidden = -expm1(-block->slow * time) - block->slow * between_decays(block, time);
    return in_repair + fmax(hidden, 0);
}

static Block settled_block(const Scheme *scheme, double share, double interval)
{
    double hidden = share * scheme->hidden_rate;
    double revealed = share * scheme->revealed_rate;
    Block block = {
        .repair_rate = 1 / scheme->repair_time, .slow = hidden, .slow_share = 1, .starts_well = 1};
    if (scheme->repair_time == 0 || hidden + revealed == 0)
        return block;

    double excess = hidden + revealed - block.repair_rate;
    double coupling = 2 * sqrt(revealed) * sqrt(block.repair_rate);
    double gap = hypot(excess, coupling);
    block.fast = (hidden + revealed + block.repair_rate + gap) / 2;
    block.slow = hidden * (block.repair_rate / block.fast);
    double lesser = gap > 0 ? coupling / gap * coupling / (gap + fabs(excess)) / 2 : 0;
    block.fast_share = excess > 0 ? 1 - lesser : lesser;
    block.slow_share = excess > 0 ? lesser : 1 - lesser;

    double fails = down_from_well(&block, interval);
    double recovers = block.repair_rate * between_decays(&block, interval);
    block.starts_well = recovers / (fails + recovers);
    block.starts_in_repair = fails / (fails + recovers);
    return block;
}

static double block_down(const Block *block, double time)
{
    double down = block->starts_well * down_from_well(block, time);
    if (block->starts_in_repair > 0)
        down += block->starts_in_repair * down_from_repair(block, time);
    return fmin(down, 1);
}

/* The binomial chance that fewer than the needed channels work. */
static double too_few_work(const Scheme *scheme, double down)
{
    double sum = 0;
    double ways_and_working = 1;
    for (int working = 0; working < scheme->needed; working++) {
        sum = sum * down + ways_and_working;
        ways_and_working *= (1 - down) * (scheme->channels - working) / (working + 1);
    }
    return sum * pow(down, scheme->channels - scheme->needed + 1);
}

static double scheme_down(const Scheme *scheme, double channel_down, double common_down)
{
    return common_down + (1 - common_down) * too_few_work(scheme, channel_down);
}

static double down_at(double time, void *context)
{
    const Blocks *blocks = context;
    return scheme_down(blocks->scheme, block_down(&blocks->channel, time),
                       block_down(&blocks->common, time));
}

static double down_untested(const Scheme *scheme, double share)
{
    double odds = share * scheme->revealed_rate * scheme->repair_time;
    return share * scheme->hidden_rate > 0 ? 1 : odds / (1 + odds);
}

double redundant_unavailability(const Scheme *scheme, double test_interval)
{
    double common = scheme->channels > 1 ? scheme->common_cause_share : 0;
    if (isinf(test_interval))
        return scheme_down(scheme, down_untested(scheme, 1 - common),
                           down_untested(scheme, common));

    Blocks blocks = {scheme, settled_block(scheme, 1 - common, test_interval),
                     settled_block(scheme, common, test_interval)};
    double fastest = fmax(fmax(blocks.channel.fast, blocks.common.fast), scheme->hidden_rate);
    /* One rule over the whole interval would step over the repairs that follow a test. */
    double downtime = 0;
    double start = 0;
    double end = fmin(PIECE_RATIO / (fastest * scheme->channels), test_interval);
    while (start < test_interval) {
        downtime += integrate(down_at, &blocks, start, end, 1e-300);
        start = end;
        end = fmin(PIECE_RATIO * end, test_interval);
    }
    return downtime > test_interval ? 1 : downtime / test_interval;
}

#include "core/life/fitting/search/terms.h"

#include "core/life/fitting/likelihood.h"

/* Adds ln(1 - e^-D), given ln D. */
static void add_log_failure_chance(Expansion *sum, const Expansion *log_level)
{
    Jet outer = log_failure_chance((Jet){log_level->value, .level = 1});
    expansion_add_chain(sum, outer.value, outer.level, outer.level_level, log_level);
}

Expansion term_from_hazard(LogHazard log_hazard, const void *context, Observation seen)
{
    Expansion term = {0};
    if (seen.found_failed > 0) {
        Expansion within = log_hazard(context, seen.age, seen.found_failed);
        add_log_failure_chance(&term, &within);
    } else if (seen.failed) {
        term = log_hazard(context, seen.age, seen.age);
    }
    if (seen.age > seen.entry) {
        Expansion lived = log_hazard(context, seen.entry, seen.age);
        double level = exp(lived.value);
        expansion_add_chain(&term, -level, -level, -level, &lived);
    }
    return term;
}

/* ln H = shape (position - log scale). The location's unknown moves the position by `pull`. */
static Expansion log_level_at(const WeibullPart *part, double position, double pull)
{
    int i = part->index;
    Expansion level = {.value = part->shape * (position - part->log_scale)};
    level.first[i] = level.second[pair_of(i, i)] = level.value;
    level.first[i + 1] = level.second[pair_of(i + 1, i)] = -part->shape;
    if (part->gap > 0) {
        level.first[EDGE_UNKNOWN] = level.second[pair_of(EDGE_UNKNOWN, i)] = part->shape * pull;
        level.second[pair_of(EDGE_UNKNOWN, EDGE_UNKNOWN)] = part->shape * pull * (1 - pull);
    }
    return level;
}

Expansion weibull_log_hazard(const void *context, double from, double to)
{
    const WeibullPart *part = context;
    double start = from - part->location;
    double end = to - part->location;
    if (end <= 0)
        return (Expansion){.value = -INFINITY};
    double position = axis_position(part->axis, end);
    double pull = part->gap / end;
    Expansion sum = log_level_at(part, position, pull);
    if (from == to) {
        sum.value += part->log_shape - position;
        sum.first[part->index] += 1;
        sum.first[EDGE_UNKNOWN] -= pull;
        sum.second[pair_of(EDGE_UNKNOWN, EDGE_UNKNOWN)] -= pull * (1 - pull);
    } else if (start > 0) {
        /* The share of H(end) that falls after the start is 1 - e^(-shape span). */
        double span = axis_distance(part->axis, start, end);
        double squeeze = (pull - part->gap / start) / span;
        Expansion log_fall = {.value = part->log_shape + log(span)};
        log_fall.first[EDGE_UNKNOWN] = squeeze;
        log_fall.second[pair_of(EDGE_UNKNOWN, EDGE_UNKNOWN)] =
            squeeze * (1 - pull - part->gap / start - squeeze);
        log_fall.first[part->index] = 1;
        add_log_failure_chance(&sum, &log_fall);
    }
    return sum;
}

/*
 * By parts, the successors' failures are the integral of the unit's chance of having failed, F,
 * against a measure that all units of one model and factor share. F is taken as a quartic on each
 * panel, so a unit costs a few values of F. Tables are made for a fixed ladder of factors and
 * interpolated, so no unit's figures depend on which others were asked for.
 */
#include "core/economics/successors.h"

#include "core/economics/successor_table.h"
#include "core/support/host.h"

#define RUNGS_PER_DOUBLING 6
#define TOLERANCE 3e-6
#define FIRST_NARROWEST_PANEL (1U << 24)
/* Later than discount * time of this size a failure counts for next to nothing. */
#define LAST_EXPONENT 16.0

enum {
    RUNGS = 4
};

typedef struct Integral {
    const Unit *unit;
    const SuccessorTable *tables[RUNGS];
    double weights[RUNGS];
    int table_count;
    double tolerance;
    double sums[COUNTINGS];
} Integral;

/* A cubic in the log of the factor, through failures over factor: exact for a constant hazard. */
static void choose_tables(Integral *integral, double factor, double span, double discount)
{
    double place = RUNGS_PER_DOUBLING * log2(factor);
    double below = floor(place);
    double u = place - below;
    const double weights[RUNGS] = {-u * (u - 1) * (u - 2) / 6, (u + 1) * (u - 1) * (u - 2) / 2,
                                   -(u + 1) * u * (u - 2) / 2, (u + 1) * u * (u - 1) / 6};
    for (int rung = 0; rung < RUNGS; rung++) {
        if (weights[rung] == 0)
            continue;
        double tabled = exp2((below + rung - 1) / RUNGS_PER_DOUBLING);
        integral->tables[integral->table_count] =
            successor_table(integral->unit->model, tabled, span, discount);
        integral->weights[integral->table_count++] = weights[rung] * (factor / tabled);
    }
}

static Moments moments_over(const Integral *integral, Panel panel)
{
    Moments moments = {0};
    for (int i = 0; i < integral->table_count; i++)
        add_moments(&moments, integral->tables[i], panel, integral->weights[i]);
    return moments;
}

/* The panel is a share of the span, and F is known at its ends and its middle. */
static void add_panel(Integral *integral, Panel panel, double share, double from, double width,
                      const double known[3])
{
    const double f[] = {known[0], unit_failures(integral->unit, from + width / 4), known[1],
                        unit_failures(integral->unit, from + 0.75 * width), known[2]};
    double first = f[1] - f[0];
    double second = f[2] - 2 * f[1] + f[0];
    double third = f[3] - 3 * (f[2] - f[1]) - f[0];
    double fourth = f[4] - 4 * (f[3] + f[1]) + 6 * f[2] + f[0];
    /* The fourth difference alone can vanish by chance. */
    if ((fabs(fourth) + fabs(third) / 32) * share > integral->tolerance &&
        panel < FIRST_NARROWEST_PANEL) {
        add_panel(integral, 2 * panel, share / 2, from, width / 2, f);
        add_panel(integral, 2 * panel + 1, share / 2, from + width / 2, width / 2, f + 2);
        return;
    }
    const double quartic[PANEL_POWERS] = {f[0], 4 * first - 2 * second + 4 * third / 3 - fourth,
                                          8 * (second - third) + 22 * fourth / 3,
                                          32 * third / 3 - 16 * fourth, 32 * fourth / 3};
    Moments moments = moments_over(integral, panel);
    for (Counting counting = 0; counting < COUNTINGS; counting++)
        for (int power = 0; power < PANEL_POWERS; power++)
            integral->sums[counting] += quartic[power] * moments.of[counting][power];
}

static Integral integrate_successors(const Succession *succession, double span, double discount)
{
    Integral integral = {.unit = &succession->unit};
    const double known[] = {0, unit_failures(integral.unit, span / 2),
                            unit_failures(integral.unit, span)};
    if (!(known[2] > 0 && succession->factor > 0))
        return integral;
    host_poll();
    choose_tables(&integral, clamp(succession->factor, 1e-200, 1e200), span, discount);
    /* The fewer the successors' failures beside the unit's own, the less their error matters. */
    double most = moments_over(&integral, 1).of[COUNTED_IN_FULL][0];
    if (most > 0) {
        integral.tolerance = fmax(TOLERANCE * known[2] * (1 + 1 / most), 1e-300);
        add_panel(&integral, 1, 1, 0, span, known);
    }
    return integral;
}

Prospect with_successors(Prospect own, const Succession *succession, Horizon horizon)
{
    double discount = log1p(horizon.discount_rate);
    bool outlasts_discount = discount * horizon.length > LAST_EXPONENT;
    Integral whole =
        integrate_successors(succession, horizon.length, outlasts_discount ? 0 : discount);
    double discounted = whole.sums[discount > 0 ? COUNTED_DISCOUNTED : COUNTED_IN_FULL];
    if (outlasts_discount)
        discounted = integrate_successors(succession, LAST_EXPONENT / discount, discount)
                         .sums[COUNTED_DISCOUNTED];
    own.failures += succession->chance * fmax(whole.sums[COUNTED_IN_FULL], 0);
    own.discounted_failures += succession->chance * fmax(discounted, 0);
    return own;
}

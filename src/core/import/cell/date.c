#include "core/import/cell/date.h"

#define BIT(order) (1U << (order))
#define YEAR_LAST (BIT(ORDER_DAY_FIRST) | BIT(ORDER_MONTH_FIRST))
#define ALL_ORDERS (BIT(ORDER_COUNT) - 1)

static Evidence tally(DateColumn *column, const DateReadings *readings)
{
    ShapeSurvey *survey = &column->shapes[readings->shape];
    const int32_t *days = readings->days;
    bool differs = false;
    survey->cells++;
    if (readings->shape >= ORDERED_SHAPES)
        return EVIDENCE_NONE;
    for (int order = 0; order < ORDER_COUNT; order++) {
        if (days[order] == NO_DAY)
            continue;
        if (survey->fitting[order]++ == 0 || days[order] < survey->earliest[order])
            survey->earliest[order] = days[order];
        for (int other = 0; other < order; other++)
            if (days[other] != NO_DAY && days[other] != days[order]) {
                survey->differing[order][other]++;
                differs = true;
            }
    }
    if ((days[ORDER_DAY_FIRST] == NO_DAY) != (days[ORDER_MONTH_FIRST] == NO_DAY))
        return days[ORDER_DAY_FIRST] != NO_DAY ? EVIDENCE_FIRST : EVIDENCE_SECOND;
    return differs ? EVIDENCE_TWO_WAYS : EVIDENCE_NONE;
}

CellStatus survey_date(DateColumn *column, Span cell, Evidence *evidence)
{
    DateReadings readings;
    CellStatus status = list_date_readings(cell, column->latest_year, &readings);
    *evidence = status == CELL_READ ? tally(column, &readings) : EVIDENCE_NONE;
    return status;
}

/* An order is ruled out by another that reads more cells, if what speaks for it is only strays. */
static unsigned possible_orders(const ShapeSurvey *survey)
{
    int best = 0;
    for (int order = 1; order < ORDER_COUNT; order++)
        if (survey->fitting[order] > survey->fitting[best])
            best = order;
    int64_t against_best = survey->cells - survey->fitting[best];
    unsigned orders = 0;
    for (int order = 0; order < ORDER_COUNT; order++) {
        int64_t against = survey->cells - survey->fitting[order];
        if (survey->fitting[order] > 0 &&
            (against == against_best || !are_strays(against_best, against_best + against)))
            orders |= BIT(order);
    }
    return orders;
}

/*
 * 16/01/17 is taken to end with its year. But if days were read as years, those near 30 would fall
 * a century back, while the true years all lie in this one.
 */
static bool year_may_lead(const ShapeSurvey *survey)
{
    PartOrder rival = survey->fitting[ORDER_DAY_FIRST] > 0 ? ORDER_DAY_FIRST : ORDER_MONTH_FIRST;
    return survey->cells > 2 && survey->fitting[ORDER_YEAR_FIRST] == survey->cells &&
           survey->earliest[ORDER_YEAR_FIRST] >= 0 && survey->earliest[rival] < 0;
}

static unsigned customary_orders(const ShapeSurvey *survey, DateShape shape)
{
    unsigned orders = possible_orders(survey);
    if (orders & BIT(ORDER_YEAR_MONTH) && survey->fitting[ORDER_YEAR_MONTH] == survey->cells)
        return BIT(ORDER_YEAR_MONTH);
    if (orders & YEAR_LAST && shape != SHAPE_COMPACT && !year_may_lead(survey))
        return orders & YEAR_LAST;
    return orders;
}

PartOrder proven_order(const DateColumn *column)
{
    unsigned proven = 0;
    for (int shape = 0; shape < ORDERED_SHAPES; shape++) {
        unsigned orders = customary_orders(&column->shapes[shape], shape);
        if (orders == BIT(ORDER_DAY_FIRST) || orders == BIT(ORDER_MONTH_FIRST))
            proven |= orders;
    }
    return proven == BIT(ORDER_DAY_FIRST)     ? ORDER_DAY_FIRST
           : proven == BIT(ORDER_MONTH_FIRST) ? ORDER_MONTH_FIRST
                                              : ORDER_COUNT;
}

static int64_t count_open(const ShapeSurvey *survey)
{
    int64_t most = 0;
    for (int order = 0; order < ORDER_COUNT; order++)
        for (int other = 0; other < order; other++)
            if (survey->orders & BIT(order) && survey->orders & BIT(other) &&
                survey->differing[order][other] > most)
                most = survey->differing[order][other];
    return most;
}

unsigned settle_dates(DateColumn *column, PartOrder hint)
{
    PartOrder own = proven_order(column);
    int64_t cells = 0, open = 0;
    unsigned rivals = 0;
    for (int shape = 0; shape < SHAPE_COUNT; shape++)
        cells += column->shapes[shape].cells;
    for (int shape = 0; shape < ORDERED_SHAPES; shape++) {
        ShapeSurvey *survey = &column->shapes[shape];
        /* No country puts the month first between points. */
        PartOrder choice = own != ORDER_COUNT ? own : hint;
        if (shape == SHAPE_POINTS && choice == ORDER_COUNT)
            choice = ORDER_DAY_FIRST;
        survey->orders = customary_orders(survey, shape);
        if (survey->orders == YEAR_LAST && choice != ORDER_COUNT &&
            survey->fitting[choice] == survey->cells)
            survey->orders = BIT(choice);
        open += count_open(survey);
        rivals |= count_open(survey) > 0 ? survey->orders : 0;
    }
    return are_strays(open, cells) ? 0 : rivals;
}

static CellStatus choose(const DateReadings *readings, unsigned orders, WrittenDate *date)
{
    CellStatus status = CELL_UNREADABLE;
    for (int order = 0; order < ORDER_COUNT; order++) {
        int32_t day = readings->days[order];
        if (!(orders & BIT(order)) || day == NO_DAY)
            continue;
        if (status == CELL_READ && day != date->day)
            return CELL_TWO_WAYS;
        status = CELL_READ;
        *date = order == ORDER_YEAR_MONTH
                    ? (WrittenDate){day, 0, PRECISION_MONTH, false}
                    : (WrittenDate){day, readings->microsecond, readings->precision,
                                    readings->has_short_year};
    }
    return status;
}

static CellStatus choose_in_column(const DateColumn *column, const DateReadings *readings,
                                   WrittenDate *date)
{
    const ShapeSurvey *shapes = column->shapes;
    if (readings->shape == SHAPE_SMALL_SERIAL &&
        shapes[SHAPE_SERIAL].cells <= shapes[SHAPE_SMALL_SERIAL].cells + shapes[SHAPE_PLAIN].cells)
        return CELL_UNREADABLE;
    bool is_ordered = readings->shape < ORDERED_SHAPES;
    return choose(readings, is_ordered ? shapes[readings->shape].orders : ALL_ORDERS, date);
}

CellStatus date_in_column(const DateColumn *column, Span cell, WrittenDate *date)
{
    DateReadings readings;
    CellStatus status = list_date_readings(cell, column->latest_year, &readings);
    return status == CELL_READ ? choose_in_column(column, &readings, date) : status;
}

CellStatus date_alone(Span cell, PartOrder order, int latest_year, WrittenDate *date)
{
    DateReadings readings;
    CellStatus status = list_date_readings(cell, latest_year, &readings);
    if (status != CELL_READ)
        return status;
    if (readings.shape >= ORDERED_SHAPES)
        return choose(&readings, readings.shape == SHAPE_SMALL_SERIAL ? 0 : ALL_ORDERS, date);
    if (order != ORDER_COUNT) {
        status = choose(&readings, BIT(order), date);
        return status == CELL_READ ? status : choose(&readings, BIT(ORDER_YEAR_MONTH), date);
    }
    DateColumn column = {.latest_year = latest_year};
    tally(&column, &readings);
    settle_dates(&column, ORDER_COUNT);
    return choose_in_column(&column, &readings, date);
}

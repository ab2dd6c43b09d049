/* The diagonal gives these slips away: a matrix of rates has 0 there, or minus its row's sum. */
#include "pg/numeric/slips.h"

#include "pg/support/once.h"

/* Published matrices are rounded: three times 0.33 is meant as 1. */
#define ROUNDING 0.0101

typedef struct Line {
    double diagonal;
    double others;
} Line;

static Line line_of(Matrix rates, int state, bool is_column)
{
    Line line = {rates.values[state * rates.columns + state], 0};
    for (int other = 0; other < rates.rows; other++)
        if (other != state)
            line.others += rates.values[is_column ? other * rates.columns + state
                                                  : state * rates.columns + other];
    return line;
}

/* How far the rows, or the columns, are from summing to 0, relative to their entries. */
static double imbalance(Matrix rates, bool of_columns)
{
    double worst = 0;
    for (int state = 0; state < rates.rows; state++) {
        Line line = line_of(rates, state, of_columns);
        double size = fmax(fabs(line.diagonal), line.others);
        if (size > 0)
            worst = fmax(worst, size < INFINITY ? fabs(line.diagonal + line.others) / size : 1);
    }
    return worst;
}

/* How far they are from summing to the whole. An absorbing state's may be left all 0. */
static double shortfall(Matrix rates, bool of_columns, double whole)
{
    double worst = 0;
    bool any_stays = false;
    for (int state = 0; state < rates.rows; state++) {
        Line line = line_of(rates, state, of_columns);
        if (line.diagonal < 0)
            return INFINITY;
        any_stays |= line.diagonal > 0 && line.others > 0;
        if (line.diagonal + line.others > 0)
            worst = fmax(worst, fabs((line.diagonal + line.others) / whole - 1));
    }
    return any_stays ? worst : INFINITY;
}

/* A nearly symmetric matrix adds up both ways, so the columns must do clearly better. */
static bool favours_columns(double row_error, double column_error)
{
    return column_error <= ROUNDING && row_error > 10 * column_error + 1e-9;
}

static void warn_transposed(const char *total)
{
    static TimestampTz last;
    if (first_in_statement(&last))
        ereport(WARNING,
                errmsg("rates looks transposed: its columns sum to %s, and its rows do not", total),
                errhint("rates[i][j] is the rate from state i to state j. Swap rows and columns."));
}

static void warn_of_steps(double whole)
{
    static TimestampTz last;
    if (first_in_statement(&last))
        ereport(WARNING,
                errmsg("the rows of rates sum to %g, so they look like step probabilities", whole),
                errdetail(
                    "They were read as rates for each unit of time, and the diagonal was ignored."),
                errhint("A chance p of leaving a state within a step of length t is a rate of "
                        "-ln(1 - p) / t. "
                        "If they are rates, put 0 on the diagonal."));
}

void warn_of_slips(Matrix rates, ChainQuestion question)
{
    if (favours_columns(imbalance(rates, false), imbalance(rates, true)))
        warn_transposed("0");
    for (int whole = 1; whole <= 100; whole *= 100) {
        double row_error = shortfall(rates, false, whole);
        bool matters = question == ASKS_STATE_AT_TIME || (question == ASKS_MEAN_TIME && whole != 1);
        if (favours_columns(row_error, shortfall(rates, true, whole)))
            warn_transposed(whole == 1 ? "1, like step probabilities"
                                       : "100, like step percentages");
        else if (row_error <= ROUNDING && matters)
            warn_of_steps(whole);
    }
}

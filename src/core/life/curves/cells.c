#include "core/life/curves/cells.h"

#include "core/numeric/key_order.h"
#include "core/support/host.h"

/* The number of cells that lie before each of a row's ages. */
typedef struct Place {
    uint32_t entry;
    uint32_t last_ok;
    uint32_t failed_by;
} Place;

/* The ages that can end a cell, in order. An index is twice the row, plus 1 for its entry. */
static KeyedIndex *closing_ages(const LifeSample *sample, size_t *count)
{
    KeyedIndex *ages = host_resize(NULL, 2 * sample->count + 1, sizeof(KeyedIndex));
    *count = 0;
    for (size_t row = 0; row < sample->count; row++) {
        host_poll_sometimes(row);
        Observation seen = sample_get(sample, row);
        if (seen.failed)
            ages[(*count)++] = (KeyedIndex){bits_of(failed_by(seen)), 2 * row};
        if (seen.entry > 0)
            ages[(*count)++] = (KeyedIndex){bits_of(seen.entry), 2 * row + 1};
    }
    sort_by_key(ages, *count, NULL, NULL);
    return ages;
}

/* An exact failure's unit was last well just before its age, and any other just after. */
static bool was_well_before(Observation seen, double age)
{
    return seen.age < age || (seen.age == age && is_exact_failure(seen));
}

/* A cell runs from an age when a unit was last well to a closing age that follows it directly. */
static size_t place_rows(const LifeSample *sample, Place *places, Cells *cells)
{
    size_t closings;
    KeyedIndex *closing = closing_ages(sample, &closings);
    cells->lower = host_resize(NULL, closings + 1, sizeof(double));
    cells->upper = host_resize(NULL, closings + 1, sizeof(double));
    size_t count = 0;
    size_t row = 0;
    for (size_t i = 0; i < closings; i++) {
        host_poll_sometimes(i);
        double age;
        memcpy(&age, &closing[i].key, sizeof age);
        size_t first_row = row;
        for (; row < sample->count && was_well_before(sample_get(sample, row), age); row++) {
            host_poll_sometimes(row);
            places[row].last_ok = count;
        }
        if (row > first_row) {
            cells->lower[count] = sample_get(sample, row - 1).age;
            cells->upper[count++] = age;
        }
        Place *place = &places[closing[i].index / 2];
        *(closing[i].index % 2 ? &place->entry : &place->failed_by) = count;
    }
    for (; row < sample->count; row++) {
        host_poll_sometimes(row);
        places[row].last_ok = count;
    }
    host_free(closing);
    return count;
}

static double *count_survivors(const LifeSample *sample, const Place *places, size_t cells)
{
    Tally *changes = NEW_ARRAY(Tally, cells + 1);
    int32_t *row_changes = NEW_ARRAY(int32_t, cells + 1);
    double lightest = INFINITY;
    for (size_t row = 0; row < sample->count; row++) {
        host_poll_sometimes(row);
        Place place = places[row];
        if (place.entry >= place.last_ok)
            continue;
        double weight = sample_get(sample, row).weight;
        lightest = weight < lightest ? weight : lightest;
        tally_add(&changes[place.last_ok], weight);
        tally_add(&changes[place.entry], -weight);
        row_changes[place.last_ok]++;
        row_changes[place.entry]--;
    }
    /* Counting rows too tells an empty cell from a light one, whatever the weights' rounding. */
    double *survived = NEW_ARRAY(double, cells + 1);
    Tally running = {0, 0};
    int32_t rows = 0;
    for (size_t cell = cells; cell > 0; cell--) {
        host_poll_sometimes(cell);
        rows += row_changes[cell];
        tally_add(&running, changes[cell].sum);
        running.error += changes[cell].error;
        if (rows == 0)
            running = (Tally){0, 0};
        else
            survived[cell - 1] = fmax(running.sum + running.error, lightest);
    }
    host_free(row_changes);
    host_free(changes);
    return survived;
}

Cells find_cells(const LifeSample *sample)
{
    Cells cells;
    Place *places = NEW_ARRAY(Place, sample->count + 1);
    size_t count = place_rows(sample, places, &cells);
    cells.survived = count_survivors(sample, places, count);
    cells.failures = spans_new(count, sample->count);
    for (size_t row = 0; row < sample->count; row++) {
        host_poll_sometimes(row);
        Observation seen = sample_get(sample, row);
        if (seen.failed)
            cells.failures.items[cells.failures.count++] =
                (Span){places[row].last_ok, places[row].failed_by, seen.weight};
    }
    host_free(places);
    return cells;
}

void cells_free(Cells *cells)
{
    spans_free(&cells->failures);
    host_free(cells->lower);
    host_free(cells->upper);
    host_free(cells->survived);
}

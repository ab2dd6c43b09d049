/* The risk factors that classes name: columns of assets, or else kinds of reading. */
#ifndef RELIAMAINT_PG_REGISTER_FACTORS_H
#define RELIAMAINT_PG_REGISTER_FACTORS_H

#include "pg/register/loader.h"

typedef struct FactorReader {
    Loader *loader;
    int first_column;
    Vocabulary *level_names; /* for each factor */
} FactorReader;

/* Gives the fleet every factor that a class names, and each class its set of them. */
void collect_factors(Loader *loader);

/* Fills in a column for each factor, from first_column on. */
FactorReader begin_factors(Loader *loader, Column *columns, int first_column);
void settle_factor_kinds(const FactorReader *reader, const Record *record);
/* Adds the next row of the fleet's factor_values. An asset that is left out has no factors. */
void read_factors(FactorReader *reader, Record *record, const Asset *asset);
/* Renumbers the levels in the order of their keys, so that the order of rows does not matter. */
void order_levels(const FactorReader *reader, size_t row_count);

/* Once the fleet has its assets: puts the rows of factor_values in their order. */
void order_factor_values(Fleet *fleet);

/* After the events: reports and drops the factors that are neither a column nor a reading. */
void drop_unknown_factors(Loader *loader);

#endif

/* Numbers for people to read. */
#ifndef RELIAMAINT_PG_FLEET_FIGURES_H
#define RELIAMAINT_PG_FLEET_FIGURES_H

#include "pg/support/glue.h"

#include "lib/stringinfo.h"

/* Whole from 100 up, with commas between thousands; three significant digits below. */
char *figure(double value);

/* Appends the pattern with each # replaced by the next of the values, as a figure. */
void append_phrase(StringInfo text, const char *pattern, const double *values);
#define APPEND_PHRASE(text, pattern, ...) append_phrase(text, pattern, (double[]){__VA_ARGS__})

#endif

/* Reads classes.fit in two steps: what the other relations need first, and the model last. */
#ifndef RELIAMAINT_PG_REGISTER_STORED_FIT_STORED_FIT_H
#define RELIAMAINT_PG_REGISTER_STORED_FIT_STORED_FIT_H

#include "pg/register/loader.h"
#include "pg/register/stored_fit/node.h"

/* Gives the class's row the fit in the column, if any, with its risk factors and typical values. */
void read_fit_header(Loader *loader, const Record *record, int column, KnownClass *row);

/* The kind that a stored fit gives the factor, or NOT_FOUND. */
int stored_factor_kind(const Loader *loader, const char *name);

/* After group_fleet. What the register gives outright stays as it is. */
void apply_stored_fits(Loader *loader);

/* Reads only the levels that the class's members have, so that a few assets are quick to rank. */
void read_stored_effects(Loader *loader, AssetClass *asset_class, const FitNode *factors);

#endif

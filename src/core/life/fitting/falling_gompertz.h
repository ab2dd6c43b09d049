/* The ridge solver knows only Gompertz hazards that rise. The general search has the rest. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_FALLING_GOMPERTZ_H
#define RELIAMAINT_CORE_LIFE_FITTING_FALLING_GOMPERTZ_H

#include "core/life/fitting/search/search.h"

/* Whether the search's best hazard does not rise, and is more likely than the best that does. */
bool falling_is_best(const Search *search, const LifeFit *rising);

/* Sets initial_rate / growth and 1 / growth, which are negative for a hazard that falls. */
void describe_falling(Search *search, LifeFit *fit);

#endif

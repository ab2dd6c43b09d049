#include "core/life/repairable/mtbf.h"

#include "core/life/repairable/gamma_tails.h"

Estimate estimate_mtbf(double total_time, double failures, double confidence, bool ended_at_failure)
{
    if (total_time == 0)
        return NO_ESTIMATE;
    double chance = (1 - confidence) / 2;
    double most = ended_at_failure && failures > 0 ? failures : failures + 1;
    Estimate mtbf = {NAN, total_time / gamma_tail_point(most, chance, true), INFINITY, NAN};
    if (failures > 0) {
        mtbf.value = total_time / failures;
        mtbf.upper = total_time / gamma_tail_point(failures, chance, false);
    }
    return mtbf;
}

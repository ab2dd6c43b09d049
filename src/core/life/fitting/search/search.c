#include "core/life/fitting/search/search.h"

#include "core/numeric/normal.h"
#include "core/support/host.h"

static Frame frame_of(const LifeSample *sample, const LifeFit *simpler)
{
    Frame frame = {.axis = {0, true},
                   .first_failure = INFINITY,
                   .has_intervals = simpler->census.has_intervals,
                   .has_late_entry = simpler->census.has_late_entry,
                   .simpler = simpler->model,
                   .is_simpler_known = simpler->status == STATUS_OK};
    double first_exact = INFINITY;
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i + 1);
        Observation seen = sample_get(sample, i);
        if (!seen.failed || is_dead_on_arrival(seen))
            continue;
        frame.axis.reference += seen.weight / simpler->census.failures * failed_by(seen);
        frame.first_failure = fmin(frame.first_failure, failed_by(seen));
        if (is_exact_failure(seen))
            first_exact = fmin(first_exact, seen.age);
    }
    frame.axis.reference =
        fmin(fmax(frame.axis.reference, frame.first_failure), simpler->census.greatest_age);
    frame.first_is_exact = first_exact == frame.first_failure;
    return frame;
}

/* A ridge or a limit that is as high as the highest peak leaves that peak no better claim. */
static Status status_of_peaks(const Peaks *peaks)
{
    if (peaks->count == 0)
        return STATUS_NO_FINITE_ESTIMATE;
    double level = peaks->items[0].height - 1e-10 * (1 + fabs(peaks->items[0].height));
    for (int i = 0; i < peaks->count && peaks->items[i].height >= level; i++)
        if (peaks->items[i].status != STATUS_OK)
            return peaks->items[i].status;
    return STATUS_OK;
}

static Status status_of_two_parts(const Search *search, const LifeFit *simpler)
{
    if (simpler->status != STATUS_OK)
        return search->status == STATUS_OK ? STATUS_OK : simpler->status;
    double needed = search->surface.form->needed_gain;
    return search->status == STATUS_OK && search->log_likelihood > simpler->log_likelihood + needed
               ? STATUS_OK
               : STATUS_NOT_IDENTIFIED;
}

Search *search_fit(const Form *form, const LifeSample *sample, FitOptions options,
                   const LifeFit *simpler)
{
    Search *search = NEW_ARRAY(Search, 1);
    Surface *surface = &search->surface;
    search->free_parameters = life_families[options.family]->parameter_count;
    search->bounds = options.bounds;
    search->z = fabs(normal_two_sided(options.confidence));
    *surface = (Surface){.form = form,
                         .frame = frame_of(sample, simpler),
                         .count = search->free_parameters,
                         .box = form->box};
    surface_use(surface, sample);
    if (!isnan(options.fixed_shape)) {
        surface->box.lower[0] = surface->box.upper[0] = log(options.fixed_shape);
        search->free_parameters--;
    }

    find_peaks(surface, search->z * search->z / 2, &search->peaks);
    search->status = status_of_peaks(&search->peaks);
    search->log_likelihood = NAN;
    if (search->peaks.count > 0) {
        const Peak *highest = &search->peaks.items[0];
        search->model = form->model(&surface->frame, highest->at.x);
        if (!isnan(options.fixed_shape))
            search->model.parameters[0] = options.fixed_shape;
        search->log_likelihood =
            highest->height * surface->unit -
            simpler->census.exact_failures * log(surface->frame.axis.reference);
        if (!model_is_valid(&search->model) || !isfinite(2 * search->log_likelihood))
            search->status = STATUS_NO_FINITE_ESTIMATE;
    }
    if (form->has_two_parts)
        search->status = status_of_two_parts(search, simpler);
    return search;
}

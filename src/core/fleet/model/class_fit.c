#include "core/fleet/model/class_fit.h"

#include "core/numeric/normal.h"

ClassFit *new_class_fit(void)
{
    ClassFit *fit = NEW_ARRAY(ClassFit, 1);
    *fit = (ClassFit){.calendar = no_calendar(),
                      .past_levels = {1},
                      .size_scale = 1,
                      .recency.years = 1,
                      .means.past_level = 1,
                      .needs_means = true};
    return fit;
}

ErrorBand log_symmetric_bounds(double value, double log_error, double confidence)
{
    double margin = normal_two_sided(confidence) * log_error;
    return (ErrorBand){value * exp(-margin), value * exp(margin)};
}

ModelBounds class_bounds(const AssetClass *asset_class, double confidence)
{
    ModelBounds bounds = {{NAN, NAN}, {NAN, NAN}, {NAN, NAN}};
    if (asset_class->source != SOURCE_FITTED && asset_class->source != SOURCE_POOLED)
        return bounds;
    const FitErrors *errors = &asset_class->fit->errors;
    ShapeAndScale model = model_shape_and_scale(&asset_class->model);
    bounds.shape = log_symmetric_bounds(model.shape, errors->log_shape, confidence);
    bounds.scale = log_symmetric_bounds(model.scale, errors->log_scale, confidence);

    /* The lower one is symmetric in ln(1 + θ), which unlike ln θ can reach 0. */
    double shifted = 1 + asset_class->heterogeneity;
    ErrorBand band = log_symmetric_bounds(shifted, errors->heterogeneity / shifted, confidence);
    if (errors->heterogeneity > 0)
        bounds.heterogeneity = (ErrorBand){
            fmax(band.lower - 1, 0),
            log_symmetric_bounds(asset_class->heterogeneity,
                                 errors->heterogeneity / asset_class->heterogeneity, confidence)
                .upper};
    return bounds;
}

ErrorBand age_reduction_bounds(const Action *action, double confidence)
{
    if (action->source != SOURCE_FITTED && action->source != SOURCE_POOLED)
        return (ErrorBand){NAN, NAN};
    double margin = normal_two_sided(confidence) * action->standard_error;
    return (ErrorBand){fmax(action->age_reduction - margin, 0),
                       fmin(action->age_reduction + margin, 1)};
}

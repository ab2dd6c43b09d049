-- The tables, views and comments that create_fleet_views makes, in format 1.

CREATE PROCEDURE fleet_views_build(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT oid := (SELECT extnamespace FROM pg_extension WHERE extname = 'reliamaint');
    -- By column, or by view.column where the meaning differs between views.
    meanings CONSTANT jsonb := '{
        "as_of": "The date that the results were computed for.",
        "rank": "Place in the ranking, from 1.",
        "asset_id": "The id of the asset, as text.",
        "asset_class": "The class of asset.",
        "age": "Years since installation.",
        "equivalent_age": "The age in years that the asset acts, after maintenance or by its assessment.",
        "past_failures": "Failures on record.",
        "hazard": "Failures a year, now.",
        "failure_probability": "Probability of at least one failure within the horizon.",
        "expected_failures": "Failures expected within the horizon.",
        "risk_cost": "Expected cost of failures within the horizon, discounted.",
        "eens_mwh": "Energy expected not to be supplied within the horizon, in MWh.",
        "years_to_economic_life": "Economic life less equivalent age: negative when overdue, NULL when there is none.",
        "action": "The recommended action.",
        "action_cost": "The cost of the action.",
        "risk_reduction": "Expected cost of the failures that the action avoids, discounted.",
        "eens_reduction": "Unsupplied energy that the action avoids, in MWh.",
        "lcc_change": "Action cost less risk reduction: negative when the action pays.",
        "cost_per_mwh": "Action cost for each MWh saved.",
        "model_source": "given, fitted, or pooled with the whole fleet.",
        "reason": "Why the asset ranks where it does.",
        "status": "ok, or why the class has no model.",
        "assets": "Assets in the class, retired ones included.",
        "failures": "Failures on record.",
        "shape": "Shape of the model. A Weibull shape above 1 means wear-out.",
        "scale": "Scale of the model, in years.",
        "shape_lower": "Lower 95% bound on the shape.",
        "shape_upper": "Upper 95% bound on the shape.",
        "scale_lower": "Lower 95% bound on the scale.",
        "scale_upper": "Upper 95% bound on the scale.",
        "heterogeneity": "Variance of the factor that sets assets of the class apart.",
        "heterogeneity_lower": "Lower 95% bound on the heterogeneity.",
        "heterogeneity_upper": "Upper 95% bound on the heterogeneity.",
        "economic_life": "The service life in years with the lowest annual cost, or NULL if there is none.",
        "model": "The life model, as text.",
        "in_service": "Assets in service.",
        "repairable": "Whether an asset goes on after a failure.",
        "hazard_before": "Failures a year before the action.",
        "hazard_after": "Failures a year after the action.",
        "failures_avoided": "Failures that the action avoids within the horizon.",
        "benefit": "What the action adds to the objective of the plan.",
        "total_cost": "Cost of the whole plan; the same in every row.",
        "total_benefit": "Benefit of the whole plan; the same in every row.",
        "plan.upper_bound": "No plan within the budget has a greater total benefit.",
        "optimal": "Whether the plan is proven to be the best.",
        "year": "Year after as_of, from 1.",
        "forecast.expected_failures": "Failures expected in that year.",
        "lower_bound": "Lower end of the 90% prediction interval.",
        "upper_bound": "Upper end of the 90% prediction interval.",
        "expected_cost": "Expected cost of the failures in that year, not discounted.",
        "relation": "Where the problem is: assets, events, classes or actions.",
        "problem": "The kind of problem.",
        "detail": "The values concerned.",
        "treatment": "What was done about it.",
        "curves.age": "Midpoint of a band of equivalent age, in years.",
        "curves.hazard": "Failures a year by the model, for an exposure of 1.",
        "reliability": "Probability by the model of reaching this age without a failure.",
        "observed_rate": "Failures in the band over its exposure years.",
        "curves.failures": "Failures on record in the band.",
        "exposure_years": "Years on record in the band, times exposure.",
        "annual_cost": "Annual cost of an asset that is replaced at this age."
    }';
    result record;
    stored text;
    definitions text;
    columns text[];
    column_name text;
BEGIN
    IF to_regnamespace(quote_ident(schema_name)) IS NULL THEN
        EXECUTE format('CREATE SCHEMA %I', schema_name);
    END IF;
    EXECUTE format($$
        CREATE TABLE %1$I.fleet_settings (
            format_version integer PRIMARY KEY, assets text, events text, classes text, actions text,
            horizon float8, budget float8, strategy text, objective text, discount_rate float8,
            years integer, as_of date, refreshed_at timestamptz
        );
        INSERT INTO %1$I.fleet_settings (format_version) VALUES (1);
        COMMENT ON TABLE %1$I.fleet_settings IS
            'What refresh_fleet_views computes, and when it last did. Change it with create_fleet_views.'
    $$, schema_name);

    FOR result IN
        SELECT * FROM (VALUES
            ('ranking_history', 'ranking', 'fleet_ranking_result', 'The ranking on every date that was refreshed.'),
            ('ranking', 'ranking', 'fleet_ranking_result', 'The assets in service, ranked at the last refresh.'),
            ('models', 'models', 'fleet_models_result', 'The life model of each class.'),
            ('plan', 'plan', 'fleet_plan_result', 'The actions that make the best use of the budget.'),
            ('forecast', 'forecast', 'fleet_forecast_result', 'Failures and cost by class and year if nothing is done.'),
            ('issues', 'issues', 'fleet_issues_result', 'Problems in the data, and what was done about them.'),
            ('curves', 'curves', 'fleet_curves_result', 'Each model against its records, and annual cost against service life.')
        ) AS results (view_name, store, row_type, description)
    LOOP
        SELECT 'as_of'::text || array_agg(attname::text ORDER BY attnum),
               string_agg(format('%I %s', attname,
                                 CASE attname WHEN 'model' THEN 'text' ELSE atttypid::regtype::text END),
                          ', ' ORDER BY attnum)
        INTO columns, definitions
        FROM pg_attribute JOIN pg_type ON typrelid = attrelid
        WHERE typnamespace = home AND typname = result.row_type AND attnum > 0 AND NOT attisdropped;

        stored := format('%I.%I', schema_name, 'stored_' || result.store);
        IF result.view_name <> 'ranking' THEN
            -- A published table needs a replica identity before a refresh may delete from it.
            EXECUTE format('CREATE TABLE %s (as_of date NOT NULL, %s)', stored, definitions);
            EXECUTE format(CASE result.store WHEN 'ranking' THEN 'ALTER TABLE %s ADD PRIMARY KEY (as_of, rank)'
                                             ELSE 'ALTER TABLE %s REPLICA IDENTITY FULL' END, stored);
            EXECUTE format('COMMENT ON TABLE %s IS %L', stored,
                           format('The rows behind the view %s.', result.view_name));
        END IF;
        EXECUTE format('CREATE VIEW %I.%I AS SELECT * FROM %s', schema_name, result.view_name, stored)
                || CASE result.view_name
                       WHEN 'ranking' THEN format(' WHERE as_of = (SELECT as_of FROM %I.fleet_settings)', schema_name)
                       ELSE '' END;
        EXECUTE format('COMMENT ON VIEW %I.%I IS %L', schema_name, result.view_name, result.description);
        FOREACH column_name IN ARRAY columns LOOP
            EXECUTE format('COMMENT ON COLUMN %I.%I.%I IS %L', schema_name, result.view_name, column_name,
                           coalesce(meanings ->> (result.view_name || '.' || column_name),
                                    meanings ->> column_name));
        END LOOP;
    END LOOP;
END
$body$;
COMMENT ON PROCEDURE fleet_views_build(text) IS 'Internal: creates the empty tables and views for create_fleet_views.';


-- The views of format 2, and their columns.

-- A view reads the table stored_<store>. "carries" says that it ends with the carried columns.
CREATE FUNCTION fleet_views_catalog(OUT name text, OUT store text, OUT since_format integer, OUT carries boolean, OUT description text)
RETURNS SETOF record LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 20
BEGIN ATOMIC
    VALUES
        ('ranking', 'ranking', 1, true, 'The assets in service, ranked at the last refresh.'),
        ('ranking_history', 'ranking', 1, true, 'The ranking on every date that was refreshed.'),
        ('models', 'models', 1, false, 'The life model of each class.'),
        ('plan', 'plan', 1, true, 'The actions that make the best use of the budget.'),
        ('forecast', 'forecast', 1, false, 'Failures and cost by class and year if nothing is done.'),
        ('issues', 'issues', 1, false, 'Problems in the data, and what was done about them.'),
        ('curves', 'curves', 1, false, 'Each model against its records, and annual cost against service life.'),
        ('schedule', 'schedule', 2, true, 'Which asset gets which work in which year. It is empty until budgets is set.'),
        ('unfunded', 'unfunded', 2, true, 'Work that falls due within the years of the schedule, on assets that it does nothing for.'),
        ('outlook', 'outlook', 2, false, 'Each year under the schedule. Sum either the classes or the rows with no class, which are the whole fleet.'),
        ('scenarios', 'scenarios', 2, false, 'Each year of the whole fleet with no budget, with multiples of the budget, and with no limit.'),
        ('spares', 'spares', 2, false, 'The spares that each class with a lead time needs.'),
        ('tests', 'tests', 2, true, 'When each device is next due for a routine test.'),
        ('effectiveness', 'effectiveness', 2, true, 'The effectiveness and tier of each device. It is empty until indicators is set.'),
        ('effects', 'effects', 2, false, 'What each risk factor does to the failure rate.'),
        ('validation', 'validation', 2, false, 'How the model and plain rules did from past dates. It is empty for a register of more than validate_up_to rows.'),
        ('issue_summary', 'issue_summary', 2, false, 'One row for each kind of problem in the data.'),
        ('changes', 'ranking', 2, true, 'The assets that moved since the previous date in the history, and why.'),
        ('refreshes', 'refreshes', 2, false, 'The settings and the size of the input behind each date in the history.'),
        ('settings', 'refreshes', 2, false, 'The settings behind the live views, with their title and currency.');
END;
COMMENT ON FUNCTION fleet_views_catalog() IS 'Internal: the views that create_fleet_views makes.';

-- Without as_of and the carried columns. Result types are never widened, so neither are the views.
CREATE FUNCTION fleet_views_columns(view_name text, OUT name text, OUT type text) RETURNS SETOF record
LANGUAGE plpgsql STABLE ROWS 20 SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    refreshes CONSTANT text := 'refreshed_at timestamptz, backfilled boolean, version text, assets text, events text, classes text,
        actions text, indicators text, horizon float8, strategy text, discount_rate float8, budget float8, objective text,
        years integer, budgets float8[], crew_days float8[], budget_multiples float8[], max_unavailability float8,
        service_level float8, upper_threshold float8, lower_threshold float8, mission_days float8, stale_days float8,
        asset_rows bigint, event_rows bigint, class_rows bigint, action_rows bigint, indicator_rows bigint,
        usable_assets bigint, failures bigint';
    own_columns CONSTANT text := CASE view_name
        WHEN 'refreshes' THEN refreshes
        WHEN 'settings' THEN refreshes || ', title text, currency text, carry text[], format_version integer'
        WHEN 'scenarios' THEN 'budget_multiple float8'
        WHEN 'changes' THEN 'previous_as_of date, asset_id text, asset_class text, rank bigint, previous_rank bigint,
            places_up bigint, risk_cost float8, previous_risk_cost float8, risk_change float8, new_failures bigint,
            action text, previous_action text, cause text, reason text' END;
    row_type CONSTANT text := format('fleet_%s_result', CASE view_name
        WHEN 'ranking_history' THEN 'ranking' WHEN 'validation' THEN 'validate' WHEN 'scenarios' THEN 'outlook'
        WHEN 'unfunded' THEN 'whole_life' ELSE view_name END);
BEGIN
    RETURN QUERY SELECT parts[1], parts[2]::regtype::text FROM regexp_matches(own_columns, '(\w+) ([^,]+)', 'g') AS parts;
    RETURN QUERY
        SELECT attname::text COLLATE "default", CASE attname WHEN 'model' THEN 'text' ELSE atttypid::regtype::text END
        FROM pg_extension JOIN pg_type ON typnamespace = extnamespace JOIN pg_attribute ON attrelid = typrelid
        WHERE extname = 'reliamaint' AND typname = row_type::name AND attnum > 0 AND NOT attisdropped
          AND (view_name, attname) <> ('scenarios', 'asset_class') AND view_name NOT IN ('refreshes', 'settings', 'changes')
        ORDER BY attnum;
END
$body$;
COMMENT ON FUNCTION fleet_views_columns(text) IS 'Internal: the columns of a view, in order.';

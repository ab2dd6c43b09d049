-- What goes into a refresh: it is recorded, and refused if too much of it has gone.

CREATE FUNCTION fleet_views_source(schema_name text, setting text, relation_name text) RETURNS regclass
LANGUAGE plpgsql STABLE STRICT SET search_path = pg_catalog, pg_temp AS $body$
BEGIN
    -- Following a rename would be wrong: a load that sets the old table aside and then fails would go unnoticed.
    IF to_regclass(relation_name) IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('the views in %I read their %s from %s, which no longer exists', schema_name, setting, relation_name),
            HINT = format('Load it again. If it was renamed, CALL configure_fleet_views(%L, %s => ''its new name'').',
                          schema_name, setting);
    END IF;
    RETURN to_regclass(relation_name);
END
$body$;
COMMENT ON FUNCTION fleet_views_source(text, text, text) IS 'Internal: the relation that a setting of the views names.';

CREATE PROCEDURE fleet_views_record_inputs(schema_name text, day date, is_backfill boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    settings CONSTANT text := 'assets, events, classes, actions, indicators, horizon, strategy, discount_rate, budget,
                               objective, years, budgets, crew_days, budget_multiples, max_unavailability, service_level,
                               upper_threshold, lower_threshold, mission_days, stale_days';
    setting text;
    relation regclass;
    counts text;
BEGIN
    FOREACH setting IN ARRAY '{assets, events, classes, actions, indicators}'::text[] LOOP
        EXECUTE format('SELECT %s.fleet_views_source($1, $2, %I) FROM %3$I.fleet_settings, %3$I.fleet_configuration',
                       home, setting, schema_name) INTO relation USING schema_name, setting;
        counts := concat_ws(', ', counts, coalesce('(SELECT count(*) FROM ' || relation::text || ')', 'NULL'));
    END LOOP;
    EXECUTE format('DELETE FROM %I.stored_refreshes WHERE as_of = $1', schema_name) USING day;
    EXECUTE format('INSERT INTO %1$I.stored_refreshes (as_of, refreshed_at, backfilled, version, %2$s,
                                                       asset_rows, event_rows, class_rows, action_rows, indicator_rows)
                    SELECT $1, now(), $2, $3, %2$s, %3$s FROM %1$I.fleet_settings, %1$I.fleet_configuration',
                   schema_name, settings, counts)
        USING day, is_backfill, (SELECT extversion FROM pg_extension WHERE extname = 'reliamaint');
END
$body$;
COMMENT ON PROCEDURE fleet_views_record_inputs(text, date, boolean) IS
    'Internal: records the settings and the sizes of the relations behind a date.';

-- Rows are counted before the fit. What can be used of them is known after it, and shows an export whose
-- dates or ids were mangled. "live" is the row of stored_refreshes behind the live views.
CREATE PROCEDURE fleet_views_check_shrink(schema_name text, day date, live jsonb)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    latest jsonb;
    max_shrink float8;
    shrunk record;
BEGIN
    EXECUTE format('SELECT to_jsonb(latest), max_shrink FROM %1$I.stored_refreshes AS latest, %1$I.fleet_configuration
                    WHERE as_of = $1', schema_name) INTO latest, max_shrink USING day;
    FOR shrunk IN
        SELECT what, latest ->> source AS relation, before, after
        FROM (VALUES (1, 'asset_rows', 'assets', 'rows'), (2, 'event_rows', 'events', 'rows'),
                     (3, 'class_rows', 'classes', 'rows'), (4, 'action_rows', 'actions', 'rows'),
                     (5, 'indicator_rows', 'indicators', 'rows'), (6, 'usable_assets', 'assets', 'usable assets'),
                     (7, 'failures', 'events', 'usable failures')) AS counts (place, name, source, what),
             LATERAL (SELECT (live ->> name)::bigint AS before, (latest ->> name)::bigint AS after) AS sizes
        -- Another relation is the user's own choice, and an earlier date has a shorter past.
        WHERE latest -> source = live -> source
          AND (what = 'rows' OR (day >= (live ->> 'as_of')::date AND latest -> 'assets' = live -> 'assets'))
          AND before - after > max_shrink::numeric * before
        ORDER BY place
    LOOP
        RAISE invalid_parameter_value USING
            MESSAGE = format('%s has shrunk from %s %s to %s, which is more than max_shrink (%s) allows',
                             shrunk.relation, shrunk.before, shrunk.what, shrunk.after, max_shrink),
            DETAIL = format('The views in %I keep their results of %s.', schema_name, live ->> 'as_of'),
            HINT = format('Check the export%s. If it is right, CALL configure_fleet_views(%L, max_shrink => 1), refresh, and set it back.',
                          CASE WHEN shrunk.what <> 'rows' THEN ' with fleet_issue_summary' END, schema_name);
    END LOOP;
END
$body$;
COMMENT ON PROCEDURE fleet_views_check_shrink(text, date, jsonb) IS
    'Internal: raises an error if the input of a date is smaller than max_shrink allows.';

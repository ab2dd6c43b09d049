-- Views for dashboards (docs/report/bi-views.md)
-- Everything that these procedures create belongs to the caller, uses only
-- built-in types, and depends on nothing in the extension. Names are always schema-qualified and
-- the search path is pinned, so a user's same-named objects cannot step in.
-- The extension can be moved, so one routine reaches another through EXECUTE and its schema, "home".

CREATE PROCEDURE create_fleet_views(
    schema_name text, assets regclass, events regclass, classes regclass DEFAULT NULL,
    actions regclass DEFAULT NULL, horizon float8 DEFAULT 1, budget float8 DEFAULT NULL,
    strategy text DEFAULT 'risk', objective text DEFAULT 'net_benefit',
    discount_rate float8 DEFAULT 0, years integer DEFAULT 10, as_of date DEFAULT current_date
) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
BEGIN
    IF schema_name IS NULL OR assets IS NULL OR events IS NULL THEN
        RETURN;
    END IF;
    IF schema_name = '' OR schema_name::name::text <> schema_name OR starts_with(schema_name, 'pg_') THEN
        RAISE invalid_parameter_value USING MESSAGE = format(
            'schema_name must have 1 to 63 bytes and not start with pg_, but is %L', left(schema_name, 100));
    END IF;
    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        -- A new schema takes the same road as one that 0.1.0 made, so the two cannot differ.
        EXECUTE format('CALL %s.fleet_views_build($1)', home) USING schema_name;
    END IF;
    EXECUTE format($$CALL %s.configure_fleet_views(
                         $1, assets => $2, events => $3, classes => $4, actions => $5, horizon => $6, budget => $7,
                         strategy => $8, objective => $9, discount_rate => $10, years => $11,
                         reset => '{classes, actions, horizon, budget, strategy, objective, discount_rate, years}')$$, home)
        USING schema_name, assets, events, classes, actions, horizon, budget, strategy, objective, discount_rate, years;
    EXECUTE format('CALL %s.refresh_fleet_views($1, $2)', home) USING schema_name, as_of;
END
$body$;
COMMENT ON PROCEDURE create_fleet_views(
    text, regclass, regclass, regclass, regclass, float8, float8, text, text, float8, integer, date
) IS 'Creates a schema of plain-typed views of the fleet''s results, and fills it. Calling it again replaces the settings that it has arguments for, and keeps the history.';

CREATE PROCEDURE refresh_fleet_views(schema_name text, as_of date DEFAULT current_date)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    issue_count bigint;
    serious text;
BEGIN
    IF schema_name IS NULL THEN
        RETURN;
    END IF;
    as_of := coalesce(as_of, current_date);
    EXECUTE format('CALL %s.fleet_views_open($1)', home) USING schema_name;
    EXECUTE format('CALL %s.fleet_views_store($1, $2, false)', home) USING schema_name, as_of;
    EXECUTE format('UPDATE %I.fleet_settings SET as_of = $1, refreshed_at = now()', schema_name) USING as_of;

    EXECUTE format($$SELECT (SELECT count(*) FROM %1$I.stored_issues), string_agg(problem, ', ' ORDER BY problem)
                     FROM %1$I.stored_issue_summary WHERE severity = 'serious'$$, schema_name)
        INTO issue_count, serious;
    IF issue_count > 0 THEN
        RAISE NOTICE 'issues in the fleet''s data: %; %.issues lists them', issue_count || coalesce(' (serious: ' || serious || ')', ''),
            quote_ident(schema_name);
    END IF;
END
$body$;
COMMENT ON PROCEDURE refresh_fleet_views(text, date) IS
    'Recomputes the views as of a date, and adds that ranking to their history. It is atomic, does not block readers, and refuses input that has shrunk by more than max_shrink.';

CREATE PROCEDURE backfill_fleet_history(schema_name text, dates date[], overwrite boolean DEFAULT false)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    max_dates CONSTANT integer := 1000;
    day date;
    is_live boolean;
    is_there boolean;
    kept date[];
BEGIN
    IF schema_name IS NULL OR dates IS NULL THEN
        RETURN;
    END IF;
    IF cardinality(dates) > max_dates THEN
        RAISE program_limit_exceeded USING
            MESSAGE = format('dates must have at most %s entries, but has %s', max_dates, cardinality(dates));
    END IF;
    FOR day IN SELECT given FROM unnest(dates) AS given WHERE isfinite(given) IS NOT TRUE LOOP
        RAISE invalid_parameter_value USING
            MESSAGE = format('dates must be finite, but one is %s', coalesce(day::text, 'NULL'));
    END LOOP;
    EXECUTE format('CALL %s.fleet_views_open($1)', home) USING schema_name;

    FOR day IN SELECT DISTINCT unnest(dates) ORDER BY 1 LOOP
        EXECUTE format('SELECT as_of = $1, EXISTS (SELECT FROM %1$I.stored_ranking WHERE as_of = $1)
                        FROM %1$I.fleet_settings', schema_name) INTO is_live, is_there USING day;
        IF is_live THEN
            RAISE NOTICE '% is the date of the live views, which only refresh_fleet_views changes', day;
        ELSIF is_there AND overwrite IS NOT TRUE THEN
            kept := kept || day;
        ELSE
            EXECUTE format('CALL %s.fleet_views_store($1, $2, true)', home) USING schema_name, day;
        END IF;
    END LOOP;
    IF kept IS NOT NULL THEN
        RAISE NOTICE 'kept what the history has for %', array_to_string(kept, ', ')
            USING HINT = 'Pass overwrite => true to rank again with today''s data and settings.';
    END IF;
END
$body$;
COMMENT ON PROCEDURE backfill_fleet_history(text, date[], boolean) IS
    'Adds the rankings of other dates to the history, and leaves the live views alone. A date that is there already is kept, unless overwrite is true.';

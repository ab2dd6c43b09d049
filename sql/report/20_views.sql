-- BI views (docs/report/bi-views.md)
-- Everything that these procedures create belongs to the caller, uses only
-- built-in types, and depends on nothing in the extension. Names are always schema-qualified and
-- the search path is pinned, so a user's same-named objects cannot step in.

CREATE PROCEDURE refresh_fleet_views(schema_name text, as_of date DEFAULT current_date)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    message_level CONSTANT text := current_setting('client_min_messages');
    settings record;
    result record;
    target regclass;
    column_list text;
    value_list text;
    steps text[];
    issue_count bigint;
BEGIN
    IF schema_name IS NULL THEN
        RETURN;
    END IF;
    as_of := coalesce(as_of, current_date);
    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        RAISE invalid_parameter_value USING
            MESSAGE = format('schema_name must hold fleet views, but %I does not', schema_name),
            HINT = 'Call create_fleet_views first.';
    END IF;
    -- The row lock makes a second refresh wait. Readers never do.
    EXECUTE format('UPDATE %I.fleet_settings SET as_of = $1, refreshed_at = now() RETURNING *',
                   schema_name) INTO STRICT settings USING as_of;
    IF settings.format_version <> 1 THEN
        RAISE feature_not_supported USING
            MESSAGE = format('the views in %I come from a later version of reliamaint', schema_name);
    END IF;

    FOR result IN
        SELECT * FROM (VALUES
            ('ranking',  ', horizon => $6, strategy => $8, discount_rate => $10'),
            ('models',   ', confidence => 0.95::float8, discount_rate => $10'),
            ('plan',     ', budget => $7, horizon => $6, objective => $9, discount_rate => $10'),
            ('forecast', ', years => $11, confidence => 0.9::float8'),
            ('issues',   ''),
            ('curves',   ', points => 40, discount_rate => $10')
        ) AS results (name, arguments)
    LOOP
        target := format('%I.%I', schema_name, 'stored_' || result.name);
        -- Only the ranking keeps its other dates.
        EXECUTE format('DELETE FROM %s WHERE as_of = $1 OR $2', target) USING as_of, result.name <> 'ranking';
        CONTINUE WHEN result.name = 'plan' AND settings.actions IS NULL;

        -- By the table's own columns, as later versions may add some to the function's.
        -- BI tools have no Infinity, so it is stored as NULL.
        SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum),
               string_agg(format(CASE WHEN attname = 'as_of' THEN '$5'
                                      WHEN atttypid = 'float8'::regtype
                                          THEN 'nullif(nullif(%I, ''Infinity''), ''-Infinity'')'
                                      ELSE '%I' END, attname), ', ' ORDER BY attnum)
        INTO column_list, value_list
        FROM pg_attribute WHERE attrelid = target AND attnum > 0 AND NOT attisdropped;
        steps := steps || format(
            '%I AS (INSERT INTO %s (%s) SELECT %s FROM %s.%I($1, $2, $3, $4, $5%s))',
            result.name, target, column_list, value_list, home, 'fleet_' || result.name, result.arguments);
    END LOOP;

    -- One statement, so that every view sees the same data; and one notice instead of five.
    PERFORM set_config('client_min_messages', 'warning', true);
    EXECUTE format('WITH %s SELECT', array_to_string(steps, ', '))
        USING settings.assets::regclass, settings.events::regclass, settings.classes::regclass,
              settings.actions::regclass, as_of, settings.horizon, settings.budget,
              settings.strategy, settings.objective, settings.discount_rate, settings.years;
    PERFORM set_config('client_min_messages', message_level, true);

    EXECUTE format('SELECT count(*) FROM %I.stored_issues', schema_name) INTO issue_count;
    IF issue_count > 0 THEN
        RAISE NOTICE 'issues in the fleet''s data: %; %.issues lists them', issue_count,
            quote_ident(schema_name);
    END IF;
END
$body$;
COMMENT ON PROCEDURE refresh_fleet_views(text, date) IS
    'Recomputes the views that create_fleet_views made, as of a date, and adds that ranking to their history. It is atomic and does not block readers.';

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
    -- With no relations these only check their arguments, which a fleet with no actions would skip.
    EXECUTE format('SELECT FROM %s.fleet_plan($1, $1, $1, $1, $2, $3, $4, $5, $6)', home)
        USING NULL::regclass, as_of, budget, horizon, objective, discount_rate;
    IF EXISTS (SELECT FROM unnest(ARRAY[assets, events, classes, actions]) AS given
               WHERE given IS NOT NULL AND NOT EXISTS (SELECT FROM pg_class WHERE oid = given)) THEN
        RAISE invalid_parameter_value USING
            MESSAGE = 'assets, events, classes and actions must be tables or views that exist';
    END IF;

    IF to_regclass(format('%I.fleet_settings', schema_name)) IS NULL THEN
        EXECUTE format('CALL %s.fleet_views_build($1)', home) USING schema_name;
    END IF;
    -- By name, so that the relations can be dropped and loaded again between refreshes.
    EXECUTE format('UPDATE %I.fleet_settings
                    SET (assets, events, classes, actions, horizon, budget, strategy, objective,
                         discount_rate, years) = ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)', schema_name)
        USING assets::text, events::text, classes::text, actions::text, coalesce(horizon, 1),
              nullif(budget, 'Infinity'), coalesce(strategy, 'risk'), coalesce(objective, 'net_benefit'),
              coalesce(discount_rate, 0), coalesce(years, 10);
    EXECUTE format('CALL %s.refresh_fleet_views($1, $2)', home) USING schema_name, as_of;
END
$body$;
COMMENT ON PROCEDURE create_fleet_views(
    text, regclass, regclass, regclass, regclass, float8, float8, text, text, float8, integer, date
) IS 'Creates and fills plain-typed views of the ranking, its history, class models, plan, forecast, issues and curves in a schema. Calling it again changes the settings and keeps the history.';


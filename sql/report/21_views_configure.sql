-- The settings of a schema of views.

CREATE PROCEDURE configure_fleet_views(
    schema_name text, carry text[] DEFAULT NULL, budgets float8[] DEFAULT NULL, crew_days float8[] DEFAULT NULL,
    indicators regclass DEFAULT NULL, max_unavailability float8 DEFAULT NULL, title text DEFAULT NULL,
    currency text DEFAULT NULL, max_shrink float8 DEFAULT NULL, budget_multiples float8[] DEFAULT NULL,
    service_level float8 DEFAULT NULL, upper_threshold float8 DEFAULT NULL, lower_threshold float8 DEFAULT NULL,
    mission_days float8 DEFAULT NULL, stale_days float8 DEFAULT NULL, validate_up_to integer DEFAULT NULL,
    assets regclass DEFAULT NULL, events regclass DEFAULT NULL, classes regclass DEFAULT NULL,
    actions regclass DEFAULT NULL, horizon float8 DEFAULT NULL, budget float8 DEFAULT NULL,
    strategy text DEFAULT NULL, objective text DEFAULT NULL, discount_rate float8 DEFAULT NULL,
    years integer DEFAULT NULL, reset text[] DEFAULT NULL
) LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET extra_float_digits = 1 AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    -- Relations go by name, so that they can be dropped and loaded again between refreshes.
    given CONSTANT jsonb := jsonb_strip_nulls(jsonb_build_object(
        'carry', carry, 'budgets', budgets, 'crew_days', crew_days, 'indicators', indicators::text,
        'max_unavailability', max_unavailability, 'title', title, 'currency', currency, 'max_shrink', max_shrink,
        'budget_multiples', budget_multiples, 'service_level', service_level, 'upper_threshold', upper_threshold,
        'lower_threshold', lower_threshold, 'mission_days', mission_days, 'stale_days', stale_days,
        'validate_up_to', validate_up_to, 'assets', assets::text, 'events', events::text, 'classes', classes::text,
        'actions', actions::text, 'horizon', horizon, 'budget', budget, 'strategy', strategy, 'objective', objective,
        'discount_rate', discount_rate, 'years', years));
    defaults jsonb;
    changes jsonb := '{}';
    setting text;
    relation regclass;
    target text;
    column_list text;
BEGIN
    IF schema_name IS NULL THEN
        RETURN;
    END IF;
    FOR setting, relation IN
        SELECT * FROM unnest('{assets, events, classes, actions, indicators}'::text[],
                             ARRAY[assets, events, classes, actions, indicators]) AS sources (name, source)
        WHERE source IS NOT NULL
          AND NOT EXISTS (SELECT FROM pg_class WHERE oid = source AND relkind IN ('r', 'p', 'v', 'm', 'f'))
    LOOP
        RAISE invalid_parameter_value USING MESSAGE = format('%s must be a table or a view, but is %s', setting, relation);
    END LOOP;
    EXECUTE format('SELECT %s.fleet_views_defaults()', home) INTO defaults;
    FOR setting IN SELECT lower(btrim(unnest(reset))) LOOP
        IF (defaults ? setting) IS NOT TRUE THEN
            RAISE invalid_parameter_value USING
                MESSAGE = format('reset must name settings that have a default, but has %L', left(setting, 100)),
                HINT = format('They are %s.', (SELECT string_agg(name, ', ' ORDER BY name) FROM jsonb_object_keys(defaults) AS name));
        END IF;
        changes := changes || jsonb_build_object(setting, defaults -> setting);
    END LOOP;
    changes := changes || given || CASE WHEN budget = 'Infinity' THEN '{"budget": null}' ELSE '{}' END::jsonb;

    EXECUTE format('CALL %s.fleet_views_open($1)', home) USING schema_name;
    FOR target, column_list IN
        SELECT attrelid::regclass::text, string_agg(quote_ident(attname), ', ') FROM pg_attribute
        WHERE attrelid IN (format('%I.fleet_settings', schema_name)::regclass,
                           format('%I.fleet_configuration', schema_name)::regclass) AND changes ? attname
        GROUP BY attrelid
    LOOP
        EXECUTE format('UPDATE %1$s SET (%2$s) = (SELECT %2$s FROM jsonb_populate_record(NULL::%1$s, $1))', target, column_list)
            USING changes;
    END LOOP;
    EXECUTE format('CALL %s.fleet_views_check_settings($1)', home) USING schema_name;
    IF changes ? 'carry' THEN
        EXECUTE format('CALL %s.fleet_views_add_carried($1)', home) USING schema_name;
        EXECUTE format('CALL %s.fleet_views_reshape($1)', home) USING schema_name;
    END IF;
    EXECUTE format('CALL %s.fleet_views_complete($1)', home) USING schema_name;
END
$body$;
COMMENT ON PROCEDURE configure_fleet_views(
    text, text[], float8[], float8[], regclass, float8, text, text, float8, float8[], float8, float8, float8, float8,
    float8, integer, regclass, regclass, regclass, regclass, float8, float8, text, text, float8, integer, text[]
) IS 'Changes the settings of a schema of views, for its next refresh. NULL leaves a setting as it is, and those that reset names return to their defaults.';

CREATE FUNCTION fleet_views_defaults() RETURNS jsonb LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
    "classes": null, "actions": null, "horizon": 1, "budget": null, "strategy": "risk", "objective": "net_benefit",
    "discount_rate": 0, "years": 10, "carry": [], "budgets": null, "crew_days": null, "budget_multiples": [0.5, 1.5, 2],
    "indicators": null, "max_unavailability": null, "title": null, "currency": null, "max_shrink": 0.5,
    "service_level": 0.95, "upper_threshold": 0.9, "lower_threshold": 0.75, "mission_days": 30, "stale_days": 365,
    "validate_up_to": 50000
}'::pg_catalog.jsonb;
COMMENT ON FUNCTION fleet_views_defaults() IS 'Internal: the default of each setting of the views.';

-- A wrong setting is refused now, and not by a refresh in the night.
CREATE PROCEDURE fleet_views_check_settings(schema_name text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    s record;
    complaint text;
BEGIN
    EXECUTE format('SELECT * FROM %1$I.fleet_settings, %1$I.fleet_configuration', schema_name) INTO STRICT s;
    complaint := CASE
        WHEN s.max_shrink NOT BETWEEN 0 AND 1 THEN format('max_shrink must be from 0 to 1, but is %s', s.max_shrink)
        WHEN s.validate_up_to < 0 THEN format('validate_up_to must be at least 0, but is %s', s.validate_up_to)
        WHEN length(s.title) > 200 THEN format('title must have at most 200 characters, but has %s', length(s.title))
        WHEN length(s.currency) > 40 THEN format('currency must have at most 40 characters, but has %s', length(s.currency))
        WHEN cardinality(s.budget_multiples) > 10 OR array_ndims(s.budget_multiples) > 1
             OR (0.001 <= ALL (s.budget_multiples) AND 1000 >= ALL (s.budget_multiples)) IS NOT TRUE
            THEN format('budget_multiples must be a list of at most 10 numbers from 0.001 to 1000, but is %s',
                        left(s.budget_multiples::text, 100))
        WHEN s.budgets IS NOT NULL AND s.actions IS NULL THEN 'budgets needs actions: pass actions, or reset budgets'
        END;
    IF complaint IS NOT NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = complaint;
    END IF;
    -- With no relations a fleet function only checks its arguments.
    EXECUTE (SELECT format('SELECT %s FROM %I.fleet_settings, %2$I.fleet_configuration',
                           string_agg(format('(SELECT count(*) FROM %s.fleet_%s($1, $1, $1, $1, NULL::date, %s))', home, name, arguments), ', '),
                           schema_name)
             FROM (VALUES ('ranking', 'horizon, strategy, discount_rate'),
                          ('plan', 'budget, horizon, objective, discount_rate'),
                          ('forecast', 'years, NULL::float8'),
                          ('schedule', 'budgets, least(years, 50), nullif(discount_rate, 0), crew_days'),
                          ('spares', 'service_level, NULL::float8'),
                          ('tests', 'max_unavailability'),
                          ('effectiveness', '$1, upper_threshold, lower_threshold, mission_days, stale_days')
                  ) AS calls (name, arguments))
        USING NULL::regclass;
END
$body$;
COMMENT ON PROCEDURE fleet_views_check_settings(text) IS 'Internal: raises an error if a setting of the views is out of range.';

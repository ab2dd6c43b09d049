-- Computes the results of one date, and stores them.

-- The fleet functions' cost would set off compilation, which has nothing to gain here.
CREATE PROCEDURE fleet_views_store(schema_name text, day date, is_backfill boolean)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET jit = off AS $body$
DECLARE
    home CONSTANT text := (SELECT extnamespace::regnamespace::text FROM pg_extension
                           WHERE extname = 'reliamaint');
    message_level CONSTANT text := current_setting('client_min_messages');
    live jsonb;
    s record;
    result record;
    target text;
    column_list text;
    value_list text;
    carried_list text;
    carried_query text;
    carriers text[];
    steps text[];
BEGIN
    EXECUTE format('SELECT to_jsonb(live) FROM %1$I.stored_refreshes AS live JOIN %1$I.fleet_settings USING (as_of)', schema_name)
        INTO live;
    EXECUTE format('CALL %s.fleet_views_record_inputs($1, $2, $3)', home) USING schema_name, day, is_backfill;
    EXECUTE format('CALL %s.fleet_views_check_shrink($1, $2, $3)', home) USING schema_name, day, live;
    EXECUTE format('SELECT used.*, carry, validate_up_to FROM %1$I.stored_refreshes AS used, %1$I.fleet_configuration
                    WHERE as_of = $1', schema_name) INTO STRICT s USING day;
    carried_list := (SELECT string_agg(format(', %I', name), '') FROM unnest(s.carry) AS name);
    EXECUTE format('SELECT array_agg(name) FROM %s.fleet_views_catalog() WHERE carries', home) INTO carriers;

    -- In a query, "name(..." calls a function of the extension on the fleet, and ":name" is a setting as it was just recorded.
    FOR result IN
        SELECT * FROM (VALUES
            ('ranking', true, 'SELECT * FROM fleet_ranking(..., :horizon, :strategy, :discount_rate)'),
            ('models', true, 'SELECT * FROM fleet_models(..., 0.95::float8, :discount_rate)'),
            ('plan', s.actions IS NOT NULL, 'SELECT * FROM fleet_plan(..., :budget, :horizon, :objective, :discount_rate)'),
            ('forecast', true, 'SELECT * FROM fleet_forecast(..., :years, 0.9::float8)'),
            ('curves', true, 'SELECT * FROM fleet_curves(..., 40, :discount_rate)'),
            ('effects', true, 'SELECT * FROM fleet_effects(..., 0.95::float8)'),
            ('validation', s.asset_rows <= s.validate_up_to,
             'SELECT * FROM fleet_validate(..., NULL::date[], :horizon, 0.1::float8, 0.9::float8)'),
            ('tests', true, 'SELECT * FROM fleet_tests(..., :max_unavailability)'),
            ('effectiveness', s.indicators IS NOT NULL,
             'SELECT * FROM fleet_effectiveness(..., $6, :upper_threshold, :lower_threshold, :mission_days, :stale_days)'),
            ('spares', true, 'SELECT * FROM fleet_spares(..., :service_level, NULL::float8) WHERE lead_time_days IS NOT NULL'),
            ('schedule', s.budgets IS NOT NULL,
             'SELECT * FROM fleet_schedule(..., :budgets, :schedule_years, :schedule_rate, :crew_days)'),
            ('outlook', s.budgets IS NOT NULL,
             'SELECT * FROM fleet_outlook(..., :budgets, :schedule_years, :schedule_rate, :crew_days, 0.9::float8)'),
            -- Committed work is paid for in every scenario, even the one with no money.
            ('scenarios', s.budgets IS NOT NULL,
             $$SELECT 1::float8 AS budget_multiple, * FROM outlook WHERE asset_class IS NULL
               UNION ALL
               SELECT multiple, other.*
               FROM (SELECT DISTINCT multiple, CASE WHEN multiple IS NOT NULL THEN crew_days END AS crews,
                            (SELECT array_agg(CASE WHEN money < promised THEN promised ELSE money END ORDER BY this_year)
                             FROM generate_series(1, schedule_years) AS this_year,
                                  LATERAL (SELECT CASE WHEN multiple = 0 THEN 0 WHEN given BETWEEN 1e-300 AND 1e300 THEN multiple * given
                                                       ELSE given END AS money
                                           FROM unnest(budgets) WITH ORDINALITY AS limits (given, place)
                                           WHERE place <= this_year ORDER BY place DESC LIMIT 1) AS latest,
                                  LATERAL (SELECT sum(action_cost) AS promised FROM schedule WHERE committed AND year = this_year) AS taken
                             WHERE multiple IS NOT NULL) AS scaled
                     FROM used, unnest(budget_multiples || '{0, NULL}') AS multiple WHERE multiple IS DISTINCT FROM 1) AS others,
                    fleet_outlook(..., scaled, :schedule_years, :schedule_rate, crews, 0.9::float8) AS other
               WHERE asset_class IS NULL$$),
            -- Two years can be all but tied, so work is unfunded only if a schedule with no limits would have it too.
            ('unfunded', s.budgets IS NOT NULL,
             'SELECT * FROM fleet_whole_life(..., :schedule_rate)
              WHERE best_year <= :schedule_years
                AND asset_id IN (SELECT asset_id FROM fleet_schedule(..., NULL::float8[], :schedule_years, :schedule_rate, NULL::float8[])
                                 EXCEPT SELECT asset_id FROM schedule)'),
            ('issues', true,
             'SELECT * FROM fleet_issues(...) UNION ALL SELECT * FROM fleet_indicator_issues(..., $6) WHERE $6 IS NOT NULL'),
            ('issue_summary', true,
             $$SELECT * FROM fleet_issue_summary(...)
               UNION ALL
               SELECT 'warning', relation, problem, count(*), min(concat_ws(': ', asset_id, detail)), min(treatment),
                      'Correct these rows of indicators.'
               FROM issues WHERE relation = 'indicators' GROUP BY relation, problem$$)
        ) AS results (name, is_wanted, query)
        WHERE name = 'ranking' OR NOT is_backfill
    LOOP
        target := format('%I.%I', schema_name, 'stored_' || result.name);
        -- Only the ranking keeps its other dates.
        EXECUTE format('DELETE FROM %s WHERE as_of = $1 OR $2', target) USING day, result.name <> 'ranking';
        CONTINUE WHEN NOT result.is_wanted;

        steps := steps || format('%I AS (%s)', result.name, format(
            regexp_replace(regexp_replace(result.query, '(?<!:):([a-z_]+)', '(SELECT \1 FROM used)', 'g'),
                           '(\w+)\(\.\.\.', '%1$s.\1($1, $2, $3, $4, $5', 'g'), home));
        -- Columns that the user added are left to their defaults. BI tools have no Infinity, so it is stored as NULL.
        EXECUTE format($$SELECT string_agg(quote_ident(name), ', '),
                                string_agg(format(CASE type WHEN 'double precision' THEN $2 ELSE '%%I' END, name), ', ')
                         FROM %s.fleet_views_columns($1)$$, home)
            INTO column_list, value_list USING result.name, $$nullif(nullif(%I, 'Infinity'), '-Infinity')$$;
        steps := steps || format(
            CASE WHEN carried_list IS NOT NULL AND result.name = ANY (carriers)
                 THEN '%1$I AS (INSERT INTO %2$s (as_of, %3$s%6$s) SELECT $5, %4$s%6$s FROM %5$I LEFT JOIN carried USING (asset_id))'
                 ELSE '%1$I AS (INSERT INTO %2$s (as_of, %3$s) SELECT $5, %4$s FROM %5$I)' END,
            'store_' || result.name, target, column_list, value_list, result.name, carried_list);
    END LOOP;
    IF carried_list IS NOT NULL THEN
        EXECUTE format('SELECT %s.fleet_views_carried_query($1, $2, $3)', home) INTO carried_query USING schema_name, s.assets::regclass, s.carry;
        -- After the ranking, which it reads, and before the first insert.
        steps := steps[:1] || format('carried AS MATERIALIZED (%s)', carried_query) || steps[2:];
    END IF;

    -- One statement, so that the results share one snapshot and one fit. Their notices would all be the same.
    PERFORM set_config('client_min_messages', CASE message_level WHEN 'error' THEN 'error' ELSE 'warning' END, true);
    EXECUTE format('WITH used AS (SELECT *, least(years, 50) AS schedule_years, nullif(discount_rate, 0) AS schedule_rate
                                  FROM %I.stored_refreshes WHERE as_of = $5), %s SELECT',
                   schema_name, array_to_string(steps, ', '))
        USING s.assets::regclass, s.events::regclass, s.classes::regclass, s.actions::regclass, day, s.indicators::regclass;
    PERFORM set_config('client_min_messages', message_level, true);

    IF NOT is_backfill THEN
        EXECUTE format('UPDATE %1$I.stored_refreshes SET (usable_assets, failures) =
                            (SELECT coalesce(sum(assets), 0), coalesce(sum(failures), 0) FROM %1$I.stored_models)
                        WHERE as_of = $1', schema_name) USING day;
        EXECUTE format('CALL %s.fleet_views_check_shrink($1, $2, $3)', home) USING schema_name, day, live;
    END IF;
END
$body$;
COMMENT ON PROCEDURE fleet_views_store(text, date, boolean) IS
    'Internal: stores all the results of a date, or for a backfill its ranking.';

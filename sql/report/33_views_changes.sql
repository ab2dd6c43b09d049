-- The query of the view "changes". It reads the history when it is asked, so it costs a refresh nothing,
-- and stays true after a backfill or when the history is thinned.

CREATE FUNCTION fleet_views_changes_query(schema_name text, carried text[]) RETURNS text
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $body$
    SELECT format($query$
        WITH dates AS (
            SELECT as_of, previous_as_of, (as_of - previous_as_of) / 365.25::float8 AS elapsed,
                   (SELECT concat_ws(', ', CASE WHEN now.horizon <> was.horizon THEN 'horizon' END,
                                     CASE WHEN lower(btrim(now.strategy)) <> lower(btrim(was.strategy)) THEN 'strategy' END,
                                     CASE WHEN now.discount_rate <> was.discount_rate THEN 'discount_rate' END,
                                     CASE WHEN now.version <> was.version THEN 'version of reliamaint' END)
                    FROM %1$I.stored_refreshes AS now, %1$I.stored_refreshes AS was
                    WHERE now.as_of = live.as_of AND was.as_of = previous_as_of) AS new_settings
            FROM %1$I.fleet_settings AS live,
                 LATERAL (SELECT max(as_of) AS previous_as_of FROM %1$I.stored_ranking WHERE as_of < live.as_of) AS previous
            WHERE previous_as_of IS NOT NULL LIMIT 1 -- The planner takes a table of one row for hundreds.
        ), pairs AS (
            SELECT dates.*, asset_id, coalesce(now.asset_class, was.asset_class) AS asset_class,
                   now.asset_class <> was.asset_class AS is_reclassed, now.rank, was.rank AS previous_rank,
                   now.risk_cost, was.risk_cost AS previous_risk_cost, now.action, was.action AS previous_action,
                   now.past_failures - was.past_failures AS new_failures, now.age, was.age + elapsed AS due_age,
                   now.equivalent_age, was.equivalent_age AS previous_equivalent_age,
                   now.age - now.equivalent_age AS years_saved, was.age - was.equivalent_age AS previous_years_saved,
                   -- In logarithms, which cannot overflow.
                   ln(nullif(now.expected_failures, 0)) - ln(nullif(was.expected_failures, 0)) AS rate_rise,
                   ln(nullif(now.risk_cost, 0)) - ln(nullif(was.risk_cost, 0)) AS risk_rise%2$s
            FROM dates,
                 (SELECT * FROM %1$I.stored_ranking WHERE as_of = (SELECT as_of FROM dates)) AS now
                 FULL JOIN (SELECT * FROM %1$I.stored_ranking WHERE as_of = (SELECT previous_as_of FROM dates)) AS was USING (asset_id)
        ), typical AS (
            -- A new estimate of what maintenance does scales the years saved throughout a class, with no new work.
            SELECT asset_class, percentile_cont(0.5) WITHIN GROUP (ORDER BY rate_rise) AS class_rise,
                   percentile_cont(0.5) WITHIN GROUP (ORDER BY years_saved / previous_years_saved)
                       FILTER (WHERE previous_years_saved > 0.1) AS rescaling
            FROM pairs GROUP BY asset_class
        ), causes AS (
            SELECT *, CASE
                WHEN previous_rank IS NULL THEN 'new'
                WHEN rank IS NULL THEN 'left'
                WHEN age <= elapsed AND age < due_age - 0.01 THEN 'replaced'
                WHEN new_failures > 0 THEN 'failed'
                WHEN is_reclassed OR new_failures < 0 OR abs(age - due_age) > 0.01 THEN 'corrected'
                WHEN years_saved - least(coalesce(rescaling, 1), 1.5) * previous_years_saved > greatest(0.1, 0.03 * previous_equivalent_age)
                    THEN 'maintained'
                WHEN new_settings <> '' THEN 'settings'
                WHEN abs(risk_rise - rate_rise) > 0.02 THEN 'cost'
                WHEN abs(rate_rise - class_rise) > 0.1 AND abs(rate_rise) > 0.02 THEN 'own rate'
                WHEN abs(rate_rise) > 0.02 THEN 'class rate'
                WHEN rank <> previous_rank THEN 'others'
                ELSE 'action' END AS cause
            FROM pairs JOIN typical USING (asset_class)
        )
        SELECT as_of, previous_as_of, asset_id, asset_class, rank, previous_rank, previous_rank - rank AS places_up,
               risk_cost, previous_risk_cost, coalesce(risk_cost - previous_risk_cost, risk_cost, -previous_risk_cost) AS risk_change,
               new_failures, action, previous_action, cause,
               CASE cause
                   WHEN 'new' THEN 'It is new in the ranking.'
                   WHEN 'left' THEN 'It was retired, or is no longer usable in the register.'
                   WHEN 'replaced' THEN 'A new asset has taken over its id.'
                   WHEN 'failed' THEN concat(new_failures, ' more failure', CASE WHEN new_failures > 1 THEN 's' END, ' on record.')
                   WHEN 'corrected' THEN concat('Its ', CASE WHEN is_reclassed THEN 'class' WHEN new_failures < 0 THEN 'failure record'
                                                             ELSE 'installation date' END, ' was changed.')
                   WHEN 'maintained' THEN concat('Maintenance or an assessment took its equivalent age from ',
                                                 round(previous_equivalent_age::numeric, 1), ' to ', round(equivalent_age::numeric, 1), '.')
                   WHEN 'settings' THEN concat('The ', new_settings, ' changed.')
                   WHEN 'cost' THEN concat('The cost of a failure changed by ', cost_percent, '.')
                   WHEN 'own rate' THEN concat('Its expected failures changed by ', rate_percent, ', and those of its class by ', class_percent, '.')
                   WHEN 'class rate' THEN concat('Its expected failures changed by ', rate_percent, ', much like those of its class.')
                   WHEN 'others' THEN 'Its own risk is about the same; other assets moved.'
                   ELSE 'Another action is now the best.' END AS reason%3$s
        FROM causes,
             LATERAL (SELECT %4$s AS rate_percent, %5$s AS class_percent, %6$s AS cost_percent) AS percents
        WHERE rank IS DISTINCT FROM previous_rank OR action IS DISTINCT FROM previous_action
           OR cause NOT IN ('settings', 'class rate', 'action')$query$,
        schema_name,
        -- Under numbers, so that no carried name can meet one of the query's own.
        (SELECT string_agg(format(', CASE WHEN now.rank IS NULL THEN was.%1$I ELSE now.%1$I END AS carried_%2$s', name, place), '')
         FROM unnest(carried) WITH ORDINALITY AS names (name, place)),
        (SELECT string_agg(format(', carried_%s AS %I', place, name), '' ORDER BY place)
         FROM unnest(carried) WITH ORDINALITY AS names (name, place)),
        format(percent, 'rate_rise'), format(percent, 'class_rise'), format(percent, 'risk_rise - rate_rise'))
    FROM (VALUES ($$to_char(100 * exp(greatest(-20, least(%s, 20))) - 100, 'FMSG99999999990"%%"')$$)) AS templates (percent)
$body$;
COMMENT ON FUNCTION fleet_views_changes_query(text, text[]) IS 'Internal: the query of the view changes.';

-- Fills clean_assets, clean_events and clean_classes with a simulated fleet whose records are perfect up to 2026-01-01.
-- The seed also draws the fleet's make-up: falling or rising hazards, single lives or repairs, one batch or many years.
CREATE TABLE clean_classes (asset_class int, repairable bool, shape float8, scale float8, assets int, oldest float8,
                            spread float8, frail bool, retired_at float8);
CREATE TABLE clean_assets (asset_id int, asset_class int, installed_on date, retired_on date, records_from date, factor float8);
CREATE TABLE clean_events (asset_id int, occurred_on timestamp, kind text);

CREATE PROCEDURE simulate_clean_fleet(seed int, largest int DEFAULT 400) LANGUAGE plpgsql AS $$
DECLARE
    today CONSTANT date := '2026-01-01';
    records date;
BEGIN
    PERFORM setseed(seed / 100000.0);
    records := CASE WHEN random() < 0.5 THEN today - (365 * (3 + 20 * random()))::int END;
    TRUNCATE clean_classes, clean_assets, clean_events;
    INSERT INTO clean_classes
    SELECT class, random() < 0.7, 0.7 + 4 * random() ^ 2, oldest * (0.4 + random()), 5 * (largest / 5.0) ^ random(), oldest,
           CASE WHEN random() < 0.2 THEN 0 ELSE 1 END, random() < 0.5, CASE WHEN random() < 0.5 THEN oldest * (0.6 + random()) END
    FROM (SELECT class, 8 + 60 * random() AS oldest FROM generate_series(1, 1 + seed % 4) AS class) AS drawn;
    INSERT INTO clean_assets
    SELECT 100000 * asset_class + i, asset_class, installed,
           CASE WHEN leaves < today THEN leaves END, records, CASE WHEN frail THEN -ln(1 - random()) ELSE 1 END
    FROM (SELECT *, installed + (365 * retired_at * (0.5 + random()))::int AS leaves
          FROM (SELECT *, today - 1 - (365 * oldest * (1 - spread * random()))::int AS installed
                FROM clean_classes, generate_series(1, assets) AS i) AS built) AS lives;
    -- A power-law process: the cumulative hazard at each failure is a sum of exponential draws.
    INSERT INTO clean_events
    SELECT asset_id, installed_on + 1 + interval '1 day' * days, 'failure'
    FROM (SELECT asset_id, installed_on, retired_on,
                 365.25 * scale * (sum(-ln(1 - random())) OVER (PARTITION BY asset_id ORDER BY n) / factor) ^ (1 / shape) AS days
          FROM clean_assets JOIN clean_classes USING (asset_class),
               generate_series(1, CASE WHEN repairable THEN 8 + 2 * factor * (oldest / scale) ^ shape ELSE 1 END::int) AS n) AS drawn
    WHERE days < coalesce(retired_on, today) - installed_on - 1;
    UPDATE clean_assets AS a SET retired_on = occurred_on FROM clean_events AS e, clean_classes AS c
    WHERE e.asset_id = a.asset_id AND c.asset_class = a.asset_class AND NOT repairable;
    DELETE FROM clean_events WHERE occurred_on < records;
END
$$;

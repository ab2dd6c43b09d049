CREATE TABLE controllers AS
SELECT 'BC' || n AS asset_id, 'bay controller' AS asset_class, date '2015-01-01' AS installed_on
FROM generate_series(1, 4) AS n;
CREATE TABLE controller_events (asset_id text, occurred_on date, kind text);
-- With failures on record, the model is fitted instead.
CREATE TABLE controller_classes AS SELECT 'bay controller' AS asset_class, exponential_model(0.2) AS model;

CREATE TABLE measurements (asset_id text, indicator text, measured_on date, weight numeric,
                           reading numeric, good numeric, bad numeric);
INSERT INTO measurements VALUES
    ('BC1', 'clock error', '2025-10-06', 3, 1.5, 1, 10), ('BC1', 'optical power', '2025-10-06', 2, -19, -20, -31),
    ('BC2', 'clock error', '2025-10-07', 3, 1.0, 1, 10), ('BC2', 'optical power', '2023-04-18', 2, -24, -20, -31),
    ('BC3', 'clock error', '2025-10-08', 3, 7.3, 1, 10);

SELECT asset_id, tier, action, reason
FROM fleet_effectiveness('controllers', 'controller_events', 'controller_classes', as_of => '2026-01-01',
                         indicators => 'measurements')
ORDER BY effectiveness;

-- A simulated grid fleet with records up to 2026-01-01. The seed makes it the same on every run.
-- Money is in thousands.

CREATE TABLE classes (
    asset_class text PRIMARY KEY, repairable boolean, failure_cost numeric, replacement_cost numeric,
    outage_hours numeric, energy_value numeric, lead_time_days int, risk_factors text
);
INSERT INTO classes VALUES
    ('transformer',    true,  300, 1200, 8,    2, 540, 'maker, substation, gas'),
    ('breaker',        true,   25,  120, 1,    2, 180, 'maker, substation'),
    ('relay',          false,  24,   12, 0.5,  2,  60, 'maker'),
    ('bay controller', true,    7,   20, 0.25, 2,  60, 'maker'),
    ('shunt reactor',  true,  200,  600, 4,    2, 365, NULL);

CREATE TABLE actions (
    action text, asset_class text, cost numeric, age_reduction numeric, memory text,
    min_interval_years numeric, crew_days numeric
);
INSERT INTO actions VALUES
    ('overhaul', 'transformer',     220, 0.3,  'interval', 25,   25),
    ('replace',  'transformer',    1200, 1,    'total',    NULL, 60),
    ('overhaul', 'breaker',          14, NULL, 'interval', NULL, 4),  -- estimated from the history
    ('replace',  'breaker',         120, 1,    'total',    NULL, 10),
    ('replace',  'relay',            12, 1,    'total',    NULL, 2),
    ('replace',  'bay controller',   20, 1,    'total',    NULL, 3),
    ('replace',  'shunt reactor',   600, 1,    'total',    NULL, 40);

CREATE TABLE assets (
    asset_id text, asset_class text, substation text, maker text, installed_on date, retired_on date,
    records_from date DEFAULT '2006-01-01', records_until date DEFAULT '2026-01-01', load_mw numeric
);
CREATE TABLE events (asset_id text, occurred_on date, kind text, reading numeric);

-- The truth that the fits should find. Besides, the weak maker's assets fail twice as often, as do
-- breakers at the four coastal sites, and a transformer's rate is in proportion to its gas level.
CREATE TABLE simulated_truth (
    asset_class text, prefix text, per_substation int, oldest int, load_mw int, weak_maker text,
    shape float8, scale float8, heterogeneity float8, overhaul_every int, overhaul_reduction float8
);
INSERT INTO simulated_truth VALUES
    ('transformer',    'TX',  8, 62, 18, 'C', 3.2, 52, 0.5, 30,   0.3),
    ('breaker',        'CB', 32, 54, 14, 'B', 3,   37, 0.5, 18,   0.4),
    ('relay',          'PR', 50, 28, 10, 'A', 3.5, 36, 0,   NULL, NULL),
    ('bay controller', 'BC', 12, 22,  6, NULL, 1.9, 15, 0.5, NULL, NULL),
    ('shunt reactor',  'SR',  1, 30,  8, NULL, 2.5, 60, 0,   NULL, NULL);

DO $$
DECLARE
    today CONSTANT date := '2026-01-01';
    unit record;
    maker text;
    installed date;
    retired date;
    day date;
    failed_on date;
    factor float8;       -- of its maker, its site and its own, which is gamma with variance 0.5
    gas float8;
    wear float8;         -- the equivalent age
    since_overhaul int;
    to_overhaul int;
    expected float8;
    budget float8;       -- of hazard until the next failure
BEGIN
    PERFORM setseed(0.26);
    FOR unit IN
        SELECT format('%s-%s%s', upper(left(substation, 3)), prefix, lpad(n::text, 2, '0')) AS id, *
        FROM unnest('{Ashford,Brookside,Cliffend,Dunmouth,Eastgate,Fairlie,Glenbrook,Hillcrest,Ironbridge,Juniper,
                      Kingsmoor,Lakeview,Marsh Point,Northfield,Oakley,Pinewood,Quarry Hill,Redcar Sands,Stonebury,
                      Westmill}'::text[]) AS substation,
             simulated_truth JOIN classes USING (asset_class),
             generate_series(1, per_substation) AS n
        ORDER BY substation COLLATE "C", prefix COLLATE "C", n
    LOOP
        maker := chr(65 + floor(3 * random())::int);
        installed := today - 30 - (random() * unit.oldest * 365)::int;
        factor := CASE WHEN unit.heterogeneity > 0 THEN -ln((1 - random()) * (1 - random())) / 2 ELSE 1 END
                  * CASE WHEN maker = unit.weak_maker THEN 2 ELSE 1 END
                  * CASE WHEN unit.prefix = 'CB' AND unit.substation ~ 'Cliff|mouth|Point|Sands' THEN 2 ELSE 1 END;
        gas := 100;
        wear := 0;
        since_overhaul := 0;
        to_overhaul := unit.overhaul_every * (0.7 + 0.6 * random());
        budget := -ln(1 - random());
        retired := NULL;
        day := installed;
        WHILE day < today AND retired IS NULL LOOP
            IF unit.prefix = 'TX' THEN
                gas := 100 * (gas / 100) ^ 0.92 * exp(random() - 0.5);
                INSERT INTO events SELECT unit.id, day, 'gas', round(gas) WHERE day >= '2005-01-01';
            END IF;
            expected := factor * gas / 100 * (((wear + 1) / unit.scale) ^ unit.shape - (wear / unit.scale) ^ unit.shape);
            WHILE budget < expected AND retired IS NULL LOOP
                failed_on := day + ceil(365 * budget / expected)::int;
                INSERT INTO events SELECT unit.id, failed_on, 'failure' WHERE failed_on BETWEEN '2006-01-01' AND today;
                retired := CASE WHEN NOT unit.repairable AND failed_on <= today THEN failed_on END;
                budget := budget - ln(1 - random());
            END LOOP;
            budget := budget - expected;
            day := day + 365;
            wear := wear + 1;
            since_overhaul := since_overhaul + 1;
            IF since_overhaul = to_overhaul AND day < today THEN
                INSERT INTO events VALUES (unit.id, day, 'overhaul');
                wear := wear - unit.overhaul_reduction * since_overhaul;
                since_overhaul := 0;
            END IF;
        END LOOP;
        INSERT INTO assets VALUES (unit.id, unit.asset_class, unit.substation, maker, installed, retired,
                                   DEFAULT, DEFAULT, round((unit.load_mw * (0.4 + 1.2 * random()))::numeric, 1));
    END LOOP;
END
$$;

\ir secondary_devices.sql

-- A few dirty rows, as every real register has.
INSERT INTO assets (asset_id, asset_class, substation, maker, installed_on, retired_on, load_mw) VALUES
    ('ASH-CB90', 'breaker',  'Ashford',  'A', NULL,         NULL,         12),
    ('EAS-PR91', 'relay',    'Eastgate', 'B', '2019-05-02', '2009-05-02', 8),
    ('LAK-CB92', 'Breaker ', 'Lakeview', 'C', '2015-09-14', NULL,         -12);
INSERT INTO events VALUES
    ('OLD-TX07', '2011-03-09', 'failure'),
    ('LAK-CB92', '2012-06-30', 'failure'),
    ('LAK-CB92', '2021-08-17', 'painting');
INSERT INTO events SELECT * FROM events WHERE kind = 'failure' ORDER BY occurred_on DESC, asset_id LIMIT 1;
ANALYZE assets, events;

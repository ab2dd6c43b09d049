-- A simulated grid fleet with records up to 2026-01-01. The seed makes it the same on every run.

CREATE TABLE classes (
    asset_class text PRIMARY KEY, repairable boolean, failure_cost numeric,
    replacement_cost numeric, outage_hours numeric, energy_value numeric
);
-- Money is in thousands.
INSERT INTO classes VALUES
    ('transformer',    true,  260, 900, 12,  2),
    ('breaker',        true,   45, 120,  3,  2),
    ('relay',          false,  40,  12,  1,  2),
    ('bay controller', true,   14,  20,  0.5, 2),
    ('shunt reactor',  true,  150, 500,  4,  2);

CREATE TABLE actions (action text, asset_class text, cost numeric, age_reduction numeric);
INSERT INTO actions VALUES
    ('overhaul', 'transformer',    140, 0.5),
    ('replace',  'transformer',    900, 1),
    ('overhaul', 'breaker',         18, NULL),  -- estimated from the history
    ('replace',  'breaker',        120, 1),
    ('replace',  'relay',           12, 1),
    ('replace',  'bay controller',  20, 1),
    ('overhaul', 'shunt reactor',   90, 0.5);

CREATE TABLE assets (
    asset_id text, asset_class text, substation text, installed_on date, retired_on date,
    records_from date DEFAULT '2006-01-01', load_mw numeric
);
CREATE TABLE events (asset_id text, occurred_on date, kind text);

-- The truth that the fits should find.
CREATE TABLE simulated_truth (
    asset_class text, prefix text, per_substation int, oldest int, load_mw int,
    shape float8, scale float8, heterogeneity float8, overhaul_every int, overhaul_reduction float8
);
INSERT INTO simulated_truth VALUES
    ('transformer',    'TX', 12, 58, 18, 3.2, 31, 0.5, 25,   0.5),
    ('breaker',        'CB', 45, 45, 14, 2.6, 17, 0.5, 12,   0.6),
    ('relay',          'PR', 70, 30, 10, 3.5, 21, 0,   NULL, NULL),
    ('bay controller', 'BC', 30, 22,  6, 1.8, 13, 0.5, NULL, NULL),
    ('shunt reactor',  'SR',  1, 25,  8, 2.5, 36, 0,   NULL, NULL);

DO $$
DECLARE
    today CONSTANT date := '2026-01-01';
    unit record;
    installed date;
    retired date;
    day date;
    factor float8;       -- the asset's own: gamma with mean 1 and variance 0.5, or just 1
    age float8;
    wear float8;         -- the equivalent age
    to_failure float8;
    to_overhaul float8;
    kind text;
BEGIN
    PERFORM setseed(0.26);
    FOR unit IN
        SELECT format('%s-%s%s', upper(left(substation, 3)), prefix, lpad(n::text, 2, '0')) AS id, *
        FROM unnest('{Ashford,Brookside,Eastgate,Hillcrest,Kingsmoor,Lakeview,Northfield,Westmill}'::text[])
                 AS substation,
             simulated_truth JOIN classes USING (asset_class),
             generate_series(1, per_substation) AS n
        ORDER BY substation COLLATE "C", prefix COLLATE "C", n
    LOOP
        installed := today - 30 - (random() * unit.oldest * 365)::int;
        factor := CASE WHEN unit.heterogeneity > 0 THEN -ln((1 - random()) * (1 - random())) / 2 ELSE 1 END;
        to_overhaul := coalesce(unit.overhaul_every * (0.6 + 0.8 * random()), 1000);
        age := 0;
        wear := 0;
        retired := NULL;
        WHILE retired IS NULL LOOP
            to_failure := unit.scale * ((wear / unit.scale) ^ unit.shape - ln(1 - random()) / factor)
                                       ^ (1 / unit.shape) - wear + 1 / 365.25;
            kind := CASE WHEN to_failure < to_overhaul THEN 'failure' ELSE 'overhaul' END;
            age := age + least(to_failure, to_overhaul);
            wear := wear + least(to_failure, to_overhaul);
            to_overhaul := to_overhaul - to_failure;
            day := installed + (age * 365.25)::int;
            EXIT WHEN day > today;
            IF kind = 'overhaul' THEN
                wear := wear * (1 - unit.overhaul_reduction);
                to_overhaul := unit.overhaul_every * (0.6 + 0.8 * random());
            ELSIF NOT unit.repairable THEN
                retired := day;
            END IF;
            IF kind = 'overhaul' OR day >= '2006-01-01' THEN
                INSERT INTO events VALUES (unit.id, day, kind);
            END IF;
        END LOOP;
        INSERT INTO assets VALUES (unit.id, unit.asset_class, unit.substation, installed, retired,
                                   DEFAULT, round((unit.load_mw * (0.4 + 1.2 * random()))::numeric, 1));
    END LOOP;
END
$$;

-- A few dirty rows, as every real register has.
INSERT INTO assets (asset_id, asset_class, substation, installed_on, retired_on, load_mw) VALUES
    ('ASH-CB90', 'breaker',  'Ashford',  NULL,         NULL,         12),
    ('EAS-PR91', 'relay',    'Eastgate', '2019-05-02', '2009-05-02', 8),
    ('LAK-CB92', 'Breaker ', 'Lakeview', '2015-09-14', NULL,         -12);
INSERT INTO events VALUES
    ('OLD-TX07', '2011-03-09', 'failure'),
    ('LAK-CB92', '2012-06-30', 'failure'),
    ('LAK-CB92', '2021-08-17', 'painting');
INSERT INTO events SELECT * FROM events WHERE kind = 'failure' ORDER BY occurred_on DESC, asset_id LIMIT 1;

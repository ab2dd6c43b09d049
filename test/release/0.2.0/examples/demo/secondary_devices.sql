-- Simulated test records for the relays of fleet.sql, and indicators for its bay controllers.

ALTER TABLE classes
    ADD max_test_years numeric, ADD first_test_years numeric, ADD test_hours numeric,
    ADD repair_hours numeric, ADD fault_rate numeric, ADD test_cost numeric, ADD common_cause_share numeric;
UPDATE classes
SET max_test_years = 6, first_test_years = 1, test_hours = 4, repair_hours = 24, fault_rate = 0.2,
    test_cost = 1.2, common_cause_share = 0.05
WHERE asset_class = 'relay';

-- The heavily loaded circuits have duplicated protection.
ALTER TABLE assets ADD channels int;
UPDATE assets SET channels = 2 WHERE asset_class = 'relay' AND load_mw > 14;

CREATE TABLE indicators (
    asset_id text, indicator text, measured_on date, weight numeric, reading numeric, good numeric, bad numeric
);

DO $$
DECLARE
    today CONSTANT date := '2026-01-01';
    hidden_rate CONSTANT float8 := 0.015;  -- the truth that the tests should find
    unit record;
    gauge record;
    day date;
    gap int;
    exposed float8;
    drift float8;
BEGIN
    PERFORM setseed(0.14);
    FOR unit IN
        SELECT *, CASE WHEN channels > 1 THEN 0 ELSE 0.2 END AS faults FROM assets
        WHERE asset_class = 'relay' AND installed_on IS NOT NULL ORDER BY asset_id COLLATE "C", installed_on
    LOOP
        day := greatest(unit.installed_on, unit.records_from);
        gap := CASE WHEN day = unit.installed_on THEN 250 + 130 * random() ELSE 1 + 1800 * random() END;
        -- Now and then a relay drops off the test plan.
        WHILE day + gap <= least(today, unit.retired_on - 1) AND random() > 0.01 LOOP
            day := day + gap;
            exposed := hidden_rate + unit.faults;
            INSERT INTO events (asset_id, occurred_on, kind)
            VALUES (unit.asset_id, day,
                    CASE WHEN random() < hidden_rate / exposed * (1 - exp(-exposed * gap / 365.25))
                         THEN 'test_failed' ELSE 'test' END);
            gap := 1500 + 800 * random();
        END LOOP;
    END LOOP;

    FOR unit IN
        SELECT * FROM assets WHERE asset_class = 'bay controller' AND retired_on IS NULL
        ORDER BY asset_id COLLATE "C", installed_on
    LOOP
        drift := (today - unit.installed_on) / 365.25 / 100 * -ln(1 - random());
        day := greatest(unit.installed_on, today - (380 * random())::int);
        FOR gauge IN
            SELECT * FROM (VALUES ('clock error', 0.3, 1, 10), ('measuring error', 0.3, 0.2, 1),
                                  ('response time', 0.2, 100, 1000), ('optical power', 0.2, -20, -31))
                              AS gauges (indicator, weight, good, bad)
        LOOP
            CONTINUE WHEN random() < 0.02;
            INSERT INTO indicators
            VALUES (unit.asset_id, gauge.indicator, day, gauge.weight,
                    round((gauge.good + (gauge.bad - gauge.good) * (drift * 2 * random() - 0.02))::numeric, 2),
                    gauge.good, gauge.bad);
        END LOOP;
    END LOOP;
END
$$;

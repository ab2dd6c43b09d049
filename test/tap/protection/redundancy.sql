SELECT rounds_to(redundant_unavailability(48, 0.01, 0, self_test => 0, common_cause_share => 0.02), '0.0570243',
                 'one of two, far from the first-order formulas');
SELECT near(redundant_unavailability(8760, 5e-7, 8, channels, needed, 0.9, 0.02), published, 0.02,
            format('%s of %s as in IEC 61508-6', needed, channels))
FROM (VALUES (1, 1, 2.2e-4), (2, 1, 4.5e-6), (3, 2, 4.6e-6)) AS v (channels, needed, published);
SELECT near(redundant_unavailability(1, 0.3, 0, 3, 2, 0), 1 - 5 * (1 - exp(-0.6)) + 2 * (1 - exp(-0.9)) / 0.9, 1e-10,
            'two of three in closed form');
SELECT near(redundant_unavailability(8760, 1e-4, 24, 1, self_test => 0.6),
            relay_unavailability(8760, 1e-4, 1e-9, 24, 0.6, testing => 'periodic'), 1e-8,
            'one channel is the nine-state relay with instant tests and no faults');
SELECT near(redundant_unavailability(100, 0.01, 5, 4, common_cause_share => 1),
            redundant_unavailability(100, 0.01, 5, 1), 1e-10, 'channels that always fail together are one');
SELECT near(redundant_unavailability(8760 * unit, 1e-5 / unit, 8 * unit, 3, 2, 0.5, 0.1),
            redundant_unavailability(8760, 1e-5, 8, 3, 2, 0.5, 0.1), 1e-9, 'in a unit of ' || unit)
FROM unnest('{1e-12, 1e12}'::float8[]) AS unit;
SELECT is(redundant_unavailability('Infinity', 1e-9, 8), 1::float8, 'never tested, it ends up failed');
SELECT near(redundant_unavailability('Infinity', 0.1, 10, self_test => 1), 0.25, 1e-12, 'unless every failure shows');
SELECT is(redundant_unavailability(8760, 0, 8), 0::float8, 'no failures');
SELECT is_empty($$SELECT * FROM generate_series(2, 100, 7) AS n, generate_series(1, n - 1, 5) AS k
                  WHERE redundant_unavailability(1, 1, 0.1, n, k, 0.2) > redundant_unavailability(1, 1, 0.1, n, k + 1, 0.2)
                     OR redundant_unavailability(1, 1, 0.1, n, k, 0.2) > redundant_unavailability(1, 1, 0.1, n - 1, k, 0.2)$$,
                'more channels help, and needing more of them does not');

SELECT rejects('SELECT redundant_unavailability(8760, 1e-6, 8, 2, 3)', 'needed .* channels \(2\), but is 3');
SELECT rejects('SELECT redundant_unavailability(8760, 1e-6, 8, common_cause_share => 2)', 'common_cause_share .* write 0.02');
SELECT rejects('SELECT redundant_unavailability(8760, 1e-6, -8)', 'repair_time');
SELECT rejects('SELECT redundant_unavailability(8760, 1e-6, 8, 101)', 'channels', '54000');

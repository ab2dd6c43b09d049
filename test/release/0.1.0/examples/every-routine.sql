SELECT public.adc_effectiveness((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.adc_effectiveness(('{0.5, 0.5}')::pg_catalog._float8, ('{{0.5, 0.5}, {0.25, 0.75}}')::pg_catalog._float8, ('{0.5, 0.5}')::pg_catalog._float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.adc_matrices((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.adc_sensitivity((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.adc_task_effectiveness(('{0.5, 0.5}')::pg_catalog._float8, ('{{0.5, 0.5}, {0.25, 0.75}}')::pg_catalog._float8, ('{{0.5, 0.5}, {0.25, 0.75}}')::pg_catalog._float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.age_at_hazard(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.age_reduction_fit(asset, age, kind) AS r
                     FROM (SELECT (1)::pg_catalog.int4, (i)::pg_catalog.float8, ('failure')::pg_catalog.text FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (1)::pg_catalog.int4, (i)::pg_catalog.float8, ('failure')::pg_catalog.text FROM pg_catalog.generate_series(8, 9) AS i) AS sample (asset, age, kind);
SELECT public.age_reduction_fit(asset, age, kind, memory) AS r
                     FROM (SELECT (1)::pg_catalog.int4, (i)::pg_catalog.float8, ('failure')::pg_catalog.text, ('total')::pg_catalog.text FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (1)::pg_catalog.int4, (i)::pg_catalog.float8, ('failure')::pg_catalog.text, ('total')::pg_catalog.text FROM pg_catalog.generate_series(8, 9) AS i) AS sample (asset, age, kind, memory);
SELECT public.age_reduction_fit(asset, age, kind, memory, confidence) AS r
                     FROM (SELECT (1)::pg_catalog.int4, (i)::pg_catalog.float8, ('failure')::pg_catalog.text, ('total')::pg_catalog.text, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (1)::pg_catalog.int4, (i)::pg_catalog.float8, ('failure')::pg_catalog.text, ('total')::pg_catalog.text, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (asset, age, kind, memory, confidence);
SELECT public.ahp_weights(('{{1, 2}, {0.5, 1}}')::pg_catalog._float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.bathtub_fit(age, rate) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, rate);
SELECT public.bathtub_fit(age, rate, weight) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, rate, weight);
SELECT public.benefit_capability((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.benefit_index(('{0.5, 0.5}')::pg_catalog._float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.capital_recovery_factor((0.5)::pg_catalog.float8, (3)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.compare_fits(('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample) AS r FROM (VALUES (3)) AS v (i);
SELECT public.condition_failure_rate((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
CALL public.create_fleet_views(('sample_views')::pg_catalog.text, (E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, ('economy')::pg_catalog.text, ('risk')::pg_catalog.text, (0.5)::pg_catalog.float8, (3)::pg_catalog.int4, ('2020-01-01')::pg_catalog.date);
SELECT public.cumulative_hazard(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.defect_index(('serious')::pg_catalog.text, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.eens((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.equivalent_age((i)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('total')::pg_catalog.text) AS r FROM (VALUES (3)) AS v (i);
SELECT public.equivalent_age((i)::pg_catalog.float8, ('{0.5, 0.5}')::pg_catalog._float8, ('{0.5, 0.5}')::pg_catalog._float8, (0.5)::pg_catalog.float8, ('total')::pg_catalog.text) AS r FROM (VALUES (3)) AS v (i);
SELECT public.evaluate_action(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (true)::pg_catalog.bool) AS r FROM (VALUES (3)) AS v (i);
SELECT public.expected_failures(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.exponential_model((i)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.failure_probability(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fit_life(('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample, ('weibull')::pg_catalog.text, ('mle')::pg_catalog.text, (0.5)::pg_catalog.float8, ('likelihood')::pg_catalog.text, (1.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_actions((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_backtest((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_curves((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (3)::pg_catalog.int4, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_forecast((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (3)::pg_catalog.int4, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_issues((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_models((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_options((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_plan((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('risk')::pg_catalog.text, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_ranking((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (0.5)::pg_catalog.float8, ('economy')::pg_catalog.text, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.fleet_report((E'public.sample_\assets')::pg_catalog.regclass, (E'public.sample_\events')::pg_catalog.regclass, (E'public.sample_\classes')::pg_catalog.regclass, (E'public.sample_\actions')::pg_catalog.regclass, ('2020-01-01')::pg_catalog.date, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, ('economy')::pg_catalog.text, ('risk')::pg_catalog.text, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.forced_unavailability((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.gompertz_model((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.gompertz_rate_fit(age, rate) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, rate);
SELECT public.gompertz_rate_fit(age, rate, weight) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (i)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, rate, weight);
SELECT public.hazard(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.inspection_sample_agg(last_ok, found_failed) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (i OPERATOR(pg_catalog.+) 1)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (i OPERATOR(pg_catalog.+) 1)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (last_ok, found_failed);
SELECT public.inspection_sample_agg(last_ok, found_failed, entry_age) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (i OPERATOR(pg_catalog.+) 1)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (i OPERATOR(pg_catalog.+) 1)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (last_ok, found_failed, entry_age);
SELECT public.inspection_sample_agg(last_ok, found_failed, entry_age, weight) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (i OPERATOR(pg_catalog.+) 1)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (i OPERATOR(pg_catalog.+) 1)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (last_ok, found_failed, entry_age, weight);
SELECT public.kaplan_meier(('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.lcc_annual_cost(('weibull(2.5, 10, 0.01)')::public.life_model, (20)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('{0.5, 0.5}')::pg_catalog._float8, ('{0.5, 0.5}')::pg_catalog._float8, (0.5)::pg_catalog.float8, ('total')::pg_catalog.text, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.lcc_breakdown(('weibull(2.5, 10, 0.01)')::public.life_model, (20)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('{0.5, 0.5}')::pg_catalog._float8, ('{0.5, 0.5}')::pg_catalog._float8, (0.5)::pg_catalog.float8, ('total')::pg_catalog.text, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.life_quantile(('weibull(2.5, 10, 0.01)')::public.life_model, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.life_sample_agg(age) AS r
                     FROM (SELECT (i)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age);
SELECT public.life_sample_agg(age, failed) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, failed);
SELECT public.life_sample_agg(age, failed, entry_age) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, failed, entry_age);
SELECT public.life_sample_agg(age, failed, entry_age, weight) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, failed, entry_age, weight);
SELECT public.life_sample_merge(sample) AS r
                     FROM (SELECT ('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT ('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample FROM pg_catalog.generate_series(8, 9) AS i) AS sample (sample);
SELECT public.lognormal_model((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.markov_steady_state(('{{0.5, 0.5}, {0.25, 0.75}}')::pg_catalog._float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.markov_transient(('{{0.5, 0.5}, {0.25, 0.75}}')::pg_catalog._float8, ('{0.5, 0.5}')::pg_catalog._float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.max_effective_maintenances((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.mean_life(('weibull(2.5, 10, 0.01)')::public.life_model) AS r FROM (VALUES (3)) AS v (i);
SELECT public.model_family(('weibull(2.5, 10, 0.01)')::public.life_model) AS r FROM (VALUES (3)) AS v (i);
SELECT public.model_parameter(('weibull(2.5, 10, 0.01)')::public.life_model, ('shape')::pg_catalog.text) AS r FROM (VALUES (3)) AS v (i);
SELECT public.om_annual_cost((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (3)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.om_cost_sensitivity((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (3)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.om_life_cost(('{0.5, 0.5}')::pg_catalog._float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.om_policy((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.optimal_pm_plan(('weibull(2.5, 10, 0.01)')::public.life_model, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (1.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (3)::pg_catalog.int4) AS r FROM (VALUES (3)) AS v (i);
SELECT public.optimal_replacement_age(('weibull(2.5, 10, 0.01)')::public.life_model, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.optimal_service_life(('weibull(2.5, 10, 0.01)')::public.life_model, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('{0.5, 0.5}')::pg_catalog._float8, ('{0.5, 0.5}')::pg_catalog._float8, (0.5)::pg_catalog.float8, ('total')::pg_catalog.text, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.optimal_test_interval((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('periodic')::pg_catalog.text, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.outage_level((0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.overall_capability((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.plotting_positions(('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample) AS r FROM (VALUES (3)) AS v (i);
SELECT public.pm_cost_rate(('weibull(2.5, 10, 0.01)')::public.life_model, (3)::pg_catalog.int4, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (1.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.quantile_bounds(('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample, (0.5)::pg_catalog.float8, ('weibull')::pg_catalog.text, (0.5)::pg_catalog.float8, ('likelihood')::pg_catalog.text, (1.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
CALL public.refresh_fleet_views(('sample_views')::pg_catalog.text, ('2020-01-01')::pg_catalog.date);
SELECT public.relay_states((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('periodic')::pg_catalog.text) AS r FROM (VALUES (3)) AS v (i);
SELECT public.relay_unavailability((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, ('periodic')::pg_catalog.text) AS r FROM (VALUES (3)) AS v (i);
SELECT public.reliability(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.reliability_bounds(('v1: 1, 2, 3+, 4, 5, 6+, 7, 8, 9+')::public.life_sample, (i)::pg_catalog.float8, ('weibull')::pg_catalog.text, (0.5)::pg_catalog.float8, ('likelihood')::pg_catalog.text, (1.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.remaining_life(('weibull(2.5, 10, 0.01)')::public.life_model, (i)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.replacement_cost_rate(('weibull(2.5, 10, 0.01)')::public.life_model, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (20)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.state_probability((0.5)::pg_catalog.float8, ('{0.5, 0.5}')::pg_catalog._float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.weibull_fit(age) AS r
                     FROM (SELECT (i)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age);
SELECT public.weibull_fit(age, failed) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, failed);
SELECT public.weibull_fit(age, failed, entry_age) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, failed, entry_age);
SELECT public.weibull_fit(age, failed, entry_age, weight) AS r
                     FROM (SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (i)::pg_catalog.float8, (true)::pg_catalog.bool, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (age, failed, entry_age, weight);
SELECT public.weibull_model((0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8) AS r FROM (VALUES (3)) AS v (i);
SELECT public.work_capability(utility, weight) AS r
                     FROM (SELECT (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(1, 7) AS i
                           UNION ALL SELECT (0.5)::pg_catalog.float8, (0.5)::pg_catalog.float8 FROM pg_catalog.generate_series(8, 9) AS i) AS sample (utility, weight);

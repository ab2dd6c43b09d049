INSERT INTO long_calls VALUES
    ($$SELECT life_regression(1 + failure_cost, asset_id % 3 > 0, failure_cost / 2, 1,
                              jsonb_build_object('site', (asset_id % 499)::text, 'load', random()), 'lognormal')
       FROM many_assets$$),
    ($$SELECT log_rank_test(1 + failure_cost, true, failure_cost / 2, 1, (asset_id % 499)::text) FROM many_assets$$);

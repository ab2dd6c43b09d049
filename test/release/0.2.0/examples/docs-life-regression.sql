SELECT setseed(0.5);
CREATE TABLE transformers AS
SELECT maker, load, least(life, watched) AS age, life < watched AS failed
FROM (SELECT maker, round(40 + 40 * random() + 25 * (maker = 'C')::int) AS load,
             20 + 30 * random() AS watched, -ln(1 - random()) AS wear
      FROM generate_series(1, 400) AS i, chr(65 + i % 3) AS maker) AS draws,
     exp(4.8 - 0.015 * load + ln(0.7) * (maker = 'B')::int + ln(wear) / 3) AS life;
SELECT maker, failures, round(if_alike) AS if_alike, to_char(p_value, '9.9EEEE') AS p_value
FROM (SELECT (log_rank_test(age, failed, 0, 1, maker)).* FROM transformers) AS test,
     unnest(group_names, observed, expected) AS groups (maker, failures, if_alike);
CREATE TABLE transformer_fit AS
SELECT life_regression(age, failed, 0, 1, jsonb_build_object('maker', maker, 'load', load)) AS fit
FROM transformers;

SELECT term, level, round(life_ratio::numeric, 3) AS life_ratio,
       round(life_ratio_lower::numeric, 3) AS low, round(life_ratio_upper::numeric, 3) AS high,
       round(hazard_ratio::numeric, 2) AS hazard_ratio, round(p_value::numeric, 3) AS p_value
FROM transformer_fit, regression_terms(fit) WHERE term <> 'intercept';
SELECT load, round(mean_life(model)) AS mean_life, round(b10.estimate) AS b10,
       round(b10.lower_bound) AS low, round(b10.upper_bound) AS high,
       round((optimal_replacement_age(model, 1, 5)).replacement_age) AS replace_at
FROM transformer_fit, unnest('{50, 75, 100}'::int[]) AS load,
     jsonb_build_object('maker', 'B', 'load', load) AS factors,
     regression_model(fit, factors) AS model, regression_quantile_bounds(fit, factors, 0.1) AS b10;

-- Zhang's two transformers and two breakers
CREATE TABLE units (grade text, deductions float8, maximum float8, index text, rate float8, hours float8, u text);
INSERT INTO units VALUES ('abnormal', 24, 24, '3.000', 0.0350, 175.2, '0.000700'),
                         ('attention', 20, 20, '2.000', 0.0113, 175.2, '0.000226'),
                         ('abnormal', 16, 30, '2.533', 0.0208, 87.6, '0.000208'),
                         ('serious', 24, 30, '3.800', 0.0875, 87.6, '0.000875');
SELECT unnest(ARRAY[
    rounds_to(defect_index(grade, deductions, maximum), index, 'defect index ' || index),
    near(condition_failure_rate(index::float8, 0.001166, 1.136), rate, 0.01, 'its failure rate'),
    rounds_to(forced_unavailability(rate, hours), u, 'its unavailability')])
FROM units;
SELECT rounds_to(state_probability(0.0007, array_agg(forced_unavailability(rate, hours))), '0.00069908',
                 'the first state probability')
FROM units;
SELECT rounds_to(hazard(ageing, age_at_hazard(ageing, 0.035) * (1 - removed)), expected, 'the rate after maintenance')
FROM gompertz_model(0.002789, 0.1444) AS ageing,
     (VALUES (0.1, '0.027177'), (0.5, '0.009880'), (0.8, '0.004626')) AS classes (removed, expected);

SELECT is(defect_index(' Normal ', 5, 10), 0.5::float8, 'a grade ignores case and spaces');
SELECT near(condition_failure_rate(2, 0.01, 0.5), 0.01 * exp(1), 1e-15, 'the exponential rule');
SELECT near(state_probability(0.5, '{0.5, 0.5, 0.25}'), 0.1875, 1e-15, 'a twin is still another unit');
SELECT near(state_probability(1, '{0.25, 1}'), 0.75, 1e-15, 'a unit that is always down');
SELECT is(state_probability(0.25, '{0.25, 1}'), 0::float8, 'beside which no other is down alone');
SELECT near(state_probability(0.1::float4, '{0.1, 0.5}'), 0.05, 1e-15, 'a value rounded to float4');
SELECT near(eens(155, 0.001, 5), 0.775, 1e-15, 'energy not supplied');
SELECT is(level || maintenance_class, expected, 'an outage of ' || hours || ' hours')
FROM (VALUES (0, '5C'), (1.99, '5C'), (2, '4B'), (23.9, '4B'), (24, '3B'), (167.9, '3B'), (168, '2A'),
             (719.9, '2A'), (720, '1A')) AS cases (hours, expected),
     outage_level(hours);

-- Arguments
SELECT is(defect_index(NULL, 1, 2), NULL, 'a NULL grade');
SELECT rejects($$SELECT defect_index('poor', 1, 2)$$, '''abnormal'' or ''serious'', but is ''poor''');
SELECT rejects($$SELECT defect_index('normal', 3, 2)$$, 'deductions must be at most grade_maximum \(2\)');
SELECT rejects($$SELECT defect_index('normal', 0, 0)$$, 'grade_maximum must be');
SELECT rejects($$SELECT condition_failure_rate(4, 1, 1000)$$, 'too extreme');
SELECT rejects($$SELECT forced_unavailability(100, 100)$$, 'failure_rate \* repair_hours must be at most');
SELECT rejects($$SELECT outage_level(-1)$$, 'outage_hours .* wrong way round');
SELECT rejects($$SELECT state_probability(0.1, '{0.2, 0.3}')$$, 'includes the unit itself');
SELECT rejects($$SELECT state_probability(0.1, '{0.1, NULL}')$$, 'all_unavailabilities\[2\] .* NULL');
SELECT rejects($$SELECT eens(100, 5, 1)$$, 'probability .* write 0.05');

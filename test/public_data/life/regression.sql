\pset fieldsep '\n'
CREATE TABLE device_a (time float8, event int, count float8, celsius float8);
CREATE TABLE tantalum (time float8, event int, count float8, volts float8, celsius float8);
CREATE TABLE spring (time float8, event int, count float8, stroke float8, fahrenheit float8, method text);
CREATE TABLE insulators (time float8, event float8, entry float8, hcl float8, h2so4 float8, hno3 float8);
\copy device_a FROM device_a.csv CSV HEADER
\copy tantalum FROM tantalum.csv CSV HEADER
\copy spring FROM spring.csv CSV HEADER
\copy insulators FROM relife_insulator_string.csv CSV HEADER

CREATE FUNCTION arrhenius(celsius float8) RETURNS float8 LANGUAGE sql RETURN 11605 / (celsius + 273.15);

-- The figures are those of independent fits, which agree with R's survreg where it applies.
CREATE TABLE cases (name, fit, spread, log_likelihood, coefficients, errors) AS VALUES
    ('Device-A, lognormal',
     (SELECT life_regression(time, event, 0, count, ARRAY[arrhenius(celsius)], 'lognormal') FROM device_a),
     '0.9778233', '-321.702778', '{-13.46865, 0.627853}'::text[], '{2.88720, 0.0828388}'::text[]),
    ('Device-A, Weibull', (SELECT life_regression(time, event, 0, count, ARRAY[arrhenius(celsius)]) FROM device_a),
     '0.7069837', '-323.618710', '{-13.31683, 0.6337984}', '{NULL, 0.0968873}'),
    ('tantalum', (SELECT life_regression(time, event, 0, count, ARRAY[ln(volts), arrhenius(celsius)]) FROM tantalum),
     '2.332632', '-539.628044', '{84.45008, -20.09414, 0.3260884}', '{NULL, 4.44773, NULL}'),
    ('springs', (SELECT life_regression(time, event, 0, count, jsonb_build_object(
                            'stroke', ln(stroke), 'fahrenheit', fahrenheit, 'method', method)) FROM spring),
     '0.5694913', '-625.756156', '{32.02694, -0.00088297, -1.272389, -5.509572}', '{NULL, NULL, 0.147514, NULL}'),
    ('insulator strings', (SELECT life_regression(time, event = 1, entry, 1, ARRAY[hcl, h2so4, hno3]) FROM insulators),
     '0.4599229', '-12108.461334', '{3.926050, -2.028557, 1.375774, -1.768808}', '{NULL, 0.0517854, NULL, NULL}');

SELECT rounds_to(CASE (fit).family WHEN 'lognormal' THEN (fit).shape ELSE 1 / (fit).shape END, spread, name || ': spread'),
       rounds_to((fit).log_likelihood, log_likelihood, name || ': log-likelihood')
FROM cases;
SELECT rounds_to(got, printed, concat_ws(' ', name || ':', term, part))
FROM cases, regression_terms(fit) WITH ORDINALITY AS terms,
     LATERAL (VALUES ('coefficient', coefficient, coefficients[ordinality]),
                     ('standard error', standard_error, errors[ordinality])) AS parts (part, got, printed)
WHERE printed IS NOT NULL;

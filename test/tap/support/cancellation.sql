-- How soon a call stops is a timing, so `make bench` measures it.
SET client_min_messages = warning;
\set rows 400000
\ir ../../lib/long_calls.sql

CREATE TABLE stops (call text, stopped boolean);
SET statement_timeout = 150;
SELECT format('INSERT INTO stops SELECT %1$L, stopped_after(%1$L) IS NOT NULL', call) FROM long_calls \gexec
RESET statement_timeout;
SELECT ok(stopped, 'statement_timeout stops ' || left(regexp_replace(call, '\s+', ' ', 'g'), 60)) FROM stops;
SELECT near((weibull_fit(age)).scale, 43006.230, 1e-7, 'and the session goes on working')
FROM unnest('{12334.2, 13842.5, 22752.6, 33246.8, 39416.7, 46467.7, 49528.4, 50852.3, 56048.1, 57240.7}'::float8[]) AS age;

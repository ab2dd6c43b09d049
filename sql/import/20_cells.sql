-- Dates and numbers in your tables (docs/register/tables.md)

CREATE FUNCTION read_date(cell text, day_first boolean DEFAULT NULL, latest_year int DEFAULT 2029)
    RETURNS date AS 'MODULE_PATHNAME', 'reliamaint_read_date'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION read_date(text, boolean, int) IS
    'A date as an export spells it, or NULL if it is none. One that can be read two ways needs day_first.';

CREATE FUNCTION read_number(cell text, decimal_mark text DEFAULT NULL)
    RETURNS float8 AS 'MODULE_PATHNAME', 'reliamaint_read_number'
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION read_number(text, text) IS
    'A number as an export spells it, or NULL if it is none. One that can be read two ways needs decimal_mark.';

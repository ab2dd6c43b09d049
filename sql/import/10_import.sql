-- Importing exports (docs/import/exports.md)

CREATE PROCEDURE import_csv(table_name text, content bytea, encoding text DEFAULT NULL, delimiter text DEFAULT NULL,
                            rename jsonb DEFAULT NULL, constants jsonb DEFAULT NULL)
    AS 'MODULE_PATHNAME', 'reliamaint_import_csv' LANGUAGE c;
COMMENT ON PROCEDURE import_csv(text, bytea, text, text, jsonb, jsonb) IS
    'Makes a table of text columns from a CSV file''s bytes, or refills it in place. Works out the encoding, the separator and the header row.';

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

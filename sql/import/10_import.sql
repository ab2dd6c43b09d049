-- Importing exports (docs/import/exports.md)

CREATE PROCEDURE import_csv(table_name text, content bytea, encoding text DEFAULT NULL, delimiter text DEFAULT NULL,
                            rename jsonb DEFAULT NULL, constants jsonb DEFAULT NULL)
    AS 'MODULE_PATHNAME', 'reliamaint_import_csv' LANGUAGE c;
COMMENT ON PROCEDURE import_csv(text, bytea, text, text, jsonb, jsonb) IS
    'Makes a table of text columns from a CSV file''s bytes, or refills it in place. Works out the encoding, the separator and the header row.';

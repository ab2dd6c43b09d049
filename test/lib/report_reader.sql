-- Reads a report back with an XML parser, which also proves that every tag is closed.
CREATE FUNCTION parsed(html text) RETURNS xml LANGUAGE sql
RETURN xmlparse(DOCUMENT regexp_replace(html, '<meta[^>]*>', '', 'g'));

CREATE FUNCTION texts(html text, path text) RETURNS text[] LANGUAGE sql
RETURN ARRAY(SELECT x FROM xmltable(path PASSING parsed(html) COLUMNS x text PATH 'normalize-space(.)'));

-- The rows of a section's tables, in order.
CREATE FUNCTION rows_of(html text, section text) RETURNS TABLE (place int, c text[]) LANGUAGE sql AS $$
    SELECT place, ARRAY(SELECT x FROM xmltable('/tr/td' PASSING tr COLUMNS x text PATH 'normalize-space(.)'))
    FROM xmltable(format('//section[@id="%s"]//tbody/tr', section) PASSING parsed(html)
                  COLUMNS place FOR ORDINALITY, tr xml PATH '.')
$$;

-- Whether a cell starts with the value, to the digits that the page shows.
CREATE FUNCTION shows(cell text, value float8) RETURNS boolean LANGUAGE sql
RETURN coalesce(abs(replace(substring(cell FROM '^-?[0-9,.]+'), ',', '')::float8 - value)
                <= least(0.5, 0.005 * abs(value)) + 1e-9, false);

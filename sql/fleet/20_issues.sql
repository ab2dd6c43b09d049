-- Checking a fleet's data (docs/register/issues.md)

CREATE TYPE fleet_issue_summary_result AS (
    severity text, relation text, problem text, count bigint, example text, treatment text, remedy text
);
COMMENT ON TYPE fleet_issue_summary_result IS
    'A kind of problem in the data. The severity is serious, warning or note; the count is of the rows concerned.';

CREATE FUNCTION fleet_issue_summary(
    assets regclass, events regclass, classes regclass DEFAULT NULL, actions regclass DEFAULT NULL,
    as_of date DEFAULT current_date
) RETURNS SETOF fleet_issue_summary_result
    AS 'MODULE_PATHNAME', 'reliamaint_fleet_issue_summary'
    LANGUAGE c STABLE COST 1000000 ROWS 10;
COMMENT ON FUNCTION fleet_issue_summary(regclass, regclass, regclass, regclass, date) IS
    'One row for each kind of problem in the data, the worst first, with an example and the remedy.';

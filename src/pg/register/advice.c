#include "pg/register/advice.h"

#include "core/numeric/sort.h"

typedef struct Advice {
    const char *problem;
    Severity severity;
    const char *remedy;
} Advice;

static const Advice advice[] = {
    {"records seem to begin late", SEVERITY_SERIOUS,
     "Set assets.records_from to the day when failures began to be recorded."},
    {"records seem to end early", SEVERITY_SERIOUS,
     "Export the log again, or set assets.records_until to the last day that it covers."},
    {"failures close together", SEVERITY_SERIOUS,
     "Set classes.repeat_days to the longest gap between two orders for one fault, or to 0 if "
     "failures on different days are all real."},
    {"survivors only", SEVERITY_SERIOUS,
     "Add the retired assets, with retired_on and their failures; or set records_from to the day "
     "since which none has been removed from the register."},
    {"failures end their assets", SEVERITY_SERIOUS, "Set classes.repairable to false."},
    {"retired by another column", SEVERITY_SERIOUS,
     "Give the day of retirement in a column named retired_on."},
    {"no event matches an asset", SEVERITY_SERIOUS, "Use the same kind of id in both relations."},
    {"doubtful installation date", SEVERITY_SERIOUS,
     "Set unknown dates to NULL. If the date is real, move it by a day."},
    {"column can be read two ways", SEVERITY_SERIOUS,
     "Convert it in a view with read_date or read_number."},
    {"mixed currencies", SEVERITY_SERIOUS, "Convert the amounts to one currency."},
    {"fit is later than the ranking", SEVERITY_SERIOUS,
     "To rank as of an earlier date, use a fit from that date, or none."},
    {"readings are gone", SEVERITY_SERIOUS, "Add the readings to events, or store a new fit."},
    {"risk factor predicts too well", SEVERITY_SERIOUS,
     "Check that its values were known before the failures, and otherwise remove it from "
     "risk_factors."},

    {"misspelt column", SEVERITY_WARNING, "Rename the column if it was meant."},
    {"column of the wrong type", SEVERITY_WARNING,
     "Cast the column if it was meant, and otherwise leave it out of the view."},
    {"unreadable date", SEVERITY_WARNING, "Correct the cell, or empty it."},
    {"unreadable yes or no", SEVERITY_WARNING, "Write yes or no, or empty the cell."},
    {"invalid number", SEVERITY_WARNING, "Correct the cell, or empty it."},
    {"no id", SEVERITY_WARNING, "Fill in asset_id, or remove the row."},
    {"no class", SEVERITY_WARNING, "Fill in asset_class, or remove the row."},
    {"no installation date", SEVERITY_WARNING,
     "Fill in installed_on, even if only the year, or set classes.rank_undated."},
    {"stand-in installation date", SEVERITY_WARNING,
     "Fill in the real date, or set classes.rank_undated. If the date is real, move it by a day."},
    {"infinite installation date", SEVERITY_WARNING,
     "Fill in the real date, or set classes.rank_undated."},
    {"installed far in the future", SEVERITY_WARNING,
     "Write the year with four digits, or pass the column as text."},
    {"retired before installation", SEVERITY_WARNING, "Correct one of the two dates."},
    {"duplicate id", SEVERITY_WARNING,
     "Remove one row. If the id passed to a successor, give the older row its retired_on."},
    {"no exposure", SEVERITY_WARNING, "Fill in assets.exposure."},
    {"unknown committed action", SEVERITY_WARNING,
     "Name an action that has a cost for the asset's class."},
    {"no date", SEVERITY_WARNING, "Fill in the date, or correct it."},
    {"failure in the future", SEVERITY_WARNING,
     "Correct occurred_on; a year of two digits may have landed in the wrong century."},
    {"unknown asset", SEVERITY_WARNING,
     "Correct the id, or add the asset to the register, even if it is retired."},
    {"event of an unusable asset", SEVERITY_WARNING, "Mend the asset's own issue."},
    {"unknown kind", SEVERITY_WARNING,
     "If it means a failure, rename it to failure in a view. If it is maintenance, list it in "
     "actions. Otherwise leave it out of the view."},
    {"event before installation", SEVERITY_WARNING,
     "Correct the date. If the event is a predecessor's, add that as a retired row with the same "
     "id."},
    {"event after retirement", SEVERITY_WARNING,
     "Correct the date. If the event is a successor's, add that as a row with the same id."},
    {"failure after records ended", SEVERITY_WARNING,
     "Correct the date, or move records_until if the log is complete up to a later day."},
    {"no reading", SEVERITY_WARNING, "Fill in events.reading."},
    {"repeated event", SEVERITY_WARNING,
     "Remove the copy. For several real failures at one time, use one row with "
     "events.occurrences."},
    {"duplicate class", SEVERITY_WARNING, "Keep one row for the class."},
    {"misspelt class", SEVERITY_WARNING,
     "Spell the class alike everywhere. If they are two classes, list both in classes."},
    {"invalid model", SEVERITY_WARNING, "Give a model such as weibull(2.5, 40), or NULL."},
    {"fit of another class", SEVERITY_WARNING,
     "Join the fits to classes by asset_class, unless the class is meant to borrow this one."},
    {"class without a fit", SEVERITY_WARNING, "Store new fits, made from the whole fleet."},
    {"no failure cost", SEVERITY_WARNING, "Give the class or its assets a failure_cost."},
    {"unknown risk factor", SEVERITY_WARNING,
     "Name a column of assets, or a kind of event that has readings."},
    {"risk factor is an id", SEVERITY_WARNING, "Remove it from risk_factors, or group its values."},
    {"most of the list is tied", SEVERITY_WARNING,
     "Add what tells assets apart: real installation dates, exposure, costs or risk factors."},
    {"no indicator", SEVERITY_WARNING, "Fill in indicator, or remove the row."},
    {"measured before installation", SEVERITY_WARNING,
     "Correct measured_on, or remove a predecessor's measurements."},
    {"no value", SEVERITY_WARNING, "Give a utility, or a reading with good and bad."},
    {"conflicting measurements", SEVERITY_WARNING, "Keep one measurement for each day."},
    {"no action name", SEVERITY_WARNING, "Fill in action, or remove the row."},
    {"action named failure", SEVERITY_WARNING,
     "Remove the row; a repair's cost is classes.failure_cost."},
    {"no cost", SEVERITY_WARNING, "Fill in cost, or set offered to false."},
    {"unknown memory", SEVERITY_WARNING, "Write total or interval."},
    {"duplicate action", SEVERITY_WARNING, "Keep one row for each action and class."},
    {"no age reduction", SEVERITY_WARNING, "Give the action an age_reduction."},

    {"failure before records began", SEVERITY_NOTE,
     "None, unless the log is complete from an earlier day: then move records_from."},
    {"failure on the day of installation", SEVERITY_NOTE,
     "None, unless it is a predecessor's: then add that as a retired row with the same id."},
    {"failure without retirement", SEVERITY_NOTE,
     "None if they were renewed in place. Otherwise set retired_on to the day of the failure."},
    {"follow-up failures", SEVERITY_NOTE, "None; repeat_days asks for this."},
    {"ids spelled differently", SEVERITY_NOTE, "None if the example is one asset."},
    {"lives overlap", SEVERITY_NOTE, "None if the later row is the successor."},
    {"undated asset", SEVERITY_NOTE, "Fill in installed_on, even if only the year."},
    {"stand-in date", SEVERITY_NOTE, "None if the date means that there is none."},
    {"dates without a day", SEVERITY_NOTE, "None, unless full dates can be exported."},
    {"two-digit years", SEVERITY_NOTE,
     "Export years with four digits if any date is about a century old."},
    {"constant risk factor", SEVERITY_NOTE, "Remove it from the class's risk_factors."},
    {"unproven age reduction", SEVERITY_NOTE,
     "Give the action an age_reduction if you trust it to help."},
};

static const Advice *advice_for(const IssueKind *kind)
{
    static const Advice general = {NULL, SEVERITY_WARNING, "Correct what the example describes."};
    for (size_t i = 0; i < lengthof(advice); i++)
        if (strcmp(advice[i].problem, kind->problem.name) == 0)
            return &advice[i];
    return &general;
}

const char *severity_word(Severity severity)
{
    static const char *const words[] = {
        [SEVERITY_NOTE] = "note", [SEVERITY_WARNING] = "warning", [SEVERITY_SERIOUS] = "serious"};
    return words[severity];
}

Severity severity_of(const Issues *issues, const IssueKind *kind)
{
    const char *relation = kind->problem.relation;
    int64 rows = strcmp(relation, "assets") == 0   ? issues->asset_rows
                 : strcmp(relation, "events") == 0 ? issues->event_rows
                                                   : 0;
    Severity severity = advice_for(kind)->severity;
    bool is_widespread = rows > 0 && kind->count >= 3 && 10 * kind->count >= rows;
    return severity == SEVERITY_WARNING && is_widespread ? SEVERITY_SERIOUS : severity;
}

const char *remedy_for(const IssueKind *kind)
{
    return advice_for(kind)->remedy;
}

char *example_of(const IssueKind *kind)
{
    return psprintf("%s%s%s", kind->example_id, *kind->example_id ? ": " : "",
                    kind->example_detail);
}

static int compare_kinds(const void *left, const void *right, void *context)
{
    const IssueKind *a = left;
    const IssueKind *b = right;
    int order = (int)severity_of(context, b) - (int)severity_of(context, a);
    if (order == 0)
        order = compare_doubles(b->count, a->count);
    if (order == 0)
        order = strcmp(a->problem.relation, b->problem.relation);
    if (order == 0)
        order = strcmp(a->problem.name, b->problem.name);
    return order != 0 ? order : strcmp(a->problem.treatment, b->problem.treatment);
}

void sort_worst_first(Issues *issues)
{
    sort_stable(issues->kinds, issues->kind_count, sizeof(IssueKind), compare_kinds, issues);
}

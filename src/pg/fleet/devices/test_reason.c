/* A reason says where the device stands, what set its interval, and what had to be assumed. */
#include "pg/fleet/figures.h"

#include "pg/fleet/devices/test_reason.h"
#include "pg/register/relation.h"

static void append_days(StringInfo text, double days)
{
    APPEND_PHRASE(text, days == 1 ? "# day" : "# days", days);
}

static void append_years(StringInfo text, double years)
{
    APPEND_PHRASE(text, years == 1 ? "# year" : "# years", years);
}

static void append_interval(StringInfo text, int days)
{
    if (days < 2 * DAYS_PER_YEAR)
        append_days(text, days);
    else
        append_years(text, floor(10 * days / DAYS_PER_YEAR) / 10);
}

static void append_standing(StringInfo text, int32 as_of, const DueTest *due)
{

    bool tested = due->last_tested != NEVER;
    if (tested && due->replaced && due->last_tested == due->in_service_since)
        appendStringInfoString(text, "It was tested and replaced on ");
    else if (tested)
        appendStringInfoString(text, due->found_failed ? "It failed its last test, on "
                                                       : "It passed its last test, on ");
    else if (due->replaced)
        appendStringInfoString(text, "It has no test on record since it was replaced on ");
    else if (due->undated)
        appendStringInfoString(text, "It has no test on record since its guessed installation on ");
    else
        appendStringInfoString(text, "It has no test on record since it was installed on ");
    appendStringInfoString(text, day_text(tested ? due->last_tested : due->in_service_since));

    double late = (double)as_of - due->due;
    appendStringInfoString(text, late > 0   ? ", and is "
                                 : late < 0 ? ", and is due in "
                                            : ", and is due today");
    if (late != 0)
        append_days(text, fabs(late));
    appendStringInfoString(text, late > 0 ? " overdue. " : ". ");
}

static void append_rule(StringInfo text, const DueTest *due)
{
    static const char *const openings[] = {
        [RULE_ROUTINE] = "The rule requires a test within ",
        [RULE_FIRST_TEST] = "The rule requires a first test within ",
        [RULE_ASSUMED] = "No max_test_years is set, so the limit is assumed to be "};
    appendStringInfoString(text, openings[due->rule]);
    append_years(text, due->rule_years);
    appendStringInfoChar(text, '.');
}

static void append_limit(StringInfo text, const DueTest *due, double target)
{
    const TestChoice *choice = &due->choice;
    bool missed = choice->unavailability > target;
    if (choice->limit == LIMIT_RULE) {
        append_rule(text, due);
        if (missed)
            APPEND_PHRASE(text,
                          " The target of #% cannot be met: it is unavailable #% of the time, and "
                          "testing sooner would not lower that.",
                          100 * target, 100 * choice->unavailability);
        return;
    }
    if (missed)
        APPEND_PHRASE(text, "The target of #% cannot be met; a test after ", 100 * target);
    else
        appendStringInfoString(text,
                               choice->limit == LIMIT_COST ? "A test after " : "A test within ");
    append_interval(text, choice->days);
    if (missed)
        APPEND_PHRASE(text, " comes closest, at #%.", 100 * choice->unavailability);
    else if (choice->limit == LIMIT_COST)
        appendStringInfoString(text, " costs least, counting tests and missed trips.");
    else
        APPEND_PHRASE(text, " keeps the protection's unavailability to the target of #%.",
                      100 * target);
}

static void append_rate(StringInfo text, const DueTest *due)
{
    static const char *const phrases[] = {
        [RATE_AGEING] = " At its age it has # hidden failures a year.",
        [RATE_CAUTIOUS] = " Its class's tests say too little, so a cautious # hidden failures a "
                          "year are assumed.",
        [RATE_ASSUMED] = " Its class has no test to learn from, so # hidden failures a year are "
                         "assumed."};
    /* Under a rule, age does not explain the date. */
    if (due->rate_source == RATE_AGEING && due->choice.limit == LIMIT_RULE)
        return;
    if (phrases[due->rate_source])
        APPEND_PHRASE(text, phrases[due->rate_source], due->hidden_rate);
}

static void append_unset(StringInfo text, const DueTest *due)
{
    if (due->lacks_common_cause)
        appendStringInfoString(text, " No common_cause_share is set, so its channels are assumed "
                                     "to fail independently.");
    if (due->lacks_fault_rate)
        appendStringInfoString(text, " No fault_rate is set, so costs are not weighed.");
}

char *test_reason(int32 as_of, const DueTest *due, double target)
{
    StringInfoData text;
    initStringInfo(&text);
    append_standing(&text, as_of, due);
    append_limit(&text, due, target);
    append_rate(&text, due);
    append_unset(&text, due);
    return text.data;
}

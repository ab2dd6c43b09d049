/* How far to trust the page: what drives failures, the model's past record, and the data's issues.
 */
#include "pg/report/sections/sections.h"

static void write_driver_table(const Page *page, const Report *report)
{
    Table table = begin_table(page, "Class|Factor|Value|#Assets|#Failures|#Times the failure rate");
    table.unfolded_rows = 10;
    const Driver *driver;
    for (int i = 0; (driver = item_for(&table, LARGE_TABLE, report->drivers.items, i)); i++) {
        begin_table_row(&table, NULL);
        name_cell(&table, driver->asset_class);
        name_cell(&table, driver->factor);
        name_cell(&table, driver->level);
        figure_cell(&table, driver->assets);
        figure_cell(&table, driver->failures);
        range_cell(&table, driver->ratio.value, driver->ratio.lower, driver->ratio.upper);
    }
    end_table(&table);
    note_cut_off(page, report, table.rows, report->drivers.total, "effects");
}

void write_drivers(const Page *page, const Report *report)
{
    if (report->effects == 0)
        return;
    begin_section(page, "drivers", "What drives failures");
    if (report->drivers.items) {
        APPEND_PHRASE(
            page->html,
            "<p>Each row compares with a typical asset of the same class and age: 2 means "
            "twice as many failures. Brackets hold the 95% bounds. Only the effects that "
            "stand out from chance are shown: # of #.</p>\n",
            report->drivers.total, report->effects);
        write_driver_table(page, report);
    } else {
        put_html(page, "<p>No risk factor has an effect that stands out from chance.</p>\n");
    }
    end_section(page);
}

static double whole_percent(double share)
{
    return round(100 * share);
}

static void describe_scores(const Page *page, const List *scores)
{
    double model = NAN;
    double best_rule = NAN;
    ListCell *each;
    foreach (each, scores) {
        const MethodScore *score = lfirst(each);
        if (strcmp(score->method, "model") == 0)
            model = whole_percent(score->caught_share);
        else if (strncmp(score->method, "model", strlen("model")) != 0)
            best_rule = fmax(best_rule, whole_percent(score->caught_share));
    }
    put_html(page, "<p>The fleet was ranked on past dates, with only what was known then.");
    if (!isnan(model) && !isnan(best_rule)) {
        APPEND_PHRASE(page->html,
                      " The model's top tenth had #% of the failures that followed, against #% for "
                      "the best plain rule and 10% for a list drawn at random.",
                      model, best_rule);
        if (model <= best_rule + 2)
            put_html(page, model < best_rule - 2
                               ? " <b>So a plain rule ranked this fleet better.</b>"
                               : " <b>So the model ranked about as well as a plain rule.</b>");
    }
    put_html(page, "</p>\n");
}

static void write_scores(const Page *page, const List *scores)
{
    const MethodScore *best = linitial(scores);
    Table table = begin_table(page, "Ranked by|#Failures caught");
    const MethodScore *score;
    for (int i = 0; (score = item_for(&table, SMALL_TABLE, scores, i)); i++) {
        begin_table_row(&table, strcmp(score->method, "model") == 0 ? "chosen" : NULL);
        name_cell(&table, score->method);
        bar_cell(&table, psprintf("%s%%", figure(whole_percent(score->caught_share))),
                 score->caught_share / best->caught_share);
    }
    end_table(&table);
}

static void write_past_forecasts(const Page *page, const List *forecasts)
{
    Table table = begin_table(page, "Forecast made on|#Predicted (90% range)|#Actual|Result");
    const PastForecast *past;
    for (int i = 0; (past = item_for(&table, SMALL_TABLE, forecasts, i)); i++) {
        const char *miss = past->actual > past->predicted.upper   ? "too low"
                           : past->actual < past->predicted.lower ? "too high"
                                                                  : NULL;
        begin_table_row(&table, NULL);
        name_cell(&table, past->made_on);
        range_cell(&table, past->predicted.value, past->predicted.lower, past->predicted.upper);
        figure_cell(&table, past->actual);
        flagged_cell(&table, miss || isnan(past->predicted.upper) ? NULL : "in range", miss);
    }
    end_table(&table);
}

void write_validation(const Page *page, const Report *report)
{
    if (!report->method_scores)
        return;
    begin_section(page, "validation", "How well the model did on your own past");
    describe_scores(page, report->method_scores);
    put_html(page, "<div class=\"pair\">\n");
    write_scores(page, report->method_scores);
    write_past_forecasts(page, report->past_forecasts);
    put_html(page, "</div>\n");
    end_section(page);
}

void write_issues(const Page *page, const Report *report)
{
    begin_section(page, "issues", "Data issues");
    if (!report->issues) {
        put_html(page, "<p>None were found.</p>\n");
        end_section(page);
        return;
    }
    put_html(page, "<p>The worst come first. Each one is listed in %s.</p>\n",
             source_of(report, "issues"));
    Table table = begin_table(page, "Problem|In|#Rows|For example|What was done, and what to do");
    table.unfolded_rows = 8;
    const DataIssue *issue;
    for (int i = 0; (issue = item_for(&table, LARGE_TABLE, report->issues, i)); i++) {
        bool serious = issue->severity && strcmp(issue->severity, "serious") == 0;
        begin_table_row(&table, NULL);
        flagged_cell(&table, issue->problem, serious ? "serious" : NULL);
        name_cell(&table, issue->relation);
        figure_cell(&table, issue->count);
        sentence_cell(&table, issue->example);
        sentence_cell(&table, psprintf("%s. %s", capitalised(issue->treatment),
                                       issue->remedy ? issue->remedy : ""));
    }
    end_table(&table);
    note_cut_off(page, report, table.rows, list_length(report->issues), "issue_summary");
    end_section(page);
}

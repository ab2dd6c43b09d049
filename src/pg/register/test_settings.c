#include "pg/register/test_settings.h"

#define YEARS                                                                                      \
    {                                                                                              \
        1 / DAYS_PER_YEAR, 1000, "between a day and 1000 years", HINT_NONE                         \
    }
#define HOURS                                                                                      \
    {                                                                                              \
        0, 1e5, "between 0 and 100000", HINT_NONE                                                  \
    }
#define RATE                                                                                       \
    {                                                                                              \
        0, 1e4, "between 0 and 10000 a year", HINT_NONE                                            \
    }

static const struct {
    const char *name;
    Range range;
} settings[TEST_SETTING_COUNT] = {
    [SETTING_TEST_HOURS] = {"test_hours", HOURS},
    [SETTING_REPAIR_HOURS] = {"repair_hours", HOURS},
    [SETTING_FAULT_RATE] = {"fault_rate", RATE},
    [SETTING_HIDDEN_FAILURE_RATE] = {"hidden_failure_rate", RATE},
    [SETTING_TEST_COST] = {"test_cost", {0, 1e50, "between 0 and 1e50", HINT_NONE}},
    [SETTING_MAX_TEST_YEARS] = {"max_test_years", YEARS},
    [SETTING_FIRST_TEST_YEARS] = {"first_test_years", YEARS},
    [SETTING_CHANNELS] = {"channels", {1, 8, "a whole number between 1 and 8", HINT_NONE}},
    [SETTING_COMMON_CAUSE_SHARE] = {"common_cause_share", {0, 1, "between 0 and 1", HINT_NONE}},
};

void list_test_columns(Column *columns)
{
    for (int i = 0; i < TEST_SETTING_COUNT; i++)
        columns[i] = (Column){settings[i].name, COLUMN_NUMBER, IF_IT_FITS};
}

bool has_test_columns(const Record *record, int first_column)
{
    for (int i = 0; i < TEST_SETTING_COUNT; i++)
        if (has_column(record, first_column + i))
            return true;
    return false;
}

TestSettings no_test_settings(void)
{
    TestSettings none;
    for (int i = 0; i < TEST_SETTING_COUNT; i++)
        none.values[i] = NAN;
    return none;
}

TestSettings read_test_settings(Loader *loader, const Record *record, int first_column,
                                const char *asset_id, const char *subject)
{
    TestSettings found;
    for (int i = 0; i < TEST_SETTING_COUNT; i++)
        found.values[i] = (i == SETTING_CHANNELS ? read_whole_number : read_number)(
            loader, record, first_column + i, settings[i].range, asset_id, subject);
    return found;
}

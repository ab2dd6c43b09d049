/* The columns for routine tests, which classes and assets share. */
#ifndef RELIAMAINT_PG_REGISTER_TEST_SETTINGS_H
#define RELIAMAINT_PG_REGISTER_TEST_SETTINGS_H

#include "pg/register/loader.h"

/* Fills in TEST_SETTING_COUNT columns. */
void list_test_columns(Column *columns);
bool has_test_columns(const Record *record, int first_column);
TestSettings no_test_settings(void);
TestSettings read_test_settings(Loader *loader, const Record *record, int first_column,
                                const char *asset_id, const char *subject);

#endif

/* Users' text inside XML or HTML. */
#ifndef RELIAMAINT_PG_SUPPORT_XML_TEXT_H
#define RELIAMAINT_PG_SUPPORT_XML_TEXT_H

#include "pg/support/glue.h"

#include "lib/stringinfo.h"

/* Safe as content and in a quoted attribute. Past that width in columns it ends in an ellipsis. */
void append_xml_text(StringInfo page, const char *text, int max_width);

#endif

/* The text form of life_model: weibull(shape=2.5, scale=40). Names are optional on input. */
#include "pg/life/life_model_type.h"

#include "lib/stringinfo.h"

#include "pg/support/text_reader.h"

char *model_to_text(const LifeModel *model)
{
    const Family *family = life_families[model->family];
    StringInfoData text;
    initStringInfo(&text);
    appendStringInfo(&text, "%s(", family->name);
    for (int i = 0; i < family->parameter_count; i++)
        if (family->parameters[i].kind != PARAMETER_OPTIONAL || model->parameters[i] != 0)
            appendStringInfo(&text, "%s%s=%s", i > 0 ? ", " : "", family->parameters[i].name,
                             number_text(model->parameters[i]));
    appendStringInfoChar(&text, ')');
    return text.data;
}

/* The parameter that "name=" selects, or the one at this position. */
static int take_parameter_name(const char **cursor, const Family *family, int position)
{
    for (int i = 0; i < family->parameter_count; i++) {
        const char *after = *cursor;
        if (take(&after, family->parameters[i].name) && take(&after, "=")) {
            *cursor = after;
            return i;
        }
    }
    return position;
}

static const char *take_parameters(const char **cursor, LifeModel *model)
{
    const Family *family = life_families[model->family];
    bool given[MAX_MODEL_PARAMETERS] = {false};
    int position = 0;
    do {
        int index = take_parameter_name(cursor, family, position++);
        if (index >= family->parameter_count)
            return "there are too many parameters";
        const char *name = family->parameters[index].name;
        Range range = parameter_range(family->parameters[index].kind);
        double value;
        if (!take_number(cursor, &value))
            return psprintf("expected a number for %s", name);
        if (given[index])
            return psprintf("%s is given twice", name);
        if (!in_range(value, range))
            return psprintf("%s must be %s, but is %s", name, range.wording, number_text(value));
        model->parameters[index] = value;
        given[index] = true;
    } while (take(cursor, ","));

    for (int i = 0; i < family->parameter_count; i++)
        if (!given[i] && family->parameters[i].kind != PARAMETER_OPTIONAL)
            return psprintf("%s is missing", family->parameters[i].name);
    return NULL;
}

/* The longest name wins, since one can begin another. FAMILY_COUNT if none comes next. */
static FamilyId take_family(const char **cursor)
{
    const char *start = *cursor;
    FamilyId found = FAMILY_COUNT;
    for (FamilyId family = 0; family < FAMILY_COUNT; family++) {
        const char *after = start;
        if (take(&after, life_families[family]->name) && after > *cursor) {
            *cursor = after;
            found = family;
        }
    }
    return found;
}

const char *model_from_text(const char *text, LifeModel *model)
{
    *model = (LifeModel){.family = take_family(&text)};
    if (model->family == FAMILY_COUNT)
        return psprintf("the family must be %s", list_choices(family_words()));
    if (!take(&text, "("))
        return "expected \"(\" after the family";
    const char *problem = take_parameters(&text, model);
    if (problem)
        return problem;
    if (!take(&text, ")") || !is_at_end(text))
        return "expected \")\" after the parameters, and nothing more";
    return NULL;
}

#include "pg/life/regression/stored_fit.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/typcache.h"

#include "pg/support/arrays.h"

#include "core/life/regression/rows.h"

/* Places among the type's columns. */
enum {
    FIELD_STATUS = 0,
    FIELD_FAMILY = 1,
    FIELD_SHAPE = 2,
    FIELD_TERMS = 10,
    FIELD_LEVELS = 11,
    FIELD_COEFFICIENTS = 13,
    FIELD_COVARIANCE = 14,
    FIELD_COUNT
};

FamilyId regression_family(const char *name, Word word)
{
    static const char *const names[] = {"weibull", "exponential", "lognormal", NULL};
    static const FamilyId families[] = {FAMILY_WEIBULL, FAMILY_EXPONENTIAL, FAMILY_LOGNORMAL};
    return families[check_choice(name, pnstrdup(word.bytes, word.length), names)];
}

static void require(bool holds, const char *rule)
{
    if (!holds)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("fit must be a result of life_regression, where %s", rule),
                errhint("Was it changed after it was stored? Fit it again."));
}

/* Lays the columns out as a call's arguments, so that the same readers check them. */
static void unpack_fields(Datum datum, FunctionCallInfo fields)
{
    static const Oid types[FIELD_COUNT] = {
        [FIELD_STATUS] = TEXTOID,           [FIELD_FAMILY] = TEXTOID,
        [FIELD_SHAPE] = FLOAT8OID,          [FIELD_TERMS] = TEXTARRAYOID,
        [FIELD_LEVELS] = TEXTARRAYOID,      [FIELD_COEFFICIENTS] = FLOAT8ARRAYOID,
        [FIELD_COVARIANCE] = FLOAT8ARRAYOID};
    HeapTupleHeader header = DatumGetHeapTupleHeader(datum);
    HeapTupleData tuple = {.t_len = HeapTupleHeaderGetDatumLength(header), .t_data = header};
    TupleDesc type =
        lookup_rowtype_tupdesc(HeapTupleHeaderGetTypeId(header), HeapTupleHeaderGetTypMod(header));
    require(type->natts == FIELD_COUNT, "the type has its own columns");
    Datum values[FIELD_COUNT];
    bool nulls[FIELD_COUNT];
    heap_deform_tuple(&tuple, type, values, nulls);
    fields->nargs = FIELD_COUNT;
    for (int i = 0; i < FIELD_COUNT; i++) {
        require(!OidIsValid(types[i]) || TupleDescAttr(type, i)->atttypid == types[i],
                "the type has its own columns");
        fields->args[i] = (NullableDatum){values[i], nulls[i]};
    }
    ReleaseTupleDesc(type);
}

static Args field(FunctionCallInfo fields, int place)
{
    require(!fields->args[place].isnull, "a status of ok comes with every estimate");
    return (Args){.fcinfo = fields, .next = place};
}

static Word word_field(FunctionCallInfo fields, int place)
{
    return word_of_text(DatumGetTextPP(fields->args[field(fields, place).next].value));
}

static Word *words_field(FunctionCallInfo fields, int place, int count)
{
    ArrayType *array = DatumGetArrayTypeP(fields->args[field(fields, place).next].value);
    require(ARR_NDIM(array) == 1 && ARR_DIMS(array)[0] == count,
            "terms, levels and coefficients have one length");
    Datum *elements;
    bool *nulls;
    deconstruct_array(array, TEXTOID, -1, false, TYPALIGN_INT, &elements, &nulls, &count);
    Word *words = palloc0(count * sizeof *words);
    for (int i = 0; i < count; i++)
        if (!nulls[i])
            words[i] = word_of_text(DatumGetTextPP(elements[i]));
    return words;
}

int factor_end(const StoredFit *fit, int first)
{
    int end = first + 1;
    while (end < fit->estimate.term_count && compare_words(fit->terms[end], fit->terms[first]) == 0)
        end++;
    return end;
}

/* They are nearly always in order, but a dump restored in another encoding may change that. */
static bool are_distinct(const Word *words, int count)
{
    bool ascend = true;
    for (int i = 1; i < count; i++) {
        ascend &= compare_words(words[i - 1], words[i]) < 0;
        for (int j = 0; j < i && !ascend; j++)
            if (compare_words(words[j], words[i]) == 0)
                return false;
        CHECK_FOR_INTERRUPTS();
    }
    return true;
}

static void check_terms(const StoredFit *fit)
{
    int count = fit->estimate.term_count;
    for (int term = 0; term < count; term++)
        require(fit->terms[term].bytes, "every term has a name");
    require(compare_words(fit->terms[0], INTERCEPT) == 0 && !fit->levels[0].bytes,
            "the first term is the intercept");
    for (int first = 1, end; first < count; first = end) {
        end = factor_end(fit, first);
        CHECK_FOR_INTERRUPTS();
        for (int earlier = 0; earlier < first; earlier++)
            require(compare_words(fit->terms[earlier], fit->terms[first]) != 0,
                    "each factor appears once");
        if (end == first + 1 && !fit->levels[first].bytes)
            continue;
        require(fit->estimate.coefficients[first] == 0,
                "a category's first level has a coefficient of 0");
        for (int term = first; term < end; term++)
            require(fit->levels[term].bytes, "every level of a category has a name");
        require(are_distinct(fit->levels + first, end - first), "each level appears once");
    }
}

static void check_covariance(const RegressionEstimate *estimate)
{
    for (int i = 0; i <= estimate->term_count; i++) {
        require(covariance_at(estimate, i, i) >= 0, "no variance is negative");
        double error = sqrt(covariance_at(estimate, i, i));
        for (int j = 0; j < i; j++)
            require(covariance_at(estimate, i, j) == covariance_at(estimate, j, i) &&
                        fabs(covariance_at(estimate, i, j)) <=
                            1.001 * error * sqrt(covariance_at(estimate, j, j)) + 1e-150,
                    "the covariance is symmetric, with correlations from -1 to 1");
    }
}

StoredFit arg_regression_fit(Args *args, bool with_covariance)
{
    StoredFit fit = {0};
    Datum datum;
    if (!arg_datum(args, &datum))
        return fit;
    LOCAL_FCINFO(fields, FIELD_COUNT);
    unpack_fields(datum, fields);
    if (fields->args[FIELD_STATUS].isnull ||
        compare_words(word_field(fields, FIELD_STATUS), WORD("ok")) != 0) {
        args->missing = true;
        return fit;
    }

    RegressionEstimate *estimate = &fit.estimate;
    estimate->family = regression_family("fit.family", word_field(fields, FIELD_FAMILY));
    Args reader = field(fields, FIELD_SHAPE);
    estimate->shape = arg_number(&reader, "fit.shape", RANGE_POSITIVE);
    require(estimate->family != FAMILY_EXPONENTIAL || estimate->shape == 1,
            "an exponential has a shape of 1");
    reader = field(fields, FIELD_COEFFICIENTS);
    Vector coefficients = arg_vector(&reader, "fit.coefficients", RANGE_FINITE);
    if (coefficients.count > MAX_TERMS)
        reject_size("the length of fit.coefficients", coefficients.count, MAX_TERMS);
    estimate->term_count = coefficients.count;
    estimate->coefficients = coefficients.values;
    fit.terms = words_field(fields, FIELD_TERMS, coefficients.count);
    fit.levels = words_field(fields, FIELD_LEVELS, coefficients.count);
    check_terms(&fit);

    if (with_covariance) {
        reader = field(fields, FIELD_COVARIANCE);
        Matrix covariance = arg_matrix(&reader, "fit.covariance", RANGE_FINITE, MAX_TERMS + 1);
        require(covariance.rows == coefficients.count + 1 && covariance.columns == covariance.rows,
                "the covariance has a row and a column for each coefficient, and one more");
        estimate->covariance = covariance.values;
        check_covariance(estimate);
    }
    return fit;
}

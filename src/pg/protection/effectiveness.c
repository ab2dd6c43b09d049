/* Availability, dependability and capability, multiplied out. */
#include "pg/support/formula.h"
#include "pg/support/matrices.h"

#include "core/protection/effectiveness.h"

/* Its rates and time; adc_matrices has no more. */
static Mission arg_mission_times(Args *args)
{
    Mission mission = {.initial_availability = NAN};
    mission.failure_rate = arg_number(args, "failure_rate", RANGE_NON_NEGATIVE);
    mission.repair_rate = arg_number(args, "repair_rate", RANGE_NON_NEGATIVE);
    mission.mission_time = arg_number(args, "mission_time", RANGE_AGE);
    return mission;
}

static void check_has_availability(const Mission *mission)
{
    if (mission->failure_rate == 0 && mission->repair_rate == 0 &&
        isnan(mission->initial_availability))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("failure_rate or repair_rate must be greater than 0, but both are 0"),
                errdetail("A device that never changes state has no long-run availability."));
}

static Mission arg_mission(Args *args)
{
    Mission mission = arg_mission_times(args);
    mission.capability = arg_number(args, "capability", RANGE_NON_NEGATIVE);
    mission.initial_availability = arg_number_or(args, "initial_availability", RANGE_FRACTION, NAN);
    if (!args->missing)
        check_has_availability(&mission);
    return mission;
}

SQL_FUNCTION_WITHOUT_GSL(adc_effectiveness)
{
    Args args = args_begin(fcinfo);
    Mission mission = arg_mission(&args);
    if (args.missing)
        PG_RETURN_NULL();
    return finite_result(mission_effectiveness(&mission));
}

SQL_FUNCTION(adc_sensitivity)
{
    Args args = args_begin(fcinfo);
    Mission mission = arg_mission(&args);
    Row row;
    set_begin(&row, fcinfo);
    if (args.missing)
        return (Datum)0;

    double effectiveness = mission_effectiveness(&mission);
    Mission derivatives = mission_derivatives(&mission);
    ADD_SENSITIVITY(&row, failure_rate, mission, derivatives, effectiveness);
    ADD_SENSITIVITY(&row, repair_rate, mission, derivatives, effectiveness);
    ADD_SENSITIVITY(&row, mission_time, mission, derivatives, effectiveness);
    ADD_SENSITIVITY(&row, capability, mission, derivatives, effectiveness);
    if (!isnan(mission.initial_availability))
        ADD_SENSITIVITY(&row, initial_availability, mission, derivatives, effectiveness);
    return (Datum)0;
}

SQL_FUNCTION_WITHOUT_GSL(adc_matrices)
{
    Args args = args_begin(fcinfo);
    Mission mission = arg_mission_times(&args);
    check_has_availability(&mission);
    double availability[2];
    double dependability[4];
    mission_matrices(&mission, availability, dependability);

    Row row;
    row_begin(&row, fcinfo);
    put_datum(&row, vector_datum(availability, 2));
    put_datum(&row, matrix_datum(dependability, 2, 2));
    return row_result(&row);
}

/* A vector of capabilities is the matrix of a single task. */
static Vector effectiveness_by_task(FunctionCallInfo fcinfo, bool single_task)
{
    Args args = args_begin(fcinfo);
    Vector availability = arg_distribution(&args, "availability");
    Matrix dependability = arg_transition_matrix(&args, "dependability");
    Matrix capability;
    if (single_task) {
        Vector column = arg_vector(&args, "capability", RANGE_NON_NEGATIVE);
        capability = (Matrix){column.count, 1, column.values};
    } else {
        capability = arg_matrix(&args, "capability", RANGE_NON_NEGATIVE, MAX_STATES);
    }
    int states = dependability.rows;
    check_one_per_state("availability", "element", availability.count, "dependability", states);
    check_one_per_state("capability", single_task ? "element" : "row", capability.rows,
                        "dependability", states);

    Vector result = {capability.columns, palloc(capability.columns * sizeof(double))};
    task_effectiveness(states, result.count, availability.values, dependability.values,
                       capability.values, result.values);
    for (int task = 0; task < result.count; task++)
        if (!isfinite(result.values[task]))
            reject_overflow();
    return result;
}

SQL_FUNCTION_WITHOUT_GSL(adc_matrix_effectiveness)
{
    PG_RETURN_FLOAT8(effectiveness_by_task(fcinfo, true).values[0]);
}

SQL_FUNCTION_WITHOUT_GSL(adc_task_effectiveness)
{
    Vector effectiveness = effectiveness_by_task(fcinfo, false);
    return vector_datum(effectiveness.values, effectiveness.count);
}

# turnbull against survfit, whose EM steps stop short of the maximum.

# The log-likelihood of rows with no late entry, where each mass lies just at its age.
curve_log_likelihood <- function(rows, ages, masses) {
    chances <- mapply(function(age, failed_by)
        if (failed_by == age) sum(masses[ages == age])
        else if (is.finite(failed_by)) sum(masses[ages > age & ages <= failed_by])
        else 1 - sum(masses[ages <= age]), rows$age, rows$failed_by)
    sum(rows$weight * log(pmax(chances, 0)))
}

# R can read a number back one bit off, so match() would miss it.
nearest <- function(ages, known) vapply(ages, function(age) which.min(abs(known - age)), 0)

check_turnbull <- function(subject, steps) {
    rows <- subject$rows
    steps <- steps[is.finite(steps$upper_age), ]
    if (all(rows$failed_by == rows$age | is.infinite(rows$failed_by))) {
        if (nrow(steps) == 0 || any(rows$age == rows$entry))
            return()
        theirs <- survfit(Surv(entry, age, is.finite(failed_by)) ~ 1, rows, weights = weight, timefix = FALSE,
                          se.fit = FALSE, robust = FALSE)
        return(note("Turnbull: on exact ages the curve equals survfit's",
                    max(abs(steps$reliability - theirs$surv[nearest(steps$upper_age, theirs$time)])), 1e-9, subject))
    }

    # Only the order of the ages matters, and survfit would merge nearly equal ones.
    known <- sort(unique(c(0, rows$age, rows$failed_by[is.finite(rows$failed_by)])))
    place <- function(age) ifelse(is.finite(age), match(age, known), Inf)
    rows[c("age", "failed_by")] <- lapply(rows[c("age", "failed_by")], place)
    outcome <- with(rows, Surv(age, ifelse(is.finite(failed_by), failed_by, NA_real_), type = "interval2"))
    theirs <- tryCatch(survfit(outcome ~ 1, weights = rows$weight, se.fit = FALSE, robust = FALSE),
                       error = function(condition) NULL)
    if (is.null(theirs))
        return()
    reached <- curve_log_likelihood(rows, theirs$time, -diff(c(1, theirs$surv)))
    ours <- curve_log_likelihood(rows, nearest(steps$upper_age, known), steps$probability)
    note("Turnbull: log-likelihood not below survfit's", if (is.finite(ours)) max((reached - ours) / max(-ours, 1), 0) else Inf,
         1e-9, subject)
    if (reached > ours - 1e-4)
        note("Turnbull: where survfit nears the maximum, the curves agree",
             max(abs(steps$reliability - stepfun(theirs$time, c(1, theirs$surv))(nearest(steps$upper_age, known)))),
             0.01, subject)
}

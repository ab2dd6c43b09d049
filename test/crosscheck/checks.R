# The comparisons. A subject is a sample's id and rows, and one of its fits.

tallies <- new.env()

# Notes one error, and shows the first few subjects that exceed the limit.
note <- function(name, error, limit, subject) {
    tally <- tallies[[name]]
    if (is.null(tally))
        tally <- list(cases = 0, faults = 0, worst = 0)
    is_fault <- !isTRUE(error <= limit)
    tallies[[name]] <- list(cases = tally$cases + 1, faults = tally$faults + is_fault,
                            worst = max(tally$worst, error))
    if (is_fault && tally$faults < 5) {
        shown <- capture.output(print(subject$fit), print(head(subject$rows, 8), digits = 17))
        cat(sprintf("# sample %d, %s: %g\n", subject$id, name, error), sprintf("# %s\n", shown), sep = "")
    }
}

report <- function() {
    names <- sort(ls(tallies))
    for (name in names)
        with(tallies[[name]], cat(sprintf("%s %d - %s (%d cases, %d faults, worst %.1e)\n",
                                          if (faults == 0) "ok" else "not ok", match(name, names),
                                          name, cases, faults, worst)))
    cat(sprintf("1..%d\n", length(names)))
    all(vapply(names, function(name) tallies[[name]]$faults == 0, TRUE))
}

shortfall <- function(ours, theirs) (theirs - ours) / max(abs(theirs), 1)

# NULL unless survreg converges. Its estimates come in the extension's terms.
survreg_fit <- function(rows, family) {
    rows <- rows[rows$age > 0 | is.finite(rows$failed_by), ]
    outcome <- Surv(ifelse(rows$age > 0, rows$age, NA_real_),
                    ifelse(is.finite(rows$failed_by), rows$failed_by, NA_real_), type = "interval2")
    fit <- tryCatch(survreg(outcome ~ 1, weights = rows$weight, dist = family,
                            control = survreg.control(maxiter = 200, rel.tolerance = 1e-12)),
                    warning = function(condition) NULL, error = function(condition) NULL)
    if (is.null(fit) || !is.finite(exp(coef(fit)) * fit$scale))
        return(NULL)
    list(shape = if (family == "lognormal") fit$scale else 1 / fit$scale, scale = exp(coef(fit)[[1]]),
         log_errors = sqrt(diag(fit$var)), claimed = fit$loglik[2])
}

# Returns whether survreg confirmed the maximum.
check_against_survreg <- function(subject, problem) {
    fit <- subject$fit
    theirs <- survreg_fit(subject$rows, fit$family)
    if (is.null(theirs))
        return(FALSE)
    # survreg sometimes stops far out, and claims a log-likelihood that its estimates do not have.
    reached <- do.call(problem$log_likelihood, anchor_of(problem, theirs$shape, theirs$scale))
    note("log-likelihood not below survreg's", shortfall(fit$log_likelihood, reached), 1e-8, subject)
    if (abs(shortfall(theirs$claimed, fit$log_likelihood)) > 1e-10)
        return(FALSE)
    log_errors <- c(fit$scale_se / fit$scale, fit$shape_se / fit$shape)[seq_along(theirs$log_errors)]
    misses <- log(c(fit$scale / theirs$scale, fit$shape / theirs$shape))[seq_along(log_errors)]
    note("estimates equal survreg's, in standard errors", max(abs(misses / log_errors)), 1e-3, subject)
    note("standard errors equal survreg's", max(abs(log_errors / theirs$log_errors - 1)), 1e-3, subject)
    TRUE
}

# Whether brute force finds a peak above both ends, whose parameters a double can hold.
has_finite_maximum <- function(problem) {
    if (problem$oldest == 0)
        return(FALSE)
    best <- direct_maximum(problem)
    problem <- best$problem
    steepness <- exp(best$at)
    anchor <- profile_at(problem, best$at)$maximum
    log_parameter <- switch(problem$family,
        weibull = anchor / steepness,
        lognormal = qnorm(-exp(anchor), lower.tail = FALSE, log.p = TRUE) / steepness,
        gompertz = anchor - steepness,
        falling = anchor)
    shortfall(max(best$ends), best$value) > 1e-7 && abs(log_parameter) < 650
}

check_fit <- function(subject) {
    fit <- subject$fit
    rows <- subject$rows
    problem <- problem_of(rows, sub("exponential", "weibull", fit$family))
    note("status is no_failures exactly when none failed, and never not_converged",
         (fit$status == "no_failures") != all(is.infinite(rows$failed_by)) ||
             fit$status == "not_converged", 0, subject)
    if (fit$status == "no_finite_estimate") {
        exists <- if (fit$family == "exponential") problem$oldest > 0 else has_finite_maximum(problem)
        note("no finite maximum is missed", exists, 0, subject)
    }
    if (fit$status != "ok")
        return()

    own <- if (fit$scale < 0) problem$falling else problem
    recomputed <- do.call(own$log_likelihood, anchor_of(own, fit$shape, fit$scale))
    note("log-likelihood is that of the estimates", abs(shortfall(fit$log_likelihood, recomputed)),
         1e-8, subject)
    if (fit$family != "gompertz" && all(rows$entry == 0) && check_against_survreg(subject, problem))
        return()
    if (nrow(rows) <= (if (any(rows$entry > 0) || fit$family != "gompertz") 300 else 15)) {
        best <- if (fit$family == "exponential") profile_at(problem, 0)$objective
                else direct_maximum(problem)$value
        note("log-likelihood not below direct maximisation", shortfall(fit$log_likelihood, best),
             1e-8, subject)
    }
}

# A bound within `range` must lie on the cut, with nothing plausible further out. One beyond the
# range, such as a bound that does not exist, must leave the range's end plausible.
check_bound <- function(subject, bound, outward, range, profile) {
    cut <- subject$fit$log_likelihood - qchisq(0.95, 1) / 2
    oldest <- with(subject$rows, max(age[age > entry]))
    far_end <- if (outward > 0) range[2] else range[1]
    if (bound > range[1] && bound < range[2]) {
        further <- bound * (far_end / bound)^c(0.02, 1)
        miss <- abs(profile(bound) - cut)
        # Where all lives may end at one age, the profile jumps across the cut there.
        if (abs(bound / oldest - 1) < 1e-9)
            miss <- max(cut - profile(bound * 0.999^outward), profile(bound / 0.999^outward) - cut, 0)
        note("likelihood bounds lie on the cut", miss, 1e-5, subject)
        note("nothing beyond a likelihood bound is plausible",
             max(vapply(further, profile, 0)) - cut, 1e-5, subject)
    } else if (outward * (bound - far_end) >= 0) {
        note("likelihood bounds are missing only where nothing is ruled out", cut - profile(far_end),
             1e-5, subject)
    }
}

check_likelihood_bounds <- function(subject, bounds) {
    problem <- problem_of(subject$rows, bounds$family)
    both <- function(lower, upper, range, profile) {
        if (upper <= range[1] || lower >= range[2])
            return()
        check_bound(subject, lower, -1, range, profile)
        check_bound(subject, upper, 1, range, profile)
    }
    both(bounds$b10_lower, bounds$b10_upper, problem$oldest * c(1e-30, 1e30),
         function(age) anchored_maximum(problem, age, -log(0.9)))
    both(-log(bounds$alive_upper), -log(bounds$alive_lower), c(1e-8, 300),
         function(hazard) anchored_maximum(problem, bounds$probe_age, hazard))
    if (bounds$family != "gompertz")
        both(bounds$shape_lower, bounds$shape_upper, c(1e-2, 1e2), function(shape)
            profile_at(problem, anchor_of(problem, shape, 1)[[1]])$objective)
}

check_kaplan_meier <- function(subject, steps) {
    rows <- subject$rows
    theirs <- survfit(Surv(entry, age, is.finite(failed_by)) ~ 1, data = rows, weights = weight,
                      conf.type = "log-log", robust = FALSE, timefix = FALSE)
    theirs <- with(theirs, cbind(n.risk, n.event, surv, lower, upper)[n.event > 0, , drop = FALSE])
    ours <- as.matrix(steps[c("at_risk", "failures", "reliability", "lower_bound", "upper_bound")])
    note("Kaplan-Meier equals survfit", max(abs(ours - theirs), na.rm = TRUE), 1e-10, subject)
}

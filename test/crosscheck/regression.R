# life_regression against survreg, and against a general optimiser where survreg cannot go.

# The terms' values, and the log-likelihood of c(coefficients, log spread) from R's distributions.
regression_problem <- function(rows, family) {
    factors <- Filter(function(x) is.numeric(x) || length(unique(x)) > 1, rows[-(1:4)])
    x <- if (length(factors) > 0) model.matrix(~ ., factors[sort(names(factors))]) else matrix(1, nrow(rows))
    colnames(x)[1] <- "intercept"
    log_tail <- if (family == "lognormal") function(z) pnorm(z, lower.tail = FALSE, log.p = TRUE)
                else function(z) -exp(z)
    log_density <- if (family == "lognormal") function(z) dnorm(z, log = TRUE) else function(z) z - exp(z)
    log_likelihood <- function(centres, log_spread) {
        z <- (log(rows$age) - centres) / exp(log_spread)
        total <- sum(rows$weight * (ifelse(rows$failed == 1, log_density(z) - log_spread - log(rows$age), log_tail(z)) -
                                    log_tail((log(rows$entry) - centres) / exp(log_spread))))
        if (is.finite(total)) total else -1e300
    }
    list(x = x, family = family, log_likelihood = log_likelihood)
}

# The best of several climbs, on an orthogonal basis of the terms and in units of the spread.
direct_regression <- function(problem, rows) {
    basis <- qr.Q(qr(problem$x)) * sqrt(nrow(rows))
    width <- ncol(basis)
    is_fixed <- problem$family == "exponential"
    height <- function(p) {
        log_spread <- if (is_fixed) 0 else p[width + 1]
        # Further out, rounding would pass for a gain.
        if (anyNA(p) || abs(log_spread) > 9 || max(abs(p)) > 1e3) return(-1e300)
        problem$log_likelihood(log(median(rows$age)) + basis %*% p[1:width] * exp(log_spread), log_spread)
    }
    starts <- if (is_fixed) list(NULL) else as.list(log(sd(log(rows$age)) + 1e-3) + c(-1, 0.5, 2, 5.5))
    climbs <- lapply(starts, function(start)
        nlminb(c(numeric(width), start), function(p) -height(p), control = list(iter.max = 500, eval.max = 1000)))
    best <- climbs[[which.min(vapply(climbs, function(climb) climb$objective, 0))]]
    bends <- eigen(-optimHess(best$par, height), only.values = TRUE)$values
    list(value = -best$objective, is_peak = best$convergence == 0 && min(bends) > 1e-3 && max(bends) < 1e8)
}

check_regression_against_survreg <- function(subject, terms, problem) {
    fit <- subject$fit
    rows <- subject$rows
    x <- problem$x
    theirs <- tryCatch(survreg(Surv(age, failed) ~ x - 1, rows, weights = weight, dist = fit$family,
                               control = survreg.control(maxiter = 200, rel.tolerance = 1e-12, toler.chol = 1e-14)),
                       warning = function(condition) NULL, error = function(condition) NULL)
    if (is.null(theirs) || anyNA(coef(theirs)))
        return(FALSE)
    reached <- problem$log_likelihood(x %*% coef(theirs), log(theirs$scale))
    note("regression: log-likelihood not below survreg's", shortfall(fit$log_likelihood, reached), 1e-9, subject)
    if (abs(shortfall(reached, fit$log_likelihood)) > 1e-10)
        return(FALSE)
    table <- summary(theirs)$table
    errors <- c(terms$standard_error, na.omit(fit$shape_se / fit$shape))
    note("regression: coefficients equal survreg's, in standard errors",
         max(abs(terms$coefficient - coef(theirs)) / terms$standard_error), 1e-3, subject)
    note("regression: standard errors, p-values and AIC equal survreg's",
         max(abs(errors / table[, "Std. Error"] - 1), abs(terms$p_value - table[seq_len(ncol(x)), "p"]),
             abs(shortfall(fit$aic, AIC(theirs)))), 1e-3, subject)
    b10 <- predict(theirs, type = "uquantile", p = 0.1, se.fit = TRUE)
    bounds <- b10$fit[1] + c(0, -1, 1) * qnorm(0.975) * b10$se.fit[1]
    note("regression: B10 life and its bounds equal survreg's, in standard errors",
         max(abs(log(unlist(fit[c("estimate", "lower_bound", "upper_bound")])) - bounds)) / b10$se.fit[1],
         1e-3, subject)
    TRUE
}

# The status that follows from the rows alone, or NA.
plain_status <- function(rows, x) {
    if (!any(rows$failed == 1))
        return("no_failures")
    for (name in intersect(c("maker", "site"), names(rows)))
        for (level in sort(setdiff(rows[[name]], rows[[name]][rows$failed == 1])))
            return(sprintf("no_failures: %s = %s", name, level))
    decomposition <- qr(x, tol = 1e-9)
    if (decomposition$rank < ncol(x))
        return(paste("collinear:", colnames(x)[min(decomposition$pivot[-seq_len(decomposition$rank)])]))
    NA
}

check_regression <- function(subject, terms) {
    fit <- subject$fit
    rows <- subject$rows
    problem <- regression_problem(rows, fit$family)
    expected <- plain_status(rows, problem$x)
    note("regression: the status names the level with no failures, or the collinear term",
         if (is.na(expected)) !grepl("^(ok|no_finite_estimate)", fit$status)
         else sub(" = ", "", fit$status) != sub(" = ", "", expected), 0, subject)
    if (startsWith(fit$status, "no_finite_estimate") && is.na(expected))
        note("regression: no finite maximum is missed", direct_regression(problem, rows)$is_peak, 0, subject)
    if (fit$status != "ok")
        return()

    stopifnot(terms$name == colnames(problem$x))
    recomputed <- problem$log_likelihood(problem$x %*% terms$coefficient,
                                         log(fit$shape) * if (fit$family == "lognormal") 1 else -1)
    note("regression: log-likelihood is that of the estimates", abs(shortfall(fit$log_likelihood, recomputed)),
         1e-8, subject)
    if (!(all(rows$entry == 0) && check_regression_against_survreg(subject, terms, problem)) && nrow(rows) <= 300)
        note("regression: log-likelihood not below direct maximisation",
             shortfall(fit$log_likelihood, direct_regression(problem, rows)$value), 1e-8, subject)
}

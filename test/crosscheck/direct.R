# Direct maximisation by brute force, sharing no method with the extension.
#
# A model is a family, a steepness (the Weibull shape, 1 / the lognormal shape, or the Gompertz
# growth), and an anchor: the log of its cumulative hazard at one age. A Gompertz hazard with a
# negative growth counts as a family of its own, "falling".

log1mexp <- function(x) ifelse(x < log(2), log(-expm1(-x)), log1p(-exp(-x)))

# log_hazard(t), and log_sum(a, b) for the log of the hazard's integral.
hazard_of <- function(family, steepness, anchor_age, log_anchor) {
    k <- steepness
    if (family == "weibull") {
        log_total <- function(t) log_anchor + k * log(t / anchor_age)
        return(list(log_hazard = function(t) log_total(t) + log(k / t),
                    log_sum = function(a, b) log_total(b) + log1mexp(k * log(b / a))))
    }
    if (family == "gompertz") {
        log_rise <- function(t) log_anchor + k * (t - anchor_age) - log1mexp(k * anchor_age)
        return(list(log_hazard = function(t) log_rise(t) + log(k),
                    log_sum = function(a, b) log_rise(b) + log1mexp(k * (b - a))))
    }
    if (family == "falling") {
        log_left <- function(t) log_anchor - k * t - log1mexp(k * anchor_age)
        return(list(log_hazard = function(t) log_left(t) + log(k),
                    log_sum = function(a, b) log_left(a) + log1mexp(k * (b - a))))
    }
    anchor_score <- qnorm(-exp(log_anchor), lower.tail = FALSE, log.p = TRUE)
    score <- function(t) anchor_score + k * log(t / anchor_age)
    total <- function(t) -pnorm(score(t), lower.tail = FALSE, log.p = TRUE)
    list(log_hazard = function(t) dnorm(score(t), log = TRUE) + log(k / t) + total(t),
         log_sum = function(a, b) log(pmax(total(b) - total(a), 1e-300)))
}

# The log-likelihood as a function of (log steepness, anchor age, log anchor), and what a search
# needs to know about the rows.
problem_of <- function(rows, family) {
    exact <- as.list(rows[rows$failed_by == rows$age, ])
    found <- as.list(rows[rows$failed_by > rows$age & is.finite(rows$failed_by), ])
    lived <- as.list(rows[rows$age > rows$entry, ])
    oldest <- max(lived$age, 0)
    unit <- if (family %in% c("gompertz", "falling")) oldest else 1
    log_likelihood <- function(log_steepness, anchor_age, log_anchor) {
        hazard <- hazard_of(family, exp(log_steepness) / unit, anchor_age, log_anchor)
        within <- hazard$log_sum(found$age, found$failed_by)
        total <- sum(exact$weight * hazard$log_hazard(exact$age)) +
            sum(found$weight * ifelse(within < -40, within, log1mexp(exp(within)))) -
            sum(lived$weight * exp(hazard$log_sum(lived$entry, lived$age)))
        if (is.na(total) || total < -1e300) -1e300 else total
    }
    flattest <- if (family == "lognormal") -6 else -12
    # Only small samples have profiles with narrow peaks.
    step <- if (nrow(rows) <= 100) 0.25 else 1
    list(family = family, log_likelihood = log_likelihood, oldest = oldest, unit = unit,
         falling = if (family == "gompertz") problem_of(rows, "falling"),
         grid = c(seq(flattest, -3.5, by = 1), seq(-3, 5, by = step), 6:9))
}

# The best log-likelihood at one steepness.
profile_at <- function(problem, log_steepness) {
    optimize(function(anchor) problem$log_likelihood(log_steepness, problem$oldest, anchor),
             c(-60, if (problem$family == "lognormal") 16 else 40), maximum = TRUE, tol = 1e-8)
}

# The highest point of f on a grid, refined between its neighbours, and f at the grid's ends.
highest_on <- function(grid, f) {
    values <- vapply(grid, f, 0)
    best <- which.max(values)
    around <- grid[pmin(pmax(best + c(-1, 1), 1), length(grid))]
    refined <- optimize(f, around, maximum = TRUE, tol = 1e-8)
    list(value = max(refined$objective, values[best]), at = refined$maximum,
         ends = values[c(1, length(grid))])
}

direct_maximum <- function(problem) {
    best <- highest_on(problem$grid, function(at) profile_at(problem, at)$objective)
    best$problem <- problem
    if (is.null(problem$falling))
        return(best)
    # The two Gompertz profiles join at their flat ends.
    other <- direct_maximum(problem$falling)
    ends <- c(other$ends[2], best$ends[2])
    modifyList(if (other$value > best$value) other else best, list(ends = ends))
}

# The best log-likelihood among the models with that cumulative hazard at that age.
anchored_maximum <- function(problem, age, cumulative_hazard) {
    grid <- c(seq(-30, -10, by = 2), seq(-8, 7, by = 0.25), 8:20)
    # A falling hazard can be spent by any age, however early.
    if (problem$family == "falling")
        grid <- sort(unique(c(grid, round(4 * log(problem$unit / age)) / 4 + seq(-6, 6, by = 0.25))))
    max(highest_on(grid, function(at) problem$log_likelihood(at, age, log(cumulative_hazard)))$value,
        if (!is.null(problem$falling)) anchored_maximum(problem$falling, age, cumulative_hazard))
}

# The arguments of log_likelihood for a life_fit's shape and scale.
anchor_of <- function(problem, shape, scale) {
    switch(problem$family,
           weibull = list(log(shape), scale, 0),
           lognormal = list(-log(shape), scale, log(log(2))),
           gompertz = list(log(problem$unit / scale), scale, log(shape) + log(expm1(1))),
           falling = list(log(problem$unit / -scale), -scale, log(-shape) + log1mexp(1)))
}

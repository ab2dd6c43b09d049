# Simulated samples. A row has `age`, `failed_by` (Inf for a survivor), `entry` and `weight`.

log_uniform <- function(lower, upper) exp(runif(1, log(lower), log(upper)))

# Lives that have reached their entry ages, from a Weibull or a lognormal of about the same spread.
draw_lives <- function(entry, shape) {
    spare <- rexp(length(entry))
    if (runif(1) < 0.7)
        return((entry^shape + spare)^(1 / shape))
    reached <- plnorm(entry, 0, 1 / shape, lower.tail = FALSE, log.p = TRUE)
    qlnorm(reached - spare, 0, 1 / shape, lower.tail = FALSE, log.p = TRUE)
}

# Replaces some failure ages by the inspections on either side of them.
inspect <- function(rows, shape) {
    found <- which(is.finite(rows$failed_by) & runif(nrow(rows)) < sample(c(0.5, 1), 1))
    life <- rows$age[found]
    if (runif(1) < 0.5) {
        period <- median(rows$age) * log_uniform(0.05, 2) / max(shape, 1)
        before <- floor(life / period) * period
        after <- (floor(life / period) + 1) * period
    } else {
        before <- life * runif(length(life))^(1 / shape) * (runif(length(life)) < 0.7)
        after <- life / runif(length(life))^(1 / shape)
    }
    rows$age[found] <- pmax(before, rows$entry[found])
    rows$failed_by[found] <- after
    rows
}

draw_sample <- function(late, most_rows) {
    count <- round(log_uniform(3, most_rows))
    shape <- log_uniform(0.2, 30)
    failing <- if (runif(1) < 0.25) 1 else log_uniform(max(0.005, 1 / count), 1)
    horizon <- (-log1p(-min(failing, 0.999)))^(1 / shape)
    entry <- late * horizon * runif(count)^(1 / shape) * (runif(count) < sample(c(0.6, 1, 1), 1))
    life <- draw_lives(entry, shape)
    end <- if (failing == 1) Inf else entry + horizon * runif(count)^(sample(0:1, 1) / shape)
    age <- pmin(life, end)
    if (runif(1) < 0.3) {
        step <- median(age) / 4 / max(shape, 1)
        age <- ceiling(age / step) * step
        entry <- floor(entry / step) * step
    }
    rows <- data.frame(age = age, failed_by = ifelse(life <= end, age, Inf), entry = entry,
                       weight = if (runif(1) < 0.2) sample(20, count, replace = TRUE) else 1)
    if (runif(1) < 0.45)
        rows <- inspect(rows, shape)
    ages <- c("age", "failed_by", "entry")
    rows[ages] <- rows[ages] * log_uniform(1e-3, 1e6)
    rows
}

# A few units on a coarse grid, where the maximum most often fails to exist or is not the only peak.
draw_awkward_sample <- function() {
    count <- sample(2:6, 1)
    grid <- c(0, sort(sample(c(1, 2, 3, 5, 8, 9, 10, 30, 100), 4)))
    picks <- replicate(count, sort(sample(grid, 3, replace = TRUE)))
    kind <- sample(c("survivor", "exact", "interval"), count, replace = TRUE, prob = c(2, 1, 3))
    rows <- data.frame(age = ifelse(kind == "interval", picks[2, ], picks[3, ]),
                       failed_by = ifelse(kind == "survivor", Inf, picks[3, ]),
                       entry = picks[1, ] * (runif(1) < 0.8),
                       weight = sample(c(1, 1, 2, 10), count, replace = TRUE))
    rows <- rows[rows$failed_by > 0, ]
    if (nrow(rows) > 0) rows else draw_awkward_sample()
}

# Lives that depend on up to three numbers and two categories. A row has `age`, `failed`, `entry`,
# `weight` and then its factors. The small samples often have no estimate.
draw_factor_sample <- function() {
    count <- round(log_uniform(6, 3000))
    shape <- log_uniform(0.3, 12)
    factors <- list(load = rnorm(count), salt = rexp(count)^2 / 4, wet = rbinom(count, 1, 0.3),
                    maker = sample(LETTERS[1:sample(2:5, 1)], count, replace = TRUE),
                    site = sample(c("north", "south", "west"), count, replace = TRUE, prob = c(5, 3, 1)))
    factors <- factors[runif(5) < c(0.7, 0.3, 0.3, 0.7, 0.3)]
    effects <- lapply(factors, function(x) if (is.numeric(x)) pmin(x, 3) * rnorm(1) else rnorm(5)[factor(x)])
    scale <- exp(Reduce(`+`, effects, numeric(count)) * 0.7 / shape)

    horizon <- log_uniform(0.05, 5)^(1 / shape)
    entry <- (runif(1) < 0.35) * horizon * runif(count)^(1 / shape) * (runif(count) < sample(c(0.6, 1), 1))
    life <- scale * draw_lives(entry / scale, shape)
    end <- entry + horizon * runif(count)^(sample(0:1, 1) / shape)
    age <- pmax(pmin(life, end), entry * (1 + 1e-6))
    if (runif(1) < 0.3) {
        step <- median(age) / 4 / max(shape, 1)
        age <- ceiling(age / step) * step
        entry <- floor(entry / step) * step
    }
    for (name in intersect(names(factors), c("load", "salt")))
        factors[[name]] <- (factors[[name]] + sample(c(0, 300), 1)) * log_uniform(1e-4, 1e4)
    unit <- log_uniform(1e-3, 1e6)
    weight <- if (runif(1) < 0.2) sample(20, count, replace = TRUE) else 1
    do.call(data.frame, c(list(age = age * unit, failed = as.integer(life <= end), entry = entry * unit,
                               weight = weight), factors))
}

factor_sample_columns <- function(rows) {
    pairs <- Map(function(name, x) sprintf(if (is.numeric(x)) '"%s": %.17g' else '"%s": "%s"', name, x),
                 names(rows)[-(1:4)], rows[-(1:4)])
    c(rows[1:4], list(paste0("{", do.call(paste, c(unname(pairs), sep = ", ")), "}"), seq_len(nrow(rows))))
}

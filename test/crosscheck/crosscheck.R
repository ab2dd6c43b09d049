# Compares the extension with R's survival package and with direct maximisation, and prints TAP.
# Arguments: this folder, the number of samples, and a seed.
suppressPackageStartupMessages(library(survival))
arguments <- commandArgs(trailingOnly = TRUE)
folder <- normalizePath(arguments[1])
for (file in c("samples.R", "direct.R", "checks.R", "turnbull.R", "regression.R", "log_rank.R"))
    source(file.path(folder, file))

draw_nth <- function(id) {
    switch(as.character(id %% 8),
           "0" = draw_sample(late = TRUE, most_rows = 300),
           "1" = draw_awkward_sample(),
           draw_sample(late = FALSE, most_rows = 10000))
}

# Hands the samples' rows to an SQL script, and reads the named answers, split by sample.
ask_extension <- function(samples, columns, script, names) {
    setwd(tempdir())
    lines <- Map(function(id, rows) {
        cells <- lapply(columns(rows), function(x) if (is.numeric(x)) sprintf("%.17g", x) else x)
        do.call(paste, c(id, unname(cells), sep = "\t"))
    }, seq_along(samples), samples)
    writeLines(unlist(lines), "observations.txt")
    stopifnot(system2("psql", c("-X -q -v ON_ERROR_STOP=1 -f", shQuote(file.path(folder, script)))) == 0)
    sapply(names, simplify = FALSE, function(name) {
        answers <- read.csv(paste0(name, ".csv"))
        split(answers, factor(answers$id, seq_along(samples)))
    })
}

set.seed(as.integer(arguments[3]))
samples <- lapply(seq_len(as.integer(arguments[2])), draw_nth)
answers <- ask_extension(samples, function(rows) rows[c("age", "failed_by", "entry", "weight")], "fits.sql",
                         c("fits", "bounds", "steps", "curves"))

for (id in seq_along(samples)) {
    rows <- samples[[id]]
    for (fit in split(answers$fits[[id]], answers$fits[[id]]$family)) {
        subject <- list(id = id, rows = rows, fit = fit)
        check_fit(subject)
        bounds <- answers$bounds[[id]]
        if (fit$family %in% bounds$family)
            check_likelihood_bounds(subject, bounds[bounds$family == fit$family, ])
    }
    if (nrow(answers$steps[[id]]) > 0 && all(rows$age > rows$entry))
        check_kaplan_meier(list(id = id, rows = rows), answers$steps[[id]])
    if (nrow(answers$curves[[id]]) > 0)
        check_turnbull(list(id = id, rows = rows), answers$curves[[id]])
}

samples <- replicate(ceiling(length(samples) / 2), draw_factor_sample(), simplify = FALSE)
answers <- ask_extension(samples, factor_sample_columns, "regressions.sql", c("regressions", "terms", "tests"))
for (id in seq_along(samples)) {
    for (fit in split(answers$regressions[[id]], answers$regressions[[id]]$family))
        check_regression(list(id = id, rows = samples[[id]], fit = fit),
                         subset(answers$terms[[id]], family == fit$family))
    if (nrow(answers$tests[[id]]) > 0)
        check_log_rank(list(id = id, rows = samples[[id]], fit = answers$tests[[id]]))
}
quit(status = if (report()) 0 else 1)

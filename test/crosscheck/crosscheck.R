# Compares the extension with R's survival package and with direct maximisation, and prints TAP.
# Arguments: this folder, the number of samples, and a seed.
suppressPackageStartupMessages(library(survival))
arguments <- commandArgs(trailingOnly = TRUE)
folder <- normalizePath(arguments[1])
source(file.path(folder, "samples.R"))
source(file.path(folder, "direct.R"))
source(file.path(folder, "checks.R"))

draw_nth <- function(id) {
    switch(as.character(id %% 8),
           "0" = draw_sample(late = TRUE, most_rows = 300),
           "1" = draw_awkward_sample(),
           draw_sample(late = FALSE, most_rows = 10000))
}

ask_extension <- function(samples) {
    setwd(tempdir())
    lines <- Map(function(id, rows) with(rows, sprintf("%d,%.17g,%.17g,%.17g,%g", id, age, failed_by,
                                                       entry, weight)),
                 seq_along(samples), samples)
    writeLines(unlist(lines), "observations.csv")
    script <- shQuote(file.path(folder, "fits.sql"))
    stopifnot(system2("psql", c("-X -q -v ON_ERROR_STOP=1 -f", script)) == 0)
    lapply(c(fits = "fits.csv", bounds = "bounds.csv", steps = "steps.csv"), function(file) {
        answers <- read.csv(file)
        split(answers, factor(answers$id, seq_along(samples)))
    })
}

set.seed(as.integer(arguments[3]))
samples <- lapply(seq_len(as.integer(arguments[2])), draw_nth)
answers <- ask_extension(samples)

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
}
quit(status = if (report()) 0 else 1)

# Prints survreg's median milliseconds on the rows of standard input.
# Arguments: the number of rounds, and the shape that the fit must find.
suppressPackageStartupMessages(library(survival))
arguments <- as.numeric(commandArgs(trailingOnly = TRUE))
rows <- scan("stdin", list(age = 0, failed = 0), quiet = TRUE)

seconds <- replicate(arguments[1], {
    taken <- system.time(fit <- survreg(Surv(rows$age, rows$failed) ~ 1))[["elapsed"]]
    stopifnot(abs(fit$scale * arguments[2] - 1) < 1e-6)
    taken
})
cat(round(1000 * median(seconds)), "\n", sep = "")

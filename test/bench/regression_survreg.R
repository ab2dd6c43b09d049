# Prints survreg's median milliseconds on the rows of standard input: age, failed and five numbers.
# Arguments: the number of rounds, the family, and the log-likelihood that the fit must find.
suppressPackageStartupMessages(library(survival))
arguments <- commandArgs(trailingOnly = TRUE)
rows <- scan("stdin", list(age = 0, failed = 0, a = 0, b = 0, c = 0, d = 0, e = 0), quiet = TRUE)

seconds <- replicate(as.integer(arguments[1]), {
    taken <- system.time(fit <- survreg(Surv(age, failed) ~ a + b + c + d + e, rows, dist = arguments[2]))
    stopifnot(abs(fit$loglik[2] / as.numeric(arguments[3]) - 1) < 1e-9)
    taken[["elapsed"]]
})
cat(round(1000 * median(seconds)), "\n", sep = "")

# log_rank_test against survdiff. With late entry, which survdiff lacks, the score test of a Cox
# model is the same test as long as no failures tie.

check_log_rank <- function(subject) {
    ours <- subject$fit
    rows <- subject$rows[rep(seq_len(nrow(subject$rows)), subject$rows$weight), ]
    if (length(unique(rows$maker)) < 2 || !any(rows$failed == 1))
        return(note("log-rank: no test without failures and two groups", ours$status[1] == "ok", 0, subject))
    gap <- function(theirs) abs(shortfall(ours$statistic[1], theirs))

    if (all(rows$entry == 0)) {
        # survdiff would merge nearly equal ages, so it gets their ranks. It fails on a singular variance.
        theirs <- tryCatch(suppressWarnings(survdiff(Surv(rank(age), failed) ~ maker, rows)),
                           error = function(condition) NULL)
        degrees <- if (is.null(theirs)) 0 else sum(theirs$exp > 0) - 1
        if (degrees > 0)
            note("log-rank: statistic, degrees, p-value and expected failures equal survdiff's",
                 max(gap(theirs$chisq), abs(ours$degrees - degrees), abs(ours$expected - theirs$exp),
                     abs(ours$p_value - pchisq(theirs$chisq, degrees, lower.tail = FALSE))), 1e-8, subject)
    } else if (!anyDuplicated(rows$age[rows$failed == 1]) && ours$status[1] == "ok") {
        theirs <- suppressWarnings(coxph(Surv(entry, age, failed) ~ maker, rows,
                                         control = coxph.control(iter.max = 0, timefix = FALSE)))
        note("log-rank: with late entry, the statistic equals coxph's score test", gap(theirs$score), 1e-8, subject)
    }
}

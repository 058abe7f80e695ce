# The R calls behind the reference values in this project's tests. It needs only base R, and was run under R 4.2.
#
#     Rscript tests/Crc.Analysis.Tests/reference-values.R
#
# Each value is printed under the name of the test that uses it, and the script stops if it is not the value that the test expects.
# Figures that the tests take from a paper, or from a formula that they spell out, are not repeated here.

test <- function(name) cat("\n", name, "\n", sep = "")

# A value must round to the expected one at the given number of decimals.
check <- function(label, actual, expected, decimals) {
  cat("  ", label, ": ", paste(formatC(actual, format = "f", digits = decimals), collapse = ", "), "\n", sep = "")
  stopifnot(length(actual) == length(expected), abs(actual - expected) <= 0.5 * 10^-decimals)
}

# Tables -------------------------------------------------------------------------------------------------------------------------

# As in Papers.cs, counts run in binary order of the lists: A, B, AB, C, AC, BC, ABC, D and so on.
capture_table <- function(lists, counts) {
  cells <- expand.grid(setNames(rep(list(0:1), length(lists)), lists))[-1, ]
  cbind(cells, times = rowSums(cells), count = counts)
}

toulouse <- capture_table(c("S1", "S2", "S3"), c(162, 116, 13, 389, 79, 34, 6))
glasgow <- capture_table(c("Police", "Treatment", "HIV"), c(366, 831, 23, 389, 15, 109, 5))

voghera_lists <- c("F1", "F2", "F3", "F4")
voghera_stratum <- function(sex, age, counts) cbind(capture_table(voghera_lists, counts), sex, age)
voghera_strata <- rbind(
  voghera_stratum("M", "under50", c(30, 31, 2, 12, 1, 2, 0, 46, 1, 3, 0, 3, 1, 1, 1)),
  voghera_stratum("M", "50plus", c(40, 12, 1, 5, 0, 2, 0, 81, 2, 3, 0, 1, 0, 0, 0)),
  voghera_stratum("F", "under50", c(6, 7, 0, 3, 0, 0, 0, 12, 0, 1, 0, 0, 0, 1, 0)),
  voghera_stratum("F", "50plus", c(12, 7, 0, 2, 0, 1, 0, 16, 0, 0, 0, 0, 0, 0, 0)))
voghera <- capture_table(voghera_lists, rowSums(matrix(voghera_strata$count, nrow = 15)))

# Fits and intervals -------------------------------------------------------------------------------------------------------------

z <- qnorm(0.975)
list_names <- function(cells) names(cells)[seq_len(match("times", names(cells)) - 1)]

# Every list has its main effect, as in the portal's formulas.
with_lists <- function(terms, cells) reformulate(c(list_names(cells), terms), response = "count")

# A trial count need not be a whole number, about which the Poisson family would warn.
fit <- function(formula, cells) suppressWarnings(glm(formula, poisson, cells, control = list(epsilon = 1e-12, maxit = 100)))

# The cell of the people on no list, once for each stratum.
unseen_cells <- function(cells) {
  cells[c(list_names(cells), "times", "count")] <- 0
  unique(cells)
}

hidden <- function(model) predict(model, unseen_cells(model$data), type = "response")
total <- function(model) sum(model$y) + sum(hidden(model))

wald_limits <- function(model, stratum = 1) {
  unseen <- unseen_cells(model$data)[stratum, ]
  log_hidden <- predict(model, unseen, se.fit = TRUE)
  seen <- sum(matrix(model$y, ncol = length(hidden(model)))[, stratum])
  seen + exp(log_hidden$fit + c(-z, z) * log_hidden$se.fit)
}

# Refits the table with a trial number of unseen people. With strata, their split is found by EM: the number is shared out in
# proportion to the fitted unseen cells, the model is refitted, and this is repeated until the shares settle.
fit_completed <- function(model, trial) {
  unseen <- unseen_cells(model$data)
  shares <- prop.table(hidden(model))
  repeat {
    unseen$count <- trial * shares
    completed <- fit(formula(model), rbind(unseen, model$data))
    previous <- shares
    shares <- prop.table(head(fitted(completed), nrow(unseen)))
    if (max(abs(shares - previous)) < 1e-6) return(completed)
  }
}

# The totals at which a curve, such as a deviance, has risen from its minimum by the 95% point of chi-square on 1 df.
likelihood_limits <- function(model, curve, lowest_at) {
  cut <- curve(lowest_at) + z^2
  excess <- function(trial) curve(trial) - cut
  upper <- uniroot(excess, c(lowest_at, 2 * lowest_at + 1), extendInt = "upX", tol = 1e-6)$root
  lower <- if (excess(1e-9) < 0) 0 else uniroot(excess, c(1e-9, lowest_at), tol = 1e-6)$root
  sum(model$y) + c(lower, upper)
}

deviance_limits <- function(model) {
  likelihood_limits(model, function(trial) deviance(fit_completed(model, trial)), lowest_at = sum(hidden(model)))
}

# The curve is minus twice the multinomial log-likelihood, in which the unseen cells of all strata are one cell.
profile_limits <- function(model) {
  seen <- model$y
  curve <- function(trial) {
    chances <- prop.table(fitted(fit_completed(model, trial)))
    is_unseen <- seq_along(chances) <= length(chances) - length(seen)
    log_ways <- lgamma(sum(seen) + trial + 1) - lgamma(trial + 1)
    -2 * (log_ways + trial * log(sum(chances[is_unseen])) + sum(seen * log(chances[!is_unseen])))
  }
  likelihood_limits(model, curve, lowest_at = optimize(curve, c(0, sum(hidden(model)) + 1), tol = 1e-7)$minimum)
}

criteria <- function(model) {
  cells <- length(model$y)
  df <- model$df.residual
  seen <- sum(model$y)
  penalties <- c(
    aic = -2 * df,
    aicc = 2 * cells * model$rank / (cells - model$rank - 1),
    bic = -log(seen) * df,
    draper = -log(seen / (2 * pi)) * df)
  deviance(model) + penalties
}

# The eight hierarchical models of three lists.
three_list_formulas <- function(cells) {
  pairs <- combn(list_names(cells), 2, paste, collapse = ":")
  lapply(0:7, function(chosen) with_lists(pairs[bitwAnd(chosen, c(1, 2, 4)) > 0], cells))
}

fit_terms <- function(terms, cells) fit(with_lists(terms, cells), cells)

# LogLinear/ModelFitTests.cs -----------------------------------------------------------------------------------------------------

test("ModelFitTests.Standard_errors_agree_with_R")
corrao <- fit_terms("F2:F3 + F3:F4", voghera)
check("standard errors", sqrt(diag(vcov(corrao))), c(0.2717, 0.2627, 0.2720, 0.3347, 0.2659, 0.4844, 0.4811), 4)

test("ModelFitTests.Joint_models_are_those_of_Corraos_table_4")
check_joint <- function(terms, df, deviance, total) {
  model <- fit_terms(terms, voghera_strata)
  check(paste(terms, "(df, deviance)"), c(model$df.residual, deviance(model)), c(df, deviance), 3)
  check(paste(terms, "(total)"), total(model), total, 2)
}
check_joint("F1", 55, 215.806, 1491.69)
check_joint("sex", 54, 76.221, 1491.69)
check_joint("age", 54, 214.542, 1491.69)
check_joint("I(F2 * (age == '50plus')) + I(F3 * (age == '50plus'))", 53, 203.463, 1499.16)
check_joint("sex + age + F2*F3 + F3*F4 + F2*age + F3*age", 49, 32.746, 2297.05)

test("ModelFitTests.The_criteria_follow_their_definitions")
check("AIC, AICc, BIC, Draper's criterion", criteria(fit_terms("F1", voghera)), c(11.133, 47.800, -27.418, -9.039), 3)

test("ModelFitTests.Heterogeneity_terms_agree_with_R")
check_heterogeneity <- function(name, terms, total, deviance) {
  model <- fit_terms(terms, voghera)
  check(paste(name, "(total)"), total(model), total, 3)
  check(paste(name, "(deviance)"), deviance(model), deviance, 4)
}
check_heterogeneity("Poisson", "I(2^times - 1)", 3138.968, 20.7411)
check_heterogeneity("Darroch", "I(times^2 / 2)", 8530.693, 20.6788)
check_heterogeneity("Gamma", "I(log(3.5) - log(3.5 + times))", 23677.459, 20.8714)
check_heterogeneity("Chao", "pmax(0, times - 2) + pmax(0, times - 3)", 1859.868, 20.6136)

test("ModelFitTests.Chaos_bound_drops_a_negative_parameter")
stopifnot(tail(coef(fit_terms("pmax(0, times - 2)", toulouse)), 1) < 0)
independent <- fit_terms("S1", toulouse)
check("df, hidden", c(independent$df.residual, hidden(independent)), c(3, 1009.168), 3)

test("ModelFitTests.The_period_models_tie_their_parameters_as_in_the_SAS_paper, and LinkedAnalysisTests in Crc.Portal.Tests")
periods <- capture_table(c("D1", "T1", "D2", "T2"), c(150, 52, 31, 161, 44, 4, 12, 40, 6, 7, 5, 29, 17, 2, 11))
c4 <- count ~ I(D1 + D2) + I(T1 + T2) + I(D1 * T1 + D2 * T2)
period_models <- lapply(cells = periods, FUN = fit, X = list(
  B1 = count ~ (D1 + T1 + D2 + T2)^2,
  C1 = update(c4, ~ . + D1:D2 + T1:T2 + D1:T2 + T1:D2),
  C2 = update(c4, ~ . + D1:D2 + T1:T2),
  C3 = update(c4, ~ . + I(D1 * D2 + T1 * T2)),
  C4 = c4))
check("df of B1 to C4", sapply(period_models, df.residual), c(4, 7, 9, 10, 11), 0)
check("totals of B1 to C4", sapply(period_models, total), c(2321.90, 2341.24, 2082.97, 2181.92, 1067.22), 2)
check("deviance of C3", deviance(period_models$C3), 9.358, 3)

test("ModelFitTests.Structural_zeros_leave_the_table")
model <- fit_terms("F2:F3", subset(voghera, !(F1 & F2 & F3 & !F4) & !(F1 & F2 & !F3 & F4)))
check("df, deviance", c(model$df.residual, deviance(model)), c(7, 15.1985), 4)
check("total", total(model), 1751.31, 2)

# Intervals/IntervalTests.cs -----------------------------------------------------------------------------------------------------

test("IntervalTests.Deviance_intervals_are_those_of_Corraos_table_3_as_recomputed")
table_3 <- list(
  "F1" = c(1492, 1121, 2083),
  "F2*F3" = c(1818, 1302, 2703),
  "F2*F3 + F3*F4" = c(2297, 1524, 3795),
  "F2*F3 + F3*F4 + F1*F4" = c(1845, 1164, 3366),
  "F2*F3*F4" = c(2813, 1642, 5661))
for (terms in names(table_3)) {
  model <- fit_terms(terms, voghera)
  check(terms, c(total(model), deviance_limits(model)), table_3[[terms]], 0)
}

test("IntervalTests.The_Wald_and_profile_intervals_agree_with_R, and The_profile_curve_crosses_the_cut_at_the_limits")
check("Wald", wald_limits(corrao), c(1492.843, 3666.665), 3)
check("profile", profile_limits(corrao), c(1516.732, 3776.315), 3)

test("IntervalTests.With_strata_the_limits_optimise_over_the_split")
model <- fit_terms("F2*F3 + F3*F4 + (F2 + F3 + F4)*age + F1*sex", voghera_strata)
check("deviance", deviance_limits(model), c(1514.366, 3774.892), 3)
check("profile", profile_limits(model), c(1507.338, 3756.126), 3)
check("Wald, for men under 50", wald_limits(model, stratum = 1), c(489.023, 1260.739), 3)

test("IntervalTests.Two_lists_give_Chapmans_estimate_with_the_profile_interval, and PrevalenceTests for Madrid's upper limit")
check_two_lists <- function(counts, limits) {
  check(toString(counts), profile_limits(fit_terms("A", capture_table(c("A", "B"), counts))), limits, 3)
}
check_two_lists(c(313, 19, 119), c(475.934, 532.787))
check_two_lists(c(199, 215, 1), c(9925.522, 750040.489))
check_two_lists(c(40, 0, 20), c(60, 61.738))

# Selection/SelectionTests.cs ----------------------------------------------------------------------------------------------------

test("SelectionTests.Forward_selection_takes_Corraos_steps")
steps <- lapply(c("F1", "F2:F3", "F2:F3 + F3:F4"), fit_terms, voghera)
check("deviances", sapply(steps, deviance), c(31.133, 16.718, 10.343), 3)

test("SelectionTests.The_sparse_method_adds_the_least_likely_overlaps")
sparse <- capture_table(c("A", "B", "C", "D"), c(120, 90, 0, 70, 30, 6, 0, 60, 8, 5, 0, 4, 2, 0, 0))
overlap_tail <- function(model, first, second) {
  is_shared <- model$data[[first]] & model$data[[second]]
  seen <- sum(model$y[is_shared])
  expected <- sum(fitted(model)[is_shared])
  min(ppois(seen, expected), ppois(seen - 1, expected, lower.tail = FALSE))
}

# Nobody is on both A and B, so the parameter of A:B is minus infinity and its cells leave the fit.
outside_ab <- subset(sparse, !(A & B))
selected <- fit_terms("A:C", outside_ab)
check("p of A:B", overlap_tail(fit_terms("A", sparse), "A", "B"), 2.1547e-6, 10)
check("p of A:C", overlap_tail(fit_terms("A", outside_ab), "A", "C"), 0.0020073817, 10)
check("p of A:D", overlap_tail(selected, "A", "D"), 0.3983571977, 10)
check("total", total(selected), 1421.512, 3)

test("SelectionTests.Weighted_averages_agree_with_R")
models <- lapply(three_list_formulas(glasgow), fit, glasgow)
estimates <- sapply(models, function(model) c(total(model), deviance_limits(model)))
average <- function(criterion) drop(estimates %*% prop.table(exp(-sapply(models, criteria)[criterion, ] / 2)))
check("by AIC, with its limits", average("aic"), c(13674.4, 9245.5, 22488.7), 1)
check("by BIC", average("bic")[1], 13074.06, 2)
check("by Draper's criterion", average("draper")[1], 13120.91, 2)

# Resampling/BootstrapTests.cs ---------------------------------------------------------------------------------------------------

test("BootstrapTests.The_limits_agree_with_R")
designs <- lapply(three_list_formulas(toulouse), model.matrix, toulouse)
total_by_aic <- function(counts) {
  fits <- lapply(designs, function(design) suppressWarnings(glm.fit(design, counts, family = poisson())))
  best <- fits[[which.min(sapply(fits, function(model) model$deviance - 2 * model$df.residual))]]
  sum(counts) + exp(best$coefficients[[1]])
}

set.seed(1)
counts <- toulouse$count
estimate <- total_by_aic(counts)
replicates <- apply(rmultinom(4000, sum(counts), counts), 2, total_by_aic)

# BCa limits. The jackknife leaves out one person at a time, so each cell's value is weighted by its count.
jackknife <- sapply(seq_along(counts), function(cell) total_by_aic(counts - (seq_along(counts) == cell)))
influence <- weighted.mean(jackknife, counts) - jackknife
acceleration <- sum(counts * influence^3) / (6 * sum(counts * influence^2)^1.5)
bias <- qnorm(mean(replicates < estimate))
shifted <- bias + c(-z, z)
limits <- quantile(replicates, pnorm(bias + shifted / (1 - acceleration * shifted)))
check("estimate", estimate, 2177.868, 3)

# These are the limits from seed 1. The portal draws other resamples, so the test allows it 3% and 10%.
check("limits", limits, c(1521, 5070), 0)

# Bayesian/BayesianTests.cs ------------------------------------------------------------------------------------------------------

test("BayesianTests.The_average_over_graphs_agrees_with_a_sum_over_every_total")
unseen <- 0:79101
totals <- sum(toulouse$count) + unseen

# The log marginal likelihood of the margin of some lists, for every total, under a Dirichlet prior whose parameters sum to 1.
margin <- function(...) {
  lists <- c(...)
  prior <- 2^-length(lists)
  pattern <- drop(as.matrix(toulouse[lists]) %*% 2^(seq_along(lists) - 1))
  on_some <- tapply(toulouse$count[pattern > 0], pattern[pattern > 0], sum)
  on_none <- sum(toulouse$count[pattern == 0]) + unseen
  sum(lgamma(prior + on_some)) + lgamma(prior + on_none) - lgamma(prior) / prior - lgamma(1 + totals)
}

# Each graph is its cliques less its separators.
graphs <- cbind(
  "S1 + S2 + S3" = margin(1) + margin(2) + margin(3),
  "S3 + S1*S2" = margin(1, 2) + margin(3),
  "S2 + S1*S3" = margin(1, 3) + margin(2),
  "S1 + S2*S3" = margin(2, 3) + margin(1),
  "S1*S2 + S1*S3" = margin(1, 2) + margin(1, 3) - margin(1),
  "S1*S2 + S2*S3" = margin(1, 2) + margin(2, 3) - margin(2),
  "S1*S3 + S2*S3" = margin(1, 3) + margin(2, 3) - margin(3),
  "S1*S2*S3" = margin(1, 2, 3))

# There are N!/unseen! ways to choose who is seen, and the prior of the total is 1/N.
log_posterior <- graphs + lgamma(totals + 1) - lgamma(unseen + 1) - log(totals)
posterior <- prop.table(exp(log_posterior - max(log_posterior)))
cumulative <- cumsum(rowSums(posterior))
quantiles <- sapply(c(0.5, 0.025, 0.975), function(share) totals[which.max(cumulative >= share)])
check("median and credible limits", quantiles, c(1861, 1567, 2567), 0)
check("probabilities of S1 + S2 + S3 and S2 + S1*S3", colSums(posterior)[c("S1 + S2 + S3", "S2 + S1*S3")], c(0.5147, 0.3285), 4)

# Sensitivity/AssumptionTests.cs -------------------------------------------------------------------------------------------------

test("AssumptionTests.The_interaction_of_all_lists_acts_as_an_offset_does_in_R")
check("total", total(fit(count ~ (S1 + S2 + S3)^2 + offset(log(2) * S1 * S2 * S3), toulouse)), 1427.05, 2)

test("AssumptionTests.False_positives_leave_the_cell_of_their_list_alone")
corrected <- transform(toulouse, count = count - 51 * (S3 & times == 1))
check("total", total(fit(count ~ S1 * S3 + S2, corrected)), 2015.245, 3)

# SingleList/SingleListTests.cs --------------------------------------------------------------------------------------------------

test("SingleListTests.The_three_estimators_agree_with_R")
people <- c(412, 61, 9, 3)
seen <- sum(people)
truncated_poisson <- function(contacts, rate) dpois(contacts, rate) / (1 - exp(-rate))
minus_log_likelihood <- function(rate) -sum(people * log(truncated_poisson(seq_along(people), rate)))
rate <- optimize(minus_log_likelihood, c(0.01, 5), tol = 1e-10)$minimum
information <- drop(optimHess(rate, minus_log_likelihood, control = list(ndeps = 1e-4)))

# The variance is van der Heijden, Cruyff and van Houwelingen's (2003), and the hidden number is taken to be log-normal.
missed <- seen / (1 - exp(-rate)) - seen
slope <- seen * exp(-rate) / (1 - exp(-rate))^2
variance <- slope + slope^2 / information
spread <- exp(z * sqrt(log(1 + variance / missed^2)))
check("total and limits", seen + missed * c(1, 1 / spread, spread), c(1669.17, 1396.70, 2023.06), 2)

# Those seen three or more times are one class, so that at least five people are expected in each.
chances <- truncated_poisson(1:2, rate)
expected <- seen * c(chances, 1 - sum(chances))
chi_square <- sum((c(412, 61, 9 + 3) - expected)^2 / expected)
check("chi-square on 1 df, p", c(chi_square, pchisq(chi_square, 1, lower.tail = FALSE)), c(2.412, 0.120), 3)

test("SingleListTests.The_multiplier_carries_the_rates_interval_through")
wilson <- prop.test(40, 200, correct = FALSE)$conf.int
check("limits of the rate", wilson, c(0.150452, 0.260855), 6)
check("limits of the total", 300 / rev(wilson), c(1150.06, 1993.99), 2)

# Prevalence/PrevalenceTests.cs --------------------------------------------------------------------------------------------------

test("PrevalenceTests.The_crude_rate_and_its_interval_are_Gills")
check("limits", prop.test(2585, 176682, correct = FALSE)$conf.int, c(0.014081, 0.015201), 6)

cat("\nEvery value is the one that its test expects.\n")

# Fits strengths with substrate failures by R's survival package.
# With one column of numbers, it prints the mean and the scale. With a time
# before it, the initial strength, the intercept of ln L on the first-order
# path, and sigma, for lognormal errors.
library(survival)

specimens <- read.csv(commandArgs(trailingOnly = TRUE)[1])
columns <- ncol(specimens)
broken <- Surv(specimens[[columns - 1]], specimens[[columns]] != "SF")

if (columns == 2) {
  fit <- survreg(broken ~ 1, dist = "gaussian")
  results <- c(coef(fit), fit$scale)
} else {
  fit <- survreg(broken ~ specimens[[1]], dist = "lognormal")
  results <- c(exp(coef(fit)[1]), -log(-coef(fit)[2]), fit$scale)
}
cat(sprintf("%.10g", results))

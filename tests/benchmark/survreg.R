# Fits the life check of survreg.rs with R's survival package.
# Prints the activation energy, its standard error, sigma, and the 1 % life.
library(survival)

lives <- read.csv(commandArgs(trailingOnly = TRUE)[1])
names(lives) <- c("celsius", "hours", "status")
inverse_kt <- function(celsius) 1 / (8.617333262e-5 * (celsius + 273.15))

fit <- survreg(
  Surv(hours, status == "failed") ~ inverse_kt(celsius),
  data = lives,
  dist = "weibull"
)
life <- predict(fit, data.frame(celsius = 130), type = "quantile", p = 0.01)
cat(sprintf("%.10g", c(coef(fit)[2], sqrt(vcov(fit)[2, 2]), fit$scale, life)))

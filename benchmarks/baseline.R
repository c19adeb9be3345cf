# The same fit as baseline.py.
data <- read.delim(commandArgs(TRUE)[1], header = FALSE, skip = 2)
kelvin <- data$V1 + 273.15
print(coef(lm(log10(data$V3) ~ I(1 / kelvin) + I(log10(data$V2) / kelvin))))

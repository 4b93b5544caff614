-- The standard normal distribution function, to within 1e-7.
-- Source: Abramowitz and Stegun, formula 26.2.17.
-- Interface: internal
create or replace macro normal_cdf(z) as
0.5 + sign(z) * (
    0.5 - normal_density(z) * (
        0.319381530 / (1 + 0.2316419 * abs(z))
        - 0.356563782 / pow(1 + 0.2316419 * abs(z), 2)
        + 1.781477937 / pow(1 + 0.2316419 * abs(z), 3)
        - 1.821255978 / pow(1 + 0.2316419 * abs(z), 4)
        + 1.330274429 / pow(1 + 0.2316419 * abs(z), 5)
    )
)

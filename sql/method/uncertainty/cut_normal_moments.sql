-- The mean and the mean square of a cut_normal.
-- Interface: internal
create or replace macro cut_normal_moments(cv, low, high) as
{
    'mean': 1 + cv * (normal_density(low) - normal_density(high))
    / (normal_cdf(high) - normal_cdf(low)),
    'square': 1 + cv * cv
    + cv * ((2 + cv * low) * normal_density(low) - (2 + cv * high) * normal_density(high))
    / (normal_cdf(high) - normal_cdf(low))
}

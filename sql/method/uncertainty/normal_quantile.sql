-- The standard normal quantile of a probability strictly between 0 and 1, to within 1e-8.
-- Source: the coefficients of P. J. Acklam's rational approximation.
-- Interface: internal
create or replace macro normal_quantile(p) as
case
    when p between 0.02425 and 0.97575
        then
            (p - 0.5) * quintic(
                (p - 0.5) * (p - 0.5),
                -3.969683028665376e1, 2.209460984245205e2, -2.759285104469687e2,
                1.383577518672690e2, -3.066479806614716e1, 2.506628277459239e0
            ) / quintic(
                (p - 0.5) * (p - 0.5),
                -5.447609879822406e1, 1.615858368580409e2, -1.556989798598866e2,
                6.680131188771972e1, -1.328068155288572e1, 1
            )
    else
        sign(0.5 - p) * quintic(
            sqrt(-2 * ln(least(p, 1 - p))),
            -7.784894002430293e-3, -3.223964580411365e-1, -2.400758277161838e0,
            -2.549732539343734e0, 4.374664141464968e0, 2.938163982698783e0
        ) / quintic(
            sqrt(-2 * ln(least(p, 1 - p))),
            0, 7.784695709041462e-3, 3.224671290700398e-1,
            2.445134137142996e0, 3.754408661907416e0, 1
        )
end

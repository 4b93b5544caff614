-- The responses needed to estimate a proportion among some facilities within a margin, such as
-- 0.15, at 95% confidence: 0.25 x 1.96^2 / margin^2, corrected for a finite population.
-- Source: Pechan 1996, equation 1 and Table II-5.
-- Interface: public
create or replace macro sample_size(facilities, margin) as
round(facilities / (1 + facilities * (margin / 1.96) ** 2 / 0.25))::bigint

-- The variance that goes with swing_mean.
-- Interface: internal
create or replace macro swing_variance(weakest, strongest) as
(weakest * weakest + strongest * strongest) / 6 - pow(swing_mean(weakest, strongest), 2)

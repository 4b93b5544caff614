-- The mean of the tons that a rule_score adds, given those that it adds at -1 and at 1.
-- Interface: internal
create or replace macro swing_mean(weakest, strongest) as
(weakest + strongest) / 4

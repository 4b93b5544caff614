-- What is left once a share is removed. A ban reached in several steps leaves exactly nothing.
-- Interface: internal
create or replace macro left_by_rules(removed_share) as
case when removed_share > 1 - 1e-12 then 0 else 1 - coalesce(removed_share, 0) end

-- The column of Table ES-1 in which the 1996 report counts an industry group's usage.
-- Interface: internal
create or replace macro published_part(industry_group, usage) as
case
    when industry_group in ('8', 'agriculture', 'oil_gas') then 'group_8'
    when industry_group = '9' then 'group_9'
    else usage
end

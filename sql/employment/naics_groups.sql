-- The industry group of each NAICS code.
-- Grain: NAICS code.
-- Interface: public
select
    null::varchar as naics,
    null::varchar as industry_group
where false

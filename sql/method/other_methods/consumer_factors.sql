-- Pounds of VOC per person under each of EPA's three recommendations. The superseded ones, of 1977
-- and 1979, have no product classes. is_in_use marks the one that method_estimates uses.
-- Grain: guidance, year, category.
-- Source: EPA memoranda of 27 December 1979 and 7 February 1980.
-- Interface: internal
with inputs as (
    select * from inputs_by_year
    where input in ('voc_lb_per_person', 'superseded_lb_per_person', 'consumer_guidance')
)

select
    -- A filter on the guidance can reach other inputs' items, which are no years.
    case
        when factors.input = 'voc_lb_per_person' then 1980 else try_cast(factors.item as integer)
    end as guidance,
    factors.year,
    case when guidance = 1980 then factors.item else 'all_products' end as category,
    factors.value as lb_per_person,
    guidance = chosen.value as is_in_use
from inputs as factors
inner join inputs as chosen on factors.year = chosen.year and chosen.input = 'consumer_guidance'
where factors.input != 'consumer_guidance'

-- The references that lie wholly within this inventory's districts, and that have a year in which
-- ours compares.
-- Units: short tons a year and a day.
with chosen as (
    select list(distinct dis) as codes from snapshot_regions
)

select
    compared.*,
    'main' as method
from snapshot_references as compared
cross join chosen
where list_has_all(chosen.codes, string_split(compared.districts, ' '))
qualify count(compared.ratio) over (partition by place, pollutant = 'TOG', scope, season) > 0
order by compared.year desc, compared.reference_tpd desc, name asc, place asc, pollutant asc

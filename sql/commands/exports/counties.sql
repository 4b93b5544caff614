-- Solvent cleaning by county, beside its permitted sources. Thinning is no part of it. The summer
-- day is blank in a copy frozen without a plan table.
-- Units: short tons a year, and on an average day from May to October.
with parts as (
    select
        gai,
        gross_tog_tpy,
        rules_tog_tpy,
        subtracted_tog_tpy,
        local_tog_tpy,
        area_tog_tpy,
        area_rog_tpy
    from export_cells
    where not is_thinning
    union all by name
    select
        gai,
        exact_sum(point_tog_tpy) as point_tog_tpy,
        exact_sum(point_rog_tpy) as point_rog_tpy
    from snapshot_points
    group by gai
    union all by name
    select
        gai,
        case source_type when 'area' then summer_tpd end as area_summer_tpd,
        case source_type when 'point' then summer_tpd end as point_summer_tpd
    from snapshot_plan
    where pollutant = 'ROG' and year = (select min(cells.year) from export_cells as cells)
)

select
    regions.county_fips,
    regions.county,
    sum(gross_tog_tpy) as gross_tog_tpy,
    sum(rules_tog_tpy) as rules_tog_tpy,
    sum(subtracted_tog_tpy) as subtracted_tog_tpy,
    sum(local_tog_tpy) as local_tog_tpy,
    sum(area_tog_tpy) as area_tog_tpy,
    sum(area_rog_tpy) as area_rog_tpy,
    exact_sum(point_tog_tpy) as point_tog_tpy,
    exact_sum(point_rog_tpy) as point_rog_tpy,
    exact_sum(area_summer_tpd) as summer_area_rog_tpd,
    exact_sum(point_summer_tpd) as summer_point_rog_tpd
from parts
inner join snapshot_regions as regions using (gai)
group by all
order by regions.county_fips

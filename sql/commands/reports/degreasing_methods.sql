-- The three degreasing methods side by side: area tons a year by district.
-- Note: The columns are alternatives for the same emissions: never add them. carb_degreasing lacks
-- most counties' petroleum and maintenance solvents unless you load them. `solvent report
-- method_notes` has the rest. main_tpy is blank in a year without employment. Adopted rules and
-- local estimates move it alone: main_unadjusted_tpy is without them, as the other two are.
-- Years: any
with estimates as (
    select
        'main' as method,
        year,
        dis,
        district,
        county_fips,
        unnest(['TOG', 'ROG']) as pollutant,
        unnest([area_tog_tpy, area_rog_tpy]) as area_tpy
    from inventory
    union all by name
    select
        'unadjusted' as method,
        cells.year,
        regions.dis,
        regions.district,
        regions.county_fips,
        unnest(['TOG', 'ROG']) as pollutant,
        unnest([cells.area_tog_tpy, cells.area_tog_tpy * pairs.rog_fraction]) as area_tpy
    from unruled_passes as cells
    inner join regions using (gai)
    inner join pairs using (eic)
    union all by name
    select * from method_regions
    where
        method != 'carb_thinning'
        and (year = $year::integer or year in (select inventory_years.year from inventory_years))
)

select
    year,
    district,
    pollutant,
    exact_sum(case when method = 'main' then area_tpy end) as main_tpy,
    exact_sum(case when method = 'carb_degreasing' then area_tpy end) as carb_degreasing_tpy,
    exact_sum(case when method = 'baaqmd_cleaning' then area_tpy end) as baaqmd_cleaning_tpy,
    exact_sum(case when method = 'unadjusted' then area_tpy end) as main_unadjusted_tpy
from estimates
where is_chosen(year, dis, county_fips, $year, $districts, $counties)
group by all
order by year asc, district asc, pollutant desc

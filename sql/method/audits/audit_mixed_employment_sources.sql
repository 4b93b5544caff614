-- A county whose employment is QCEW's, in a year whose other counties' is not. The two cover
-- different workers, so the county cannot be compared with the rest.
-- Grain: year, county.
-- Severity: warning
-- Remedy: Load QCEW for every county of the year, or unload it.
-- Interface: internal
with counties as (
    select distinct
        employment.year,
        employment.county_fips,
        employment.load_id,
        coalesce(areas.program = 'qcew', false) as is_qcew
    from employment
    left join employment_areas as areas
        on
            employment.load_id = areas.load_id and employment.year = areas.year
            and employment.county_fips = areas.area_fips
    where employment.basis <> 'carried'
),

others as (
    select
        year,
        count(*) as counties
    from counties
    where not is_qcew
    group by year
)

select
    counties.year,
    counties.county_fips,
    printf(
        'its employment is from QCEW (load %d), but that of %d other %s is not',
        counties.load_id, others.counties,
        case when others.counties = 1 then 'county' else 'counties' end
    ) as detail
from counties
inner join others using (year)
where counties.is_qcew

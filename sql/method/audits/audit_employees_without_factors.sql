-- Employees to whom no factor applies, and who so emit nothing. A loaded set of factors that leaves
-- out an ozone region does this.
-- Grain: year, county.
-- Severity: warning
-- Remedy: Load factors that cover the industry group in every ozone region.
-- Interface: internal
with rated as (
    select distinct
        year,
        industry_group,
        usage,
        ozone_region
    from factors
),

usages as (
    select distinct
        year,
        industry_group,
        usage
    from rated
)

select
    employment.year,
    employment.county_fips,
    concat(
        'ozone region ', ozone_regions.ozone_region, ' has no factor for ',
        array_to_string(
            list_sort(list(concat_ws(' ', 'group', employment.industry_group, usages.usage))), ', '
        )
    ) as detail
from employment
inner join ozone_regions using (year, county_fips)
left join usages using (year, industry_group)
anti join rated using (year, industry_group, usage, ozone_region)
where employment.employees > 0
group by employment.year, employment.county_fips, ozone_regions.ozone_region

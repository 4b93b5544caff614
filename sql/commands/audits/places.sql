-- Fills in the district and county that each finding implies. A place that is not known is moved to
-- the detail, so that no choice of districts can hide the finding.
create or replace temp table snapshot_audits as
select
    found.* replace (
        districts.dis as dis,
        districts.district as district,
        counties.county_fips as county_fips,
        counties.county as county,
        concat_ws(
            ': ',
            case when districts.dis is null then coalesce(found.district, found.dis) end,
            case when counties.county is null then coalesce(found.county, found.county_fips) end,
            found.detail
        ) as detail
    )
from snapshot_audits as found
left join seed_regions on found.gai = seed_regions.gai
left join seed_districts as named_districts on found.district = named_districts.district
left join seed_counties as named_counties on found.county = named_counties.county
left join seed_districts as districts
    on coalesce(seed_regions.dis, found.dis, named_districts.dis) = districts.dis
left join seed_counties as counties
    on
        coalesce(seed_regions.county_fips, found.county_fips, named_counties.county_fips)
        = counties.county_fips

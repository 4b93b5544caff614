-- Every set of split-county shares, seeded or loaded, spelled out for each industry group.
-- Grain: set year, region, industry group.
-- Interface: internal
with candidates as (
    select
        shares.year as set_year,
        seed_regions.county_fips,
        shares.gai,
        shares.industry_group,
        shares.share,
        null::integer as load_id
    from seed_region_shares as shares
    inner join seed_regions using (gai)
    union all
    select
        year as set_year,
        county_fips,
        gai,
        industry_group,
        share,
        load_id
    from current_region_shares
),

latest as (
    select *
    from candidates
    qualify load_id is not distinct from max(load_id) over (partition by set_year, county_fips)
)

select
    latest.set_year,
    latest.county_fips,
    latest.gai,
    industries.industry_group,
    latest.share,
    latest.load_id
from latest
inner join seed_industry_groups as industries
    on coalesce(latest.industry_group, industries.industry_group) = industries.industry_group
-- Rows that name the group displace the county's general rows.
qualify
    latest.industry_group is not distinct from max(latest.industry_group)
        over (partition by latest.set_year, latest.county_fips, industries.industry_group)

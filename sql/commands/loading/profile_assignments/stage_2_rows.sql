create temp table staged as
with by_step as (
    select
        * exclude (county, air_basin, district),
        county as county_fips,
        air_basin as ab,
        district as dis,
        unnest(['monthly', 'weekly', 'hourly', 'surrogate']) as step,
        unnest([monthly_profile, weekly_profile, hourly_profile, surrogate]) as profile
    from input_plain
),

place_sizes as (
    select
        place_regions.place,
        count(*) as region_count
    from place_regions
    inner join regions using (gai)
    where not regions.is_offshore
    group by place_regions.place
),

-- A TREF row keeps its place if it won all of it. Otherwise it is stored for each region it won.
from_tref as (
    select
        choices.*,
        place_sizes.place = '' or place_sizes.region_count = count(*) over (
            partition by source_file, source_row, method, category, eic, step
        ) as keeps_place
    from tref_choices as choices
    inner join place_sizes on place_sizes.place = place_named(named_gai, county_fips, ab, dis)
    where choices.fault is null
),

given as (
    select * from by_step
    where profile is not null
    union all by name
    select distinct
        source_file,
        source_row,
        method,
        category,
        eic,
        case when keeps_place then named_gai else gai end as gai,
        county_fips,
        ab,
        dis,
        step,
        profile
    from from_tref
)

-- A region needs no other column, and so supersedes itself however it was written.
select
    given.* replace (
        case when in_region.place is null then given.county_fips end as county_fips,
        case when in_region.place is null then given.ab end as ab,
        case when in_region.place is null then given.dis end as dis
    )
from given
left join place_regions as in_region
    on
        given.gai = in_region.gai
        and in_region.place = place_named(given.gai, given.county_fips, given.ab, given.dis);

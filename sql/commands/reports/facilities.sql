-- Who is new, gone or much changed since the last year loaded for their district.
-- Note: Each district's latest year, or --year, is set against its own year before. Changed is TOG
-- or ROG by 25% and 0.1 ton or more; --param percent=N and --param tons=N set others.
with chosen_regions as (
    select * from regions
    where is_chosen(0, dis, county_fips, null, $districts, $counties)
),

compared as (
    select * from permit_years
    where
        dis in (select chosen_regions.dis from chosen_regions)
        and year = coalesce($year::integer, year)
    qualify year = max(year) over (partition by dis)
),

sides as (
    select
        compared.*,
        totals.* exclude (year, dis, district),
        totals.year = compared.year as is_now
    from compared
    inner join facility_totals as totals
        on compared.dis = totals.dis and totals.year in (compared.year, compared.previous_year)
),

paired as (
    select
        district,
        year,
        previous_year,
        gai,
        county,
        arg_max(facility_id, is_now) as facility_id,
        arg_max(facility_name, is_now) as facility_name,
        max(point_tog_tpy) filter (not is_now) as previous_tog_tpy,
        max(point_tog_tpy) filter (is_now) as point_tog_tpy,
        max(point_rog_tpy) filter (not is_now) as previous_rog_tpy,
        max(point_rog_tpy) filter (is_now) as point_rog_tpy,
        bool_or(list_contains(loaded_regions, gai)) as is_region_loaded,
        facility_key
    from sides
    where previous_year is not null
    group by district, year, previous_year, gai, county, facility_key
),

judged as (
    select
        *,
        coalesce(point_tog_tpy, 0) - coalesce(previous_tog_tpy, 0) as change_tog_tpy,
        coalesce(point_rog_tpy, 0) - coalesce(previous_rog_tpy, 0) as change_rog_tpy,
        coalesce($percent::double, 25) / 100 as least_share,
        coalesce($tons::double, 0.1) as least_tpy,
        case
            when previous_tog_tpy is null then 'new'
            when point_tog_tpy is null then 'gone'
            -- The margin keeps a change of just the threshold from being lost to rounding.
            when abs(change_tog_tpy) + 1e-9 >= greatest(least_tpy, least_share * previous_tog_tpy)
                then 'changed'
            when abs(change_rog_tpy) + 1e-9 >= greatest(least_tpy, least_share * previous_rog_tpy)
                then 'changed'
        end as status
    from paired
),

-- A facility that was renumbered, or put in another county, is gone once and new once.
signs as (
    select
        *,
        unnest(['id', 'name']) as sign,
        unnest([facility_key, lower(facility_name)]) as spelling
    from judged
    where status in ('new', 'gone')
),

twins as (
    select
        own.gai,
        own.facility_key,
        min(concat(
            'same ', own.sign, ' as ', other.facility_id, ' in ', other.county, ', which is ',
            other.status
        )) as remark
    from signs as own
    inner join signs as other using (district, sign, spelling)
    where own.status != other.status
    group by own.gai, own.facility_key
),

listed as (
    select
        judged.*,
        coalesce(
            twins.remark,
            case when not judged.is_region_loaded then 'its whole region has no permits now' end
        ) as remark
    from judged
    left join twins using (gai, facility_key)
    semi join chosen_regions using (gai)
    where judged.status is not null
    union all by name
    select
        district,
        year,
        'not compared' as status,
        'no earlier year is loaded' as remark
    from compared
    where previous_year is null
    union all by name
    -- No rows at all would read as no changes.
    select distinct
        case when $districts is not null or $counties is not null then district end as district,
        $year::integer as year,
        'not compared' as status,
        'no permits are loaded' as remark
    from chosen_regions
    anti join compared using (dis)
    where
        $districts is not null or $counties is not null
        or not exists (select any_year.year from compared as any_year)
)

select
    status,
    facility_id,
    facility_name,
    county,
    district,
    previous_year,
    year,
    previous_tog_tpy,
    point_tog_tpy,
    change_tog_tpy,
    change_rog_tpy,
    remark,
    gai
from listed
order by district asc, abs(change_tog_tpy) desc, gai asc, facility_key asc

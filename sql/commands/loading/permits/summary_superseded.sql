-- The facilities that a load leaves standing, though it may have been meant to replace them.
-- When: shares_a_year($load_id)
create temp table neighbouring as
with shared_years as (
    select year
    from point_totals
    group by year
    having bool_or(load_id = $load_id) and bool_or(load_id != $load_id)
)

select
    year,
    gai,
    county,
    district,
    load_id,
    id_key(facility_id) as facility_key,
    min(facility_id) as facility_id,
    min(facility_name) as facility_name,
    sum(point_tog_tpy) as tog_tpy
from permit_records
inner join regions using (gai)
semi join shared_years using (year)
where route != 'not_degreasing'
group by all;

-- A file that gives most of a district's facilities again is likely the whole district's.
insert into findings by name
with repeated as (
    select
        fresh.year,
        fresh.district,
        count(*) as facilities
    from neighbouring as fresh
    where
        fresh.load_id = $load_id
        and (fresh.year, fresh.gai, fresh.facility_key) in (
            select
                earlier.year,
                earlier.gai,
                id_key(earlier.facility_id) as facility_key
            from loaded_permits as earlier
            semi join active_loads using (load_id)
            where earlier.load_id < $load_id
        )
    group by all
)

select
    if(repeated.facilities >= count(*), 'warning', 'info') as severity,
    'left standing' as topic,
    printf(
        '%s in %d keeps %,d %s that this load lacks, with %,.2f tons of TOG: %s%s. If the load '
        || 'is the whole district, load it again with --replace.',
        district, year, count(*), if(count(*) = 1, 'facility', 'facilities'),
        coalesce(sum(tog_tpy), 0),
        array_to_string(
            arg_min(concat_ws(' ', facility_id, facility_name), (-tog_tpy, facility_id), 5), '; '
        ),
        if(count(*) > 5, ' and others', '')
    ) as message
from neighbouring
inner join repeated using (year, district)
where load_id != $load_id
group by year, district, repeated.facilities;

-- A facility whose county or id was put right does not supersede itself.
insert into findings by name
with spelled as (
    select
        *,
        regexp_replace(upper(facility_name), '[^\pL\pN]', '', 'g') as name_key,
        regexp_replace(facility_key, '[^\pL\pN]', '', 'g') as bare_id
    from neighbouring
)

select
    'warning' as severity,
    'moved' as topic,
    printf(
        'Facility %s in %s is also in load %d, as %s in %s with %,.2f tons of TOG in %d. If it is '
        || 'one site, it is counted twice: unload load %d and load that again without it',
        concat_ws(' ', fresh.facility_id, fresh.facility_name), fresh.county, earlier.load_id,
        earlier.facility_id, earlier.county, earlier.tog_tpy, fresh.year, earlier.load_id
    ) as message
from spelled as fresh
inner join spelled as earlier using (year, bare_id)
where
    fresh.load_id = $load_id and earlier.load_id != $load_id
    and case
        -- One county's facilities of one name or id have their own warnings.
        when fresh.county = earlier.county
            then
                fresh.facility_key != earlier.facility_key
                and (fresh.name_key = earlier.name_key) is not true
        -- Ids can repeat from county to county, so something else must agree.
        else
            fresh.name_key = earlier.name_key
            or (
                fresh.district = earlier.district
                and (fresh.name_key || earlier.name_key is null or fresh.tog_tpy = earlier.tog_tpy)
            )
    end;

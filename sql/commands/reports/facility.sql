-- One facility through the years. Name it with --param facility=ID, or by part of its name.
-- Note: A year with 0 records is one in which its district has permits and it has none.
-- Years: any
with places as (
    select * from facility_totals
    where is_chosen(year, dis, county_fips, null, $districts, $counties)
),

matches as (
    select
        *,
        facility_key = id_key(trim($facility::varchar)) as is_id
    from places
    where $facility is null or is_id or contains(lower(facility_name), lower($facility::varchar))
    -- An id is not also looked for in names.
    qualify is_id is not distinct from max(is_id) over ()
),

chosen as (
    select
        gai,
        county,
        dis,
        facility_key,
        arg_max(facility_id, year) as facility_id,
        arg_max(facility_name, year) as facility_name
    from matches
    group by gai, county, dis, facility_key
),

history as (
    select
        permit_years.year,
        chosen.gai,
        chosen.county,
        chosen.facility_key,
        chosen.facility_id,
        coalesce(places.facility_name, chosen.facility_name) as facility_name,
        coalesce(places.records, 0) as records,
        places.point_tog_tpy,
        places.point_rog_tpy,
        places.subtracted_tog_tpy,
        places.excess_tog_tpy,
        places.outside_tog_tpy,
        coalesce(places.point_tog_tpy, 0) - lag(coalesce(places.point_tog_tpy, 0)) over (
            partition by chosen.gai, chosen.facility_key order by permit_years.year
        ) as change_tog_tpy,
        places.solvent_groups,
        places.load_id
    from chosen
    inner join permit_years using (dis)
    left join places using (year, gai, facility_key)
)

select * exclude (facility_key) from history
where year = coalesce($year::integer, year)
order by gai, facility_key, year

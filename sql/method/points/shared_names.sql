-- Facility names that stand under more than one id or region of a county. A double count is likely
-- where two of them come from different loads, share an id, or report the same tons.
-- Grain: year, county, name. A facility with no name goes by its id.
-- Units: short tons a year.
-- Interface: public
with names as (
    select
        year,
        gai,
        facility_id,
        coalesce(facility_name, 'facility ' || facility_id) as facility_name,
        load_id,
        sum(exact(tog_tpy)) as point_tog_tpy
    from current_permits
    group by year, gai, facility_id, facility_name, load_id
),

keyed as materialized (
    select
        names.*,
        seed_regions.county_fips,
        -- Case, spacing, punctuation and the form of a company do not tell names apart.
        hash(regexp_replace(
            translate(upper(names.facility_name), ' .,-''&', ''), '(INC|LLC|CORP|CO|LTD)$', ''
        )) as name_key
    from names
    inner join seed_regions using (gai)
),

repeated as (
    select
        year,
        county_fips,
        name_key
    from keyed
    group by all
    having count(*) > 1
),

named as (
    select
        keyed.*,
        seed_counties.county
    from keyed
    inner join seed_counties using (county_fips)
    semi join repeated using (year, county_fips, name_key)
),

grouped as (
    select
        year,
        county_fips,
        county,
        min(facility_name) as facility_name,
        list_sort(list(distinct concat(facility_id, ' (GAI ', gai, ')'))) as facilities,
        count(distinct concat(gai, ' ', id_key(facility_id))) as sites,
        count(distinct id_key(facility_id)) as ids,
        count(nullif(point_tog_tpy, 0)) > count(distinct nullif(point_tog_tpy, 0)) as has_same_tons,
        list_sort(list(distinct load_id)) as load_ids,
        exact_sum(point_tog_tpy) as point_tog_tpy
    from named
    group by year, county_fips, county, name_key
)

select
    year,
    county_fips,
    county,
    facility_name,
    facilities,
    load_ids,
    point_tog_tpy,
    len(load_ids) > 1 or ids < sites or has_same_tons as is_likely
from grouped
where sites > 1

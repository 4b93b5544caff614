-- Facility names that stand under more than one id or region of a county. A double count is likely
-- where two of them come from different loads, share an id, or report the same tons.
-- Grain: year, county, name.
-- Units: short tons a year.
-- Interface: public
with facilities as (
    select
        year,
        gai,
        facility_id,
        facility_name,
        load_id,
        exact_sum(tog_tpy) as point_tog_tpy
    from current_permits
    where facility_name is not null
    group by year, gai, facility_id, facility_name, load_id
),

named as (
    select
        facilities.*,
        regions.county_fips,
        regions.county,
        regexp_replace(
            upper(facilities.facility_name), '\W+(INC|LLC|CORP|CO|LTD)\b|[^\pL\d]', '', 'g'
        ) as name_key
    from facilities
    inner join regions using (gai)
    qualify count(*) over (partition by facilities.year, regions.county, name_key) > 1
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

-- Built-in employment, as load 0, and carried employment too, since a load takes their place.
with counties as (
    select distinct
        year,
        county_fips,
        county,
        coalesce(load_id, 0) as load_id
    from employment
),

gross as (
    select
        year,
        county_fips,
        sum(gross_tog_tpy) as tons
    from gross_by_pair
    inner join seed_regions using (gai)
    group by all
)

select
    load_id,
    concat(county, ' in ', year) as subject,
    tons,
    concat('gross TOG in ', year) as measure
from counties
left join gross using (year, county_fips)

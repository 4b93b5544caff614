-- The places that references name, in words, with the counties and districts that each reaches on
-- land.
-- Grain: place.
-- Interface: internal
with named as (
    select distinct
        place,
        gai,
        county_fips,
        ab,
        dis
    from current_references
)

select
    named.place,
    case
        when named.place = '' then 'California'
        else concat_ws(
            ', ',
            min(regions.county || ' County') filter (named.county_fips is not null),
            min(regions.air_basin || ' Air Basin') filter (named.ab is not null),
            min(regions.district) filter (named.dis is not null),
            'region ' || min(named.gai)
        )
    end as place_name,
    list_sort(list(distinct regions.county_fips)) as county_codes,
    list_sort(list(distinct regions.dis)) as district_codes
from named
inner join place_regions on named.place = place_regions.place
inner join regions on place_regions.gai = regions.gai
where not regions.is_offshore
group by named.place

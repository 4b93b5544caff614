-- The regions in each place that a row can name, by any mix of region, county, air basin and
-- district. A mix that is absent contradicts itself. The narrower place has the lower region_count.
-- Grain: place, region.
-- Interface: internal
-- Materialised: every kind of input that takes a place reads it.
select
    place_named(
        case when named.bits % 2 = 1 then seed_regions.gai end,
        case when named.bits // 2 % 2 = 1 then seed_regions.county_fips end,
        case when named.bits // 4 % 2 = 1 then seed_regions.ab end,
        case when named.bits // 8 = 1 then seed_regions.dis end
    ) as place,
    seed_regions.gai,
    count(*) over (partition by place) as region_count
from seed_regions
cross join range(16) as named (bits)

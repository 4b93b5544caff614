-- Each record must lie in one region.
-- When: exists (from places where candidates != 1)
insert into findings by name
select
    'error' as severity,
    placed.source_file,
    placed.source_row,
    case
        when placed.given_gai is not null then 'gai'
        when placed.co is not null then 'co'
        else 'county'
    end as column_name,
    coalesce(placed.given_gai::varchar, named.county) as value,
    if(
        named.county is null and placed.given_gai is null,
        'no place is given. Fill in the gai or the county',
        concat(
            'no region is ',
            concat_ws(
                ', ', 'GAI ' || placed.given_gai, named.county, other.county,
                'air basin ' || placed.air_basin, 'district ' || placed.district
            ),
            '. Use one of: ',
            (
                select
                    string_agg(
                        concat('GAI ', gai, ' (', county, ', basin ', ab, ', district ', dis, ')'),
                        '; ' order by gai
                    )
                from regions
                where gai = placed.given_gai or (county = named.county and not is_offshore)
            )
        )
    ) as message
from placed
left join seed_counties as named on coalesce(placed.co, placed.county) = named.county_fips
left join seed_counties as other on placed.county = other.county_fips and placed.county != placed.co
where placed.candidates = 0;

insert into findings by name
select
    'warning' as severity,
    'split county' as topic,
    placed.source_file,
    min(placed.source_row) as source_row,
    concat(
        regions.county, ' is split among regions, so ', count(*), ' of the rows went by default ',
        'to its largest: GAI ', regions.gai, ', ', regions.air_basin, ' basin, ', regions.district,
        '. Add air_basin and district to place them'
    ) as message
from placed
inner join regions using (gai)
where placed.candidates > 1
group by placed.source_file, regions.county, regions.gai, regions.air_basin, regions.district;

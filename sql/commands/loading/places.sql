-- Place columns that no region satisfies, for any kind that takes a place.
insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    concat_ws(
        ' and ',
        if(gai is not null, 'gai', null), if(county_fips is not null, 'county', null),
        if(ab is not null, 'air_basin', null), if(dis is not null, 'district', null)
    ) as column_name,
    place_named(gai, county_fips, ab, dis) as value,
    'these disagree: no region is in all of them. Correct one; the regions view lists them'
        as message
from staged
where value not in (select place_regions.place from place_regions)
group by all;

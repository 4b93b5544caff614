-- Adds to a snapshot the thinning solvents of $year, and returns their caveats.
insert into snapshot_thinning by name
select
    thinning.year,
    thinning.gai,
    regions.county_fips,
    regions.co,
    regions.ab,
    regions.dis,
    thinning.eic,
    thinning.area_tog_tpy,
    thinning.area_rog_tpy,
    thinning.area_gal
from thinning_by_region as thinning
inner join regions using (gai)
where thinning.year = $year;

select concat('For thinning in ', year, ', ', rtrim(note, '.'), '.') as sentence
from carb_notes
where method = 'carb_thinning' and year = $year
order by sentence;

insert into snapshot_district_sources by name
select
    'thinning' as topic,
    source
from seed_method_categories
where method = 'carb_thinning';

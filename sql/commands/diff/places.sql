-- The regions that a diff covers, under their later names.
create or replace temp table diff_places as
select * exclude (side)
from diff_regions
qualify side = max(side) over (partition by gai);

delete from diff_places
where not is_chosen(0, dis, county_fips, null, $districts, $counties);

-- The published tons from which 1993 employment is reconstructed.
-- Grain: county.
select
    regions.county_fips,
    exact_sum(totals.manufacturing_tog_tpy) as manufacturing,
    exact_sum(totals.maintenance_tog_tpy) as maintenance,
    exact_sum(totals.group_9_tog_tpy) as group_9,
    exact_sum(group_8.cold_cleaning_tog_tpy) as cold_cleaning,
    exact_sum(group_8.handwiping_tog_tpy) as handwiping
from seed_published_regions as totals
inner join seed_published_group_8 as group_8 using (gai)
inner join regions using (gai)
group by regions.county_fips
order by regions.county_fips

-- The loaded surrogates, and how much of each region their cells cover.
select
    shares.grid,
    shares.surrogate,
    regions.county,
    gai,
    count(*) as cells,
    exact_sum(shares.share) as share_in_grid
from cell_shares as shares
inner join regions using (gai)
where
    shares.cell != 'outside_grid'
    and is_chosen(0, regions.dis, regions.county_fips, null, $districts, $counties)
group by all
order by all

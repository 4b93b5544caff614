-- Counties of which the chosen districts hold only a part.
with shares as (
    select
        regions.county,
        jobs.industry_group,
        exact_sum(jobs.region_share) as share
    from snapshot_employment as jobs
    inner join snapshot_regions as regions using (gai)
    group by all
)

select distinct county
from shares
where share < 0.999999
order by county

-- The 1996 report's 1993 tons beside the toolkit's gross tons. Reconstructed employment was fitted
-- to these figures, so where it is the basis, agreement is calibration and not validation.
-- Grain: region, part. A part is manufacturing, maintenance (both of groups 1 to 7), group_8 or
-- group_9, as in Table ES-1. They add up: that table's faulty last column is left out.
-- Units: short tons a year.
-- Source: Pechan 1996, Table ES-1.
-- Interface: public
with published as (
    select
        gai,
        unnest(['manufacturing', 'maintenance', 'group_8', 'group_9']) as part,
        unnest([manufacturing_tog_tpy, maintenance_tog_tpy, group_8_tog_tpy, group_9_tog_tpy])
            as published_tog_tpy
    from seed_published_regions
),

computed as (
    select
        gai,
        part,
        exact_sum(gross_tog_tpy) as computed_tog_tpy
    from computed_parts
    where part <> 'total'
    group by gai, part
),

compared as (
    select
        gai,
        part,
        coalesce(published.published_tog_tpy, 0) as published_tog_tpy,
        coalesce(computed.computed_tog_tpy, 0) as computed_tog_tpy
    from published
    full join computed using (gai, part)
),

bases as (
    select distinct
        gai,
        employment_basis
    from gross_by_pair
    where year = 1993
)

select
    1993 as year,
    regions.gai,
    regions.county_fips,
    regions.county,
    regions.dis,
    regions.district,
    compared.part,
    compared.published_tog_tpy,
    compared.computed_tog_tpy,
    bases.employment_basis
from compared
inner join regions on compared.gai = regions.gai
left join bases on compared.gai = bases.gai

insert into findings by name
with covered as (
    select
        factor_year,
        industry_group,
        usage,
        list(distinct eic) as eics,
        list(distinct ozone_region order by ozone_region) as ozone_regions
    from factor_cells
    where load_id = $load_id
    group by all
),

left_out as (
    select
        covered.*,
        count(distinct seeded.eic) filter (not list_contains(covered.eics, seeded.eic)) as pairs
    from covered
    left join factor_sets as seeded
        on
            seeded.load_id is null
            and covered.usage = seeded.usage
            and list_contains(string_split(seeded.industry_groups, ' '), covered.industry_group)
    group by all
)

select
    'warning' as severity,
    'pairs left out' as topic,
    concat(
        'From ', factor_year, ', ', usage, ' in group ', industry_group, ' has ', len(eics),
        ' of the pairs. It leaves out ', pairs, ' of the 1993 set''s, which then emit nothing'
    ) as message
from left_out
where pairs > 0
union all
select
    'warning' as severity,
    'regions left out' as topic,
    concat(
        'From ', factor_year, ', ', usage, ' in group ', industry_group, ' has factors only in ',
        'ozone region ', array_to_string(ozone_regions, ' and '), ', and emits nothing elsewhere'
    ) as message
from covered
where len(ozone_regions) < 3;

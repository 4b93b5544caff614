create temp table grouped_cells as
with by_group as (
    select
        *,
        unnest(string_split(industry_groups, ' ')) as industry_group
    from staged
)

select
    *,
    unnest(string_split(ozone_regions, ' ')) as ozone_region
from by_group;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'industry_groups' as column_name,
    industry_groups as value,
    concat(
        'group ', min(industry_group), ' is not stratified. Give it a row of its own, for ',
        'maintenance in all regions'
    ) as message
from grouped_cells
where
    not is_stratified(industry_group)
    and (industry_groups != industry_group or ozone_regions != '1 2 3' or usage != 'maintenance')
group by source_file, source_row, industry_groups;

insert into findings by name
select
    'error' as severity,
    later.source_file,
    later.source_row,
    'industry_groups' as column_name,
    later.industry_groups as value,
    concat(
        'this overlaps the grouping in row ', min(earlier.source_row),
        '. Put each group and ozone region of a pair in one grouping'
    ) as message
from grouped_cells as later
inner join grouped_cells as earlier
    using (year, usage, equipment, solvent_group, industry_group, ozone_region)
where (earlier.source_file, earlier.source_row) < (later.source_file, later.source_row)
group by later.source_file, later.source_row, later.industry_groups;

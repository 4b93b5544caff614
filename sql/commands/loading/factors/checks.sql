insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    'solvent_group' as column_name,
    solvent_group as value,
    concat(
        'this counts as ', solvent_group, ', which with ', equipment, ' is not one of the pairs ',
        'that the view `pairs` lists. Use one of those, or add it with `solvent load pairs FILE`'
    ) as message
from staged
anti join pairs using (equipment, solvent_group)
where equipment is not null and solvent_group is not null;

insert into findings by name
with by_group as (
    select
        *,
        unnest(string_split(industry_groups, ' ')) as industry_group
    from staged
),

cells as (
    select
        *,
        unnest(string_split(ozone_regions, ' ')) as ozone_region
    from by_group
),

ranked as (
    select
        *,
        row_number() over same_cell as place,
        first(source_row) over same_cell as first_row
    from cells
    window same_cell as (
        partition by year, usage, equipment, solvent_group, industry_group, ozone_region
        order by source_file, source_row
    )
)

select
    'error' as severity,
    source_file,
    source_row,
    'industry_groups' as column_name,
    industry_groups as value,
    concat(
        'this repeats the pair and usage of row ', min(first_row), ' for group ',
        min(industry_group), '. Give each group and ozone region one factor'
    ) as message
from ranked
where place > 1
group by source_file, source_row, industry_groups;

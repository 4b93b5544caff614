-- Usage must have units that multiply out to pounds a year, and figures that can be true.
-- Needs: used_gal
create temp table usage_faults as
with judged as (
    select
        *,
        coalesce(voc_per_gal, voc_share * density) as voc_weighs,
        coalesce(tog_per_gal, tog_share * density) as tog_weighs,
        case
            when not is_wanted or (used_gal = 0 and coalesce(disposed_gal, 0) = 0) then null
            when used_in = '?' then 'used unit wrong'
            when used_in is null then 'used unit'
            when used_per is null then 'used period'
            when used_in != unit_part(usage_unit, 1) or used_per != cell_period then 'two units'
            when cell_period != usage_period then 'two periods'
            when disposed_gal > 0 and coalesce(disposed_in, '?') = '?' then 'disposed unit'
            when disposed_gal > 0 and disposed_per is null then 'disposed period'
            when voc_lb_per_gal is not null and coalesce(voc_in, '?') = '?' then 'VOC unit'
            when tog_lb_per_gal is not null and coalesce(tog_in, '?') = '?' then 'TOG unit'
            when voc_lb_per_gal is not null and voc_in != content_unit then 'two contents'
            when density not between 4 and 25 then 'density'
            when coalesce(net_gal, net_lb) < -1e-9 * used then 'disposed'
            when greatest(voc_share, tog_share) > 1 then 'over 100%'
            when voc_weighs > density * 1.005 then 'VOC above density'
            when tog_weighs > density * 1.005 then 'TOG above density'
            when voc_weighs > 25 then 'VOC heavy'
            when tog_weighs > 25 then 'TOG heavy'
            when coalesce(voc_lb_per_gal, tog_lb_per_gal, tog_lb) is null then 'no content'
            when
                (voc_lb_per_gal is not null and voc_lb is null)
                or (tog_lb_per_gal is not null and tog_lb is null)
                then if(density_lb_per_gal is null, 'no density', 'density unit')
            when voc_lb > stated_tog_lb * 1.005 then 'VOC above TOG'
        end as fault
    from usage_rows
)

select
    source_file,
    source_row,
    eic,
    scc,
    equipment,
    solvent_group,
    fault,
    case
        when fault = 'two units' then coalesce(usage_unit, usage_period)
        when fault = 'two periods' then usage_period
        when fault = 'two contents' then content_unit
        when starts_with(fault, 'disposed') then figure(disposed_gal)
        when starts_with(fault, 'density') then figure(density_lb_per_gal)
        when starts_with(fault, 'TOG') then figure(tog_lb_per_gal)
        when starts_with(fault, 'VOC') or fault = 'over 100%'
            then figure(coalesce(voc_lb_per_gal, tog_lb_per_gal))
        else figure(used_gal)
    end as value,
    case
        when fault = 'disposed' then usage_text(used_gal, used_in, used_per, operating_days)
        when ends_with(fault, 'above density') then content_text(density_lb_per_gal, density_in)
    end as beside
from judged
where fault is not null;

insert into findings by name
with faults (fault, column_name, is_of_header, message) as (
    values
    (
        'used unit wrong', 'used_gal', true,
        'usage cannot be in this unit. Give gallons, liters or pounds, for a day, a month, a '
        || 'quarter or a year, as in "Usage (gal/yr)"'
    ),
    (
        'used unit', 'used_gal', true,
        'the usage has no unit. Put one in the header, as in "Usage (gal/yr)", or in a usage_unit '
        || 'column'
    ),
    (
        'used period', 'used_gal', true,
        'the usage has no period. Put a day, month, quarter or year in the header, as in '
        || '"Usage (gal/yr)", or in a usage_period column'
    ),
    ('two units', 'usage_unit', false, 'the header of the usage gives another unit. Keep one'),
    ('two periods', 'usage_period', false, 'the unit gives another period. Keep one'),
    (
        'disposed unit', 'disposed_gal', true,
        'what was disposed of needs a unit of gallons, liters or pounds. Head it as in '
        || '"Disposed (gal/yr)", or, if it is in gallons as the usage is, name it as disposed_gal '
        || 'in a --mapping file'
    ),
    (
        'disposed period', 'disposed_gal', true,
        'what was disposed of has no period, and the usage is not for a year. Head it as in '
        || '"Disposed (gal/yr)"'
    ),
    (
        'VOC unit', 'voc_lb_per_gal', true,
        'the content needs a unit of lb/gal, g/L or wt%, for the material as it is used. Head it '
        || 'as in "VOC Content (g/L)"'
    ),
    (
        'TOG unit', 'tog_lb_per_gal', true,
        'the content needs a unit of lb/gal, g/L or wt%. Head it as in "TOG Content (lb/gal)"'
    ),
    ('two contents', 'content_unit', false, 'the content''s header gives another unit. Keep one'),
    (
        'density', 'density_lb_per_gal', false,
        'no solvent is outside 4 to 25 lb/gal. Check the figure and the unit in its header'
    ),
    (
        'density unit', 'density_lb_per_gal', true,
        'the density needs a unit of lb/gal, g/L or g/mL. Head it as in "Density (lb/gal)"'
    ),
    ('disposed', 'disposed_gal', false, 'this is more than was used, {}. Correct one of them'),
    ('over 100%', 'voc_lb_per_gal', false, 'a content cannot be over 100%. Correct it'),
    ('VOC above density', 'voc_lb_per_gal', false, 'this is above the density, {}. Correct one'),
    ('TOG above density', 'tog_lb_per_gal', false, 'this is above the density, {}. Correct one'),
    ('VOC heavy', 'voc_lb_per_gal', false, 'this is above any solvent''s density. Check the unit'),
    ('TOG heavy', 'tog_lb_per_gal', false, 'this is above any solvent''s density. Check the unit'),
    ('VOC above TOG', 'voc_lb_per_gal', false, 'VOC cannot exceed TOG. Correct one of them'),
    (
        'no content', 'used_gal', false,
        'the usage has no content beside it. Give one from the data sheet, under a header such as '
        || '"VOC Content (lb/gal)"'
    ),
    (
        'no density', 'used_gal', false,
        'this row mixes pounds and gallons, which do not multiply out to a weight without a '
        || 'density. Give one under "Density (lb/gal)", or correct the units'
    )
)

select
    'error' as severity,
    source_file,
    source_row,
    column_name,
    value,
    replace(message, '{}', coalesce(beside, '')) as message
from classify_permits('usage_faults')
inner join faults using (fault)
-- A fault of the header is said once, at the first row that matters.
qualify
    not is_of_header
    or row_number() over (
        partition by source_file, fault
        order by is_degreasing or is_thinning(eic, scc) desc, source_row
    ) = 1;

insert into findings by name
with used as (
    select
        source_file,
        count(*) as records,
        bool_or(
            ends_with(used_header, 'named')
            and (
                coalesce(unit_part(used_header, 1), unit_part(usage_unit, 1)) is null
                or coalesce(unit_part(used_header, 2), cell_period) is null
            )
        ) as is_assumed,
        min(concat(used_in, '/', used_per)) as unit,
        bool_or(used_per = 'day' and operating_days is null) as is_every_day
    from usage_rows
    where is_wanted
    group by source_file
),

headers as (
    select
        source_file,
        map(list(column_name), list('"' || header || '"')) as headed
    from input_headers
    group by source_file
)

select
    'info' as severity,
    null as source_file,
    concat(
        'Worked out ', sum(records), ' of the records from usage: ',
        coalesce(headed['used_gal'], 'usage'), ' less ' || headed['disposed_gal'], ', times ',
        coalesce(headed['voc_lb_per_gal'], headed['tog_lb_per_gal'], 'the content'),
        ', less ' || headed['control_efficiency'], '. The derivation of each shows the sum.'
    ) as message
from used
inner join headers using (source_file)
group by headed
union all
select
    'warning' as severity,
    source_file,
    concat(
        headed['used_gal'], ' lacks a unit or a period, and was read as ', unit,
        '. Put the right one in its header'
    ) as message
from used
inner join headers using (source_file)
where is_assumed and headed['used_gal'] is not null
union all
select
    'warning' as severity,
    source_file,
    'daily usage was multiplied by 365. If it is for a working day, add operating_days' as message
from used
where is_every_day;

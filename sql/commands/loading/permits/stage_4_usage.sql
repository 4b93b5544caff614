-- Tons from usage: used less disposed, times content, less control. Reported tons come first.
-- A header's unit comes as gal/yr, with a part empty where it is not stated, or as ? if it cannot
-- be used. "named" means that a mapping gave the header its column, whose own unit then stands in.
-- Needs: used_gal
alter view permit_rows rename to with_usage_cells;

create temp macro unit_part(unit, part) as nullif(split_part(unit, '/', part), '');

create temp macro content_unit_of(header_unit, cell_unit) as
case
    when coalesce(header_unit, 'named') = 'named' then coalesce(cell_unit, 'lb/gal')
    when header_unit = 'none' then cell_unit
    else header_unit
end;

create temp macro figure(amount) as
regexp_replace(printf('%,.6f', amount), '\.?0+$', '');

create temp macro content_text(amount, unit) as
case unit
    when 'share' then figure(100 * amount) || '% by weight'
    when 'percent' then figure(amount) || '% by weight'
    else figure(amount) || ' ' || replace(unit, '/l', '/L')
end;

create temp macro usage_text(amount, unit, period, days) as
concat(
    figure(amount), ' ', if(unit = 'l', 'L', unit), '/', period,
    case when period != 'yr' then ' x ' || figure(periods_a_year(period, days)) end
);

create temp view usage_rows as
with headed as (
    select
        *,
        coalesce(used_gal_unit, '//named') as used_header,
        coalesce(disposed_gal_unit, '//named') as disposed_header,
        coalesce(unit_part(usage_unit, 2), usage_period) as cell_period
    from with_usage_cells
),

units as (
    select
        *,
        used_gal is not null
        and coalesce(tog_tpy, emissions, rog_tpy, throughput * emission_factor) is null
            as is_wanted,
        coalesce(
            unit_part(used_header, 1), unit_part(usage_unit, 1),
            case when ends_with(used_header, 'named') then 'gal' end
        ) as used_in,
        coalesce(
            unit_part(used_header, 2), cell_period,
            case when ends_with(used_header, 'named') then 'yr' end
        ) as used_per,
        coalesce(
            unit_part(disposed_header, 1), unit_part(usage_unit, 1),
            case when ends_with(disposed_header, 'named') and used_in = 'gal' then 'gal' end
        ) as disposed_in,
        -- Beside a month's usage, gallons hauled away could be the month's or the year's.
        coalesce(
            unit_part(disposed_header, 2), cell_period, case when used_per = 'yr' then 'yr' end
        ) as disposed_per,
        content_unit_of(voc_lb_per_gal_unit, content_unit) as voc_in,
        content_unit_of(tog_lb_per_gal_unit, content_unit) as tog_in,
        content_unit_of(density_lb_per_gal_unit, null) as density_in
    from headed
),

yearly as (
    select
        *,
        as_lb_per_gal(density_lb_per_gal, density_in) as density,
        used_gal * periods_a_year(used_per, operating_days) as used,
        disposed_gal * periods_a_year(disposed_per, operating_days) as disposed,
        as_weight_share(voc_lb_per_gal, voc_in) as voc_share,
        as_weight_share(tog_lb_per_gal, tog_in) as tog_share,
        as_lb_per_gal(voc_lb_per_gal, voc_in) as voc_per_gal,
        as_lb_per_gal(tog_lb_per_gal, tog_in) as tog_per_gal,
        1 - coalesce(control_efficiency, 0) as uncontrolled
    from units
),

net as (
    select
        *,
        as_gallons(used, used_in, density)
        - if(disposed_gal > 0, as_gallons(disposed, disposed_in, density), 0) as net_gal,
        -- The VOC content of an exempt chemical leaves out the chemical itself, which is TOG.
        coalesce(density, case when chemical_fraction = 0 then usual_lb_per_gal end) as weighs,
        as_pounds(used, used_in, density)
        - if(disposed_gal > 0, as_pounds(disposed, disposed_in, density), 0) as net_lb
    from yearly
),

emitted as (
    select
        *,
        coalesce(
            net_gal * voc_per_gal, net_lb * voc_share,
            -- A content of none is the same in any unit, and needs no density.
            coalesce(net_gal, net_lb) * case when voc_lb_per_gal = 0 then 0 end
        ) as voc_lb,
        coalesce(net_gal * tog_per_gal, net_lb * tog_share) as stated_tog_lb,
        case
            when chemical_fraction = 0 and tog_lb_per_gal is null
                then coalesce(net_lb, net_gal * weighs)
        end as exempt_lb
    from net
)

select
    *,
    coalesce(stated_tog_lb, case when exempt_lb >= coalesce(voc_lb, 0) then exempt_lb end) as tog_lb
from emitted;

-- Two units can leave a hair below zero. More than that is refused.
create temp macro usage_tons(pounds, uncontrolled) as
pounds_to_tons(case when pounds < 0 then 0 else pounds end * uncontrolled);

create temp table usage_sums as
with tons as (
    select
        *,
        usage_tons(voc_lb, uncontrolled) as voc_tpy,
        usage_tons(tog_lb, uncontrolled) as organic_tpy
    from usage_rows
    where is_wanted
)

select
    source_file,
    source_row,
    organic_tpy as tog_tpy,
    case
        when used_gal = 0 then 0
        when voc_tpy is not null then voc_tpy
        when tog_lb_per_gal is null and tog_lb is not null then 0
    end as rog_tpy,
    -- Without a density, a gallon is taken to weigh no more than one of water.
    usage_tons(coalesce(net_lb, net_gal * to_lb_per_gal(1000)), uncontrolled) as evaporated_tpy,
    concat(
        '(', usage_text(used_gal, used_in, used_per, operating_days), ' used',
        case
            when disposed_gal > 0
                then concat(
                    ' - ', usage_text(disposed_gal, disposed_in, disposed_per, operating_days),
                    ' disposed'
                )
        end,
        ')',
        ' x ' || nullif(concat_ws(
            ' and ', content_text(voc_lb_per_gal, voc_in) || ' VOC',
            content_text(tog_lb_per_gal, tog_in) || ' TOG'
        ), ''),
        ' at a density of ' || content_text(density_lb_per_gal, density_in),
        ' x (1 - ' || figure(nullif(control_efficiency, 0)) || ' control)',
        ' = ' || nullif(
            concat_ws(' and ', figure(voc_tpy) || ' tons ROG', figure(organic_tpy) || ' tons TOG'),
            ''
        ),
        case
            when tog_lb is not null and tog_lb_per_gal is null
                then concat(
                    ', the whole weight of an exempt solvent',
                    case when used_in in ('gal', 'l') then ' at ' || figure(weighs) || ' lb/gal' end
                )
        end
    ) as arithmetic
from tons;

create temp view permit_rows as
select
    given.* replace (
        coalesce(sums.tog_tpy, given.tog_tpy) as tog_tpy,
        coalesce(sums.rog_tpy, given.rog_tpy) as rog_tpy,
        if(sums.source_row is null, given.tog_tpy_unit, 'ton/yr') as tog_tpy_unit,
        if(sums.source_row is null, given.rog_tpy_unit, 'ton/yr') as rog_tpy_unit,
        case when sums.source_row is null then given.unit end as unit,
        case when sums.source_row is null then given.pollutant end as pollutant,
        sums.source_row is not null as is_by_usage,
        -- One process can use several products.
        if(sums.source_row is null, given.process_part, upper(given.solvent_as_written))
            as process_part,
        sums.evaporated_tpy as evaporated_tpy,  -- noqa: AL09
        coalesce(sums.arithmetic, given.arithmetic) as arithmetic
    )
from with_usage_cells as given
left join usage_sums as sums using (source_file, source_row);

-- Permitted tons by CARB's older categories. 'manufacturing' is a record that could be either of
-- those two. Industries that the methods leave out, such as vehicle repair, have no row.
-- Grain: year, region, category.
-- Units: short tons a year.
-- Source: CARB sections 3.2 and 3.6, by their descriptions of each category.
-- Interface: internal
with alike as (
    select
        year,
        gai,
        eic,
        scc,
        solvent_group,
        route = 'not_degreasing' as is_set_aside,
        case when sic is null then 'naics' else 'sic' end as code_system,
        coalesce(sic, naics) as code,
        exact_sum(point_tog_tpy) as point_tog_tpy
    from permit_records
    group by all
),

classified as (
    select
        alike.year,
        alike.gai,
        alike.point_tog_tpy,
        case
            when alike.is_set_aside
                then
                    case
                        when coalesce(alike.eic[:7] = '230-240', alike.scc[:6] = '402009')
                            then 'thinning'
                    end
            when by_eic.category is not null then by_eic.category
            when maintenance.prefix is not null then 'maintenance'
            when
                case alike.code_system
                    when 'sic' then alike.code[:2] between '20' and '39'
                    else alike.code[:2] between '31' and '33'
                end is not true
                then null
            when
                alike.solvent_group
                in ('tca', 'cfc', 'hcfc', 'methylene_chloride', 'perc', 'tce', 'pfc')
                then 'manufacturing_synthetic'
            when coalesce(alike.solvent_group, 'misc_blends') in ('misc_blends', 'misc_pure')
                then 'manufacturing'
            else 'manufacturing_petroleum'
        end as carb_category
    from alike
    left join seed_method_categories as by_eic
        on alike.eic = by_eic.eic and by_eic.method = 'carb_degreasing'
    left join seed_maintenance_industries as maintenance
        on
            alike.code_system = maintenance.code_system
            and starts_with(alike.code, maintenance.prefix)
)

select
    year,
    gai,
    carb_category as category,
    exact_sum(point_tog_tpy) as point_tog_tpy
from classified
where carb_category is not null
group by year, gai, carb_category

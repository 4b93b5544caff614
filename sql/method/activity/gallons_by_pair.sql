-- The gallons evaporated behind each figure of the inventory. Permits and local estimates change
-- them as they change the tons that the rules leave. A local estimate where no tons are left takes
-- the pair's pounds in a gallon, and is null if those are unknown.
-- Grain: year, region, EIC.
-- Units: gallons a year.
-- Interface: internal
with summed as (
    select
        year,
        gai,
        eic,
        exact_sum(gross_gal) as gross_gal,
        exact_sum(ruled_gal) as ruled_gal
    from gallons_by_factor
    group by year, gai, eic
),

densities as (
    select
        eic,
        exact_sum(ef) / count(*) as ef
    from factor_sets
    where ef > 0
    group by eic
)

select
    cells.year,
    cells.gai,
    cells.eic,
    coalesce(summed.gross_gal, 0) as gross_gal,
    case
        when cells.ruled_tog_tpy > 0
            then
                summed.ruled_gal * coalesce(local_cells.area_tog_tpy, cells.area_tog_tpy)
                / cells.ruled_tog_tpy
        when local_cells.area_tog_tpy is null then coalesce(summed.ruled_gal, 0)
        when local_cells.area_tog_tpy = 0 then 0
        when cells.gross_tog_tpy > 0
            then summed.gross_gal * local_cells.area_tog_tpy / cells.gross_tog_tpy
        else
            local_cells.area_tog_tpy
            / pounds_to_tons(coalesce(nullif(loaded.tog_lb_per_gal, 0), densities.ef))
    end as area_gal
from subtraction_passes as cells
left join summed using (year, gai, eic)
left join local_cells using (year, gai, eic)
left join densities using (eic)
left join current_pairs as loaded using (equipment, solvent_group)

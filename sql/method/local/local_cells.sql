-- Each local estimate spread over its cells as the model's area tons are. Where the model has none,
-- what the rules leave serves, then the gross figure, then the size of each region.
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: internal
-- Materialised: so that a query of the inventory does not spread them again.
-- Needs: local_estimates
with sizes as (
    select
        year,
        gai,
        exact_sum(gross_tog_tpy) as region_tpy
    from gross_by_pair
    group by year, gai
),

covered as (
    select
        estimates.*,
        cells.area_tog_tpy as model_tpy,
        cells.ruled_tog_tpy,
        cells.gross_tog_tpy,
        sizes.region_tpy,
        -- The part of a ton of TOG that the estimate counts.
        case when estimates.rog_tpy is null then 1 else estimates.rog_fraction end as counted
    from local_coverage as estimates
    inner join subtraction_passes as cells using (year, gai, eic)
    inner join sizes using (year, gai)
),

weighted as (
    select
        *,
        case
            when max(counted * model_tpy) over estimate > 1e-9 then model_tpy
            when max(counted * ruled_tog_tpy) over estimate > 1e-9 then ruled_tog_tpy
            when max(counted * gross_tog_tpy) over estimate > 1e-9 then gross_tog_tpy
            when max(counted * region_tpy) over estimate > 1e-9 then region_tpy
            else 1
        end as weight
    from covered
    window estimate as (partition by load_id, source_file, source_row)
)

select
    year,
    gai,
    eic,
    coalesce(tog_tpy, rog_tpy)
    * share_of(weight, (sum(exact(weight * counted)) over estimate)::double) as area_tog_tpy,
    tog_tpy as estimate_tog_tpy,
    rog_tpy as estimate_rog_tpy,
    reason,
    load_id,
    source_file,
    source_row
from weighted
window estimate as (partition by load_id, source_file, source_row)

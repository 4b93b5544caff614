-- The figures behind every export. Each cell is rounded here, once, to a millionth of a ton, and
-- every format adds up these decimals, so that all agree to the last digit.
-- Grain: region, EIC.
-- Units: short tons a year; gallons a year, to a thousandth.
create or replace temp table export_cells as
with cells as (
    select
        *,
        (gross_tog_tpy - rules_tog_tpy)::decimal(18, 6) as ruled_tog_tpy,
        (area_tog_tpy - local_tog_tpy)::decimal(18, 6) as model_tog_tpy,
        false as is_thinning
    from snapshot_inventory
    -- {% if with_activity %}
    left join snapshot_activity using (gai, eic)
    -- {% endif %}
    union all by name
    select
        thinning.*,
        regions.county,
        regions.air_basin,
        regions.district,
        true as is_thinning
    from snapshot_thinning as thinning
    inner join snapshot_regions as regions using (gai)
    where $with_thinning and thinning.gai in (select snapshot_inventory.gai from snapshot_inventory)
)

select
    year,
    gai,
    county_fips,
    county,
    air_basin,
    district,
    co,
    ab,
    dis,
    eic,
    equipment,
    solvent_group,
    gross_tog_tpy::decimal(18, 6) as gross_tog_tpy,
    gross_tog_tpy::decimal(18, 6) - ruled_tog_tpy as rules_tog_tpy,
    ruled_tog_tpy - model_tog_tpy as subtracted_tog_tpy,
    area_tog_tpy::decimal(18, 6) - model_tog_tpy as local_tog_tpy,
    area_tog_tpy::decimal(18, 6) as area_tog_tpy,
    area_rog_tpy::decimal(18, 6) as area_rog_tpy,
    cells.area_tog_tpy as unrounded_tog_tpy,
    cells.area_rog_tpy as unrounded_rog_tpy,
    area_gal::decimal(18, 3) as area_gal,
    employment_basis,
    is_thinning
from cells

-- The rows of factors, whose header describes them.
-- Grain: year, industry group, ozone region, usage, EIC.
-- Interface: internal
-- Materialised: so that the views above it are quick to plan.
with set_years as (
    select distinct
        factor_year,
        industry_group,
        usage
    from factor_cells
),

in_force as (
    select
        inventory_years.year,
        set_years.industry_group,
        set_years.usage,
        year_in_force(set_years.factor_year, inventory_years.year) as factor_year
    from inventory_years
    -- A group and usage that only a later survey found did not emit before it.
    inner join set_years
        on
            set_years.factor_year
            <= greatest(inventory_years.year, (select max(year) from seed_factors))
    group by inventory_years.year, set_years.industry_group, set_years.usage
)

select
    in_force.year,
    cells.industry_group,
    cells.ozone_region,
    cells.usage,
    cells.eic,
    cells.equipment,
    cells.solvent_group,
    cells.n,
    cells.af,
    cells.af_sd,
    cells.ef,
    cells.ef_sd,
    cells.uf,
    cells.tog_lb_per_employee,
    cells.factor_id,
    cells.factor_year,
    cells.load_id,
    cells.source
from in_force
inner join factor_cells as cells using (factor_year, industry_group, usage)

-- Area emissions of a solvent no longer made, worked out from factors that date from when it was.
-- Grain: year, district.
-- Source: Pechan 1996, section I.B.
-- Severity: warning
-- Remedy: `solvent load rules builtin:california` phases them out. Or load newer factors.
-- Projections: audited too.
-- Interface: internal
select
    inventory.year,
    inventory.dis,
    exact_sum(inventory.area_tog_tpy) as tog_tpy,
    'these tons are of solvents no longer made: ' || array_to_string(
        list_sort(list(distinct concat(upper(solvent_group), ' (', last_production_year, ')'))),
        ', '
    ) as detail
from inventory
inner join seed_solvent_groups as solvents using (solvent_group)
where
    inventory.year > solvents.last_production_year
    and inventory.factor_year <= solvents.last_production_year
    and inventory.area_tog_tpy > 0
group by inventory.year, inventory.dis

-- A row that names a solvent and no equipment becomes one row for each of the solvent's pairs.
create temp view staged as
select
    given.* exclude (from_eic, to_eic)
    rename (county as county_fips, air_basin as ab, district as dis),
    coalesce(given.from_eic, named_from.eic) as from_eic,
    coalesce(given.to_eic, named_to.eic) as to_eic,
    coalesce(given.from_eic, given.from_equipment) is null as is_any_equipment,
    named_from.equipment as pair_equipment,
    coalesce(given.to_eic, given.to_solvent_group) is null as goes_out_of_use
from input_plain as given
left join pairs as named_from
    on
        given.from_eic = named_from.eic
        or (
            given.from_eic is null and given.from_solvent_group = named_from.solvent_group
            and coalesce(given.from_equipment, named_from.equipment) = named_from.equipment
        )
left join pairs as named_to
    on
        coalesce(given.to_equipment, named_from.equipment) = named_to.equipment
        and given.to_solvent_group = named_to.solvent_group;

-- An EIC is its equipment and its solvent, so that both ways of naming a pair rank alike.
create temp view staged as
select
    input_plain.* exclude (equipment, solvent_group)
    rename (county as county_fips, air_basin as ab, district as dis),
    coalesce(input_plain.equipment, pairs.equipment) as equipment,
    coalesce(input_plain.solvent_group, pairs.solvent_group) as solvent_group
from input_plain
left join pairs using (eic);

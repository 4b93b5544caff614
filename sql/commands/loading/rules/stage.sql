-- An EIC is its equipment and its solvent, so that both ways of naming a pair rank alike.
create temp view staged as
select
    given.* exclude (equipment, solvent_group, start_date, voc_limit_g_per_l)
    rename (county as county_fips, air_basin as ab, district as dis),
    coalesce(given.equipment, pairs.equipment) as equipment,
    coalesce(given.solvent_group, pairs.solvent_group) as solvent_group,
    given.start_date[:10]::date as start_date,
    nullif(given.start_date[12:], '') as doubtful_date,
    list_count([given.voc_limit_g_per_l::varchar, voc_limit_lb_per_gal::varchar, voc_limit])
        as limits,
    coalesce(
        given.voc_limit_g_per_l,
        given.voc_limit_lb_per_gal / to_lb_per_gal(1),
        split_part(given.voc_limit, ' ', 1)::double
        / if(ends_with(given.voc_limit, 'g/L'), 1, to_lb_per_gal(1))
    ) as voc_limit_g_per_l
from input_plain as given
left join pairs using (eic);

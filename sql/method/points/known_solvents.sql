-- The solvents that a permit can name: the survey's, and those that came into use since. A group
-- that loaded pairs add takes over any solvent that it is named for, and its pairs then give the
-- ROG fraction. Otherwise a single chemical's is 0 or 1, by its federal status.
-- Grain: solvent.
-- Source: Pechan 1996, Table II-3; 40 CFR 51.100(s).
-- Interface: internal
with solvents as (
    select
        solvent,
        surveyed.solvent_code,
        coalesce(surveyed.solvent_group, today.solvent_group) as solvent_group,
        today.family,
        today.is_exempt,
        coalesce(surveyed.density_lb_per_gal, today.density_lb_per_gal) as density_lb_per_gal,
        coalesce(string_split(today.cas_numbers, '|'), []) as cas_numbers,
        string_split(concat_ws('|', solvent, surveyed.other_names, today.other_names), '|')
            as names,
        -- The other names of a catch-all, such as Alcohol blends, are only examples of it.
        case when today.source is null then [solvent] else names end as synonyms
    from seed_solvents as surveyed
    full join seed_solvent_names as today using (solvent)
),

named_for as (
    select
        spelled.solvent,
        min(added.solvent_group) as solvent_group
    from (
        select
            solvent,
            unnest(synonyms || cas_numbers) as synonym
        from solvents
    ) as spelled
    inner join known_solvent_groups as added
        on
            regexp_replace(lower(spelled.synonym), '[^a-z0-9]|s$', '', 'g')
            = regexp_replace(added.solvent_group, '_|s$|_(cleaner|solvent)s?$', '', 'g')
    where added.is_loaded
    group by spelled.solvent
)

select
    solvents.solvent,
    solvents.solvent_code,
    coalesce(own.solvent_group, kin.solvent_group, solvents.solvent_group) as solvent_group,
    coalesce(own.solvent_group, kin.solvent_group) is not null as is_taken_over,
    case when not is_taken_over then (not solvents.is_exempt)::integer end as rog_fraction,
    solvents.density_lb_per_gal,
    solvents.cas_numbers,
    solvents.names,
    solvents.synonyms
from solvents
left join named_for as own on solvents.solvent = own.solvent
left join named_for as kin on solvents.family = kin.solvent

-- The 1996 report's 1993 state tons by pair beside the toolkit's gross tons. The printed user
-- fractions are rounded, which alone can move a figure by rounding_tog_tpy either way.
-- Grain: part, EIC. The part 'total' repeats the other four: choose one or the others to sum.
-- Units: short tons a year.
-- Source: Pechan 1996, Tables ES-2, III-16, III-22, III-24 and III-25.
-- Interface: public
with published as (
    select
        printed.part,
        pairs.eic,
        printed.tog_tpy
    from seed_published_pairs as printed
    inner join pairs using (equipment, solvent_group)
),

computed as (
    select
        part,
        eic,
        exact_sum(gross_tog_tpy) as tog_tpy,
        exact_sum(rounding_tog_tpy) as rounding_tog_tpy,
        bool_or(employment_basis = 'reconstructed') as is_reconstructed
    from computed_parts
    group by part, eic
)

select
    1993 as year,
    coalesce(published.part, computed.part) as part,
    pairs.eic,
    pairs.equipment,
    pairs.solvent_group,
    coalesce(published.tog_tpy, 0) as published_tog_tpy,
    coalesce(computed.tog_tpy, 0) as computed_tog_tpy,
    coalesce(computed.rounding_tog_tpy, 0) as rounding_tog_tpy,
    coalesce(computed.is_reconstructed, false) as is_reconstructed
from published
full join computed on published.part = computed.part and published.eic = computed.eic
inner join pairs on coalesce(published.eic, computed.eic) = pairs.eic

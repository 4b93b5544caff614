-- Every temporal profile, seeded or loaded. Slots are months from 1, weekdays from Monday as 1, or
-- hours from 0. Monthly shares are of the year's tons where basis is month, and are relative daily
-- rates where it is day.
-- Grain: period, profile, slot.
-- Interface: public
with profiles as (
    select
        period,
        profile,
        basis,
        string_split(weights, ' ')::double[] as weights,
        description,
        source
    from seed_temporal_profiles
    anti join current_temporal_profiles using (period, profile)
    union all
    select
        period,
        profile,
        basis,
        weights,
        description,
        source_file as source
    from current_temporal_profiles
)

select
    period,
    profile,
    (unnest(range(len(weights))) + (period != 'hourly')::integer)::integer as slot,
    unnest(weights) / list_sum(weights) as share,
    basis,
    description,
    source
from profiles

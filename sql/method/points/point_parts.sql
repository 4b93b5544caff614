-- Permitted degreasing tons spread over the pairs that each record could be, as point_mixes has
-- them. rog_fraction is the records' own where they gave ROG, and else the pair's.
-- Grain: year, region, industry group, stated equipment, ROG band, route, target, EIC. Equipment is
-- the record's own where it has one, so it can differ from the EIC's.
-- Units: short tons a year.
-- Interface: internal
with alike as (
    select
        * exclude (load_id, records, point_tog_tpy, reported_rog_tpy),
        exact_sum(point_tog_tpy) as point_tog_tpy,
        exact_sum(reported_rog_tpy) as reported_rog_tpy
    from point_classes
    group by all
)

select
    alike.* exclude (point_tog_tpy, reported_rog_tpy),
    pairs.eic,
    coalesce(alike.stated_equipment, pairs.equipment) as equipment,
    pairs.solvent_group,
    alike.point_tog_tpy * mixes.share as point_tog_tpy,
    alike.point_tog_tpy * mixes.whole_share as whole_mix_tpy,
    case
        when alike.band is null then pairs.rog_fraction
        else share_of(alike.reported_rog_tpy, alike.point_tog_tpy)
    end as rog_fraction
from alike
inner join point_mixes as mixes using (year, gai, route, target)
inner join pairs on mixes.eic = pairs.eic

-- How each survey factor divides among the solvents of its group, and among the codes of its
-- equipment. Many shares rest on one or two records, so read records beside each. Never sum across
-- breakdowns: each covers the whole pair.
-- Grain: survey year, usage, pair, stratum, breakdown (solvent or equipment), part.
-- Units: gallons a year. Shares are fractions, and sum to 1 unless the pair emits nothing.
-- Source: Pechan 1996, sections III.A.1.a and IV.B, which describe its Appendix B.
-- Interface: public
with answers as (
    select
        responses.* exclude (is_synthetic),
        weights.facility_id as record,
        weights.industry_groups,
        weights.ozone_regions,
        weights.is_synthetic,
        responses.lost_gal * responses.ef as tog_lb,
        -- As in the mean AF, a record counts by its weight and per employee.
        weights.weight * tog_lb / responses.employees as weighted_lb,
        count(distinct weights.facility_id) over (
            partition by
                year, usage, equipment, solvent_group, weights.industry_groups,
                weights.ozone_regions
        ) as pair_records
    from survey_responses as responses
    inner join survey_weights as weights using (year, usage, equipment, solvent_group)
    where id_key(responses.facility_id) = id_key(weights.facility_id)
),

both_ways as (
    select
        answers.*,
        unnest(['solvent', 'equipment']) as breakdown,
        unnest([solvent_code, equipment_code]) as part_code,
        unnest([coalesce(solvents.solvent, solvent_code), codes.description]) as part_name
    from answers
    left join seed_solvents as solvents using (solvent_code)
    inner join seed_equipment_codes as codes using (equipment_code)
),

parts as (
    select
        year,
        usage,
        equipment,
        solvent_group,
        industry_groups,
        ozone_regions,
        breakdown,
        part_code,
        part_name,
        pair_records,
        is_synthetic,
        count(distinct record) as records,
        exact_sum(lost_gal) as lost_gal,
        exact_sum(tog_lb) as tog_lb,
        exact_sum(weighted_lb) as weighted_lb
    from both_ways
    group by all
)

select
    parts.year,
    parts.usage,
    pairs.eic,
    equipment,
    solvent_group,
    parts.industry_groups,
    parts.ozone_regions,
    parts.breakdown,
    parts.part_code,
    parts.part_name,
    parts.records,
    parts.pair_records,
    share_of(parts.weighted_lb, (sum(exact(parts.weighted_lb)) over whole)::double) as tog_share,
    share_of(parts.tog_lb, (sum(exact(parts.tog_lb)) over whole)::double) as unweighted_tog_share,
    parts.lost_gal,
    parts.is_synthetic
from parts
left join pairs using (equipment, solvent_group)
window whole as (
    partition by
        parts.year, parts.usage, equipment, solvent_group, parts.industry_groups,
        parts.ozone_regions, parts.breakdown
)

-- Splits each cell's change by cause. The inventory is worked out for all 16 mixes of each side's
-- employment, factors, permits and regions. A cause's part is its effect averaged over every order
-- of changing the four (its Shapley value), so that no order is favoured, an input that is the same
-- on both sides gets nothing, and swapping the sides changes only the signs.
create or replace temp table diff_cells as
with mixes as (
    select
        numbers.mix,
        mix % 2 as employment_side,
        mix // 2 % 2 as factors_side,
        mix // 4 % 2 as permits_side,
        mix // 8 as regions_side,
        bit_count(mix) as changed
    from range(16) as numbers (mix)
),

-- A side that lacks a county takes the other's word for where its employees are.
placements as (
    select
        sides.side,
        jobs.gai,
        jobs.industry_group,
        jobs.region_share,
        jobs.ozone_region
    from diff_employment as jobs
    cross join range(2) as sides (side)
    qualify row_number() over (
        partition by sides.side, jobs.gai, jobs.industry_group order by jobs.side != sides.side
    ) = 1
),

mixed_gross as (
    select
        mixes.mix,
        jobs.gai,
        rates.eic,
        exact_sum(
            pounds_to_tons(
                rates.tog_lb_per_employee * (jobs.county_employees * placements.region_share)
            )
        ) as gross_tog_tpy
    from mixes
    inner join diff_employment as jobs on mixes.employment_side = jobs.side
    inner join placements
        on
            mixes.regions_side = placements.side
            and jobs.gai = placements.gai
            and jobs.industry_group = placements.industry_group
    inner join diff_factors as rates
        on
            mixes.factors_side = rates.side
            and jobs.industry_group = rates.industry_group
            and placements.ozone_region = rates.ozone_region
    group by all
),

either_pairs as (
    select
        eic,
        arg_max(equipment, side) as equipment,
        arg_max(solvent_group, side) as solvent_group,
        avg(rog_fraction) as rog_fraction
    from diff_pairs
    group by eic
),

-- The next two stand in for the views that the subtraction reads, with a mix for a year.
gross_by_pair as (  -- noqa: ST03
    select
        mixed_gross.mix as year,
        mixed_gross.gai,
        mixed_gross.eic,
        either_pairs.equipment,
        either_pairs.solvent_group,
        mixed_gross.gross_tog_tpy
    from mixed_gross
    inner join either_pairs using (eic)
),

point_demand as (  -- noqa: ST03
    select
        mixes.mix as year,
        diff_demand.*
    from mixes
    inner join diff_demand on mixes.permits_side = diff_demand.side
),

-- Of the 24 orders, this many pass through a mix just after a cause changes, or just before.
weighted as (
    select
        mixes.*,
        outcomes.gai,
        outcomes.eic,
        outcomes.area_tog_tpy * [0, 6, 2, 2, 6][mixes.changed + 1] / 24 as with_tpy,
        -outcomes.area_tog_tpy * [6, 2, 2, 6, 0][mixes.changed + 1] / 24 as without_tpy
    from (
        {{ subtraction }}
    ) as outcomes
    inner join mixes on outcomes.year = mixes.mix
),

causes as (
    select
        gai,
        eic,
        exact_sum([without_tpy, with_tpy][employment_side + 1]) as employment_tpy,
        exact_sum([without_tpy, with_tpy][factors_side + 1]) as factors_tpy,
        exact_sum([without_tpy, with_tpy][permits_side + 1]) as permits_tpy
    from weighted
    group by gai, eic
),

figures as (
    select
        gai,
        eic,
        exact_sum(area_{{ pollutant }}_tpy * (1 - side)) as before_tpy,
        exact_sum(area_{{ pollutant }}_tpy * side) as after_tpy
    from diff_inventory
    group by gai, eic
)

select
    diff_places.*,
    either_pairs.eic,
    either_pairs.equipment,
    either_pairs.solvent_group,
    figures.before_tpy,
    figures.after_tpy,
    case when $is_rog then either_pairs.rog_fraction else 1 end as fraction,
    coalesce(causes.employment_tpy, 0) * fraction as employment_tpy,
    coalesce(causes.factors_tpy, 0) * fraction as factors_tpy,
    coalesce(causes.permits_tpy, 0) * fraction as permits_tpy
from figures
inner join diff_places using (gai)
inner join either_pairs using (eic)
left join causes using (gai, eic);

-- Splits each cell's change by cause. The inventory is worked out for every mix of the two sides'
-- inputs. A cause's part is its effect averaged over every order of changing them (its Shapley
-- value), so that no order is favoured, an input that is the same on both sides gets nothing, and
-- swapping the sides changes only the signs.
create or replace temp table diff_cells as
with mixed_tons as (
    select
        mixes.mix,
        jobs.gai,
        rates.eic,
        exact_sum(
            pounds_to_tons(
                rates.tog_lb_per_employee * (jobs.county_employees * placements.region_share)
            )
        ) as ruled_tog_tpy
    from diff_mixes as mixes
    inner join diff_employment as jobs on mixes.employment_side = jobs.side
    inner join diff_placements as placements
        on
            mixes.regions_side = placements.side
            and jobs.gai = placements.gai
            and jobs.industry_group = placements.industry_group
    inner join diff_rates as rates
        on
            mixes.rules_side = rates.rules_side
            and mixes.factors_side = rates.factors_side
            and mixes.regions_side = rates.regions_side
            and jobs.gai = rates.gai
            and jobs.industry_group = rates.industry_group
    group by all
),

-- The next two stand in for the views that the subtraction reads, with a mix for a year.
ruled_by_pair as (  -- noqa: ST03
    select
        mixed_tons.mix as year,
        mixed_tons.gai,
        mixed_tons.eic,
        codes.equipment,
        codes.solvent_group,
        mixed_tons.ruled_tog_tpy
    from mixed_tons
    inner join diff_either_pairs as codes using (eic)
),

point_demand as (  -- noqa: ST03
    select
        mixes.mix as year,
        diff_demand.*
    from diff_mixes as mixes
    inner join diff_demand on mixes.permits_side = diff_demand.side
),

estimated as (
    select
        mixes.mix as year,
        diff_local.gai,
        diff_local.eic,
        diff_local.area_tog_tpy
    from diff_mixes as mixes
    inner join diff_local on mixes.local_side = diff_local.side
),

outcomes as (
    select
        year as mix,
        gai,
        eic,
        coalesce(estimated.area_tog_tpy, modelled.area_tog_tpy) as area_tog_tpy
    from (
        {{ subtraction }}
    ) as modelled
    full join estimated using (year, gai, eic)
),

causes as (
    select
        -- {% for cause, bit in causes.items() %}
        exact_sum(
            outcomes.area_tog_tpy * case
                when (mixes.varied_bits & {{ bit }}) = 0 then 0
                when (mixes.mix & {{ bit }}) = 0 then -mixes.before_share
                else mixes.after_share
            end
        ) as {{ cause }}_tpy,
        -- {% endfor %}
        outcomes.gai,
        outcomes.eic
    from outcomes
    inner join diff_mixes as mixes using (mix)
    group by outcomes.gai, outcomes.eic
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
    codes.eic,
    codes.equipment,
    codes.solvent_group,
    case when $is_rog then codes.rog_fraction else 1 end as fraction,
    -- {% for cause in causes %}
    coalesce(causes.{{ cause }}_tpy, 0) * fraction as {{ cause }}_tpy,
    -- {% endfor %}
    figures.before_tpy,
    figures.after_tpy
from figures
inner join diff_places using (gai)
inner join diff_either_pairs as codes using (eic)
left join causes using (gai, eic);

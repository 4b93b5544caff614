-- Splits each cell's change by cause. The inventory is worked out for every mix of the two sides'
-- inputs. A cause's part is its effect averaged over every order of changing them (its Shapley
-- value), so that no order is favoured, an input that is the same on both sides gets nothing, and
-- swapping the sides changes only the signs.
create or replace temp table diff_cells as
with mixed_tons as (
    select
        mix,
        gai,
        eic,
        exact_sum(ruled_tog_tpy) as ruled_tog_tpy
    from diff_tons
    group by all
),

-- The subtraction takes each mix for a year.
mixed_cells as (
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

mixed_demand as (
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
    from subtract_permits('mixed_cells', 'mixed_demand') as modelled
    full join estimated using (year, gai, eic)
),

causes as (
    select
        -- {% for cause, bit in causes.items() %}
        exact_sum(
            outcomes.area_tog_tpy * coalesce(shares.share, 1) * case
                when (mixes.varied_bits & {{ bit }}) = 0 then 0
                when (mixes.mix & {{ bit }}) = 0 then -mixes.before_share
                else mixes.after_share
            end
        ) as {{ cause }}_tpy,
        -- {% endfor %}
        outcomes.gai,
        outcomes.eic,
        coalesce(shares.industry_group, 'other') as industry_group
    from outcomes
    inner join diff_mixes as mixes using (mix)
    left join diff_shares as shares using (mix, gai, eic)
    group by all
),

figures as (
    select
        gai,
        eic,
        coalesce(shares.industry_group, 'other') as industry_group,
        exact_sum(area_{{ pollutant }}_tpy * coalesce(shares.share, 1) * (1 - side)) as before_tpy,
        exact_sum(area_{{ pollutant }}_tpy * coalesce(shares.share, 1) * side) as after_tpy
    from diff_inventory
    left join diff_side_shares as shares using (side, gai, eic)
    group by all
),

-- A group can have tons in a mix and on neither side.
joined as (
    select *
    from figures
    full join causes using (gai, eic, industry_group)
    semi join diff_inventory using (gai, eic)
)

select
    diff_places.*,
    codes.eic,
    codes.equipment,
    codes.solvent_group,
    joined.industry_group,
    case when $is_rog then codes.rog_fraction else 1 end as fraction,
    -- {% for cause in causes %}
    coalesce(joined.{{ cause }}_tpy, 0) * fraction as {{ cause }}_tpy,
    -- {% endfor %}
    coalesce(joined.before_tpy, 0) as before_tpy,
    coalesce(joined.after_tpy, 0) as after_tpy
from joined
inner join diff_places using (gai)
inner join diff_either_pairs as codes using (eic)
where list_contains($eics, codes.eic);

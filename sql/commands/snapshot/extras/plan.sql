-- planning_days by region: of every year held, or of a projection and its base year.
with kept_area as materialized (
    select * from inventory
    -- {% if is_projection %}
    where year = $base_year and year != $year
    union all by name
    select * replace ('projected' as employment_basis) from snapshot_inventory
    -- {% endif %}
),

kept_points as (
    select
        year,
        gai,
        eic,
        point_tog_tpy,
        point_tog_tpy * rog_fraction as point_rog_tpy
    from point_parts
    where
        year in (select kept_area.year from kept_area)
        -- {% if is_projection %}
        and year != $year
    union all by name
    select
        year,
        gai,
        point_tog_tpy,
        point_rog_tpy
    from snapshot_projected
    -- {% endif %}
),

bases as (
    select
        year,
        gai,
        min(employment_basis) as basis
    from kept_area
    group by year, gai
)

select
    year,
    gai,
    bases.basis,
    source_type,
    pollutant,
    exact_sum(tons_tpy) as tons_tpy,
    exact_sum(summer_tpd) as summer_tpd,
    exact_sum(annual_tpd) as annual_tpd
from planning_days('kept_area', 'kept_points')
left join bases using (year, gai)
group by all
order by all

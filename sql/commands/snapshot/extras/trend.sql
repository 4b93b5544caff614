-- Area and point tons in every year held; for a projection, in its own year and those held up to
-- its base. Point tons are null where no permit is loaded.
with areas as (
    select
        year,
        gai,
        min(employment_basis) as basis,
        exact_sum(area_tog_tpy) as area_tog_tpy,
        exact_sum(area_rog_tpy) as area_rog_tpy
    from (
        select * from inventory
        -- {% if is_projection %}
        where year <= $base_year and year != $year
        union all by name
        select * replace ('projected' as employment_basis) from snapshot_inventory
        -- {% endif %}
    ) as cells
    group by year, gai
),

points as (
    select
        year,
        gai,
        exact_sum(point_tog_tpy) as point_tog_tpy,
        exact_sum(point_rog_tpy) as point_rog_tpy
    from (
        select
            year,
            gai,
            point_tog_tpy,
            point_tog_tpy * rog_fraction as point_rog_tpy
        from point_parts
        -- {% if is_projection %}
        where year <= $base_year and year != $year
        union all
        select
            year,
            gai,
            point_tog_tpy,
            point_rog_tpy
        from snapshot_projected
        -- {% endif %}
    ) as permitted
    group by year, gai
)

select *
from areas
full join points using (year, gai)
order by year, gai

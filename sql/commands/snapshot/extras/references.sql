-- The references for degreasing beside ours, in every year, so that a trend can be drawn. In a
-- projection, ours in its own year is the projection. dis is null where the place spans districts.
with our_area as (
    select * from inventory
    -- {% if is_projection %}
    where year != $year
    union all by name
    select * from snapshot_inventory
    -- {% endif %}
),

our_points as (
    select * from reference_points
    -- {% if is_projection %}
    where year != $year
    union all by name
    select
        year,
        gai,
        point_tog_tpy,
        point_rog_tpy
    from snapshot_projected
    -- {% endif %}
),

our_totals as (
    select * from reference_totals('our_area', 'our_points')
)

select
    name,
    year,
    pollutant,
    reference_tpy,
    inventory_tpy,
    ratio,
    place,
    scope,
    season,
    reference_tpd,
    inventory_tpd,
    note,
    is_comparable,
    case when len(district_codes) = 1 then district_codes[1] end as dis,
    array_to_string(district_codes, ' ') as districts,
    source
from compare_references('our_totals')
where category = 'degreasing'
order by name, place, pollutant, scope, season, year

-- Every permit record that counts, and what became of it: point = subtracted + excess + outside.
-- A record that is not degreasing has its tons only in set_aside_tog_tpy, so the other columns sum
-- to degreasing alone. For a permit by usage, derivation has its gallons and their arithmetic.
-- Grain: current permit record.
-- Units: short tons a year.
-- Interface: public
-- Name: yields to a user's own.
with outcomes as (
    select
        *,
        0::double as set_aside_tog_tpy
    from point_records
    union all by name
    select
        aside.* exclude (point_tog_tpy),
        regions.* exclude (gai),
        'set aside: not degreasing' as reason,
        aside.point_tog_tpy as set_aside_tog_tpy
    from permit_records as aside
    inner join regions on aside.gai = regions.gai
    where aside.route = 'not_degreasing'
)

select
    year,
    gai,
    county_fips,
    county,
    air_basin,
    district,
    dis,
    facility_id,
    facility_name,
    device_id,
    stack_id,
    process_id,
    sic,
    naics,
    industry_group,
    eic,
    scc,
    equipment,
    solvent_group,
    coalesce(point_tog_tpy, 0) as point_tog_tpy,
    coalesce(point_rog_tpy, 0) as point_rog_tpy,
    coalesce(subtracted_tog_tpy, 0) as subtracted_tog_tpy,
    coalesce(excess_tog_tpy, 0) as excess_tog_tpy,
    coalesce(outside_tog_tpy, 0) as outside_tog_tpy,
    set_aside_tog_tpy,
    reason,
    derivation,
    load_id,
    source_file,
    source_row,
    solvent_name,
    solvent_as_written,
    equipment_as_written
from outcomes

-- One record for each facility and pair. Its ef is weighted by gallons lost, so that it emits what
-- its responses do. The records of a cell share the frame's facilities in it; where the frame has
-- none, as in groups 8 and 9, a record stands for itself.
-- Grain: survey year, usage, pair, facility.
-- Units: af in gallons lost per employee a year; ef in lb TOG per gallon.
-- Source: Pechan 1996, section III.A.1.a and equation 2.
-- Interface: public
-- Materialised: every statistic reads it several times, and would apply the rules again each time.
with combined as (
    select
        year,
        usage,
        equipment,
        solvent_group,
        id_key(facility_id) as facility_key,
        count(*) as responses,
        exact_sum(used_gal) as used_gal,
        exact_sum(lost_gal) as lost_gal,
        exact_sum(lost_gal * ef) as tog_lb
    from survey_responses
    group by all
)

select
    combined.year,
    combined.usage,
    combined.equipment,
    combined.solvent_group,
    facilities.facility_id,
    facilities.industry_group,
    facilities.ozone_region,
    facilities.size_class,
    facilities.employees,
    combined.responses,
    combined.used_gal,
    combined.lost_gal,
    combined.lost_gal / facilities.employees as af,
    share_of(combined.tog_lb, combined.lost_gal) as ef,
    facilities.frame_year,
    coalesce(frames.frame_facilities, 0) as frame_facilities,
    case
        when frames.frame_facilities > 0 then frames.frame_facilities / count(*) over same_cell
        else 1
    end as facilities_represented,
    facilities.is_synthetic
from combined
inner join survey_facilities as facilities
    on combined.year = facilities.year and combined.facility_key = id_key(facilities.facility_id)
left join survey_frames as frames using (frame_year, industry_group, ozone_region, size_class)
window same_cell as (
    partition by
        combined.year, combined.usage, combined.equipment, combined.solvent_group,
        facilities.industry_group, facilities.ozone_region, facilities.size_class
)

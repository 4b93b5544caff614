-- Permit records that were loaded but are not degreasing.
select
    permits.year,
    regions.county,
    permits.facility_id,
    permits.facility_name,
    permits.eic,
    permits.scc,
    permits.point_tog_tpy,
    permits.source_file,
    permits.source_row
from permit_records as permits
inner join regions using (gai)
where
    permits.route = 'not_degreasing'
    and is_chosen(permits.year, regions.dis, regions.county_fips, $year, $districts, $counties)
order by all

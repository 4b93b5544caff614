-- Adds the rows of one audit to snapshot_audits, filling in the places that each row implies.
insert into snapshot_audits by name
with found as (
    select {{ columns }}
    from (
        {{ audit }}
    )
)

select
    $audit_name as audit,
    case
        when lower(coalesce(found.severity, $severity)) in ('error', 'warning')
            then lower(coalesce(found.severity, $severity))
        else error('A severity is error or warning, not ' || coalesce(found.severity, $severity))
    end as severity,
    found.year,
    found.gai,
    districts.dis,
    districts.district,
    counties.county_fips,
    counties.county,
    found.eic,
    found.facility_id,
    found.tog_tpy,
    found.detail,
    $remedy_text as remedy
from found
left join seed_regions on found.gai = seed_regions.gai
left join seed_districts as named_districts on found.district = named_districts.district
left join seed_counties as named_counties on found.county = named_counties.county
left join seed_districts as districts
    on coalesce(seed_regions.dis, found.dis, named_districts.dis) = districts.dis
left join seed_counties as counties
    on
        coalesce(seed_regions.county_fips, found.county_fips, named_counties.county_fips)
        = counties.county_fips
-- {% if has_year %}
where found.year = $year or found.year is null
-- {% endif %}

-- What stands in for inputs that are not loaded: the district's manufacturing jobs for growth, and
-- its share of the state's jobs for its share of handwiping.
-- Grain: year.
-- Interface: internal
with district_staff as (
    select
        year,
        exact_sum(manufacturing_employees) as manufacturing_employees,
        exact_sum(employees) / max(state_employees) as state_share
    from bay_area_employment
    group by year
)

select
    years.year,
    interpolated(known.year, known.manufacturing_employees, years.year) as default_index,
    interpolated(
        case when known.state_share is not null then known.year end,
        known.state_share,
        years.year
    ) as default_share
from baaqmd_years as years
cross join district_staff as known
group by years.year

-- Employees by county and industry group. A load replaces all of a county's groups for its year.
-- basis is reported, filled (filled_employees of them were estimated from broader or withheld
-- cells), reconstructed (from the emissions published for 1993) or carried (from another year,
-- until the county has figures of its own). load_id is null for seeded rows.
-- Grain: year, county, industry group.
-- Source: in the source column.
-- Interface: public
select
    year,
    county_fips,
    county,
    industry_group,
    employees,
    filled_employees,
    basis,
    load_id,
    source
from employment_in_force

-- Loaded employment cells that still count: a later load supersedes the year and county. A state's
-- rows count for as long as any county that was loaded with them does.
-- Grain: year, area, industry code. Codes nest, so do not add these rows up: use employment.
-- Interface: internal
select loaded_employment.*
from loaded_employment
semi join employment_areas
    on
        loaded_employment.load_id = employment_areas.load_id
        and loaded_employment.year = employment_areas.year
        and loaded_employment.area_fips = employment_areas.area_fips
        and employment_areas.is_current

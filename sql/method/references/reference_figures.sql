-- Others' figures, as loaded by `solvent load references`. A row with no place is the state's.
-- Grain: name, year, place, category, pollutant, scope, season.
-- Units: short tons a year and a day.
-- Interface: public
-- Name: yields to a user's own.
select
    name,
    year,
    gai,
    county_fips,
    ab,
    dis,
    category,
    pollutant,
    scope,
    season,
    tons_tpy as reference_tpy,
    tons_tpd as reference_tpd,
    source,
    load_id,
    source_file,
    source_row
from current_references

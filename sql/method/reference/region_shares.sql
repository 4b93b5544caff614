-- The part of a county's employment that lies in each of its regions. A county's shares sum to 1.
-- Grain: year, onshore region, industry group.
-- Source: loaded sets; else Pechan 1996, Table ES-1 for 1993 and Census population for later years.
-- Interface: public
select
    year,
    county_fips,
    gai,
    industry_group,
    share,
    set_year,
    load_id
from region_shares_in_force

-- The years for which CARB's methods have a state total.
-- Grain: category, year.
-- Interface: internal
select distinct
    case when input = 'national_thinner_gal' then 'thinning' else 'manufacturing_synthetic' end
        as category,
    year
from method_inputs
where input in ('national_thinner_gal', 'national_production_lb', 'state_available_tpy')

-- The state's industrial thinners, from national gallons to emissions.
-- Grain: base year.
-- Units: gallons a year; short tons a year.
-- Source: CARB section 3.6, sample calculations 1 and 2.
-- Interface: public
select
    year,
    input_named('national_thinner_gal', input, value)
    * coalesce(
        input_named('national_thinner_update', input, case when set_year = year then value end), 1
    ) as national_gal,
    national_gal * input_named('state_population_fraction', input, value) as state_gal,
    input_named('architectural_thinner_gal', input, value) as architectural_gal,
    state_gal - taken_from(state_gal, architectural_gal) as industrial_gal,
    pounds_to_tons(industrial_gal * input_named('thinner_lb_per_gal', input, value)) as tog_tpy
from inputs_by_year
inner join state_base_years using (year)
where state_base_years.category = 'thinning'
group by year

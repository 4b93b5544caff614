-- The five other methods by category and pollutant. --param method=NAME chooses one.
-- Note: Never add pollutants, nor an alternative method to the one in alternative_to (main is the
-- inventory) or to another alternative. The allied_paint_products of epa_products overlap
-- carb_thinning: counted together, thinners count twice. `solvent report method_notes` says what
-- each lacks or assumes. CARB's methods cover a year only if it has an inventory or permits, or a
-- growth_index reaches it.
select
    method,
    role,
    year,
    pollutant,
    category,
    count(*) as counties,
    exact_sum(gross_tpy) as gross_tpy,
    exact_sum(subtracted_tpy) as subtracted_tpy,
    exact_sum(area_tpy) as area_tpy,
    exact_sum(point_tpy) as point_tpy,
    alternative_to,
    scc
from method_estimates
where is_chosen(year, null, county_fips, $year, null, $counties) and is_method(method, $method)
group by all
order by all

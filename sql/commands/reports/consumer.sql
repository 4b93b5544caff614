-- Consumer solvent VOC by county. --param guidance=1979 or 1977 takes a superseded factor.
-- Note: This is VOC: never add it to TOG. `solvent report method_notes` has the caveats.
select
    year,
    county,
    guidance,
    any_value(population) as population,
    exact_sum(lb_per_person) as lb_per_person,
    exact_sum(voc_tpy) as voc_tpy
from consumer_estimates($guidance)
where is_chosen(year, null, county_fips, $year, null, $counties)
group by all
order by all

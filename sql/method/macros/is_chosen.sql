-- Whether a row passes a report's --year, --district and --county. Null chooses everything.
-- Interface: public
create or replace macro is_chosen(year, dis, county_fips, chosen_year, districts, counties) as
year = coalesce(chosen_year::integer, year)
and (districts is null or list_contains(districts::varchar[], dis))
and (counties is null or list_contains(counties::varchar[], county_fips))

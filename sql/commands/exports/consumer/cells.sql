-- The figures behind an export of consumer VOC, each rounded once to a millionth of a ton.
-- Grain: county, SCC.
-- Units: short tons a year.
create or replace temp table consumer_cells as
select
    tons.year,
    tons.county_fips,
    tons.county,
    categories.scc,
    exact_sum(tons.voc_tons)::decimal(18, 6) as voc_tpy,
    count(distinct tons.gai) < (
        select count(*) from regions
        where regions.county_fips = tons.county_fips and not regions.is_offshore
    ) as is_partial
from method_tons($method, $year) as tons
inner join allocation_categories as categories using (method, category)
where is_chosen(tons.year, tons.dis, tons.county_fips, null, $districts, null)
group by tons.year, tons.county_fips, tons.county, categories.scc

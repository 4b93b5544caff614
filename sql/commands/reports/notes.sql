-- The caveats on each year's figures, in full. Other commands print their first sentences.
with notes as (
    select
        year,
        null as dis,
        note
    from year_notes
    union all
    select
        year,
        dis,
        note
    from district_notes
    semi join seed_regions
        on
            district_notes.dis = seed_regions.dis
            and is_chosen(
                0, seed_regions.dis, seed_regions.county_fips, null, $districts, $counties
            )
)

select
    year,
    string_agg(dis, ', ' order by dis) as districts,
    note
from notes
where year = coalesce($year::integer, year)
group by year, note
order by year, districts nulls first, note

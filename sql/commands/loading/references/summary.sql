insert into findings by name
with series as (
    select
        figures.name,
        figures.category,
        figures.pollutant,
        figures.season,
        count(distinct place) as places,
        min(reference_places.place_name) as place_name,
        count(distinct figures.year) as years,
        min(figures.year) as first_year,
        max(figures.year) as last_year,
        arg_max(coalesce(figures.tons_tpy, figures.tons_tpd), figures.year) as last_tons,
        count(*) = years as is_one_series
    from current_references as figures
    inner join reference_places using (place)
    where figures.load_id = $load_id
    group by all
)

select
    'info' as severity,
    concat(
        name, ': ', season, ' ', pollutant, ' of ', replace(category, '_', ' '), ' in ',
        if(places = 1, place_name, places || ' places'),
        if(years > 1, concat(', ', years, ' years from ', first_year), ''),
        case
            when not is_one_series or places > 1 then ''
            when season = 'summer' then printf(', %,.3f tons a day in %d', last_tons, last_year)
            else printf(', %,.1f tons in %d', last_tons, last_year)
        end,
        '.'
    ) as message
from series
order by message;

insert into findings by name
select
    'info' as severity,
    'A reference moves no figure. `solvent report references` sets ours beside it.' as message;

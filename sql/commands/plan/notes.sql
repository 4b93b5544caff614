-- What the area and point rows of plan_tons mean.
select
    concat(
        'Tons a day. Summer is the average day from May to October, by the profiles of `solvent ',
        'report profiles`. Permits have no profile, and are spread evenly over the year.'
    ) as note;

with coverage as (
    select
        year,
        count(distinct county_fips) filter (source_type = 'area') as counties,
        count(distinct county_fips) filter (source_type = 'point' and not is_offshore)
            as permitted_counties,
        count(*) over () as years
    from plan_tons
    group by year
)

select
    concat(
        'For ',
        case
            when count(*) > 3 and count(*) = max(years) then 'every year'
            else string_agg(year, ', ' order by year)
        end,
        ', ',
        case
            when permitted_counties = 0 then 'no permits are loaded here, so area'
            else
                concat(
                    'permits are loaded in ', permitted_counties, ' of ', counties,
                    ' counties. Elsewhere area'
                )
        end,
        ' still includes point sources.'
    ) as note
from coverage
where permitted_counties < counties
group by permitted_counties, counties
order by min(year);

with coverage as (
    select
        year,
        count(distinct county_fips) as counties,
        max(count(distinct county_fips)) over () as most_counties
    from plan_tons
    where source_type = 'area'
    group by year
)

select
    concat(
        'For ', year, ', only ', counties, ' of ', most_counties,
        ' counties have figures, so its sums do not compare with the other years''.'
    ) as note
from coverage
where counties < most_counties
order by year;

-- A snapshot's own notes are about its own year.
-- {% if source == "snapshot" %}
select
    concat(
        'For ', string_agg(distinct year::varchar, ', ' order by year::varchar), ', ',
        case basis
            when 'projected' then 'the figures are projected.'
            else concat('employment is ', basis, ', not reported.')
        end
    ) as note
from plan_tons
where basis in ('carried', 'reconstructed', 'projected')
group by basis
order by basis;
-- {% endif %}

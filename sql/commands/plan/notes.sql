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
            as permitted_counties
    from plan_tons
    group by year
)

select
    concat(
        'For ', string_agg(year, ', ' order by year), ', ',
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

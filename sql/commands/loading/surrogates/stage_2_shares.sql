-- The onshore regions of each place that a row can name.
create temp table surrogate_places as
select
    place_regions.place,
    count(distinct regions.county_fips) as county_count,
    min(regions.county_fips) as county_fips,
    list(gai order by gai) filter (where not regions.is_offshore) as gais
from place_regions
inner join regions using (gai)
group by place_regions.place;

create temp table placed_cells as
with named as (
    select
        *,
        place_named(gai, coalesce(county, co), air_basin, district) as place
    from given_cells
)

select
    named.source_file,
    named.source_row,
    coalesce(named.grid, 'default') as grid,
    named.surrogate,
    coalesce(named.county, named.co, case when places.county_count = 1 then places.county_fips end)
        as county_fips,
    named.air_basin as ab,
    named.district as dis,
    -- A part of a county is stored for each of its regions.
    unnest(
        case
            when named.gai is null and places.county_count = 1 and places.gais != whole.gais
                then places.gais
            else [named.gai]
        end
    ) as gai,
    coalesce(named.cell, named.grid_column || '_' || named.grid_row) as cell,
    named.grid_column,
    named.grid_row,
    coalesce(named.fraction, named.amount, named.weight) as weight,
    case
        when named.fraction is not null then 'fraction'
        when named.amount is not null then 'amount'
        when named.weight is not null then 'weight'
    end as given_as,
    list_count([named.fraction, named.amount, named.weight]) as weights_given,
    named.county != named.co as has_two_counties,
    named.place,
    places.county_count,
    len(places.gais) as region_count,
    places.place is not null and places.gais is null as is_offshore,
    coalesce(named.is_smoke, false) as is_smoke,
    coalesce(named.is_outside, false) as is_outside
from named
left join surrogate_places as places using (place)
left join surrogate_places as whole
    on whole.place = place_named(null, places.county_fips, null, null);

create temp table staged as
with totalled as (
    select
        *,
        sum(exact(weight)) over (partition by grid, surrogate, county_fips, gai)::double as total
    from placed_cells
    where not is_offshore
),

classified as (
    select
        *,
        case given_as
            when 'weight' then max(total) over (partition by grid, surrogate) <= 1.001
            else given_as = 'fraction'
        end as is_fraction
    from totalled
    -- SMOKE's files give zeros for a county that has none of the surrogate.
    where not coalesce(is_smoke and total = 0, false)
)

select
    *,
    -- Fractions that miss 1 only by rounding are rescaled. A larger gap lies outside the grid.
    case
        when is_fraction and total < 0.9999 then weight
        else least(share_of(weight, total), 1)
    end as share
from classified;

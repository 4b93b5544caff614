-- The employment that `carry` estimates for $year, in each county that has none of its own: that of
-- $base_year or else the latest before it, grown by $scenario; or a line between two years held.
create temp table carried as
with held as (
    select * from employment
    where basis != 'carried'
),

counties as (
    select
        county_fips,
        coalesce($base_year::integer, year_in_force(year, $year)) as from_year,
        case
            when $base_year::integer is null and min(year) < $year
                then min(year) filter (year > $year)
        end as to_year
    from held
    group by county_fips
    having not bool_or(year = $year) and list_contains(list(year), from_year)
),

indexes as (
    select
        years.from_year,
        given.series,
        relative_to_base(
            interpolated(given.year, given.growth_index, $year),
            interpolated(given.year, given.growth_index, years.from_year)
        ) as growth
    from (
        select distinct counties.from_year from counties
        where counties.to_year is null
    ) as years
    cross join growth_indexes($scenario, years.from_year) as given
    group by years.from_year, given.series
),

-- A split county grows as its regions do together.
growth as (
    select
        shares.county_fips,
        shares.industry_group,
        exact_sum(shares.share * coalesce(indexes.growth, 1)) as growth,
        bool_or(indexes.growth is not null) as is_grown
    from counties
    inner join region_shares as shares
        on counties.county_fips = shares.county_fips and counties.from_year = shares.year
    left join growth_cells as cells
        on
            cells.scenario = $scenario and shares.gai = cells.gai
            and shares.industry_group = cells.industry_group and cells.eic = 'none'
    left join indexes on counties.from_year = indexes.from_year and cells.series = indexes.series
    group by all
),

weighted as (
    select
        held.*,
        counties.from_year,
        counties.to_year,
        growth.is_grown,
        case
            when counties.to_year is not null
                then 1 - abs($year - held.year) / (counties.to_year - counties.from_year)
            when growth.is_grown then growth.growth
            else 1
        end as weight
    from held
    inner join counties using (county_fips)
    left join growth using (county_fips, industry_group)
    where held.year in (counties.from_year, counties.to_year)
)

select
    $year::integer as year,
    county_fips,
    industry_group,
    exact_sum(employees * weight) as employees,
    exact_sum(filled_employees * weight) as filled_employees,
    case
        when to_year is not null
            then concat('carried, on a line between ', from_year, ' and ', to_year)
        when $scenario::varchar is null then concat('carried from ', from_year, ' unchanged')
        else concat(
            'carried from ', from_year, ' with the growth of the ',
            case when $scenario = 'illustration' then 'made-up ' end, 'scenario "', $scenario, '"'
        )
    end as source,
    from_year,
    to_year,
    coalesce(bool_or(is_grown), false) as is_grown,
    bool_or(basis = 'reconstructed') as is_reconstructed
from weighted
group by county_fips, industry_group, from_year, to_year;

-- CARB's degreasing and thinning methods: base tons by county, grown, split among regions, less
-- the year's permits. Permits of a known category go first; then those of either manufacturing
-- category, in proportion to what is left. Nothing goes below zero.
-- Grain: category, year, region.
-- Units: short tons a year.
-- Source: CARB sections 3.2 and 3.6.
-- Interface: internal
with state_totals as (
    select
        'manufacturing_synthetic' as category,
        year,
        exact_sum(tog_tpy) as tog_tpy
    from halogenated_solvents
    group by year
    union all
    select
        'thinning' as category,
        year,
        tog_tpy
    from thinning_gallons
),

bases as (
    select
        state_totals.category,
        year as base_year,
        economic_shares.county_fips,
        state_totals.tog_tpy * economic_shares.share as tog_tpy
    from state_totals
    inner join economic_shares using (year)
    union all
    select
        item as category,
        year as base_year,
        county_fips,
        value as tog_tpy
    from method_inputs
    where input = 'county_tog_tpy'
),

points as (
    select * from carb_point_totals
),

after_category as (
    select
        carb_growth.method,
        base_year,
        category,
        year,
        gai,
        bases.tog_tpy * carb_growth.growth * shares.share as gross_tog_tpy,
        gross_tog_tpy - taken_from(gross_tog_tpy, points.point_tog_tpy) as left_tpy,
        split_part(category, '_', 1) as family
    from carb_growth
    inner join bases using (category, base_year, county_fips)
    inner join population_shares((select list(distinct carb_years.year) from carb_years)) as shares
        using (year, county_fips)
    left join points using (year, gai, category)
)

select
    cells.method,
    cells.category,
    cells.year,
    cells.gai,
    cells.base_year,
    cells.gross_tog_tpy,
    left_after(cells.left_tpy, cells.pool_tpy, points.point_tog_tpy) as area_tog_tpy
from (
    select
        *,
        sum(exact(left_tpy)) over (partition by year, gai, family)::double as pool_tpy
    from after_category
) as cells
left join points
    on
        cells.year = points.year and cells.gai = points.gai
        and cells.family = points.category and points.category = 'manufacturing'

-- What a reader must know about each method's figures for a year.
-- Grain: method, year, note.
-- Interface: public
with population_years as (
    select
        year,
        count(*) as counties,
        bool_or(basis = 'projection') as is_projected
    from population
    group by year
),

population_notes as (
    select
        year,
        unnest([
            case
                when is_projected
                    then
                        'population is the Department of Finance''s projection of 2021, which '
                        || 'starts above the Census Bureau''s estimates'
            end,
            case
                when counties < 58
                    then concat('only ', counties, ' of the 58 counties have population')
            end
        ]) as note
    from population_years
),

factor_years as (
    select
        year,
        bool_or(set_year <= 1980) as is_published
    from inputs_by_year
    where input = 'voc_lb_per_person'
    group by year
),

consumer_notes as (
    select
        year,
        'the factors date from 1980 or before, and count no later rule' as note
    from population_years
    inner join factor_years using (year)
    where year > 1985 and factor_years.is_published
    union all
    select
        year,
        concat('the factor is the superseded one of ', factors.guidance) as note
    from population_years
    inner join consumer_factors as factors using (year)
    where factors.is_in_use and factors.guidance != 1980
)

select
    method,
    year,
    note
from carb_notes
union all
select
    'baaqmd_cleaning' as method,
    year,
    note
from baaqmd_notes
union all
select
    'epa_consumer' as method,
    year,
    note
from consumer_notes
union all
select
    'epa_products' as method,
    year,
    note
from product_notes
semi join population_years using (year)
union all
select
    unnest(['epa_consumer', 'epa_products']) as method,
    year,
    note
from population_notes
where note is not null

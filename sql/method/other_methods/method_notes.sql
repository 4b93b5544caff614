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
        unnest([
            case
                when year > 1985 and is_published
                    then 'the factors date from 1980 or before, and count no later rule'
            end,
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
    inner join factor_years using (year)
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
where note is not null

-- plan_tons summed by the columns in `keys`, with the years across. A place with no figure in a
-- year is blank there.
-- Units: short tons a day.
with by_season as (
    select
        *,
        unnest(['summer', 'annual']) as season,
        unnest([summer_tpd, annual_tpd]) as tons_tpd
    from plan_tons
    where list_contains($pollutants, pollutant)
),

by_line as (
    select
        * exclude (source_type, tons_tpd),
        unnest(['area', 'point', 'total']) as source_type,
        unnest([
            tons_tpd * (by_season.source_type = 'area')::integer,
            tons_tpd * (by_season.source_type = 'point')::integer,
            tons_tpd
        ]) as line_tpd
    from by_season
)

select
    -- {% for key in keys %}
    {{ key }},
    -- {% endfor %}
    pollutant,
    season,
    source_type,
    -- {% for year in years %}
    exact_sum(case year when {{ year }} then line_tpd end) as year_{{ year }}_tpd,  -- noqa
    -- {% endfor %}
from by_line
group by all
order by
    -- {% for key in keys %}
    {{ key }} asc,
    -- {% endfor %}
    pollutant asc, season desc, source_type asc

create temp table staged as
with given as (
    select
        * exclude (tons_tpy, tons_tpd, amount, amount_unit, unit, county, air_basin, district),
        county as county_fips,
        air_basin as ab,
        district as dis,
        coalesce(input_plain.tons_tpy, input_plain.tons_tpd, input_plain.amount) as amount,
        case
            when input_plain.tons_tpy is not null then 'ton/yr'
            when input_plain.tons_tpd is not null then 'ton/day'
            else coalesce(input_plain.amount_unit, input_plain.unit)
        end as unit
    from input_plain
    union all by name
    select
        * exclude (area, control_type, version),
        -- A forecast without its growth or its controls is another series.
        concat(
            'CARB CEPAM', ' ' || version,
            ', ' || nullif(lower(control_type), 'grown and controlled')
        ) as name,
        nullif(regexp_extract(area, '^county_fips (.+)', 1), '') as county_fips,
        nullif(regexp_extract(area, '^ab (.+)', 1), '') as ab,
        nullif(regexp_extract(area, '^dis (.+)', 1), '') as dis,
        'ton/day' as unit,
        'California Air Resources Board, CEPAM' as source
    from cepam_figures
    where area is not null
)

select
    *,
    case when season = 'annual' then to_tpy(amount, unit) end as tons_tpy,
    to_tpy(amount, unit) / to_tpy(1, 'ton/day') as tons_tpd
from given;

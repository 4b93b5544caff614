-- Gross TOG summed over industries, with a row for every pair wherever there is employment.
-- Grain: year, region, EIC.
-- Units: short tons a year.
-- Interface: internal
-- Materialised: so that a permit load does not work the factors through again.
-- Refilled: by year
with summed as (
    select
        year,
        gai,
        eic,
        exact_sum(gross_tog_tpy) as gross_tog_tpy,
        coalesce(min(factor_year) filter (employees > 0), max(factor_year)) as factor_year,
        max(factor_year) filter (employees > 0) as latest_factor_year,
        bool_or(factor_id in (
            select factor_sets.factor_id from factor_sets
            where starts_with(factor_sets.source, 'SYNTHETIC ')
        )) as is_synthetic
    from gross_emissions
    where is_refilled(year)
    group by year, gai, eic
),

counties as (
    select
        year,
        county_fips,
        case
            when bool_or(basis = 'reconstructed') then 'reconstructed'
            when bool_or(basis = 'carried') then 'carried'
            when bool_or(basis = 'filled') then 'filled'
            else 'reported'
        end as employment_basis
    from employment
    where is_refilled(year)
    group by year, county_fips
)

select
    counties.year,
    regions.gai,
    pairs.eic,
    pairs.equipment,
    pairs.solvent_group,
    coalesce(summed.gross_tog_tpy, 0) as gross_tog_tpy,
    summed.factor_year,
    summed.latest_factor_year,
    summed.is_synthetic,
    counties.employment_basis
from counties
inner join regions on counties.county_fips = regions.county_fips and not regions.is_offshore
cross join pairs
left join summed
    on counties.year = summed.year and regions.gai = summed.gai and pairs.eic = summed.eic

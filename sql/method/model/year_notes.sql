-- What a reader must know about a year's figures. The report trusts its factors for five years.
-- Grain: year, topic.
-- Source: Pechan 1996, sections I.B and IV.C.
-- Interface: public
with oldest_factors as (
    select
        year,
        min(factor_year) as factor_year,
        max(latest_factor_year) > min(factor_year) as is_mixed,
        bool_or(solvent_group in ('tca', 'cfc') and factor_year <= 1995) as has_phased_out,
        bool_or(is_synthetic) as is_synthetic
    from gross_by_pair
    where gross_tog_tpy > 0
    group by year
),

counties as (
    select
        year,
        count(distinct county_fips) as counties,
        bool_or(basis = 'reconstructed') as is_reconstructed
    from employment
    group by year
)

select
    year,
    'stale_factors' as topic,
    concat(
        case when is_mixed then 'part of ' end, 'the solvent mix is ', factor_year, '''s',
        case
            when has_phased_out then ', with TCA and CFC-113, which were last produced in 1995'
        end,
        '. Factors hold for about five years; only employment is up to date'
    ) as note
from oldest_factors
where year - factor_year > 5
union all
select
    year,
    'synthetic_factors' as topic,
    'some factors come from a SYNTHETIC survey: these tons are made up' as note
from oldest_factors
where is_synthetic
union all
select
    year,
    'reconstructed_employment' as topic,
    'employment is reconstructed from the published emissions, not reported' as note
from counties
where is_reconstructed
union all
select
    year,
    'missing_counties' as topic,
    concat('only ', counties, ' of the 58 counties have employment: this is not the state') as note
from counties
where counties < 58

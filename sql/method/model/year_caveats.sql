-- The rows of year_notes, whose header describes them.
-- Grain: year, topic.
-- Interface: internal
-- Materialised: nearly every command prints them.
with oldest_factors as (
    select
        year,
        min(factor_year) as factor_year,
        max(latest_factor_year) > min(factor_year) as is_mixed,
        bool_or(solvent_group in ('tca', 'cfc') and factor_year <= 1995 and ruled_tog_tpy > 0)
            as has_phased_out,
        bool_or(ruled_tog_tpy != gross_tog_tpy) as is_ruled,
        bool_or(is_synthetic) as is_synthetic
    from ruled_by_pair
    where gross_tog_tpy > 0
    group by year
),

counties as (
    select
        year,
        count(distinct county_fips) as counties,
        bool_or(basis = 'reconstructed') as is_reconstructed,
        count(distinct county_fips) filter (basis = 'carried') as carried_counties,
        array_to_string(list_sort(list(distinct source) filter (basis = 'carried')), '; ')
            as carried_from
    from employment
    group by year
),

applied as (
    select
        used.year,
        bool_or(book.voc_limit_g_per_l is not null) as has_limit,
        bool_or(book.control_efficiency = 1) as has_ban,
        array_to_string(
            list_sort(
                list(distinct printf('%g%%', 100 * book.rule_effectiveness))
                filter (book.voc_limit_g_per_l is not null)
            ),
            ' or '
        ) as effectiveness
    from rule_removals as used
    inner join rule_book as book using (rule_id)
    group by used.year
)

select
    year,
    'stale_factors' as topic,
    concat(
        case when is_mixed then 'part of ' end, 'the solvent mix is ', factor_year, '''s',
        case
            when has_phased_out then ', with TCA and CFC-113, which were last produced in 1995'
        end,
        '. Factors hold for about five years; only employment ',
        case when is_ruled then 'and the adopted rules move the figure' else 'is up to date' end
    ) as note
from oldest_factors
where year - factor_year > 5
union all
select
    year,
    'no_rules' as topic,
    'no adopted rule is loaded, so the figure is too high: `solvent load rules builtin:california`'
    || '. Without them, limits and bans since the survey earn nothing' as note
from oldest_factors
where
    year - factor_year > 5
    and not exists (
        select 1 from current_rules
        where current_rules.scenario is null
    )
union all
select
    year,
    'rules' as topic,
    concat(
        -- A terminal shows only the first sentence, so the assumptions stand in it.
        'adopted rules are applied',
        case
            when has_limit
                then concat(
                    '; a limit is assumed to be ', effectiveness,
                    ' effective and to leave the gallons unchanged'
                )
        end,
        case when has_ban then '; a ban removes tons and adds no replacement solvent' end,
        '. `solvent report rules` gives the tons that each removes'
    ) as note
from applied
union all
select
    year,
    'carried_employment' as topic,
    concat(
        'employment',
        case
            when carried_counties < counties
                then concat(' in ', carried_counties, ' of the counties')
        end,
        ' is not reported but ', carried_from
    ) as note
from counties
where carried_counties > 0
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
